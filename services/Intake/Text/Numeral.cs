using System.Globalization;

namespace Cdm.Intake.Text;

/// <summary>Reads a number with a given decimal mark. The other mark, a space or an apostrophe may group its thousands.</summary>
internal static class Numeral
{
    private const int Longest = 64, ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Null unless all of the text is one finite number.</summary>
    public static double? Read(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length is 0 or > Longest)
        {
            return null;
        }

        var signs = text[0] is '+' or '-' ? 1 : 0;
        var end = text.IndexOfAny(mark, 'e', 'E') is var found and >= 0 ? found : text.Length;
        if (!IsWholeNumber(text[signs..end], mark) || text[end..].Contains(mark == '.' ? ',' : '.'))
        {
            return null;
        }

        Span<char> plain = stackalloc char[Longest];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (i < signs || i >= end || char.IsAsciiDigit(text[i]))
            {
                plain[length++] = text[i] == mark ? '.' : text[i];
            }
        }

        const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain[..length], Styles, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value + 0.0 // Adding zero turns -0 into 0.
            : null;
    }

    /// <summary>The quick way for what a logger writes: digits, and at most one mark. NaN for anything else.</summary>
    /// <remarks>Up to 15 digits and a power of ten are both exact, so their quotient is correctly rounded.</remarks>
    public static double ReadBare(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length is 0 or > ExactDigits)
        {
            return double.NaN;
        }

        var digits = 0L;
        var point = -1;
        for (var i = 0; i < text.Length; i++)
        {
            var digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                digits = (digits * 10) + digit;
            }
            else if (text[i] == mark && point < 0 && text.Length > 1)
            {
                point = i;
            }
            else
            {
                return double.NaN;
            }
        }

        return point < 0 ? digits : digits / PowersOfTen[text.Length - 1 - point];
    }

    /// <summary>How much of the text's start looks like a number, so that the rest can be read as its unit.</summary>
    public static int LengthIn(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && BelongsToNumber(text, length))
        {
            length++;
        }

        return length;
    }

    private static bool BelongsToNumber(ReadOnlySpan<char> text, int index)
    {
        var next = index + 1 < text.Length ? text[index + 1] : ' ';
        var startsGroup = char.IsAsciiDigit(next) && index + 2 < text.Length && char.IsAsciiDigit(text[index + 2]);
        return text[index] switch
        {
            '.' or ',' => true,
            '+' or '-' => index == 0 || text[index - 1] is 'e' or 'E',
            'e' or 'E' => index > 0 && (char.IsAsciiDigit(next) || next is '+' or '-'),
            ' ' or '\'' or '_' => index > 0 && startsGroup,
            var other => char.IsAsciiDigit(other),
        };
    }

    // Groups are of three digits, behind a first group that has no leading zero. That is what tells 0,125 from 1,125.
    private static bool IsWholeNumber(ReadOnlySpan<char> text, char mark)
    {
        var first = text.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        var separator = text[first];
        if (first is 0 or > 3 || text[0] == '0' || separator == mark || separator is not (',' or '.' or ' ' or '\'' or '_'))
        {
            return false;
        }

        var groups = text[first..];
        return AreGroups(groups, separator, 3) || (separator == ',' && first < 3 && AreIndianGroups(groups));
    }

    // India counts in lakhs and crores, so all its groups but the last have two digits: 12,34,567.
    private static bool AreIndianGroups(ReadOnlySpan<char> text) =>
        text.Length > 4 && AreGroups(text[..^4], ',', 2) && AreGroups(text[^4..], ',', 3);

    private static bool AreGroups(ReadOnlySpan<char> text, char separator, int digits)
    {
        for (; text.Length > 0; text = text[(digits + 1)..])
        {
            if (text.Length <= digits || text[0] != separator || text.Slice(1, digits).ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return true;
    }
}
