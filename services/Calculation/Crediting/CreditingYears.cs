namespace Cdm.Calculation.Crediting;

/// <summary>How a crediting period is cut into years: at each anniversary of its start, or on each 1 January.</summary>
/// <param name="Period">The days that may earn credits. It has no end if the project states no length.</param>
internal sealed record CreditingYears(Interval Period, bool FollowTheCalendar)
{
    public DateTime Start => Period.Start;

    /// <summary>The year that holds a day, in its full length. It counts back for a day before the crediting period.</summary>
    public Interval Of(DateTime day) => FollowTheCalendar ? Interval.Year(day) : TwelveMonthsOf(day);

    /// <summary>The days from one anniversary of the start to the next, that hold a day.</summary>
    public Interval TwelveMonthsOf(DateTime day)
    {
        var years = day.Year - Start.Year;
        years -= Start.AddYears(years) > day ? 1 : 0;
        return new(Start.AddYears(years), Start.AddYears(years + 1));
    }

    /// <summary>Counted from 1 at the start of the crediting period.</summary>
    public int NumberOf(Interval year) => year.Start.Year - Start.Year + 1;
}
