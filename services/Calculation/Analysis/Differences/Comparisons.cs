namespace Cdm.Calculation.Analysis.Differences;

/// <summary>Shares the difference between two assessments among the inputs that changed.</summary>
internal sealed class Comparisons(Trace before, Trace after)
{
    // A difference that more inputs than this lie beneath is one of method, and goes by the name of its term.
    private const int MostNames = 2;

    public static Comparison Of(Assessment before, Assessment after)
    {
        BadInputException.ThrowIfAny(AssessmentCheck.Of(before).Concat(AssessmentCheck.Of(after)));
        var comparison = new Comparison { Facts = { FactChanges.Between(before.Project, after.Project) } };
        if (Conclusion.ReductionOf(before.Years) is { } first)
        {
            comparison.BeforeTco2E = first;
        }

        if (Conclusion.ReductionOf(after.Years) is { } second)
        {
            comparison.AfterTco2E = second;
        }

        var traceBefore = TraceOf(before);
        var traceAfter = TraceOf(after);
        var overlay = new Overlay(traceBefore, ResultOf(before), traceAfter, ResultOf(after));
        var areBothKnown = comparison is { HasBeforeTco2E: true, HasAfterTco2E: true };
        comparison.Changes.Add(new Comparisons(traceBefore, traceAfter).Changes(overlay, areBothKnown));
        return comparison;
    }

    private static IEnumerable<int> ResultOf(Assessment assessment) => assessment.Years.Select(year => year.Nodes.Reduction);

    private static Trace TraceOf(Assessment assessment) =>
        assessment.Years.Count == 0 ? new Trace()
        : assessment.Trace is { Nodes.Count: > 0 } trace && assessment.Years.All(year => year.Nodes is not null) ? trace
        : throw new BadInputException("trace", "Expected an assessment with its trace. Save it without --no-trace.");

    /// <summary>
    /// Makes the changes one after another, and gives each the mean of its steps over several orders: every rotation of the list,
    /// forwards and backwards. Each order adds up to the whole, and what two changes do together is shared evenly (Shapley).
    /// </summary>
    private static double[] Effects(Term result, List<List<Divergence>> changes)
    {
        var graph = new Graph(result);
        var effects = new double[changes.Count];
        var places = Enumerable.Range(0, changes.Count).ToList();
        var rotations = places.ConvertAll(first => places.Skip(first).Concat(places.Take(first)));
        foreach (var order in rotations.Concat(rotations.Select(Enumerable.Reverse)))
        {
            var values = graph.Values();
            var reached = result.Number;
            foreach (var change in order)
            {
                changes[change].ForEach(divergence => values[graph[divergence.Term]] = divergence.ValueAfter);
                graph.Evaluate(values, after: changes[change].Min(divergence => graph[divergence.Term]));

                // A mixture of the two may have no value. Its step then falls to the change that restores one.
                var step = double.IsNaN(values[graph[result]]) ? 0 : values[graph[result]] - reached;
                effects[change] += step / (2 * changes.Count);
                reached += step;
            }
        }

        return effects;
    }

    private InputChange Describe(string name, string title, List<Divergence> places)
    {
        var change = new InputChange { Input = name, Title = title, Count = places.Count };
        if (places.DistinctBy(place => (place.Term.Number, place.ValueAfter)).Count() == 1)
        {
            change.Before = QuantityOf(places[0].Before);
            change.After = QuantityOf(places[0].After);
        }

        if (change is { Before: null, After: null })
        {
            change.Values.Add(ValueChanges.Between(
                InputsBeneath(before, places.SelectMany(place => place.Before)),
                InputsBeneath(after, places.SelectMany(place => place.After))));
        }

        var times = places.SelectMany(place => place.Before.Concat(place.After)).Select(node => node.Period)
            .OfType<Period>().Select(Interval.Of).ToList();
        change.Period =
            times.Count == 0 ? null : new Interval(times.Min(time => time.Start), times.Max(time => time.End)).ToPeriod();
        return change;

        static Quantity? QuantityOf(List<TraceNode> nodes) =>
            nodes is [{ HasValue: true, Symbol.Length: > 0 } node] ? new Quantity { Value = node.Value, Unit = node.Unit } : null;
    }

    private static HashSet<(string Name, string Title, Period?, double)> ValuesBeneath(Trace trace, List<TraceNode> nodes) =>
        [.. InputsBeneath(trace, nodes).Select(input => (input.Origin.Name, input.Title, input.Period, input.Value))];

    private static List<TraceNode> InputsBeneath(Trace trace, IEnumerable<TraceNode> nodes)
    {
        HashSet<int> seen = [];
        var ahead = new Stack<TraceNode>(nodes);
        List<TraceNode> inputs = [];
        while (ahead.TryPop(out var node))
        {
            if (node.Origin is { Kind: not OriginKind.Calendar })
            {
                inputs.Add(node);
            }

            foreach (var operand in node.Operands.Where(seen.Add))
            {
                ahead.Push(trace.Nodes[operand]);
            }
        }

        return inputs;
    }

    private List<InputChange> Changes(Overlay overlay, bool areBothKnown)
    {
        var groups = overlay.Divergences.Select(place => (Place: place, Label: NameOf(place))).GroupBy(named => named.Label.Name)
            .OrderBy(group => group.Key, StringComparer.Ordinal).ToList();
        var places = groups.ConvertAll(group => group.Select(named => named.Place).ToList());
        var changes = groups.Zip(places, (group, own) => Describe(group.Key, group.First().Label.Title, own)).ToList();
        foreach (var (change, effect) in changes.Zip(areBothKnown ? Effects(overlay.Result, places) : []))
        {
            change.EffectTco2E = effect;
        }

        return [.. changes.OrderByDescending(change => Math.Abs(change.EffectTco2E))];
    }

    private (string Name, string Title) NameOf(Divergence place)
    {
        if (place is { Before: [{ Origin: { } was }], After: [{ Origin: { } now } input] })
        {
            return (was.Name == now.Name ? now.Name : $"{was.Name} → {now.Name}", input.Title);
        }

        var inputs = ValuesBeneath(before, place.Before);
        inputs.SymmetricExceptWith(ValuesBeneath(after, place.After));
        var names = inputs.DistinctBy(changed => changed.Name).OrderBy(changed => changed.Name, StringComparer.Ordinal).ToList();
        if (names.Count is > 0 and <= MostNames)
        {
            var title = names is [var only] ? only.Title : place.Owner?.Title ?? "";
            return (string.Join(", ", names.Select(changed => changed.Name)), title);
        }

        var terms = place.Before.Concat(place.After).DistinctBy(node => (node.Symbol, node.Qualifier)).ToList();
        var term = terms is [{ Operation: Operation.Definition } whole] ? whole : place.Owner ?? terms[0];
        return (SeriesCheck.NameOf(term.Symbol, term.Qualifier), term.Title);
    }
}
