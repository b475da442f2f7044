using System.Xml.Linq;

namespace Cdm.Vocabulary.Tests;

public class ArchitectureTests
{
    private static readonly string[] Libraries = ["Contracts", "Vocabulary", "Languages", "Hosting"];

    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Contracts"] = [],
        ["Generators"] = [],
        ["Vocabulary"] = ["Contracts", "Generators"],
        ["Languages"] = ["Vocabulary"],
        ["Presentation"] = ["Contracts", "Vocabulary", "Languages"],
        ["Hosting"] = ["Vocabulary"],
        ["Intake"] = ["Vocabulary", "Languages"],
        ["Calculation"] = [.. Libraries, "Generators"],
        ["Rules"] = [.. Libraries, "Generators"],
        ["Reporting"] = [.. Libraries, "Presentation"],
        ["BackOffice"] = [.. Libraries, "Presentation"],
        ["Assessments"] = [.. Libraries, "Intake"],
        ["Cli"] = [.. Libraries, "Presentation", "Intake", "Calculation", "Rules", "Reporting", "BackOffice", "Assessments"],
    };

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Repository.PathOf("services")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_references_only_what_it_may(string project) => Assert.Subset(
        MayReference[project].ToHashSet(),
        Includes(project, "ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path)).ToHashSet());

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_borrows_no_source_from_another(string project) => Assert.Empty(Includes(project, "Compile"));

    [Theory]
    [InlineData("Dapper", "Assessments")]
    [InlineData("Npgsql", "Assessments")]
    [InlineData("Microsoft.Data.Sqlite", "Assessments")]
    [InlineData("NRules", "Rules")]
    public void Data_and_rules_each_have_one_owner(string package, string owner) =>
        Assert.Equal([owner], MayReference.Keys.Where(project => Includes(project, "PackageReference").Contains(package)));

    [Fact]
    public void The_client_package_holds_generated_code_only()
    {
        Assert.All(typeof(Project).Assembly.GetExportedTypes(), type => Assert.Equal("Cdm.V1", type.Namespace));
        Assert.Empty(Includes("Contracts", "InternalsVisibleTo"));
        Assert.All(
            Directory.GetDirectories(Repository.PathOf("services", "Contracts")),
            folder => Assert.Contains(Path.GetFileName(folder), new[] { "bin", "obj" }));
    }

    [Theory]
    [InlineData("Reporting")]
    [InlineData("Presentation")]
    public void What_writes_a_result_knows_no_methodology(string project)
    {
        var names = Enum.GetNames<Project.MethodologyOneofCase>().Where(name => name != "None").ToList();

        Assert.DoesNotContain(
            Directory.EnumerateFiles(Repository.PathOf("services", project), "*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) is ".cs" or ".razor"),
            file => names.Any(File.ReadAllText(file).Contains));
    }

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(Repository.PathOf("services", project, $"{project}.csproj"))
            .Descendants(item)
            .Select(element => (string?)element.Attribute("Include") ?? "");
}
