namespace Cdm.Intake.Cells;

/// <summary>
/// Reads the dates of one table, and learns from them whether the day or the month comes first.
/// A log repeats each date for hours on end, so each text is parsed once.
/// </summary>
/// <param name="latestYear">A year of two digits that would come after this one is Buddhist.</param>
internal sealed class DateColumn(DateOrder stated, int latestYear)
{
    private const int MostRemembered = 100_000;

    private static readonly DateOrder[] AllOrders = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private readonly List<DateOrder> _orders = stated == DateOrder.Unspecified ? [.. AllOrders] : [stated];
    private readonly Dictionary<string, When> _known = [];
    private readonly List<Witness> _doubtful = [];
    private (string Text, When When)? _last;
    private Witness? _decisive;

    /// <summary>Some dates were read in an order that a later one ruled out, so the table must be read again.</summary>
    public bool IsReconsidered { get; set; }

    /// <summary>Some date was written in a way that depends on the order.</summary>
    public bool HasOrderedText => _decisive is not null || _doubtful.Count > 0;

    /// <summary>The first date whose year of two digits was taken as Buddhist, and what it was read as.</summary>
    public (Witness Cell, Interval Days)? FirstBuddhist { get; private set; }

    /// <summary>The first date that can still be read in two ways, with both.</summary>
    public (Witness Cell, List<Interval> Readings)? Doubt =>
        _doubtful.Select(cell => (Cell: cell, Readings: ReadingsOf(cell.Text))).FirstOrDefault(doubt => doubt.Readings.Count > 1)
            is { Cell: not null } found ? found : null;

    /// <summary>Null if the text is no date in the table's order.</summary>
    public When? Read(ReadOnlySpan<char> text, in Spot spot)
    {
        if (_last is var (lastText, lastWhen) && text.SequenceEqual(lastText))
        {
            return lastWhen;
        }

        _last = _known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var key, out var when)
            ? (key, when)
            : Learn(new Witness(spot, text.ToString()));
        return _last?.When;
    }

    /// <summary>Why a text that is a date in some order is none in this table's. Null if the order is not the cause.</summary>
    public Phrase? Conflict(string text)
    {
        if (ReadingsOf(text).Count > 0 || Array.TrueForAll(AllOrders, order => Dates.Read(text, order, latestYear) is null))
        {
            return null;
        }

        return _decisive is var (spot, written)
            ? Phrases.Of($"Its day and month are not in the order of cell {spot}, \"{written}\". Write all dates in one order.")
            : Phrases.Of($"Its day and month are not in the order that reading_options.date_order states.");
    }

    private static bool StartsWithYear(string text) =>
        text.Length is >= 3 and <= 10 && !text.AsSpan(0, 3).ContainsAnyExceptInRange('0', '9');

    private (string, When)? Learn(Witness cell)
    {
        var readings = StartsWithYear(cell.Text)
            ? [Dates.Read(cell.Text, _orders[0], latestYear)]
            : _orders.ConvertAll(order => Dates.Read(cell.Text, order, latestYear));
        if (readings.Find(reading => reading is not null) is not { } days)
        {
            return null;
        }

        if (readings.Contains(null))
        {
            if (readings[0] is null && _doubtful.Count > 0)
            {
                IsReconsidered = true;
                FirstBuddhist = null;
                _known.Clear();
            }

            _orders.RemoveAll(order => Dates.Read(cell.Text, order, latestYear) is null);
            _decisive = cell;
        }

        if (readings.Exists(reading => reading is not null && reading != days) && _doubtful.Count < MostRemembered)
        {
            _doubtful.Add(cell);
        }

        if (FirstBuddhist is null && !StartsWithYear(cell.Text) && !_orders.Exists(order => Dates.Read(cell.Text, order) == days))
        {
            FirstBuddhist = (cell, days);
        }

        if (_known.Count < MostRemembered)
        {
            _known[cell.Text] = When.Of(days);
        }

        return (cell.Text, When.Of(days));
    }

    private List<Interval> ReadingsOf(string text) =>
        [.. _orders.Select(order => Dates.Read(text, order, latestYear)).OfType<Interval>().Distinct()];
}
