using Google.Protobuf.Collections;

namespace Cdm.Presentation.Traces;

/// <summary>
/// A trace, cut into formulas of a readable size. Nodes are shared, so writing each out in place could double the text at
/// every level; the cuts keep all the formulas together in proportion to the trace.
/// </summary>
public sealed class Graph
{
    private const int MostUnlikeTerms = 8;
    private const int MostNamedTerms = 24;
    private const int MostInlineBands = 3;

    private readonly RepeatedField<TraceNode> _nodes;
    private readonly Role[] _roles;
    private readonly int[] _shapes;
    private readonly Timing[] _timings;
    private readonly Intermediates _intermediates;

    public Graph(Trace? trace)
    {
        _nodes = trace?.Nodes ?? [];
        _roles = new Role[Count];
        _shapes = new int[Count];
        _timings = new Timing[Count];
        _intermediates = new Intermediates(this);

        // A trace lists each operand before the nodes that use it, so one pass is enough.
        var shapes = new Dictionary<string, int>();
        for (var node = 0; node < Count; node++)
        {
            _roles[node] = FindRole(this[node]);
            _shapes[node] = FindShape(node, shapes);
            _timings[node] = FindTiming(this[node], _roles[node]);
            _intermediates.Shorten(node);
        }
    }

    public int Count => _nodes.Count;

    public TraceNode this[int node] => _nodes[node];

    public bool Has(int node) => node >= 0 && node < Count;

    public Role RoleOf(int node) => _roles[node];

    /// <summary>Whether it is part of a formula too long to read, set out on its own under a symbol of ours.</summary>
    public bool IsIntermediate(int node) => _intermediates.Contains(node);

    /// <summary>Whether it has a symbol, and a place of its own in a report.</summary>
    public bool IsNamed(int node) => _roles[node] is Role.Input or Role.Definition || IsIntermediate(node);

    /// <summary>Whether it is the zero that stands for a source of emissions which is absent or excluded.</summary>
    public bool IsOmission(int node) => this[node].Origin?.Kind is OriginKind.Absent or OriginKind.Excluded;

    /// <summary>Why a source of emissions is left out, if the node defines such a source. Otherwise null.</summary>
    public Origin? OmissionOf(int node) =>
        this[node] is { Operation: Operation.Definition, Operands: [var only] } && IsOmission(only) ? this[only].Origin : null;

    /// <summary>A number shared by the nodes that are the same formula for other days or other plants.</summary>
    public int ShapeOf(int node) => _shapes[node];

    public double? ValueOf(int node) => this[node].HasValue && double.IsFinite(this[node].Value) ? this[node].Value : null;

    public string SymbolOf(int node) => IsIntermediate(node) ? _intermediates.SymbolOf(node) : this[node].Symbol;

    /// <summary>The days that it covers: its own, or those of what it is made from.</summary>
    public Interval? TimeOf(int node) => _timings[node].Time;

    /// <summary>The named nodes that a node is made from, each once, in the order in which its formula has them.</summary>
    public List<int> PartsOf(int node)
    {
        var parts = new List<int>();
        var seen = new HashSet<int>();
        var ahead = new Stack<int>(this[node].Operands.Reverse());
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
    public string QualifierOf(int node)
    {
        if (_roles[node] is Role.Input or Role.Definition)
        {
            return this[node].Qualifier;
        }

        return PartsOf(node)
            .Where(part => this[part].Origin?.Kind is not OriginKind.Default)
            .Select(part => this[part].Qualifier)
            .FirstOrDefault(qualifier => qualifier.Length > 0, "");
    }

    /// <summary>The first of a series' terms that has its commonest shape.</summary>
    public int TypicalTermOf(int series) =>
        this[series].Operands.GroupBy(ShapeOf).OrderByDescending(alike => alike.Count()).First().First();

    private Role FindRole(TraceNode node) => node.Operation switch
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

    private int FindShape(int node, Dictionary<string, int> shapes)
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

    private Timing FindTiming(TraceNode node, Role role)
    {
        if (role is Role.Input or Role.Definition)
        {
            var isCountOfDays = node.Origin is { Kind: OriginKind.Calendar, Name: "days" };
            return new Timing(node.Period is null ? null : Interval.Of(node.Period), isCountOfDays);
        }

        var parts = node.Operands.Select(operand => _timings[operand]).Where(part => part.Time is not null).ToList();
        if (parts.Count == 0)
        {
            return default;
        }

        if (role == Role.Series)
        {
            var times = parts.Select(part => part.Time).OfType<Interval>().ToList();
            return new Timing(new Interval(times.Min(time => time.Start), times.Max(time => time.End)), IsCountOfDays: false);
        }

        // A yearly rate times a month's days is that month's, so a count of days decides. Otherwise the first operand does.
        return parts.FirstOrDefault(part => part.IsCountOfDays, parts[0]);
    }

    private readonly record struct Timing(Interval? Time, bool IsCountOfDays);
}
