using Site = Cdm.Vocabulary.Fact<Cdm.V1.SiteDescription>;

namespace Cdm.Rules.Finder;

/// <summary>A rule about a site, which stands in the folder of the methodology whose text it follows.</summary>
internal abstract class FinderRule : Condition<Site>
{
    /// <summary>The short name of that methodology.</summary>
    public string Methodology => field ??= MethodologyId.Of(Library.MethodologyOf(GetType()));
}

/// <summary>A rule that says whether its methodology suits a site.</summary>
internal abstract class FitRule : FinderRule
{
    public sealed override string Code => "FIT_" + Methodology.ToUpperInvariant().Replace('-', '_');

    /// <summary>Whether the methodology is about this kind of site and plan at all.</summary>
    protected abstract Judgement Scope(Site site);

    protected abstract Judgement Conditions(Site site);

    protected sealed override Judgement Judge(Site site)
    {
        var scope = Scope(site);
        var fit = scope.IsNotMet ? scope : All(scope, Conditions(site));

        // Once a site is ruled out, no further fact would settle anything, so none is asked for.
        return fit.IsNotMet ? fit with { Absent = [] } : fit;
    }
}

/// <summary>A rule by which its methodology's text sends a site to another. It is met if the site is sent.</summary>
internal abstract class ReferralRule : FinderRule
{
    /// <summary>The short name of the other methodology.</summary>
    public abstract string Target { get; }

    public bool IsCovered => MethodologyId.All.Contains(Target);

    protected abstract FormattableString Reason { get; }

    /// <summary>What is said in place of <see cref="Reason"/>, for as long as this product lacks the other methodology.</summary>
    private FormattableString ReasonIfNotCovered => $"{Phrases.Of(Reason)} This product does not cover it.";

    protected abstract Judgement Sends(Site site);

    protected sealed override Judgement Judge(Site site) => Sends(site).Saying(IsCovered ? Reason : ReasonIfNotCovered);
}
