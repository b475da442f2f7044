using System.Globalization;
using Cdm.Languages;
using Spectre.Console;
using static Cdm.Cli.Terminal.Screen;

namespace Cdm.Cli.Terminal;

/// <summary>How each readings file was understood.</summary>
internal sealed class SurveyView(IAnsiConsole console, Catalogue catalogue)
{
    public void Print(ReadingsSurvey survey)
    {
        foreach (var table in survey.Tables)
        {
            Print(table);
        }

        foreach (var note in survey.Notes)
        {
            var sentences = $"{catalogue.Say(note.MessagePhrase, note.Message)} {catalogue.Say(note.RemedyPhrase, note.Remedy)}";
            console.Line($"{note.Code}: {sentences}", note.Severity == Severity.Info ? Faint : Wary);
        }

        if (survey.SuggestedOptions.Length > 0)
        {
            console.Heading(catalogue.Say($"For the project file, once you have checked each line:"));

            // It is written past the console, which would wrap its lines.
            console.Profile.Out.Writer.Write(Harmless(survey.SuggestedOptions));
            console.Profile.Out.Writer.Flush();
        }
    }

    private static string Write(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    private void Print(TableSurvey table)
    {
        var name = table.Sheet.Length == 0 ? table.File : $"{table.File} [{table.Sheet}]";
        console.Line(table.IsRead ? name : catalogue.Say($"{name}: not read"), Strong);
        if (table.Columns.Count > 0)
        {
            console.Write(ColumnsOf(table));
        }

        foreach (var column in table.Columns.Where(column => column.GapCount > 0))
        {
            var gaps = string.Join(", ", column.Gaps) + (column.GapCount > column.Gaps.Count ? ", …" : "");
            console.Line(catalogue.Say($"Gaps in {column.Meaning}: {gaps}"), Faint);
        }

        console.WriteLine();
    }

    private Table ColumnsOf(TableSurvey table)
    {
        var columns = Table(
            table.PeriodsAcross ? catalogue.Say($"In row") : catalogue.Say($"In column"),
            catalogue.Say($"Header"),
            catalogue.Say($"Read as"),
            catalogue.Say($"Unit"),
            catalogue.Say($"First period"),
            catalogue.Say($"Last period"),
            ">" + catalogue.Say($"Count"),
            ">" + catalogue.Say($"Gaps"),
            catalogue.Say($"First values"));
        foreach (var column in table.Columns)
        {
            var hasReadings = column.Count > 0;
            columns.Row(
                column.Letter,
                column.Header,
                MeaningOf(column),
                column.Unit,
                column.FirstPeriod,
                column.LastPeriod,
                hasReadings ? Whole(column.Count) : "",
                hasReadings ? Whole(column.GapCount) : "",
                string.Join(" ", column.FirstValues.Take(3).Select(Write)));
        }

        return columns;
    }

    private string MeaningOf(ColumnSurvey column) => column switch
    {
        { Meaning: "" } => catalogue.Say($"not read"),
        { Accumulation: Accumulation.Differenced } => catalogue.Say($"differences of {column.Meaning}"),
        _ => column.Meaning,
    };
}
