using System.Globalization;
using System.Text.RegularExpressions;

namespace Cdm.Contracts;

/// <summary>Keeps the words of a finding apart from its values, so that a report can translate the words.</summary>
internal static partial class Phrases
{
    /// <summary>
    /// Takes an interpolated string apart. A hole that holds a <see cref="Phrase"/> or another interpolated string
    /// is translated too; any other value is written here, in the invariant culture, and stays as it is.
    /// </summary>
    public static Phrase Of(FormattableString text)
    {
        var phrase = new Phrase();
        phrase.Template = text.ArgumentCount == 0 ? text.Format : Hole().Replace(text.Format, hole =>
        {
            phrase.Arguments.Add(text.GetArgument(int.Parse(hole.Groups[1].ValueSpan, CultureInfo.InvariantCulture)) switch
            {
                Phrase inner => inner,
                FormattableString inner => Of(inner),
                IFormattable value => Literal(value.ToString(hole.Groups[2].Value, CultureInfo.InvariantCulture).Replace(" %", "%")),
                var value => Literal(value?.ToString() ?? ""),
            });
            return $"{{{phrase.Arguments.Count - 1}}}";
        });
        return phrase;
    }

    /// <summary>Fixed English words, such as a title, that a report may translate.</summary>
    public static Phrase Words(string english) => new() { Template = english };

    public static Phrase Literal(string text) => new() { Literal = text };

    /// <summary>The items with a separator between them, itself translated: <c>List(items, "; ")</c>.</summary>
    public static Phrase List(IEnumerable<Phrase> items, string separator = ", ") =>
        items.DefaultIfEmpty(Literal("")).Chunk(2).Select(pair => pair is [var a, var b]
            ? new Phrase { Template = $"{{0}}{separator}{{1}}", Arguments = { a, b } }
            : pair[0]).ToList() is var pairs && pairs.Count == 1 ? pairs[0] : List(pairs, separator);

    /// <summary>The sentence in English, or in the language of the templates that <paramref name="translate"/> gives.</summary>
    public static string Say(this Phrase phrase, Func<string, string>? translate = null) =>
        phrase.KindCase != Phrase.KindOneofCase.Template
            ? phrase.Literal
            : Hole().Replace(translate?.Invoke(phrase.Template) ?? phrase.Template, hole =>
                phrase.Arguments.ElementAtOrDefault(int.Parse(hole.Groups[1].ValueSpan, CultureInfo.InvariantCulture))?.Say(translate)
                ?? hole.Value);

    [GeneratedRegex(@"\{([0-9]{1,2})(?::([^}]*))?\}")]
    private static partial Regex Hole();
}
