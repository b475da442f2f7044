using System.Globalization;
using System.Text;
using System.Xml;

namespace Cdm.Languages;

/// <summary>How numbers, units and days are written. They are the same in every language.</summary>
public static class Figures
{
    /// <summary>What stands for a figure that cannot be worked out. It is never a zero.</summary>
    public const string Unknown = "?";

    private const int Digits = 6;

    public static string Tonnes(double? tonnes) => Write(tonnes, "#,0.0");

    public static string Whole(double? number) => Write(number, "#,0");

    public static string Change(double? tonnes) => Write(tonnes, "+#,0.0;-#,0.0;0.0");

    public static string Percent(double share) => Write(share, "0.#%");

    /// <summary>Six significant digits, or all of a larger number's whole digits.</summary>
    public static string Number(double? number) =>
        number is not { } value || value == 0 || !double.IsFinite(value) ? Write(number, "0")
        : Math.Abs(value) < 1e-7 ? Write(value, "0.#####e0")
        : Write(value, "#,0." + new string('#', Math.Max(0, Digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))))));

    public static string Quantity(Quantity? quantity) =>
        quantity is { HasValue: true } ? $"{Number(quantity.Value)} {Unit(quantity.Unit)}".TrimEnd() : Unknown;

    public static string Unit(string unit) => new StringBuilder(unit)
        .Replace("CO2", "CO₂").Replace("CH4", "CH₄").Replace("N2O", "N₂O").Replace("m3", "m³").Replace("m2", "m²")
        .Replace("degC", "°C")
        .ToString();

    public static string Day(Google.Type.Date? day) => day is null ? "" : $"{day.Year:0000}-{day.Month:00}-{day.Day:00}";

    /// <summary>Both ends, which are included.</summary>
    public static string Days(Period? period) => period is null ? "" : $"{Day(period.Start)} – {Day(period.End)}";

    /// <summary>A text without the control characters that XML cannot hold.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes()
            .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));

    private static string Write(double? number, string format) => number is { } value && double.IsFinite(value)
        ? (value == 0 ? 0 : value).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−')
        : Unknown;
}
