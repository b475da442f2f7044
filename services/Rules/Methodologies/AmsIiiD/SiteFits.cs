using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiD;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Methane recovery in animal manure management systems";
    public override string Clause => "AMS-III.D, paragraphs 2 to 9";

    protected override Judgement Scope(Site site) => All(site.Has(SiteStream.Manure), site.Plans(SitePlan.RecoverBiogas));

    protected override Judgement Conditions(Site site) => All(site.KeepsManureWithoutAir(), site.IsSmallScale());
}
