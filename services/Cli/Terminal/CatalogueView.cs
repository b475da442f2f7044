using Cdm.Languages;
using Cdm.Presentation;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>The methodologies, as their own definitions describe them.</summary>
internal static class CatalogueView
{
    private static readonly Catalogue English = Catalogue.Of(Language.En);

    public static void PrintList(IAnsiConsole console, IEnumerable<Methodology> methodologies)
    {
        var table = Table("Id", "Version", "Edition", "Standing", "Title");
        foreach (var methodology in methodologies)
        {
            // A server of release 1.0.0 lists no editions.
            var only = new EditionSummary { Name = methodology.Edition, Implied = true };
            foreach (var edition in methodology.Editions.DefaultIfEmpty(only))
            {
                var standing = edition.Standing == EditionStanding.Unspecified ? "" : Words(edition.Standing);
                var version = edition.Implied ? $"{edition.Version}*" : edition.Version;
                table.Row(methodology.Id, version, edition.Name, standing, methodology.Title);
            }
        }

        console.Write(table);
        console.Line("* Applies to a project that names no edition.", Faint);
    }

    public static void Print(IAnsiConsole console, Methodology methodology, ConditionCatalogue conditions)
    {
        console.Line($"{methodology.Edition}: {methodology.Title}", Strong);
        if (EditionLookup.SummaryOf(methodology) is { } edition)
        {
            console.Line($"{English.StandingOf(edition)} {edition.Source}", Faint);
        }

        console.Heading("Readings");
        var readings = Table("Name", "Symbol", "Unit", "Frequency", "What it is");
        foreach (var parameter in methodology.Parameters)
        {
            var name = parameter.QualifiedBy is "" or "meter" ? parameter.Name : $"{parameter.Name}[:{parameter.QualifiedBy}]";
            var meaning = $"{parameter.Title} ({parameter.Clause})";
            readings.AddRow(
                Plain(name), Plain(parameter.Symbol), Plain(parameter.Unit), Plain(Words(parameter.Frequency)),
                Described(meaning, [English.RangesOf(parameter)]));
        }

        console.Write(readings);
        PrintDefaults(console, methodology);

        console.Heading("Conditions");
        var table = Table("Code", "What it asks");
        foreach (var condition in conditions.Conditions)
        {
            table.Row(condition.Code, $"{condition.Title} ({condition.Clause})");
        }

        console.Write(table);
        PrintChecks(console, methodology);
    }

    private static void PrintDefaults(IAnsiConsole console, Methodology methodology)
    {
        console.Heading("Defaults");
        console.Line("A project may replace an open one with its own data, and a fixed one by an approved deviation.", Faint);
        var table = Table("Symbol", "Value", "Kind", "What it is");
        foreach (var rows in methodology.Defaults
            .GroupBy(value => (value.Symbol, value.Title, value.Clause, value.Unconfirmed, value.Open)))
        {
            var first = rows.First();
            var about = $"{first.Title} ({first.Clause}{(first.Unconfirmed ? "; unconfirmed" : "")})";
            var latitude = first.Open ? "open" : "fixed";
            var isTable = rows.Any(row => row.Row.Length > 0);

            // A server of release 1.0.0 lists no editions, and does not say which defaults are open.
            table.AddRow(
                Plain(first.Symbol),
                Plain(isTable ? first.Value.Unit : Fact.Write(first.Value)),
                Plain(methodology.Editions.Count > 0 ? latitude : ""),
                Described(about, isTable ? LinesOf(rows) : [English.RangesOf(first)]));
        }

        console.Write(table);
    }

    // The rows of a table that have the same ranges share a line.
    private static IEnumerable<string> LinesOf(IEnumerable<DefaultValue> rows) =>
        from row in rows
        group $"{row.Row}\u00a0{Fact.Write(new Quantity { Value = row.Value.Value })}" by English.RangesOf(row) into alike
        select $"{string.Join("; ", alike)}. {alike.Key}".TrimEnd();

    private static Spectre.Console.Rows Described(string meaning, IEnumerable<string> details) =>
        new(details.Where(line => line.Length > 0).Select(line => Plain(line, Faint)).Prepend(Plain(meaning)));

    private static void PrintChecks(IAnsiConsole console, Methodology methodology)
    {
        if (methodology.Checks.Count == 0)
        {
            return;
        }

        console.Heading("Checks on the inputs");
        var table = Table("Code", "If it fails", "What it asks");
        foreach (var check in methodology.Checks)
        {
            table.Row(check.Code, Words(check.Consequence), $"{check.Title} ({check.Clause})");
        }

        console.Write(table);
    }
}
