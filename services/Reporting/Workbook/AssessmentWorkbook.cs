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
        Sheet[] balances = report.Assessment.Balances.Count == 0 ? [] : [FindingSheets.Balances(report)];
        Sheets = [new SummarySheet(this).Sheet, .. workings, FindingSheets.Findings(report), .. balances];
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
}
