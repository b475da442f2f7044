using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The herd, and what the IPCC gives for the volatile solids of each kind of animal.</summary>
internal static class Livestock
{
    private const string CapacityTitle = "Methane that an animal's volatile solids can give";
    private const string ExcretedTitle = "Volatile solids that one animal excretes";

    private static readonly Parameter Head = OfAnimal("head", "N_LT", "Animals kept", "head") with { Max = 1e8 };
    private static readonly Parameter Excreted =
        OfAnimal("excreted_solids", "VS_LT", ExcretedTitle, "kg/head/d") with { Max = 20 };

    // For each region: B0 in m3 of methane for each kg of volatile solids, and those solids in kg a head a day.
    private static readonly Row[] Table =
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

    /// <summary>The table, for the list of the edition's defaults.</summary>
    public static readonly IEnumerable<Default> Listed = Table.SelectMany(row => new[] { row.Capacity, row.Excreted });

    /// <summary>Equation 2, over the animals that the project names or counts.</summary>
    public static Term WeightedCapacity(Year y, Fact<SeparatedManure> farm)
    {
        var (named, counted) = (farm.Value?.Animals.AsEnumerable() ?? [], y.Readings.QualifiersOf(Head));
        List<string> animals = [.. named.Union(counted.Where(animal => animal.Length > 0))];
        if (counted.Contains("") && animals.Count > 1)
        {
            throw new BadInputException(Head.Name, $"With several kinds of animal, each count names its own: head:{animals[0]}.");
        }

        var herds = animals.ConvertAll(animal => Herd(y, farm, animal));
        return herds.Count == 0 ? y.Missing(farm.Animals, "The kinds of animal")
            : Sum(herds, herd => herd.Capacity * herd.Solids) / Sum(herds, herd => herd.Solids);
    }

    private static (Term Capacity, Term Solids) Herd(Year y, Fact<SeparatedManure> farm, string animal)
    {
        var (region, stated) = (farm.Region, farm.MethaneCapacities[animal]);
        var capacity = stated.IsStated
            ? y.Stated(stated, "B0_LT", CapacityTitle, "m3/kg", Ams.Equation(2), animal)
            : FromTable(row => row.Capacity);
        var excreted = y.Readings.Each(Excreted[animal], y.Crediting).Any()
            ? y.Readings.Mean(Excreted[animal])
            : FromTable(row => row.Excreted);
        return (capacity, y.Readings.Mean(Head[animal]) * excreted);

        Term FromTable(Func<Row, Default> value)
        {
            string[] regions = [region.ToString(), region.Value <= LivestockRegion.Oceania ? "developed" : "developing", "any"];
            var found = Array.Find(Table, row => row.Animal == animal && regions.Contains(row.Region));
            return region.IsStated ? y[value(found ?? throw Unknown(farm, animal))] : y.Missing(region, "The IPCC's region");
        }
    }

    private static BadInputException Unknown(Fact<SeparatedManure> farm, string animal) => new(
        farm.Animals.Path,
        $"The IPCC has no values for '{animal}' in {farm.Region}. "
        + $"Give it under methane_capacities, with readings of excreted_solids:{animal}. "
        + Spelling.Suggest(animal, Table.Select(row => row.Animal).Distinct().Where(known => known != animal)));

    private static Parameter OfAnimal(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Yearly, Ams.Equation(2)) with { QualifiedBy = "animal" };

    private static IEnumerable<Row> Rows(
        string animal, string table, params (string Region, double B0, double Solids)[] regions) =>
        from region in regions
        let clause = new Clause("IPCC 2006, volume 4", $"table {table}")
        let row = $"{animal}_{region.Region}"
        select new Row(animal, region.Region,
            new("B0_LT", CapacityTitle, region.B0, "m3/kg", clause) { Row = row },
            new("VS_LT", ExcretedTitle, region.Solids, "kg/head/d", clause) { Row = row });

    private sealed record Row(string Animal, string Region, Default Capacity, Default Excreted);
}
