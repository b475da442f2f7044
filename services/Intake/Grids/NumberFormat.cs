using System.Text.RegularExpressions;
using Cdm.Intake.Text;

namespace Cdm.Intake.Grids;

/// <summary>How a workbook shows a number otherwise than it stores it.</summary>
/// <param name="Divisor">The stored number over the shown one: 1,000 for <c>#,##0,</c>, and 10,000 for <c>0\.0,</c>.</param>
/// <param name="Suffix">The words that are shown after the number.</param>
/// <param name="Otherwise">The next section of a format that has conditions.</param>
internal sealed partial record NumberFormat(double Divisor, string Suffix, NumberFormat? Otherwise = null)
{
    private const int LongestCode = 255;

    private static readonly NumberFormat Plain = new(1, "");

    // Ones, thousands, 万, millions, 亿 and billions.
    private static readonly double[] UsualDivisors = [1, 1e3, 1e4, 1e6, 1e8, 1e9];

    /// <summary>From Excel's format code. Null if the number is shown as it is stored.</summary>
    public static NumberFormat? OfCode(string code)
    {
        List<List<string>> sections = [[]];
        foreach (var token in Token().Matches(code[..Math.Min(code.Length, LongestCode)]).Select(match => match.Value))
        {
            if (token == ";")
            {
                sections.Add([]);
            }
            else
            {
                sections[^1].Add(token);
            }
        }

        // Without conditions, the later sections are for negatives, zero and text.
        var hasConditions = sections[0].Exists(token => token is ['[', '<' or '>' or '=', ..]);
        NumberFormat? format = null;
        foreach (var section in sections.Take(hasConditions ? sections.Count : 1).Where(section => section.Exists(IsDigit)))
        {
            format = OfSection(section) with { Otherwise = format };
        }

        return format == Plain ? null : format;
    }

    /// <summary>From the text that an ods file keeps beside a number. Null if the number is shown as it is stored.</summary>
    public static NumberFormat? OfShown(double stored, string shown)
    {
        var text = Typography.Plain(shown);
        var length = Numeral.LengthIn(text);
        var withPoint = Numeral.Read(text.AsSpan(0, length), '.');
        var withComma = Numeral.Read(text.AsSpan(0, length), ',');
        foreach (var divisor in UsualDivisors)
        {
            if (IsRounded(withPoint, stored / divisor) || IsRounded(withComma, stored / divisor))
            {
                // A number that is rounded away to zero does not show by how much it was divided.
                var isAsStored = divisor == 1 ? length == text.Length : (withPoint ?? withComma) == 0;
                return isAsStored ? null : new NumberFormat(divisor, Trimmed(text[length..]));
            }
        }

        return null;
    }

    private static bool IsRounded(double? shown, double number) =>
        shown == 0 ? Math.Abs(number) < 0.5 : number / shown is >= 0.5 and < 1.5;

    private static NumberFormat OfSection(List<string> tokens)
    {
        var first = tokens.FindIndex(IsDigit);
        var end = tokens.FindLastIndex(IsDigit) + 1;

        // Each comma that ends the digits, or stands before the point, divides by a thousand.
        var commas = tokens.Skip(end).TakeWhile(token => token == ",").Count()
            + tokens.Take(tokens.IndexOf(".")).Reverse().TakeWhile(token => token == ",").Count();

        // Excel cannot divide by 10,000, so a Chinese format writes a point of its own among the digits.
        var ownPoint = tokens.FindIndex(first, token => token != "." && TextOf(token) == ".");
        var places = ownPoint < 0 ? 0 : tokens.Skip(ownPoint).Count(IsDigit);
        var suffix = string.Concat(tokens.Skip(end).Where(token => token is not ("," or "%")).Select(TextOf));
        return new NumberFormat(Math.Pow(10, (3 * commas) + places), Trimmed(suffix));
    }

    private static bool IsDigit(string token) =>
        token is "0" or "#" or "?" || token.Equals("General", StringComparison.OrdinalIgnoreCase);

    private static string TextOf(string token) => token switch
    {
        ['"', .. var quoted, '"'] => quoted,
        ['\\' or '!', _] => token[1..],
        ['[', '$', .. var currency, ']'] => currency.Split('-')[0],
        ['[' or '_' or '*', ..] => "",
        _ => token,
    };

    private static string Trimmed(string suffix) => Typography.Plain(suffix).Trim(' ', ',', '.', '(', ')', '[', ']');

    [GeneratedRegex("""
        "[^"]*" | \[[^\]]*\] | [\\!_*]. | General | .
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Token();
}
