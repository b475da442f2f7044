using System.Globalization;
using Cdm.Calculation;

namespace Cdm.Cli.Tests;

public class ChecksPageTests
{
    private const string Heading = "| Code | What must hold | At worst | Clause | In |";

    [Fact]
    public void The_table_in_the_docs_comes_from_the_checks()
    {
        var path = Repository.PathOf("docs", "checks.md");
        var page = File.ReadAllText(path);
        var expected = page[..page.IndexOf(Heading, StringComparison.Ordinal)] + Table();
        if (page != expected)
        {
            File.WriteAllText(Path.ChangeExtension(path, "received.md"), expected);
        }

        Assert.True(page == expected, "The checks have changed. Rename docs/checks.received.md to docs/checks.md.");
    }

    private static string Table()
    {
        var methodologies = Calculator.Methodologies.ToList();
        var rows =
            from methodology in methodologies.Concat(
                Calculator.EveryEdition.Select(edition => OnlyItsOwn(edition, methodologies)))
            from check in methodology.Checks
            group (methodology.Id, check.Clause) by (check.Consequence, check.Code, Title: TitleOf(check)) into same
            let ids = same.Select(use => use.Id).Distinct().ToList()
            let users = ids.SequenceEqual(methodologies.Select(one => one.Id)) ? "all" : string.Join(", ", ids)
            let clauses = string.Join("; ", same.Select(use => use.Clause).Distinct())
            let consequence = same.Key.Consequence.ToString().ToLowerInvariant()
            select (same.Key.Consequence,
                Row: $"| `{same.Key.Code}` | {same.Key.Title} | {consequence} | {clauses} | {users} |\n");
        var ordered = rows.OrderBy(row => row.Consequence).ThenBy(row => row.Row, StringComparer.Ordinal);
        return $"{Heading}\n|---|---|---|---|---|\n{string.Concat(ordered.Select(row => row.Row))}";
    }

    // The checks that the edition of a project which names none does not have.
    private static Methodology OnlyItsOwn(Methodology edition, List<Methodology> implied)
    {
        var common = implied.Single(one => one.Id == edition.Id).Checks.Select(check => (check.Code, check.Title));
        return new Methodology
        {
            Id = edition.Edition,
            Checks = { edition.Checks.ExceptBy(common, check => (check.Code, check.Title)) }
        };
    }

    private static string TitleOf(CheckSummary check) => check.HasTolerance
        ? string.Create(CultureInfo.InvariantCulture, $"{check.Title} (a balance, with a tolerance of {check.Tolerance:0%})")
        : check.Title;
}
