namespace Cdm.Calculation.Checks;

/// <summary>A few readings that lie far from the rest point to a slipped decimal point or another unit.</summary>
internal sealed class ReadingsHaveNoSpike() : LogCheck(
    "READING_IMPLAUSIBLE", Consequence.Reservation, "outliers", "No reading is five times the column's median, or a fifth of it")
{
    // Such a slip is a factor of ten at least. Half of that still catches one in a noisy log.
    private const double Outlying = 5;

    // A plant with two paces, such as running and standing by, has many readings at each.
    private const double LargestShare = 0.2;

    // This many readings, evenly spread, give a long log's median.
    private const int MostForMedian = 2_000;

    // A long log always has a few odd readings, and any plant has slack days. They are remarked on only if they earn this share.
    private const double Material = 0.005;

    protected override Remark? Examine(Account account, Log log)
    {
        var readings = log.In(account.Period);
        if (readings.Count < 2 || log.Channel.Parameter.Unit.Offset > 0 || MedianAboveZero(log, readings) is not { } median)
        {
            return null;
        }

        if (Outliers(log, account.Period, value => value > median * Outlying) is [_, ..] spikes)
        {
            var peak = spikes.MaxBy(log.IntensityOf);
            var remark = Say($"{log.Name} at {peak.Place} is {log.IntensityOf(peak) / median:N0} times its median. It is used as given.");
            return Weighed(remark, log, value => value > median * Outlying ? median : value, isCommon: !log.IsShort);
        }

        if (Outliers(log, account.Period, value => value > 0 && value < median / Outlying) is [var dip, ..])
        {
            var remark = Say($"{log.Name} at {dip.Place} is only {log.IntensityOf(dip) / median:P0} of its median. It is used as given.");
            return Weighed(remark, log, value => value > 0 && value < median / Outlying ? median : value, isCommon: true);
        }

        return null;
    }

    private static Remark Weighed(Remark remark, Log log, Func<double, double> correct, bool isCommon)
    {
        remark = remark.Remedied($"Check its decimal point and its unit.");
        if (!isCommon)
        {
            return remark.Staking(stakes => stakes.IfReadingsChanged(log, correct));
        }

        return remark.UnlessNothingRestsOnIt().Staking(stakes =>
        {
            var stake = stakes.IfReadingsChanged(log, correct);
            return stake > stakes.Everything * Material ? stake : 0;
        });
    }

    private static List<Reading> Outliers(Log log, Interval period, Func<double, bool> isOutlying)
    {
        var times = log.When(period, isOutlying);
        var count = times.Sum(time => log.In(time).Count);
        var isFew = count > 0 && count <= Math.Max(1, log.In(period).Count * LargestShare);
        return isFew ? [.. times.SelectMany(time => log.In(time)).Where(reading => !reading.IsBelowDetection)] : [];
    }

    // Of two middle values the lower, so that one spike among two readings stands out.
    private static double? MedianAboveZero(Log log, Slice readings)
    {
        var stride = readings.Count / MostForMedian + 1;
        List<double> values = new(readings.Count / stride + 1);
        for (var i = 0; i < readings.Count; i += stride)
        {
            if (log.IntensityOf(readings[i]) is > 0 and var value)
            {
                values.Add(value);
            }
        }

        values.Sort();
        return values.Count < 2 ? null : values[(values.Count - 1) / 2];
    }
}
