namespace Cdm.Calculation.Tools;

internal sealed class GridHasOneFactor() : Check<GridMargins>(
    "GRID_FACTOR_STATED_TWICE", Consequence.Refused, Tool07.Clause, "A grid's emission factor is given in one way only")
{
    public static IEnumerable<Remark> RefusalsOf(Year y, Fact<Grid> grid)
    {
        bool[] ways =
        [
            grid.EmissionFactor.IsStated,
            grid.OperatingMargin.IsStated || grid.BuildMargin.IsStated,
            grid.Value?.DefaultFactor == true,
            y.Readings.Has(Tool07Parameters.YearlyFactor),
        ];
        if (ways.Count(isTaken => isTaken) > 1)
        {
            yield return Refuse(
                grid.Path, "Expected only one of: emission_factor, the two margins, default_factor, the column grid_factor.");
        }
    }

    protected override IEnumerable<Remark> Examine(Year y, GridMargins margins) => RefusalsOf(y, margins.Grid);
}
