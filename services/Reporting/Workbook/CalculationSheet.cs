using Cdm.Reporting.Workings;

namespace Cdm.Reporting.Workbook;

/// <summary>
/// A table for each equation, with a row for each month, year or plant. A row fetches what it reads into columns of its own,
/// so its formula is short and can be checked against the symbols above it.
/// </summary>
internal sealed class CalculationSheet
{
    private const int LabelColumns = 2, MostForms = 4;

    // A function takes at most 255 arguments.
    private const int MostArguments = 200;

    private readonly AssessmentWorkbook _workbook;
    private readonly Report _report;
    private readonly Graph _graph;

    // The cells of each series' terms, and of each table of bands' bounds.
    private readonly Dictionary<int, List<Address>> _terms = [];
    private readonly Dictionary<string, List<Address>> _bands = [];
    private readonly HashSet<int> _lookups = [];

    public CalculationSheet(AssessmentWorkbook workbook)
    {
        _workbook = workbook;
        _report = workbook.Report;
        _graph = workbook.Report.Graph;
        Sheet = new Sheet(_report.Words("Calculation"), 28, 24, 19);
        foreach (var chapter in _report.Equations.All.GroupBy(equation => equation.Chapter).OrderBy(chapter => chapter.Key))
        {
            Sheet.Add(Look.Chapter, _report.Name(chapter.Key));
            Sheet.Skip();
            foreach (var equation in chapter)
            {
                AddEquation(equation);
            }
        }
    }

    public Sheet Sheet { get; }

    private void AddEquation(Equation equation)
    {
        var symbol = _graph.SymbolOf(equation.First);
        var first = _graph[equation.First];
        var forms = equation.Nodes.Select(_report.Writer.FormOf).Distinct().Take(MostForms);
        Sheet.Add(Look.Heading, $"{_report.TitleOf(equation.First)}  ({symbol})");
        foreach (var form in forms)
        {
            Sheet.Add(Look.Text, $"{symbol} = {form}");
        }

        if (first.Clause.Length > 0)
        {
            Sheet.Add(Look.Note, _report.Clause(first.Clause));
        }

        var grid = Tabulation.OfEquation(_graph, equation.Nodes, Notation.Sheet);
        foreach (var (node, cell) in equation.Nodes.Zip(AddTable(grid, symbol, first.Unit)))
        {
            _workbook[node] = cell;
        }

        AddBeneath(grid.Rows.Select(row => row.Formula));
    }

    // The series and the bands that some formulas read. Series of one form share a table: all the months of all the years.
    private void AddBeneath(IEnumerable<Formula> formulas)
    {
        var open = formulas.SelectMany(formula => formula.Leaves).Where(leaf => leaf.Token.IsOpen).Select(leaf => leaf.Node)
            .Distinct().ToList();
        open.FindAll(node => _graph.RoleOf(node) == Role.Bands && _lookups.Add(node)).ForEach(AddBands);
        foreach (var alike in open.Where(node => _graph.RoleOf(node) == Role.Series && !IsRange(node)).GroupBy(_graph.ShapeOf))
        {
            AddTerms([.. alike.Where(series => !_terms.ContainsKey(series))]);
        }
    }

    private void AddTerms(List<int> series)
    {
        if (series.Count == 0)
        {
            return;
        }

        var form = FormulaWriter.Text(_report.Writer.SymbolsOf(new Token("", series[0], IsOpen: true)));
        Sheet.Add(Look.Note, _report.Say($"The terms of {form}"));
        var grid = Tabulation.OfTerms(_graph, series.SelectMany(node => _graph[node].Operands), Notation.Sheet);
        var cells = new Queue<Address>(AddTable(grid, _report.Words("Term"), ""));
        series.ForEach(node => _terms[node] = [.. _graph[node].Operands.Select(_ => cells.Dequeue())]);
        AddBeneath(grid.Rows.Select(row => row.Formula));
    }

    private void AddBands(int lookup)
    {
        var operands = _graph[lookup].Operands;
        if (_bands.TryAdd(KeyOfBands(lookup), []))
        {
            Sheet.Add(new Cell(Look.NumberHeader, _report.Words("From")), new Cell(Look.NumberHeader, _report.Words("Value")));
            for (var i = 0; i < operands.Count; i += 2)
            {
                _bands[KeyOfBands(lookup)].Add(Sheet.Next(0));
                Sheet.Add(i == 0 ? new Cell(Look.Link, Value: -1e99) : Fetch(operands[i]), Fetch(operands[i + 1]));
            }

            Sheet.Skip();
        }

        AddBeneath(operands.Select(operand => Formula.Of(_graph, operand, Notation.Sheet)));

        Cell Fetch(int node) => new(Look.Link, Value: _graph.ValueOf(node), Formula: () => Direct(node));
    }

    // Each month's lookup has its own copies of the constants, and all of them share one table.
    private string KeyOfBands(int lookup) => string.Join(' ', _graph[lookup].Operands.Skip(1).Select(operand =>
        _graph.RoleOf(operand) == Role.Constant ? Xlsx.NumberText(_graph[operand].Value) : $"#{operand}"));

    // Gives the cells of the rows' results.
    private List<Address> AddTable(Tabulation grid, string result, string unit)
    {
        Sheet.Add(
        [
            new(Look.Header, _report.Words("Period")),
            new(Look.Header, _report.Words("For")),
            .. grid.Columns.Select((tokens, column) => Header(NameOf(tokens[0]), grid.QualifierOf(column), grid.UnitOf(column))),
            Header(result, "", unit),
        ]);
        var results = grid.Rows.ConvertAll(row => AddRow(row, grid.Columns.Count));
        Sheet.Skip();
        return results;

        static Cell Header(string symbol, string qualifier, string unit) =>
            new(Look.NumberHeader,
                symbol + (qualifier.Length > 0 ? $"\n{qualifier}" : "") + (unit.Length > 0 ? $"\n[{unit}]" : ""));
    }

    private string NameOf(Token token) =>
        token.Node is { } node && _graph.IsOmission(node)
            ? _report.TitleOf(node)
            : FormulaWriter.Text(_report.Writer.SymbolsOf(token));

    private Address AddRow(TabulatedRow row, int columns)
    {
        var own = row.Cells.ToDictionary(cell => cell.Value, cell => Sheet.Next(LabelColumns + cell.Key).Local);
        var result = Sheet.Next(LabelColumns + columns);
        Sheet.Add(
        [
            new(Look.Wrapped, $"{_graph.TimeOf(row.Node)}"),
            new(Look.Wrapped, _graph.QualifierOf(row.Node)),
            .. Enumerable.Range(0, columns).Select(column => row.Cells.GetValueOrDefault(column) is { Node: { } node } token
                ? new Cell(Look.Link, Value: _graph.ValueOf(node), Formula: () => Write(token))
                : new Cell(Look.Link)),
            new(Look.Result, Value: _graph.ValueOf(row.Node),
                Formula: () => string.Concat(row.Formula.Tokens.Select(token => own.GetValueOrDefault(token) ?? Write(token)))),
        ]);
        return result;
    }

    private bool IsRange(int series) => _graph[series].Operands is { Count: <= MostArguments } terms && terms.All(_graph.IsNamed);

    private string Direct(int node) => string.Concat(Formula.Of(_graph, node, Notation.Sheet).Tokens.Select(Write));

    private string Write(Token token)
    {
        if (token.Node is not { } node)
        {
            return token.Text;
        }

        var operands = _graph[node].Operands;
        var function = Notation.Sheet.FunctionOf(_graph[node].Operation).Open;
        return (_graph.RoleOf(node), token.IsOpen) switch
        {
            (Role.Constant, _) => FormulaWriter.RatioOf(_graph[node])
                ?? (_graph[node].Value < 0 ? $"({Xlsx.NumberText(_graph[node].Value)})" : Xlsx.NumberText(_graph[node].Value)),
            (Role.Series, true) =>
                $"{function}{Address.Ranges(IsRange(node) ? operands.Select(term => _workbook[term]) : _terms[node], Sheet)})",
            (Role.Bands, true) => $"{function}{Direct(operands[0])},{BandsOf(node, 0)},{BandsOf(node, 1)})",
            _ => _workbook[node].From(Sheet),
        };
    }

    private string BandsOf(int lookup, int column) =>
        Address.Ranges(_bands[KeyOfBands(lookup)].Select(bound => bound with { Column = column }), Sheet);
}
