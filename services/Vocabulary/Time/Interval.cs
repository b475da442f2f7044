using System.Globalization;
using Date = Google.Type.Date;

namespace Cdm.Vocabulary;

/// <summary>A stretch of time by the site's own clock. It includes its start, and not its end.</summary>
public readonly record struct Interval(DateTime Start, DateTime End)
{
    public TimeSpan Length => End - Start;

    public double Days => Length.TotalDays;

    public bool IsEmpty => End <= Start;

    /// <summary>The last day that it touches.</summary>
    public DateTime LastDay => IsEmpty ? Start.Date : End.AddTicks(-1).Date;

    public static Interval Month(DateTime day)
    {
        var (year, month, _) = day;
        var first = new DateTime(year, month, 1);
        return new(first, first.AddTicks(DateTime.DaysInMonth(year, month) * TimeSpan.TicksPerDay));
    }

    public static Interval Quarter(DateTime day) => Months(new DateTime(day.Year, (day.Month - 1) / 3 * 3 + 1, 1), 3);

    public static Interval Year(DateTime day) => Months(new DateTime(day.Year, 1, 1), 12);

    /// <summary>The days from the first to the last, both included.</summary>
    public static Interval Between(DateTime first, DateTime last) => new(first, last.AddDays(1));

    public static Interval Of(Period period) => Between(DayOf(period.Start), DayOf(period.End));

    public static DateTime DayOf(Date date) => new(date.Year, date.Month, date.Day);

    public static Date DateOf(DateTime day) => new() { Year = day.Year, Month = day.Month, Day = day.Day };

    public Period ToPeriod() => new() { Start = DateOf(Start), End = DateOf(LastDay) };

    public bool Contains(DateTime moment) => Start <= moment && moment < End;

    public bool Contains(Interval other) => Start <= other.Start && other.End <= End;

    public bool Overlaps(Interval other) => Start < other.End && other.Start < End;

    /// <summary>The part that lies within another interval. It is empty if they do not overlap.</summary>
    public Interval Within(Interval other)
    {
        var start = Start > other.Start ? Start : other.Start;
        var end = End < other.End ? End : other.End;
        return new(start, end > start ? end : start);
    }

    /// <summary>The shortest interval that holds both.</summary>
    public Interval Joined(Interval other) => new(Start < other.Start ? Start : other.Start, End > other.End ? End : other.End);

    /// <summary>Its parts in each calendar month, quarter or year: <c>Split(Interval.Month)</c>.</summary>
    public List<Interval> Split(Func<DateTime, Interval> calendar)
    {
        List<Interval> parts = [];
        for (var start = Start; start < End; start = parts[^1].End)
        {
            parts.Add(calendar(start).Within(this));
        }

        return parts;
    }

    /// <summary>The shortest way to write it: <c>2021</c>, <c>2021-04</c>, <c>2021-04-15</c>, or both ends.</summary>
    public override string ToString() =>
        this == Year(Start) ? Write(Start, "yyyy")
        : this == Month(Start) ? Write(Start, "yyyy-MM")
        : Start.TimeOfDay != TimeSpan.Zero || End.TimeOfDay != TimeSpan.Zero || IsEmpty
            ? $"{Write(Start, "yyyy-MM-dd HH:mm")} – {Write(End, "yyyy-MM-dd HH:mm")}"
        : Start == LastDay ? Write(Start, "yyyy-MM-dd")
        : $"{Write(Start, "yyyy-MM-dd")} – {Write(LastDay, "yyyy-MM-dd")}";

    private static Interval Months(DateTime start, int count) => new(start, start.AddMonths(count));

    private static string Write(DateTime moment, string format) => moment.ToString(format, CultureInfo.InvariantCulture);
}
