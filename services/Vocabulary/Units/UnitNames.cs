using System.Collections.Concurrent;
using System.Text;

namespace Cdm.Vocabulary;

/// <summary>Reads units as people write them: <c>m³/d</c>, <c>kg CH4/kg COD</c>, <c>℃</c>.</summary>
public static class UnitNames
{
    private const int Mass = 1, Length = 1 << 4, Time = 1 << 8, Energy = 1 << 12, Temperature = 1 << 16, Head = 1 << 20;
    private const int Amount = 1 << 24, Volume = 3 * Length;
    private const int LongestName = 40, MostRemembered = 2_000;
    private const double Second = 1.0 / 86_400, Hour = 1.0 / 24;

    private static readonly string[] Bases = ["t", "m", "d", "GJ", "K", "head", "kmol"];
    private static readonly string[] Substances = ["CO2e", "CH4", "N2O", "COD", "BOD", "C", "N"];
    private static readonly ConcurrentDictionary<string, Unit> Remembered = new();

    private static readonly Dictionary<string, Unit> Simple = Table(
        ("1|-|fraction", new(0, 0, 1)), ("%|percent", new(0, 0, 0.01)), ("ppm|ppmv", new(0, 0, 1e-6)),
        ("mg|毫克", new(Mass, 0, 1e-9)), ("g|克", new(Mass, 0, 1e-6)), ("kg|公斤|千克", new(Mass, 0, 1e-3)),
        ("t|tonne|tonnes|噸|公噸|吨", new(Mass, 0, 1)), ("kt|Gg", new(Mass, 0, 1e3)),
        ("mm", new(Length, 0, 1e-3)), ("cm", new(Length, 0, 0.01)), ("m|公尺|米", new(Length, 0, 1)),
        ("km|公里", new(Length, 0, 1e3)), ("ft", new(Length, 0, 0.3048)),
        ("m2", new(2 * Length, 0, 1)), ("ha", new(2 * Length, 0, 1e4)),
        ("L|litre|liter|公升|升", new(Volume, 0, 1e-3)), ("m3|Nm3|kL|立方公尺|立方米", new(Volume, 0, 1)),
        ("ft3", new(Volume, 0, 0.028316846592)),
        ("CMD", new(Volume - Time, 0, 1)), ("CMH", new(Volume - Time, 0, 24)),
        ("s|sec", new(Time, 0, Second)), ("min", new(Time, 0, 60 * Second)), ("h|hr|hour|hours|小時|小时", new(Time, 0, Hour)),
        ("d|day|days|日|天", new(Time, 0, 1)), ("month|months|月", new(Time, 0, 365.0 / 12)),
        ("yr|y|a|year|years|年", new(Time, 0, 365)),
        ("kJ", new(Energy, 0, 1e-6)), ("MJ", new(Energy, 0, 1e-3)), ("GJ", new(Energy, 0, 1)), ("TJ", new(Energy, 0, 1e3)),
        ("cal", new(Energy, 0, 4.184e-9)), ("kcal", new(Energy, 0, 4.184e-6)),
        ("kWh", new(Energy, 0, 0.0036)), ("MWh", new(Energy, 0, 3.6)), ("GWh", new(Energy, 0, 3600)),
        ("kW", new(Energy - Time, 0, 0.0036 / Hour)), ("MW", new(Energy - Time, 0, 3.6 / Hour)),
        ("Pa", new(Energy - Volume, 0, 1e-9)), ("hPa|mbar", new(Energy - Volume, 0, 1e-7)),
        ("kPa", new(Energy - Volume, 0, 1e-6)), ("bar", new(Energy - Volume, 0, 1e-4)),
        ("atm", new(Energy - Volume, 0, 101_325e-9)),
        ("K", new(Temperature, 0, 1)), ("degC|°C|C", new(Temperature, 0, 1, 273.15)),
        ("ΔK|deltaK", new(Temperature, 0, 1, double.NaN)),
        ("degF|°F|F", new(Temperature, 0, 5.0 / 9, 273.15 - 32 * 5.0 / 9)),
        ("head|heads|頭|头", new(Head, 0, 1)), ("mol", new(Amount, 0, 1e-3)), ("kmol", new(Amount, 0, 1)));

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

    /// <summary>Whether a gas volume in this unit is at 0 degC and 101,325 Pa.</summary>
    public static bool IsNormalVolume(string name) => Fold(name).StartsWith("Nm3", StringComparison.OrdinalIgnoreCase);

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
    private static string Fold(string name)
    {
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

    private static Unit? Compose(string name)
    {
        var text = Fold(name);
        if (text.Length == 0)
        {
            return Unit.One;
        }

        var parts = text.Split('/').Select(Product).ToList();
        return parts.Aggregate((above, below) => above is null || below is null ? null : above / below);

        static Unit? Product(string part) =>
            part.Split('*').Select(Factor).Aggregate((a, b) => a is null || b is null ? null : a * b);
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

    private static Dictionary<string, Unit> Table(params (string Names, Unit Unit)[] rows)
    {
        var table = new Dictionary<string, Unit>(StringComparer.OrdinalIgnoreCase);
        foreach (var (names, unit) in rows)
        {
            foreach (var name in names.Split('|'))
            {
                table.Add(name, unit);
            }
        }

        return table;
    }
}
