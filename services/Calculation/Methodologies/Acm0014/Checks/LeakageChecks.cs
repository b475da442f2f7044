using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

internal sealed class SolidMaterialsHaveOwnNames() : Check<Plant>(
    "SOLID_MATERIAL_NAMED_TWICE", Consequence.Refused, LeakageSection, "Each solid material has a name of its own")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant plant)
    {
        if (y.Facts.Sources["LE_feed"].IsStated)
        {
            yield break;
        }

        foreach (var namesakes in plant.Facts.SolidMaterials.Types_.GroupBy(type => type.Name.Value))
        {
            if (namesakes.Count() > 1)
            {
                yield return Refuse(namesakes.Last().Name.Path, "Each solid material needs a name of its own.");
            }
        }
    }
}

internal sealed class FeedSharesAddUp() : Check<FeedLeakage>(
    "FEED_SHARES_DO_NOT_ADD_UP", Consequence.Refused, DetailedFeed, "The shares of the replacing feeds add up to 100%")
{
    private const double Rounding = 1e-3;

    protected override IEnumerable<Remark> Examine(Year y, FeedLeakage leakage)
    {
        var feeds = leakage.Material.ReplacedBy;
        if (leakage.IsDetailed && feeds.IsStated && Sum(feeds, leakage.ShareOfFeed).Value is { } total
            && Math.Abs(total - 1) > Rounding)
        {
            yield return Refuse(feeds.Path, FormattableString.Invariant($"The shares add up to {total * 100:0.##}%, not 100%."));
        }
    }
}

internal sealed class LeakageIsSubtracted() : Check<Leakage>(
    "LEAKAGE_SUBTRACTED", Consequence.Note, ReductionSection, "Leakage is subtracted from the reduction")
{
    protected override IEnumerable<Remark> Examine(Year y, Leakage leakage)
    {
        if (leakage.Emissions.Value > 0)
        {
            yield return Say(
                $"The text's sentence on the reduction leaves leakage out, and its variables include it. It is subtracted.");
        }
    }
}
