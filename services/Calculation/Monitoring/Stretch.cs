using Google.Protobuf;

namespace Cdm.Calculation.Monitoring;

/// <summary>One value of a log, in its parameter's unit. An amount is the whole amount of its time.</summary>
internal readonly record struct Reading(Interval Time, double Value, Stretch Stretch, int Index)
{
    public int Row => RunClock.RowOf(Stretch.Run, Index);

    /// <summary>The value as the file has it.</summary>
    public double Written => Stretch.Run.Values[Index];

    public bool IsBelowDetection => Stretch.Run.BelowDetectionLimit;

    /// <summary>The share of its time that lies in an interval.</summary>
    public double ShareIn(Interval interval) => Time.Within(interval).Length / Time.Length;

    public InputProblem Problem(string message) => SeriesCheck.At(Stretch.Series, Row, Written, message);

    public string Place => Row > 0 ? $"{Stretch.Series.Column?.File} row {Row}" : Time.ToString();
}

/// <summary>
/// Some of the values of one run. It points into the dossier and copies nothing, so a year of minutes costs no more
/// memory here than it did on the way in.
/// </summary>
internal sealed record Stretch(Series Series, Run Run, RunClock Clock, ReadingScale Scale, int First, int Count)
{
    /// <summary>How long a time-stamped reading stands for.</summary>
    public TimeSpan Dwell { get; init; }

    /// <summary>The time of a single reading, where it differs from the run's own.</summary>
    public Interval? Cut { get; init; }

    public Interval Time => new(TimeOf(First).Start, TimeOf(First + Count - 1).End);

    /// <summary>Its values as the file has them.</summary>
    public ReadOnlySpan<double> Written => UnsafeCollectionOperations.AsSpan(Run.Values).Slice(First, Count);

    public Reading this[int index]
    {
        get
        {
            var time = TimeOf(index);
            return new(time, Scale.Apply(Run.Values[index], time), this, index);
        }
    }

    public IEnumerable<Stretch> Singles() =>
        Count == 1 ? [this] : Enumerable.Range(First, Count).Select(index => this with { First = index, Count = 1 });

    /// <summary>
    /// The readings that could be its highest by the day. Where all are of one length, that is the largest alone.
    /// </summary>
    public IEnumerable<Reading> Peaks()
    {
        if (Clock.Months > 0)
        {
            return Enumerable.Range(First, Count).Select(index => this[index]);
        }

        var peak = First;
        var values = UnsafeCollectionOperations.AsSpan(Run.Values);
        for (var i = First + 1; i < First + Count; i++)
        {
            peak = values[i] > values[peak] ? i : peak;
        }

        return [this[peak]];
    }

    /// <summary>A reading, with those after it that end by a moment. Only readings of a day or less form blocks.</summary>
    public Block BlockFrom(Reading first, DateTime end)
    {
        var (factor, shift) = Scale.Conversion;
        if (first.Time.Days > 1 || Cut is not null || Run.BelowDetectionLimit || Scale.MonthsOfRate is not null)
        {
            return default;
        }

        var count = Math.Min(First + Count - first.Index, (end - first.Time.Start).Ticks / first.Time.Length.Ticks);
        var written = UnsafeCollectionOperations.AsSpan(Run.Values).Slice(first.Index, (int)count);
        return new Block(written, Scale.IsRate ? factor * first.Time.Days : factor, shift);
    }

    private Interval TimeOf(int index)
    {
        var time = Cut ?? Clock[index];
        return time.IsEmpty ? time with { End = time.Start + Dwell } : time;
    }
}
