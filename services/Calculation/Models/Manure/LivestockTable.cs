using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The IPCC's two values for one kind of animal in one region.</summary>
internal sealed record LivestockRow(string Animal, string Region, Default Capacity, Default Excreted);

/// <summary>What the IPCC gives for the volatile solids of each kind of animal: 2006, volume 4, tables 10A-4 to 10A-9.</summary>
internal static class LivestockTable
{
    public const string CapacityTitle = "Methane that an animal's volatile solids can give";
    public const string ExcretedTitle = "Volatile solids that one animal excretes";

    /// <summary>B0, in m3/kg.</summary>
    public static readonly Ranges AnyCapacity = Estimated((0, 0.7), (0.05, 0.5));

    /// <summary>Volatile solids, in kg a head a day, from a broiler's to a large dairy cow's.</summary>
    public static readonly Ranges AnyExcretion = Estimated((0, 15), (0.003, 9));

    // For each region: B0 in m3 of methane for each kg of volatile solids, and those solids in kg a head a day.
    private static readonly LivestockRow[] Table =
    [
        .. Rows("dairy_cow", "10A-4",
            ("north_america", 0.24, 5.4), ("western_europe", 0.24, 5.1), ("eastern_europe", 0.24, 4.5),
            ("oceania", 0.24, 3.5), ("latin_america", 0.13, 2.9), ("africa", 0.13, 1.9),
            ("middle_east", 0.13, 1.9), ("asia", 0.13, 2.8), ("indian_subcontinent", 0.13, 2.6)),
        .. Rows("other_cattle", "10A-5",
            ("north_america", 0.19, 2.4), ("western_europe", 0.18, 2.6), ("eastern_europe", 0.17, 2.7),
            ("oceania", 0.17, 3), ("latin_america", 0.1, 2.5), ("africa", 0.1, 1.5),
            ("middle_east", 0.1, 1.5), ("asia", 0.1, 2.3), ("indian_subcontinent", 0.1, 1.4)),
        .. Rows("buffalo", "10A-6",
            ("western_europe", 0.1, 3.9), ("eastern_europe", 0.1, 3.9), ("latin_america", 0.1, 3.9),
            ("middle_east", 0.1, 3.9), ("asia", 0.1, 3.9), ("indian_subcontinent", 0.1, 3.1)),
        .. Rows("market_swine", "10A-7",
            ("north_america", 0.48, 0.27), ("western_europe", 0.45, 0.3), ("eastern_europe", 0.45, 0.3),
            ("oceania", 0.45, 0.28), ("latin_america", 0.29, 0.3), ("africa", 0.29, 0.3),
            ("middle_east", 0.29, 0.3), ("asia", 0.29, 0.3), ("indian_subcontinent", 0.29, 0.3)),
        .. Rows("breeding_swine", "10A-8",
            ("north_america", 0.48, 0.5), ("western_europe", 0.45, 0.46), ("eastern_europe", 0.45, 0.5),
            ("oceania", 0.45, 0.5), ("latin_america", 0.29, 0.3), ("africa", 0.29, 0.3),
            ("middle_east", 0.29, 0.3), ("asia", 0.29, 0.3), ("indian_subcontinent", 0.29, 0.3)),
        .. Rows("sheep", "10A-9", ("developed", 0.19, 0.4), ("developing", 0.13, 0.32)),
        .. Rows("goat", "10A-9", ("developed", 0.18, 0.3), ("developing", 0.13, 0.35)),
        .. Rows("camel", "10A-9", ("developed", 0.26, 2.49), ("developing", 0.21, 2.49)),
        .. Rows("horse", "10A-9", ("developed", 0.3, 2.13), ("developing", 0.26, 1.72)),
        .. Rows("mule_ass", "10A-9", ("developed", 0.33, 0.94), ("developing", 0.26, 0.94)),
        .. Rows("layer_dry", "10A-9", ("developed", 0.39, 0.02)),
        .. Rows("layer_wet", "10A-9", ("developed", 0.39, 0.02)),
        .. Rows("broiler", "10A-9", ("developed", 0.36, 0.01)),
        .. Rows("turkey", "10A-9", ("developed", 0.36, 0.07)),
        .. Rows("duck", "10A-9", ("developed", 0.36, 0.02)),
        .. Rows("poultry", "10A-9", ("developing", 0.24, 0.02)),
        .. Rows("reindeer", "10A-9", ("any", 0.19, 0.39)),
        .. Rows("rabbit", "10A-9", ("any", 0.32, 0.1)),
        .. Rows("fur_bearing", "10A-9", ("any", 0.25, 0.14)),
        .. Rows("ostrich", "10A-9", ("any", 0.25, 1.16)),
    ];

    /// <summary>The table, for the list of an edition's defaults.</summary>
    public static readonly IEnumerable<Default> Listed = Table.SelectMany(row => new[] { row.Capacity, row.Excreted });

    public static IEnumerable<string> Animals => Table.Select(row => row.Animal).Distinct();

    /// <summary>An animal's row for a region. Some go only by whether the region is developed, and some hold anywhere.</summary>
    public static LivestockRow? Find(string animal, Fact<LivestockRegion> region)
    {
        var isDeveloped = region.Value is LivestockRegion.NorthAmerica or LivestockRegion.WesternEurope
            or LivestockRegion.EasternEurope or LivestockRegion.Oceania;
        string[] headings = [region.ToString(), isDeveloped ? "developed" : "developing", "any"];
        return Array.Find(Table, row => row.Animal == animal && headings.Contains(row.Region));
    }

    /// <summary>What one animal can excrete, in kg a day, by its lowest and highest rows. Null if the table lacks it.</summary>
    public static Ranges? ExcretionOf(string animal)
    {
        var rows = Array.FindAll(Table, row => row.Animal == animal);
        if (rows.Length == 0)
        {
            return null;
        }

        var least = rows.Min(row => row.Excreted.Value);
        var most = rows.Max(row => row.Excreted.Value);
        return Estimated((least / 8, most * 3), (least / 2, most * 1.7));
    }

    /// <summary>What a project's own B0 for some animals stands in for.</summary>
    public static Default OwnCapacity(string animals, Clause clause) =>
        new Default("B0_LT", CapacityTitle, 0, "m3/kg", clause) { Row = animals }.Open(AnyCapacity);

    /// <summary>What a project's own volatile solids for some animals stand in for.</summary>
    public static Default OwnExcretion(string animals, Clause clause) =>
        new Default("VS_LT", ExcretedTitle, 0, "kg/head/d", clause) { Row = animals }.Open(AnyExcretion);

    private static IEnumerable<LivestockRow> Rows(
        string animal, string table, params (string Region, double B0, double Solids)[] regions)
    {
        var clause = new Clause("IPCC 2006, volume 4", $"table {table}");
        foreach (var (region, b0, solids) in regions)
        {
            var row = $"{animal}_{region}";
            var capacity = new Default("B0_LT", CapacityTitle, b0, "m3/kg", clause) { Row = row };
            var excreted = new Default("VS_LT", ExcretedTitle, solids, "kg/head/d", clause) { Row = row };
            yield return new LivestockRow(animal, region, capacity.Fixed(AnyCapacity), excreted.Open(AnyExcretion));
        }
    }
}
