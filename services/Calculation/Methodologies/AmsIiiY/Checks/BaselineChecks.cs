using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

internal sealed class LiquidGoesToOneSystem() : Check<SeparatedLiquid>(
    "LIQUID_TO_TWO_SYSTEMS", Consequence.Refused, Ams.At("section 2"),
    "The liquid goes either to the baseline's system or to one of its own")
{
    protected override IEnumerable<Remark> Examine(Year y, SeparatedLiquid subject)
    {
        if (y.Facts.AmsIiiY.LiquidToBaselineSystem.Value == true)
        {
            yield return Refuse(
                subject.OwnSystem.Path, "The liquid goes to the baseline's system, and to another too. Keep one of the two.");
        }
    }
}

internal sealed class SystemsGoBySharesOrByCapacities() : Check<BaselineManureSystems>(
    "SHARES_AND_CAPACITIES", Consequence.Refused, Ams.Equation(1),
    "The baseline's systems all have shares, or all have capacities")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineManureSystems subject)
    {
        if (subject.GoByCapacity && subject.Facts.Find(system => system.Share.IsStated) is { } withShare)
        {
            yield return Refuse(withShare.Share.Path, "Expected a share for every system, or a capacity for every system.");
        }
    }
}

internal sealed class BaselineHasRoomForTheManure() : Check<BaselineManureSystems>(
    "MANURE_ABOVE_CAPACITY", Consequence.Adjusted, Ams.Equation(1), "The baseline's systems have room for all the manure")
{
    private const double Rounding = 1e-9;

    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, BaselineManureSystems subject)
    {
        if (subject.GoByCapacity && subject.BeyondCapacity.Value > Rounding * subject.Handled.Value)
        {
            yield return Say(
                $"In {y.Time}, {subject.BeyondCapacity.Number:N0} t of the manure is beyond the capacity of the baseline's systems. That share earns nothing.")
                .About(ManureHandled.Name);
        }
    }
}

internal sealed class LowerBaselineIsTakenOnYearTotals() : Check<WastewaterEquations>(
    "LOWER_ON_YEAR_TOTALS", Consequence.Note, Ams.At("equations 3 and 4"), "Equations 3 and 4 are compared on the year's totals")
{
    protected override IEnumerable<Remark> Examine(Year y, WastewaterEquations subject) =>
        [Say($"The lower of equations 3 and 4 is taken on the year's totals.")];
}

internal sealed class SeparatorAddsNoOrganicMatter() : OutflowIsNoStrongerThanInflow<WastewaterEquations>(Ams.Equation(3))
{
    protected override IEnumerable<(Channel Inflow, Channel Outflow)> PointsOf(WastewaterEquations subject) =>
        [(subject.Points.In, subject.Points.Out)];
}
