using System.Text.RegularExpressions;

namespace Cdm.Vocabulary.Tests;

/// <summary>A methodology is its proto, its two folders and its translations. Nothing else needs an edit to add one.</summary>
public partial class MethodologyFolderTests
{
    private static readonly string[] MayNameAny =
    [
        "protos/cdm/v1/project.proto",

        // Release 1.0.0 describes a programme's components with ACM0014's options.
        "protos/cdm/v1/programme.proto",

        // Release 1.0.0 has the kinds of manure system in AMS-III.Y's file, and a released type keeps its file.
        "protos/cdm/v1/manure.proto",

        // The examples in the help.
        "services/Cli/Usage.cs",
    ];

    public static TheoryData<Project.MethodologyOneofCase> Methodologies =>
        [.. Enum.GetValues<Project.MethodologyOneofCase>().Where(methodology => methodology != default)];

    // `--set` takes a methodology's fact by its bare name, so a field of the project with that name would hide it.
    [Theory]
    [MemberData(nameof(Methodologies))]
    public void No_fact_has_the_name_of_a_field_of_the_project(Project.MethodologyOneofCase methodology)
    {
        var facts = Project.Descriptor.FindFieldByNumber((int)methodology).MessageType.Fields.InDeclarationOrder();

        Assert.DoesNotContain(facts, fact => Project.Descriptor.FindFieldByName(fact.Name) is not null);
    }

    [Theory]
    [MemberData(nameof(Methodologies))]
    public void Only_the_methodologies_own_sources_name_one(Project.MethodologyOneofCase methodology)
    {
        var name = MethodologyId.Of(methodology).Replace("-", "[-_. ]?", StringComparison.Ordinal);
        var naming = Sources().Where(path => Regex.IsMatch(CodeOf(path), name, RegexOptions.IgnoreCase)).ToList();

        Assert.Contains("protos/cdm/v1/project.proto", naming);
        Assert.Empty(naming.Except(MayNameAny).Where(path => !IsOfAMethodology(path)).ToList());
    }

    [Theory]
    [MemberData(nameof(Methodologies))]
    public void A_methodology_has_its_folders_and_its_translations(Project.MethodologyOneofCase methodology)
    {
        var id = MethodologyId.Of(methodology);
        string[] parts =
        [
            $"services/Calculation/Methodologies/{methodology}",
            $"services/Rules/Methodologies/{methodology}",
            $"services/Languages/zh-Hans/methodologies/{id}.tsv",
            $"services/Languages/zh-Hant/methodologies/{id}.tsv",
        ];

        Assert.All(parts, part => Assert.True(Path.Exists(Repository.PathOf(part)), part));
    }

    // One methodology's text may cite another, so each may name any.
    private static bool IsOfAMethodology(string path) => Enum.GetValues<Project.MethodologyOneofCase>()
        .Where(methodology => methodology != default)
        .Any(methodology => path.Contains($"/Methodologies/{methodology}/", StringComparison.Ordinal)
            || path.StartsWith($"protos/cdm/v1/{MethodologyId.Of(methodology).Replace('-', '_')}", StringComparison.Ordinal));

    private static IEnumerable<string> Sources() =>
        from folder in (string[])["services", "protos"]
        from file in Directory.EnumerateFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)
        where Path.GetExtension(file) is ".cs" or ".razor" or ".proto" or ".js"
        let path = Path.GetRelativePath(Repository.Root, file).Replace('\\', '/')
        where !path.Split('/').Any(part => part is "obj" or "bin")
        select path;

    // A comment may give a methodology as an example or a source.
    private static string CodeOf(string path) => Comment().Replace(File.ReadAllText(Repository.PathOf(path)), "");

    [GeneratedRegex(@"^\s*//.*$", RegexOptions.Multiline)]
    private static partial Regex Comment();
}
