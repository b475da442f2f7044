using Google.Protobuf.Collections;

namespace Cdm.BackOffice.Sources;

/// <summary>A sign or a bracket; or a node, which a page writes as a symbol or as a number.</summary>
internal readonly record struct Token(string Text, int? Node = null);

/// <summary>
/// A trace, one step at a time. A step's formula is written out as far as it stays short; each part that is left over, named or
/// not, has a page of its own. So every number can be reached, and no page grows with the trace.
/// </summary>
internal sealed class Workings
{
    private const int MostInPlace = 10, MostOperands = 12, LongestFormula = 30;

    private readonly Assessment _assessment;
    private readonly RepeatedField<TraceNode> _nodes;
    private readonly int[] _lengths;
    private readonly Interval?[] _times;

    public Workings(Assessment assessment)
    {
        (_assessment, _nodes) = (assessment, assessment.Trace?.Nodes ?? []);
        (_lengths, _times) = (new int[Count], new Interval?[Count]);

        // Operands come before the nodes that use them.
        foreach (var (i, node) in _nodes.Index())
        {
            _lengths[i] = node.Operands.Sum(part => IsInPlace(part) ? _lengths[part] : 1) + (node.Operands.Count < 2 ? 1 : 0);
            _times[i] = IsNamed(i) ? (node.Period is null ? null : Interval.Of(node.Period)) : TimeOf(node);
        }
    }

    private enum Binding
    {
        Comparison,
        Sum,
        Product,
        Atom,
    }

    public int Count => _nodes.Count;

    public TraceNode this[int node] => _nodes[node];

    public bool Has(int node) => node >= 0 && node < Count;

    public bool IsNamed(int node) => this[node].Operation is Operation.Input or Operation.Definition;

    public double? ValueOf(int node) => this[node].HasValue ? this[node].Value : null;

    public Interval? TimeOf(int node) => _times[node];

    /// <summary>Whether a step has so many terms that its formula leaves them to a table.</summary>
    public bool IsSeries(int node) => BodyOf(node) is var body && !IsNamed(body)
        && (this[body].Operands.Count > MostOperands || _lengths[body] > LongestFormula || IsOverTime(this[body]));

    public List<Token> FormulaOf(int node)
    {
        var body = BodyOf(node);
        return IsSeries(node) ? [new($"{FunctionOf(this[body].Operation)}(…)")]
            : IsNamed(body) || this[body].Operation == Operation.Constant ? [new("", body)]
            : [.. Spell(body, Binding.Comparison)];
    }

    /// <summary>What a step is made from, but for the constants in its formula.</summary>
    public List<int> PartsOf(int node) =>
        this[node].Operands.Count == 0 ? []
        : IsSeries(node) ? [.. this[BodyOf(node)].Operands]
        : [.. FormulaOf(node).Select(token => token.Node).OfType<int>().Distinct()
            .Where(part => this[part].Operation != Operation.Constant)];

    /// <summary>
    /// The named steps on the shortest way down to a node from a year's reduction, or else from whatever uses it.
    /// </summary>
    public List<int> PathTo(int node)
    {
        var years = _assessment.Years.Select(year => year.Nodes).Where(nodes => nodes is not null).ToList();
        Dictionary<int, int?> parents = [];
        Descend(years.Select(nodes => nodes.Reduction));
        Descend(years.Select(nodes => nodes.Issuable)
            .Concat(_assessment.Indicators.Where(one => one.HasNode).Select(one => one.Node)));

        List<int> path = [];
        for (var above = parents.GetValueOrDefault(node); above is { } step; above = parents[step])
        {
            path.Insert(0, step);
        }

        return path.FindAll(IsNamed);

        void Descend(IEnumerable<int> roots)
        {
            var ahead = new Queue<int>(roots.Where(root => parents.TryAdd(root, null)));
            while (ahead.TryDequeue(out var next))
            {
                foreach (var part in this[next].Operands.Where(part => parents.TryAdd(part, next)))
                {
                    ahead.Enqueue(part);
                }
            }
        }
    }

    private static string FunctionOf(Operation operation) => operation switch
    {
        Operation.Sum => "Σ",
        Operation.Product => "Π",
        Operation.Lowest => "min",
        Operation.Highest => "max",
        Operation.StandardDeviation => "sd",
        Operation.SquareRoot => "√",
        Operation.RoundDown => "floor",
        Operation.Choice => "if",
        _ => operation.ToString().ToLowerInvariant(),
    };

    private int BodyOf(int node) => this[node] is { Operation: Operation.Definition, Operands: [var body] } ? body : node;

    private bool IsInPlace(int node) =>
        !IsNamed(node) && this[node].Operation != Operation.Constant && _lengths[node] <= MostInPlace;

    private bool IsOverTime(TraceNode step) => step is { Operation: Operation.Sum, Operands: { Count: > 2 } terms }
        && terms.DistinctBy(TimeOf).Count() == terms.Count;

    // A sum covers all its terms' days. A yearly rate times a month's days is that month's.
    private Interval? TimeOf(TraceNode step)
    {
        var times = step.Operands.Select(TimeOf).OfType<Interval>().ToList();
        return times.Count == 0 ? null
            : step.Operation is Operation.Product or Operation.Quotient ? times.MinBy(time => time.Length)
            : new Interval(times.Min(time => time.Start), times.Max(time => time.End));
    }

    private IEnumerable<Token> Spell(int node, Binding within)
    {
        var (operation, operands) = (this[node].Operation, this[node].Operands);
        var (sign, binding) = operation switch
        {
            Operation.Sum when operands.Count > 0 => (" + ", Binding.Sum),
            Operation.Difference => (" − ", Binding.Sum),
            Operation.Product => (" × ", Binding.Product),
            Operation.Quotient => (" / ", Binding.Product),
            Operation.Below => (" < ", Binding.Comparison),
            Operation.AtMost => (" ≤ ", Binding.Comparison),
            _ => ("; ", Binding.Atom),
        };
        var open = binding == Binding.Atom ? $"{FunctionOf(operation)}(" : binding < within ? "(" : "";
        yield return new(open);
        foreach (var (i, part) in operands.Index())
        {
            // What is subtracted, divided by or compared must hold together more tightly than the operation itself.
            var isTight = binding == Binding.Comparison || (i > 0 && operation is Operation.Difference or Operation.Quotient);
            var hold = binding == Binding.Atom ? Binding.Comparison : isTight ? binding + 1 : binding;
            yield return new(i > 0 ? sign : "");
            foreach (var token in IsInPlace(part) ? Spell(part, hold) : [new("", part)])
            {
                yield return token;
            }
        }

        yield return new(open.Length > 0 ? ")" : "");
    }
}
