namespace Cdm.Reporting.Workings;

/// <summary>Like formulas as a table: a row for each, and a column for each symbol that they read.</summary>
internal sealed class Tabulation
{
    private readonly Graph _graph;

    public Tabulation(Graph graph, IEnumerable<(int Node, Formula Formula)> rows)
    {
        _graph = graph;
        var columns = new Dictionary<(int Shape, int Repeat), int>();
        foreach (var (node, formula) in rows)
        {
            var (cells, earlier) = (new Dictionary<int, Token>(), new List<int>());
            foreach (var (leaf, token) in formula.Leaves)
            {
                var shape = graph.ShapeOf(leaf);
                var key = (shape, earlier.Count(other => other == shape));
                earlier.Add(shape);
                if (columns.TryAdd(key, columns.Count))
                {
                    Columns.Add([]);
                }

                cells[columns[key]] = token;
                Columns[columns[key]].Add(token);
            }

            Rows.Add(new TabulatedRow(node, formula, cells));
        }
    }

    /// <summary>What each column holds.</summary>
    public List<List<Token>> Columns { get; } = [];

    public List<TabulatedRow> Rows { get; } = [];

    /// <summary>An equation, with a row for each time that it was worked.</summary>
    public static Tabulation OfEquation(Graph graph, IEnumerable<int> nodes, Notation notation) =>
        new(graph, nodes.Select(node => (node, Formula.Defining(graph, node, notation))));

    /// <summary>The terms of a series, each a row.</summary>
    public static Tabulation OfTerms(Graph graph, IEnumerable<int> terms, Notation notation) =>
        new(graph, terms.Select(term => (term, Formula.Of(graph, term, notation))));

    /// <summary>The plant or the table's row that all of a column belongs to, or nothing.</summary>
    public string QualifierOf(int column) => Shared(column, node => node.Qualifier);

    public string UnitOf(int column) => Shared(column, node => node.Unit);

    // A mean of samples is of its samples' plant, and in their unit.
    private string Shared(int column, Func<TraceNode, string> text) =>
        Columns[column].Select(token => token.Node).OfType<int>()
            .Select(node => text(_graph[_graph.RoleOf(node) == Role.Series ? _graph.TypicalTermOf(node) : node]))
            .Distinct().ToList() is [var only] ? only : "";
}

/// <summary>One formula of a table, with what it reads by column.</summary>
internal sealed record TabulatedRow(int Node, Formula Formula, Dictionary<int, Token> Cells);
