using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Finder;

/// <summary>Runs the finder's rules over a site.</summary>
internal static class Screening
{
    private static readonly Lazy<Network> Rules = new(() => new Network(InOrder()));

    public static ScreeningResult Of(SiteDescription site)
    {
        BadInputException.ThrowIfAny(ProjectCheck.Of(site));
        var result = new ScreeningResult();
        List<MethodologyFit> fits = [];
        foreach (var ruling in Rules.Value.Run([new Site(site, "", new Project())]))
        {
            if (ruling.Condition is FitRule rule)
            {
                fits.Add(FitOf(rule, ruling));
            }
            else if (ruling is { Condition: ReferralRule referral, Judgement.IsMet: true })
            {
                result.Referrals.Add(
                    new Referral { Source = referral.Methodology, Target = referral.Target, Finding = ruling.Finding });
            }
        }

        fits.AddRange(result.Referrals.Where(referral => !MethodologyId.All.Contains(referral.Target)).Select(referral =>
            new MethodologyFit { Methodology = referral.Target, Fit = Fit.NotCovered, Finding = referral.Finding }));
        result.Fits.Add(fits.OrderBy(fit => fit.Fit));
        return result;
    }

    // The fits follow the order of the methodologies in a project, and the referrals run against it.
    private static List<Condition> InOrder() =>
    [
        .. Library.FinderRules.OfType<FitRule>().OrderBy(rule => Library.MethodologyOf(rule.GetType())),
        .. Library.FinderRules.OfType<ReferralRule>().OrderByDescending(rule => Library.MethodologyOf(rule.GetType())),
    ];

    private static MethodologyFit FitOf(FitRule rule, Ruling ruling) => new()
    {
        Methodology = rule.Methodology,
        Fit = ruling.Judgement.IsMet ? Fit.Fits : ruling.Judgement.IsMissing ? Fit.Undecided : Fit.DoesNotFit,
        Finding = ruling.Finding,
        Missing = { ruling.Judgement.Absent.Distinct() },
    };
}
