using Cdm.Intake.Text;

namespace Cdm.Intake.Headers;

/// <summary>The units whose meaning depends on what is measured, or on the country.</summary>
internal static class LocalUnits
{
    private static readonly string[] Tonnes = ["t", "tonne", "tonnes", "MT", "吨", "噸", "公噸", "ตัน"];
    private static readonly string[] UnitsOfPower = ["unit", "units", "หน่วย"];
    private static readonly string[] Gallons = ["gal", "gals", "gallon", "gallons", "加仑", "加侖"];

    // These are in US gallons, unless the project's gallon is imperial.
    private static readonly Dictionary<string, string> Imperial = new(StringComparer.OrdinalIgnoreCase)
    {
        ["MGD"] = "million impgal/d",
        ["gpm"] = "impgal/min",
        ["gph"] = "impgal/h",
        ["gpd"] = "impgal/d",
    };

    /// <summary>The unit in a form that means the same everywhere. A gallon stays as it is unless it is stated which.</summary>
    public static string Spell(string written, MonitoredParameter parameter, Gallon gallon)
    {
        if (written == parameter.Unit)
        {
            return written;
        }

        var unit = Unit.Of(parameter.Unit);
        var isVolume = unit.IsKindOf(Unit.Of("m3"));
        var (multiplier, name, divisor) = PartsOf(written);
        var spelt = name switch
        {
            // One 度 is a degree, a kilowatt-hour, or in Taiwan a cubic metre of water or gas.
            "度" or "cum" or "Cum" or "CUM" when isVolume => "m3",
            "度" when unit.IsKindOf(Unit.Of("K")) => "degC",
            "MT" when unit.IsKindOf(Unit.Of("t")) => "t",
            _ when unit.IsKindOf(Unit.Of("kWh")) && UnitsOfPower.Contains(name, StringComparer.OrdinalIgnoreCase) => "kWh",
            "MG" when isVolume => gallon == Gallon.Imperial ? "million impgal" : "million USgal",
            _ when isVolume && IsWaterByMass(written, parameter) => "m3",
            _ when gallon == Gallon.Imperial && Imperial.TryGetValue(name, out var imperial) => imperial,
            _ when gallon != Gallon.Unspecified && IsGallon(name) =>
                (name[0] is 'k' or 'K' ? "1000 " : "") + (gallon == Gallon.Us ? "USgal" : "impgal"),
            _ => null,
        };
        return spelt is null ? written : multiplier + spelt + divisor;
    }

    public static bool IsBareGallon(string written) => IsGallon(PartsOf(written).Name);

    /// <summary>Plants give their wastewater in tonnes, and mean cubic metres.</summary>
    public static bool IsWaterByMass(string written, MonitoredParameter parameter) =>
        written != parameter.Unit && IsWater(parameter)
            && Tonnes.Contains(PartsOf(written).Name, StringComparer.OrdinalIgnoreCase);

    public static ReadingScale? ScaleOf(string written, MonitoredParameter parameter, Gallon gallon) =>
        ReadingScale.Of(parameter.Unit, parameter.Aggregation, Spell(written, parameter, gallon));

    public static bool Suits(string written, MonitoredParameter parameter) => ScaleOf(written, parameter, Gallon.Us) is not null;

    /// <summary>Whether a text is a unit of any kind.</summary>
    public static bool IsUnit(string text) =>
        text is not ("" or "-" or "1") && (UnitNames.Parse(text) is not null || IsBareGallon(text));

    private static bool IsWater(MonitoredParameter parameter) =>
        parameter.Unit == "m3" && parameter.Name.Split('_').Any(word => word is "flow" or "wastewater" or "water" or "run");

    private static bool IsGallon(string name) => Gallons.Contains(name.TrimStart('k', 'K'), StringComparer.OrdinalIgnoreCase);

    private static (string Multiplier, string Name, string Divisor) PartsOf(string written)
    {
        var text = Typography.Plain(written).Replace(" per ", "/", StringComparison.OrdinalIgnoreCase).Replace(" ", "");
        var slash = text.IndexOf('/') is var found and >= 0 ? found : text.Length;
        var multiplier = UnitNames.MultiplierOf(text[..slash]);
        return (multiplier, text[multiplier.Length..slash], text[slash..]);
    }
}
