using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Treatment of industrial wastewater";
    public override string Clause => "ACM0014, applicability and table 1";

    protected override Judgement Scope(Site site) => All(
        site.Has(SiteStream.IndustrialWastewater),
        site.Plans(SitePlan.RecoverBiogas, SitePlan.Dewater, SitePlan.AerobicTreatment));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.SludgePit),
        site.Uses(SitePractice.SludgePit)
            .Saying(notMet: $"Aerobic treatment is covered only for sludge that goes to a pit (scenario 2).")
            .OnlyIf(site.Plans(SitePlan.AerobicTreatment), $"The plan is not aerobic treatment."),
        site.Lagoon.Depth.AtLeast(1, "m"),
        site.Lagoon.ResidenceTime.AtLeast(30, "d"));
}
