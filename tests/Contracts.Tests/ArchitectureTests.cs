using System.Xml.Linq;

namespace Cdm.Contracts.Tests;

public class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Contracts"] = [],
        ["Hosting"] = ["Contracts"],
        ["Intake"] = ["Contracts"],
        ["Calculation"] = ["Contracts", "Hosting"],
        ["Rules"] = ["Contracts", "Hosting"],
        ["Reporting"] = ["Contracts", "Hosting"],
        ["BackOffice"] = ["Contracts", "Hosting"],
        ["Assessments"] = ["Contracts", "Hosting", "Intake"],
        ["Cli"] = ["Contracts", "Hosting", "Intake", "Calculation", "Rules", "Reporting", "BackOffice", "Assessments"],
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
    public void Reporting_knows_no_methodology()
    {
        var names = Enum.GetNames<Project.MethodologyOneofCase>().Where(name => name != "None").ToList();

        Assert.DoesNotContain(
            Directory.EnumerateFiles(Repository.PathOf("services", "Reporting"), "*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) is ".cs" or ".razor"),
            file => names.Any(File.ReadAllText(file).Contains));
    }

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(Repository.PathOf("services", project, $"{project}.csproj"))
            .Descendants(item)
            .Select(element => (string?)element.Attribute("Include") ?? "");
}
