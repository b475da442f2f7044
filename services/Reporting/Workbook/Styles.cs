using DocumentFormat.OpenXml.Spreadsheet;

namespace Cdm.Reporting.Workbook;

/// <summary>The workbook's style sheet. Inputs are blue on yellow, as modellers expect.</summary>
internal static class Styles
{
    private const uint General = 0, Whole = 3, Tonnes = 164, Digits = 165;
    private const string Ink = "1C2B2A", Muted = "566664", Green = "0F5F4F", Blue = "0000C0", White = "FFFFFF";

    private static readonly Look[] Looks = Enum.GetValues<Look>();

    /// <summary>Each look comes twice. The second keeps a text that starts like a formula a text, even when it is edited.</summary>
    public static uint IndexOf(Look look, bool isQuoted) => (uint)((int)look + (isQuoted ? Looks.Length : 0));

    public static Stylesheet Sheet()
    {
        var styles = Array.ConvertAll(Looks, StyleOf);
        return new Stylesheet(
            new NumberingFormats(
                new NumberingFormat { NumberFormatId = Tonnes, FormatCode = "#,##0.00" },
                new NumberingFormat { NumberFormatId = Digits, FormatCode = "[>=1000]#,##0.0;[<=-1000]-#,##0.0;General" }),
            new Fonts(styles.Select(FontOf)),

            // Spreadsheets reserve the first two fills.
            new Fills([FillOf(null), new Fill(new PatternFill { PatternType = PatternValues.Gray125 }), .. styles.Select(style => FillOf(style.Fill))]),
            new Borders(new Border(), new Border(new BottomBorder(new Color { Rgb = "FFD5DDDB" }) { Style = BorderStyleValues.Thin })),
            new CellStyleFormats(new CellFormat()),
            new CellFormats([.. styles.Select((style, i) => FormatOf(style, i, false)), .. styles.Select((style, i) => FormatOf(style, i, true))]));
    }

    private static Style StyleOf(Look look) => look switch
    {
        Look.Wrapped or Look.Label => new() { Wraps = true, IsRuled = true },
        Look.Note => new() { Colour = Muted },
        Look.Title => new() { Size = 16, IsBold = true, Colour = Green },
        Look.Chapter => new() { Size = 14, IsBold = true, Colour = Green },
        Look.Heading => new() { Size = 11, IsBold = true },
        Look.Header => new() { IsBold = true, Colour = White, Fill = Green, Wraps = true },
        Look.NumberHeader => StyleOf(Look.Header) with { IsRight = true },
        Look.Input => new() { Colour = Blue, Fill = "FFF9DB", IsRuled = true, Format = Digits },
        Look.Doubt => StyleOf(Look.Input) with { Fill = "FBD9B5" },
        Look.Link => new() { IsRuled = true, Format = Digits },
        Look.Result => StyleOf(Look.Link) with { IsBold = true, Fill = "E6F2EE" },
        Look.Tonnes => new() { IsRuled = true, IsRight = true, Format = Tonnes },
        Look.Whole => StyleOf(Look.Tonnes) with { Format = Whole },
        Look.TotalLabel => StyleOf(Look.Result),
        Look.TotalTonnes => StyleOf(Look.Result) with { IsRight = true, Format = Tonnes },
        Look.TotalWhole => StyleOf(Look.TotalTonnes) with { Format = Whole },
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

    private static CellFormat FormatOf(Style style, int index, bool isQuoted) => new()
    {
        FormatId = 0,
        FontId = (uint)index,
        FillId = style.Fill is null ? 0 : (uint)index + 2,
        BorderId = style.IsRuled ? 1u : 0,
        NumberFormatId = style.Format,
        QuotePrefix = isQuoted,
        ApplyFont = true,
        ApplyFill = true,
        ApplyBorder = true,
        ApplyNumberFormat = true,
        ApplyAlignment = true,
        Alignment = new Alignment
        {
            Horizontal = style.IsRight ? HorizontalAlignmentValues.Right : HorizontalAlignmentValues.General,
            Vertical = VerticalAlignmentValues.Top,
            WrapText = style.Wraps,
        },
    };

    private sealed record Style(
        double Size = 10, string Colour = Ink, string? Fill = null, uint Format = General,
        bool IsBold = false, bool IsRuled = false, bool IsRight = false, bool Wraps = false);
}
