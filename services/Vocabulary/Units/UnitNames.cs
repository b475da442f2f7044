using System.Collections.Concurrent;
using System.Text;
using static Cdm.Vocabulary.UnitTable;

namespace Cdm.Vocabulary;

/// <summary>Reads units as people write them: <c>m³/d</c>, <c>kg CH4/kg COD</c>, <c>℃</c>.</summary>
public static class UnitNames
{
    private const int LongestName = 40, MostRemembered = 2_000;

    private static readonly string[] Bases = ["t", "m", "d", "GJ", "K", "head", "kmol"];
    private static readonly string[] Substances = ["CO2e", "CH4", "N2O", "COD", "BOD", "C", "N"];
    private static readonly string[] WordsForSlash = [" per ", "每", "ต่อ"];
    private static readonly string[] WordsForGauge = ["(gauge)", "gauge", "(表压)", "(表壓)", "表压", "表壓"];
    private static readonly ConcurrentDictionary<string, Unit> Remembered = new();

    private static readonly HashSet<string> Normal = NamesIn(NormalCubicMetres);
    private static readonly HashSet<string> MetricStandards = NamesIn(StandardCubicMetres);
    private static readonly HashSet<string> UsStandards = NamesIn(StandardCubicFeet);

    /// <summary>The unit, or null if the text is none. Whatever follows a slash divides.</summary>
    public static Unit? Parse(string name)
    {
        if (Remembered.TryGetValue(name, out var known))
        {
            return known;
        }

        if (name.Length > LongestName || Compose(name)?.Named(name.Trim()) is not { } unit)
        {
            return null;
        }

        if (Remembered.Count < MostRemembered)
        {
            Remembered[name] = unit;
        }

        return unit;
    }

    /// <summary>Whether a gas volume in this unit, once it is converted to m3, is at 0 degC and 101,325 Pa.</summary>
    public static bool IsNormalVolume(string name) =>
        Normal.Contains(FirstNameIn(name)) || StandardTemperatureOf(name) is not null;

    /// <summary>
    /// The temperature in degC that a standard volume, such as Sm3 or scfm, is taken to be at. Null for any other unit.
    /// </summary>
    public static double? StandardTemperatureOf(string name) => FirstNameIn(name) switch
    {
        var first when MetricStandards.Contains(first) => MetricStandard,
        var first when UsStandards.Contains(first) => UsStandard,
        _ => null,
    };

    /// <summary>Whether a pressure in this unit is above that of the air.</summary>
    public static bool IsGauge(string name) => Parse(name) is { Offset: > 0 } unit && unit.IsKindOf(Simple["Pa"]);

    /// <summary>Whether two texts are one unit.</summary>
    public static bool AreSame(string one, string other) =>
        one == other || (Parse(one)?.From(other) is { Factor: 1, Shift: 0 } && IsNormalVolume(one) == IsNormalVolume(other));

    /// <summary>The 万 of 万m3. Empty if the text starts with no multiplier.</summary>
    public static string MultiplierOf(string name) => Simple.ContainsKey(name)
        ? ""
        : Array.Find(Multipliers, multiplier => name.StartsWith(multiplier.Name, StringComparison.OrdinalIgnoreCase)).Name ?? "";

    /// <summary>The calendar months in the divisor of a rate such as <c>m3/month</c> or <c>t/yr</c>.</summary>
    public static int? MonthsOfRate(string name) =>
        Fold(name).Split('/') is [_, .., var last] && Simple.TryGetValue(last, out var per) && per.IsKindOf(Simple["d"])
        && per.Scale > 1
            ? (int)Math.Round(per.Scale * 12 / 365)
            : null;

    public static string Describe(int dimension, int substance, double scale)
    {
        var powers = Powers(dimension, Bases).Concat(Powers(substance, Substances));
        return FormattableString.Invariant($"{scale:G6} {string.Join(' ', powers)}");
    }

    private static IEnumerable<string> Powers(int packed, string[] names)
    {
        foreach (var name in names)
        {
            var exponent = packed << 28 >> 28;
            packed = (packed - exponent) >> 4;
            if (exponent != 0)
            {
                yield return exponent == 1 ? name : FormattableString.Invariant($"{name}^{exponent}");
            }
        }
    }

    // Full-width letters, raised and lowered digits, and the signs that East Asian keyboards have for units.
    private static string Fold(string written)
    {
        var name = WithGaugeSign(WithSlash(written));
        if (!name.AsSpan().ContainsAnyExceptInRange('!', '~') && !name.Contains('^'))
        {
            return name;
        }

        var folded = new StringBuilder();
        foreach (var c in name.Where(c => !char.IsWhiteSpace(c) && c != '^'))
        {
            folded.Append(c switch
            {
                >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(),
                >= '₀' and <= '₉' => ((char)(c - '₀' + '0')).ToString(),
                '²' => "2",
                '³' => "3",
                '⁴' => "4",
                '⁶' => "6",
                '·' or '×' => "*",
                'º' => "°",
                '℃' => "°C",
                '℉' => "°F",
                '㎥' => "m3",
                '㎎' => "mg",
                '㎏' => "kg",
                'ℓ' => "L",
                _ => c.ToString(),
            });
        }

        return folded.ToString();
    }

    // "m3 per day" and "m3·d⁻¹" are m3/day and m3/d.
    private static string WithSlash(string name)
    {
        foreach (var word in WordsForSlash)
        {
            name = name.Replace(word, "/", StringComparison.OrdinalIgnoreCase);
        }

        var isInverse = name.EndsWith("-1", StringComparison.Ordinal) || name.EndsWith("⁻¹", StringComparison.Ordinal);
        var times = isInverse ? name.AsSpan().LastIndexOfAny(" ·*.") : -1;
        return times > 0 ? $"{name[..times]}/{name[(times + 1)..^2]}" : name;
    }

    // "kPa, gauge" is kPag.
    private static string WithGaugeSign(string name)
    {
        foreach (var word in WordsForGauge)
        {
            if (name.Length > word.Length && name.EndsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                return $"{name[..^word.Length].TrimEnd(' ', ',')}g";
            }
        }

        return name;
    }

    private static HashSet<string> NamesIn(string names) => new(names.Split('|'), StringComparer.OrdinalIgnoreCase);

    // People write ×10⁴ m³ as well as 10⁴ m³.
    private static string WithoutTimes(string text) => text is ['*' or 'x', '1', '0', ..] ? text[1..] : text;

    // The Nm3 of 万Nm3/d.
    private static string FirstNameIn(string name)
    {
        var text = WithoutTimes(Fold(name));
        var first = text.Contains('/') ? text[..text.IndexOf('/')] : text;
        return first[MultiplierOf(first).Length..];
    }

    private static Unit? Compose(string name)
    {
        var text = WithoutTimes(Fold(name));
        if (text.Length == 0)
        {
            return Unit.One;
        }

        // A few names have a slash of their own.
        if (Simple.TryGetValue(text, out var named))
        {
            return named;
        }

        var parts = text.Split('/').Select(Product).ToList();
        return parts.Aggregate((above, below) => above is null || below is null ? null : above / below);

        // Below a slash, ML is as probably a millilitre in capitals.
        static Unit? Product(string part, int place) => place == 0 && part is ("ML" or "Ml")
            ? Megalitre
            : part.Split('*').Select(Multiple).Aggregate((a, b) => a is null || b is null ? null : a * b);
    }

    private static Unit? Multiple(string text)
    {
        var name = MultiplierOf(text);
        if (name.Length == 0)
        {
            return Factor(text);
        }

        var rest = text[name.Length..];
        var multiplier = new Unit(0, 0, Array.Find(Multipliers, known => known.Name == name).Factor);
        return rest is not ("1" or "-") && Factor(rest) is { Offset: 0 } unit ? multiplier * unit : null;
    }

    private static Unit? Factor(string text)
    {
        if (Simple.TryGetValue(text, out var simple))
        {
            return simple;
        }

        // A tonne of carbon dioxide is a tonne of CO2e.
        text = text.EndsWith("CO2", StringComparison.OrdinalIgnoreCase) ? text + "e" : text;
        text = text.EndsWith("CO2eq", StringComparison.OrdinalIgnoreCase) ? text[..^1] : text;
        for (var i = 0; i < Substances.Length; i++)
        {
            if (text.EndsWith(Substances[i], StringComparison.OrdinalIgnoreCase)
                && Simple.TryGetValue(text[..^Substances[i].Length], out var mass) && mass.IsKindOf(Simple["t"]))
            {
                return new Unit(Mass, 1 << (4 * i), mass.Scale);
            }
        }

        return null;
    }
}
