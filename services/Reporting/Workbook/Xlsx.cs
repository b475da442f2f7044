using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Cdm.Reporting.Workbook;

/// <summary>
/// Writes a workbook as a file. Each formula carries the engine's own value, for viewers that do not calculate, and a
/// spreadsheet program is asked to calculate afresh when it opens the file.
/// </summary>
internal static partial class Xlsx
{
    private const int LongestText = 32_000, StyledColumns = 64;
    private const uint A4 = 9;

    /// <summary>A number with all its digits, as a formula or the file holds it.</summary>
    public static string NumberText(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static byte[] Of(AssessmentWorkbook workbook)
    {
        using var file = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(file, SpreadsheetDocumentType.Workbook))
        {
            var part = document.AddWorkbookPart();
            var sheets = new X.Sheets();
            var styles = new Styles();
            foreach (var (i, sheet) in workbook.Sheets.Index())
            {
                part.AddNewPart<WorksheetPart>($"sheet{i + 1}").Worksheet = WorksheetOf(sheet, styles);
                sheets.AppendChild(new X.Sheet { Name = sheet.Name, SheetId = (uint)i + 1, Id = $"sheet{i + 1}" });
            }

            part.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.ToSheet();
            part.Workbook = new X.Workbook(
                new X.BookViews(new X.WorkbookView()),
                sheets,
                new X.DefinedNames(workbook.Names.Select(name => new X.DefinedName(name.Value.Fixed) { Name = name.Key })),
                new X.CalculationProperties { FullCalculationOnLoad = true });
        }

        return file.ToArray();
    }

    private static X.Worksheet WorksheetOf(Sheet sheet, Styles styles) => new(
        new X.SheetProperties(new X.PageSetupProperties { FitToPage = true }),
        new X.SheetViews(new X.SheetView
        {
            WorkbookViewId = 0,
            ShowGridLines = false,
            Pane = sheet.Frozen == 0 ? null : new X.Pane
            {
                VerticalSplit = sheet.Frozen,
                TopLeftCell = $"A{sheet.Frozen + 1}",
                ActivePane = X.PaneValues.BottomLeft,
                State = X.PaneStateValues.Frozen,
            },
        }),
        new X.Columns(sheet.Widths.Select((width, i) => new X.Column
        {
            Min = (uint)i + 1,
            Max = i == sheet.Widths.Length - 1 ? StyledColumns : (uint)i + 1,
            Width = width,
            CustomWidth = true,
        })),
        new X.SheetData(sheet.Rows.Select((cells, row) =>
            new X.Row(cells.Select((cell, column) => CellOf(cell, new Address(sheet, column, row + 1), styles)))
            {
                RowIndex = (uint)row + 1,
                Height = Styles.HeightOf(cells, sheet),
                CustomHeight = true,
            })),
        new X.PageSetup { PaperSize = A4, Orientation = X.OrientationValues.Landscape, FitToHeight = 0 });

    private static X.Cell CellOf(Cell cell, Address address, Styles styles)
    {
        var written = new X.Cell
        {
            CellReference = address.Local,
            StyleIndex = styles.IndexOf(cell),
            CellFormula = cell.Formula is null ? null : new X.CellFormula(cell.Formula()),
        };
        if (cell.Value is { } value && double.IsFinite(value))
        {
            written.CellValue = new X.CellValue(NumberText(value));
        }
        else if (cell.Formula is not null)
        {
            written.DataType = cell.Text is null ? X.CellValues.Error : X.CellValues.String;
            written.CellValue = new X.CellValue(cell.Text ?? "#N/A");
        }
        else if (cell.Text is [_, ..] text)
        {
            written.DataType = X.CellValues.InlineString;
            written.InlineString = new X.InlineString(new X.Text(Plain(text)) { Space = SpaceProcessingModeValues.Preserve });
        }

        return written;
    }

    // A spreadsheet reads _x003D_ as the character with that code, unless its first mark is itself written so.
    private static string Plain(string text) =>
        Escape().Replace(Figures.Printable(text.Length > LongestText ? text[..LongestText] + "…" : text), "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
