namespace Cdm.Calculation.Monitoring;

/// <summary>Adds up weighted readings as they stream past, and keeps note of their rows.</summary>
internal sealed class Tally(Log log)
{
    private RowRange[] _rows = [];
    private int _cited = -1;

    public int Count { get; private set; }

    public double Weight { get; private set; }

    /// <summary>The sum, with every sample that was below detection taken as nothing.</summary>
    public double Low { get; private set; }

    /// <summary>The sum, with those samples at their limits. NaN if one has no limit, and the log shows none.</summary>
    public double High { get; private set; }

    public bool HasUndetected { get; private set; }

    public RowRange[] Rows => _rows;

    public void Add(Reading reading, double weight)
    {
        Weight += weight;
        if (reading.IsBelowDetection)
        {
            HasUndetected = true;
            High += weight * (reading.Value > 0 ? reading.Value : log.LowestDetected ?? double.NaN);
        }
        else
        {
            Low += weight * reading.Value;
            High += weight * reading.Value;
        }
    }

    /// <summary>Adds a sum of readings that were all detected.</summary>
    public void Add(double sum, double weight)
    {
        Low += sum;
        High += sum;
        Weight += weight;
    }

    /// <summary>Notes that readings were used. Places come in order, and a repeated one counts once.</summary>
    public void Cite(int place, int count = 1)
    {
        if (place <= _cited)
        {
            count -= _cited + 1 - place;
            place = _cited + 1;
        }

        if (count <= 0)
        {
            return;
        }

        var reading = log[place];
        var from = reading.Row;
        var to = RunClock.RowOf(reading.Stretch.Run, reading.Index + count - 1);
        ref var rows = ref RowsOf(reading.Stretch.Series.Column, from);
        rows = new RowRange(
            rows.Column, Math.Min(rows.First, Math.Min(from, to)), Math.Max(rows.Last, Math.Max(from, to)), rows.Count + count);
        Count += count;
        _cited = place + count - 1;
    }

    private ref RowRange RowsOf(Column? column, int row)
    {
        foreach (ref var rows in _rows.AsSpan())
        {
            if (ReferenceEquals(rows.Column, column))
            {
                return ref rows;
            }
        }

        _rows = [.. _rows, new RowRange(column, row, row, 0)];
        return ref _rows[^1];
    }
}
