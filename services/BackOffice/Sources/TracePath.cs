using System.Globalization;

namespace Cdm.BackOffice.Sources;

/// <summary>
/// The way down a trace to one of its numbers. Several equations may share a number, so each link names the way that its reader
/// has come by.
/// </summary>
internal static class TracePath
{
    // A stock that is carried from month to month can be followed for longer than an address may be.
    private const int LongestWay = 100;

    public static string QueryOf(IEnumerable<int> way) => way.Any() ? $"?via={string.Join('.', way.TakeLast(LongestWay))}" : "";

    /// <summary>The way that an address names. Null if it names none, or one that does not lead to the node.</summary>
    public static List<int>? Taken(string via, int node, Graph graph)
    {
        var way = via.Split('.').TakeLast(LongestWay)
            .Select(step => int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var place) ? place : -1)
            .ToList();
        var isWhole = way.TrueForAll(step => graph.Has(step) && graph.IsNamed(step))
            && way.Zip(way.Skip(1).Append(node)).All(step => Uses(graph, step.First, step.Second));
        return isWhole ? way : null;
    }

    /// <summary>The named nodes on the shortest way to a node: from a year's reduction, or else from whatever uses it.</summary>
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

    private static bool Uses(Graph graph, int user, int node)
    {
        Dictionary<int, int?> parents = [];
        Descend(graph, graph[user].Operands, parents);
        return parents.ContainsKey(node);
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
