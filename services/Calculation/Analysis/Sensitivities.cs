namespace Cdm.Calculation.Analysis;

/// <summary>The exact derivative of the reduction by every input, from one backward pass over the graph.</summary>
internal static class Sensitivities
{
    // Less than a gram is what binary fractions leave of an input that cancels out.
    private const double Negligible = 1e-6;

    public static IEnumerable<Sensitivity> Of(Graph graph, Term reduction)
    {
        if (reduction.Value is null)
        {
            return [];
        }

        var slopes = graph.Derivatives(reduction, graph.Values());
        return
            from input in NamedInput.AllIn(graph)
            let tonnes = input.Terms.Sum(term => slopes[graph[term]] * term.Number) / 100
            where double.IsFinite(tonnes) && Math.Abs(tonnes) > Negligible
            orderby Math.Round(Math.Abs(tonnes), 6) descending
            select new Sensitivity { Input = input.Name, Title = input.Title, Tco2EPerPercent = tonnes };
    }
}
