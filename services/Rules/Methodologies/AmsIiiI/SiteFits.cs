using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiI;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Aerobic in place of anaerobic wastewater treatment";
    public override string Clause => "AMS-III.I, paragraphs 1 and 2, and footnote 1";

    protected override Judgement Scope(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.AerobicTreatment));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
        site.HasDeepWarmLagoon(also: site.Lagoon.Loading.Above(0.1, "kgCOD/m3/d")),
        site.IsSmallScale());
}
