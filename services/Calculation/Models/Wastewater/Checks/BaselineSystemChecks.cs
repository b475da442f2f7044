namespace Cdm.Calculation.Models.Wastewater;

internal sealed class RemovalFromReadingsIsOfAKeptSystem(Clause clause) : Check<BaselineRemoval>(
    "REMOVAL_NOT_IN_READINGS", Consequence.Refused, clause,
    "A baseline system's removal comes from the readings only if the project keeps that system")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineRemoval subject)
    {
        if (subject.Facts.Value is { Historic: null, RemovalFromReadings: true } && !subject.ReadingsCanShowIt)
        {
            yield return Refuse(subject.Facts.RemovalFromReadings.Path,
                "The readings show only a system that the project keeps as it is. Expected 'removal' or 'historic'.");
        }
    }
}

/// <summary>Without this check, a baseline that removes nothing would earn more, by its discharge.</summary>
internal sealed class BaselineSystemRemovesSomething(Clause clause) : Check<BaselineRemoval>(
    "NO_BASELINE_REMOVAL", Consequence.Withheld, clause, "By its records, each baseline system removes some organic matter")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, BaselineRemoval subject)
    {
        if (subject.Recorded.Value <= 0)
        {
            yield return Say(
                $"By its records, as much COD leaves the baseline system {subject.Facts.Path} as enters it, or more. No baseline can rest on them.")
                .About(subject.Facts.Path)
                .Remedied($"Check the records of its inflow and its outflow.");
        }
    }
}

internal sealed class LagoonFallsInOneRow(Clause table) : Check<LagoonFactor>(
    "LAGOON_AT_TWO_METRES", Consequence.Note, table, "A lagoon is either shallower or deeper than 2 m")
{
    protected override IEnumerable<Remark> Examine(Year y, LagoonFactor subject)
    {
        if (subject.Depth.Value == LagoonFactor.DividingDepthInMetres)
        {
            yield return Say(
                $"A lagoon of exactly 2 m falls between the table's rows. It counts as shallow in the baseline, and as deep in the project.");
        }
    }
}

/// <summary>A removal that is worked out from two concentrations is held to the same doubts as one that is stated.</summary>
internal sealed class WorkedRemovalIsUsual(Clause clause) : Check<BaselineRemoval>(
    RangeRemarks.Code, Consequence.Reservation, clause, "The records show a removal that is usual for the baseline's system")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineRemoval subject)
    {
        var system = subject.Facts;
        var percent = 100 * y.AsRead(subject.Efficiency);
        if (system.Removal.IsStated || percent is not > 0)
        {
            yield break;
        }

        var ranges = system.Kind.Value.IsAerobic ? WastewaterRanges.AerobicRemoval : WastewaterRanges.AnaerobicRemoval;
        if (RangeRemarks.On(system.Path, Phrases.Of($"The removal of {system.Path}"), percent, "%", ranges) is { } remark)
        {
            yield return remark.Staking(subject.Efficiency, ranges.Usual.Nearest(percent) / 100).UnlessNothingRestsOnIt();
        }
    }
}
