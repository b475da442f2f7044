namespace Cdm.Reporting.Pages;

/// <summary>
/// The trace as a tree that unfolds. A node that several others use is unfolded once, as near the top as it can be, and the
/// others point to it; so the page grows with the trace, and not with the number of paths through it.
/// </summary>
internal sealed class Tree
{
    // Deeper branches start again at the margin: a phone has no room for more, and browsers limit nesting.
    private const int Deepest = 9;
    private const int MostRepeats = 24;

    private readonly Dictionary<int, int?> _parents = [];
    private readonly Graph _graph;

    public Tree(Report report)
    {
        _graph = report.Graph;
        var years = report.Assessment.Years.Select(year => year.Nodes).Where(nodes => nodes is not null && _graph.Count > 0)
            .ToList();
        Plant(years.Select(nodes => nodes.Reduction));
        Plant(years.SelectMany(nodes => new[] { nodes.Baseline, nodes.Project, nodes.Leakage, nodes.Issuable }));

        // Operands come first in a trace, so going backwards meets each remaining root before its parts.
        foreach (var node in Enumerable.Range(0, _graph.Count).Reverse().Where(node => _graph.RoleOf(node) == Role.Definition))
        {
            Plant([node]);
        }
    }

    /// <summary>Each year's reduction, and then whatever does not lead to one.</summary>
    public List<int> Roots { get; } = [];

    public bool IsUnder(int node, int? parent) => _parents[node] == parent;

    /// <summary>A node's parts, and how many more were left out because they are shown elsewhere.</summary>
    public (List<int> Shown, int More) BranchesOf(int node)
    {
        var parts = _graph.PartsOf(node);
        var passed = parts.Where(part => !IsUnder(part, node)).Skip(MostRepeats).ToHashSet();
        return (parts.FindAll(part => !passed.Contains(part)), passed.Count);
    }

    private void Plant(IEnumerable<int> roots)
    {
        var ahead = new Queue<(int Node, int Depth)>();
        foreach (var root in roots.Where(root => _graph.IsNamed(root) && _parents.TryAdd(root, null)))
        {
            Roots.Add(root);
            ahead.Enqueue((root, 0));
        }

        while (ahead.TryDequeue(out var next))
        {
            foreach (var part in _graph.PartsOf(next.Node))
            {
                var startsAgain = next.Depth == Deepest && _graph.RoleOf(part) != Role.Input;
                if (_parents.TryAdd(part, startsAgain ? null : next.Node))
                {
                    Roots.AddRange(startsAgain ? [part] : []);
                    ahead.Enqueue((part, startsAgain ? 0 : next.Depth + 1));
                }
            }
        }
    }
}
