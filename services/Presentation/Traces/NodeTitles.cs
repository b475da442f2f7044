namespace Cdm.Presentation.Traces;

/// <summary>What the numbers of a trace are called.</summary>
public static class NodeTitles
{
    private const int MostNamed = 3;

    /// <summary>A node's own title. One that has none goes by what it is made from, as in "Sum of: Flow × COD".</summary>
    public static string TitleOf(this Catalogue catalogue, Graph graph, int node)
    {
        if (graph[node].Title.Length > 0)
        {
            return catalogue.Words(graph[node].Title);
        }

        var isSeries = graph.RoleOf(node) == Role.Series;
        var term = isSeries ? graph.TypicalTermOf(node) : node;
        var titles = TitlesIn(graph, term).Select(catalogue.Words).ToList();
        if (titles.Count == 0)
        {
            return catalogue.Words("Constant");
        }

        var isProduct = IsProduct(graph, term);
        var parts = string.Join(isProduct ? " × " : catalogue.Words("; "), titles.Take(MostNamed))
            + (titles.Count > MostNamed ? " …" : "");
        return graph[node].Operation switch
        {
            Operation.Sum when isSeries && isProduct => catalogue.Say($"Sum of: {parts}"),
            Operation.Mean when isProduct => catalogue.Say($"Mean of: {parts}"),
            Operation.Product when isProduct => parts,
            _ => catalogue.Say($"Worked out from: {parts}"),
        };
    }

    private static IEnumerable<string> TitlesIn(Graph graph, int node)
    {
        HashSet<int> seen = [];
        var ahead = new Stack<int>([node]);
        List<string> titles = [];
        while (ahead.TryPop(out var next))
        {
            if (graph[next].Title.Length > 0)
            {
                titles.Add(graph[next].Title);
                continue;
            }

            foreach (var operand in graph[next].Operands.Reverse().Where(seen.Add))
            {
                ahead.Push(operand);
            }
        }

        return titles.Distinct();
    }

    // A month's mean of its samples counts as one factor, as does its total of readings.
    private static bool IsProduct(Graph graph, int node) => graph[node] switch
    {
        { Title.Length: > 0 } or { Operation: Operation.Constant } => true,
        { Operation: Operation.Product } product => product.Operands.All(factor => IsProduct(graph, factor)),
        { Operation: Operation.Mean or Operation.Sum } => TitlesIn(graph, node).Count() == 1,
        _ => false,
    };
}
