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
        site.Waste.IndustrialOrHospital.Value == true
            ? Met($"Industrial or hospital waste that is not hazardous may go to any treatment only under v3.0.")
            : NoDoubt,
        site.Waste.AuxiliaryFuelShare.Below(50, "%")
            .OnlyIf(site.Plans(SitePlan.Incinerate), $"The plan is not incineration."));
}
