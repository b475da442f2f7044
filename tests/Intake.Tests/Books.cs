using System.Globalization;
using System.IO.Compression;
using System.Security;
using ClosedXML.Excel;

namespace Cdm.Intake.Tests;

/// <summary>A made-up sheet.</summary>
/// <param name="Text">Its rows, with | between cells.</param>
/// <param name="Merged">Ranges such as B1:C1, with spaces between them.</param>
internal sealed record Sheet(string Name, string Text, string Merged = "")
{
    public string[][] Rows => [.. Text.Split('\n').Select(row => row.Split('|'))];

    public string[] Ranges => Merged.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Writes made-up sheets as workbooks. A cell that is a number is stored as one.</summary>
internal static class Books
{
    public static Upload Xlsx(params Sheet[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            var cells = book.AddWorksheet(sheet.Name);
            foreach (var (r, row) in sheet.Rows.Index())
            {
                foreach (var (c, text) in row.Index().Where(cell => cell.Item.Length > 0))
                {
                    cells.Cell(r + 1, c + 1).Value = NumberOf(text) is { } number ? number : text;
                }
            }

            Array.ForEach(sheet.Ranges, range => cells.Range(range).Merge());
        }

        var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return new Upload("log.xlsx", new MemoryStream(bytes.ToArray()));
    }

    public static Upload Ods(params Sheet[] sheets) => OdsOf(string.Concat(sheets.Select(sheet =>
        $"<table:table table:name=\"{sheet.Name}\">{string.Concat(sheet.Rows.Select((row, r) => OdsRow(sheet, row, r)))}</table:table>")));

    /// <param name="tables">The XML inside the spreadsheet.</param>
    public static Upload OdsOf(string tables, string styles = "")
    {
        const string Names = "urn:oasis:names:tc:opendocument:xmlns";
        return OdsOfContent(
            $"<office:document-content xmlns:office=\"{Names}:office:1.0\" xmlns:table=\"{Names}:table:1.0\" "
            + $"xmlns:text=\"{Names}:text:1.0\" xmlns:style=\"{Names}:style:1.0\">"
            + $"<office:automatic-styles>{styles}</office:automatic-styles>"
            + $"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>");
    }

    public static Upload OdsOfContent(string xml)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var content = new StreamWriter(zip.CreateEntry("content.xml").Open()))
        {
            content.Write(xml);
        }

        return new Upload("log.ods", new MemoryStream(bytes.ToArray()));
    }

    /// <summary>The sheet as a spreadsheet saves it in CSV, where a merged cell's text stands in its first cell alone.</summary>
    public static Upload Csv(Sheet sheet) => Reading.File(
        $"{sheet.Name}.csv",
        string.Join('\n', sheet.Rows.Select(row =>
            string.Join(',', row.Concat(Enumerable.Repeat("", sheet.Rows.Max(other => other.Length) - row.Length))))));

    /// <summary>The sheet in each of the three formats.</summary>
    public static Upload[] InEveryFormat(Sheet sheet) => [Xlsx(sheet), Ods(sheet), Csv(sheet)];

    private static double? NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string OdsRow(Sheet sheet, string[] row, int r) =>
        $"<table:table-row>{string.Concat(row.Select((text, c) => OdsCell(sheet, text, r, c)))}</table:table-row>";

    private static string OdsCell(Sheet sheet, string text, int r, int c)
    {
        var end = Array.Find(
            sheet.Ranges, range => range.StartsWith($"{(char)('A' + c)}{r + 1}:", StringComparison.Ordinal))?.Split(':')[1];
        var span = end is null
            ? ""
            : $" table:number-columns-spanned=\"{end[0] - 'A' - c + 1}\""
                + $" table:number-rows-spanned=\"{int.Parse(end[1..], CultureInfo.InvariantCulture) - r}\"";
        var value = NumberOf(text) is null
            ? "office:value-type=\"string\""
            : $"office:value-type=\"float\" office:value=\"{text}\"";
        return text.Length == 0
            ? "<table:table-cell/>"
            : $"<table:table-cell {value}{span}><text:p>{SecurityElement.Escape(text)}</text:p></table:table-cell>";
    }
}
