namespace Cdm.Cli.Tests;

public sealed class ExplainAndDiffTests
{
    [Fact]
    public async Task A_term_unfolds_from_its_equation_down_to_the_cells()
    {
        var tree = (await CdmProgram.RunAsync("explain", "examples/pig-yunlin-standardized")).Output;

        Assert.All(["ER = 6,920 tCO₂e", "= P × EF_pig × share", "= 20,000 × 0.346 × 1", "readings.csv B2"],
            part => Assert.Contains(part, tree));
    }

    [Fact]
    public async Task One_year_of_a_term_can_be_shown_to_a_depth()
    {
        const string project = "tests/Cases/sound/base-starch";

        var tree = (await CdmProgram.RunAsync("explain", project, "er", "--year", "2", "--depth", "1")).Output;

        Assert.StartsWith("ER = 24,255.9 tCO₂e", tree);
        Assert.DoesNotContain("2022", tree);
        Assert.DoesNotContain("readings.csv", tree);
    }

    [Fact]
    public async Task A_misspelt_symbol_gets_a_suggestion()
    {
        var exit = await CdmProgram.RunAsync("explain", "examples/pig-yunlin", "cod_inn");

        Assert.Equal(2, exit.Status);
        Assert.Contains("Did you mean cod_in?", exit.Errors);
    }

    [Fact]
    public async Task A_saved_assessment_is_compared_with_a_changed_project()
    {
        using var folder = new ScratchFolder();
        var saved = Path.Combine(folder.Root, "saved.json");
        await File.WriteAllTextAsync(saved, (await CdmProgram.RunAsync("assess", "examples/pig-yunlin", "--json")).Output,
            TestContext.Current.CancellationToken);

        var exit = await CdmProgram.RunAsync("diff", saved, "examples/pig-yunlin", "--set", "gwp=ar5", "--json");

        var change = Assert.Single(Comparison.Parser.ParseJson(exit.Output).Changes);
        Assert.Equal("GWP_CH4", change.Input);
        Assert.Equal(7040.8 * 3 / 25, change.EffectTco2E, tolerance: 0.01);
    }

    [Fact]
    public async Task A_difference_is_a_table_for_people() => Assert.Matches(
        @"head +Pigs kept +20,000 head → 4,200 head +2021 +-5,466\.8",
        (await CdmProgram.RunAsync("diff", "examples/pig-yunlin-standardized", "examples/pig-pingtung-standardized")).Output);

    [Theory]
    [InlineData("""{"verdict": "VERDICT_ELIGIBLE", "years": [{}]}""", "with its trace")]
    [InlineData("""{"verdict": "VERDICT_ELIGIBLE", "years": [""", "Expected one assessment")]
    public async Task A_saved_assessment_that_cannot_be_used_is_bad_input(string json, string message)
    {
        using var folder = new ScratchFolder();
        var saved = Path.Combine(folder.Root, "saved.json");
        await File.WriteAllTextAsync(saved, json, TestContext.Current.CancellationToken);

        var exit = await CdmProgram.RunAsync("diff", saved, "examples/pig-yunlin");

        Assert.Equal(2, exit.Status);
        Assert.Contains(message, exit.Errors);
    }
}
