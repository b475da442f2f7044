namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL06.</summary>
internal static class Tool06Defaults
{
    public static readonly DefaultTable<FlareType> EfficiencyByDesign =
        new DefaultTable<FlareType>("eta_flare", "Efficiency of the flare", Fraction, Tool06.Step2)
        {
            [FlareType.Open] = 0.5,
            [FlareType.LowHeight] = 0.8,
            [FlareType.Enclosed] = 0.9,
        }.Fixed(TypicalRanges.Share);

    public static readonly Default LowHeightDeduction =
        new Default("d_low", "Taken off a low flare's measured efficiency", 0.1, Fraction, Tool06.Step2)
            .Fixed(TypicalRanges.Share);

    public static readonly Default TestDeduction =
        new Default("d_test", "Taken off a flare's tested efficiency", 0.05, Fraction, Tool06.Text.Equation(1))
            .Fixed(TypicalRanges.Share);
}
