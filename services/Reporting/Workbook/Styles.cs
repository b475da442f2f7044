using DocumentFormat.OpenXml.Spreadsheet;

namespace Cdm.Reporting.Workbook;

/// <summary>The styles that a workbook's cells have asked for. Inputs are blue on yellow, as modellers expect.</summary>
internal sealed class Styles
{
    private const string Ink = "1C2B2A", Muted = "566664", Green = "0F5F4F", Blue = "0000C0", White = "FFFFFF";
    private const string General = "General", Whole = "#,##0", Tonnes = "#,##0.00";

    // Spreadsheets reserve the first two fills, and the number formats below 164.
    private const uint ReservedFills = 2, ReservedFormats = 164;

    private readonly OrderedDictionary<Style, uint> _styles = new() { [new Style()] = 0 };

    /// <summary>The height of a row, in points. Not every program fits a row to its wrapped text by itself.</summary>
    public static double HeightOf(Cell[] row, Sheet sheet) => row.Select((cell, column) =>
    {
        var style = StyleOf(cell.Look);
        var width = sheet.Widths[Math.Min(column, sheet.Widths.Length - 1)] - 2;

        // A Chinese character is as wide as two letters.
        var lines = !style.Wraps ? 1 : (cell.Text ?? "").Split('\n')
            .Sum(line => Math.Max(1, Math.Ceiling(line.Sum(letter => letter >= '\u2e80' ? 2.0 : 1.1) / width)));
        return Math.Min(400, (lines * style.Size * 1.45) + 2.5);
    }).DefaultIfEmpty(14).Max();

    public uint IndexOf(Cell cell)
    {
        // The quote keeps a text that starts like a formula a text, even when someone edits it.
        var style = StyleOf(cell.Look) with { IsQuoted = cell.Text?.TrimStart() is ['=' or '+' or '-' or '@', ..] };
        if (cell is { Look: Look.Link or Look.Result, Value: { } value })
        {
            style = style with { Format = FormatOf(Math.Abs(value)) };
        }

        _styles.TryAdd(style, (uint)_styles.Count);
        return _styles[style];
    }

    public Stylesheet ToSheet() => new(
        new NumberingFormats(_styles.Where(entry => entry.Key.Format != General).Select(entry =>
            new NumberingFormat { NumberFormatId = ReservedFormats + entry.Value, FormatCode = entry.Key.Format })),
        new Fonts(_styles.Keys.Select(FontOf)),
        new Fills([FillOf(null), Hatching(), .. _styles.Keys.Select(style => FillOf(style.Fill))]),
        new Borders(new Border(), Rule()),
        new CellStyleFormats(new CellFormat()),
        new CellFormats(_styles.Select(entry => CellFormatOf(entry.Key, entry.Value))),
        new CellStyles(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }));

    private static string FormatOf(double size) => size switch
    {
        0 or >= 1e12 => General,
        >= 10 => Tonnes,
        >= 0.01 => "0.0000",
        _ => "0.000E+00",
    };

    private static Style StyleOf(Look look) => look switch
    {
        Look.Wrapped => new() { Wraps = true, IsRuled = true, IsIndented = true },
        Look.Note => new() { Colour = Muted },
        Look.Title => new() { Size = 16, IsBold = true, Colour = Green },
        Look.Chapter => new() { Size = 14, IsBold = true, Colour = Green },
        Look.Heading => new() { Size = 11, IsBold = true },
        Look.Header => new() { IsBold = true, Colour = White, Fill = Green, Wraps = true, IsIndented = true },
        Look.NumberHeader => StyleOf(Look.Header) with { IsRight = true, IsIndented = false },
        Look.Input => new() { Colour = Blue, Fill = "FFF9DB", IsRuled = true },
        Look.Doubt => StyleOf(Look.Input) with { Fill = "FBD9B5" },
        Look.Link => new() { IsRuled = true },
        Look.Result => StyleOf(Look.Link) with { IsBold = true, Fill = "E6F2EE" },
        Look.Tonnes => new() { IsRuled = true, IsRight = true, Format = Tonnes },
        Look.Whole => StyleOf(Look.Tonnes) with { Format = Whole },
        Look.TotalLabel => StyleOf(Look.Result) with { IsIndented = true },
        Look.TotalTonnes => StyleOf(Look.Result) with { IsRight = true, Format = Tonnes },
        Look.TotalWhole => StyleOf(Look.TotalTonnes) with { Format = Whole },
        Look.Good => StyleOf(Look.Wrapped) with { Fill = "E3F2EC" },
        Look.Wary => StyleOf(Look.Wrapped) with { Fill = "FDF3DC" },
        Look.Bad => StyleOf(Look.Wrapped) with { Fill = "FBE9E6" },
        _ => new(),
    };

    private static Font FontOf(Style style) => new()
    {
        Bold = style.IsBold ? new Bold() : null,
        FontSize = new FontSize { Val = style.Size },
        Color = new Color { Rgb = $"FF{style.Colour}" },
        FontName = new FontName { Val = "Arial" },
    };

    private static Fill FillOf(string? colour) => new(colour is null
        ? new PatternFill { PatternType = PatternValues.None }
        : new PatternFill(new ForegroundColor { Rgb = $"FF{colour}" }) { PatternType = PatternValues.Solid });

    private static Fill Hatching() => new(new PatternFill { PatternType = PatternValues.Gray125 });

    private static Border Rule() => new(new BottomBorder(new Color { Rgb = "FFD5DDDB" }) { Style = BorderStyleValues.Thin });

    private static CellFormat CellFormatOf(Style style, uint index) => new()
    {
        FormatId = 0,
        FontId = index,
        FillId = style.Fill is null ? 0 : ReservedFills + index,
        BorderId = style.IsRuled ? 1u : 0,
        NumberFormatId = style.Format == General ? 0 : ReservedFormats + index,
        QuotePrefix = style.IsQuoted,
        ApplyFont = true,
        ApplyFill = true,
        ApplyBorder = true,
        ApplyNumberFormat = true,
        ApplyAlignment = true,
        Alignment = new Alignment
        {
            Horizontal = style.IsRight ? HorizontalAlignmentValues.Right
                : style.IsIndented ? HorizontalAlignmentValues.Left
                : HorizontalAlignmentValues.General,
            Vertical = VerticalAlignmentValues.Center,
            Indent = style.IsIndented ? 1u : 0,
            WrapText = style.Wraps,
        },
    };

    private sealed record Style(
        double Size = 10, string Colour = Ink, string? Fill = null, string Format = General, bool IsBold = false,
        bool IsRuled = false, bool IsRight = false, bool IsIndented = false, bool Wraps = false, bool IsQuoted = false);
}
