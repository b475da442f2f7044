using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>
/// The IPCC's values for the nitrogen of manure: 2006, volume 4, chapters 10 and 11. Local data may replace each.
/// </summary>
internal static class NitrogenTables
{
    public const string RateTitle = "Nitrogen excreted for each tonne of live weight";

    /// <summary>The row of table 10.22 for a system that it does not list, which is table 11.3's value for land.</summary>
    public const string Unlisted = "unlisted";

    public static readonly Ranges AnyRate = Estimated((0, 4), (0.15, 1.7));

    private static readonly string[] Regions =
        ["north_america", "western_europe", "eastern_europe", "oceania", "latin_america", "africa", "middle_east", "asia"];

    // For each of those regions, in kg of nitrogen a day for each tonne of animal.
    private static readonly (string Animal, double[] Rates)[] PrintedRates =
    [
        ("dairy_cow", [0.44, 0.48, 0.35, 0.44, 0.48, 0.60, 0.70, 0.47]),
        ("other_cattle", [0.31, 0.33, 0.35, 0.50, 0.36, 0.63, 0.79, 0.34]),
        ("buffalo", [0.32, 0.32, 0.32, 0.32, 0.32, 0.32, 0.32, 0.32]),
        ("market_swine", [0.42, 0.51, 0.55, 0.53, 1.57, 1.57, 1.57, 0.42]),
        ("breeding_swine", [0.24, 0.42, 0.46, 0.46, 0.55, 0.55, 0.55, 0.24]),
        ("sheep", [0.42, 0.85, 0.90, 1.13, 1.17, 1.17, 1.17, 1.17]),
        ("goat", [0.45, 1.28, 1.28, 1.42, 1.37, 1.37, 1.37, 1.37]),
        ("poultry", [0.83, 0.83, 0.82, 0.82, 0.82, 0.82, 0.82, 0.82]),
        ("layer_dry", [0.83, 0.96, 0.82, 0.82, 0.82, 0.82, 0.82, 0.82]),
        ("layer_wet", [0.83, 0.96, 0.82, 0.82, 0.82, 0.82, 0.82, 0.82]),
        ("broiler", [1.10, 1.10, 1.10, 1.10, 1.10, 1.10, 1.10, 1.10]),
        ("turkey", [0.74, 0.74, 0.74, 0.74, 0.74, 0.74, 0.74, 0.74]),
        ("duck", [0.83, 0.83, 0.83, 0.83, 0.83, 0.83, 0.83, 0.83]),
    ];

    public static readonly DefaultTable<string> Rate = ByAnimalAndRegion();

    public static readonly DefaultTable<string> Retention =
        new DefaultTable<string>("N_retention", "Share of its feed's nitrogen that an animal keeps", Fraction, Table("10.20"))
        {
            ["dairy_cow"] = 0.2,
            ["other_cattle"] = 0.07,
            ["buffalo"] = 0.07,
            ["sheep"] = 0.1,
            ["goat"] = 0.1,
            ["swine"] = 0.3,
            ["poultry"] = 0.3,
        }.Open(Estimated((0, 0.8), (0.03, 0.6)));

    public static readonly DefaultTable<string> Direct =
        new DefaultTable<string>("EF3", "Nitrogen that a system emits as nitrous oxide", Fraction, Table("10.21"))
        {
            ["daily_spread"] = 0,
            ["solid_storage"] = 0.005,
            ["dry_lot"] = 0.02,
            ["liquid_slurry_with_crust"] = 0.005,
            ["liquid_slurry_without_crust"] = 0,
            ["uncovered_anaerobic_lagoon"] = 0,
            ["pit_storage"] = 0.002,
            ["anaerobic_digester"] = 0,
            ["deep_bedding"] = 0.01,
            ["deep_bedding_forced"] = 0.07,
            ["composting_in_vessel"] = 0.006,
            ["composting_static_pile"] = 0.006,
            ["composting_intensive_windrow"] = 0.1,
            ["composting_passive_windrow"] = 0.01,
            ["poultry_with_litter"] = 0.001,
            ["poultry_without_litter"] = 0.001,
            ["aerobic_treatment"] = 0.01,
            ["aerobic_treatment_forced"] = 0.005,
        }.Open(Estimated((0, 0.3), (0, 0.1)));

    public static readonly DefaultTable<string> Volatilised =
        new DefaultTable<string>("F_gasMS", "Share of the nitrogen that a system loses to the air", Fraction, Table("10.22"))
        {
            ["swine_uncovered_anaerobic_lagoon"] = 0.4,
            ["swine_pit_storage"] = 0.25,
            ["swine_deep_bedding"] = 0.4,
            ["swine_liquid_slurry"] = 0.48,
            ["swine_solid_storage"] = 0.45,
            ["dairy_cow_uncovered_anaerobic_lagoon"] = 0.35,
            ["dairy_cow_liquid_slurry"] = 0.4,
            ["dairy_cow_pit_storage"] = 0.28,
            ["dairy_cow_dry_lot"] = 0.2,
            ["dairy_cow_solid_storage"] = 0.3,
            ["dairy_cow_daily_spread"] = 0.07,
            ["poultry_poultry_without_litter"] = 0.55,
            ["poultry_uncovered_anaerobic_lagoon"] = 0.4,
            ["poultry_poultry_with_litter"] = 0.4,
            ["other_cattle_dry_lot"] = 0.3,
            ["other_cattle_solid_storage"] = 0.45,
            ["other_cattle_deep_bedding"] = 0.3,
            ["other_deep_bedding"] = 0.25,
            ["other_solid_storage"] = 0.12,
            [Unlisted] = 0.2,
        }.Open(Estimated((0, 1), (0.05, 0.8)));

    public static readonly Default OfSoil =
        new Default("EF1", "Nitrogen on land that becomes nitrous oxide", 0.01, Fraction, Table("11.1"))
        .Open(Estimated((0, 0.2), (0.003, 0.03)));

    public static readonly Default OfDeposition =
        new Default("EF4", "Nitrogen lost to the air that becomes nitrous oxide", 0.01, Fraction, Table("11.3"))
        .Open(Estimated((0, 0.2), (0.002, 0.05)));

    public static readonly Default OfRunOff =
        new Default("EF5", "Nitrogen lost to water that becomes nitrous oxide", 0.0075, Fraction, Table("11.3"))
        .Open(Estimated((0, 0.2), (0.0005, 0.025)));

    public static readonly Default VolatilisedOnLand =
        new Default("F_gasm", "Share of the nitrogen on land that is lost to the air", 0.2, Fraction, Table("11.3"))
        .Open(Estimated((0, 1), (0.05, 0.5)));

    public static readonly Default Leached =
        new Default("F_leach", "Share of the nitrogen on land that is lost to water", 0.3, Fraction, Table("11.3"))
        .Open(Estimated((0, 1), (0, 0.8)));

    /// <summary>The cattle, buffalo, swine, sheep, goats and poultry that ACM0010 covers.</summary>
    public static IEnumerable<string> Covered => PrintedRates.Select(row => row.Animal);

    /// <summary>Table 10.19, which counts the Indian subcontinent with Asia.</summary>
    public static Default? RateOf(string animal, Fact<LivestockRegion> region) =>
        Rate.Find($"{animal}_{(region.Value == LivestockRegion.IndianSubcontinent ? "asia" : region)}");

    public static Default? RetentionOf(string animal) => Retention.Find(FamilyOf(animal));

    /// <summary>Null for pasture and for manure that is burnt, which the IPCC counts elsewhere.</summary>
    public static Default? DirectOf(Fact<ManureSystemKind> kind, bool isForced) =>
        (isForced ? Direct.Find($"{FamilyOf(kind)}_forced") : null)
        ?? Direct.Find(kind.ToString())
        ?? Direct.Find(FamilyOf(kind));

    /// <summary>Null if table 10.22 has no row for these animals in this system.</summary>
    public static Default? VolatilisedOf(string animal, Fact<ManureSystemKind> kind)
    {
        var family = animal is "buffalo" or "sheep" or "goat" ? "other" : FamilyOf(animal);
        return Volatilised.Find($"{family}_{FamilyOf(kind)}");
    }

    private static string FamilyOf(string animal) => animal switch
    {
        "market_swine" or "breeding_swine" => "swine",
        "layer_dry" or "layer_wet" or "broiler" or "turkey" or "duck" => "poultry",
        _ => animal,
    };

    private static string FamilyOf(Fact<ManureSystemKind> kind) => kind.Value switch
    {
        LiquidSlurryWithCrust or LiquidSlurryWithoutCrust => "liquid_slurry",
        PitStorageUnderOneMonth or PitStorageOverOneMonth => "pit_storage",
        DeepBeddingUnderOneMonth or DeepBeddingOverOneMonth => "deep_bedding",
        _ => kind.ToString(),
    };

    private static Clause Table(string number) => new("IPCC 2006, volume 4", $"table {number}");

    private static DefaultTable<string> ByAnimalAndRegion()
    {
        var table = new DefaultTable<string>("N_rate", RateTitle, "kgN/t/d", Table("10.19"));
        foreach (var (animal, rates) in PrintedRates)
        {
            foreach (var (region, rate) in Regions.Zip(rates))
            {
                table[$"{animal}_{region}"] = rate;
            }
        }

        return table.Open(AnyRate);
    }
}
