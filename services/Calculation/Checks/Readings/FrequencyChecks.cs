namespace Cdm.Calculation.Checks;

/// <summary>
/// An amount may be given as a total for any length of time. A level needs a value of its own as often as its text says,
/// unless the plant is idle, or the equations take the time without one as a gap.
/// </summary>
internal sealed class ReadingsAreFrequentEnough() : LogCheck(
    "READINGS_TOO_SPARSE", Consequence.Withheld, "frequency",
    "When monitored, a sample speaks for no longer than the text's frequency")
{
    // A few days' grace lets a meter be read on the nearest working day.
    private static readonly Pace Monthly = new("month", Interval.Month, LogStatistics.LongestMonthInDays);
    private static readonly Pace Quarterly = new("quarter", Interval.Quarter, LongestDays: 95);
    private const int LongestYear = 370;

    protected override Remark? Examine(Account account, Log log)
    {
        if (account.Sheet.Data.IsEstimate)
        {
            return null;
        }

        return log.Channel.Parameter.Frequency switch
        {
            <= Frequency.Monthly => Examine(account, log, Monthly, account.Months),
            Frequency.Quarterly => Examine(account, log, Quarterly, account.Quarters),
            _ when !log.IsAmount && log.LongReadings.Exists(IsLongerThanAYear) =>
                Say($"{log.Name} should have a reading of its own for each year, and has one for several.")
                    .Remedied($"Give each sample or count a row of its own.").Staking(stakes => stakes.UnknownIfResting(log.Name)),
            _ => null,
        };

        bool IsLongerThanAYear(Reading reading) => reading.Time.Days > LongestYear && reading.Time.Overlaps(account.Period);
    }

    private static Remark? Examine(Account account, Log log, Pace pace, List<Interval> steps)
    {
        if (steps.TrueForAll(step => HasOwnReading(log, step, pace)))
        {
            return null;
        }

        var data = account.Sheet.Data;
        var running = steps.FindAll(step => !data.Logbook.IsIdle(step));
        var lacking = running.FindAll(step => !HasOwnReading(log, step, pace));
        if (lacking.Count == 0)
        {
            return null;
        }

        var remark = Say(
            $"{log.Name} should have a reading of its own for each {Phrases.Words(pace.Name)}, and has one for {running.Count - lacking.Count} of {running.Count}.");
        var borrowed = log.IsAmount ? [] : lacking.FindAll(step => log.Has(step) || data.IsSpannedByOneMean(log, step));
        if (borrowed.Count == 0)
        {
            return remark.Only(Consequence.Warning);
        }

        // An instrument's mean for a long time does cover that time. Nothing in the file tells it from one sample.
        var mayBeMean = log.Channel.Parameter.Frequency < Frequency.Monthly && borrowed.TrueForAll(log.Has);
        var isMostlyOnRecord = borrowed.Count * 2 <= running.Count;
        return remark.Remedied($"Give each sample or count a row of its own.")
            .Only(mayBeMean || isMostlyOnRecord ? Consequence.Reservation : Consequence.Withheld)
            .Staking(stakes => stakes.UnknownIfResting(log.Name));
    }

    // Only the first and the last reading of a step can reach beyond it.
    private static bool HasOwnReading(Log log, Interval step, Pace pace)
    {
        var readings = log.In(step);
        if (readings.Count == 0 && !log.IsAmount)
        {
            // A period can start or end within a step, whose sample was taken on its other days.
            readings = log.In(pace.StepOf(step.Start));
        }

        return readings.Count > 2
            || (readings.Count > 0 && Math.Min(readings[0].Time.Days, readings[^1].Time.Days) <= pace.LongestDays);
    }

    private sealed record Pace(string Name, Func<DateTime, Interval> StepOf, int LongestDays);
}

/// <summary>
/// No reading can be below the least possible, so a gap that is filled low is always bounded. One that is filled with the
/// highest on record is bounded only if the record is at least as long as the gap.
/// </summary>
internal sealed class RecordBoundsTheGaps() : LogCheck(
    "GAP_NOT_BOUNDED", Consequence.Withheld, "missing data",
    "When monitored, a gap is filled from the record only if the record is at least as long")
{
    protected override Remark? Examine(Account account, Log log)
    {
        var data = account.Sheet.Data;
        if (data.IsEstimate || data.Doubts.All.Count == 0)
        {
            return null;
        }

        var gaps = data.Doubts.All.Where(doubt => doubt.Key.Kind == DoubtKind.Gap && doubt.Key.Name == log.Name).ToList();
        var costly = gaps.FindAll(gap => account.Stakes.IfCorrected(new Correction(gap.Term, Beyond(gap))) > Stakes.Negligible);
        var unread = DaysOf(costly);
        var read = Math.Max(0, account.Period.Days - DaysOf(gaps)) + (log.HasApprovedRecord ? account.ApprovedDays : 0);
        if (costly.Count == 0 || (unread <= read && log.Highest > log.Channel.Parameter.Min))
        {
            return null;
        }

        if (account.Sheet.Project.MonitoringPlan?.Capacities.GetValueOrDefault(log.Name) is { Value: > 0 })
        {
            return Say($"{log.Name} has no readings for {unread:#,0.#} days. Only the capacity that the project states bounds them.")
                .Only(Consequence.Reservation);
        }

        return Say($"{log.Name} has no readings for {unread:#,0.#} days. The record of the other {read:#,0.#} does not show how high they can have been.")
            .Remedied($"Give the missing readings, or state the most that the plant can run at, under monitoring_plan.capacities.");
    }

    private static double Beyond(Doubt gap) => gap.High + Math.Max(Math.Abs(gap.High), 1);

    // Equations can ask for the same days in several ways, as by the month and by the quarter.
    private static double DaysOf(List<Doubt> gaps) =>
        gaps.Where(gap => !gaps.Exists(other => other.Key.Time != gap.Key.Time && other.Key.Time.Contains(gap.Key.Time)))
            .GroupBy(gap => gap.Key.Time)
            .Sum(same => Math.Min(same.Key.Days, same.Sum(gap => gap.Extent.TotalDays)));
}
