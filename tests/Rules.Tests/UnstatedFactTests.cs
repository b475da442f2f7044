using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests;

/// <summary>A plain <c>bool</c> that is left out reads as "no". That must never earn credits unseen.</summary>
public sealed class UnstatedFactTests
{
    private readonly Project _mill = Mill.Project();

    [Fact]
    public void Greenfield_is_asked_for_where_other_facts_show_a_new_facility()
    {
        Assert.Equal("met", Judge.Finding("GREENFIELD_DECLARED", _mill).Result());

        _mill.Acm0014.Baseline.Heat = Acm0014Heat.H2;
        _mill.Acm0014.Baseline.NaturalGasAvailable = true;
        Assert.Equal("reservation", Judge.Finding("GREENFIELD_DECLARED", _mill).Result());

        _mill.BaselineScenario.LagoonDesigns.Add(new LagoonDesign { Name = "shallow" });
        Assert.Equal("missing", Judge.Finding("GREENFIELD_DECLARED", _mill).Result());

        _mill.Acm0014.Greenfield = true;
        Assert.Equal("met", Judge.Finding("GREENFIELD_DECLARED", _mill).Result());
    }

    [Fact]
    public void A_lagoon_that_is_only_a_design_needs_greenfield()
    {
        _mill.Acm0014.Baseline.Lagoon.Records = OpenLagoonRecords.Design;

        Assert.Equal(Outcome.NotMet, Judge.Finding("LAGOON_RECORDS", _mill).Outcome);
    }

    [Fact]
    public void Without_in_project_no_scenario_is_the_project()
    {
        _mill.Alternative("E3").InProject = false;

        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_ALTERNATIVES", _mill).Outcome);
    }

    // The lagoon (900 t) and the river (100 t) both cost nothing.
    [Fact]
    public void Without_current_practice_the_lowest_emissions_decide()
    {
        _mill.Alternative("W2").Lawful = true;
        _mill.Alternative("W1").CurrentPractice = false;

        Assert.StartsWith("The baseline scenario is W2 + E2", Judge.Finding("SCENARIO_CHOSEN", _mill).Message);
    }

    [Fact]
    public void A_lagoon_that_must_be_built_is_doubted_if_it_is_costless()
    {
        _mill.Acm0014.Greenfield = true;

        Assert.Equal("reservation", Judge.Finding("SCENARIO_CURRENT_PRACTICE", _mill).Result());
    }

    [Theory]
    [InlineData("basis: monitored", "reservation")]
    [InlineData("{basis: monitored, evidence: {crediting_period: Registration 4711}}", "met")]
    [InlineData("basis: estimate", "met")]
    public void Leaving_out_the_evidence_does_not_hide_that_facts_are_assumed(string facts, string expected) =>
        Assert.Equal(expected, Judge.Finding("ASSUMED_FACTS", Yaml.Read<Project>(facts)).Result());

    [Theory]
    [InlineData("starch-digester", "acm0014.baseline.lagoon.carry_stock_over")]
    [InlineData("city-compost", "acm0022.one_percent_simplification")]
    [InlineData("palm-oil-recovery", "monitoring_plan.microscale")]
    [InlineData("palm-oil-recovery", "crediting_period.renewable")]
    public void Leaving_out_an_option_gives_no_more_tonnes(string example, string option) =>
        Assert.True(Case.OfExample(example, $"{option}=false").Reduction <= Case.OfExample(example, $"{option}=true").Reduction);

    [Fact]
    public void Without_biomass_only_the_fuels_fossil_carbon_is_counted()
    {
        const string Name = "rules/rdf-biomass-only-zero-plastic";

        var unstated = Case.Read(Name, "acm0022.treatments[0].rdf.biomass_only=").Reduction;

        Assert.True(unstated is null || unstated < Case.Read(Name).Reduction);
    }

    [Theory]
    [InlineData("{burning: none}")]
    [InlineData("{pathway: anaerobic_reactor, burning: complete}")]
    public void Without_none_or_burnt_in_combustor_the_run_off_needs_its_pathway_and_its_flare(string runOff) =>
        Assert.Null(Case.OfExample("soc-son", $"acm0022.run_off={runOff}").Reduction);
}
