namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The checks on a stated COD of the baseline's discharge.</summary>
internal static class StatedDischargeChecks
{
    public static readonly Check[] All =
        [new StatedDischargeIsSampledAlike(), new BaselineDischargesWhatIsLeft(), new StatedDischargeFitsTheRemoval()];
}

internal sealed class StatedDischargeIsSampledAlike() : Check<StatedDischarge>(
    "DISCHARGE_NOT_BOD", Consequence.Refused, BalanceRules.Mass, "A plant that is sampled for BOD states no COD of its discharge")
{
    protected override IEnumerable<Remark> Examine(Year y, StatedDischarge discharge)
    {
        if (!discharge.IsSampledAsCod)
        {
            yield return Refuse(discharge.Cod.Path, "The project measures BOD, so its discharge follows from the removal.");
        }
    }
}

internal sealed class BaselineDischargesWhatIsLeft() : BalanceCheck<StatedDischarge>(new(
    "DISCHARGE_ABOVE_INFLOW", Consequence.Withheld, BalanceRules.Mass,
    "The baseline removes and discharges no more COD than comes in",
    Amount: "COD that the baseline removes and discharges", Limit: "COD that comes in", TCod, Tolerance: 0.1))
{
    protected override IEnumerable<Weighing> Weigh(Year y, StatedDischarge discharge)
    {
        var inflow = discharge.Plant.InflowLoad();
        yield return new Weighing(inflow - discharge.ByRemoval + discharge.Load, inflow, discharge.Plant.Name);
    }
}

/// <summary>Beside a high removal, a discharge can be far too high and still leave the balance closed.</summary>
internal sealed class StatedDischargeFitsTheRemoval() : Check<StatedDischarge>(
    "DISCHARGE_ABOVE_REMOVAL", Consequence.Reservation, BalanceRules.Mass,
    "A stated COD of the baseline's discharge is no more than its systems would leave")
{
    // Both figures are rounded.
    private const double Rounding = 1.02;

    protected override IEnumerable<Remark> Examine(Year y, StatedDischarge discharge)
    {
        var left = discharge.ByRemoval.In(TCod);
        if (y.ExceedsAsRead(discharge.Load, left * Rounding))
        {
            yield return Say(
                $"In {y.Time}, {discharge.Cod.Path} gives {y.AsRead(discharge.Load):N1} t of COD, and the baseline's removal leaves {y.AsRead(left):N1} t.")
                .About(discharge.Cod.Path)
                .Staking(discharge.Load, left.Number);
        }
    }
}
