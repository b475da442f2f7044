using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Cdm.Reporting.Tests.Workbook;

/// <summary>A workbook's file, opened as any other program would open it.</summary>
internal sealed class Spreadsheet
{
    private readonly SpreadsheetDocument _document;
    private readonly WorkbookPart _book;

    public Spreadsheet(byte[] file)
    {
        var stream = new MemoryStream();
        stream.Write(file);
        _document = SpreadsheetDocument.Open(stream, isEditable: true);
        _book = _document.WorkbookPart!;
        Cells = Sheets.SelectMany(sheet => RowsOf(sheet).SelectMany(row => row.Elements<X.Cell>())
            .Select(cell => KeyValuePair.Create($"{sheet}!{cell.CellReference}", cell))).ToDictionary();
    }

    public IEnumerable<string> Sheets => _book.Workbook!.Descendants<X.Sheet>().Select(sheet => sheet.Name!.Value!);

    public Dictionary<string, X.Cell> Cells { get; }

    public IEnumerable<string> Formulas => Cells.Values.Select(cell => cell.CellFormula?.Text).OfType<string>();

    /// <summary>Where the file breaks the format's schema.</summary>
    public IEnumerable<string> Faults => new OpenXmlValidator().Validate(_document).Select(fault => fault.Description);

    public static Spreadsheet Of(Assessment assessment, Language language = Language.En) =>
        new(Reports.Render(assessment, ReportFormat.Xlsx, language));

    /// <summary>Null for text, an error or no value.</summary>
    public static double? NumberIn(X.Cell cell) =>
        cell is { CellValue: not null, DataType.InnerText: "n" } or { CellValue: not null, DataType: null }
        ? double.Parse(cell.CellValue.Text, CultureInfo.InvariantCulture)
        : null;

    public double? Named(string name) => NumberIn(
        Cells[_book.Workbook!.Descendants<X.DefinedName>().Single(defined => defined.Name == name).Text.Replace("$", "")
            .Replace("'", "")]);

    public IEnumerable<X.Row> RowsOf(string name) =>
        ((WorksheetPart)_book.GetPartById(_book.Workbook!.Descendants<X.Sheet>().Single(sheet => sheet.Name == name).Id!))
            .Worksheet!.Descendants<X.Row>();

    public bool IsQuoted(X.Cell cell) =>
        _book.WorkbookStylesPart!.Stylesheet!.CellFormats!.Elements<X.CellFormat>().ElementAt((int)cell.StyleIndex!.Value)
            .QuotePrefix!;

    /// <summary>Multiplies the readings of a parameter, as a reviewer would by typing over them.</summary>
    public Spreadsheet Scale(string parameter, double factor)
    {
        var cells = RowsOf("Readings").Where(row => row.FirstChild?.InnerText.Split(':')[0] == parameter)
            .Select(row => (X.Cell)row.ChildElements[3]).ToList();
        Assert.NotEmpty(cells);
        cells.ForEach(cell => cell.CellValue = new X.CellValue(NumberIn(cell)!.Value * factor));
        return this;
    }

    /// <summary>Saves it with no formula's value, so that a program that opens it must calculate each one.</summary>
    public void SaveStripped(string path)
    {
        using var copy = _document.Clone(path);
        foreach (var cell in copy.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<X.Cell>())
            .Where(cell => cell.CellFormula is not null))
        {
            (cell.CellValue, cell.DataType) = (null, null);
        }
    }
}
