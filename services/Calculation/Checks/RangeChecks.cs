namespace Cdm.Calculation.Checks;

/// <summary>Holds a number to its ranges. One that is impossible withholds the credits that rest on it.</summary>
internal static class RangeRemarks
{
    public const string Code = "VALUE_OUT_OF_RANGE";

    public static readonly Clause Clause = new("Verification practice", "ranges");

    /// <summary>Null if the value is usual. Its stake is left to the caller.</summary>
    /// <param name="name">The fact's path or the column's name.</param>
    /// <param name="place">The name, with the row if there is one.</param>
    public static Remark? On(string name, Phrase place, double value, string unit, Ranges ranges)
    {
        if (ranges.Usual.Contains(value))
        {
            return null;
        }

        var stated = Written(value, unit);
        var source = Phrases.Words(ranges.Source);
        var remark = ranges.Possible.Contains(value)
            ? new Remark(Phrases.Of($"{place} is {stated}, which is unusual. The usual range is {Written(ranges.Usual, unit)}. Source: {source}"))
                .Only(Consequence.Reservation)
            : new Remark(Phrases.Of($"{place} is {stated}, which is impossible. The possible range is {Written(ranges.Possible, unit)}. Source: {source}"));
        return remark.About(name).Remedied($"Check its decimal point and its unit.");
    }

    /// <summary>A remark on an input of the equations, weighed by moving it to the nearest usual value.</summary>
    /// <param name="unit">The unit of the value and the ranges.</param>
    public static Remark? On(string name, double value, Unit unit, Ranges ranges) =>
        On(name, Phrases.Literal(name), value, unit.ToString(), ranges)?.Staking(stakes => StakeOf(ranges, move =>
            stakes.IfChanged(name, input => input.Unit?.From(unit.ToString())?.Apply(move(value)) ?? double.NaN)));

    /// <summary>
    /// What is lost at the nearest usual value. A threshold, or the lower of two results, can hide a loss that sets in
    /// further on, so if nothing is lost there, the far end of the usual range is tried.
    /// </summary>
    /// <param name="ifMoved">What is lost if each value is moved in some way.</param>
    public static double? StakeOf(Ranges ranges, Func<Func<double, double>, double?> ifMoved)
    {
        var stake = ifMoved(ranges.Usual.Nearest);
        return stake < Stakes.Negligible ? ifMoved(ranges.Usual.Farthest) : stake;
    }

    private static string Written(double value, string unit) =>
        FormattableString.Invariant($"{value:#,0.#########} {unit}").TrimEnd();

    private static FormattableString Written(Limits limits, string unit) =>
        $"{limits.Least:#,0.#########} to {Written(limits.Most, unit)}";
}

internal sealed class FactsAreInRange() : Check(
    RangeRemarks.Code, Consequence.Withheld, RangeRemarks.Clause, "Each stated quantity is possible, and usual")
{
    public override IEnumerable<Remark> Examine(Account account)
    {
        foreach (var fact in UnusualFacts.In(account.Sheet.Project))
        {
            if (RangeRemarks.On(fact.Path, fact.Value, fact.Measure.Unit, Ranges.Of(fact.Measure.Plausibility)) is not { } remark)
            {
                continue;
            }

            // An unusual fact that no equation reads has no tonnes of its own.
            // An impossible one may still have passed a condition.
            var isUnread = account.Sheet.Inputs.Find(fact.Path) is null;
            yield return isUnread && remark.Consequence == Consequence.Reservation ? remark.Only(Consequence.Warning) : remark;
        }
    }
}

/// <summary>Holds facts to narrower ranges than their fields have, where other facts say what they are about.</summary>
internal abstract class RangeCheck<T>(Clause clause, string title)
    : Check<T>(RangeRemarks.Code, Consequence.Withheld, clause, title)
    where T : class
{
    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var (fact, unit, ranges) in RangesOf(y, subject))
        {
            if (unit.ValueOf(fact.Value) is { } value && RangeRemarks.On(fact.Path, value, unit, ranges) is { } remark)
            {
                yield return remark;
            }
        }
    }

    /// <summary>A fact that is not stated is passed over.</summary>
    protected abstract IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, T subject);
}

internal sealed class ReadingsAreInRange() : Check(
    RangeRemarks.Code, Consequence.Withheld, RangeRemarks.Clause, "Each reading is possible, and usual")
{
    // Any long log has some unusual hours. They are a reservation only if they earn a material share of the reduction.
    private const double FewInALog = 0.02;
    private const double Material = 0.001;

    public override IEnumerable<Remark> Examine(Account account)
    {
        var logbook = account.Sheet.Data.Logbook;
        foreach (var log in logbook.Logs)
        {
            if (logbook.WasRead(log) && log.Channel.Parameter.Ranges is { } ranges
                && On(log, account.Period, ranges) is { } remark)
            {
                var isOnlyWhileIdle = log.When(account.Period, value => !ranges.Usual.Contains(value)).TrueForAll(logbook.IsIdle);
                yield return isOnlyWhileIdle ? remark.UnlessSlight(0) : remark;
            }
        }
    }

    /// <summary>A remark on the reading that lies furthest out, weighed by moving all such to the nearest usual value.</summary>
    public static Remark? On(Log log, Interval days, Ranges ranges)
    {
        var times = log.When(days, value => !ranges.Usual.Contains(value));
        if (times.Count == 0)
        {
            return null;
        }

        var outside = times.SelectMany(time => log.In(time)).Where(reading => !reading.IsBelowDetection).ToList();
        if (outside.Count == 0)
        {
            return null;
        }

        var share = (double)outside.Count / log.In(days).Count;
        var worst = outside.MaxBy(reading => (!ranges.Possible.Contains(log.IntensityOf(reading)), Distance(reading)));
        var unit = log.IsAmount ? ReadingTerms.RateOf(log) : log.Channel.Parameter.Unit;
        var remark = RangeRemarks.On(log.Name, Phrases.Of($"{log.Name} at {worst.Place}"), log.IntensityOf(worst), unit.ToString(), ranges)
            ?.Staking(stakes => share > 0.5
                ? RangeRemarks.StakeOf(ranges, move => stakes.IfReadingsChanged(log, move))
                : stakes.IfReadingsChanged(log, ranges.Usual.Nearest));
        if (share <= FewInALog && remark?.Consequence == Consequence.Reservation)
        {
            remark = remark.UnlessSlight(Material);
        }

        // An idle plant logs 0 for what it does not measure.
        return outside.TrueForAll(reading => reading.Value == 0) ? remark?.UnlessNothingRestsOnIt() : remark;

        double Distance(Reading reading) => Math.Abs(log.IntensityOf(reading) - ranges.Usual.Nearest(log.IntensityOf(reading)));
    }
}
