using System.Globalization;
using System.Text;

namespace Cdm.Intake.Text;

/// <summary>Undoes what keyboards and word processors do to plain text.</summary>
internal static class Typography
{
    private const int LongestExcerpt = 80;

    /// <summary>The text with ASCII for its full-width forms, dashes and spaces, without invisible marks, and trimmed.</summary>
    public static string Plain(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange(' ', '~'))
        {
            return text.Trim().ToString();
        }

        var plain = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (char.GetUnicodeCategory(c) != UnicodeCategory.Format)
            {
                plain.Append(Plain(c));
            }
        }

        return plain.ToString().Trim();
    }

    /// <summary>A yes or a no, as people and loggers write it.</summary>
    public static bool? Truth(ReadOnlySpan<char> text)
    {
        Span<char> lower = stackalloc char[8];
        return lower[..Math.Max(0, text.ToLowerInvariant(lower))] switch
        {
            "true" or "yes" or "on" or "y" or "是" or "有" or "開" or "开" => true,
            "false" or "no" or "off" or "n" or "否" or "關" or "关" => false,
            _ => null,
        };
    }

    /// <summary>A user's text, made fit for one line of a message.</summary>
    public static string Excerpt(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var length = text.Length <= LongestExcerpt
            ? text.Length
            : LongestExcerpt - (char.IsLowSurrogate(text[LongestExcerpt]) ? 1 : 0);
        return string.Concat(text[..length].ToString().Select(c => char.IsControl(c) ? ' ' : c))
            + (length < text.Length ? "…" : "");
    }

    private static char Plain(char c) => c switch
    {
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        >= '๐' and <= '๙' => (char)(c - '๐' + '0'),
        '−' or '‐' or '‑' or '–' or '—' => '-',
        '‘' or '’' => '\'',
        '【' or '〔' => '[',
        '】' or '〕' => ']',
        '〜' => '~',
        '﹪' => '%',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };
}
