namespace Cdm.Calculation.Monitoring;

/// <summary>All the readings of one channel, in order and with no overlaps.</summary>
internal sealed class Log
{
    // A short log is asked for the same months over and over, so it is worked out once. A long one stays in the dossier.
    private const int LongestKept = 1_000;

    private readonly List<Stretch> _stretches;
    private readonly int[] _firsts;
    private readonly Reading[]? _kept;
    private readonly double _earlierHighest;
    private (double Mean, double? LowestDetected)? _summary;
    private double? _highest;
    private int _current;

    /// <param name="earlierHighest">The highest reading of the periods that were approved earlier.</param>
    public Log(Channel channel, List<Stretch> stretches, double earlierHighest)
    {
        (Channel, Name, _stretches, _earlierHighest) = (channel, channel.Name, stretches, earlierHighest);
        _firsts = new int[stretches.Count + 1];
        var logged = 0;
        for (var s = 0; s < stretches.Count; s++)
        {
            _firsts[s + 1] = _firsts[s] + stretches[s].Count;
            logged += stretches[s] is { Clock.IsStamped: true, Dwell.TotalHours: <= 1 } ? stretches[s].Count : 0;
        }

        Count = _firsts[^1];
        IsUnbroken = channel.Parameter.Frequency == Frequency.Continuous && logged > Count - logged + 1;
        _kept = Count <= LongestKept ? [.. All] : null;
        Time = new(this[0].Time.Start, this[Count - 1].Time.End);
    }

    public Channel Channel { get; }

    public string Name { get; }

    public bool IsAmount => Channel.Parameter.Aggregation == Aggregation.Amount;

    public Interval Time { get; }

    public int Count { get; }

    public Slice All => new(this, 0, Count);

    /// <summary>An instrument's own record, in which a missing hour is a gap, as it is not between samples.</summary>
    public bool IsUnbroken { get; }

    /// <summary>Its volumes were written in Nm3.</summary>
    public bool IsNormalVolume => UnitNames.IsNormalVolume(_stretches[0].Series.Unit);

    /// <summary>The mean level, or the mean amount a day.</summary>
    public double Mean => Summary.Mean;

    /// <summary>The highest level, or the highest amount a day, at any time.</summary>
    public double Highest => _highest ??=
        Math.Max(_earlierHighest, (_kept ?? _stretches.SelectMany(stretch => stretch.Peaks())).Max(IntensityOf));

    /// <summary>The lowest value that the laboratory could measure, which bounds a sample that gave "ND".</summary>
    public double? LowestDetected => Summary.LowestDetected;

    /// <summary>The readings that stand for more than a month.</summary>
    public List<Reading> LongReadings => field ??=
        [.. Enumerable.Range(0, _stretches.Count).Where(s => this[_firsts[s]].Time.Days > 31)
            .SelectMany(s => new Slice(this, _firsts[s], _stretches[s].Count))];

    private (double Mean, double? LowestDetected) Summary => _summary ??= Summarise();

    public Reading this[int place]
    {
        get
        {
            if (_kept is not null)
            {
                return _kept[place];
            }

            // Readings are mostly asked for in order, so the last stretch is mostly the right one.
            if (place < _firsts[_current] || place >= _firsts[_current + 1])
            {
                var found = Array.BinarySearch(_firsts, place);
                _current = found >= 0 ? found : ~found - 1;
            }

            var stretch = _stretches[_current];
            return stretch[stretch.First + place - _firsts[_current]];
        }
    }

    /// <summary>The readings that overlap an interval.</summary>
    public Slice In(Interval interval)
    {
        var (first, high) = (0, Count);
        while (first < high)
        {
            var middle = (first + high) / 2;
            (first, high) = TimeAt(middle).End > interval.Start ? (first, middle) : (middle + 1, high);
        }

        var end = first;
        for (high = Count; end < high;)
        {
            var middle = (end + high) / 2;
            (end, high) = TimeAt(middle).Start >= interval.End ? (end, middle) : (middle + 1, high);
        }

        return new(this, first, end - first);
    }

    /// <summary>The block that starts at a place and lies wholly within an interval. It may be empty.</summary>
    public Block BlockAt(int place, Interval within) =>
        this[place] is var reading && within.Contains(reading.Time) ? reading.Stretch.BlockFrom(reading, within.End) : default;

    /// <summary>The readings that overlap an interval, with each block as one: an amount's sum, or a level's mean.</summary>
    public IEnumerable<(int Place, Reading Reading, int Count)> Lumps(Interval interval)
    {
        var readings = In(interval);
        for (var place = readings.First; place < readings.First + readings.Count;)
        {
            var (reading, count) = Lump(place, interval);
            yield return (place, reading, count);
            place += count;
        }
    }

    /// <summary>The times within an interval at which a level, or an amount a day, passes a test.</summary>
    public List<Interval> When(Interval interval, Func<double, bool> holds)
    {
        List<Interval> times = [];
        var readings = In(interval);
        for (var place = readings.First; place < readings.First + readings.Count;)
        {
            var reading = this[place];
            var block = BlockAt(place, interval);
            var (count, days) = (Math.Max(1, block.Count), reading.Time.Days);
            for (int i = 0, from = 0; i <= count; i++)
            {
                if (i == count || !holds(block.Count == 0 ? IntensityOf(reading) : IsAmount ? block[i] / days : block.Exactly(i)))
                {
                    if (i > from)
                    {
                        times.Add(new(After(reading, from), After(reading, i)));
                    }

                    from = i + 1;
                }
            }

            place += count;
        }

        return times;
    }

    public bool Has(Interval interval) => In(interval).Count > 0;

    /// <summary>A level as it is, and an amount by the day, so that readings of different lengths compare.</summary>
    public double IntensityOf(Reading reading) => IsAmount ? reading.Value / reading.Time.Days : reading.Value;

    private static DateTime After(Reading first, int count) => first.Time.Start.AddTicks(first.Time.Length.Ticks * count);

    private (Reading, int Count) Lump(int place, Interval within)
    {
        var reading = this[place];
        var block = BlockAt(place, within);
        if (block.Count < 2)
        {
            return (reading, 1);
        }

        var time = reading.Time with { End = After(reading, block.Count) };
        return (reading with { Time = time, Value = block.Sum() / (IsAmount ? 1 : block.Count) }, block.Count);
    }

    private Interval TimeAt(int place) => _kept is null ? this[place].Time : _kept[place].Time;

    private (double, double?) Summarise()
    {
        var (total, weight, lowest) = (0.0, 0.0, double.MaxValue);
        foreach (var reading in All)
        {
            total += reading.Value;
            weight += IsAmount ? reading.Time.Days : 1;
            lowest = reading.Value > 0 ? Math.Min(lowest, reading.Value) : lowest;
        }

        return (total / weight, lowest < double.MaxValue ? lowest : null);
    }
}
