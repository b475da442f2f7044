using System.Runtime.CompilerServices;

namespace Cdm.Calculation.Analysis.Differences;

/// <summary>A place at which two traces differ.</summary>
/// <param name="Term">Its input in the overlay, which has the first trace's value.</param>
/// <param name="Before">The first trace's nodes: one, or those of a sum or a product that the second lacks.</param>
/// <param name="Owner">The definition in whose formula it stands.</param>
internal sealed record Divergence(Term Term, double ValueAfter, List<TraceNode> Before, List<TraceNode> After, TraceNode? Owner);

/// <summary>
/// Lays one trace over another, as a single graph. Where their equations agree it has those equations; wherever they
/// part, it has an input with two values. With all the first values it gives the first result, and likewise the second.
/// </summary>
internal sealed class Overlay
{
    private static readonly Label Unlabelled = new("", "", default);
    private static readonly Provenance Nowhere = new(OriginKind.Unspecified, "");

    private readonly Trace _before, _after;
    private readonly Dictionary<(int, int), Term> _laid = [];

    /// <summary>Each result is the sum of some nodes.</summary>
    public Overlay(Trace before, IEnumerable<int> resultBefore, Trace after, IEnumerable<int> resultAfter)
    {
        _before = before;
        _after = after;
        Result = Match(Operation.Sum, [.. resultBefore], [.. resultAfter], null);
    }

    public Term Result { get; }

    public List<Divergence> Divergences { get; } = [];

    private static double ValueOf(TraceNode node) => node.HasValue ? node.Value : double.NaN;

    // An operation goes by the first thing that it names.
    private static (Operation, string, string, string, Period?) KeyOf(Trace trace, int place)
    {
        var node = trace.Nodes[place];
        var named = node;
        while (named is { Symbol: "", Operands: [var first, ..] })
        {
            named = trace.Nodes[first];
        }

        return (node.Operation, named.Symbol, named.Qualifier, node.Unit, named.Period);
    }

    private static List<int> PartsOf(Trace trace, int place, Operation operation) =>
        trace.Nodes[place].Operation == operation ? [.. trace.Nodes[place].Operands] : [place];

    private Term Lay(int a, int b, TraceNode? owner)
    {
        if (!_laid.TryGetValue((a, b), out var term))
        {
            // A saved trace may be deeper than any that we make.
            term = RuntimeHelpers.TryEnsureSufficientExecutionStack() ? Descend(a, b, owner) : null;
            _laid[(a, b)] = term ??= Diverge(Operation.Sum, [a], [b], owner);
        }

        return term;
    }

    private Term? Descend(int a, int b, TraceNode? owner)
    {
        var before = _before.Nodes[a];
        var after = _after.Nodes[b];

        // One plant against two is a sum of one against a longer one. A reading against itself adjusted is such a product.
        foreach (var operation in new[] { Operation.Sum, Operation.Product }.Intersect([before.Operation, after.Operation]))
        {
            var mine = PartsOf(_before, a, operation);
            var theirs = PartsOf(_after, b, operation);
            var shared = mine.Select(part => KeyOf(_before, part)).Intersect(theirs.Select(part => KeyOf(_after, part)));
            if (before.Operation == after.Operation || shared.Any())
            {
                return Match(operation, mine, theirs, owner);
            }
        }

        var isSameEquation = AreAlike((a, b)) && before.Symbol == after.Symbol && before.Operands.Count == after.Operands.Count;
        owner = after.Operation == Operation.Definition ? after : owner;
        return isSameEquation && before.Operands.Count > 0
            ? Term.Of(before.Operation, null, [.. before.Operands.Zip(after.Operands, (x, y) => Lay(x, y, owner))])
            : null;
    }

    private bool AreAlike((int A, int B) pair) =>
        _before.Nodes[pair.A].Operation == _after.Nodes[pair.B].Operation
        && _before.Nodes[pair.A].Unit == _after.Nodes[pair.B].Unit;

    // Parts are paired by name and days, and what is left in order, if it is alike. Otherwise the rest is one difference.
    private Term Match(Operation operation, List<int> before, List<int> after, TraceNode? owner)
    {
        var unmatched = after.Index().GroupBy(part => KeyOf(_after, part.Item))
            .ToDictionary(same => same.Key, same => new Queue<(int Index, int Item)>(same));
        List<(int A, int B)> pairs = [];
        List<int> mine = [];
        foreach (var part in before)
        {
            if (unmatched.TryGetValue(KeyOf(_before, part), out var same) && same.TryDequeue(out var match))
            {
                pairs.Add((part, match.Item));
            }
            else
            {
                mine.Add(part);
            }
        }

        var theirs = unmatched.Values.SelectMany(same => same).Order().Select(part => part.Item).ToList();
        var areAlike = mine.Count == theirs.Count && mine.Zip(theirs).All(AreAlike);
        pairs.AddRange(areAlike ? mine.Zip(theirs) : []);
        var parts = pairs.ConvertAll(pair => Lay(pair.A, pair.B, owner));
        return Term.Of(operation, null, areAlike ? [.. parts] : [.. parts, Diverge(operation, mine, theirs, owner)]);
    }

    private Term Diverge(Operation operation, List<int> a, List<int> b, TraceNode? owner)
    {
        var before = a.ConvertAll(place => _before.Nodes[place]);
        var after = b.ConvertAll(place => _after.Nodes[place]);
        var term = Term.Input(Whole(before), null, Unlabelled, Nowhere);
        var valueAfter = Whole(after);
        if (!valueAfter.Equals(term.Number) && !(Math.Abs(valueAfter - term.Number) <= 1e-13 * Math.Abs(valueAfter)))
        {
            Divergences.Add(new(term, valueAfter, before, after, owner));
        }

        return term;

        double Whole(List<TraceNode> nodes) =>
            nodes.Count > 0 ? Arithmetic.Apply(operation, [.. nodes.Select(ValueOf)]) : operation == Operation.Sum ? 0 : 1;
    }
}
