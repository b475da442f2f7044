using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiY;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Separation of solids from wastewater or manure";
    public override string Clause => "AMS-III.Y, technology and measure";

    protected override Judgement Scope(Site site) =>
        All(site.Stream.IsNoneOf(SiteStream.SolidWaste), site.Plans(SitePlan.SeparateSolids));

    protected override Judgement Conditions(Site site)
    {
        var desludging = site.Lagoon.DesludgingInterval;
        return All(
            site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
            site.Separation.ByGravity.IsFalse(),
            site.Separation.DryMatter.AtLeast(20, "%"),
            All(
                site.Farm.Confined.IsTrue(),
                site.Farm.OrganicBedding.IsFalse(),
                desludging.AtLeast(6, "months"))
                .OnlyIf(site.Has(SiteStream.Manure), $"The stream is not manure."),
            All(site.Separation.AlreadySeparated.IsFalse(), desludging.AtLeast(30, "d"))
                .OnlyIf(site.HasWastewater(), $"The stream is not wastewater."),
            Any(site.YearsInOperation.AtLeast(3, "years"), site.NewSite.IsTrue()
                .Saying(met: $"A new or enlarged site must follow the general guidelines for small-scale methodologies.")),
            site.IsSmallScale());
    }
}
