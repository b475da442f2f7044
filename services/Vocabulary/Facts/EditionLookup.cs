using System.Globalization;

namespace Cdm.Vocabulary;

/// <summary>Finds the edition that somebody asks for, in the same way in every service.</summary>
public static class EditionLookup
{
    /// <summary>Filings write one version as "3", "3.0", "03.0" and "v3.0".</summary>
    public static bool IsSame(string version, string written) =>
        version.Equals(written.Trim(), StringComparison.OrdinalIgnoreCase)
        || (NumberOf(version) is { } number && number == NumberOf(written));

    /// <summary>Null for a version that is no number.</summary>
    public static decimal? NumberOf(string version)
    {
        var digits = version.Trim().TrimStart('v', 'V');
        return decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
    }

    /// <summary>The refusal of an edition, which lists the known ones.</summary>
    public static BadInputException Unknown(string methodologyId, string written, IEnumerable<string> known) =>
        new("edition", $"{methodologyId} has no edition '{written}' here. Expected one of: {string.Join(", ", known)}.");

    /// <summary>The edition that a description is of. Null in a description from release 1.0.0.</summary>
    public static EditionSummary? SummaryOf(Methodology methodology) =>
        methodology.Editions.FirstOrDefault(edition => edition.Name == methodology.Edition);

    /// <summary>A methodology's edition, or that of a project which names none. Null if there is no such methodology.</summary>
    /// <exception cref="BadInputException">The methodology has no such edition.</exception>
    public static Methodology? Find(IEnumerable<Methodology> everyEdition, string methodologyId, string edition)
    {
        var own = everyEdition.Where(methodology => methodology.Id == methodologyId).ToList();
        if (own.Count == 0 || edition.Length == 0)
        {
            return own.Find(IsImplied);
        }

        return own.Find(methodology => SummaryOf(methodology) is { } summary && IsSame(summary.Version, edition))
            ?? throw Unknown(methodologyId, edition, own[0].Editions.Select(known => known.Version));
    }

    /// <summary>The editions that a request asks for.</summary>
    /// <exception cref="BadInputException">There is no such methodology or edition.</exception>
    public static ListMethodologiesResponse Answer(ListMethodologiesRequest request, IEnumerable<Methodology> everyEdition)
    {
        var asked = everyEdition.ToList();
        if (request.Methodology.Length > 0 || request.Edition.Length > 0)
        {
            var ids = asked.Select(methodology => methodology.Id).Distinct();
            var named = Find(asked, request.Methodology, request.Edition)
                ?? throw new BadInputException("methodology", $"Expected one of: {string.Join(", ", ids)}.");
            if (request.Edition.Length > 0)
            {
                return new() { Methodologies = { named } };
            }

            asked.RemoveAll(methodology => methodology.Id != named.Id);
        }

        return new() { Methodologies = { asked.Where(methodology => request.EveryEdition || IsImplied(methodology)) } };
    }

    private static bool IsImplied(Methodology methodology) => SummaryOf(methodology)?.Implied ?? true;
}
