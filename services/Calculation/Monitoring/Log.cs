namespace Cdm.Calculation.Monitoring;

/// <summary>All the readings of one channel, in order and with no overlaps.</summary>
/// <param name="earlierHighest">The highest reading of the periods that were approved earlier.</param>
internal sealed class Log(Channel channel, List<Stretch> stretches, double earlierHighest)
{
    private readonly DateTime[] _ends = [.. stretches.Select(stretch => stretch.Time.End)];
    private (double Mean, double? LowestDetected)? _summary;
    private double? _highest;

    public Channel Channel => channel;

    public bool IsAmount => channel.Parameter.Aggregation == Aggregation.Amount;

    public Interval Time { get; } = new(stretches[0].Time.Start, stretches[^1].Time.End);

    public int Count { get; } = stretches.Sum(stretch => stretch.Count);

    /// <summary>An instrument's own record, in which a missing hour is a gap, as it is not between samples.</summary>
    public bool IsUnbroken { get; } = channel.Parameter.Frequency == Frequency.Continuous
        && stretches.Sum(stretch => stretch.Clock.IsStamped && stretch.Dwell.TotalHours <= 1 ? stretch.Count : -stretch.Count) > 1;

    /// <summary>Its volumes were written in Nm3.</summary>
    public bool IsNormalVolume => UnitNames.IsNormalVolume(stretches[0].Series.Unit);

    /// <summary>The mean level, or the mean amount a day.</summary>
    public double Mean => Summary.Mean;

    /// <summary>The highest level, or the highest amount a day, at any time.</summary>
    public double Highest => _highest ??= Math.Max(earlierHighest, stretches.SelectMany(stretch => stretch.Peaks()).Max(IntensityOf));

    /// <summary>The lowest value that the laboratory could measure, which bounds a sample that gave "ND".</summary>
    public double? LowestDetected => Summary.LowestDetected;

    private (double Mean, double? LowestDetected) Summary => _summary ??= Summarise();

    /// <summary>The readings that overlap an interval.</summary>
    public IEnumerable<Reading> In(Interval interval)
    {
        var found = Array.BinarySearch(_ends, interval.Start);
        for (var s = found >= 0 ? found + 1 : ~found; s < stretches.Count; s++)
        {
            var stretch = stretches[s];
            for (var i = stretch.IndexAt(interval.Start); i < stretch.First + stretch.Count; i++)
            {
                var reading = stretch[i];
                if (reading.Time.Start >= interval.End)
                {
                    yield break;
                }

                yield return reading;
            }
        }
    }

    public bool Has(Interval interval) => In(interval).Any();

    /// <summary>The readings that stand for more than a month.</summary>
    public IEnumerable<Reading> LongIn(Interval interval) =>
        stretches.Where(stretch => stretch[stretch.First].Time.Days > 31).SelectMany(stretch => stretch.Singles())
            .Select(single => single[single.First]).Where(reading => reading.Time.Overlaps(interval));

    /// <summary>A level as it is, and an amount by the day, so that readings of different lengths compare.</summary>
    public double IntensityOf(Reading reading) => IsAmount ? reading.Value / reading.Time.Days : reading.Value;

    private (double, double?) Summarise()
    {
        var (total, weight, lowest) = (0.0, 0.0, double.MaxValue);
        foreach (var reading in In(Time))
        {
            total += reading.Value;
            weight += IsAmount ? reading.Time.Days : 1;
            lowest = reading.Value > 0 ? Math.Min(lowest, reading.Value) : lowest;
        }

        return (total / weight, lowest < double.MaxValue ? lowest : null);
    }
}
