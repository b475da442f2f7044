namespace Cdm.Presentation.Traces;

/// <summary>The parts that are cut out of formulas too long to read. Each is set out on its own, as X_1, X_2 and so on.</summary>
internal sealed class Intermediates(Graph graph)
{
    private const int LongestFormula = 16;

    // How many symbols and numbers each node takes where another formula uses it.
    private readonly int[] _lengths = new int[graph.Count];
    private readonly HashSet<int> _nodes = [];
    private readonly Dictionary<int, int> _numbersByShape = [];

    public bool Contains(int node) => _nodes.Contains(node);

    /// <summary>The same formula for other days or other plants has the same symbol.</summary>
    public string SymbolOf(int node) => $"X_{_numbersByShape[graph.ShapeOf(node)]}";

    /// <summary>Cuts out a node's longest operands until its formula is short enough. Call it for the operands first.</summary>
    public void Shorten(int node)
    {
        if (graph.RoleOf(node) is Role.Input or Role.Constant or Role.Definition)
        {
            _lengths[node] = 1;
            return;
        }

        // Operands of one length are cut together, so that the months of a series stay alike.
        var longestFirst = graph[node].Operands
            .Where(operand => _lengths[operand] > 1)
            .GroupBy(operand => _lengths[operand])
            .OrderByDescending(operands => operands.Key);
        foreach (var operands in longestFirst)
        {
            if (LengthOf(node) <= LongestFormula)
            {
                break;
            }

            foreach (var operand in operands)
            {
                _lengths[operand] = 1;
                _nodes.Add(operand);
                _numbersByShape.TryAdd(graph.ShapeOf(operand), _numbersByShape.Count + 1);
            }
        }

        _lengths[node] = LengthOf(node);
    }

    private int LengthOf(int node)
    {
        var operands = graph[node].Operands;
        if (graph.RoleOf(node) is Role.Series or Role.Bands)
        {
            // It is written as one typical term.
            return 1 + operands.Max(operand => _lengths[operand]);
        }

        var length = operands.Sum(operand => _lengths[operand]);
        if (graph[node].Operation == Operation.Lookup)
        {
            // Its key is repeated for each band.
            return length + (operands.Count / 2 * _lengths[operands[0]]);
        }

        return operands.Count < 2 ? length + 1 : length;
    }
}
