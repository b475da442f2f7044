using System.Globalization;

namespace Cdm.Vocabulary;

/// <summary>Tells the period of each value in a <see cref="Run"/>. A time stamp is a period of no length.</summary>
public readonly record struct RunClock(DateTime First, int Months, TimeSpan Step, bool IsStamped)
{
    public const int EarliestYear = 1990, LatestYear = 2100;

    // The first moment of each month of those years. Looking one up is many times quicker than working it out.
    private static readonly DateTime[] MonthStarts = ListMonthStarts();

    private readonly int _firstMonth = ((First.Year - EarliestYear) * 12) + First.Month - 1;

    public Interval this[int index]
    {
        get
        {
            if (Months > 0)
            {
                return new(AfterMonths(index * Months), AfterMonths((index + 1) * Months));
            }

            var start = First.AddTicks(index * Step.Ticks);
            return new(start, IsStamped ? start : start + Step);
        }
    }

    /// <summary>The run's clock, or null if its period cannot be read or its dates are impossible.</summary>
    public static RunClock? Of(Run run)
    {
        var text = run.Period.AsSpan();
        RunClock? clock = text.Length switch
        {
            4 when Read(text, "yyyy") is { } year => new(year, 12, default, false),
            7 when ReadMonth(text) is { } month => new(month, 1, default, false),
            10 when Read(text, "yyyy-MM-dd") is { } day => new(day, 0, TimeSpan.FromDays(1), false),
            16 or 19 when Read(text, text.Length == 16 ? "yyyy-MM-ddTHH:mm" : "s") is { } stamp
                && run.StepSeconds >= (run.Values.Count > 1 ? 1 : 0) =>
                new(stamp, 0, TimeSpan.FromSeconds(run.StepSeconds), true),
            21 when text[10] == '/' && Read(text[..10], "yyyy-MM-dd") is { } first && Read(text[11..], "yyyy-MM-dd") is { } last
                && last >= first => new(first, 0, last - first + TimeSpan.FromDays(1), false),
            _ => null,
        };
        return clock is { First.Year: >= EarliestYear } known
            && known.First.Year + run.Values.Count * (known.Months / 12.0 + known.Step.TotalDays / 365.25) <= LatestYear + 1
                ? clock
                : null;
    }

    /// <summary>The row of a run's value, or 0 if the run comes from no table.</summary>
    public static int RowOf(Run run, int index) =>
        run.FirstRow == 0 ? 0 : run.FirstRow + index * (run.RowStep == 0 ? 1 : run.RowStep);

    private static DateTime[] ListMonthStarts()
    {
        var starts = new DateTime[(LatestYear - EarliestYear + 1) * 12];
        for (var i = 0; i < starts.Length; i++)
        {
            starts[i] = new DateTime(EarliestYear + (i / 12), (i % 12) + 1, 1);
        }

        return starts;
    }

    private DateTime AfterMonths(int months)
    {
        var month = _firstMonth + months;
        return month >= 0 && month < MonthStarts.Length ? MonthStarts[month] : First.AddMonths(months);
    }

    // Most runs are monthly, and the general parser takes longer over 2021-04 than the equations do over its values.
    private static DateTime? ReadMonth(ReadOnlySpan<char> text)
    {
        if (text[4] != '-' || text[..4].ContainsAnyExceptInRange('0', '9') || text[5..].ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        var year = int.Parse(text[..4], CultureInfo.InvariantCulture);
        var month = int.Parse(text[5..], CultureInfo.InvariantCulture);
        return year >= 1 && month is >= 1 and <= 12 ? new DateTime(year, month, 1) : null;
    }

    private static DateTime? Read(ReadOnlySpan<char> text, string format) =>
        DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment) ? moment : null;
}
