using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Finder;

internal sealed class AmsIiiHFit : FitRule
{
    public override string Methodology => "ams-iii-h";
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

internal sealed class TwPigStandardizedFit : FitRule
{
    public override string Methodology => "tw-pig-standardized";
    public override string Title => "Standardized baseline for pig farms in Taiwan";
    public override string Clause => "Lien and Lin (2023), table 4";

    protected override Judgement Scope(Site site) => All(
        site.Has(SiteStream.LivestockWastewater),
        site.Plans(SitePlan.RecoverBiogas),
        site.Farm.PigsInTaiwan.IsTrue().Saying(
            met: $"It is a pig farm in Taiwan.", notMet: $"It is not a pig farm in Taiwan.")) is var scope && scope.IsNotMet
        ? scope
        : scope.Noting($"This baseline is a proposal, which no registry is known to have adopted.");

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
        site.Farm.DischargeCompliant.IsTrue(),
        site.Farm.CodLoad.Called("COD load for each head").Between(100, 300, "gCOD/head/d"),
        site.Farm.CodRemoval.Called("COD removed by the digester").AtLeast(80, "%"),
        site.IsSmallScale());
}

internal sealed class AmsIiiIFit : FitRule
{
    public override string Methodology => "ams-iii-i";
    public override string Title => "Aerobic in place of anaerobic wastewater treatment";
    public override string Clause => "AMS-III.I, paragraphs 1 and 2, and footnote 1";

    protected override Judgement Scope(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.AerobicTreatment));

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
        site.HasDeepWarmLagoon(also: site.Lagoon.Loading.Above(0.1, "kgCOD/m3/d")),
        site.IsSmallScale());
}

internal sealed class AmsIiiYFit : FitRule
{
    public override string Methodology => "ams-iii-y";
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

internal sealed class Acm0014Fit : FitRule
{
    public override string Methodology => "acm0014";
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

internal sealed class Acm0022Fit : FitRule
{
    public override string Methodology => "acm0022";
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
