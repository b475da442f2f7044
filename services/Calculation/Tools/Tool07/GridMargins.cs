namespace Cdm.Calculation.Tools;

/// <summary>TOOL07, step 6, for one grid.</summary>
internal sealed class GridMargins(Year year, Fact<Grid> grid) : Equations(year)
{
    public Fact<Grid> Grid => grid;

    /// <summary>The factor is published anew each year, and is a column of the readings.</summary>
    public bool IsUpdatedYearly => y.Readings.Has(Tool07Parameters.YearlyFactor);

    /// <summary>The published factor, or the weighted mean of the two margins, in t CO2/MWh.</summary>
    public Term CombinedMargin
    {
        get
        {
            if (IsUpdatedYearly)
            {
                return y.Readings.Mean(Tool07Parameters.YearlyFactor);
            }

            return grid.OperatingMargin.IsStated || grid.BuildMargin.IsStated
                ? WeightedMargins()
                : y.Stated(grid.EmissionFactor, "EF_grid", "Emission factor of the grid", "tCO2/MWh", Tool07.Clause);
        }
    }

    /// <summary>Step 6: w_OM x EF_OM + w_BM x EF_BM, where the two weights add up to 1.</summary>
    private Term WeightedMargins()
    {
        var isRenewed = y.Facts.Value?.CreditingPeriod?.Renewals > 0;
        var weight = y[Tool07Defaults.OperatingWeight.Row(isRenewed ? "renewed" : "first_period")];
        var operating = y.Stated(grid.OperatingMargin, "EF_OM", "Operating margin", "tCO2/MWh", Tool07.Clause);
        var build = y.Stated(grid.BuildMargin, "EF_BM", "Build margin", "tCO2/MWh", Tool07.Clause);
        return y.Define("EF_grid", "Emission factor of the grid", "tCO2/MWh", Tool07.Clause,
            weight * operating + (1 - weight) * build);
    }
}
