using Cdm.Calculation.Methodologies.AmsIiiH;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>What an AMS-III.D project monitors, beside what its tools read.</summary>
internal static class AmsIiiDParameters
{
    public static readonly ManureText Animals = new(
        baseline: Ams.Equation(1), fromFeed: Ams.Equation(2), byWeight: Ams.Equation(3), processes: Ams.At("appendix"),
        counted: Frequency.Yearly);

    public static readonly HerdTurnover Turnover = new(Ams.Equation(4), Frequency.Yearly);

    public static readonly Parameter ManureDry = Weighed("manure_dry", "Q_manure", "Manure treated, as dry matter", "t", Solids);

    public static readonly Parameter ManureWet = Weighed("manure", "Q_wet", "Manure treated, as weighed", "t", Solids);

    public static readonly Parameter ManureVolume =
        Weighed("manure_volume", "V_manure", "Manure treated, by volume", "m3", Liquid);

    public static readonly Parameter ManureDensity =
        Sampled("manure_density", "rho_manure", "Density of the manure", "t/m3", Estimated((0.2, 1.5), (0.5, 1.15)));

    public static readonly Parameter DryMatter =
        Sampled("dry_matter", "DM", "Dry matter in the manure", "%", SmallScaleRanges.DryMatter with { Usual = (0.3, 80) });

    public static readonly Parameter VolatileShare =
        Sampled("volatile_solids", "SVS", "Volatile solids in the dry matter", "%", Estimated((1, 100), (40, 93)));

    public static readonly Parameter Transported =
        Parameter.Amount("transported", "Q_transp", "Manure or residue transported", "t", Frequency.Yearly, Ams.Equation(6))
        .Within(Solids);

    public static readonly Parameter StorageInterval =
        OfStore("storage_interval", "AI_l", "Time from collection to delivery", "d").Within(Estimated((0, 3_650), (0, 365)));

    public static readonly Parameter StoredShare =
        OfStore("stored_share", "MS_l", "Share of the manure that is stored", "%").Within(Estimated((0, 100), (12, 100)));

    // Parameter table 6 allows periodic samples in place of an analyser's log, if they reach 90/10.
    public static readonly Parameter MethaneFraction =
        Tool08.MethaneFraction with { Frequency = Frequency.Quarterly, Clause = Ams.At("parameter table 6") };

    /// <summary>Paragraphs 6 and 32: gas that is upgraded follows AMS-III.H.</summary>
    public static readonly Parameter[] Upgrading =
    [
        AmsIiiHParameters.GasBottled, AmsIiiHParameters.GasInjected, AmsIiiHParameters.GasPiped, AmsIiiHParameters.Purity,
        AmsIiiHParameters.PurityByMass, AmsIiiHParameters.WashWater, AmsIiiHParameters.WashWaterMethane,
        AmsIiiHParameters.VentMethane, AmsIiiHParameters.VentBurnerLit, AmsIiiHParameters.CompressorTime,
    ];

    private static Parameter Weighed(string name, string symbol, string title, Unit unit, Ranges ranges) =>
        Parameter.Amount(name, symbol, title, unit, Frequency.Monthly, Ams.At("parameter table 10")) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = ranges,
        };

    private static Parameter Sampled(string name, string symbol, string title, Unit unit, Ranges ranges) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Yearly, Ams.Equation(5)) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = ranges,
        };

    private static Parameter OfStore(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Monthly, Ams.Equation(9)) with { QualifiedBy = "store" };
}
