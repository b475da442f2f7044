namespace Cdm.Calculation.Monitoring;

/// <summary>A set of moments, such as the minutes when a flare was within its limits.</summary>
internal sealed class Times
{
    private readonly List<Interval> _intervals = [];
    private readonly List<long> _starts = [], _ticksBefore = [0];

    /// <param name="description">Completes "while …" in the trace: "the flare was lit".</param>
    /// <param name="intervals">In the order of their starts. They may touch or overlap.</param>
    public Times(string description, IEnumerable<Interval> intervals)
    {
        Description = description;
        foreach (var interval in intervals.Where(interval => !interval.IsEmpty))
        {
            if (_intervals.Count == 0 || interval.Start > _intervals[^1].End)
            {
                _intervals.Add(interval);
            }
            else if (interval.End > _intervals[^1].End)
            {
                _intervals[^1] = _intervals[^1] with { End = interval.End };
            }
        }

        foreach (var interval in _intervals)
        {
            _starts.Add(interval.Start.Ticks);
            _ticksBefore.Add(_ticksBefore[^1] + interval.Length.Ticks);
        }
    }

    public string Description { get; }

    public IReadOnlyList<Interval> Intervals => _intervals;

    public bool IsEmpty => _intervals.Count == 0;

    /// <summary>How much of an interval lies in these times.</summary>
    public TimeSpan Covers(Interval interval) => TimeSpan.FromTicks(TicksBefore(interval.End) - TicksBefore(interval.Start));

    /// <summary>The parts of these times that lie in an interval.</summary>
    public IEnumerable<Interval> Within(Interval whole)
    {
        var found = _starts.BinarySearch(whole.Start.Ticks);
        for (var i = found >= 0 ? found : Math.Max(0, ~found - 1); i < _intervals.Count && _intervals[i].Start < whole.End; i++)
        {
            if (_intervals[i].Within(whole) is { IsEmpty: false } part)
            {
                yield return part;
            }
        }
    }

    /// <summary>The rest of an interval.</summary>
    public Times Outside(Interval whole, string description) => new(
        description,
        _intervals.Select(interval => interval.End).Prepend(whole.Start).Zip(
            _intervals.Select(interval => interval.Start).Append(whole.End),
            (start, end) => new Interval(start, end).Within(whole)));

    /// <summary>The moments that are in both.</summary>
    public Times And(Times other, string description)
    {
        List<Interval> both = [];
        for (int i = 0, j = 0; i < _intervals.Count && j < other._intervals.Count;)
        {
            var mine = _intervals[i];
            var theirs = other._intervals[j];
            both.Add(mine.Within(theirs));
            if (mine.End < theirs.End)
            {
                i++;
            }
            else
            {
                j++;
            }
        }

        return new(description, both);
    }

    private long TicksBefore(DateTime moment)
    {
        var found = _starts.BinarySearch(moment.Ticks);
        var last = found >= 0 ? found : ~found - 1;
        return last < 0 ? 0 : Math.Min(_ticksBefore[last + 1], _ticksBefore[last] + moment.Ticks - _starts[last]);
    }
}
