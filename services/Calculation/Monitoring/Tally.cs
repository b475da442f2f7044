namespace Cdm.Calculation.Monitoring;

/// <summary>Adds up weighted readings as they stream past, and keeps note of their rows.</summary>
internal sealed class Tally(Log log)
{
    private readonly List<Rows> _rows = [];
    private Series? _series;
    private Rows? _current;

    public int Count { get; private set; }

    public double Weight { get; private set; }

    /// <summary>The sum, with every sample that was below detection taken as nothing.</summary>
    public double Low { get; private set; }

    /// <summary>The sum, with those samples at their limits. NaN if one has no limit, and the log shows none.</summary>
    public double High { get; private set; }

    public bool HasUndetected { get; private set; }

    public IReadOnlyList<Rows> Rows => _rows;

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
        var (series, row) = (reading.Stretch.Series, reading.Row);
        if (_current is null || !ReferenceEquals(series, _series))
        {
            _series = series;
            _current = _rows.Find(rows => ReferenceEquals(rows.Column, series.Column));
            if (_current is null)
            {
                _rows.Add(_current = new Rows { Column = series.Column, First = row, Last = row });
            }
        }

        (_current.First, _current.Last) = (Math.Min(_current.First, row), Math.Max(_current.Last, row));
        _current.Count++;
        Count++;
    }
}
