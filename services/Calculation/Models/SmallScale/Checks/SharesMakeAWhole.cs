using static System.FormattableString;

namespace Cdm.Calculation.Models.SmallScale;

internal sealed class SharesMakeAWhole(Clause clause) : Check<BaselineShares>(
    "SHARES_NOT_WHOLE", Consequence.Refused, clause, "The shares of the baseline's systems add up to 100%")
{
    // Three thirds may be written as 33.3% each. More than the whole would earn credits, so nothing is allowed above.
    private const double LeastPercent = 99.9 - 1e-9;
    private const double MostPercent = 100 + 1e-9;

    protected override IEnumerable<Remark> Examine(Year y, BaselineShares subject)
    {
        if (subject.IsImplied || subject.Shares.Count == 0)
        {
            yield break;
        }

        var total = Sum(subject.Shares).Value;
        if (total is < LeastPercent or > MostPercent)
        {
            yield return Refuse(subject.Facts[^1].Path, Invariant($"The shares add up to {total:0.###}%. Expected 100%."));
        }
    }
}
