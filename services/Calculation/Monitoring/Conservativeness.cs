namespace Cdm.Calculation.Monitoring;

/// <summary>Settles each doubt at the end of its range that gives fewer credits. No list says which: the graph does.</summary>
internal static class Conservativeness
{
    private const string Practice = "Verification practice";

    // Each round can only lower the reduction, and real graphs are still after the second.
    private const int MostRounds = 4;

    public static Dictionary<DoubtKey, double> Settle(Doubts doubts, Term reduction)
    {
        var graph = Graph.OfDoubts(reduction);
        var values = graph.Values();
        var slopes = graph.Derivatives(reduction, values);
        var felt = doubts.All.Where(doubt => graph.Contains(doubt.Term)).ToList();
        var shares = NearlyWholeShares.Allot(doubts, doubt => graph.Contains(doubt.Term) ? slopes[graph[doubt.Term]] : 0);
        foreach (var doubt in felt)
        {
            var end = slopes[graph[doubt.Term]] < 0 ? doubt.High : doubt.Low;
            values[graph[doubt.Term]] = shares.GetValueOrDefault(doubt.Key, end);
        }

        // The derivative is blind beyond a threshold or a lower-of-two, so try each other end as well.
        graph.Evaluate(values);
        for (var round = 0; round < MostRounds; round++)
        {
            if (felt.FindAll(doubt => !shares.ContainsKey(doubt.Key) && TryOtherEnd(doubt)).Count == 0)
            {
                break;
            }
        }

        return felt.ToDictionary(doubt => doubt.Key, doubt => values[graph[doubt.Term]]);

        bool TryOtherEnd(Doubt doubt)
        {
            var place = graph[doubt.Term];
            var trial = (double[])values.Clone();
            trial[place] = values[place] == doubt.Low ? doubt.High : doubt.Low;
            graph.Evaluate(trial, after: place);
            var now = values[graph[reduction]];
            var then = trial[graph[reduction]];
            var isBetter = then < now - 1e-9 || (double.IsNaN(now) && !double.IsNaN(then));
            values = isBetter ? trial : values;
            return isBetter;
        }
    }

    /// <summary>One finding for each kind of doubt about each channel, with its effect in tonnes.</summary>
    public static IEnumerable<(Finding Finding, Term Term)> Explain(MonitoringData data, Term reduction)
    {
        var graph = Graph.OfDoubts(reduction);
        var relevant = data.Doubts.All.Where(doubt => graph.Contains(doubt.Term));
        foreach (var group in relevant.GroupBy(doubt => (doubt.Key.Kind, doubt.Key.Name)))
        {
            var effect = reduction.Number - graph.ValueOf(reduction, group.Select(doubt => (doubt.Term, doubt.Likely)));

            // An idle plant has nothing to sample, and an approved period's doubts were explained in it.
            var isWithoutEffect = Math.Abs(effect) < 1e-9
                && group.All(doubt => doubt.Key.Kind == DoubtKind.LeftOpen || data.Logbook.IsIdle(doubt.Key.Time));
            if (double.IsFinite(effect) && !isWithoutEffect)
            {
                var finding = Describe([.. group], Math.Abs(effect)).About(group.Key.Name);
                finding.EffectTco2E = effect;
                yield return (finding, group.First().Term);
            }
        }
    }

    private static Finding Describe(List<Doubt> group, double cost)
    {
        var first = group[0];
        var name = group[0].Key.Name;
        var span = new Interval(group.Min(doubt => doubt.Key.Time.Start), group.Max(doubt => doubt.Key.Time.End));
        var extent = Duration(TimeSpan.FromTicks(group.Sum(doubt => doubt.Extent.Ticks)));
        var values = group.Select(doubt =>
            FormattableString.Invariant($"{doubt.Term.Value:#,0.###} {doubt.Term.Unit}").TrimEnd());
        var taken = Phrases.List(values.Distinct().Take(3).Select(Phrases.Literal));
        return first.Key.Kind switch
        {
            DoubtKind.Gap => Findings.Warning(Topic.Data, "GAP_FILLED", $"{Practice}, missing data",
                $"{name} has no readings for {extent} in {span}. The gap is filled with {taken}, which gives the fewest credits: {cost:N1} t fewer than its mean would.")
                .Remedied($"Give the missing readings, or 0 where nothing ran."),
            DoubtKind.Share => Findings.Warning(Topic.Data, "SHARES_SETTLED", $"{Practice}, shares",
                $"The shares of {name} in {span} do not add up to 100%. The difference is put where it gives the fewest credits: {cost:N1} t fewer than the shares as stated.")
                .Remedied($"Give shares that add up to 100%."),
            DoubtKind.LateCalibration => Findings.Warning(Topic.Data, "CALIBRATION_LATE", $"{Practice}, late calibration",
                $"The meter for {name} was out of calibration for {extent} in {span}. Those readings are adjusted by {taken}, which costs {cost:N1} t."),
            DoubtKind.BelowDetection => Findings.Info(Topic.Data, "BELOW_DETECTION", $"{Practice}, detection limits",
                $"Samples of {name} in {span} were below detection. Each is taken as nothing or as its limit, whichever gives fewer credits: {cost:N1} t fewer than half the limit would."),
            DoubtKind.MissedPrecision => Findings.Warning(Topic.Data, "SAMPLING_CORRECTED", $"{Practice}, sampling",
                $"The samples of {name} in {span} are moved by {taken} to their conservative bound, which costs {cost:N1} t."),
            DoubtKind.LeftOpen => Findings.Info(Topic.Data, "DOUBT_RESETTLED", "CDM practice, monitoring periods",
                $"A doubt about {name} in the year's approved part gives fewer credits at its other end, now that more of the year is known. That costs {cost:N1} t."),
            _ => Findings.Info(Topic.Data, "STATED_ERROR_DEDUCTED", first.Term.Label?.Clause.ToString() ?? "",
                $"{name} is moved by its instrument's stated error, {taken}, toward fewer credits, which costs {cost:N1} t."),
        };
    }

    private static FormattableString Duration(TimeSpan time) =>
        time.TotalDays >= 2 ? (FormattableString)$"{time.TotalDays:#,0.#} days"
        : time.TotalHours >= 2 ? (FormattableString)$"{time.TotalHours:0.#} hours"
        : $"{time.TotalMinutes:0.#} min";
}
