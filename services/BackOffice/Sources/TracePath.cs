namespace Cdm.BackOffice.Sources;

/// <summary>The shortest way down a trace to one of its numbers.</summary>
internal static class TracePath
{
    /// <summary>The named nodes above a node: from a year's reduction, or else from whatever uses it.</summary>
    public static List<int> To(int node, Graph graph, Assessment assessment)
    {
        var years = assessment.Years.Select(year => year.Nodes).Where(nodes => nodes is not null).ToList();
        var indicators = assessment.Indicators.Where(indicator => indicator.HasNode).Select(indicator => indicator.Node);
        Dictionary<int, int?> parents = [];
        Descend(graph, years.Select(nodes => nodes.Reduction), parents);
        Descend(graph, years.Select(nodes => nodes.Issuable).Concat(indicators), parents);

        List<int> path = [];
        for (var above = parents.GetValueOrDefault(node); above is { } parent; above = parents[parent])
        {
            path.Insert(0, parent);
        }

        return path.FindAll(graph.IsNamed);
    }

    // Breadth first, so that the first parent found is on a shortest way.
    private static void Descend(Graph graph, IEnumerable<int> roots, Dictionary<int, int?> parents)
    {
        var ahead = new Queue<int>(roots.Where(root => parents.TryAdd(root, null)));
        while (ahead.TryDequeue(out var next))
        {
            foreach (var operand in graph[next].Operands)
            {
                if (parents.TryAdd(operand, next))
                {
                    ahead.Enqueue(operand);
                }
            }
        }
    }
}
