using Cdm.Intake;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>The cases in <c>tests/Cases</c> that turn on a tool.</summary>
public class ToolCaseTests
{
    [Fact]
    public void A_flare_that_is_only_said_to_work_earns_nothing()
    {
        var result = Calculator.Calculate(Read("credits/flare-always-working"));

        Assert.Equal(Weight.Withheld, result.WeightOf("FLARE_RECORD_MISSING", "flare.records"));
        Assert.InRange(result.TheFinding("FLARE_RECORD_MISSING").StakeTco2E, 24_791, double.MaxValue);
    }

    [Fact]
    public void One_trucks_capacity_does_not_stand_for_a_years_waste() => Assert.Equal(
        Weight.Withheld, Calculator.Calculate(Read("credits/truck-capacity")).WeightOf("WASTE_ABOVE_TRUCK_CAPACITY"));

    [Fact]
    public void A_landfill_whose_model_changes_is_withheld()
    {
        var second = Read("credits/landfill-model-switch");
        second.Carryover = Calculator.Calculate(Read("credits/landfill-model-switch/period-1")).Carryover;

        Assert.Equal(Weight.Withheld, Calculator.Calculate(second).WeightOf("DECAY_MODEL_CHANGED", "landfill.model"));
    }

    [Theory]
    [InlineData("base-aerobic")]
    [InlineData("base-distillery")]
    [InlineData("base-palm")]
    [InlineData("base-starch")]
    [InlineData("growing-palm")]
    [InlineData("seasonal-starch")]
    public void No_tool_has_a_doubt_about_a_sound_project(string name) => Assert.DoesNotContain(
        Calculator.Calculate(Read($"sound/{name}")).Findings,
        finding => finding.Severity != Severity.Info
            && (finding.Clause.StartsWith("TOOL", StringComparison.Ordinal)
                || finding.Code is "VALUE_OUT_OF_RANGE" or "DEFAULT_OVERRIDDEN"));

    private static Dossier Read(string name) =>
        DossierReader.Read(Repository.PathOf("tests", "Cases", name, "project.yaml"), Calculator.MethodologyOf);
}
