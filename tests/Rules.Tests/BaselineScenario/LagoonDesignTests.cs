namespace Cdm.Rules.Tests.BaselineScenario;

public sealed class LagoonDesignTests
{
    private static Project NewMill(params (string Depth, string Cost, bool Feasible)[] designs)
    {
        var mill = Mill.Project();
        mill.Acm0014.Greenfield = true;
        mill.BaselineScenario.LagoonDesigns.Add(designs.Select(design => new LagoonDesign
        {
            Name = design.Depth,
            Feasible = design.Feasible,
            Depth = Dossiers.Q(design.Depth),
            ResidenceTime = Dossiers.Q("60 d"),
            Cost = Dossiers.Q(design.Cost),
        }));
        return mill;
    }

    private static Finding Design(Project project) => Judge.Finding("SCENARIO_LAGOON_DESIGN", project);

    // The project declares 3 m.
    [Theory]
    [InlineData("111", true, Outcome.Met, "the cheapest design, 3 m.")]
    [InlineData("110", true, Outcome.NotMet, "is 1.5 m, the shallowest design within 10% of the cost of 3 m.")]
    [InlineData("50", true, Outcome.NotMet, "the cheapest design, 1.5 m.")]
    [InlineData("50", false, Outcome.Met, "the cheapest design, 3 m.")]
    public void The_cheapest_design_counts_and_the_shallowest_among_near_equals(
        string cost, bool feasible, Outcome outcome, string said)
    {
        var finding = Design(NewMill(("5 m", "104", true), ("3 m", "100", true), ("1.5 m", cost, feasible)));

        Assert.Equal(outcome, finding.Outcome);
        Assert.Contains(said, finding.Message);
    }

    [Fact]
    public void One_design_is_no_comparison() =>
        Assert.Equal(Outcome.EvidenceMissing, Design(NewMill(("3 m", "100", true))).Outcome);

    [Fact]
    public void A_design_without_a_cost_is_not_free()
    {
        var mill = NewMill(("3 m", "100", true), ("5 m", "100", true));
        mill.BaselineScenario.LagoonDesigns[1].Cost = null;

        Assert.Equal("Not given: baseline_scenario.lagoon_designs[1].cost.", Design(mill).Message);
    }

    [Fact]
    public void An_existing_lagoon_needs_no_design() => Assert.Equal(Outcome.DoesNotApply, Design(Mill.Project()).Outcome);

    [Fact]
    public void Acm0022_asks_for_designs_of_a_new_lagoon() =>
        Assert.Equal(Outcome.EvidenceMissing, Design(Yaml.Read<Project>("acm0022: {baseline: {wastewater: w4}}")).Outcome);
}
