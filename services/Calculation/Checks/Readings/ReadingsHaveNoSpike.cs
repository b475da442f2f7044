namespace Cdm.Calculation.Checks;

/// <summary>A few readings that lie far from the rest point to a slipped decimal point or another unit.</summary>
internal sealed class ReadingsHaveNoSpike() : LogCheck(
    "READING_IMPLAUSIBLE", Consequence.Reservation, "outliers",
    "No reading or month is far from its column's median, unless other columns account for it")
{
    /// <summary>No plant runs once at this many times its next highest pace, whatever its other columns say.</summary>
    public const double Towering = 2.2;

    // Such a slip is a factor of ten at least. Half of that still catches one in a noisy log.
    private const double Outlying = 5;

    // Within this factor of the median, no month can be twice another.
    private const double Steady = 1.4;

    // A plant with two paces, such as running and standing by, has many readings at each.
    private const double LargestShare = 0.2;

    // Of a long log's outliers, this many of the furthest are compared with the other columns.
    private const int MostCompared = 50;

    // A long log always has a few odd readings, and any plant has slack days. They are remarked on only if they earn this share.
    private const double Material = 0.005;

    protected override Remark? Examine(Account account, Log log)
    {
        if (!log.HasRatios || log.MedianIn(account.Period) is not { } median || IsSteady(account, log, median))
        {
            return null;
        }

        // A remark on which nothing rests must not hide a later one that has a stake.
        Remark?[] remarks = [OnSpikes(account, log, median), OnDips(account, log, median), OddMonths.RemarkOn(account, log)];
        var weighty = Array.Find(remarks, remark => remark?.Stake?.Invoke(account.Stakes) > Stakes.Negligible);
        return (weighty ?? remarks[0])?.Remedied($"Check its decimal point and its unit.");
    }

    // Most columns are, and one look at them spares the rest.
    private static bool IsSteady(Account account, Log log, double median) =>
        log.IsShort && log.When(account.Period, value => value > median * Steady || value < median / Steady).Count == 0;

    private static Remark? OnSpikes(Account account, Log log, double median)
    {
        var spikes = Outliers(log, account.Period, value => value > median * Outlying);
        if (spikes.Count == 0)
        {
            return null;
        }

        var others = new OtherColumns(account, log);
        var furthest = spikes.OrderByDescending(log.IntensityOf).Take(MostCompared);
        foreach (var spike in furthest.Where(IsUnexplained))
        {
            var remark = Say($"{log.Name} at {spike.Place} is {log.IntensityOf(spike) / median:N0} times its median. It is used as given.")
                .Staking(stakes => stakes.IfReadingsChanged(log, value => value > median * Outlying ? median : value));
            return log.IsShort ? remark : remark.UnlessSlight(Material).UnlessNothingRestsOnIt();
        }

        return null;

        bool IsUnexplained(Reading spike)
        {
            var value = log.IntensityOf(spike);
            if (others.MakeUpFor(spike.Time, value - median))
            {
                return false;
            }

            var isAlone = spikes.Count(other => log.IntensityOf(other) * Towering >= value) == 1
                && CountOf(log, log.When(account.Period, other => other * Towering >= value)) == 1;
            return isAlone || !(log.Channel.Parameter.IsIntermittent || others.MoveToo(spike.Time, value / median));
        }
    }

    private static Remark? OnDips(Account account, Log log, double median)
    {
        if (log.Channel.Parameter.IsIntermittent || Outliers(log, account.Period, IsLow) is not [_, ..] dips)
        {
            return null;
        }

        var others = new OtherColumns(account, log);
        var furthest = dips.OrderBy(log.IntensityOf).Take(MostCompared);
        foreach (var dip in furthest.Where(dip => !others.MoveToo(dip.Time, log.IntensityOf(dip) / median)))
        {
            return Say($"{log.Name} at {dip.Place} is only {log.IntensityOf(dip) / median:P0} of its median. It is used as given.")
                .Staking(stakes => stakes.IfReadingsChanged(log, value => IsLow(value) ? median : value))
                .UnlessSlight(Material)
                .UnlessNothingRestsOnIt();
        }

        return null;

        bool IsLow(double value) => value > 0 && value < median / Outlying;
    }

    private static List<Reading> Outliers(Log log, Interval period, Func<double, bool> isOutlying)
    {
        var times = log.When(period, isOutlying);
        var count = CountOf(log, times);
        var isFew = count > 0 && count <= Math.Max(1, log.In(period).Count * LargestShare);
        return isFew ? [.. times.SelectMany(time => log.In(time)).Where(reading => !reading.IsBelowDetection)] : [];
    }

    private static int CountOf(Log log, List<Interval> times) => times.Sum(time => log.In(time).Count);
}
