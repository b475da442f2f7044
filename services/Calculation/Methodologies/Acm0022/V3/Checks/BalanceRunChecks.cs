using static Cdm.Calculation.Methodologies.Acm0022.V3.Version3Text;

namespace Cdm.Calculation.Methodologies.Acm0022.V3;

internal sealed class BalanceIsOfAnIncinerator() : Precondition(
    "BALANCE_NOT_INCINERATION", Appendix, "Only an incinerator takes the balance method")
{
    public override IEnumerable<Remark> Examine(Year y) =>
        from t in Treatment.AllOf(y.Facts.Acm0022)
        let option = t.Facts.Combustor.FossilCarbon
        where option.Value == FossilCarbonMethod.Balance && t.Process != WasteProcess.Incineration
        select Refuse(option.Path, "The balance method is for an incinerator. Expected another option.");
}

internal sealed class BalanceRunIsDated() : Check<BalancedCo2>(
    "BALANCE_RUN_UNDATED", Consequence.Refused, Appendix, "Each run of the balance method has a date")
{
    protected override IEnumerable<Remark> Examine(Year y, BalancedCo2 balance) =>
        from run in balance.Facts.Runs
        where run.Date.Value is null
        select Refuse(run.Date.Path, "Expected the day on which the run started.");
}

internal sealed class BalancesAreReconciled() : Check<BalancedCo2>(
    "BALANCES_RECONCILED", Consequence.Note, InAppendix("paragraph 2"), "The way in which the balances are solved is shown")
{
    protected override IEnumerable<Remark> Examine(Year y, BalancedCo2 balance)
    {
        yield return Say(
            $"The appendix names no way to reconcile its equations. The fossil share comes from the flue gas's contents, and the carbon is the higher of what the flue gas and the steam show. Misprints in equations 3 to 5 and 10 to 12 are corrected.");
    }
}

internal sealed class BalanceRunIsLongEnough() : Check<RunBalance>(
    "BALANCE_RUN_TOO_SHORT", Consequence.Withheld, Appendix, "When monitored, a run lasts at least half a working day")
{
    private const double LeastHours = 4;

    protected override IEnumerable<Remark> Examine(Year y, RunBalance run)
    {
        var duration = run.Facts.Duration;
        if (!y.IsEstimate && Unit.Of("h").ValueOf(duration.Value) is not >= LeastHours)
        {
            yield return Say($"{run.Facts.Path} is not shown to have lasted {LeastHours} hours.").About(duration.Path);
        }
    }
}

/// <summary>The text asks for four measurements a year of the fossil share by radiocarbon, and names no number of runs.</summary>
internal sealed class BalanceIsRunEachQuarter() : Check<BalancedCo2>(
    "BALANCE_RUNS_TOO_FEW", Consequence.Reservation, Appendix, "When monitored, the balance method is run in each quarter")
{
    protected override IEnumerable<Remark> Examine(Year y, BalancedCo2 balance)
    {
        var runs = balance.Facts.Runs.ConvertAll(TimeOf);
        var quarters = y.Time.Split(Interval.Quarter).FindAll(quarter => quarter == Interval.Quarter(quarter.Start));
        if (!y.IsEstimate && balance.Runs.Count > 0 && quarters.Exists(quarter => !runs.Exists(quarter.Overlaps)))
        {
            yield return Say($"In {y.Time}, the balance method was not run in each quarter. Other runs stand for that waste.")
                .About(balance.Facts.Runs.Path);
        }
    }

    private static Interval TimeOf(Fact<BalanceRun> run)
    {
        var start = run.Date.Value is { } date ? Interval.DayOf(date) : default;
        return new(start, start.AddDays(Math.Clamp(Unit.Of("d").ValueOf(run.Duration.Value) ?? 1, 1, 366)));
    }
}

/// <summary>A slip in one figure of a run shows as a waste that no plant has.</summary>
internal sealed class RunIsOfRealWaste() : Check<RunBalance>(
    RangeRemarks.Code, Consequence.Withheld, Appendix, "The waste that a run of the balance method shows is possible, and usual")
{
    private static readonly Ranges Inert = TypicalRanges.Estimated(possible: (0, 0.8), usual: (0.05, 0.45));
    private static readonly Ranges CalorificValue = TypicalRanges.Estimated(possible: (2, 35), usual: (4, 16));

    // An analyser's error can take a waste with no plastic a little below zero.
    private static readonly Ranges FossilShare = TypicalRanges.Estimated(possible: (-0.05, 1.05), usual: (0.15, 0.75));

    protected override IEnumerable<Remark> Examine(Year y, RunBalance run)
    {
        (Term Figure, Ranges Ranges)[] figures =
            [(run.Inert, Inert), (run.CalorificValue, CalorificValue), (run.FossilShareAsSolved, FossilShare)];
        foreach (var (figure, ranges) in figures)
        {
            var place = Phrases.Literal($"{figure.Label?.Symbol} ({run.Facts.Path})");
            if (figure.Value is { } value
                && RangeRemarks.On(run.Facts.Path, place, Math.Round(value, 3), $"{figure.Unit}", ranges) is { } remark)
            {
                yield return remark.Staking(figure, ranges.Usual.Nearest(value));
            }
        }
    }
}

/// <summary>Taking the higher carbon does not mend a wrong content of the flue gas, which moves the fossil share too.</summary>
internal sealed class RunsCarbonAgreesWithItsSteam() : BalanceCheck<RunBalance>(new(
    "BALANCES_DISAGREE", Consequence.Withheld, AppendixEquation(4), "A run's flue gas and its steam show the same carbon",
    Amount: "Carbon of the run, by the balance that shows more", Limit: "Carbon of the run, by the other balance", Tonnes,
    Tolerance: 0.2))
{
    protected override IEnumerable<Weighing> Weigh(Year y, RunBalance run)
    {
        var lower = Lowest(run.CarbonByFlueGas, run.CarbonByEnergy);
        yield return new Weighing(run.Waste * run.CarbonShare, run.Waste * lower, run.Facts.Path)
        {
            StakeOfExcess = (stakes, _) => stakes.IfCorrected(new Correction(run.FossilShare, 1)),
        };
    }
}
