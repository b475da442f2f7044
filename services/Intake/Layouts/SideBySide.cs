using Cdm.Intake.Cells;
using Cdm.Intake.Headers;

namespace Cdm.Intake.Layouts;

/// <summary>Parts a grid whose columns have times of their own, as a trend export has: time, value, time, value.</summary>
internal static class SideBySide
{
    /// <summary>The columns of each table. There is one table unless a second column of times stands among the values.</summary>
    public static List<List<Heading>> Part(Layout layout)
    {
        var columns = layout.Columns;
        var firstValue = columns.FindIndex(column => column.HoldsValues);
        var firstTime = columns.FindIndex(column => column.IsTime);
        var lastValue = columns.FindLastIndex(column => column.HoldsValues);
        var timesFollowValues = firstValue < firstTime && columns.FindLastIndex(column => column.IsTime) > lastValue;

        List<List<Heading>> tables = [[]];
        var ordered = timesFollowValues ? Enumerable.Reverse(columns).ToList() : columns;
        foreach (var (index, written) in ordered.Index())
        {
            var isBetweenValues = tables[^1].Exists(column => column.HoldsValues)
                && ordered.Skip(index).Any(column => column.HoldsValues);
            var column = isBetweenValues ? AsTime(written, layout) : written;
            if (isBetweenValues && Repeats(column, tables[^1], layout))
            {
                tables.Add([]);
            }

            tables[^1].Add(column);
        }

        return [.. tables.Select(table => table.OrderBy(column => column.Column).ToList()).OrderBy(table => table[0].Column)];
    }

    /// <summary>Refuses a column of other dates than the rows' own, if it may be these that date some of the readings.</summary>
    public static void RefuseOtherDates(Header header, Remarks remarks)
    {
        var own = header.Time.Days is [var only] ? only : null;
        foreach (var column in header.Unread.Where(column => own is not null && MayDateReadings(column, header.ValueColumns)))
        {
            var other = header.Layout.Sample().Find(row => Differ(row[own!.Column], row[column.Column]));
            if (other is not null)
            {
                remarks.Refuse(
                    column.At(other.Number),
                    other[column.Column],
                    $"This is another date than that of cell {own!.At(other.Number)}, and it is not clear which readings it dates.",
                    $"List the column under reading_options.columns, as period or as skip.");
            }
        }
    }

    /// <summary>Refuses a second year's table below one that has its months across the top.</summary>
    public static void RefuseOtherYears(Header header, Remarks remarks)
    {
        foreach (var row in header.Unread.Where(column => column is { IsTurned: true, Role: Role.Foreign }))
        {
            var hasMonths = header.Layout.SampleOf(row.Column).All(text => Dates.MonthNamed(text) is not null);
            var years = new Frame([row.Text], "", 0, RunClock.LatestYear);
            if (hasMonths && years.Year is { } year && header.Frame.Year is { } own && year != own
                && header.ValueColumns.Exists(value => value.Column > row.Column))
            {
                remarks.Refuse(
                    row.At(header.Layout.Row), "", $"Another table seems to start here. Give it a sheet or a file of its own.");
            }
        }
    }

    private static bool MayDateReadings(Heading column, List<Heading> values)
    {
        if (column.Role != Role.Foreign)
        {
            return column.Role is Role.Period or Role.Date or Role.Time;
        }

        var isBetweenValues = values.Exists(value => value.Column < column.Column)
            && values.Exists(value => value.Column > column.Column);
        return !Words.Paperwork.AreIn(column.Text) && (isBetweenValues || IsNamedAsTheirTime(column, values));
    }

    // "Time 2", "Gas time" and "COD sampled on", but not "Entry date".
    private static bool IsNamedAsTheirTime(Heading column, List<Heading> values)
    {
        var others = Words.Of(column.Text).Where(word => !Words.Time.Has(word) && word is not ("on" or "at" or "of")).ToList();
        var names = values.SelectMany(value => Words.Of($"{value.Text} {value.Channel}")).Where(name => name.Length > 1).ToList();
        return Words.Time.AreIn(column.Text)
            && (others.Count == 0 || others.Exists(word => names.Exists(name => name.EndsWith(word, StringComparison.Ordinal))));
    }

    private static bool Differ(string own, string other)
    {
        var others = HeaderRows.IsNumber(other) ? [] : TimeColumns.DaysOf(other).ToList();
        return others.Count > 0 && TimeColumns.DaysOf(own).ToList() is [_, ..] days
            && !days.Exists(day => others.Exists(day.Overlaps));
    }

    // Time.1, FT-101 Time, or no header at all.
    private static Heading AsTime(Heading column, Layout layout)
    {
        var mayBeTime = column.Text.Length == 0 || (Words.Time.AreIn(column.Text) && !Words.Paperwork.AreIn(column.Text));
        if (column.Role != Role.Foreign || !mayBeTime)
        {
            return column;
        }

        if (TimeColumns.HoldsDates(column, layout) || CountsTimeLikeAnother(column, layout))
        {
            return column with { Role = Role.Period };
        }

        var repeatsClock = layout.Columns.Exists(other => other.Role == Role.Time && other.Column < column.Column);
        return repeatsClock && TimeColumns.HoldsClock(column, layout) ? column with { Role = Role.Time } : column;
    }

    // A number such as 44929 may be an engine's running time. It is a date only if the table writes its other dates so.
    private static bool CountsTimeLikeAnother(Heading column, Layout layout) =>
        CountsTime(column, layout) && layout.Columns.Exists(other => other.IsTime && CountsTime(other, layout));

    private static bool CountsTime(Heading column, Layout layout) => !LocalUnits.IsUnit(column.Unit)
        && layout.SampleOf(column.Column).Take(1).Any(text => HeaderRows.IsNumber(text) && TimeColumns.IsDay(text, column.Text));

    private static bool Repeats(Heading column, List<Heading> table, Layout layout) => column.IsTime
        && (table.Exists(earlier => earlier.Role == column.Role)
            || (IsDated(column, layout) && table.Exists(earlier => earlier.IsTime && HoldsDates(earlier, layout))));

    private static bool IsDated(Heading column, Layout layout) =>
        column.Role is Role.Period or Role.Date or Role.Time && HoldsDates(column, layout);

    /// <summary>Whether a column of times gives whole dates, in words or as numbers.</summary>
    public static bool HoldsDates(Heading column, Layout layout) =>
        TimeColumns.HoldsDates(column, layout) || CountsTime(column, layout);
}
