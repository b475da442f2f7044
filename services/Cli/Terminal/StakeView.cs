using Cdm.Languages;
using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>What bars an assessment's credits, and its reservations, each with the tonnes that rest on it.</summary>
internal static class StakeView
{
    private const string Further = "Further reservations";

    /// <summary>The first few of each list, to stand under the verdict.</summary>
    public static void PrintFirst(IAnsiConsole console, Assessment assessment)
    {
        PrintFirst(console, "What stands in the way", assessment.Obstacles(), Bad, "among the conditions and findings below");
        PrintFirst(console, "Reservations", [.. assessment.Reservations], Wary, $"under \"{Further}\" below");
        if (assessment.PredatesReservations())
        {
            console.WriteLine();
            console.Line(Catalogue.Of(Language.En).NotLookedFor(), Wary);
        }
    }

    public static void PrintFurtherReservations(IAnsiConsole console, Assessment assessment)
    {
        if (assessment.Reservations.Count > FindingLists.ShownFirst)
        {
            console.Heading(Further);
            Print(console, assessment.Reservations.Skip(FindingLists.ShownFirst), Wary);
        }
    }

    private static void PrintFirst(IAnsiConsole console, string title, List<Finding> findings, Style style, string placeOfRest)
    {
        if (findings.Count == 0)
        {
            return;
        }

        var hasStakes = findings.Exists(finding => StakeOf(finding).Length > 0);
        console.Heading($"{title} ({Whole(findings.Count)}){(hasStakes ? ", with the t CO2e at stake" : "")}");
        Print(console, findings.Take(FindingLists.ShownFirst), style);
        if (findings.Count > FindingLists.ShownFirst)
        {
            console.Line($"{Whole(findings.Count - FindingLists.ShownFirst)} more, {placeOfRest}.", style);
        }
    }

    private static void Print(IAnsiConsole console, IEnumerable<Finding> findings, Style style)
    {
        var table = Table(">", "");
        foreach (var finding in findings)
        {
            var stake = StakeOf(finding);
            var message = Catalogue.Of(Language.En).MessageOf(finding);
            table.AddRow(Plain(stake.Length > 0 ? stake : "-", style), Plain($"{message} {finding.Remedy}".Trim()));
            table.AddRow(Plain(""), Plain($"{finding.Code} · {finding.Clause}".TrimEnd(' ', '·'), Faint));
        }

        console.Write(table);
    }

    private static string StakeOf(Finding finding)
    {
        if (finding.HasStakeTco2E)
        {
            return Tonnes(finding.StakeTco2E);
        }

        return finding.Reservation ? Figures.Unknown : "";
    }
}
