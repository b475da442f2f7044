using Cdm.Languages;
using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>An assessment for a person to read: the answer first, then the reasons.</summary>
internal static class Summary
{
    public static void Print(IAnsiConsole console, Assessment assessment)
    {
        PrintAnswer(console, assessment);
        StakeView.PrintFirst(console, assessment);

        // Every condition is listed. The steps of an analysis are listed only if they were taken.
        foreach (var topic in assessment.Findings.Where(IsCondition)
            .Where(finding => finding.Topic == Topic.Applicability || finding.Outcome != Outcome.DoesNotApply)
            .GroupBy(finding => finding.Topic))
        {
            PrintConditions(console, topic.Key, topic);
        }

        YearTables.Print(console, assessment);
        PrintSimulation(console, assessment.Simulation);
        BalanceView.Print(console, assessment);
        StakeView.PrintFurtherReservations(console, assessment);
        PrintFindings(console, [.. assessment.Findings.Where(finding => !IsCondition(finding) && !finding.IsOnlyReservation())]);
    }

    public static Style StyleOf(Verdict verdict) =>
        verdict switch { Verdict.Eligible => Good, Verdict.NotEligible => Bad, _ => Wary };

    private static bool IsCondition(Finding finding) => finding is { Outcome: not Outcome.Unspecified, Title.Length: > 0 };

    private static void PrintAnswer(IAnsiConsole console, Assessment assessment)
    {
        var project = assessment.Project ?? new Project();
        var period = assessment.Period is null ? "" : Interval.Of(assessment.Period).ToString();
        console.Line(project.Title.Length > 0 ? project.Title : project.Id, Strong);
        string[] about = [assessment.Edition, project.Basis == default ? "" : Words(project.Basis), period, assessment.Name];
        console.Line(string.Join(" · ", about.Where(part => part.Length > 0)), Faint);
        if (assessment.EditionSummary is { } edition)
        {
            console.Line(Catalogue.Of(Language.En).StandingOf(edition), Faint);
        }

        console.WriteLine();

        var answer = Table("", "");
        var verdict = Plain(VerdictOf(assessment), StyleOf(assessment.Verdict).Combine(Strong));
        var reduction = Tonnages.Of(assessment).Reduction is { } tonnes
            ? $"{Tonnes(tonnes)} t CO2e"
            : "not known until what is missing is given";
        var caveat = project.Basis == Basis.Estimate && assessment.IssuableTco2E > 0 ? ", as a forecast" : "";
        answer.AddRow(Plain("Verdict"), verdict);
        answer.Row("Reduction", reduction);
        answer.Row("Issuable", $"{Whole(assessment.IssuableTco2E)} t{caveat}");
        if (assessment.Vintages.Count > 1 && assessment.IssuableTco2E > 0)
        {
            var vintages = assessment.Vintages.Select(vintage => $"{vintage.Year}:\u00a0{Whole(vintage.IssuableTco2E)}");
            answer.Row("Vintages", string.Join("; ", vintages));
        }

        console.Write(answer);
    }

    private static string VerdictOf(Assessment assessment)
    {
        var verdict = Words(assessment.Verdict).ToUpperInvariant();
        return assessment.Reservations.Count switch
        {
            0 => verdict,
            1 => $"{verdict}, with 1 reservation",
            var count => $"{verdict}, with {Whole(count)} reservations",
        };
    }

    private static void PrintConditions(IAnsiConsole console, Topic topic, IEnumerable<Finding> conditions)
    {
        console.Heading(topic switch
        {
            Topic.BaselineScenario => "Baseline scenario",
            Topic.Additionality => "Additionality",
            Topic.Programme => "Programme of activities",
            _ => "Conditions",
        });
        var table = Table("", "");
        table.Columns[0].NoWrap();
        foreach (var condition in conditions.OrderBy(condition => condition.Outcome == Outcome.DoesNotApply))
        {
            var title = Catalogue.Of(Language.En).TitleOf(condition);
            if (condition.IsOnlyReservation())
            {
                // Its reason is among the reservations.
                table.AddRow(Plain("reservation", Wary), Plain(title));
                continue;
            }

            var style = condition.Outcome switch
            {
                Outcome.Met => Good,
                Outcome.NotMet => Bad,
                Outcome.EvidenceMissing => Wary,
                _ => Faint,
            };
            var needsReason = condition.Severity > Severity.Info || topic != Topic.Applicability
                || condition.Outcome is Outcome.NotMet or Outcome.EvidenceMissing;
            var titleStyle = condition.Outcome == Outcome.DoesNotApply ? Faint : Style.Plain;
            table.AddRow(Plain(Words(condition.Outcome), style), Plain(title, titleStyle));
            if (needsReason)
            {
                var reason = $"{condition.Message} {condition.Remedy}".Trim();
                table.AddRow(Plain(""), Plain($"{reason} ({condition.Clause})", Faint));
            }
        }

        console.Write(table);
    }

    private static void PrintSimulation(IAnsiConsole console, Simulation? simulation)
    {
        if (simulation is null)
        {
            return;
        }

        console.Heading($"Uncertainty, from {Whole(simulation.Draws)} draws (it changes no credits)");
        var table = Table("", "");
        var deviation = Tonnes(simulation.StandardDeviationTco2E);
        table.Row("Mean", $"{Tonnes(simulation.MeanTco2E)} t, standard deviation {deviation}");
        foreach (var interval in simulation.Intervals)
        {
            var low = Tonnes(interval.LowTco2E);
            var high = Tonnes(interval.HighTco2E);
            table.Row($"{Figure(interval.Confidence * 100)}% interval", $"{low} to {high} t");
        }

        var shares = simulation.Shares.Select(share => $"{share.Input} {Figure(Math.Round(share.Share * 100, 1))}%");
        table.Row("Variance", string.Join(", ", shares));
        console.Write(table);
    }

    private static void PrintFindings(IAnsiConsole console, List<Finding> findings)
    {
        console.Heading("Findings");
        if (findings.Count == 0)
        {
            console.Line("No others.", Faint);
            return;
        }

        var table = Table("", "");
        table.Columns[0].NoWrap();
        foreach (var finding in findings.OrderByDescending(finding => finding.Severity)
            .ThenByDescending(finding => finding.Topic == Topic.Claim))
        {
            var style = finding.Severity switch { Severity.Error => Bad, Severity.Warning => Wary, _ => Faint };
            var label = finding.Outcome == Outcome.EvidenceMissing ? "missing" : Words(finding.Severity);
            table.AddRow(Plain(label, style), Plain($"{finding.Message} {finding.Remedy}".Trim()));
            var stake = finding.HasStakeTco2E ? $"{Tonnes(finding.StakeTco2E)} t at stake" : "";
            string[] about = [finding.Code, finding.Clause, stake];
            table.AddRow(Plain(""), Plain(string.Join(" · ", about.Where(part => part.Length > 0)), Faint));
        }

        console.Write(table);
    }
}
