using Cdm.Languages;

namespace Cdm.Reporting.Tests.Languages;

public class CatalogueTests
{
    private static readonly Catalogue Taiwan = Catalogue.Of(Language.ZhHant), Mainland = Catalogue.Of(Language.ZhHans);

    [Fact]
    public void Each_language_has_its_own_terms_and_not_only_its_own_characters() =>
        Assert.Equal(("專案排放量", "项目排放量"), (Taiwan.Words("Project emissions"), Mainland.Words("Project emissions")));

    [Fact]
    public void A_text_with_no_entry_stays_english() =>
        Assert.Equal("No entry has 7 of these.", Taiwan.Say($"No entry has {7} of these."));

    [Fact]
    public void Words_in_a_hole_are_translated_and_a_users_text_is_not()
    {
        Assert.Equal("平均值：洩漏量", Taiwan.Say($"Mean: {Phrases.Words("Leakage")}"));
        Assert.Equal("平均值：Leakage {0}", Taiwan.Say($"Mean: {"Leakage {0}"}"));
    }

    [Theory]
    [InlineData("AMS-III.H v19.0, equation 3", "AMS-III.H v19.0，公式 3")]
    [InlineData("TOOL04, paragraph 22(b)", "TOOL04，第 22(b) 段")]
    [InlineData("", "")]
    public void A_clause_keeps_its_document_and_its_number(string clause, string translation) =>
        Assert.Equal(translation, Taiwan.Clause(clause));

    [Theory]
    [InlineData("zh-Hant", Language.ZhHant)]
    [InlineData("zh-tw", Language.ZhHant)]
    [InlineData("zh-Hans-HK", Language.ZhHans)]
    [InlineData("zh", Language.ZhHans)]
    [InlineData("en-GB", Language.En)]
    [InlineData("fr", null)]
    public void A_tag_picks_a_language(string tag, Language? language) => Assert.Equal(language, Catalogue.LanguageOf(tag));
}
