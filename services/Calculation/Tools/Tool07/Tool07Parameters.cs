namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL07.</summary>
internal static class Tool07Parameters
{
    public static readonly Parameter YearlyFactor = Parameter.Level(
        "grid_factor", "EF_grid", "Emission factor of the grid", "tCO2/MWh", Frequency.Yearly, Tool07.Clause)
        .Within(TypicalRanges.Estimated(possible: (0, 2), usual: (0.1, 1.3))) with
    { Max = 3, IsPublishedYearly = true };
}
