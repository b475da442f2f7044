using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.V1.LandfillClimate;

namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL04.</summary>
internal static class Tool04Defaults
{
    public static readonly Document Text = new("TOOL04 v6.0.1");

    public static readonly DefaultTable<string> ModelCorrection =
        new DefaultTable<string>("phi", "Model correction factor", Fraction, Text.At("parameter phi"))
        {
            ["application_a"] = 0.75,
            ["humid"] = 0.85,
            ["dry"] = 0.8,
        }.Open(Estimated(possible: (0, 1), usual: (0.5, 0.95)));

    public static readonly Default Oxidation =
        new Default("OX", "Methane oxidized in the cover", 0.1, Fraction, Text.At("parameter OX")).Fixed(Share);

    public static readonly Default MethaneShare =
        new Default("F", "Methane in the landfill gas", 0.5, Fraction, Text.At("parameter F"))
            .Fixed(Estimated(possible: (0.1, 0.8), usual: (0.4, 0.6)));

    public static readonly Default Decomposing =
        new Default("DOCf", "Share of the degradable carbon that decomposes", 0.5, Fraction, Text.At("parameter DOCf"))
            .Open(Estimated(possible: (0, 1), usual: (0.1, 0.8)));

    public static readonly DefaultTable<LandfillKind> Mcf =
        new DefaultTable<LandfillKind>(
            "MCF_SWDS", "Methane correction factor of the disposal site", Fraction, Text.At("parameter MCF"))
        {
            [LandfillKind.ManagedAnaerobic] = 1,
            [LandfillKind.ManagedSemiAerobic] = 0.5,
            [LandfillKind.UnmanagedDeep] = 0.8,
            [LandfillKind.UnmanagedShallow] = 0.4,
            [LandfillKind.Stockpile] = 0.4,
        }.Fixed(Share);

    public static readonly DefaultTable<string> DegradableCarbon =
        new DefaultTable<string>(new Default("DOC", "Degradable organic carbon", 0, "tC/t", Text.At("parameter DOC")) { Max = 1 })
        {
            ["wood"] = 0.43,
            ["paper"] = 0.4,
            ["textiles"] = 0.24,
            ["garden"] = 0.2,
            ["empty_fruit_bunches"] = 0.2,
            ["food"] = 0.15,
            ["domestic_sludge"] = 0.05,
            ["industrial_sludge"] = 0.09,
            ["pulp_paper_sludge"] = 0.09,
        }.Open(Estimated(possible: (0, 0.8), usual: (0, 0.5)));

    /// <summary>The organic dry matter, in percent, that each sludge's degradable carbon assumes.</summary>
    public static readonly Dictionary<string, double> AssumedDryMatter = new()
    {
        ["domestic_sludge"] = 10,
        ["industrial_sludge"] = 35,
        ["pulp_paper_sludge"] = 35,
    };

    /// <summary>The types that the tool gives no degradable carbon.</summary>
    public static readonly string[] Inert = ["plastic", "metal", "glass", "other_inert"];

    /// <summary>Types of the IPCC's that the tool has no row for.</summary>
    public static readonly string[] Unlisted = ["rubber_leather", "nappies"];

    private static readonly DefaultTable<string> TemperateDryRates = Rates("temperate dry", 0.02, 0.04, 0.05, 0.06);
    private static readonly DefaultTable<string> TemperateWetRates = Rates("temperate wet", 0.03, 0.06, 0.1, 0.185);
    private static readonly DefaultTable<string> TropicalDryRates = Rates("tropical dry", 0.025, 0.045, 0.065, 0.085);
    private static readonly DefaultTable<string> TropicalWetRates = Rates("tropical wet", 0.035, 0.07, 0.17, 0.4);

    /// <summary>The types of waste that are known by name.</summary>
    public static IEnumerable<string> KnownTypes => DegradableCarbon.Select(row => row.Row).Concat(Inert).Concat(Unlisted);

    /// <summary>Whether the tool gives a type of waste a decay rate. If it does, it gives one for every climate.</summary>
    public static bool HasDecayRate(string type) => TropicalWetRates.Find(type) is not null;

    public static DefaultTable<string> DecayRates(LandfillClimate climate) => climate switch
    {
        TemperateDry => TemperateDryRates,
        TemperateWet => TemperateWetRates,
        TropicalDry => TropicalDryRates,
        _ => TropicalWetRates,
    };

    private static DefaultTable<string> Rates(string climate, double wood, double paper, double garden, double food) =>
        new DefaultTable<string>("k", "Decay rate for a year", Fraction, Text.At($"parameter k, {climate}"))
        {
            ["wood"] = wood,
            ["paper"] = paper,
            ["textiles"] = paper,
            ["garden"] = garden,
            ["empty_fruit_bunches"] = garden,
            ["food"] = food,
            ["domestic_sludge"] = food,
            ["pulp_paper_sludge"] = 0.03,
        }.Fixed(Estimated(possible: (0, 1), usual: (0.015, 0.4)));
}
