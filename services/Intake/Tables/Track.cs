using System.Globalization;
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

    public Heading Heading { get; set; } = heading;

    public MonitoredParameter Parameter => parameter;

    public Timeline Timeline => timeline;

    public Spot Origin => origin;

    public int Count { get; private set; }

    /// <summary>No value is lower. A value that was removed may still count here.</summary>
    public double Lowest { get; private set; } = double.MaxValue;

    public double Highest { get; private set; } = double.MinValue;

    /// <summary>Some cell gave its own unit, such as a percent sign.</summary>
    public bool HasUnitInCells { get; set; }

    /// <summary>What its dated rows stand for.</summary>
    public DateSpan Span { get; set; } = DateSpan.Day;

    /// <summary>Set if the project says that its values are a running total.</summary>
    public RunningTotal? Register { get; set; }

    public Accumulation Accumulation { get; set; }

    /// <summary>What a register's differences are still to be multiplied by.</summary>
    public double RegisterScale { get; set; } = 1;

    /// <summary>The indices of its readings, in order of time.</summary>
    public IEnumerable<int> Indices =>
        Enumerable.Range(0, timeline.Count).Select(timeline.IndexAt).Where(index => !double.IsNaN(this[index]));

    /// <summary>NaN where the row has no reading.</summary>
    public double this[int index] => _values[index];

    /// <summary>The days of the readings that are dated by a day.</summary>
    public IEnumerable<DateTime> Days => Enumerable.Range(0, timeline.HasDays ? timeline.Count : 0)
        .Where(index => timeline[index].IsDay && !double.IsNaN(this[index])).Select(index => timeline[index].Start);

    public void Add(int index, double value)
    {
        _values[index] = value;
        Lowest = value < Lowest ? value : Lowest;
        Highest = value > Highest ? value : Highest;
        Count++;
    }

    public void Remove(int index)
    {
        Count -= double.IsNaN(this[index]) ? 0 : 1;
        _values[index] = double.NaN;
    }

    public void Replace(int index, double value)
    {
        Remove(index);
        Add(index, value);
    }

    /// <summary>Changes every value. One that becomes NaN is no reading.</summary>
    public void Change(Func<double, double> change)
    {
        Lowest = double.MaxValue;
        Highest = double.MinValue;
        for (var index = 0; index < timeline.Count; index++)
        {
            var value = this[index];
            if (double.IsNaN(value))
            {
                continue;
            }

            Remove(index);
            if (change(value) is var changed && !double.IsNaN(changed))
            {
                Add(index, changed);
            }
        }
    }

    /// <summary>The cell of a reading.</summary>
    public Spot SpotOf(int index) => Heading.At(timeline.RowOf(index));

    /// <summary>A reading as a message shows it.</summary>
    public string TextOf(int index) => this[index].ToString(CultureInfo.InvariantCulture);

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
