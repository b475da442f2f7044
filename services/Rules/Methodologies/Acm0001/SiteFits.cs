using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.Acm0001;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Flaring or use of landfill gas";
    public override string Clause => "ACM0001, paragraphs 3 to 5";

    protected override Judgement Scope(Site site) =>
        All(site.Has(SiteStream.SolidWaste), site.Plans(SitePlan.CaptureLandfillGas));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.Landfill),
        site.Landfill.GasUsed.IsFalse(),
        site.Landfill.ManagementChanged.IsFalse(),
        site.Waste.ReducesRecycling.IsFalse(),
        site.Landfill.Kiln.IsFalse().Saying(notMet: $"The text allows a brick kiln, and this product does not cover one."));
}
