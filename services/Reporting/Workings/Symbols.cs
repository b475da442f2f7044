using System.Globalization;
using System.Text.RegularExpressions;

namespace Cdm.Reporting.Workings;

/// <summary>Writes a formula for a reader: in symbols, or with its numbers.</summary>
internal sealed partial class Symbols(Graph graph)
{
    private const int MostListed = 6;

    private readonly Dictionary<int, List<Token>> _opened = [];

    /// <summary>A constant's ratio as the methodology prints it, such as 16/12, or null.</summary>
    public static string? RatioOf(TraceNode constant) =>
        Ratio().Match(constant.Symbol) is { Success: true } ratio
        && Math.Abs((Parse(ratio.Groups[1]) / Parse(ratio.Groups[2])) - constant.Value) <= 1e-14 * constant.Value
            ? $"({ratio.Value})"
            : null;

    public static string Text(IEnumerable<Token> tokens) => string.Concat(tokens.Select(token => token.Text));

    /// <summary>The tokens that keep a node are symbols. One that stands for two plants or two rows says which it is.</summary>
    public List<Token> Of(Formula formula)
    {
        var qualifiers = formula.Leaves.Where(leaf => !leaf.Token.IsOpen)
            .ToLookup(leaf => graph.SymbolOf(leaf.Node), leaf => graph[leaf.Node].Qualifier);
        return
        [
            .. formula.Tokens.SelectMany(token => token is { Node: { } node, IsOpen: false }
                && qualifiers[graph.SymbolOf(node)].Distinct().Count() > 1
                    ? [token with { Text = SeriesCheck.NameOf(graph.SymbolOf(node), graph[node].Qualifier) }]
                    : Of(token)),
        ];
    }

    public List<Token> Of(Token token) => token switch
    {
        { Node: { } node, IsOpen: true } => _opened.TryGetValue(node, out var known) ? known : _opened[node] = Open(node),
        { Node: { } node } when graph.RoleOf(node) == Role.Constant => [new Token(Constant(graph[node]))],
        { Node: { } node } when graph.IsOmission(node) => [new Token("0")],
        { Node: { } node } => [token with { Text = graph.SymbolOf(node) }],
        _ => [token],
    };

    /// <summary>The right-hand side of a definition or a step, as plain text.</summary>
    public string FormOf(int node) => Text(Of(Formula.Defining(graph, node, Notation.Print)));

    public string NumbersOf(Formula formula) => string.Concat(formula.Tokens.Select(token => token switch
    {
        { Node: { } node, IsOpen: true } when IsListed(node) => List(node),
        { Node: { } node } when graph.RoleOf(node) == Role.Constant => Constant(graph[node]),
        { Node: { } node } => graph.ValueOf(node) < 0 && formula.Tokens.Count > 1 ? $"({Number(node)})" : Number(node),
        _ => token.Text,
    }));

    /// <summary>Whether a series is so short that its values stand in the formula, with no table.</summary>
    public bool IsListed(int series) =>
        graph.RoleOf(series) == Role.Series && graph[series].Operands is { Count: <= MostListed } terms
            && terms.All(graph.IsNamed);

    private static double Parse(Group number) => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);

    // The factors between units are powers of ten, whose noughts nobody should have to count.
    private static string Constant(TraceNode node) => RatioOf(node) ?? node.Value switch
    {
        < 0 => $"({Figures.Number(node.Value)})",
        1e-4 => "10⁻⁴",
        1e-5 => "10⁻⁵",
        1e-6 => "10⁻⁶",
        1e-9 => "10⁻⁹",
        _ => Figures.Number(node.Value),
    };

    [GeneratedRegex("^([0-9]+(?:\\.[0-9]+)?)/([0-9]+(?:\\.[0-9]+)?)$")]
    private static partial Regex Ratio();

    private string Number(int node) => Figures.Number(graph.ValueOf(node));

    private string List(int series)
    {
        var (operation, values) = (graph[series].Operation, graph[series].Operands.Select(Number));
        return operation == Operation.Sum
            ? $"({string.Join(" + ", values)})"
            : $"{Notation.Print.FunctionOf(operation).Open}{string.Join(Notation.Print.Comma, values)})";
    }

    // A series is written as its typical term, with dots if some term is of another form. Bands are written as their key.
    private List<Token> Open(int node)
    {
        var (operation, terms) = (graph[node].Operation, graph[node].Operands);
        var isSeries = graph.RoleOf(node) == Role.Series;
        var typical = Term(isSeries ? graph.TypicalTermOf(node) : terms[0]);
        var form = Text(typical);
        var varies = isSeries && terms.Any(term => Text(Term(term)) != form);
        return [new Token(Notation.Print.FunctionOf(operation).Open), .. typical, new Token(varies ? "; …)" : ")")];
    }

    private List<Token> Term(int node) => [.. Formula.Of(graph, node, Notation.Print).Tokens.SelectMany(Of)];
}
