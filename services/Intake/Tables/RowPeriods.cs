using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;
using Cdm.Intake.Layouts;

namespace Cdm.Intake.Tables;

/// <summary>Gives each row its period, from one cell or from several.</summary>
internal sealed class RowPeriods(Header header, PeriodReader periods, TableContext context)
{
    private readonly CellGrid _grid = header.Layout.Grid;
    private readonly Heading[] _columns = header.Time.All;
    private readonly bool _hasEnds = header.Time.HasEnds;
    private readonly bool _isOneCell = header.Time is { Days.Length: 1, All.Length: 1 };
    private readonly PeriodText _text = new(header.Layout.Grid, header.Time);
    private readonly PartialPeriods _partial = new(header, periods, context);
    private readonly bool _lacksYears = HoldsDaysOfNamedMonths(header);
    private When? _previous;

    /// <summary>Null if the present row has no period that can be read.</summary>
    public When? Read(out bool isSerial)
    {
        isSerial = false;
        if (_hasEnds)
        {
            return ReadEnds();
        }

        if (!_isOneCell)
        {
            return ReadJoined(out isSerial);
        }

        var only = _columns[0];
        var when = (_lacksYears ? null : Read(only, out isSerial))
            ?? DottedMonths.Read(_grid[only.Column].ToString(), _previous, header.Layout.SampleOf(only.Column));
        _previous = when ?? _previous;
        if (header.MonthOfYears is { } month)
        {
            return when is { IsStamp: false, Interval: var year } && year == Interval.Year(year.Start)
                ? When.Of(Interval.Month(year.Start.AddMonths(month - 1)))
                : null;
        }

        if (when is { IsStamp: false, IsDay: false })
        {
            _partial.SeeTitle(_grid[only.Column].ToString());
            _partial.StartNewTable();
        }

        return when ?? _partial.Complete(_grid[only.Column].ToString(), only.At(_grid.Row));
    }

    /// <inheritdoc cref="PartialPeriods.SeeTitle"/>
    public void SeeTitle(GridRow row) => _partial.SeeTitle(Frame.TitleOf(row));

    /// <inheritdoc cref="PartialPeriods.StartNewTable"/>
    public void StartNewTable() => _partial.StartNewTable();

    /// <summary>Says why the present row has no period.</summary>
    public void Refuse()
    {
        if (!_hasEnds)
        {
            var text = string.Join(' ', _columns.Select(column => _grid[column.Column].ToString())).Trim();
            context.Remarks.Refuse(_columns[0].At(_grid.Row), text, _partial.Fault ?? periods.Expected(text));
            return;
        }

        var faulty = Array.Find(_columns, column => DaysAt(column) is null);
        var shown = faulty ?? _columns[1];
        var cell = _grid[shown.Column].ToString();
        var cause = faulty switch
        {
            null => Phrases.Of($"The end is before the start."),
            _ when Read(faulty, out _) is null => periods.Expected(cell),
            _ => Phrases.Of($"Expected a day. For a log of time stamps, name the start column period."),
        };
        context.Remarks.Refuse(shown.At(_grid.Row), cell, cause);
    }

    // Jan-12 alone is a month of 2012. Among Jan-11 and Jan-13, it is a day.
    private static bool HoldsDaysOfNamedMonths(Header header)
    {
        if (header.Time.All is not [{ Role: not (Role.Month or Role.Year) } only])
        {
            return false;
        }

        var months = header.Layout.SampleOf(only.Column).Where(text => text.Length > 3 && char.IsAsciiLetter(text[0]))
            .Where(text => !char.IsAsciiDigit(text[^3])).Distinct()
            .Select(text => Dates.Read(text, default)?.Start).ToList();
        return Enumerable.Range(2, Math.Max(0, months.Count - 2))
            .Any(i => months[i] is { } last && months[i - 1] == last.AddYears(-1) && months[i - 2] == last.AddYears(-2));
    }

    private When? ReadJoined(out bool isSerial)
    {
        isSerial = false;
        var text = _text.Join();
        var spot = _columns[0].At(_grid.Row);
        var when = periods.Read(text, isTyped: false, spot, out _);

        // A column named "time" may hold whole stamps, beside another that repeats their dates.
        if (when is null && _columns[^1].Role == Role.Time && Read(_columns[^1], out isSerial) is { IsStamp: true } stamp)
        {
            return stamp;
        }

        when ??= _partial.Complete(text.ToString(), spot);

        // If the time goes back under a date that was not written again, a new day has begun, and we are not told which.
        if (when is null || (_text.IsCarried && when.Value.Seconds < _previous?.Seconds))
        {
            return null;
        }

        _previous = when;
        return when;
    }

    private When? ReadEnds()
    {
        if (DaysAt(_columns[0]) is not { } first || DaysAt(_columns[1]) is not { } last)
        {
            return null;
        }

        return first.Start <= last.Start && first.End <= last.End ? When.Of(new Interval(first.Start, last.End)) : null;
    }

    private When? Read(Heading column, out bool isSerial) =>
        periods.Read(_grid[column.Column], _grid.IsTyped(column.Column), column.At(_grid.Row), out isSerial);

    private Interval? DaysAt(Heading column) => Read(column, out _) switch
    {
        { IsStamp: false } days => days.Interval,
        { IsMidnight: true } midnight => midnight.AsDay().Interval,
        { } late when column.Role == Role.End && late.Start is { Hour: 23, Minute: 59 } =>
            Interval.Between(late.Start.Date, late.Start.Date),
        _ => null,
    };
}
