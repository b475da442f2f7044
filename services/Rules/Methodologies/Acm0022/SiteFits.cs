using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.Acm0022;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Alternative treatment of solid waste";
    public override string Clause => "ACM0022, applicability and table 1";

    protected override Judgement Scope(Site site) => All(
        site.Has(SiteStream.SolidWaste),
        site.Plans(SitePlan.Compost, SitePlan.RecoverBiogas, SitePlan.MakeFuel, SitePlan.Gasify, SitePlan.Incinerate));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.Landfill),
        site.Waste.Fresh.IsTrue(),
        site.Waste.NewPlant.IsTrue(),
        site.Waste.ReducesRecycling.IsFalse(),
        site.Waste.IndustrialOrHospital.IsFalse()
            .OnlyIf(
                site.Plans(SitePlan.Compost, SitePlan.RecoverBiogas, SitePlan.MakeFuel), $"The plant may take any fresh waste."),
        site.Waste.AuxiliaryFuelShare.Below(50, "%")
            .OnlyIf(site.Plans(SitePlan.Incinerate), $"The plan is not incineration."));
}
