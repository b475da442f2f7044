using System.Globalization;
using System.Xml.Linq;

namespace Cdm.Reporting.Charts;

/// <summary>
/// The marks that charts are drawn with. Places across are shares of the width and places down are pixels, so a chart fits a
/// phone or a page while its text keeps its size. Colours are attributes, which a strict security policy allows.
/// </summary>
internal static class Svg
{
    public const string Ink = "#1c2b2a", Muted = "#566664", Rule = "#d5dddb", Slate = "#5b7c8d", Rust = "#c2653c";
    public const string Teal = "#4f9d8b", Green = "#0f5f4f", Amber = "#a86a00", PaleAmber = "#fdebc4";

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Picture(string title, double height, IEnumerable<XElement> marks) => Element("svg",
        ("width", "100%"), ("height", height), ("role", "img"), ("aria-label", title), ("font-size", 13), ("fill", Ink),
        ("font-family", "system-ui, sans-serif")).With(marks);

    /// <summary>A part with places of its own, which cuts off what reaches beyond it.</summary>
    public static XElement Pane(double width, double top, double height, params IEnumerable<XElement> marks) =>
        Element("svg", ("y", top), ("width", Share(width)), ("height", height)).With(marks);

    /// <summary>A bar between two places. A bar of nothing still shows as a hair.</summary>
    public static XElement Bar(double from, double to, double top, double height, string colour) => Element("rect",
        ("x", Share(Math.Min(Math.Min(from, to), 0.998))), ("y", top), ("width", Share(Math.Max(Math.Abs(to - from), 0.002))),
        ("height", Math.Max(height, 1)), ("rx", 1.5), ("fill", colour));

    public static XElement Dot(double x, double y, string colour) =>
        Element("circle", ("cx", Share(x)), ("cy", y), ("r", 3.5), ("fill", colour));

    public static XElement Line(double x1, double y1, double x2, double y2, string colour = Rule) =>
        Element("line", ("x1", Share(x1)), ("y1", y1), ("x2", Share(x2)), ("y2", y2), ("stroke", colour));

    public static XElement Text(double x, double y, string text, string anchor = "start") =>
        Element("text", ("x", Share(x)), ("y", y), ("text-anchor", anchor)).With(Figures.Printable(text));

    public static XElement Small(this XElement text, string colour = Muted) => text.Set(("font-size", 11), ("fill", colour));

    public static XElement Bold(this XElement text) => text.Set(("font-weight", 600));

    public static XElement Dashed(this XElement mark, string colour) => mark.Set(("stroke", colour), ("stroke-dasharray", "3 2"));

    /// <summary>Adds what a pointer resting on the mark shows.</summary>
    public static XElement Hint(this XElement mark, string text) => mark.With(Element("title").With(Figures.Printable(text)));

    public static string Write(this XElement picture) => picture.ToString(SaveOptions.DisableFormatting);

    private static string Share(double share) => (share * 100).ToString("0.##", CultureInfo.InvariantCulture) + "%";

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new XElement(Namespace + name).Set(attributes);

    private static XElement With(this XElement element, object content)
    {
        element.Add(content);
        return element;
    }

    private static XElement Set(this XElement element, params (string Name, object Value)[] attributes)
    {
        foreach (var (name, value) in attributes)
        {
            element.SetAttributeValue(name, value switch
            {
                double number => Math.Round(number, 1),
                string text => Figures.Printable(text),
                _ => value,
            });
        }

        return element;
    }
}

/// <summary>Turns values into shares of a range that holds them all.</summary>
internal readonly record struct Scale(double Low, double High)
{
    public double this[double value] => High > Low ? (value - Low) / (High - Low) : 0;

    /// <summary>Bars are only fair from zero.</summary>
    public static Scale FromZero(IEnumerable<double> values) => new(values.Append(0).Min(), values.Append(0).Max());
}
