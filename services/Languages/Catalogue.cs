using System.Text.RegularExpressions;

namespace Cdm.Languages;

/// <summary>
/// The product's words in one language. Each is found by its English, and stays English if it has no entry.
/// The entries are the files in the folder named for the language: on each line, the English, a tab, and the translation.
/// </summary>
public sealed partial class Catalogue
{
    private static readonly Catalogue[] All =
        [new(Language.En, "en"), new(Language.ZhHant, "zh-Hant"), new(Language.ZhHans, "zh-Hans")];

    private readonly Lazy<Dictionary<string, string>> _entries;

    private Catalogue(Language language, string tag) => (Language, Tag, _entries) = (language, tag, new(() => Read(tag)));

    public Language Language { get; }

    /// <summary>The language's tag, as in a page's <c>lang</c> attribute.</summary>
    public string Tag { get; }

    /// <summary>The translations, by their English.</summary>
    public IReadOnlyDictionary<string, string> Entries => _entries.Value;

    /// <summary>English, if the language is not stated.</summary>
    public static Catalogue Of(Language language) => Array.Find(All, catalogue => catalogue.Language == language) ?? All[0];

    /// <summary>The language that a tag such as <c>zh-Hant</c>, <c>zh-TW</c> or <c>en-GB</c> asks for, or null.</summary>
    public static Language? LanguageOf(string tag) => tag.ToLowerInvariant().Split('-', '_') switch
    {
        ["en", ..] => Language.En,
        ["zh", "hant" or "tw" or "hk" or "mo", ..] => Language.ZhHant,
        ["zh"] or ["zh", "hans" or "cn" or "sg", ..] => Language.ZhHans,
        _ => null,
    };

    /// <summary>Fixed words, such as a title. Never pass it a user's text.</summary>
    public string Words(string english) => _entries.Value.GetValueOrDefault(english, english);

    public string Say(FormattableString sentence) => Say(Phrases.Of(sentence));

    public string Say(Phrase phrase) => phrase.Say(Words);

    /// <summary>
    /// A contract's sentence: its phrase if it has one, as in <c>Say(finding.MessagePhrase, finding.Message)</c>.
    /// </summary>
    public string Say(Phrase? phrase, string english) => phrase is null ? Words(english) : Say(phrase);

    /// <summary>
    /// A citation such as "AMS-III.H v19.0, equation 3". Each of its parts is looked up, with holes for its numbers.
    /// </summary>
    public string Clause(string clause) => Entries.Count == 0 ? clause
        : Entries.GetValueOrDefault(clause) ?? string.Join(Words(", "), clause.Split(", ").Select(part =>
            Entries.GetValueOrDefault(part) ?? Say(PlaceOf(part))));

    /// <summary>An edition's standing, as a sentence. It is empty for a result of release 1.0.0, which has none.</summary>
    public string StandingOf(EditionSummary? edition) => edition?.Standing switch
    {
        EditionStanding.OfficialText => Words("This edition is implemented from its official text."),
        EditionStanding.Translation => Words("This edition is implemented from a translation of its text."),
        EditionStanding.SecondHand => Words("This edition is implemented from second-hand accounts of its text."),
        _ => "",
    };

    /// <summary>"paragraph 2(a)" as the template "paragraph {0}" and its number.</summary>
    public static Phrase PlaceOf(string part)
    {
        var place = new Phrase();
        place.Template = PlaceNumber().Replace(part, number =>
        {
            place.Arguments.Add(Phrases.Literal(number.Value));
            return $"{{{place.Arguments.Count - 1}}}";
        });
        return place;
    }

    private static Dictionary<string, string> Read(string tag)
    {
        var entries = new Dictionary<string, string>();
        var files = LanguageFiles.Names.Where(name => name.StartsWith($"{tag}/", StringComparison.Ordinal))
            .Where(name => !name.EndsWith(LanguageFiles.Columns, StringComparison.Ordinal));
        foreach (var (english, translation) in files.SelectMany(LanguageFiles.Read))
        {
            entries[english] = translation;
        }

        return entries;
    }

    [GeneratedRegex(@"(?<=^| )[0-9][0-9A-Za-z.-]*(\([0-9a-z]+\))*")]
    private static partial Regex PlaceNumber();
}
