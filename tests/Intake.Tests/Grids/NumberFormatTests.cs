using ClosedXML.Excel;
using static System.FormattableString;

namespace Cdm.Intake.Tests.Grids;

/// <summary>Each case is an xlsx file with the format's code, and an ods file with what that format shows.</summary>
public class NumberFormatTests
{
    [Theory]
    [InlineData("biogas [m3]", 3.5, "0.0\"万\"", "3.5万", 35_000)]
    [InlineData("biogas [m3]", 3.5, "General\\萬", "3,5萬", 35_000)]
    [InlineData("biogas [m3]", 3.5, "#,##0.00\" 万m3\";[Red]-0.00", "3.50 万m3", 35_000)]
    [InlineData("biogas [m3]", 3.5, "0.0\"千\"", "3.5千", 3_500)]
    [InlineData("biogas [万m3]", 3.5, "0.0\"万\"", "3.5万", 3.5)]
    [InlineData("biogas [m3]", 35_000, "0\\.0,\"万\"", "3.5万", 35_000)]
    [InlineData("biogas [m3]", 300, "0\\.0,\"万\"", "0.0万", 300)]
    [InlineData("biogas [m3]", 35_000, "0\".\"0000\"万\"", "3.5000万", 35_000)]
    [InlineData("biogas [m3]", 35_000, "[>=10000]0\\.0,\"万\";0", "3.5万", 35_000)]
    [InlineData("biogas [m3]", 35_000, "#,##0,", "35", 35_000)]
    [InlineData("biogas [m3]", 35_000, "0.0,\"k\"", "35.0k", 35_000)]
    [InlineData("biogas [m3]", 35_000, "#,##0\" m3\"", "35,000 m3", 35_000)]
    [InlineData("biogas [万m3]", 35_000, "_(* #,##0_);_(* (#,##0);_(* \"-\"_)", "35.000", 35_000)]
    [InlineData("electricity [kWh]", 35_000, "0,\" MWh\"", "35 MWh", 35_000)]
    [InlineData("electricity [kWh]", 35, "0\"千瓦时\"", "35千瓦时", 35)]
    [InlineData("temperature [K]", 300, "0\" K\"", "300 K", 300)]
    public void Only_a_multiplier_that_is_not_divided_out_changes_the_stored_number(
        string header, double stored, string code, string shown, double expected) => Assert.All(
        Files(header, stored, code, shown).Select(file => Reading.Of([file])),
        dossier =>
        {
            Assert.Equal([expected], dossier.Values());
            Assert.Equal(expected != stored, dossier.ReadingNotes.Any(note => note.Code == "NUMBER_FORMAT_APPLIED"));
        });

    [Theory]
    [InlineData("biogas [万m3]", 35_000, "0\\.0,\"万\"", "3.5万")]
    [InlineData("biogas [1000 m3]", 35_000, "#,##0,", "35")]
    [InlineData("biogas [千m3]", 3.5, "0.0\"万\"", "3.5万")]
    [InlineData("biogas [m3]", 35_000, "0,\"万\"", "35万")]
    [InlineData("biogas [m3]", 35, "0\"k\"", "35k")]
    [InlineData("electricity [MWh]", 35_000, "#,##0,", "35")]
    [InlineData("electricity [MWh]", 35, "0\" kWh\"", "35 kWh")]
    public void A_format_at_odds_with_the_header_is_refused(
        string header, double stored, string code, string shown) => Assert.All(
        Files(header, stored, code, shown),
        file => Assert.Matches("cell B2.*number format", Reading.Problem(() => Reading.Of([file]))));

    [Theory]
    [InlineData(1, 3.5)]
    [InlineData(10_000, 35_000)]
    [InlineData(40, 1_400_000)]
    public void A_scale_that_is_a_power_of_ten_stands_in_place_of_the_format(int scale, double expected) => Assert.All(
        Files("biogas [m3]", 3.5, "0.0\"万\"", "3.5万"),
        file => Assert.Equal([expected], Reading.Of([file], Invariant($"scales: {{biogas: {scale}}}")).Values()));

    private static Upload[] Files(string header, double stored, string code, string shown)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("S");
        sheet.Cell("A1").Value = "period";
        sheet.Cell("B1").Value = header;
        sheet.Cell("A2").Value = "2021-04";
        sheet.Cell("B2").SetValue(stored).Style.NumberFormat.Format = code;
        var bytes = new MemoryStream();
        book.SaveAs(bytes);
        var number = Invariant($" office:value-type=\"float\" office:value=\"{stored}\"");
        var ods = Books.OdsOf(
            $"<table:table table:name=\"S\"><table:table-row>{Cell("period")}{Cell(header)}</table:table-row>"
            + $"<table:table-row>{Cell("2021-04")}{Cell(shown, number)}</table:table-row></table:table>");
        return [new Upload("log.xlsx", new MemoryStream(bytes.ToArray())), ods];

        static string Cell(string text, string value = "") =>
            $"<table:table-cell{value}><text:p>{text}</text:p></table:table-cell>";
    }
}
