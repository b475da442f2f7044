namespace Cdm.Assessments.Reviews;

/// <summary>Compares periods, and numbers their days for the database.</summary>
internal static class Days
{
    // A period is in the site's own days, and no clock is further ahead of UTC than this.
    private static readonly TimeSpan MostAhead = TimeSpan.FromHours(14);

    /// <summary>Whether the last day has ended, somewhere on Earth, by a moment in UTC.</summary>
    public static bool AreOver(Period period, DateTime moment) => Interval.DayOf(period.End) < (moment + MostAhead).Date;

    /// <summary>False if either is absent.</summary>
    public static bool Overlap(Period? one, Period? other) =>
        one is not null && other is not null && Interval.Of(one).Overlaps(Interval.Of(other));

    public static bool Precede(Period earlier, Period later) => Interval.Of(earlier).End <= Interval.Of(later).Start;

    /// <summary>From the first day of either to the last of either. One that is absent adds no day.</summary>
    public static Period? Spanning(Period? one, Period? other) => one is null || other is null ? one ?? other : new()
    {
        Start = NumberOf(one.Start) <= NumberOf(other.Start) ? one.Start : other.Start,
        End = NumberOf(one.End) >= NumberOf(other.End) ? one.End : other.End,
    };

    /// <summary>The days since 1970-01-01.</summary>
    public static int NumberOf(Google.Type.Date day) => (Interval.DayOf(day) - DateTime.UnixEpoch).Days;
}
