using System.Globalization;
using System.Text.RegularExpressions;

namespace Cdm.Presentation.Formulas;

/// <summary>Writes a formula for a reader: in symbols, or with its numbers.</summary>
public sealed partial class FormulaWriter(Graph graph)
{
    private const int MostListed = 6;

    private readonly Dictionary<int, List<Token>> _opened = [];

    /// <summary>A constant's ratio as the methodology prints it, such as 16/12, or null.</summary>
    public static string? RatioOf(TraceNode constant)
    {
        var ratio = Ratio().Match(constant.Symbol);
        if (!ratio.Success)
        {
            return null;
        }

        var quotient = Parse(ratio.Groups[1]) / Parse(ratio.Groups[2]);
        return Math.Abs(quotient - constant.Value) <= 1e-14 * constant.Value ? $"({ratio.Value})" : null;
    }

    public static string Text(IEnumerable<Token> tokens) => string.Concat(tokens.Select(token => token.Text));

    /// <summary>A formula in symbols. A symbol that stands for two plants or two rows in it says which is meant.</summary>
    public List<Token> SymbolsOf(Formula formula)
    {
        var qualifiers = formula.Leaves
            .Where(leaf => !leaf.Token.IsOpen)
            .ToLookup(leaf => graph.SymbolOf(leaf.Node), leaf => graph[leaf.Node].Qualifier);
        var written = new List<Token>();
        foreach (var token in formula.Tokens)
        {
            if (token is { Node: { } node, IsOpen: false } && qualifiers[graph.SymbolOf(node)].Distinct().Count() > 1)
            {
                written.Add(token with { Text = SeriesCheck.NameOf(graph.SymbolOf(node), graph[node].Qualifier) });
            }
            else
            {
                written.AddRange(SymbolsOf(token));
            }
        }

        return written;
    }

    /// <summary>One token in symbols. A series becomes several, such as Σ(Q × COD).</summary>
    public List<Token> SymbolsOf(Token token) => token.Node switch
    {
        null => [token],
        int node when token.IsOpen => Opened(node),
        int node when graph.RoleOf(node) == Role.Constant => [new Token(Constant(graph[node]))],
        int node when graph.IsOmission(node) => [new Token("0")],
        int node => [token with { Text = graph.SymbolOf(node) }],
    };

    /// <summary>The formula that gives a node its value, in symbols, as plain text.</summary>
    public string FormOf(int node) => Text(SymbolsOf(Formula.Defining(graph, node, Notation.Print)));

    /// <summary>A formula with each symbol's value in its place.</summary>
    public string NumbersOf(Formula formula) => string.Concat(formula.Tokens.Select(token => token.Node switch
    {
        null => token.Text,
        int node when token.IsOpen && IsListed(node) => List(node),
        int node when graph.RoleOf(node) == Role.Constant => Constant(graph[node]),
        int node when graph.ValueOf(node) < 0 && formula.Tokens.Count > 1 => $"({Number(node)})",
        int node => Number(node),
    }));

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

    // Whether a series is so short that its values stand in the formula.
    private bool IsListed(int series) =>
        graph.RoleOf(series) == Role.Series
        && graph[series].Operands.Count <= MostListed
        && graph[series].Operands.All(graph.IsNamed);

    private string List(int series)
    {
        var operation = graph[series].Operation;
        var values = graph[series].Operands.Select(Number);
        return operation == Operation.Sum
            ? $"({string.Join(" + ", values)})"
            : $"{Notation.Print.FunctionOf(operation).Open}{string.Join(Notation.Print.Comma, values)})";
    }

    private List<Token> Opened(int node)
    {
        if (!_opened.TryGetValue(node, out var tokens))
        {
            tokens = Open(node);
            _opened[node] = tokens;
        }

        return tokens;
    }

    // A series is written as its typical term, with dots if some term is of another form. Bands are written as their key.
    private List<Token> Open(int node)
    {
        var terms = graph[node].Operands;
        var isSeries = graph.RoleOf(node) == Role.Series;
        var typical = Term(isSeries ? graph.TypicalTermOf(node) : terms[0]);
        var form = Text(typical);
        var varies = isSeries && terms.Any(term => Text(Term(term)) != form);
        var function = new Token(Notation.Print.FunctionOf(graph[node].Operation).Open, node, IsOpen: true);
        return [function, .. typical, new Token(varies ? "; …)" : ")")];
    }

    private List<Token> Term(int node) => [.. Formula.Of(graph, node, Notation.Print).Tokens.SelectMany(SymbolsOf)];
}
