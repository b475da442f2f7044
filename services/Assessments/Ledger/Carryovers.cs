namespace Cdm.Assessments.Ledger;

/// <summary>Tells whether a version still stands, when the ledger has moved since it was calculated.</summary>
internal static class Carryovers
{
    /// <summary>
    /// True if both give the same tonnes for the period, and the same carryover after it.
    /// The calculation reads nothing else of a carryover than is compared here.
    /// </summary>
    public static bool AreAlike(Carryover? used, Carryover? current, Period period, CreditingPeriod crediting, bool isSmallScale)
    {
        var start = Interval.DayOf(period.Start);
        used = used ?? new Carryover();
        current = current ?? new Carryover();

        // A version for days that were credited at the time was calculated without any carryover, and its findings say so.
        return !(used.Through is { } through && Interval.DayOf(through) >= start)
            && used.DeficitTco2E == current.DeficitTco2E
            && used.Values.Equals(current.Values)
            && used.OpenDoubts.Equals(current.OpenDoubts)
            && (!isSmallScale || LimitUsed(used) == LimitUsed(current));

        double LimitUsed(Carryover carried) =>
            carried.Through is { } day && YearOf(Interval.DayOf(day), crediting) == YearOf(start, crediting)
                ? carried.YearToDateTco2E
                : 0;
    }

    private static int YearOf(DateTime day, CreditingPeriod crediting)
    {
        var first = Interval.DayOf(crediting.Start);
        var years = day.Year - first.Year;
        return first.AddYears(years) <= day ? years : years - 1;
    }
}
