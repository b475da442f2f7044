namespace Cdm.Intake.Tables;

/// <summary>
/// Decides what a dated row stands for. Excel turns <c>2021-04</c> into 1 April, and people date a month's total
/// by its last day, so a month's amount must not be taken for one day's.
/// </summary>
internal static class Spans
{
    public static void Settle(List<Track> tracks, DateSpan stated, Remarks remarks)
    {
        var dated = tracks.Where(track => track.Span == DateSpan.Day && track.Days.Any()).ToList();
        var monthly =
            dated.FindAll(track => track.Days.All(day => day.Day == 1) || track.Days.All(day => day.AddDays(1).Day == 1));

        // Beside amounts that are read daily, a level on the first of each month is that day's sample.
        if (dated.Except(monthly).Any(IsAmount))
        {
            monthly.RemoveAll(track => !IsAmount(track));
        }

        // A register's date is the day on which it was read.
        monthly.RemoveAll(track => track.Register is not null);

        if (stated != DateSpan.Unspecified)
        {
            monthly.ForEach(track => track.Span = stated);
            return;
        }

        var days = monthly.SelectMany(track => track.Days).Distinct().ToList();
        if (days.Count > 1
            && (days.TrueForAll(day => day.DayOfYear == 1) || days.TrueForAll(day => day.AddDays(1).DayOfYear == 1)))
        {
            remarks.Refuse(monthly[0].Origin, "",
                $"Its readings are dated by the first or the last day of each year, which may stand for a day, a month or a year.",
                $"Write the periods as 2021 or 2021-01, or set reading_options.date_span.");
            remarks.Suggestions.Choose("date_span", "day | month | year");
        }
        else if (days.Count > 1)
        {
            monthly.ForEach(track => track.Span = DateSpan.Month);
            remarks.Warn("DATES_READ_AS_MONTHS",
                $"In {remarks.Table}, the dates of {NamesOf(monthly)} are all firsts or all lasts of months, and are read as months.",
                $"If they are single days, set reading_options.date_span.");
        }
        else if (monthly.FindAll(IsAmount) is [_, ..] amounts)
        {
            remarks.Warn("DATE_READ_AS_DAY",
                $"In {remarks.Table}, {NamesOf(amounts)} is dated {days[0]:yyyy-MM-dd}, and is read as that day alone.",
                $"If it stands for a month or a year, set reading_options.date_span.");
        }
    }

    /// <summary>Under a header that says Month, any date stands for its month, so long as no month has two.</summary>
    public static void WidenToMonths(List<Track> tracks)
    {
        var days = tracks.SelectMany(track => track.Days).Distinct().ToList();
        if (days.DistinctBy(Interval.Month).Count() < days.Count)
        {
            return;
        }

        foreach (var track in tracks.Where(track => track.Register is null))
        {
            track.Span = DateSpan.Month;
        }
    }

    private static bool IsAmount(Track track) => track.Parameter.Aggregation == Aggregation.Amount;

    private static string NamesOf(List<Track> tracks) =>
        Remarks.Some(tracks.Select(track => track.Heading.Channel));
}
