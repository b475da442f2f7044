using static System.FormattableString;

namespace Cdm.Calculation.Models.SmallScale;

internal sealed class SharesMakeAWhole(Clause clause) : Check<BaselineShares>(
    "SHARES_NOT_WHOLE", Consequence.Refused, clause, "The shares of the baseline's systems add up to 100%")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineShares subject)
    {
        if (subject.IsImplied || subject.Shares.Count == 0)
        {
            yield break;
        }

        var total = Sum(subject.AsStated).Value;
        if (total is { } percent && !NearlyWholeShares.Settleable.Contains(percent))
        {
            yield return Refuse(subject.Facts[^1].Path, Invariant($"The shares add up to {total:0.###}%. Expected 100%."));
        }
    }
}
