namespace Cdm.Cli.Tests;

public sealed class ProgramTests
{
    [Fact]
    public async Task The_examples_of_the_help_run_in_a_new_folder()
    {
        using var folder = new ScratchFolder();
        foreach (var line in Usage.Lines.Where(line => !line.Contains("-port") && !line.Contains("--server")))
        {
            var start = CdmProgram.StartInfo(line.Split(' ').Skip(1));
            start.WorkingDirectory = folder.Root;
            start.Environment["CDM_AUTH_KEY"] = "a key that signs only this test's tokens";

            var exit = await CdmProgram.RunAsync(start);

            // The portfolio holds one farm that is not eligible.
            Assert.Equal((line, line.Contains("portfolio") ? 1 : 0, ""), (line, exit.Status, exit.Errors));
        }
    }

    [Fact]
    public async Task Help_ends_with_examples()
    {
        var exit = await CdmProgram.RunAsync("assess", "--help");

        Assert.Contains("Examples:\n  cdm assess ", exit.Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task The_version_is_the_one_that_results_record() => Assert.Equal(
        Assessment.Parser.ParseJson((await CdmProgram.RunAsync("assess", "examples/pig-yunlin", "--json")).Output).EngineVersion,
        (await CdmProgram.RunAsync("--version")).Output.Trim());

    [Fact]
    public async Task A_methodology_lists_its_readings_defaults_and_conditions()
    {
        var listing = (await CdmProgram.RunAsync("methodologies", "tw-pig-standardized")).Output;

        Assert.All(
            [@"flow +Q +m3 +monthly", @"EF_pig +0\.346 tCO2e/head", "LV_IN_RANGE"],
            pattern => Assert.Matches(pattern, listing));
    }

    [Fact]
    public async Task The_shell_is_offered_the_options_that_fit()
    {
        var exit = await CdmProgram.RunAsync("[suggest:11]", "assess --re");

        Assert.Equal(["--readings", "--report"], exit.Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }
}
