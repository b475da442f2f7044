namespace Cdm.Reporting.Workings;

/// <summary>The values of one monitored parameter, the earliest first.</summary>
internal sealed record Channel(string Name, List<int> Nodes)
{
    public int First => Nodes[0];
}

/// <summary>A trace's inputs, sorted as the forms ask for them. Nodes that say exactly the same are one input.</summary>
internal sealed class Inputs
{
    private readonly Dictionary<int, int> _firsts = [], _entries = [];

    public Inputs(Graph graph)
    {
        var seen = new Dictionary<TraceNode, int>();
        foreach (var node in Enumerable.Range(0, graph.Count).Where(node => graph.RoleOf(node) == Role.Input))
        {
            seen.TryAdd(graph[node], node);
            _firsts[node] = seen[graph[node]];
        }

        var kinds = seen.Values.Order().ToLookup(node => KindOf(graph[node]));
        Fixed = [.. kinds[OriginKind.Fact].OrderBy(graph.IsOmission)];
        Calendar = [.. kinds[OriginKind.Calendar].OrderBy(node => graph[node].Title, StringComparer.Ordinal).ThenBy(Start)];
        Monitored =
        [
            .. kinds[OriginKind.Reading].GroupBy(node => graph[node].Origin.Name)
                .Select(nodes => new Channel(nodes.Key, [.. nodes.OrderBy(Start)])),
        ];
        foreach (var channel in Monitored)
        {
            channel.Nodes.ForEach(node => _entries[node] = channel.First);
        }

        Fixed.ForEach(node => _entries[node] = node);

        DateTime? Start(int node) => graph.TimeOf(node)?.Start;
    }

    /// <summary>The defaults, the project's facts and what earlier periods carried in.</summary>
    public List<int> Fixed { get; }

    public List<Channel> Monitored { get; }

    /// <summary>Counts of days, and shares of them.</summary>
    public List<int> Calendar { get; }

    /// <summary>The node that stands for an input in these lists.</summary>
    public int FirstOf(int node) => _firsts[node];

    /// <summary>The id of an input's entry in the page, or null if it has none.</summary>
    public string? AnchorOf(int node) =>
        _firsts.TryGetValue(node, out var first) && _entries.TryGetValue(first, out var entry) ? $"in-{entry}" : null;

    private static OriginKind KindOf(TraceNode input) => input.Origin?.Kind switch
    {
        OriginKind.Reading or OriginKind.Gap or OriginKind.Adjustment => OriginKind.Reading,
        OriginKind.Missing when input.Period is not null => OriginKind.Reading,
        OriginKind.Calendar => OriginKind.Calendar,
        _ => OriginKind.Fact,
    };
}
