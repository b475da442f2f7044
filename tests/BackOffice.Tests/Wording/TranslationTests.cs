using System.Text.RegularExpressions;
using Cdm.BackOffice.Actions;
using Cdm.BackOffice.Wording;
using Cdm.Languages;

namespace Cdm.BackOffice.Tests.Wording;

public class TranslationTests
{
    private static readonly Type[] Shown =
    [
        typeof(Verdict), typeof(ReviewState), typeof(AssessmentState), typeof(Basis), typeof(Severity), typeof(Outcome),
        typeof(Topic), typeof(Side), typeof(Accounting), typeof(OriginKind), typeof(RequestKind), typeof(RequestState),
        typeof(FileRole), typeof(EntryKind), typeof(EventKind), typeof(Fit), typeof(Chart), typeof(Frequency),
        typeof(ReviewOrder), typeof(RegistrationKind),
        typeof(EditionStanding), typeof(Consequence), typeof(Likeness), typeof(WebhookState),
    ];

    /// <summary>Every fixed text and sentence in the source, and the name of every option and question.</summary>
    private static List<string> English { get; } =
    [
        .. Sources(".cs", ".razor").SelectMany(code => Regex.Matches(code, """\b(?:Words|Say)\(\s*\$?"([^"]+)"\)"""))
            .Select(call => TemplateOf(call.Groups[1].Value)),
        .. Shown.SelectMany(type => Enum.GetValues(type).Cast<Enum>().Skip(1))
            .Concat(SiteForm.Questions.SelectMany(question => question.Options))
            .Concat(Tokens.NamesOf(Roles.People).Select(Tokens.RoleOf).Cast<Enum>())
            .Select(option => Names.Of(option).Template),
        .. SiteForm.Questions.SelectMany(question => new[] { question.Path, question.Path.Split('.')[0] })
            .Select(path => Names.OfQuestion(path).Template),
    ];

    [Theory]
    [InlineData("zh-Hant")]
    [InlineData("zh-Hans")]
    public void Every_text_has_a_translation_and_every_translation_a_text(string tag)
    {
        var own = File.ReadLines(Repository.PathOf("services", "Languages", tag, "back-office.tsv")).Skip(1)
            .Select(line => line.Split('\t')[0]);

        Assert.Contains("Approve and issue {0} tCO₂e", English);
        Assert.Empty(English.Except(Catalogue.Of(Catalogue.LanguageOf(tag) ?? Language.En).Entries.Keys));
        Assert.Empty(own.Except(English));
    }

    [Fact]
    public void No_page_has_words_that_pass_the_catalogue_by() => Assert.Empty(
        Sources(".razor").SelectMany(page => Regex.Matches(page, @"(?<![=-])>\s*([A-Z][a-z]+[ a-z,.]*)\s*</"))
            .Select(text => text.Groups[1].Value));

    private static IEnumerable<string> Sources(params string[] endings) =>
        from path in Directory.EnumerateFiles(Repository.PathOf("services", "BackOffice"), "*", SearchOption.AllDirectories)
        where endings.Contains(Path.GetExtension(path))
            && !path.Contains($"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}")
        select string.Join(
            '\n', File.ReadLines(path).Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal)));

    private static string TemplateOf(string sentence)
    {
        var holes = 0;
        return Regex.Replace(sentence, @"\{[^}]*\}", _ => $"{{{holes++}}}");
    }
}
