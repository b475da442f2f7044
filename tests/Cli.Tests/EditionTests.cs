using System.IO.Compression;

namespace Cdm.Cli.Tests;

public sealed class EditionTests
{
    private const string Project = "id: farm\nedition: 3.0\nams_iii_y: {}\n";

    [Fact]
    public async Task A_known_edition_needs_no_quotes_and_its_standing_is_shown_in_each_form()
    {
        using var folder = new ScratchFolder();
        var page = folder.PathOf("report.html");
        var book = folder.PathOf("report.xlsx");

        var run = await CdmProgram.RunAsync(
            "assess", folder.Write("project.yaml", Project), "--report", page, "--report", book, "--lang", "zh-Hant");

        Assert.Equal(1, run.Status);
        Assert.Contains("This edition is implemented from a translation of its text.", run.Output);
        Assert.Contains("本版本依據其文本的譯本實作。", System.Net.WebUtility.HtmlDecode(File.ReadAllText(page)));
        using var zip = ZipFile.OpenRead(book);
        Assert.Contains(zip.Entries, entry => new StreamReader(entry.Open()).ReadToEnd().Contains("本版本依據其文本的譯本實作。"));
    }

    [Fact]
    public async Task An_unknown_edition_exits_2_with_its_line_and_the_known_ones()
    {
        using var folder = new ScratchFolder();

        var run = await CdmProgram.RunAsync("assess", folder.Write("project.yaml", Project.Replace("3.0", "99.0")));

        Assert.Equal(2, run.Status);
        Assert.Matches(@"project\.yaml:2: edition: ams-iii-y has no edition '99\.0' here\. Expected one of: .*3\.0", run.Errors);
    }

    [Theory]
    [InlineData("assess examples/pig-yunlin-standardized/project.yaml --set edition=99.0")]
    [InlineData("methodologies tw-pig-standardized --edition 99.0")]
    public async Task An_unknown_edition_on_the_command_line_exits_2(string arguments)
    {
        var run = await CdmProgram.RunAsync(arguments.Split(' '));

        Assert.Equal(2, run.Status);
        Assert.Contains("has no edition '99.0' here. Expected one of: 2023.", run.Errors);
    }

    [Fact]
    public async Task The_catalogue_gives_the_standing_and_its_source()
    {
        var list = await CdmProgram.RunAsync("methodologies");
        var one = await CdmProgram.RunAsync("methodologies", "ams-iii-y", "--edition", "3");

        Assert.Matches(@"ams-iii-y +3\.0\* +AMS-III\.Y v3\.0 +translation", list.Output);
        Assert.Matches(@"from a translation of its text\. .*CMS-074-V01[\s\S]*Conditions", one.Output);
    }
}
