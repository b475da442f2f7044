using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiI;

internal sealed class AerobicTreatmentRefersBiogas : ReferralRule
{
    public override string Code => "REFER_I_TO_H";
    public override string Title => "Recovering a wastewater's biogas belongs to AMS-III.H";
    public override string Clause => "AMS-III.I, paragraph 1";
    public override string Target => "ams-iii-h";

    protected override FormattableString Reason =>
        $"AMS-III.I covers no recovery of methane, and names AMS-III.H as the methodology that does.";

    protected override Judgement Sends(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.RecoverBiogas));
}
