using Cdm.Calculation.Methodologies.AmsIiiH;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Models.SmallScale.SmallScaleRanges;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

/// <summary>The values that AMS-III.D supplies, beside those of its animals and of the IPCC's tables.</summary>
internal static class AmsIiiDDefaults
{
    public static readonly Default ModelUncertainty =
        new Default("UF_b", "Model uncertainty factor of the baseline", 0.94, Fraction, Ams.Equation(1)).Fixed(Discount);

    public static readonly Default LeakingShare =
        new Default("LF_PL", "Share of the methane that leaks", 0.1, Fraction, Ams.At("paragraph 21")).Fixed(Share);

    public static readonly Default DecayRate =
        new Default("k_storage", "Rate at which stored manure decays, for each day", 0.069, Fraction, Ams.Equation(9))
        .Fixed(Estimated((0.001, 1), (0.02, 0.2)));

    public static readonly Default DistributionLosses =
        new Default("TDL_rated", "Losses on top of the rated capacity", 0.1, Fraction, Ams.At("parameter table 14"))
        {
            InPlaceOfMeasuring = true,
        }.Fixed(Share);

    public static readonly Default CalorificValue =
        new Default("NCV_CH4,n", "Net calorific value of methane", 35.9, "MJ/m3", Ams.Equation(12))
        .Fixed(Estimated((30, 41), (33, 37)));

    public static readonly Default GeneratorEfficiency =
        new Default("EE", "Efficiency of the generator", 0.4, Fraction, Ams.Equation(12))
        .Open(Estimated((0.1, 0.65), (0.22, 0.48)));

    /// <summary>Paragraphs 6 and 32: gas that is upgraded follows AMS-III.H.</summary>
    public static readonly Default[] Upgrading = [.. AmsIiiHDefaults.PartLeakRate, AmsIiiHDefaults.PipelineLeakRate];
}
