using System.Text.RegularExpressions;
using Cdm.Languages;

namespace Cdm.Reporting.Tests.Languages;

public class TranslationTests
{
    [Theory]
    [InlineData("Nothing can be issued until what is listed below is supplied.")]
    [InlineData("The reduction in {0} is {1} t. Nothing is issued until later years make it good.")]
    [InlineData("Deficit carried in")]
    [InlineData("equation {0}")]
    [InlineData("Each stated quantity is possible, and usual")]
    [InlineData("Most that the organic matter could give")]
    [InlineData("The 100-year values of the IPCC's second to sixth assessment reports.")]
    public void The_search_finds_each_kind_of_text_even_where_no_example_has_it(string text) =>
        Assert.Contains(text, Translatable.All);

    [Fact]
    public void The_search_finds_the_name_that_a_rule_takes_from_a_field() =>
        Assert.Contains("Discharge compliant", FactNames.InRules());

    [Theory]
    [InlineData(Language.ZhHant)]
    [InlineData(Language.ZhHans)]
    public void Every_text_has_a_translation(Language language)
    {
        var catalogue = Catalogue.Of(language);
        var missing = Translatable.All.Where(text => !catalogue.Entries.ContainsKey(text)).ToList();
        var list = Path.Combine(AppContext.BaseDirectory, $"untranslated.{catalogue.Tag}.txt");
        File.WriteAllLines(list, missing);

        Assert.True(missing.Count == 0,
            $"services/Languages/{catalogue.Tag} lacks the {missing.Count} texts in {list}:\n"
            + string.Join('\n', missing.Take(20)));
    }

    [Theory]
    [InlineData(Language.ZhHant)]
    [InlineData(Language.ZhHans)]
    public void A_translation_has_the_holes_of_its_english(Language language)
    {
        Assert.All(Catalogue.Of(language).Entries, entry => Assert.Equal(HolesOf(entry.Key), HolesOf(entry.Value)));

        static string HolesOf(string text) =>
            string.Concat(Regex.Matches(text, @"\{[^}]*\}").Select(hole => hole.Value).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("zh-Hant")]
    [InlineData("zh-Hans")]
    public void Each_line_of_a_catalogue_is_a_comment_or_one_entry_and_no_two_disagree(string tag)
    {
        var lines = Directory.GetFiles(Repository.PathOf("services", "Languages", tag), "*.tsv", SearchOption.AllDirectories)
            .Where(file => !file.EndsWith(".columns.tsv", StringComparison.Ordinal))
            .SelectMany(File.ReadLines)
            .Where(line => line.Length > 0 && !line.StartsWith("# ", StringComparison.Ordinal)).Distinct().ToList();

        Assert.All(lines, line => Assert.Matches("^[^\t]+\t[^\t]+$", line));
        Assert.Empty(lines.GroupBy(line => line.Split('\t')[0]).Where(same => same.Count() > 1).SelectMany(same => same));
    }
}
