namespace Cdm.Calculation.Monitoring;

/// <summary>All the readings of one channel, in order and with no overlaps.</summary>
internal sealed partial class Log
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
    private int _lastFound;

    /// <param name="number">Its place in the logbook.</param>
    /// <param name="earlierHighest">The highest reading of the periods that were approved earlier.</param>
    public Log(int number, Channel channel, List<Stretch> stretches, double earlierHighest)
    {
        Number = number;
        Channel = channel;
        Name = channel.Name;
        IsAmount = channel.Parameter.Aggregation == Aggregation.Amount;
        _stretches = stretches;
        _earlierHighest = earlierHighest;
        _firsts = new int[stretches.Count + 1];
        var logged = 0;
        for (var s = 0; s < stretches.Count; s++)
        {
            _firsts[s + 1] = _firsts[s] + stretches[s].Count;
            logged += stretches[s] is { Clock.IsStamped: true, Dwell.TotalHours: <= 1 } ? stretches[s].Count : 0;
        }

        Count = _firsts[^1];
        IsUnbroken = channel.Parameter.Frequency == Frequency.Continuous && logged > Count - logged + 1;
        _kept = IsShort ? WorkOutAll() : null;
        Time = new(this[0].Time.Start, this[Count - 1].Time.End);
    }

    /// <summary>Its place in the logbook.</summary>
    public int Number { get; }

    public Channel Channel { get; }

    public string Name { get; }

    public bool IsAmount { get; }

    /// <summary>It has few enough readings for a table with an entry for each.</summary>
    public bool IsShort => Count <= LongestKept;

    public Interval Time { get; }

    public int Count { get; }

    public Slice All => new(this, 0, Count);

    /// <summary>An instrument's own record, in which a missing hour is a gap, as it is not between samples.</summary>
    public bool IsUnbroken { get; }

    /// <summary>Its volumes were written in Nm3.</summary>
    public bool IsNormalVolume => UnitNames.IsNormalVolume(_stretches[0].Series.Unit);

    public IReadOnlyList<Stretch> Stretches => _stretches;

    /// <summary>What the project says of whether it is a meter's running total, if it says the same of all its columns.</summary>
    public Accumulation Accumulation => _stretches.TrueForAll(one => one.Series.Accumulation != Accumulation.Unspecified)
        ? _stretches.Min(one => one.Series.Accumulation)
        : Accumulation.Unspecified;

    /// <summary>An approved period had readings of it too.</summary>
    public bool HasApprovedRecord => _earlierHighest > double.MinValue;

    /// <summary>The mean level, or the mean amount a day.</summary>
    public double Mean => Summary.Mean;

    /// <summary>The highest level, or the highest amount a day, at any time.</summary>
    public double Highest => _highest ??= FindHighest();

    /// <summary>The lowest value that the laboratory could measure, which bounds a sample that gave "ND".</summary>
    public double? LowestDetected => Summary.LowestDetected;

    /// <summary>The readings that stand for more than a month.</summary>
    public List<Reading> LongReadings => field ??= FindLongReadings();

    private (double Mean, double? LowestDetected) Summary => _summary ??= Summarise();

    public Reading this[int place] => _kept is null ? WorkOut(place) : _kept[place];

    /// <summary>The readings that overlap an interval.</summary>
    public Slice In(Interval interval)
    {
        var first = FirstEndingAfter(interval.Start);
        return new(this, first, FirstStartingFrom(interval.End, first) - first);
    }

    public bool Has(Interval interval)
    {
        var first = FirstEndingAfter(interval.Start);
        return first < Count && TimeAt(first).Start < interval.End;
    }

    /// <summary>A level as it is, and an amount by the day, so that readings of different lengths compare.</summary>
    public double IntensityOf(Reading reading) => IsAmount ? reading.Value / reading.Time.Days : reading.Value;

    private Interval TimeAt(int place) => _kept is null ? WorkOut(place).Time : _kept[place].Time;

    private Reading WorkOut(int place)
    {
        // Readings are mostly asked for in order, so the last stretch is mostly the right one.
        if (place < _firsts[_current] || place >= _firsts[_current + 1])
        {
            var found = Array.BinarySearch(_firsts, place);
            _current = found >= 0 ? found : ~found - 1;
        }

        var stretch = _stretches[_current];
        return stretch[stretch.First + place - _firsts[_current]];
    }

    private Reading[] WorkOutAll()
    {
        var readings = new Reading[Count];
        for (var place = 0; place < Count; place++)
        {
            readings[place] = WorkOut(place);
        }

        return readings;
    }

    private int FirstEndingAfter(DateTime moment)
    {
        if (moment <= Time.Start)
        {
            _lastFound = 0;
            return 0;
        }

        // Equations go month by month, so the answer is mostly the last one again, or the reading after it.
        for (var guess = _lastFound; guess < Count && guess <= _lastFound + 1; guess++)
        {
            if (TimeAt(guess).Contains(moment))
            {
                _lastFound = guess;
                return guess;
            }
        }

        var low = 0;
        var high = Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (TimeAt(middle).End > moment)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        _lastFound = low;
        return low;
    }

    private int FirstStartingFrom(DateTime moment, int low)
    {
        if (moment >= Time.End)
        {
            return Count;
        }

        // An interval mostly holds one reading.
        var high = low + 1 < Count && TimeAt(low + 1).Start >= moment ? low + 1 : Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (TimeAt(middle).Start >= moment)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }

    private double FindHighest()
    {
        var highest = _earlierHighest;
        foreach (var reading in _kept ?? [.. _stretches.SelectMany(stretch => stretch.Peaks())])
        {
            highest = Math.Max(highest, IntensityOf(reading));
        }

        return highest;
    }

    private List<Reading> FindLongReadings()
    {
        List<Reading> readings = [];
        for (var s = 0; s < _stretches.Count; s++)
        {
            if (TimeAt(_firsts[s]).Days > 31)
            {
                readings.AddRange(new Slice(this, _firsts[s], _stretches[s].Count));
            }
        }

        return readings;
    }

    private (double, double?) Summarise()
    {
        var total = 0.0;
        var weight = 0.0;
        var lowest = double.MaxValue;
        foreach (var reading in All)
        {
            total += reading.Value;
            weight += IsAmount ? reading.Time.Days : 1;
            lowest = reading.Value > 0 ? Math.Min(lowest, reading.Value) : lowest;
        }

        return (total / weight, lowest < double.MaxValue ? lowest : null);
    }
}
