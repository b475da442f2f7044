namespace Cdm.Rules.BaselineScenario;

/// <summary>A lagoon that was never built could be drawn as deep as suits the claim. The cheapest design settles it.</summary>
internal abstract class LagoonDesignStep : Condition<Combined>
{
    // The text says "comparably low" costs and gives no figure. This is the range of its sensitivity analysis.
    private const double NearlyEqual = 0.1;

    public sealed override string Code => "SCENARIO_LAGOON_DESIGN";
    public sealed override string Title => "A new baseline lagoon is the cheapest design, and the shallowest among near equals";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Judgement Judge(Combined combined)
    {
        var (analysis, terms, _, halt) = combined.Shortlist;
        var designs = analysis.LagoonDesigns;
        if (terms.Lagoon is not { } declared)
        {
            return DoesNotApply($"The baseline is not a lagoon that would have to be built.");
        }

        if (designs.Count == 0 && halt is { Outcome: Outcome.DoesNotApply })
        {
            return halt;
        }

        var feasible = designs.FindAll(design => design.Value?.Feasible != false);
        var complete = All(
        [
            .. feasible.Select(IsComplete),
            designs.Count > 1 && feasible.Count > 0 ? NoDoubt
                : Undecided($"Several lagoon designs must be compared, and one must be feasible.")
                    .Remedied($"Give {analysis.LagoonDesigns.Path}."),
        ]);
        if (!complete.IsMet)
        {
            return complete;
        }

        var cheapest = feasible.MinBy(CostOf)!;
        var chosen = feasible.Where(design => CostOf(design) <= CostOf(cheapest) * (1 + NearlyEqual + 1e-12))
            .OrderBy(design => design.Depth.In("m")).ThenBy(CostOf).First();
        var name = chosen.Value?.Name;
        var choice = chosen == cheapest
            ? Met($"The baseline lagoon is the cheapest design, {name}.")
            : Met($"The baseline lagoon is {name}, the shallowest design within 10% of the cost of {cheapest.Value?.Name}.");
        var same = All(
            NoMore(declared.Depth.Called("The declared depth"), chosen.Depth, "m"),
            NoMore(
                declared.ResidenceTime.Called("The declared residence time"), chosen.ResidenceTime, "d"));
        return same.Citing(complete.Facts) with { Sentences = [.. choice.Sentences, .. same.Sentences] };
    }

    private static Judgement IsComplete(Fact<LagoonDesign> design) => All(
        design.Name.IsGiven(),
        design.Feasible.IsGiven(),
        design.Depth.AtLeast(0, "m"),
        design.ResidenceTime.AtLeast(0, "d"),
        design.Cost.AtLeast(0));

    private static double? CostOf(Fact<LagoonDesign> design) => design.Cost.In("");

    // Declaring less than the design earns no more credits, and passes.
    private static Judgement NoMore(Figure declared, Fact<Quantity> design, string unit) =>
        design.In(unit) is { } limit ? declared.AtMost(limit, unit) : Missing(design);
}
