using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.Acm0010;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Manure management systems";
    public override string Clause => "ACM0010, applicability";

    protected override Judgement Scope(Site site) =>
        All(site.Has(SiteStream.Manure), site.Plans(SitePlan.RecoverBiogas, SitePlan.AerobicTreatment, SitePlan.Compost));

    protected override Judgement Conditions(Site site) => site.KeepsManureWithoutAir();
}
