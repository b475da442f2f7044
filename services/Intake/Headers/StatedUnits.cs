using System.Text.RegularExpressions;
using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>Finds the unit that a file states elsewhere than in a header's last brackets: within a name, or in a title.</summary>
internal static partial class StatedUnits
{
    private const int LongestUnit = 24;

    /// <summary>The ends of a header that are units, the longest first: <c>万m3</c> and <c>m3</c> in <c>沼气量万m3</c>.</summary>
    public static IEnumerable<string> EndingsOf(string header) =>
        from start in Enumerable.Range(1, Math.Max(0, header.Length - 1))
        where header.Length - start <= LongestUnit && header[start] != ' ' && !char.IsAsciiLetterOrDigit(header[start - 1])
        where LocalUnits.IsUnit(header[start..])
        select header[start..];

    /// <summary>The unit of a column that the project has given a parameter. Empty if its header has none.</summary>
    public static string InHeader(Heading column, MonitoredParameter parameter)
    {
        var unit = column.FileUnit;
        if (!LocalUnits.IsUnit(unit) && !(unit.Length > 0 && LocalUnits.Suits(unit, parameter)))
        {
            unit = InName(column.FullName).FirstOrDefault(found => found.Length > 1 && LocalUnits.Suits(found, parameter), unit);
        }

        if (GaugePressure().IsMatch(Typography.Plain(column.Text)) && unit.Length > 0 && UnitNames.IsGauge($"{unit}g"))
        {
            return $"{unit}g";
        }

        var isPerDay = DailyMean().IsMatch(column.Text) && unit.Length > 0
            && LocalUnits.ScaleOf($"{unit}/d", parameter, Gallon.Us) is { IsRate: true };
        return isPerDay ? $"{unit}/d" : unit;
    }

    /// <summary>The unit that titles give a parameter. Null if they give none that suits it, or two that differ.</summary>
    public static string? InTitles(IEnumerable<string> titles, MonitoredParameter parameter)
    {
        var units = titles.SelectMany(title => UnitInTitle().Matches(Typography.Plain(title)))
            .SelectMany(match => match.Groups["unit"].Value.Split('、'))
            .Where(unit => unit.Length > 0 && LocalUnits.Suits(unit, parameter))
            .DistinctBy(unit => LocalUnits.ScaleOf(unit, parameter, Gallon.Us))
            .ToList();
        return units.Count == 1 ? units[0] : null;
    }

    /// <summary>The <c>x1000</c> of a header. Empty if it has no such factor.</summary>
    public static string FactorIn(string header) => Factor().Match(Typography.Plain(header)).Value;

    // "Gas m3/d", "gas_m3_per_day", "Gas_m3h", "Gas (m3/d) FT-1".
    private static IEnumerable<string> InName(string name)
    {
        var spelt = RateWithoutSlash().Replace(name.Replace("_per_", "/", StringComparison.OrdinalIgnoreCase), "$1/$2");
        return EndingsOf(spelt).Concat(UnitWithinName().Matches(spelt).Select(match => match.Value).Where(LocalUnits.IsUnit));
    }

    [GeneratedRegex("(m3|mg)_?(h|hr|hour|d|day|min|s|l)$", RegexOptions.IgnoreCase)]
    private static partial Regex RateWithoutSlash();

    // What stands in brackets, or has a slash.
    [GeneratedRegex(@"(?<=[(\[])[^()\[\]]+(?=[)\]])|[^ _,()\[\]]+/[^ _,()\[\]]+")]
    private static partial Regex UnitWithinName();

    // A "pressure gauge" is only the instrument, and may read absolute.
    [GeneratedRegex(@"gau?ge[ _]press|\(gau?ge\)|表压|表壓", RegexOptions.IgnoreCase)]
    private static partial Regex GaugePressure();

    [GeneratedRegex(@"日均|日平均|daily[ _](average|avg|mean)|(average|avg|mean)\.?[ _]daily", RegexOptions.IgnoreCase)]
    private static partial Regex DailyMean();

    [GeneratedRegex(
        """
        (?: 单位 | 單位 | หน่วย | \bunits? ) \ ?:\ ? (?<unit> (?: (?: thousand | million | lakh | [1']000 ) \ )? [^\ ,;()]+ )
        | \bin\  (?<unit> (?: thousand | million | lakh | [1']000 ) \ [^\ ,;()]+ )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex UnitInTitle();

    [GeneratedRegex(@"((?<=[ _(\[])x|[×*]) ?1,?0{1,6}(?![0-9])|'000|\b(thousands|millions|lakhs)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Factor();
}
