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

    /// <summary>Compares two names of editions, such as "ACM0022 v1.0", and each part of a combination with its like.</summary>
    public static bool IsEarlier(string edition, string than) =>
        NumbersOf(edition).Zip(NumbersOf(than)).Any(part => part.First < part.Second);

    // An edition with no number is older than any that has one.
    private static IEnumerable<decimal> NumbersOf(string editions) =>
        editions.Split(Combination.Joiner, StringSplitOptions.TrimEntries)
            .Select(edition => EditionLookup.NumberOf(edition.Split(' ')[^1]) ?? 0);
}
