namespace Cdm.Presentation.Results;

/// <summary>What every output says of a finding's title, message and stake, and of a list that has no reservations.</summary>
public static class FindingWords
{
    /// <summary>A finding's title. Results of release 1.0.0 call a project additional over a warning that it may not be.</summary>
    public static string TitleOf(this Catalogue catalogue, Finding finding)
    {
        var isUnproven = !finding.BarsCredits() && (finding.Reservation || finding.Severity >= Severity.Warning);
        return isUnproven && finding.Title == "The project is additional"
            ? catalogue.Words("Additionality")
            : catalogue.Words(finding.Title);
    }

    /// <summary>A finding's message, after the plant or the meter that it is about if it does not name that itself.</summary>
    public static string MessageOf(this Catalogue catalogue, Finding finding)
    {
        var message = catalogue.Say(finding.MessagePhrase, finding.Message);
        return message.Contains(finding.Subject, StringComparison.Ordinal) ? message : $"{finding.Subject}: {message}";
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
