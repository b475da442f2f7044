using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>The values that ACM0010 supplies, beside those of its animals and of the IPCC's tables.</summary>
internal static class Acm0010Defaults
{
    public static readonly Default ModelUncertainty =
        new Default("UF_b", "Model uncertainty factor of the baseline", 0.94, Fraction, Acm.Equation(2))
        .Fixed(Estimated((0, 1), (0.7, 1)));

    public static readonly Default DieselFactor =
        new Default("CEF_diesel", "Emission factor of a diesel generator", 0.8, "tCO2/MWh", Acm.Equation(8)).Fixed(PowerFactor);

    public static readonly Default LeakingShare =
        new Default("LF_AD", "Share of the methane that leaks", 0.15, Fraction, Acm.Equation(10)) { InPlaceOfMeasuring = true }
        .Open(Share);

    public static readonly Default AerobicMcf =
        new Default("MCF_aer", "Methane conversion factor of aerobic treatment", 0.001, Fraction, Acm.Equation(11)).Fixed(Share);

    public static readonly Default LandMcf =
        new Default("MCF_d", "Methane conversion factor of manure on land", 1, Fraction, Acm.Equation(27)).Fixed(Share);

    /// <summary>What each process removes of the nitrogen.</summary>
    public static readonly IEnumerable<Default> NitrogenRemoved = Acm0010Parameters.Animals.Processes.Nitrogen;
}
