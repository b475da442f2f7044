using Cdm.Intake.Cells;
using Cdm.Intake.Grids;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Tables;

/// <summary>Gives each row its period, from one cell or from several.</summary>
internal sealed class RowPeriods(CellGrid grid, Header header, PeriodReader periods)
{
    private readonly Heading[] _columns = header.TimeColumns;
    private readonly Joiner _joiner = new(grid);
    private readonly bool _hasEnds = header.TimeColumns[0].Role == Role.Start;

    /// <summary>Null if the present row has no period that can be read.</summary>
    public When? Read(out bool isSerial)
    {
        if (_columns is [var only])
        {
            return Read(only, out isSerial);
        }

        isSerial = false;
        if (_hasEnds)
        {
            return DaysAt(_columns[0]) is { } first && DaysAt(_columns[1]) is { } last
                && first.Start <= last.Start && first.End <= last.End
                ? When.Of(new Interval(first.Start, last.End))
                : null;
        }

        // A column named "time" may hold whole stamps, beside another that repeats their dates.
        return periods.Read(_joiner.Join(_columns, ' ').TrimEnd(), isTyped: false, _columns[0].At(grid.Row), out _)
            ?? (_columns[^1] is { Role: Role.Time } time && Read(time, out isSerial) is { IsStamp: true } stamp ? stamp : null);
    }

    /// <summary>Says why the present row has no period.</summary>
    public void Refuse(Remarks remarks)
    {
        if (!_hasEnds)
        {
            var text = _joiner.Join(_columns, ' ').Trim().ToString();
            remarks.Refuse(_columns[0].At(grid.Row), text, periods.Expected(text));
            return;
        }

        var faulty = Array.Find(_columns, column => DaysAt(column) is null);
        var cell = grid[(faulty ?? _columns[1]).Column].ToString();
        remarks.Refuse((faulty ?? _columns[1]).At(grid.Row), cell,
            faulty is null ? "The end is before the start."
            : Read(faulty, out _) is null ? periods.Expected(cell)
            : "Expected a day. For a log of time stamps, name the start column period.");
    }

    private When? Read(Heading column, out bool isSerial) =>
        periods.Read(grid[column.Column], grid.IsTyped(column.Column), column.At(grid.Row), out isSerial);

    private Interval? DaysAt(Heading column) => Read(column, out _) switch
    {
        { IsStamp: false } days => days.Interval,
        { IsMidnight: true } midnight => midnight.AsDay().Interval,
        { } late when column.Role == Role.End && late.Start is { Hour: 23, Minute: 59 } =>
            Interval.Between(late.Start.Date, late.Start.Date),
        _ => null,
    };
}
