using Cdm.Intake.Cells;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Tables;

/// <summary>The values of one future <see cref="Series"/>, by their rows' indices in a timeline.</summary>
/// <param name="origin">The cell that names it: a header, or in a long table the first row that has it.</param>
internal sealed class Track(Heading heading, MonitoredParameter parameter, Timeline timeline, Spot origin)
{
    private const int VeryLong = 2_000_000;

    private readonly Chunks<double> _values = new(double.NaN);
    private readonly HashSet<int> _belowLimit = [];

    public Heading Heading => heading;

    public MonitoredParameter Parameter => parameter;

    public Timeline Timeline => timeline;

    public Spot Origin => origin;

    public int Count { get; private set; }

    public double Lowest { get; private set; } = double.MaxValue;

    public double Highest { get; private set; } = double.MinValue;

    /// <summary>Some cell gave its own unit, such as a percent sign.</summary>
    public bool HasUnitInCells { get; set; }

    /// <summary>What its dated rows stand for.</summary>
    public DateSpan Span { get; set; } = DateSpan.Day;

    /// <summary>NaN where the row has no reading.</summary>
    public double this[int index] => _values[index];

    /// <summary>The days of the readings that are dated by a day.</summary>
    public IEnumerable<DateTime> Days => Enumerable.Range(0, timeline.HasDays ? timeline.Count : 0)
        .Where(index => timeline[index].IsDay && !double.IsNaN(this[index])).Select(index => timeline[index].Start);

    public void Add(int index, double value)
    {
        _values[index] = value;
        (Lowest, Highest) = (value < Lowest ? value : Lowest, value > Highest ? value : Highest);
        Count++;
    }

    public void MarkBelowLimit(int index) => _belowLimit.Add(index);

    public bool IsBelowLimit(int index) => _belowLimit.Count > 0 && _belowLimit.Contains(index);

    public When WhenOf(int index) => Span == DateSpan.Day ? timeline[index] : Widened(timeline[index]);

    /// <summary>Lets go of the values, once they are in runs.</summary>
    public void Release()
    {
        _values.Clear();

        // Left to itself, the collector would hold every column of a very long log twice until all were copied.
        if (Count > VeryLong)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private When Widened(When when) =>
        when.IsDay ? When.Of(Span == DateSpan.Year ? Interval.Year(when.Start) : Interval.Month(when.Start)) : when;
}
