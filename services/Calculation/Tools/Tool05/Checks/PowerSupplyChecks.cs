namespace Cdm.Calculation.Tools;

internal sealed class DefaultGridFactorStandsAlone() : Check<ElectricityConsumption>(
    "GRID_FACTOR_STATED_TWICE", Consequence.Refused, Tool05.OptionA2, "A grid that takes the default factor states no other")
{
    protected override IEnumerable<Remark> Examine(Year y, ElectricityConsumption use) =>
        use.IsFromGrid || use.IsFromBoth ? GridHasOneFactor.RefusalsOf(y, use.Supply.Grid) : [];
}

internal sealed class GridLossesAreStatedOnce() : Check<ElectricityConsumption>(
    "GRID_LOSSES_STATED_TWICE", Consequence.Refused, Tool05Defaults.GridLosses.Heading.Clause,
    "A grid's losses are given in one way only")
{
    protected override IEnumerable<Remark> Examine(Year y, ElectricityConsumption use)
    {
        if (use.Supply.Grid.Losses.IsStated && y.Readings.Has(Tool05Parameters.YearlyLosses))
        {
            yield return Refuse(use.Supply.Grid.Losses.Path, "The column grid_losses gives this too. Keep one of the two.");
        }
    }
}

internal sealed class CaptivePlantGivesAFactor() : Check<ElectricityConsumption>(
    "CAPTIVE_PLANT_NEEDS_FACTOR", Consequence.Refused, Tool05.Text.At("options B3 and B4"),
    "A captive plant has an emission factor in a baseline, and in scenario C.III")
{
    protected override IEnumerable<Remark> Examine(Year y, ElectricityConsumption use)
    {
        var option = use.Supply.CaptivePlant.Option;
        var needsFactor = use.IsFromBoth || (use.IsFromPlant && use.Side == Side.Baseline);
        if (needsFactor && option.Value is CaptivePlantOption.AllFuel or CaptivePlantOption.RatedCapacity)
        {
            yield return Refuse(option.Path, "A baseline, and scenario C.III, need a factor: measured_factor or default_factor.");
        }
    }
}

internal sealed class GridLossesFitTheirSide() : RangeCheck<ElectricityConsumption>(
    Tool05Defaults.GridLosses.Heading.Clause, "A grid's losses are a percentage, and are not inflated in a baseline")
{
    private const double UsualMostInBaseline = 20;

    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, ElectricityConsumption use)
    {
        var losses = use.Supply.Grid.Losses;
        if ((use.IsFromGrid || use.IsFromBoth) && losses.Value is { } stated)
        {
            var usualMost = use.Side == Side.Baseline ? UsualMostInBaseline : 100;
            yield return (losses, "%", TypicalRanges.OfPercentage(stated.Value, usualMost));
        }
    }
}

internal sealed class HydroShareIsAPercentage() : RangeCheck<ElectricityConsumption>(
    Tool05.OptionA2, "Hydro power's share of a baseline's grid is written as a percentage")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, ElectricityConsumption use)
    {
        var grid = use.Supply.Grid;
        if (use.Side == Side.Baseline && grid.Value is { DefaultFactor: true, HydroShare: { } stated })
        {
            yield return (grid.HydroShare, "%", TypicalRanges.OfPercentage(stated.Value, usualMost: 100));
        }
    }
}
