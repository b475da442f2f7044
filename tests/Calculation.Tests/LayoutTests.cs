using System.Globalization;
using System.Text.RegularExpressions;

namespace Cdm.Calculation.Tests;

/// <summary>Holds Calculation to its four kinds of code: text, checks, crediting and analysis.</summary>
public partial class LayoutTests
{
    private static readonly string Root = Repository.PathOf("services", "Calculation");

    private static readonly (string What, string Pattern)[] NotInText =
    [
        ("a throw", @"\bthrow\b|BadInputException"),
        ("a finding", @"\bFindings?\b|\.Note\w*\(|\bRemark\b|\bConsequence\b"),
        ("a check", @": (Check|Precondition|BalanceCheck)\b|\.(Exceeds|ExceedsAsRead|AsRead|Took|Defined|InputOf)\("),
        ("part years or carryover", @"\.(ToDate|PartOf|Remember|Recall|EarlierThisYear|Memory)\b|[Cc]arryover"),
        ("state", @"\bref \w|\{ get; (private )?set; \}|(?m)^    (private|protected) (?!readonly|const|static readonly)[^(=\n]* _\w+"),
        ("a cache that is not a Memo", @"(?m)^    private readonly (Dictionary|List|HashSet)<.*= \[\];"),
    ];

    /// <summary>The folder of each methodology, model and tool.</summary>
    public static TheoryData<string> Texts =>
    [
        .. from parent in new[] { "Methodologies", "Models", "Tools" }
           where Directory.Exists(Path.Combine(Root, parent))
           from folder in Directory.GetDirectories(Path.Combine(Root, parent))
           select $"{parent}/{Path.GetFileName(folder)}",
    ];

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_text_only_calculates(string folder) => Assert.Empty(
        from file in TextFiles(folder)
        let source = File.ReadAllText(file)
        from barred in NotInText
        from match in Regex.Matches(source, barred.Pattern)
        select $"{Path.GetFileName(file)} has {barred.What}: {match.Value.Trim()}");

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_check_defines_no_source_and_no_equation_of_the_text(string folder) => Assert.DoesNotContain(
        SourceFiles(folder).Except(TextFiles(folder)),
        file => Regex.IsMatch(File.ReadAllText(file), @"y\.(Source|Indicate)\(|: Equations\(|\bthrow\b"));

    [Theory]
    [MemberData(nameof(Texts))]
    public void Each_numbered_equation_stands_once_and_in_the_order_of_the_text(string folder)
    {
        // A later edition has a folder of its own within its methodology's, and numbers of its own.
        foreach (var edition in TextFiles(folder).GroupBy(Path.GetDirectoryName))
        {
            var byFile = edition.Select(NumberedEquations).ToList();
            var all = byFile.SelectMany(numbers => numbers).ToList();

            Assert.Equal(all.Distinct(), all);
            Assert.All(byFile, numbers => Assert.Equal(numbers.Order(), numbers));
        }
    }

    [Theory]
    [InlineData("Accounts")]
    [InlineData("Analysis")]
    [InlineData("Checks")]
    [InlineData("Crediting")]
    [InlineData("Editions")]
    [InlineData("Formulas")]
    [InlineData("Monitoring")]
    public void The_engine_knows_no_methodology_and_no_tool(string folder)
    {
        var names = string.Join('|', Enum.GetNames<Project.MethodologyOneofCase>().Where(name => name != "None"));

        Assert.DoesNotContain(SourceFiles(folder), file => Regex.IsMatch(File.ReadAllText(file), $@"\b({names})|\bTool\d"));
    }

    [Fact]
    public void Every_text_has_a_folder() => Assert.Empty(
        from parent in new[] { "Methodologies", "Models", "Tools" }
        where Directory.Exists(Path.Combine(Root, parent))
        from file in Directory.GetFiles(Path.Combine(Root, parent))
        select file);

    [Fact]
    public void Every_check_belongs_to_an_edition()
    {
        var listed = Enum.GetValues<Project.MethodologyOneofCase>().SelectMany(EditionCatalogue.Known.Of)
            .SelectMany(edition => edition.AllChecks).Select(check => check.GetType());

        Assert.Empty(typeof(Check).Assembly.GetTypes()
            .Where(type => type is { IsAbstract: false, IsGenericType: false } && type.IsSubclassOf(typeof(Check)))
            .Except(listed));
    }

    private static string[] SourceFiles(string folder) =>
        Directory.GetFiles(Path.Combine(Root, folder), "*.cs", SearchOption.AllDirectories);

    private static IEnumerable<string> TextFiles(string folder) =>
        SourceFiles(folder).Where(file => Path.GetFileName(Path.GetDirectoryName(file)) != "Checks");

    private static List<int> NumberedEquations(string file) =>
    [
        .. EquationHeading().Matches(File.ReadAllText(file))
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
    ];

    [GeneratedRegex(@"<summary>(?:\s*///\s*)?Equation (\d+)\b")]
    private static partial Regex EquationHeading();
}
