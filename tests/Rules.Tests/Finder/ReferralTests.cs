using Cdm.Rules.Engine;
using Cdm.Rules.Finder;
using Cdm.Rules.Judging;

namespace Cdm.Rules.Tests.Finder;

public sealed class ReferralTests
{
    [Theory]
    [InlineData("ams-iii-h", "The text refers the site.")]
    [InlineData("made-up", "The text refers the site. This product does not cover it.")]
    public void A_referral_says_that_its_target_is_not_covered_only_while_that_is_so(string target, string message)
    {
        var site = new Fact<SiteDescription>(new SiteDescription { Stream = SiteStream.Manure }, "", new Project());

        var ruling = Assert.Single(new Network([new MadeUpReferral(target)]).Run([site]));

        Assert.Equal(message, ruling.Finding.Message);
    }

    private sealed class MadeUpReferral(string target) : ReferralRule
    {
        public override string Code => "REFER";
        public override string Title => "Manure belongs elsewhere";
        public override string Clause => "A made-up text";
        public override string Target => target;

        protected override FormattableString Reason => $"The text refers the site.";

        protected override Judgement Sends(Fact<SiteDescription> site) => site.Has(SiteStream.Manure);
    }
}
