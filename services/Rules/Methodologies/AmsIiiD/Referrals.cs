using Cdm.Rules.Finder;
using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Methodologies.AmsIiiD;

internal sealed class ManureRefersDischarge : ReferralRule
{
    public override string Code => "REFER_D_TO_H";
    public override string Title => "A farm that discharges to water belongs to AMS-III.H";
    public override string Clause => "AMS-III.D, paragraph 3(b)";
    public override string Target => "ams-iii-h";

    protected override FormattableString Reason => $"AMS-III.D refers a farm whose effluent reaches natural waters to AMS-III.H.";

    protected override Judgement Sends(Site site) =>
        All(site.Has(SiteStream.LivestockWastewater), site.Plans(SitePlan.RecoverBiogas));
}

internal sealed class ManureRefersComposting : ReferralRule
{
    public override string Code => "REFER_D_TO_F";
    public override string Title => "Composting manure belongs to AMS-III.F";
    public override string Clause => "AMS-III.D, paragraph 5";
    public override string Target => "ams-iii-f";

    protected override FormattableString Reason => $"AMS-III.D refers the composting of manure to AMS-III.F.";

    protected override Judgement Sends(Site site) => All(site.Has(SiteStream.Manure), site.Plans(SitePlan.Compost));
}
