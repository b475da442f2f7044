using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Models.Manure;

/// <summary>The weights for which the IPCC gives the volatile solids in <see cref="LivestockTable"/>, in kg.</summary>
internal static class LiveWeightTable
{
    private static readonly Ranges AnyWeight = Estimated((0.1, 1_000), (0.5, 700));

    private static readonly Dictionary<string, Default> Table = new(
    [
        .. Rows("dairy_cow", "10A-4",
            ("north_america", 604), ("western_europe", 600), ("eastern_europe", 550), ("oceania", 500), ("latin_america", 400),
            ("africa", 275), ("middle_east", 275), ("asia", 350), ("indian_subcontinent", 275)),
        .. Rows("other_cattle", "10A-5",
            ("north_america", 389), ("western_europe", 420), ("eastern_europe", 391), ("oceania", 330), ("latin_america", 305),
            ("africa", 173), ("middle_east", 173), ("asia", 319), ("indian_subcontinent", 110)),
        .. Rows("buffalo", "10A-6",
            ("western_europe", 380), ("eastern_europe", 380), ("latin_america", 380),
            ("middle_east", 380), ("asia", 380), ("indian_subcontinent", 295)),
        .. Rows("market_swine", "10A-7",
            ("north_america", 46), ("western_europe", 50), ("eastern_europe", 50), ("oceania", 45), ("latin_america", 28),
            ("africa", 28), ("middle_east", 28), ("asia", 28), ("indian_subcontinent", 28)),
        .. Rows("breeding_swine", "10A-8",
            ("north_america", 198), ("western_europe", 198), ("eastern_europe", 180), ("oceania", 180), ("latin_america", 28),
            ("africa", 28), ("middle_east", 28), ("asia", 28), ("indian_subcontinent", 28)),
        .. Rows("sheep", "10A-9", ("developed", 48.5), ("developing", 28)),
        .. Rows("goat", "10A-9", ("developed", 38.5), ("developing", 30)),
        .. Rows("camel", "10A-9", ("developed", 217), ("developing", 217)),
        .. Rows("horse", "10A-9", ("developed", 377), ("developing", 238)),
        .. Rows("mule_ass", "10A-9", ("developed", 130), ("developing", 130)),
        .. Rows("layer_dry", "10A-9", ("developed", 1.8)),
        .. Rows("layer_wet", "10A-9", ("developed", 1.8)),
        .. Rows("broiler", "10A-9", ("developed", 0.9)),
        .. Rows("turkey", "10A-9", ("developed", 6.8)),
        .. Rows("duck", "10A-9", ("developed", 2.7)),
        .. Rows("rabbit", "10A-9", ("any", 1.6)),
    ]);

    /// <summary>The table, for the list of an edition's defaults.</summary>
    public static readonly IEnumerable<Default> Listed = Table.Values;

    /// <summary>Null where the IPCC gives no weight, as for poultry in a developing region.</summary>
    public static Default? Of(LivestockRow? row) => row is null ? null : Table.GetValueOrDefault(row.Capacity.Row);

    /// <summary>
    /// What a group of such animals can weigh on average, from the young to the grown. Null for any other kind.
    /// </summary>
    public static Ranges? RangesOf(string animal) => animal switch
    {
        "dairy_cow" => Estimated((100, 1_100), (200, 800)),
        "other_cattle" or "buffalo" or "camel" or "horse" or "mule_ass" => Estimated((20, 1_300), (40, 800)),
        "market_swine" => Estimated((1, 220), (3, 130)),
        "breeding_swine" => Estimated((20, 450), (60, 320)),
        "sheep" or "goat" => Estimated((2, 160), (10, 100)),
        "turkey" => Estimated((0.05, 30), (1, 18)),
        "layer_dry" or "layer_wet" or "broiler" or "duck" or "poultry" or "rabbit" => Estimated((0.03, 12), (0.3, 5)),
        _ => null,
    };

    private static IEnumerable<KeyValuePair<string, Default>> Rows(
        string animal, string table, params (string Region, double Weight)[] regions)
    {
        var clause = new Clause("IPCC 2006, volume 4", $"table {table}");
        foreach (var (region, weight) in regions)
        {
            var row = $"{animal}_{region}";
            var value =
                new Default("W_default", "Live weight that the IPCC's values are for", weight, "kg", clause) { Row = row };
            yield return new(row, value.Fixed(AnyWeight));
        }
    }
}
