namespace Cdm.Intake.Tables;

/// <summary>The readings of one track that no cell calls a total, to which those that are called so are compared.</summary>
internal sealed class OrdinaryRows
{
    // A total may be of numbers that were rounded afterwards.
    private const double Tolerance = 0.005;

    // A reading that is this many times the highest of the others may be several of them together.
    private const double Outsize = 2;

    private readonly Track _track;
    private readonly HashSet<Interval> _months = [];
    private readonly Dictionary<int, int> _places = [];

    // What the ordinary rows come to at the top, at each labelled row, and at the bottom.
    private readonly List<Tally> _tallies = [default];
    private readonly Tally _labelled;
    private readonly double _highestPerDay;

    public OrdinaryRows(Track track, Dictionary<int, TotalLabel> labels)
    {
        _track = track;
        Tally tally = default;
        foreach (var index in track.Indices.Order())
        {
            if (labels.ContainsKey(index))
            {
                _places[index] = _tallies.Count;
                _tallies.Add(tally);
                _labelled = _labelled.Plus(track[index]);
            }
            else
            {
                tally = tally.Plus(track[index]);
                _months.Add(Interval.Month(track.Timeline[index].Start));
                _highestPerDay = Math.Max(_highestPerDay, PerDay(index));
            }
        }

        _tallies.Add(tally);
    }

    public bool Has(int index) => _places.ContainsKey(index);

    /// <summary>Whether the row's amount is the sum of the rows next above it, of those next below it, or of all.</summary>
    public bool AddUpTo(int index, bool isBare)
    {
        var place = _places[index];
        var here = _tallies[place];
        var amount = _track[index];
        Tally[] parts =
        [
            here.Less(_tallies[place - 1]),
            _tallies[place + 1].Less(here),
            here,
            _tallies[^1],
            _labelled.Less(default(Tally).Plus(amount)),
        ];

        // A remark that only mentions a total needs the sum to be exact.
        var tolerance = amount * (isBare ? Tolerance : 1e-9);
        return _track.Heading.IsAmount && Array.Exists(parts, part => part.Count > 1 && Math.Abs(part.Sum - amount) <= tolerance);
    }

    public bool AreDwarfedBy(int index) =>
        _track.Heading.IsAmount && _highestPerDay > 0 && PerDay(index) >= _highestPerDay * Outsize;

    /// <summary>False for the total of a month that has no other readings, which is then that month's reading.</summary>
    public bool ShareMonthWith(int index)
    {
        var when = _track.Timeline[index];
        return when.IsStamp ? _months.Contains(Interval.Month(when.Start)) : _months.Any(when.Interval.Overlaps);
    }

    private double PerDay(int index) =>
        _track[index] / (_track.Timeline[index] is { IsStamp: false } days ? days.Interval.Days : 1);

    /// <param name="Count">How many of the numbers are not zero.</param>
    private readonly record struct Tally(double Sum, int Count)
    {
        public Tally Plus(double number) => new(Sum + number, Count + (number == 0 ? 0 : 1));

        public Tally Less(Tally other) => new(Sum - other.Sum, Count - other.Count);
    }
}
