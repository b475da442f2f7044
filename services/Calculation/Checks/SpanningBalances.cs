namespace Cdm.Calculation.Checks;

/// <summary>
/// Where two methodologies hold one meter to the same rule, they make one balance: a shared generator against the gas of both,
/// or a shared digester against the feed of both. Balances that share no meter stay apart, so that neither hides the other.
/// </summary>
internal static class SpanningBalances
{
    /// <summary>The weighings that one methodology's check reports. One that spans several is reported by the first.</summary>
    public static List<(Year Year, Weighing Weighing)> Of(BalanceCheck check, Account account)
    {
        var others = (
            from sheet in account.Sheets
            where sheet != account.Sheet
            from twin in sheet.Edition.AllChecks.OfType<BalanceCheck>()
            where twin.Code == check.Code
            from weighed in twin.WeighingsOf(sheet)
            select (IsEarlier: sheet.Number < account.Sheet.Number, weighed.Year.Time, weighed.Weighing)).ToList();

        List<(Year Year, Weighing Weighing)> reported = [];
        foreach (var (y, own) in check.WeighingsOf(account.Sheet))
        {
            var sharing = others.FindAll(other => other.Time == y.Time && SharesAMeter(y, own, other.Weighing));
            if (!sharing.Exists(other => other.IsEarlier))
            {
                reported.Add((y, sharing.Aggregate(own, (joined, other) => Joined(y, joined, other.Weighing))));
            }
        }

        return reported;
    }

    private static bool SharesAMeter(Year y, Weighing a, Weighing b) =>
        Equals(a.Unit, b.Unit) && (IsSameStream(y, a.Amount, b.Amount) || IsSameStream(y, a.Limit, b.Limit));

    private static Weighing Joined(Year y, Weighing a, Weighing b) =>
        a with { Amount = Together(y, a.Amount, b.Amount), Limit = Together(y, a.Limit, b.Limit) };

    private static Term Together(Year y, Term a, Term b) => IsSameStream(y, a, b) ? Highest(a, b) : a + b;

    /// <summary>One side rests on meters, and on none that the other lacks.</summary>
    private static bool IsSameStream(Year y, Term a, Term b)
    {
        var first = y.MetersBehind(a);
        var second = y.MetersBehind(b);
        return first.Overlaps(second) && (first.IsSubsetOf(second) || second.IsSubsetOf(first));
    }
}
