namespace Cdm.Assessments.Registrations;

/// <summary>How one crediting period follows another.</summary>
internal static class Renewals
{
    /// <summary>A renewal starts on the day after a renewable period ends, and counts one more.</summary>
    public static bool Renews(this CreditingPeriod? next, CreditingPeriod? last) =>
        last is { Renewable: true, HasYears: true, Start: not null } && next is { Renewable: true, Start: not null }
        && next.Renewals == last.Renewals + 1
        && Interval.DayOf(next.Start) == DaysOf(last).End;

    public static Interval DaysOf(CreditingPeriod crediting)
    {
        var start = Interval.DayOf(crediting.Start);
        return new Interval(start, start.AddYears(crediting.Years));
    }

    /// <summary>Compares two editions' names, such as "ACM0022 v1.0". One with no number is older than any that has one.</summary>
    public static bool IsEarlier(string edition, string than) => NumberOf(edition) < NumberOf(than);

    private static decimal NumberOf(string edition) => EditionLookup.NumberOf(edition.Split(' ')[^1]) ?? 0;
}
