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

internal sealed class SurplusIsShown() : Check<FeedLeakage>(
    "FEED_SURPLUS_NOT_SHOWN", Consequence.Reservation, LeakageSection, "A surplus that rules out the leakage has its document")
{
    protected override IEnumerable<Remark> Examine(Year y, FeedLeakage leakage)
    {
        var material = leakage.Material;
        return Unshown(y, material, "L1", material.AvailableInRegion)
            .Concat(Unshown(y, material, "L2", material.SuppliersHaveSurplus));
    }

    private static IEnumerable<Remark> Unshown(Year y, Fact<Acm0014SolidMaterial> material, string test, Fact surplus) =>
        from passed in y.Defined(test)
        where passed.Value == 1 && passed.Label?.Qualifier == material.Name.Value
        where !y.IsEstimate && !References.IsGiven(surplus.Evidence)
        select Say($"In {y.Time}, {surplus.Path} rules out the leakage of animal feed, and no document is named for it.")
            .About(surplus.Path)
            .Remedied($"Name the document under evidence.")
            .Staking(passed, 0);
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
