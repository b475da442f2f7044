using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.TwPigStandardized;

internal sealed class SiteFits : FitRule
{
    public override string Title => "Standardized baseline for pig farms in Taiwan";
    public override string Clause => "Lien and Lin (2023), table 4";

    protected override Judgement Scope(Site site)
    {
        var scope = All(
            site.Has(SiteStream.LivestockWastewater),
            site.Plans(SitePlan.RecoverBiogas),
            site.Farm.PigsInTaiwan.IsTrue().Saying(
                met: $"It is a pig farm in Taiwan.", notMet: $"It is not a pig farm in Taiwan."));
        return scope.IsNotMet ? scope : scope.Noting($"This baseline is a proposal, which no registry is known to have adopted.");
    }

    protected override Judgement Conditions(Site site) => All(
        site.Uses(SitePractice.OpenLagoon, SitePractice.AnaerobicTank),
        site.Farm.DischargeCompliant.IsTrue(),
        site.Farm.CodLoad.Called("COD load for each head").Between(100, 300, "gCOD/head/d"),
        site.Farm.CodRemoval.Called("COD removed by the digester").AtLeast(80, "%"),
        site.IsSmallScale());
}
