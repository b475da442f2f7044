using Google.Protobuf.Collections;

namespace Cdm.Reporting.Workings;

/// <summary>How a node appears in the formulas that use it.</summary>
internal enum Role
{
    /// <summary>An operation, written out in place.</summary>
    Inline,
    Constant,
    Input,
    Definition,

    /// <summary>
    /// A sum, a mean or an extreme of many like terms: one Σ in a formula, and a table with a row for each term.
    /// </summary>
    Series,

    /// <summary>A lookup in more bands than a formula can list.</summary>
    Bands,
}

/// <summary>
/// A trace, cut into formulas of a readable size. Nodes are shared, so writing each out in place could double the text at
/// every level; the cuts keep all the formulas together in proportion to the trace.
/// </summary>
internal sealed class Graph
{
    private const int LongestFormula = 16, MostUnlikeTerms = 8, MostNamedTerms = 24, MostInlineBands = 3;

    private readonly RepeatedField<TraceNode> _nodes;
    private readonly Role[] _roles;
    private readonly int[] _shapes;
    private readonly (Interval? Time, bool IsCounted)[] _times;
    private readonly HashSet<int> _steps = [];
    private readonly Dictionary<int, int> _stepNumbers = [];

    public Graph(Trace? trace)
    {
        _nodes = trace?.Nodes ?? [];
        (_roles, _shapes, _times) = (new Role[Count], new int[Count], new (Interval?, bool)[Count]);
        var (shapes, sizes) = (new Dictionary<string, int>(), new int[Count]);
        for (var node = 0; node < Count; node++)
        {
            _roles[node] = RoleOf(this[node]);
            _shapes[node] = ShapeOf(node, shapes);
            _times[node] = TimeOf(this[node], _roles[node]);
            sizes[node] = Shorten(node, sizes);
        }
    }

    public int Count => _nodes.Count;

    public TraceNode this[int node] => _nodes[node];

    public Role RoleOf(int node) => _roles[node];

    /// <summary>Whether it is part of a formula too long to read, set out on its own under a symbol of ours.</summary>
    public bool IsStep(int node) => _steps.Contains(node);

    /// <summary>Whether it has a symbol, and a place of its own in a report.</summary>
    public bool IsNamed(int node) => _roles[node] is Role.Input or Role.Definition || IsStep(node);

    /// <summary>Whether it is the nothing that stands for a source of emissions which is absent or excluded.</summary>
    public bool IsOmission(int node) => this[node].Origin?.Kind is OriginKind.Absent or OriginKind.Excluded;

    /// <summary>A number shared by the nodes that are the same formula for other days or other plants.</summary>
    public int ShapeOf(int node) => _shapes[node];

    public double? ValueOf(int node) => this[node].HasValue && double.IsFinite(this[node].Value) ? this[node].Value : null;

    public string SymbolOf(int node) => IsStep(node) ? $"X_{_stepNumbers[_shapes[node]]}" : this[node].Symbol;

    /// <summary>The days that it covers: its own, or those of what it is made from.</summary>
    public Interval? TimeOf(int node) => _times[node].Time;

    /// <summary>The named nodes that a node is made from, each once, in the order in which its formula has them.</summary>
    public List<int> PartsOf(int node)
    {
        var (parts, seen, ahead) = (new List<int>(), new HashSet<int>(), new Stack<int>(this[node].Operands.Reverse()));
        while (ahead.TryPop(out var next))
        {
            if (!seen.Add(next))
            {
                continue;
            }

            if (IsNamed(next))
            {
                parts.Add(next);
                continue;
            }

            foreach (var operand in this[next].Operands.Reverse())
            {
                ahead.Push(operand);
            }
        }

        return parts;
    }

    /// <summary>The plant, waste type or animal of a node, or of the first of its parts that has one.</summary>
    public string QualifierOf(int node) => _roles[node] is Role.Input or Role.Definition ? this[node].Qualifier
        : PartsOf(node).Where(part => this[part].Origin?.Kind is not OriginKind.Default).Select(part => this[part].Qualifier)
            .FirstOrDefault(qualifier => qualifier.Length > 0, "");

    /// <summary>The first of a series' terms that has its commonest shape.</summary>
    public int TypicalTermOf(int series) =>
        this[series].Operands.GroupBy(ShapeOf).OrderByDescending(alike => alike.Count()).First().First();

    private Role RoleOf(TraceNode node) => node.Operation switch
    {
        Operation.Input => Role.Input,
        Operation.Constant => Role.Constant,
        Operation.Definition => Role.Definition,
        Operation.Mean or Operation.StandardDeviation when node.Operands.Count > 0 => Role.Series,
        Operation.Sum or Operation.Lowest or Operation.Highest when IsSeries(node.Operands) => Role.Series,
        Operation.Lookup when node.Operands.Count > 2 * MostInlineBands => Role.Bands,
        _ => Role.Inline,
    };

    private bool IsSeries(RepeatedField<int> terms)
    {
        var areAlike = terms.Count > 2 && terms.DistinctBy(ShapeOf).Count() * 2 <= terms.Count;
        return (areAlike && terms.Any(term => _roles[term] != Role.Constant))
            || terms.Count > (terms.All(IsNamed) ? MostNamedTerms : MostUnlikeTerms);
    }

    private int ShapeOf(int node, Dictionary<string, int> shapes)
    {
        var key = _roles[node] switch
        {
            Role.Input or Role.Definition => NameOf(this[node]),

            // The mean of a month's samples stands where another month has its one sample.
            Role.Series when this[node].Operation == Operation.Mean
                && this[node].Operands.All(term => _roles[term] == Role.Input) =>
                NameOf(this[TypicalTermOf(node)]),
            Role.Series => $"{this[node].Operation} of many {ShapeOf(TypicalTermOf(node))}",
            _ => $"{this[node].Operation} {string.Join(' ', this[node].Operands.Select(ShapeOf))}",
        };
        shapes.TryAdd(key, shapes.Count);
        return shapes[key];

        static string NameOf(TraceNode named) => $"named {named.Symbol} in {named.Unit}";
    }

    // A yearly rate times a month's days is that month's, so a count of days decides. Otherwise the first operand does.
    private (Interval?, bool) TimeOf(TraceNode node, Role role)
    {
        if (role is Role.Input or Role.Definition)
        {
            var isCounted = node.Origin is { Kind: OriginKind.Calendar, Name: "days" };
            return (node.Period is null ? null : Interval.Of(node.Period), isCounted);
        }

        var parts = node.Operands.Select(operand => _times[operand]).Where(part => part.Time is not null).ToList();
        var times = parts.Select(part => part.Time).OfType<Interval>();
        return parts.Count == 0 ? default
            : role != Role.Series ? parts.FirstOrDefault(part => part.IsCounted, parts[0])
            : (new Interval(times.Min(time => time.Start), times.Max(time => time.End)), false);
    }

    // Makes steps of a node's longest operands until its formula is short enough, and gives the length that is left.
    private int Shorten(int node, int[] sizes)
    {
        var operands = this[node].Operands;
        if (_roles[node] is Role.Input or Role.Constant or Role.Definition)
        {
            return 1;
        }

        // A series is written as one typical term, and a lookup in place repeats its key for each band.
        int Size() => (_roles[node], this[node].Operation) switch
        {
            (Role.Series or Role.Bands, _) => 1 + operands.Max(part => sizes[part]),
            (_, Operation.Lookup) => operands.Sum(part => sizes[part]) + (operands.Count / 2 * sizes[operands[0]]),
            _ => operands.Sum(part => sizes[part]) + (operands.Count < 2 ? 1 : 0),
        };

        // Operands of one length are cut together, so that the months of a series stay alike.
        var lengths = operands.Where(part => sizes[part] > 1).GroupBy(part => sizes[part]);
        foreach (var longest in lengths.OrderByDescending(parts => parts.Key))
        {
            foreach (var part in Size() > LongestFormula ? longest : Enumerable.Empty<int>())
            {
                sizes[part] = 1;
                _steps.Add(part);
                _stepNumbers.TryAdd(_shapes[part], _stepNumbers.Count + 1);
            }
        }

        return Size();
    }
}
