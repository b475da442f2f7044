namespace Cdm.Cli.Tests;

public sealed class ScreenTests
{
    private const string Site = "examples/finder/site.yaml";

    [Fact]
    public async Task The_answer_names_what_fits_and_what_would_settle_the_rest()
    {
        var exit = await CdmProgram.RunAsync("screen", Site);

        Assert.Equal(0, exit.Status);
        Assert.Matches(@"fits +acm0014[\s\S]*undecided +ams-iii-h[\s\S]*lagoon\.desludging_interval", exit.Output);
    }

    [Fact]
    public async Task A_site_that_fits_nothing_here_exits_1()
    {
        var exit = await CdmProgram.RunAsync("screen", Site, "--set", "stream=manure", "--json");
        var first = ScreeningResult.Parser.ParseJson(exit.Output).Fits[0];

        Assert.Equal((1, "ams-iii-d", Fit.Undecided), (exit.Status, first.Methodology, first.Fit));
    }

    [Fact]
    public async Task A_misspelt_field_exits_2_with_its_line()
    {
        using var folder = new ScratchFolder();

        var exit = await CdmProgram.RunAsync("screen", folder.Write("site.yaml", "stream: manure\nlagon: {depth: 3 m}\n"));

        Assert.Equal(2, exit.Status);
        Assert.Matches(@"site\.yaml:2.*lagoon", exit.Errors);
    }
}
