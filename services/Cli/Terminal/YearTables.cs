using Cdm.Presentation.Results;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>An assessment's emissions and indicators, with a column for each crediting year.</summary>
internal static class YearTables
{
    private const int NamesWidth = 34, YearWidth = 12;

    public static void Print(IAnsiConsole console, Assessment assessment)
    {
        foreach (var years in assessment.Years.Chunk(Math.Max(1, (console.Profile.Width - NamesWidth) / YearWidth)))
        {
            // Symbols stand alone where many years leave no room for titles.
            var hasTitles = years.Length * YearWidth + 80 <= console.Profile.Width || years.Length == 1;
            console.Heading("Emissions, t CO2e");
            console.Write(Emissions(assessment, years, hasTitles));
            if (assessment.Indicators.Any(indicator => indicator.Value.HasValue))
            {
                console.Heading("Indicators");
                console.Write(Indicators(assessment, years, hasTitles));
            }
        }
    }

    private static Table Start(CreditingYear[] years) => Table(["", "", .. years.Select(year => $">{NameOf(year)}")]);

    private static string NameOf(CreditingYear year) =>
        Interval.Of(year.Period) is var time && time == Interval.Year(time.Start) ? time.ToString() : $"year {year.Number}";

    private static Table Emissions(Assessment assessment, CreditingYear[] years, bool hasTitles)
    {
        var table = Start(years);
        Part("Baseline", Side.Baseline, year => Tonnes(Tonnages.Of(year).Baseline));
        Part("Project", Side.Project, year => Tonnes(Tonnages.Of(year).Project));
        Part("Leakage", Side.Leakage, year => Tonnes(Tonnages.Of(year).Leakage));
        Total("Reduction", year => Tonnes(Tonnages.Of(year).Reduction));
        foreach (var part in assessment.Parts)
        {
            var own = years.Select(year => part.Years.First(same => same.Number == year.Number));
            table.AddRow([
                Plain($"\u00a0\u00a0{part.Methodology}"), Plain(hasTitles ? part.EditionSummary.Name : "", Faint),
                .. own.Select(year => Plain(Tonnes(Tonnages.Of(year).Reduction)))]);
        }

        Total("Issuable", year => Whole(year.IssuableTco2E));
        return table;

        void Total(string name, Func<CreditingYear, string> figure) =>
            table.AddRow([Plain(name, Strong), Plain(""), .. years.Select(year => Plain(figure(year), Strong))]);

        void Part(string name, Side side, Func<CreditingYear, string> figure)
        {
            Total(name, figure);
            var sources = years.SelectMany(year => year.Terms).Where(term => term.Side == side);
            foreach (var source in sources.DistinctBy(term => term.Symbol))
            {
                table.AddRow([
                    Plain($"\u00a0\u00a0{source.Symbol}"), Plain(hasTitles ? source.Title : "", Faint),
                    .. years.Select(year => Cell(year.Terms.FirstOrDefault(term => term.Symbol == source.Symbol)))]);
            }
        }
    }

    private static Text Cell(EmissionTerm? term) => term switch
    {
        null => Plain(""),
        { Accounting: Accounting.Absent or Accounting.Excluded } => Plain(Words(term.Accounting), Faint),
        { Accounting: Accounting.Shared, Tco2E: < 0.05 } => Plain(Words(term.Accounting), Faint),
        { Accounting: Accounting.Missing } => Plain("missing", Wary),
        _ => Plain(Tonnes(term.HasTco2E ? term.Tco2E : null)),
    };

    private static Table Indicators(Assessment assessment, CreditingYear[] years, bool hasTitles)
    {
        var table = Start(years);
        foreach (var row in assessment.Indicators.Where(indicator => indicator.Value.HasValue)
            .GroupBy(indicator => SeriesCheck.NameOf(indicator.Symbol, indicator.Qualifier)))
        {
            var title = hasTitles ? row.First().Title : "";
            var unit = row.First().Value.Unit;
            var figures = years.Select(year =>
                Plain(string.Join(" / ", row.Where(cell => cell.Year == year.Number).Select(cell => Figure(cell.Value.Value)))));
            table.AddRow([Plain(row.Key), Plain($"{title}, {unit}".Trim(',', ' '), Faint), .. figures]);
        }

        return table;
    }
}
