using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Cdm.Vocabulary;

/// <summary>Keeps the words of a finding apart from its values, so that a report can translate the words.</summary>
public static partial class Phrases
{
    private static readonly ConcurrentDictionary<string, Form> Forms = new();

    /// <summary>
    /// Takes an interpolated string apart. A hole that holds a <see cref="Phrase"/> or another interpolated string
    /// is translated too; any other value is written here, in the invariant culture, and stays as it is.
    /// </summary>
    public static Phrase Of(FormattableString text)
    {
        var form = Forms.GetOrAdd(text.Format, Form.Of);
        var phrase = new Phrase { Template = form.Template };
        foreach (var (argument, format) in form.Holes)
        {
            phrase.Arguments.Add(text.GetArgument(argument) switch
            {
                Phrase inner => inner,
                FormattableString inner => Of(inner),
                IFormattable value => Literal(value.ToString(format, CultureInfo.InvariantCulture).Replace(" %", "%")),
                var value => Literal(value?.ToString() ?? ""),
            });
        }

        return phrase;
    }

    /// <summary>Fixed English words, such as a title, that a report may translate.</summary>
    public static Phrase Words(string english) => new() { Template = english };

    public static Phrase Literal(string text) => new() { Literal = text };

    /// <summary>The items with a separator between them, itself translated: <c>List(items, "; ")</c>.</summary>
    public static Phrase List(IEnumerable<Phrase> items, string separator = ", ")
    {
        return Join([.. items], $"{{0}}{separator}{{1}}");

        // By halves, since protobuf will not read a message that is nested as deep as a long list.
        static Phrase Join(ReadOnlySpan<Phrase> all, string template) => all switch
        {
            [] => Literal(""),
            [var only] => only,
            _ => new Phrase
            {
                Template = template,
                Arguments = { Join(all[..(all.Length / 2)], template), Join(all[(all.Length / 2)..], template) },
            },
        };
    }

    /// <summary>The sentence in English, or in the language of the templates that <paramref name="translate"/> gives.</summary>
    public static string Say(this Phrase phrase, Func<string, string>? translate = null)
    {
        if (translate is null && phrase is { KindCase: Phrase.KindOneofCase.Template, Arguments.Count: 0 })
        {
            return phrase.Template;
        }

        var said = new StringBuilder(capacity: 128);
        Write(phrase, translate, said);
        return said.ToString();
    }

    private static void Write(Phrase phrase, Func<string, string>? translate, StringBuilder said)
    {
        if (phrase.KindCase != Phrase.KindOneofCase.Template)
        {
            said.Append(phrase.Literal);
            return;
        }

        var rest = (translate?.Invoke(phrase.Template) ?? phrase.Template).AsSpan();
        while (rest.IndexOf('{') is var open and >= 0 && rest[open..].IndexOf('}') is var length and > 0)
        {
            var inside = rest.Slice(open + 1, length - 1);
            var isHole = int.TryParse(inside, NumberStyles.None, CultureInfo.InvariantCulture, out var hole)
                && hole < phrase.Arguments.Count;
            said.Append(rest[..(isHole ? open : open + 1)]);
            rest = rest[(isHole ? open + length + 1 : open + 1)..];
            if (isHole)
            {
                Write(phrase.Arguments[hole], translate, said);
            }
        }

        said.Append(rest);
    }

    [GeneratedRegex(@"\{([0-9]{1,2})(?::([^}]*))?\}")]
    private static partial Regex Hole();

    /// <summary>An interpolated string of our code, with the number formats taken out of its holes.</summary>
    private sealed record Form(string Template, List<(int Argument, string Format)> Holes)
    {
        public static Form Of(string format)
        {
            List<(int, string)> holes = [];
            var template = Hole().Replace(format, hole =>
            {
                holes.Add((int.Parse(hole.Groups[1].ValueSpan, CultureInfo.InvariantCulture), hole.Groups[2].Value));
                return $"{{{holes.Count - 1}}}";
            });
            return new Form(template, holes);
        }
    }
}
