using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Finder;

/// <summary>A rule that says whether one methodology suits a site.</summary>
internal abstract class FitRule : Condition<Site>
{
    public abstract string Methodology { get; }

    public sealed override string Code => "FIT_" + Methodology.ToUpperInvariant().Replace('-', '_');

    /// <summary>Whether the methodology is about this kind of site and plan at all.</summary>
    protected abstract Judgement Scope(Site site);

    protected abstract Judgement Conditions(Site site);

    // Once a site is ruled out, no further fact would settle anything, so none is asked for.
    protected sealed override Judgement Judge(Site site) =>
        (Scope(site) is var scope && scope.IsNotMet ? scope : All(scope, Conditions(site))) is var fit && fit.IsNotMet
            ? fit with { Absent = [] }
            : fit;
}

/// <summary>A rule by which one methodology's text sends a site to another. It is met if the site is sent.</summary>
internal abstract class ReferralRule : Condition<Site>
{
    public abstract string Source { get; }

    public abstract string Target { get; }
}

/// <summary>Runs the finder's rules over a site.</summary>
internal static class Screening
{
    private static readonly Lazy<Network> Rules = new(() => new Network(Library.Of(default, [typeof(Site)])));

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
                    new Referral { Source = referral.Source, Target = referral.Target, Finding = ruling.Finding });
            }
        }

        fits.AddRange(result.Referrals.Where(referral => !MethodologyId.All.Contains(referral.Target)).Select(referral =>
            new MethodologyFit { Methodology = referral.Target, Fit = Fit.NotCovered, Finding = referral.Finding }));
        result.Fits.Add(fits.OrderBy(fit => fit.Fit));
        return result;
    }

    private static MethodologyFit FitOf(FitRule rule, Ruling ruling) => new()
    {
        Methodology = rule.Methodology,
        Fit = ruling.Judgement.IsMet ? Fit.Fits : ruling.Judgement.IsMissing ? Fit.Undecided : Fit.DoesNotFit,
        Finding = ruling.Finding,
        Missing = { ruling.Judgement.Absent.Distinct() },
    };
}
