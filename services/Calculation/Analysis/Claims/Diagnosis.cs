namespace Cdm.Calculation.Analysis.Claims;

/// <summary>Searches the graph for single slips that turn our figure into the claim. It knows no methodology.</summary>
internal static class Diagnosis
{
    private const int MostCauses = 5;

    // Whoever made the claim also rounded terms along the way.
    private const double Slack = 2e-5;

    /// <param name="traced">The graph of the trace, if the result has one.</param>
    public static List<PossibleCause> Of(Claim claim, Graph? traced)
    {
        var graph = new Graph([claim.Total.Ours, .. claim.Figures.Select(figure => figure.Ours)]);
        var sandbox = new Sandbox(graph);
        int[] places = [.. claim.Figures.Select(figure => graph[figure.Ours]), graph[claim.Total.Ours]];
        var slips = new InputSlips(graph, claim.Account.Sheet).All()
            .Concat(new EquationSlips(graph, sandbox, claim.Account).All())
            .Concat(InTheResult(claim, graph));

        // Every figure that rounds to the claim explains it equally well. What tells such slips apart is chance: a kind with
        // many members will fit almost any claim, so a fit by one of them counts for less. Within a kind, the nearest is first.
        var fitting =
            from kind in slips.Where(slip => slip.Edits.Count > 0).GroupBy(slip => slip.Kind)
            let rivals = kind.Count() * (IsFarFetched(kind.Key) ? 4 : 1)
            from slip in kind
            let outcome = sandbox.Try(slip, places)
            let misfit = Misfit(claim, outcome)
            where misfit <= 1
            orderby rivals, misfit
            select CauseOf(slip, outcome[^1], graph.Terms[slip.Edits[0].Place], traced);
        return [.. fitting.DistinctBy(cause => cause.Description).Take(MostCauses)];
    }

    private static bool IsFarFetched(SlipKind kind) => kind is SlipKind.FactorLeftOutOnce or SlipKind.NeighbouringRow;

    private static IEnumerable<Slip> InTheResult(Claim claim, Graph graph) =>
        from figure in claim.Figures
        let whole = Math.Floor(figure.Ours.Number)
        from written in Digits.Transposed(whole)
        select new Slip(SlipKind.TransposedReading, $"the result {whole:N0} was written as {written:N0}",
            [Edit.Set(graph[figure.Ours], written)]);

    // That of the worst row. It is NaN if the slip leaves a row without a value.
    private static double Misfit(Claim claim, double[] outcome)
    {
        var worst = 0.0;
        for (var i = 0; i < claim.Figures.Count; i++)
        {
            worst = Math.Max(worst, claim.Figures[i].Misfit(outcome[i], Slack * claim.Figures[i].Tonnes));
        }

        return worst;
    }

    private static PossibleCause CauseOf(Slip slip, double reduction, Term at, Graph? traced)
    {
        var phrase = Phrases.Of(slip.Description);
        var cause = new PossibleCause { Description = phrase.Say(), DescriptionPhrase = phrase, ReductionTco2E = reduction };
        if (traced is not null && traced.Contains(at))
        {
            cause.Node = traced[at];
        }

        return cause;
    }
}
