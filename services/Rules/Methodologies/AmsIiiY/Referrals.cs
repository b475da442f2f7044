using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiY;

internal sealed class SeparationRefersBiogas : ReferralRule
{
    public override string Code => "REFER_Y_TO_H";
    public override string Title => "Recovering a wastewater's biogas belongs to AMS-III.H";
    public override string Clause => "AMS-III.Y, technology and measure";
    public override string Target => "ams-iii-h";

    protected override FormattableString Reason =>
        $"AMS-III.Y covers no recovery of biogas. For wastewater, it refers such a project to AMS-III.H.";

    protected override Judgement Sends(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.RecoverBiogas));
}

internal sealed class SeparationRefersAerobicTreatment : ReferralRule
{
    public override string Code => "REFER_Y_TO_I";
    public override string Title => "Going aerobic belongs to AMS-III.I";
    public override string Clause => "AMS-III.Y, technology and measure";
    public override string Target => "ams-iii-i";

    protected override FormattableString Reason =>
        $"AMS-III.Y refers a project that replaces anaerobic with aerobic treatment to AMS-III.I.";

    protected override Judgement Sends(Site site) => All(site.HasWastewater(), site.Plans(SitePlan.AerobicTreatment));
}

internal sealed class SeparationRefersManureBiogas : ReferralRule
{
    public override string Code => "REFER_Y_TO_D";
    public override string Title => "Recovering manure's biogas belongs to AMS-III.D";
    public override string Clause => "AMS-III.Y, technology and measure";
    public override string Target => "ams-iii-d";

    protected override FormattableString Reason =>
        $"AMS-III.Y refers the recovery of biogas from manure to AMS-III.D.";

    protected override Judgement Sends(Site site) => All(site.Has(SiteStream.Manure), site.Plans(SitePlan.RecoverBiogas));
}
