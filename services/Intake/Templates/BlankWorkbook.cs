using ClosedXML.Excel;
using static System.FormattableString;

namespace Cdm.Intake.Templates;

/// <summary>A readings workbook to fill in: a column for each parameter, and a sheet that explains them.</summary>
internal static class BlankWorkbook
{
    private const int PreparedRows = 1_000;

    private static readonly string[] Advice =
    [
        "Fill in the columns that apply, and leave or delete the rest. An empty cell is no reading; it is never taken as 0.",
        "A period is a year (2021), a month (2021-04), a day (2021-04-15) or a time stamp (2021-04-15 10:30).",
        "Change the unit in a header to the one that you use. An amount may be given as a rate, such as m3/d.",
        "For each plant, waste type, animal or meter, copy the column and put its name after a colon: flow:plant-1 [m3].",
    ];

    public static byte[] Of(Methodology methodology, int year)
    {
        using var book = new XLWorkbook();
        AddReadings(book.AddWorksheet("Readings"), methodology, year);
        AddGuide(book.AddWorksheet("Guide"), methodology);
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void AddReadings(IXLWorksheet sheet, Methodology methodology, int year)
    {
        // As text, so that Excel does not turn 2021-04 into a day.
        sheet.Column(1).Style.NumberFormat.Format = "@";
        sheet.Column(1).Width = 18;
        sheet.Cell(1, 1).InsertData(Enumerable.Range(1, 12).Select(month => Invariant($"{year}-{month:00}"))
            .Prepend(Invariant($"{year}")).Prepend("period"));
        foreach (var (i, parameter) in methodology.Parameters.Index())
        {
            var header = parameter.Unit.Length == 0 ? parameter.Name : $"{parameter.Name} [{parameter.Unit}]";
            sheet.Cell(1, i + 2).Value = header;
            sheet.Column(i + 2).Width = Math.Max(12, header.Length + 3);
            sheet.Range(2, i + 2, PreparedRows, i + 2).CreateDataValidation().InputMessage = parameter.Title;
        }

        Head(sheet.Range(1, 1, 1, methodology.Parameters.Count + 1));
        sheet.SheetView.Freeze(1, 1);
    }

    private static void AddGuide(IXLWorksheet sheet, Methodology methodology)
    {
        sheet.Cell(1, 1).SetValue($"{methodology.Edition}: {methodology.Title}").Style.Font.SetBold();
        sheet.Cell(2, 1).InsertData(Advice);
        string[] headers = ["Column", "What it is", "Usual unit", "Over time", "Read at least", "One for each", "Clause"];
        var top = Advice.Length + 3;
        sheet.Cell(top, 1).InsertData(methodology.Parameters.Select(string[] (parameter) =>
        [
            parameter.Name, parameter.Title, parameter.Unit, parameter.Aggregation == Aggregation.Amount ? "summed" : "averaged",
            parameter.Frequency.ToString().ToLowerInvariant(), parameter.QualifiedBy, parameter.Clause,
        ]).Prepend(headers));
        Head(sheet.Range(top, 1, top, headers.Length));
        sheet.Columns(3, 6).Width = 14;
        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(7).Width) = (30, 60, 45);
    }

    private static void Head(IXLRange row) => row.Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E3EDE6"));
}
