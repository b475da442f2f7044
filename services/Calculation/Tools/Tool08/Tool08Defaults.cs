namespace Cdm.Calculation.Tools;

/// <summary>The default that TOOL08 borrows from TOOL14. Its physical constants are in <see cref="IdealGas"/>.</summary>
internal static class Tool08Defaults
{
    public static readonly Default DefaultFraction =
        new Default("f_CH4", "Default share of methane in biogas", 0.6, Fraction, Tool14.Text.Equation(2))
        {
            InPlaceOfMeasuring = true,
        }.Fixed(TypicalRanges.Estimated(possible: (0, 1), usual: (0.25, 0.85)));
}
