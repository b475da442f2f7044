using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Defaults;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Parameters;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>The feed that must be grown when one solid material, the "k" of the text, is kept from animals.</summary>
internal class FeedLeakage(Year year, Fact<Acm0014SolidMaterials> solids, Fact<Acm0014SolidMaterial> material) : Equations(year)
{
    private const double SurplusOfL1 = 1.25;

    private static readonly Term SmallestRadius = Term.Constant(20, "km");
    private static readonly Term LargestRadius = Term.Constant(200, "km");

    public Fact<Acm0014SolidMaterial> Material => material;

    public bool IsDetailed => solids.FeedLeakage.Value == FeedLeakageMethod.Detailed;

    /// <summary>The penalty, unless test L1 or L2 rules the leakage out.</summary>
    public Term Emissions => field ??= (TestL2() ?? TestL1()) is { } isRuledOut ? If(isRuledOut, 0, Penalty()) : Penalty();

    /// <summary>SM_PJ,k,y. The only material need not be named in its header.</summary>
    public Term DryMatter => field ??= y.Readings.Total(Solids[solids.Types_.Count == 1 && y.Readings.Has(Solids) ? "" : Name]);

    private string Name => material.Name.Value ?? "";

    /// <summary>f_i.</summary>
    public Term ShareOfFeed(Fact<ReplacementFeed> feed) =>
        y.Stated(feed.Share, "f_i", "A feed's share of the replacement", Fraction, DetailedFeed, feed.Name.Value ?? "");

    /// <summary>Test L1: the region has at least 25% more than it feeds to animals. Null if it is not attempted.</summary>
    protected virtual Term? TestL1()
    {
        if (!solids.RegionRadius.IsStated || !material.AvailableInRegion.IsStated || !material.UsedAsFeed.IsStated)
        {
            return null;
        }

        var available =
            y.Stated(material.AvailableInRegion, "SM_available", "Solid material in the region", Tonnes, LeakageSection, Name);
        var fed = y.Stated(
            material.UsedAsFeed, "SM_feed", "Solid material that the region feeds to animals", Tonnes, LeakageSection, Name);
        return y.Define("L1", "Leakage is ruled out", Fraction, LeakageSection,
            RegionHasRightSize() * available.IsAbove(0) * available.IsAtLeast(fed * SurplusOfL1), Name);
    }

    /// <summary>Test L2: the region's suppliers cannot sell all that they have. Null if it is not attempted.</summary>
    protected virtual Term? TestL2() => solids.RegionRadius.IsStated && material.SuppliersHaveSurplus.Value == true
        ? y.Define("L2", "Leakage is ruled out", Fraction, LeakageSection, RegionHasRightSize(), Name)
        : null;

    /// <summary>The penalty in detail: EF_CO2,k,LE x SM_PJ,k,y x NCV_k.</summary>
    protected virtual Term DetailedPenalty() => y.Define("LE_k", "Leakage of one solid material", TCo2e, DetailedFeed,
        FactorOfReplacement() * DryMatter
        * y.Stated(material.CalorificValue, "NCV_k", "Calorific value of the dry matter", "GJ/t", DetailedFeed, Name),
        Name);

    /// <summary>EF_CO2,k,LE, the sum of f_i x EF_i.</summary>
    protected virtual Term FactorOfReplacement() => material.ReplacedBy.IsStated
        ? y.Define("EF_CO2,k", "Emission factor of the replacing feed", "tCO2/GJ", DetailedFeed,
            Sum(material.ReplacedBy, feed => ShareOfFeed(feed) * FactorOfFeed(feed)), Name)
        : y.Missing(material.ReplacedBy, "The feeds that replace the solid material");

    /// <summary>The penalty by default: SM_PJ,k,y x D.</summary>
    protected virtual Term DefaultPenalty() =>
        y.Define("LE_k", "Leakage of one solid material", TCo2e, DefaultFeed, DryMatter * y[FeedFactor], Name);

    private Term Penalty() => solids.FeedLeakage.Value switch
    {
        FeedLeakageMethod.Detailed => DetailedPenalty(),
        FeedLeakageMethod.Default => DefaultPenalty(),
        _ => DryMatter * y.Missing(solids.FeedLeakage, "How the leakage of animal feed is worked out"),
    };

    private Term RegionHasRightSize()
    {
        var radius = y.Stated(solids.RegionRadius, "r", "Radius of the region", "km", LeakageSection);
        return radius.IsAtLeast(SmallestRadius) * radius.IsAtMost(LargestRadius);
    }

    private Term FactorOfFeed(Fact<ReplacementFeed> feed) =>
        y.Stated(feed.EmissionFactor, "EF_i", "Emissions of producing a feed", "tCO2/GJ", DetailedFeed, feed.Name.Value ?? "");
}
