namespace Cdm.Reporting.Workbook;

/// <summary>The rows under the summary's verdict: what bars the credits, and the reservations.</summary>
internal static class StakeRows
{
    public static void AddTo(Sheet sheet, Report report)
    {
        Add(sheet, report, report.Words("What stands in the way"), report.Assessment.Obstacles(), Look.Bad);
        Add(sheet, report, report.Words("Reservations"), [.. report.Assessment.Reservations], Look.Wary);
        if (report.Assessment.PredatesReservations())
        {
            sheet.Add(Look.Wary, report.Catalogue.NotLookedFor());
        }
    }

    private static void Add(Sheet sheet, Report report, string title, List<Finding> findings, Look look)
    {
        if (findings.Count == 0)
        {
            return;
        }

        sheet.Skip();
        sheet.Add(
            new Cell(Look.Header, $"{title} ({Figures.Whole(findings.Count)})"),
            new Cell(Look.Header, report.Words("Remedy")),
            new Cell(Look.NumberHeader, report.Words("At stake (tCO2e)")));
        foreach (var finding in findings.Take(FindingLists.ShownFirst))
        {
            sheet.Add(
                new Cell(look, report.Catalogue.MessageOf(finding)),
                new Cell(Look.Wrapped, report.Say(finding.RemedyPhrase, finding.Remedy)),
                FindingSheets.StakeOf(finding, report));
        }

        if (findings.Count > FindingLists.ShownFirst)
        {
            sheet.Add(Look.Note, report.Say($"{findings.Count - FindingLists.ShownFirst} more are on the sheet of findings."));
        }
    }
}
