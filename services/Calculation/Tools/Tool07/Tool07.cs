namespace Cdm.Calculation.Tools;

/// <summary>TOOL07: the emission factor of an electricity grid.</summary>
internal static class Tool07
{
    private static readonly Clause Clause = new("TOOL07 v7.0", "step 6");

    private static readonly DefaultTable<string> OperatingWeight = new("w_OM", "Weight of the operating margin", Fraction, Clause)
    {
        ["first_period"] = 0.5,
        ["renewed"] = 0.25,
    };

    /// <summary>The published factor, or the weighted mean of the two margins, in t CO2/MWh.</summary>
    public static Term CombinedMargin(Year y, Fact<Grid> grid)
    {
        var (published, operating, build) =
            (grid.EmissionFactor, grid.OperatingMargin, grid.BuildMargin);
        var hasMargins = operating.IsStated || build.IsStated;
        if (new[] { published.IsStated, hasMargins, grid.Value?.DefaultFactor == true }.Count(chosen => chosen) > 1)
        {
            throw new BadInputException(grid.Path, "Expected only one of: emission_factor, the two margins, default_factor.");
        }

        if (!hasMargins)
        {
            return y.Stated(published, "EF_grid", "Emission factor of the grid", "tCO2/MWh", Clause);
        }

        var weight = y[OperatingWeight.Row(y.Facts.Value?.CreditingPeriod?.Renewals > 0 ? "renewed" : "first_period")];
        return y.Define("EF_grid", "Emission factor of the grid", "tCO2/MWh", Clause,
            weight * y.Stated(operating, "EF_OM", "Operating margin", "tCO2/MWh", Clause)
            + (1 - weight) * y.Stated(build, "EF_BM", "Build margin", "tCO2/MWh", Clause));
    }
}
