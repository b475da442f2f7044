namespace Cdm.Cli.Tests;

public sealed class ReadingsTests
{
    private const string Project = "ams_iii_h: {}\nreadings: [log.csv]\n";

    [Fact]
    public async Task Each_column_is_shown_with_what_it_is_read_as()
    {
        var exit = await RunAsync("日期,沼气量(万m3),operator\n2023-01,3.1,x\n2023-03,2.9,y", "readings");

        Assert.Equal((0, ""), (exit.Status, exit.Errors));
        Assert.Matches(@"B +沼气量\(万m3\) +biogas +万m3 +2023-01 +2023-03 +2 +1 +3\.1 2\.9", exit.Output);
        Assert.Contains("Gaps in biogas: 2023-02", exit.Output);
        Assert.EndsWith("reading_options:\n  columns:\n    \"operator\": skip", exit.Output.TrimEnd());
    }

    [Fact]
    public async Task A_refused_file_is_still_shown_and_exits_2()
    {
        var exit = await RunAsync("period,flow [gal],cod_in [mg/L]\n2023-01,5,900", "readings", "--json");

        var survey = ReadingsSurvey.Parser.ParseJson(exit.Output);

        Assert.Equal((2, "B1"), (exit.Status, Assert.Single(survey.Problems).Cell));
        Assert.Equal([900], survey.Tables[0].Columns[2].FirstValues);
        Assert.Contains("reading_options.gallon", exit.Errors);
    }

    [Theory]
    [InlineData("assess", "zh-Hant", "儲存格 B2, flow [m3], \"-500\": 此值不可能為負。")]
    [InlineData("readings", "zh-Hans", "单元格 B2, flow [m3], \"-500\": 此值不可能为负。")]
    public async Task A_problem_is_told_in_the_users_language(string command, string language, string expected) =>
        Assert.Contains(expected, (await RunAsync("period,flow [m3]\n2023-01,-500", command, "--lang", language)).Errors);

    private static async Task<ProgramRun> RunAsync(string log, string command, params string[] options)
    {
        using var folder = new ScratchFolder();
        folder.Write("log.csv", log);
        return await CdmProgram.RunAsync([command, folder.Write("project.yaml", Project), .. options]);
    }
}
