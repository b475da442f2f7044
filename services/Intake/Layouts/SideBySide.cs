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
        var values = header.ValueColumns.Select(column => column.Column).ToList();
        var own = header.Time.Days is [var only] ? only : null;
        foreach (var column in header.Unread.Where(column => own is not null && MayDateReadings(column, values)))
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

    private static bool MayDateReadings(Heading column, List<int> values) =>
        column.Role is Role.Period or Role.Date or Role.Time
        || (column.Role == Role.Foreign && !Words.Paperwork.AreIn(column.Text)
            && values.Exists(value => value < column.Column) && values.Exists(value => value > column.Column));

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

        if (TimeColumns.HoldsDates(column, layout))
        {
            return column with { Role = Role.Period };
        }

        var holdsClock = layout.SampleOf(column.Column).FirstOrDefault() is { } text
            && Cells.TimeOfDay.Read(text, out var date) is not null && date.IsEmpty;
        var repeatsClock = layout.Columns.Exists(other => other.Role == Role.Time && other.Column < column.Column);
        return holdsClock && repeatsClock ? column with { Role = Role.Time } : column;
    }

    private static bool Repeats(Heading column, List<Heading> table, Layout layout) => column.IsTime
        && (table.Exists(earlier => earlier.Role == column.Role)
            || (IsDated(column, layout) && table.Exists(earlier => earlier.IsTime && TimeColumns.HoldsDates(earlier, layout))));

    private static bool IsDated(Heading column, Layout layout) =>
        column.Role is Role.Period or Role.Date or Role.Time && TimeColumns.HoldsDates(column, layout);
}
