using Cdm.Intake.Cells;
using Cdm.Intake.Headers;
using Cdm.Intake.Text;

namespace Cdm.Intake.Layouts;

/// <summary>How a column gives the time of day.</summary>
internal enum ClockForm
{
    /// <summary>As <c>10:30</c>, or in words.</summary>
    Written,

    /// <summary>Whole hours from 0 to 23.</summary>
    Hours,

    /// <summary>Whole hours from 1 to 24, each of which names the hour that ends then.</summary>
    HoursEnding,

    /// <summary>Hours and minutes as one number, such as 930.</summary>
    Packed,

    /// <summary>A spreadsheet's fraction of a day.</summary>
    Fraction,
}

/// <summary>The columns that together give a row's period.</summary>
/// <param name="Days">One; start and end; or year, month and day.</param>
/// <param name="Clock">None; the time; or hour and minute.</param>
internal sealed record TimeColumns(Heading[] Days, Heading[] Clock, ClockForm Form)
{
    public Heading[] All { get; } = [.. Days, .. Clock];

    public bool HasEnds => Days is [{ Role: Role.Start }, _];

    public static TimeColumns Choose(List<Heading> columns, Layout layout)
    {
        if (Present(columns, Role.Start, Role.End) is [_, _] ends)
        {
            return new(ends, [], ClockForm.Written);
        }

        var days = ChooseDays(columns, layout);
        var time = Present(columns, Role.Time);
        var hour = Present(columns, Role.Hour);
        if (time is [var only] && (days.Length > 0 || IsClockOfOneDay(only, layout)))
        {
            return new(days, time, TellsRowsApart(only, days, layout) ? FormOf(only, layout) : ClockForm.Written);
        }

        if (time.Length > 0)
        {
            return new(time, [], ClockForm.Written);
        }

        if (hour is [var hours] && (days.Length > 0 || IsClockOfOneDay(hours, layout)) && TellsRowsApart(hours, days, layout))
        {
            return new(days, Present(columns, Role.Hour, Role.Minute), FormOf(hours, layout));
        }

        return new(days.Length == 0 ? Array.FindAll(hour, column => HoldsDates(column, layout)) : days, [], ClockForm.Written);
    }

    /// <summary>Whether a column's first cell is a period that cannot be a mere number.</summary>
    public static bool HoldsDates(Heading column, Layout layout) =>
        layout.SampleOf(column.Column).FirstOrDefault() is { } text && !HeaderRows.IsNumber(text) && DaysOf(text).Any();

    /// <summary>The days that a text may mean, in any order of day and month.</summary>
    public static IEnumerable<Interval> DaysOf(string text) =>
        from order in new[] { DateOrder.DayFirst, DateOrder.MonthFirst }
        let when = new PeriodReader(new ReadingOptions { DateOrder = order }, RunClock.LatestYear).Read(text, false, default, out _)
        where when is not null
        select when.Value.IsStamp ? Interval.Between(when.Value.Start.Date, when.Value.Start.Date) : when.Value.Interval;

    private static Heading[] Present(List<Heading> columns, params Role[] roles) =>
        [.. roles.Select(role => columns.Find(column => column.Role == role)).OfType<Heading>()];

    private static Heading[] ChooseDays(List<Heading> columns, Layout layout)
    {
        var dates = Present(columns, Role.Period, Role.Date);
        var dayNumber = Array.Find(Present(columns, Role.Day, Role.Date), column => HoldsDayNumbers(column, layout));
        if (Array.Find(dates, date => date != dayNumber) is { } whole)
        {
            return dayNumber is not null && HoldsMonths(whole, layout) ? [whole, dayNumber] : [whole];
        }

        var larger = Present(columns, Role.Year, Role.Month);
        var day = dayNumber is null ? Present(columns, Role.Day) : [dayNumber];
        if (day is [var dated] && dayNumber is null && (larger.Length < 2 || HoldsDates(dated, layout)))
        {
            return day;
        }

        // A day's number needs its month. Without one, it is the frame that must give it.
        return day.Length > 0 && larger is [{ Role: Role.Year }] ? day : [.. larger, .. day];
    }

    private static bool IsClockOfOneDay(Heading clock, Layout layout) =>
        !layout.SampleOf(clock.Column).Take(1).SelectMany(DaysOf).Any() && layout.Frame.Day is not null;

    private static bool HoldsDayNumbers(Heading column, Layout layout) =>
        layout.SampleOf(column.Column).FirstOrDefault() is { } text && Frame.IsDayNumber(text);

    private static bool HoldsMonths(Heading column, Layout layout) =>
        layout.SampleOf(column.Column).Take(1).SelectMany(DaysOf).Any(days => days == Interval.Month(days.Start));

    // In a daily log, a column of hours holds the hours that something ran. It is the clock only if a day has several rows.
    private static bool TellsRowsApart(Heading clock, Heading[] days, Layout layout)
    {
        var rows = layout.Sample().FindAll(row => row[clock.Column].Length > 0);
        var isPacked = rows.Count > 0 && rows[0][clock.Column] is ['0', _, _, _];
        var dates = rows.ConvertAll(row => string.Concat(days.Select(day => row[day.Column] + '\n')).Trim());
        return (clock.IsMapped && clock.Role == Role.Hour) || isPacked
            || dates.Skip(1).Contains("")
            || dates.Zip(rows).GroupBy(row => row.First, row => row.Second[clock.Column]).Any(day => day.Distinct().Count() > 1);
    }

    private static ClockForm FormOf(Heading clock, Layout layout)
    {
        var numbers = layout.SampleOf(clock.Column).Select(text => Typography.Plain(text).TrimEnd('时', '時', '点', '點'))
            .Where(HeaderRows.IsNumber).ToList();
        if (numbers.Count == 0 || numbers.Exists(text => text.Length > 6 && !text.StartsWith('0')))
        {
            return ClockForm.Written;
        }

        if (numbers.Exists(text => text.StartsWith("0.", StringComparison.Ordinal)) && numbers.TrueForAll(text => text[0] == '0'))
        {
            return ClockForm.Fraction;
        }

        if (numbers.Exists(text => text.Length > 2))
        {
            return ClockForm.Packed;
        }

        var endsAtMidnight = numbers.Contains("24") && !numbers.Exists(text => text.Trim('0').Length == 0);
        return endsAtMidnight || Heading.Fold(clock.Name) == "hourending" ? ClockForm.HoursEnding : ClockForm.Hours;
    }
}
