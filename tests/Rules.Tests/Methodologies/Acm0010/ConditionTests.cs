using Cdm.Intake;

namespace Cdm.Rules.Tests.Methodologies.Acm0010;

public sealed class ConditionTests
{
    private const string Designs = "baseline_scenario.lagoon_designs=["
        + "{name: deep, feasible: true, depth: 4 m, residence_time: 400 d, cost: 100}, "
        + "{name: shallow, feasible: true, depth: 2 m, residence_time: 400 d, cost: ";

    [Theory]
    [InlineData("2.0", "GROUNDWATER_PROTECTED", "groundwater_protected=false", "not met")]
    [InlineData("3.0", "ANIMALS_CONFINED", "farm.confined=false", "not met")]
    [InlineData("8.0", "LAGOON_DEPTH", "acm0010.baseline[0].depth=0.9 m", "not met")]
    [InlineData("2.0", "GREENFIELD", "greenfield=true", "not met")]
    [InlineData("3.0", "GREENFIELD", "greenfield=", "missing")]
    [InlineData("8.0", "GREENFIELD", "greenfield=true", "met")]
    [InlineData("8.0", "GREENFIELD", "greenfield=true; acm0010.baseline=[{kind: liquid_slurry_without_crust}]", "not met")]
    [InlineData("8.0", "SCENARIO_LAGOON_DESIGN", $"greenfield=true; {Designs}120}}]", "met")]
    [InlineData("8.0", "SCENARIO_LAGOON_DESIGN", $"greenfield=true; {Designs}90}}]", "not met")]
    [InlineData("2.0", "BASELINE_REVIEWED", "", "does not apply")]
    [InlineData("2.0", "BASELINE_REVIEWED", "crediting_period.renewals=1", "missing")]
    public void Each_edition_holds_the_farm_to_its_conditions(string edition, string code, string settings, string expected) =>
        Assert.Equal(expected, Under(edition, code, Farm(settings)).Result());

    [Theory]
    [InlineData("5.1 degC", "met")]
    [InlineData("5 degC", "not met")]
    public void Without_a_stated_mean_the_readings_give_the_temperature(string mean, string expected) =>
        Assert.Equal(expected, Judge.Finding("SITE_TEMPERATURE", Farm(""), Judge.Indicator("T_site", mean)).Result());

    [Fact]
    public void Each_system_of_the_table_is_weighed()
    {
        var farm = Analysed();
        Assert.Equal("met", Under("2.0", "SCENARIO_AS_DECLARED", farm).Result());

        farm.BaselineScenario.Alternatives.RemoveAt(16);
        Assert.Contains("Not considered: M17.", Under("2.0", "SCENARIO_ALTERNATIVES", farm).Message);
    }

    [Fact]
    public void The_analysis_must_lead_to_the_baseline_that_was_calculated()
    {
        var farm = Analysed();
        farm.Acm0010.Baseline[0].Kind = ManureSystemKind.LiquidSlurryWithoutCrust;

        Assert.Equal("not met", Under("8.0", "SCENARIO_AS_DECLARED", farm).Result());
    }

    [Theory]
    [InlineData("2.0", "met")]
    [InlineData("3.0", "met")]
    [InlineData("8.0", "missing")]
    public void Only_before_version_8_is_it_enough_not_to_be_the_baseline(string edition, string expected) =>
        Assert.Equal(expected, Under(edition, "ADDITIONALITY_SHOWN", Analysed()).Result());

    [Fact]
    public void A_project_that_is_its_own_baseline_is_not_additional()
    {
        var farm = Analysed();
        farm.BaselineScenario.Alternatives[7].Barriers.Clear();
        farm.BaselineScenario.Alternatives[5].Barriers.Add(Yaml.Barrier());

        Assert.NotEqual(Outcome.Met, Under("2.0", "ADDITIONALITY_SHOWN", farm).Outcome);
        Assert.Equal("not met", Under("2.0", "SCENARIO_ALLOWED", farm).Result());
    }

    private static Project Farm(string settings) =>
        MessageReader.Read<Project>(
            Repository.Example("swine-complex"), settings.Split("; ", StringSplitOptions.RemoveEmptyEntries));

    // The lagoon is M6, and the digester M8, for which no loan is to be had.
    private static Project Analysed()
    {
        var farm = Farm("");
        farm.Additionality = null;
        farm.Evidence.Clear();
        farm.BaselineScenario = new ScenarioAnalysis();
        farm.BaselineScenario.Alternatives.Add(Enumerable.Range(1, 17).Select(number => number switch
        {
            6 => new Alternative { Code = "M6", Lawful = true, CurrentPractice = true, Costless = true },
            8 => new Alternative { Code = "M8", Lawful = true, InProject = true, Barriers = { Yaml.Barrier() } },
            _ => new Alternative { Code = $"M{number}", RuledOut = "The barns are flushed with water." },
        }));
        return farm;
    }

    private static Finding Under(string edition, string code, Project farm) =>
        Judge.Finding(code, farm, new CalculationResult { EditionSummary = new EditionSummary { Version = edition } });
}
