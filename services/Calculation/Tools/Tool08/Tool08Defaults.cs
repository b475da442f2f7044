namespace Cdm.Calculation.Tools;

/// <summary>The default that TOOL08 borrows from TOOL14. Its physical constants are in <see cref="IdealGas"/>.</summary>
internal static class Tool08Defaults
{
    public static readonly Default DefaultFraction =
        new("f_CH4", "Default share of methane in biogas", 0.6, Fraction, Tool14.Text.Equation(2)) { InPlaceOfMeasuring = true };
}
