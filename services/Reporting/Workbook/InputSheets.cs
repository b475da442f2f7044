namespace Cdm.Reporting.Workbook;

/// <summary>The two sheets that hold numbers and no arithmetic. Every formula in the workbook leads back to them.</summary>
internal static class InputSheets
{
    private const int ValueColumn = 3;

    public static Sheet Parameters(AssessmentWorkbook workbook)
    {
        var report = workbook.Report;
        var graph = workbook.Report.Graph;
        var sheet = new Sheet(report.Words("Parameters"), 20, 26, 48, 14, 16, 24, 56) { Frozen = 1 };
        sheet.Add(Headers(report, report.Words("Symbol"), report.Words("For"), report.Words("Description")));
        foreach (var node in report.Inputs.Fixed)
        {
            var input = graph[node];
            string[] labels = graph.IsOmission(node)
                ? ["", "", input.Origin.Name]
                : [input.Symbol, $"{input.Qualifier} {graph.TimeOf(node)}".Trim(), report.TitleOf(node)];
            AddInput(workbook, sheet, node, labels);
        }

        return sheet;
    }

    public static Sheet Readings(AssessmentWorkbook workbook)
    {
        var report = workbook.Report;
        var graph = workbook.Report.Graph;
        var sheet = new Sheet(report.Words("Readings"), 28, 18, 28, 14, 16, 14, 72) { Frozen = 1 };
        sheet.Add(Headers(report, report.Words("Parameter"), report.Words("Symbol"), report.Words("Period")));
        var blocks = report.Inputs.Monitored.Select(channel => channel.Nodes)
            .Concat(report.Inputs.Calendar.GroupBy(node => graph[node].Title).Select(nodes => nodes.ToList()));
        foreach (var nodes in blocks)
        {
            sheet.Skip();
            sheet.Add(Look.Heading, report.TitleOf(nodes[0]));

            // Like values stand together, so that a sum or a mean of them is one range.
            foreach (var node in nodes.OrderBy(node => graph[node].Origin.Kind == OriginKind.Gap))
            {
                AddInput(workbook, sheet, node, graph[node].Origin.Name, graph[node].Symbol, $"{graph.TimeOf(node)}");
            }
        }

        return sheet;
    }

    private static IEnumerable<Cell> Headers(Report report, params string[] first) =>
        first.Concat([report.Words("Value"), report.Words("Unit"), report.Words("Kind"), report.Words("Source")])
            .Select((text, column) => new Cell(column == ValueColumn ? Look.NumberHeader : Look.Header, text));

    private static void AddInput(AssessmentWorkbook workbook, Sheet sheet, int node, params string[] labels)
    {
        var report = workbook.Report;
        var input = workbook.Report.Graph[node];
        var look = input.Origin?.Kind is OriginKind.Gap or OriginKind.Adjustment or OriginKind.Missing ? Look.Doubt : Look.Input;
        string[] after =
            [input.Unit, report.Name(input.Origin), $"{report.SourceOf(input.Origin)}  {report.NoteOf(input.Origin)}".Trim()];
        workbook[node] = sheet.Next(ValueColumn);
        sheet.Add([.. labels.Select(Wrapped), Cell.Number(look, report.Graph.ValueOf(node)), .. after.Select(Wrapped)]);
    }

    private static Cell Wrapped(string text) => new(Look.Wrapped, text);
}
