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

    /// <summary>Hours and minutes with a point between them, as in Thailand: 9.30.</summary>
    Dotted,

    /// <summary>A spreadsheet's fraction of a day.</summary>
    Fraction,
}

/// <summary>The columns that together give a row's period.</summary>
/// <param name="Days">One; start and end; or year, month and day.</param>
/// <param name="Clock">None; the time; or hour and minute.</param>
/// <param name="Suffixes">AM or PM, and the zone, where they have columns of their own.</param>
internal sealed record TimeColumns(Heading[] Days, Heading[] Clock, ClockForm Form, params Heading[] Suffixes)
{
    private static readonly Words Zone = new("zone timezone tz offset 时区 時區");
    private static readonly Words HalfOfDay = new("am pm 上午 下午");

    public Heading[] All { get; } = [.. Days, .. Clock, .. Suffixes];

    public bool HasEnds => Days is [{ Role: Role.Start }, _];

    public static TimeColumns Choose(List<Heading> columns, Layout layout)
    {
        var time = ChooseDaysAndClock(columns, layout);
        if (time.HasEnds || !time.All.Any(column => layout.SampleOf(column.Column).Take(1).Any(text => text.Contains(':'))))
        {
            return time;
        }

        var foreign = columns.FindAll(column => column.Role == Role.Foreign);
        var halves = foreign.Where(column => layout.SampleOf(column.Column).Take(1).Any(HalfOfDay.Has));
        var zones = foreign.Where(column => Zone.AreIn(column.Text)
            && layout.SampleOf(column.Column).Take(1).Any(text => Zones.OffsetOf(text) is not null));
        return new(
            time.Days, time.Clock, time.Form, [.. halves.Where(_ => HasTwelveHours(time, layout)).Take(1), .. zones.Take(1)]);
    }

    /// <summary>Whether a column's first cell is a period that cannot be a mere number.</summary>
    public static bool HoldsDates(Heading column, Layout layout) =>
        layout.SampleOf(column.Column).FirstOrDefault() is { } text && !HeaderRows.IsNumber(text) && DaysOf(text).Any();

    /// <summary>Whether a cell is a day or a stamp. A bare number is one only under a header that speaks of time.</summary>
    public static bool IsDay(string text, string header) =>
        (!HeaderRows.IsNumber(text) || Words.Time.AreIn(header)) && DaysOf(text).Any(days => days.Days == 1);

    /// <summary>Whether a column's first cell is a time of day and no more.</summary>
    public static bool HoldsClock(Heading column, Layout layout) =>
        layout.SampleOf(column.Column).FirstOrDefault() is { } text
        && TimeOfDay.Read(text, out var date) is not null && date.IsEmpty;

    /// <summary>The days that a text may mean, in any order of day and month.</summary>
    public static IEnumerable<Interval> DaysOf(string text) =>
        from order in new[] { DateOrder.DayFirst, DateOrder.MonthFirst }
        let when = new PeriodReader(new ReadingOptions { DateOrder = order }, RunClock.LatestYear)
            .Read(text, false, default, out _)
        where when is not null
        select when.Value.IsStamp ? Interval.Between(when.Value.Start.Date, when.Value.Start.Date) : when.Value.Interval;

    // A column of AM and PM beside a clock of 24 hours only names the shift.
    private static bool HasTwelveHours(TimeColumns time, Layout layout) => layout.SampleOf(time.All[^1].Column).All(
        text => !text.EndsWith('M') && TimeOfDay.Read(text, out _)?.Seconds / TimeOfDay.Hour is >= 1 and <= 12);

    // Where each row ends as the next starts, within a day, its start is its stamp.
    private static bool AreStamps(Heading[] ends, Layout layout)
    {
        var rows = layout.Sample().FindAll(row => row[ends[1].Column].Contains(':'));
        return rows.Zip(rows.Skip(1)).All(pair => pair.First[ends[1].Column] == pair.Second[ends[0].Column])
            && rows.Exists(row => TimeOfDay.Read(row[ends[0].Column], out _) is { Seconds: > 0 })
            && rows.TrueForAll(row => DaysOf(row[ends[0].Column])
                .Any(start => DaysOf(row[ends[1].Column]).Any(end => end.Start == start.Start || end.Start == start.End)));
    }

    private static TimeColumns ChooseDaysAndClock(List<Heading> columns, Layout layout)
    {
        // Beside a date, From and To are times of day.
        var days = ChooseDays(columns, layout);
        if (days.Length > 0 && Present(columns, Role.Start) is [var from] && HoldsClock(from, layout))
        {
            return new(days, [from], ClockForm.Written);
        }

        if (Present(columns, Role.Start, Role.End) is [var start, _] ends)
        {
            return new(AreStamps(ends, layout) ? [start] : ends, [], ClockForm.Written);
        }

        var time = Present(columns, Role.Time);
        var hour = Present(columns, Role.Hour);
        if (time.Length + hour.Length == 0 && columns.FindAll(column => IsClockOfOtherName(column, days, layout)) is [var clock])
        {
            return new(days, [clock], FormOf(clock, layout));
        }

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

    private static Heading[] Present(List<Heading> columns, params Role[] roles) =>
        [.. roles.Select(role => columns.Find(column => column.Role == role)).OfType<Heading>()];

    private static Heading[] ChooseDays(List<Heading> columns, Layout layout)
    {
        var dates = Present(columns, Role.Period, Role.Date);
        var dayNumber = Array.Find(Present(columns, Role.Day, Role.Date), column => HoldsDayNumbers(column, layout));
        if (Array.Find(dates, date => date != dayNumber) is { } whole)
        {
            if (dayNumber is not null && HoldsMonths(whole, layout))
            {
                return [whole, dayNumber];
            }

            var lacksYear = layout.SampleOf(whole.Column).Take(1).Any(text => text.Any(char.IsLetter) && !DaysOf(text).Any());
            return [.. lacksYear ? Present(columns, Role.Year) : [], whole];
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

    // "Reading time" holds 08:00 or 0800, and the date beside it comes in several rows.
    private static bool IsClockOfOtherName(Heading column, Heading[] days, Layout layout)
    {
        var isNamedSo = column.Role == Role.Foreign && Words.Time.AreIn(column.Text)
            && !Words.Paperwork.AreIn(column.Text) && !Words.Running.AreIn(column.Text);
        return isNamedSo && days.Length > 0
            && (HoldsClock(column, layout) || layout.SampleOf(column.Column).Take(1).Any(IsPackedClock))
            && layout.SampleOf(days[^1].Column).CountBy(date => date).Any(date => date.Value > 1);
    }

    private static bool IsPackedClock(string text) => text.Length == 4 && text[0] == '0' && text.All(char.IsAsciiDigit);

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
        var isPacked = rows.Count > 0 && IsPackedClock(rows[0][clock.Column]);
        var dates = rows.ConvertAll(row => string.Concat(days.Select(day => row[day.Column] + '\n')).Trim());
        return (clock.IsMapped && clock.Role == Role.Hour) || isPacked
            || dates.Skip(1).Contains("")
            || dates.Zip(rows).GroupBy(row => row.First, row => row.Second[clock.Column]).Any(AreTimesOfDay);

        // Two rows of one day may also be two engines, each with the hours that it ran.
        bool AreTimesOfDay(IEnumerable<string> cells) => cells.Distinct().ToList() switch
        {
            [var a, var b] => clock.Role != Role.Hour || TimeOfDay.NumberOf(b) == TimeOfDay.NumberOf(a) + 1,
            var times => times.Count > 2,
        };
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

        // 8.50 may also be half past eight.
        if (numbers.Exists(text => text.Contains('.')))
        {
            var minutes = numbers.ConvertAll(text => Math.Round((Numeral.Read(text, '.') ?? 0) % 1 * 100));
            return minutes.TrueForAll(minute => minute is 0 or 15 or 30 or 45) ? ClockForm.Dotted : ClockForm.Written;
        }

        if (numbers.Exists(text => text.Length > 2))
        {
            return ClockForm.Packed;
        }

        var endsAtMidnight = numbers.Contains("24") && !numbers.Exists(text => text.Trim('0').Length == 0);
        return endsAtMidnight || Heading.Fold(clock.Name) is "hourending" or "he" ? ClockForm.HoursEnding : ClockForm.Hours;
    }
}
