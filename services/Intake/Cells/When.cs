using System.Globalization;

namespace Cdm.Intake.Cells;

/// <summary>
/// A row's period, packed into one number. Periods sort by kind and then by start, so those of one run lie together.
/// </summary>
internal readonly record struct When(long Key)
{
    public const int SecondsInDay = 86_400;

    // Above these, the kind counts a period's days.
    private const long YearKind = 0, MonthKind = 1, StampKind = 2;

    private static readonly DateTime Epoch = new(RunClock.EarliestYear, 1, 1);
    private static readonly long LastSecond = SecondsTo(new DateTime(RunClock.LatestYear + 1, 1, 1)) - 1;

    /// <summary>The seconds from the earliest possible day to its start.</summary>
    public long Seconds => (uint)Key;

    public bool IsStamp => Kind == StampKind;

    public bool IsDay => Kind == StampKind + 1;

    public bool IsMidnight => Seconds % SecondsInDay == 0;

    public DateTime Start => Epoch.AddTicks(Seconds * TimeSpan.TicksPerSecond);

    public Interval Interval => Kind switch
    {
        YearKind => Interval.Year(Start),
        MonthKind => Interval.Month(Start),
        _ => new(Start, Start.AddDays(Kind - StampKind)),
    };

    private long Kind => Key >> 32;

    /// <summary>Null if the time is outside the possible years.</summary>
    public static When? Stamp(long seconds) => seconds >= 0 && seconds <= LastSecond ? new((StampKind << 32) | seconds) : null;

    /// <param name="days">Whole days within the possible years.</param>
    public static When Of(Interval days)
    {
        var kind = days == Interval.Year(days.Start) ? YearKind
            : days == Interval.Month(days.Start) ? MonthKind
            : StampKind + (long)days.Days;
        return new((kind << 32) | SecondsTo(days.Start));
    }

    public static long SecondsTo(DateTime moment) => (moment - Epoch).Ticks / TimeSpan.TicksPerSecond;

    public When AsDay() => new(((StampKind + 1) << 32) | Seconds);

    public When AsStamp() => new((StampKind << 32) | Seconds);

    /// <summary>
    /// Whether this can come next in a run. Stamps follow at the run's step, or at any step if it has none yet.
    /// </summary>
    public bool Follows(When last, long step) =>
        !IsStamp ? Kind == last.Kind && Start == last.Interval.End
        : step > 0 ? Key - last.Key == step
        : last.IsStamp && Key - last.Key is > 0 and < int.MaxValue;

    /// <summary>The form that <see cref="Run.Period"/> takes.</summary>
    public override string ToString() => Kind switch
    {
        YearKind => Start.ToString("yyyy", CultureInfo.InvariantCulture),
        MonthKind => Start.ToString("yyyy-MM", CultureInfo.InvariantCulture),
        StampKind => Start.ToString("s", CultureInfo.InvariantCulture),
        StampKind + 1 => Start.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => string.Create(CultureInfo.InvariantCulture, $"{Start:yyyy-MM-dd}/{Interval.LastDay:yyyy-MM-dd}"),
    };
}
