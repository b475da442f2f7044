using System.Globalization;
using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

/// <summary>Something that the project does and that would otherwise be done another way, such as making power.</summary>
/// <param name="Letters">What its alternatives' codes start with.</param>
/// <param name="Listed">How many alternatives the methodology lists for it.</param>
/// <param name="Declared">The alternative that the calculation took as the baseline.</param>
/// <param name="Allowed">The baselines that the methodology covers.</param>
internal sealed record BaselineService(string Letters, int Listed, CitedFact Declared, params string[] Allowed)
{
    public IEnumerable<string> ListedCodes =>
        Enumerable.Range(1, Listed).Select(n => Letters + n.ToString(CultureInfo.InvariantCulture));

    public bool Has(string code) =>
        LettersOf(code).Equals(Letters, StringComparison.OrdinalIgnoreCase) && code.Length > Letters.Length;

    public static string LettersOf(string code) => code.TrimEnd("0123456789".ToCharArray());

    public static bool Same(string code, string other) => code.Trim().Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);
}

/// <summary>What a methodology asks of one project's scenario analysis.</summary>
/// <param name="Services">The services that this project gives.</param>
/// <param name="Ties">Alternatives that come only with another, where that other's service is given.</param>
/// <param name="Products">What the project makes that has a value.</param>
/// <param name="Lagoon">The baseline lagoon as declared, if it is one that would have to be built.</param>
internal sealed record Terms(
    IReadOnlyList<BaselineService> Services, IReadOnlyList<(string Code, string With)> Ties, Products Products,
    Fact<OpenLagoon>? Lagoon);
