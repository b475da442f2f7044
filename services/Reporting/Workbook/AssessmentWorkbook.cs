namespace Cdm.Reporting.Workbook;

/// <summary>The workbook of an assessment: each input in one cell, and live formulas from there to the issuable tonnes.</summary>
internal sealed class AssessmentWorkbook
{
    private readonly Dictionary<int, Address> _cells = [];

    public AssessmentWorkbook(Report report)
    {
        Report = report;
        Sheet[] workings = report.Graph.Count == 0 ? [] :
            [InputSheets.Parameters(this), InputSheets.Readings(this), new CalculationSheet(this).Sheet];
        Sheets = [new SummarySheet(this).Sheet, .. workings, Findings(report)];
    }

    public Report Report { get; }

    public List<Sheet> Sheets { get; }

    /// <summary>The cells that scripts and other workbooks can find by name.</summary>
    public Dictionary<string, Address> Names { get; } = [];

    /// <summary>The one cell that holds an input, or works out a definition or an intermediate result.</summary>
    public Address this[int node]
    {
        get => _cells[Report.Graph.RoleOf(node) == Role.Input ? Report.Inputs.FirstOf(node) : node];
        set => _cells[node] = value;
    }

    private static Sheet Findings(Report report)
    {
        var sheet = new Sheet(report.Words("Findings"), 20, 38, 18, 70, 34, 40) { Frozen = 1 };
        sheet.Add(Look.Header, report.Words("Outcome"), report.Words("Code"), report.Words("For"), report.Words("Finding"),
            report.Words("Clause"), report.Words("Remedy"));
        foreach (var finding in report.Assessment.Findings)
        {
            sheet.Add(Look.Wrapped, report.Status(finding), finding.Code, finding.Subject,
                $"{report.Words(finding.Title)}\n{report.Say(finding.MessagePhrase, finding.Message)}".TrimStart('\n'),
                report.Clause(finding.Clause), report.Say(finding.RemedyPhrase, finding.Remedy));
        }

        return sheet;
    }
}
