using System.Globalization;

namespace Cdm.Contracts;

/// <summary>Tells the period of each value in a <see cref="Run"/>. A time stamp is a period of no length.</summary>
internal readonly record struct RunClock(DateTime First, int Months, TimeSpan Step, bool IsStamped)
{
    public const int EarliestYear = 1990, LatestYear = 2100;

    public Interval this[int index] =>
        Months > 0 ? new(First.AddMonths(index * Months), First.AddMonths((index + 1) * Months))
        : new(First.AddTicks(index * Step.Ticks), First.AddTicks((IsStamped ? index : index + 1) * Step.Ticks));

    /// <summary>The run's clock, or null if its period cannot be read or its dates are impossible.</summary>
    public static RunClock? Of(Run run)
    {
        var text = run.Period.AsSpan();
        RunClock? clock = text.Length switch
        {
            4 when Read(text, "yyyy") is { } year => new(year, 12, default, false),
            7 when Read(text, "yyyy-MM") is { } month => new(month, 1, default, false),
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

    private static DateTime? Read(ReadOnlySpan<char> text, string format) =>
        DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment) ? moment : null;
}
