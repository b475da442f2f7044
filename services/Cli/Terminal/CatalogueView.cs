using Cdm.Languages;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>The methodologies, as their own definitions describe them.</summary>
internal static class CatalogueView
{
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
            console.Line($"{Catalogue.Of(Language.En).StandingOf(edition)} {edition.Source}", Faint);
        }

        console.Heading("Readings");
        var readings = Table("Name", "Symbol", "Unit", "Frequency", "What it is");
        foreach (var parameter in methodology.Parameters)
        {
            var name = parameter.QualifiedBy is "" or "meter" ? parameter.Name : $"{parameter.Name}[:{parameter.QualifiedBy}]";
            var meaning = $"{parameter.Title} ({parameter.Clause})";
            readings.Row(name, parameter.Symbol, parameter.Unit, Words(parameter.Frequency), meaning);
        }

        console.Write(readings);

        console.Heading("Defaults, each of which a project may override");
        var defaults = Table("Symbol", "Value", "What it is");
        foreach (var rows in methodology.Defaults.GroupBy(value => (value.Symbol, value.Title, value.Clause, value.Unconfirmed)))
        {
            var (symbol, title, clause, unconfirmed) = rows.Key;
            var about = $"{title} ({clause}{(unconfirmed ? "; unconfirmed" : "")})";
            if (rows.ToList() is [{ Row: "" } only])
            {
                defaults.Row(symbol, Fact.Write(only.Value), about);
                continue;
            }

            var values = rows.Select(row => $"{row.Row}\u00a0{Fact.Write(new Quantity { Value = row.Value.Value })}");
            var described = new Spectre.Console.Rows(Plain(about), Plain(string.Join("; ", values), Faint));
            defaults.AddRow(Plain(symbol), Plain(rows.First().Value.Unit), described);
        }

        console.Write(defaults);

        console.Heading("Conditions");
        var table = Table("Code", "What it asks");
        foreach (var condition in conditions.Conditions)
        {
            table.Row(condition.Code, $"{condition.Title} ({condition.Clause})");
        }

        console.Write(table);
        PrintChecks(console, methodology);
    }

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
