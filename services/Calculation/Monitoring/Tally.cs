namespace Cdm.Calculation.Monitoring;

/// <summary>Adds up weighted readings as they stream past, and keeps note of their rows.</summary>
internal sealed class Tally(Log log)
{
    private RowRange[] _rows = [];
    private int _current;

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

    /// <summary>Notes that a reading was used.</summary>
    public void Cite(Reading reading)
    {
        var (column, row) = (reading.Stretch.Series.Column, reading.Row);
        if (Count == 0 || !ReferenceEquals(column, _rows[_current].Column))
        {
            for (_current = 0; _current < _rows.Length && !ReferenceEquals(column, _rows[_current].Column);)
            {
                _current++;
            }

            _rows = _current < _rows.Length ? _rows : [.. _rows, new RowRange(column, row, row, 0)];
        }

        ref var rows = ref _rows[_current];
        rows = new RowRange(column, Math.Min(rows.First, row), Math.Max(rows.Last, row), rows.Count + 1);
        Count++;
    }
}
