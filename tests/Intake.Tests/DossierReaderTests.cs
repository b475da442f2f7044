using System.IO.Compression;
using Cdm.Calculation;

namespace Cdm.Intake.Tests;

public class DossierReaderTests
{
    private const string Farm = "tw_pig_standardized: {}\nreadings: [logs/a.csv, 'logs\\b.csv']";

    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Fact]
    public void The_Yunlin_farm_is_read_with_its_facts_and_its_readings()
    {
        var dossier = DossierReader.Read(Repository.Example("pig-yunlin-standardized"), Calculator.MethodologyOf);

        Assert.Equal(Dossiers.Days("2021-01-01", "2021-12-31"), dossier.Project.Period);
        Assert.True(dossier.Project.TwPigStandardized.DischargeCompliant);
        Assert.Contains("flow [m3/d] 2021 = 351.05", dossier.Lines());
        Assert.Contains("cod_in [mg/L] 2021-09 = 21320", dossier.Lines());
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_upload_gives_the_same_dossier_as_the_disk(string example)
    {
        var path = Repository.Example(example);
        var uploads = DossierReader.ReadingsOf(path).Reverse().Select(UploadOf).ToList();

        Assert.Equal(DossierReader.Read(path, Calculator.MethodologyOf),
            DossierReader.Read(UploadOf(path), Calculator.MethodologyOf, uploads));

        static Upload UploadOf(string path) =>
            new($@"C:\Users\{Path.GetFileName(path)}", new MemoryStream(File.ReadAllBytes(path)));
    }

    [Fact]
    public void Readings_are_found_beside_the_project_file_unless_others_are_given()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("logs"));
        folder.Write("logs/a.csv", "period,head\n2021,1");
        folder.Write("logs/b.csv", "period,head\n2022,2");
        var (project, other) = (folder.Write("project.yaml", Farm), folder.Write("other.csv", "period,head\n2021,3"));

        var replaced = DossierReader.Read(project, Calculator.MethodologyOf, [other]);

        Assert.Equal([1, 2], DossierReader.Read(project, Calculator.MethodologyOf).Values());
        Assert.Equal([3], replaced.Values());
        Assert.Equal(["other.csv"], replaced.Project.Readings);
        Assert.Equal("other.csv", replaced.Readings.Single().Column.File);
    }

    [Fact]
    public void The_problems_of_all_the_files_come_at_once()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("logs"));
        var (project, log) =
            (folder.Write("project.yaml", Farm + "\ntitel: x"), folder.Write("logs/b.csv", "period,head\n2022,x"));

        var problems = Reading.Problems(() => DossierReader.Read(project, Calculator.MethodologyOf));

        Assert.Equal(
            [(project, "titel"), (project, "readings[0]"), (Path.GetFullPath(log), "head")],
            problems.Select(problem => (Path.GetFullPath(problem.File), problem.Field)));
    }

    [Fact]
    public void An_uploaded_project_never_reaches_a_file_on_the_disk()
    {
        using var folder = new ScratchFolder();
        var project = Reading.File(
            "project.yaml", $"tw_pig_standardized: {{}}\nreadings: ['{folder.Write("own.csv", "period,head\n2021,1")}']");

        Assert.Contains(
            "Upload this file too.", Reading.Problem(() => DossierReader.Read(project, Calculator.MethodologyOf, [])));
    }

    [Fact]
    public void An_upload_that_can_be_read_only_once_is_read_and_left_open()
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
        {
            packer.Write("period;flow [m3]\n2021;1.234\n2022;2,5"u8);
        }

        using var once = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);

        Assert.Equal([1234, 2.5], Reading.Of([new Upload("log.csv", once)]).Values());
        Assert.True(once.CanRead);
    }

    [Fact]
    public void A_project_without_a_methodology_is_told_the_choices() => Assert.Contains(
        "ams_iii_h",
        Reading.Problem(() => DossierReader.Read(Reading.File("project.yaml", "id: a"), Calculator.MethodologyOf, [])));

    [Fact]
    public void A_missing_file_or_a_folder_is_refused()
    {
        using var folder = new ScratchFolder();

        Assert.EndsWith("There is no such file.",
            Reading.Problem(() => DossierReader.Read(folder.PathOf("none.yaml"), Calculator.MethodologyOf)));
        Assert.EndsWith("not a folder.", Reading.Problem(() => DossierReader.Read(folder.Root, Calculator.MethodologyOf)));
    }
}
