using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiH;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Methane recovery in wastewater treatment";
    public override string Clause => "AMS-III.H, applicability";

    protected override Judgement Scope(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.RecoverBiogas));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(
            SitePractice.OpenLagoon, SitePractice.AnaerobicTank, SitePractice.SludgePit, SitePractice.Aerobic,
            SitePractice.Untreated),
        site.HasDeepWarmLagoon(also: site.Lagoon.DesludgingInterval.AtLeast(30, "d")),
        site.IsSmallScale());
}
