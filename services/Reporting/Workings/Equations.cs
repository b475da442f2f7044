namespace Cdm.Reporting.Workings;

/// <summary>The figure that an equation serves. One that serves several stands under the first.</summary>
internal enum Chapter
{
    Baseline,
    Project,
    Leakage,
    Reduction,
    Credits,
    Indicators,
}

/// <summary>One equation, with each of the nodes that it was worked for: a month, a year, a plant.</summary>
internal sealed record Equation(int Number, Chapter Chapter, List<int> Nodes)
{
    public int First => Nodes[0];

    public string Anchor => $"eq-{Number}";
}

/// <summary>
/// A trace's definitions gathered into equations, from each total down to its terms, as a methodology orders them.
/// </summary>
internal sealed class Equations
{
    private readonly Graph _graph;
    private readonly Dictionary<(string Symbol, string Title, string Clause, string Unit), Equation> _byName = [];
    private readonly Dictionary<int, Equation> _byNode = [];

    public Equations(Graph graph, IEnumerable<CreditingYear> years)
    {
        _graph = graph;
        var totals = years.Select(year => year.Nodes).Where(nodes => nodes is not null && graph.Count > 0).ToList();
        Gather(Chapter.Baseline, totals.Select(nodes => nodes.Baseline));
        Gather(Chapter.Project, totals.Select(nodes => nodes.Project));
        Gather(Chapter.Leakage, totals.Select(nodes => nodes.Leakage));
        Gather(Chapter.Reduction, totals.Select(nodes => nodes.Reduction));
        Gather(Chapter.Credits, totals.Select(nodes => nodes.Issuable));

        // What is left are the indicators, and whatever only they use.
        var used = Enumerable.Range(0, graph.Count).Where(graph.IsNamed).SelectMany(graph.PartsOf).ToHashSet();
        Gather(Chapter.Indicators, Enumerable.Range(0, graph.Count).Where(node => !used.Contains(node)));

        foreach (var equation in All)
        {
            var qualifiers = equation.Nodes.Order().Select(node => graph[node].Qualifier).Distinct().ToList();
            var nodes = equation.Nodes.OrderBy(node =>
                (qualifiers.IndexOf(graph[node].Qualifier), graph.TimeOf(node)?.Start, node)).ToList();
            equation.Nodes.Clear();
            equation.Nodes.AddRange(nodes);
        }
    }

    public List<Equation> All { get; } = [];

    public Equation? Of(int node) => _byNode.GetValueOrDefault(node);

    private void Gather(Chapter chapter, IEnumerable<int> roots)
    {
        var ahead = new Stack<int>(roots.Reverse());
        while (ahead.TryPop(out var node))
        {
            if (_graph.RoleOf(node) == Role.Input || !_graph.IsNamed(node) || _byNode.ContainsKey(node))
            {
                continue;
            }

            var name = (_graph.SymbolOf(node), _graph[node].Title, _graph[node].Clause, _graph[node].Unit);
            if (!_byName.TryGetValue(name, out var equation))
            {
                All.Add(_byName[name] = equation = new Equation(All.Count + 1, chapter, []));
            }

            equation.Nodes.Add(node);
            _byNode[node] = equation;
            foreach (var part in Enumerable.Reverse(_graph.PartsOf(node)))
            {
                ahead.Push(part);
            }
        }
    }
}
