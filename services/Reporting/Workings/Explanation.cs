using System.Text;

namespace Cdm.Reporting.Workings;

/// <summary>
/// One term as a tree of plain text: each equation in symbols and in numbers, down to the inputs and their sources.
/// </summary>
internal sealed class Explanation(Report report, int depth)
{
    /// <summary>The most levels that are unfolded. No terminal is wide enough for more.</summary>
    public const int Deepest = 40;

    // More nodes of one name than this, such as a year's months, are summed up in a line.
    private const int MostListed = 4;

    private readonly StringBuilder _text = new();
    private readonly HashSet<int> _opened = [];

    private Graph Graph => report.Graph;

    /// <param name="name">A symbol, with its qualifier or without, or an input's name.</param>
    /// <param name="year">The number of the crediting year, or null for all.</param>
    /// <exception cref="BadInputException">The trace has no such term.</exception>
    public string Of(string name, int? year)
    {
        var days = year is { } number ? DaysOf(number) : (Interval?)null;
        var named = Enumerable.Range(0, Graph.Count)
            .Where(node => Graph.IsNamed(node) && (Graph.TimeOf(node) is not { } time || days?.Overlaps(time) != false)).ToList();
        var found = Called(StringComparer.Ordinal) is [_, ..] exact ? exact : Called(StringComparer.OrdinalIgnoreCase);
        if (found.Count == 0)
        {
            throw new BadInputException("symbol",
                $"The calculation has no '{name}'. {Spelling.Suggest(name, named.SelectMany(NamesOf).Where(IsTyped))}");
        }

        foreach (var node in found)
        {
            _text.Append(_text.Length > 0 && Graph.RoleOf(node) != Role.Input ? "\n" : "");
            Write(node, "", "", depth);
        }

        return _text.ToString();

        List<int> Called(StringComparer comparer) => named.FindAll(node => NamesOf(node).Contains(name, comparer));
        static bool IsTyped(string own) => own is not ("" or "none") && !own.Contains(':') && !own.Contains('.');
    }

    private static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => part is { Length: > 0 }));

    private Interval DaysOf(int year) => report.Assessment.Years.FirstOrDefault(own => own.Number == year) is { } found
        ? Interval.Of(found.Period)
        : throw new BadInputException(
            "year", $"Expected one of: {string.Join(", ", report.Assessment.Years.Select(own => own.Number))}.");

    private string NameOf(int node) => SeriesCheck.NameOf(Graph.SymbolOf(node), Graph[node].Qualifier);

    private string[] NamesOf(int node) => [Graph[node].Origin?.Name ?? "", Graph.SymbolOf(node), NameOf(node)];

    private string ValueOf(int node) => Join(" ", Figures.Number(Graph.ValueOf(node)), Figures.Unit(Graph[node].Unit));

    private string About(int node, Interval? time, Origin? origin) => Join(" · ", report.TitleOf(node), time?.ToString(),
        origin is null ? report.Clause(Graph[node].Clause) : Join(": ", report.Name(origin), report.SourceOf(origin)),
        report.NoteOf(origin));

    private void Line(string indent, string text) => _text.Append(indent).Append(text.ReplaceLineEndings(" ")).Append('\n');

    private void Write(int node, string branch, string indent, int levels)
    {
        // A source that is absent or excluded has no workings, only its reason.
        var omission = Graph.OmissionOf(node);
        Line(branch, $"{NameOf(node)} = {ValueOf(node)}   {About(node, Graph.TimeOf(node), omission ?? Graph[node].Origin)}");
        if (omission is not null || Graph.RoleOf(node) == Role.Input || levels == 0 || !_opened.Add(node))
        {
            return;
        }

        var formula = Formula.Defining(Graph, node, Notation.Print);
        var parts = Graph.PartsOf(node).GroupBy(part => (NameOf(part), Graph[part].Origin?.Kind, Graph[part].Unit))
            .SelectMany(same => same.Count() > MostListed ? [[.. same]] : same.Select(part => new List<int> { part })).ToList();
        string[] forms = [FormulaWriter.Text(report.Writer.SymbolsOf(formula)), report.Writer.NumbersOf(formula)];
        foreach (var form in forms.Take(formula.Tokens.Count > 1 ? 2 : 1))
        {
            Line(indent + (parts.Count > 0 ? "│" : " "), $" = {form}");
        }

        foreach (var (i, same) in parts.Index())
        {
            var (fork, below) = i == parts.Count - 1 ? ("└─ ", "   ") : ("├─ ", "│  ");
            if (same is [var only])
            {
                Write(only, indent + fork, indent + below, levels - 1);
            }
            else
            {
                WriteSeries(same, indent + fork, indent + below, levels - 1);
            }
        }
    }

    // The last of a series of equations is worked as its example, since the first of a running stock has nothing before it.
    private void WriteSeries(List<int> nodes, string branch, string indent, int levels)
    {
        var times = nodes.Select(Graph.TimeOf).OfType<Interval>().ToList();
        var time = times.Count == 0 ? (Interval?)null : new Interval(times.Min(own => own.Start), times.Max(own => own.End));
        var lowest = nodes.Min(Graph.ValueOf);
        var highest = nodes.MaxBy(Graph.ValueOf);
        var range = report.Say($"{nodes.Count} values from {Figures.Number(lowest)} to {ValueOf(highest)}");
        Line(branch, $"{NameOf(nodes[0])} = {range}   {About(nodes[0], time, OriginOf(nodes))}");
        if (Graph.RoleOf(nodes[^1]) != Role.Input && levels > 0 && !_opened.Contains(nodes[^1]))
        {
            _opened.UnionWith(nodes.SkipLast(1));
            Write(nodes[^1], indent + "└─ ", indent + "   ", levels);
        }
    }

    private Origin? OriginOf(List<int> nodes) => Graph[nodes[0]].Origin is not { } first ? null : new Origin
    {
        Kind = first.Kind,
        Name = first.Name,
        Source = first.Source,
        Rows =
        {
            nodes.SelectMany(node => Graph[node].Origin?.Rows.AsEnumerable() ?? []).GroupBy(rows => rows.Column, (column, rows) =>
                new Rows { Column = column, First = rows.Min(own => own.First), Last = rows.Max(own => own.Last) }),
        },
    };
}
