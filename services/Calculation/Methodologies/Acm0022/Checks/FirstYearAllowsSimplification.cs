using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class FirstYearAllowsSimplification() : Check<Simplification>(
    "SIMPLIFICATION_NOT_ALLOWED", Consequence.Adjusted, Eq(35),
    "The first year's project emissions and leakage were below 1% of its baseline")
{
    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, Simplification simplification)
    {
        if (y.Number > 1 && simplification.Emissions is null)
        {
            yield return Say(
                $"The whole first year, {y.CreditingYearOf(y.CreditingStart)}, is not shown to have project emissions and leakage below 1% of its baseline. They are worked out in full.");
        }
    }
}
