namespace Cdm.Cli.Tests;

public sealed class InitTests
{
    [Fact]
    public async Task A_new_project_is_assessed_as_evidence_missing_and_is_never_written_over()
    {
        using var folder = new ScratchFolder();
        var project = folder.PathOf("farm/project.yaml");

        var first = await CdmProgram.RunAsync("init", "AMS-III.H", folder.PathOf("farm"));
        var assessed = await CdmProgram.RunAsync("assess", project, "--json");
        folder.Write("farm/project.yaml", "id: mine");
        var second = await CdmProgram.RunAsync("init", "acm0014", folder.PathOf("farm"));

        Assert.Equal((0, 1, 2), (first.Status, assessed.Status, second.Status));
        Assert.Equal(Verdict.EvidenceMissing, Assessment.Parser.ParseJson(assessed.Output).Verdict);
        Assert.Equal("id: mine", await File.ReadAllTextAsync(project, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_misspelt_methodology_gets_a_suggestion()
    {
        using var folder = new ScratchFolder();

        var run = await CdmProgram.RunAsync("init", "amsiiih", folder.Root);

        Assert.Equal((2, "error: METHODOLOGY: There is no 'amsiiih'. Did you mean ams-iii-h?"), (run.Status, run.Errors.Trim()));
    }
}
