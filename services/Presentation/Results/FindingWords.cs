namespace Cdm.Presentation.Results;

/// <summary>What every output says of a finding's title and stake, and of a list that has no reservations.</summary>
public static class FindingWords
{
    /// <summary>A finding's title. It does not call a project additional over a warning that nobody has shown that.</summary>
    public static string TitleOf(this Catalogue catalogue, Finding finding)
    {
        var isUnproven = !finding.BarsCredits() && (finding.Reservation || finding.Severity >= Severity.Warning);
        return isUnproven && finding.Title == "The project is additional"
            ? catalogue.Words("Additionality")
            : catalogue.Words(finding.Title);
    }

    /// <summary>Empty, unless it has a stake or is a reservation, which is weighed by its stake.</summary>
    public static string StakeOf(this Catalogue catalogue, Finding finding)
    {
        if (finding.HasStakeTco2E)
        {
            return catalogue.Say($"{Figures.Tonnes(finding.StakeTco2E)} tCO₂e at stake");
        }

        return finding.Reservation ? catalogue.Words("Stake not known") : "";
    }

    /// <summary>The verdict's name, with its reservations if the project is eligible.</summary>
    public static string Qualified(this Catalogue catalogue, string verdict, Assessment assessment) =>
        assessment is { Verdict: Verdict.Eligible, Reservations.Count: > 0 }
            ? catalogue.Words("Eligible, with reservations")
            : verdict;

    public static string NotLookedFor(this Catalogue catalogue) => catalogue.Words(
        "This result is from release 1.0.0, which did not look for reservations or check balances. Assess it again for those.");
}
