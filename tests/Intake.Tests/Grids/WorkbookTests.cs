using System.IO.Compression;
using ClosedXML.Excel;

namespace Cdm.Intake.Tests.Grids;

public class WorkbookTests
{
    [Fact]
    public void Every_visible_sheet_with_a_table_is_read_and_the_rest_are_listed()
    {
        var dossier = Read(book =>
        {
            Sheet(book, "Cover", ["Monitoring report"]);
            Sheet(book, "Flow", ["period", "flow [m3]"], [2021, 1.234]);
            Sheet(book, "Lab", ["period", "cod_in [mg/L]", "flame"], ["2021-04", "<5", true]);
            Sheet(book, "Old", ["period", "flow [m3]"], [2021, 9]).Hide();
            book.AddWorksheet("Empty");
        });

        Assert.Equal(["flow [m3] 2021 = 1.234", "cod_in [mg/L] 2021-04 < 5", "flame [] 2021-04 = 1"], dossier.Lines());
        Assert.Equal(
            new Column { File = "log.xlsx", Sheet = "Lab", Letter = "B", Header = "cod_in [mg/L]" }, dossier.Readings[1].Column);
        Assert.Equal(["log.xlsx [Cover]", "log.xlsx [Old]"], dossier.ReadingNotes.Select(note => note.Subject));
    }

    [Fact]
    public void The_project_may_name_the_sheets_to_read()
    {
        Assert.Equal([2], Read(Fill, "sheets: [final]").Values());
        Assert.Contains("Did you mean Final?", Reading.Problem(() => Read(Fill, "sheets: [Draft, Finl]")));

        static void Fill(XLWorkbook book)
        {
            Sheet(book, "Draft", ["period", "head"], [2021, 1]);
            Sheet(book, "Final", ["period", "head"], [2021, 2]);
        }
    }

    [Theory]
    [InlineData("2021-04-01", "mmm-yy", "2021-04")]
    [InlineData("2021-04-01", "yyyy\"年\"m\"月\"", "2021-04")]
    [InlineData("2021-01-01", "yyyy", "2021")]
    [InlineData("2021-04-01", "dd/mm/yyyy", "2021-04-01")]
    [InlineData("2021-04-15", "[$-404]e/m/d;@", "2021-04-15")]
    [InlineData("2021-04-15T10:31", "m/d/yy h:mm", "2021-04-15T10:31:00")]
    public void A_dates_format_tells_what_was_typed(string date, string format, string expected)
    {
        var day = DateTime.Parse(date, System.Globalization.CultureInfo.InvariantCulture);

        var dossier =
            Read(book => Sheet(book, "Log", ["period", "head"], [day, 1]).Cell("A2").Style.NumberFormat.Format = format);

        Assert.Equal([$"head [] {expected} = 1"], dossier.Lines());
    }

    [Fact]
    public void A_date_and_a_time_of_day_make_a_stamp() => Assert.Equal(
        ["head [] 2021-04-15T10:30:00 = 1"],
        Read(book =>
            Sheet(book, "Log", ["date", "time", "head"], [new DateTime(2021, 4, 15), new TimeSpan(10, 30, 0), 1])).Lines());

    [Fact]
    public void Dates_that_Excel_has_half_converted_are_refused() => Assert.Contains(
        "day and month swapped",
        Reading.Problem(
            () => Read(book => Sheet(book, "Log", ["date", "head"], [new DateTime(2021, 12, 4), 1], ["13/04/2021", 1]))));

    [Theory]
    [InlineData("share [%]", 0.622, "0.0%", 62.2)]
    [InlineData("share", 0.622, "0.0%", 0.622)]
    [InlineData("share [%]", 62.2, "0.0\"%\"", 62.2)]
    public void A_percent_cell_is_read_as_it_is_shown(string header, double stored, string format, double expected) =>
        Assert.Equal([expected], Read(book =>
            Sheet(book, "Log", ["period", header], [2021, stored]).Cell("B2").Style.NumberFormat.Format = format).Values());

    [Fact]
    public void A_period_that_is_merged_over_rows_holds_for_each() => Assert.Equal(
        ["flow [m3] 2021-04 = 1", "cod_in [mg/L] 2021-04 = 2"],
        Read(book => Sheet(book, "Log", ["period", "parameter", "value", "unit"], ["2021-04", "flow", 1, "m3"],
            [Blank.Value, "cod_in", 2, "mg/L"])
            .Range("A2:A3").Merge()).Lines());

    [Fact]
    public void A_second_pass_returns_to_the_same_sheet() => Assert.Equal(
        ["head [] 2020 = 1", "head [] 2021-03-12 = 2", "head [] 2021-03-13 = 3", "head [] 2022 = 4"],
        Read(book =>
        {
            Sheet(book, "A", ["period", "head"], [2020, 1]);
            Sheet(book, "B", ["period", "head"], ["03/12/2021", 2], ["03/13/2021", 3]);
            Sheet(book, "C", ["period", "head"], [2022, 4]);
        }).Lines());

    [Fact]
    public void A_failed_formula_is_named_with_its_sheet_and_cell() => Assert.StartsWith(
        "log.xlsx:2: sheet Log, cell B2, flow [m3], \"#REF!\": ",
        Reading.Problem(() => Read(book => Sheet(book, "Log", ["period", "flow [m3]"], [2021, XLError.CellReference]))));

    [Fact]
    public void A_formula_is_read_by_its_saved_result_and_refused_without_one()
    {
        Assert.Equal([6], Reading.Of(Saved(Fill, calculate: true)).Values());
        Assert.StartsWith(
            "log.xlsx:2: sheet Log, cell B2, flow [m3], \"=2*3\": Expected a value", Reading.Problem(() => Read(Fill)));

        static void Fill(XLWorkbook book) => Sheet(book, "Log", ["period", "flow [m3]"], [2021]).Cell("B2").FormulaA1 = "2*3";
    }

    [Fact]
    public void A_zero_that_stands_in_for_a_result_is_refused() =>
        Assert.Contains("no saved result", Reading.Problem(() => Reading.Of(Saved(
        book =>
        {
            book.FullCalculationOnLoad = true;
            Sheet(book, "Log", ["period", "electricity [MWh]"], [2021]).Cell("B2").FormulaA1 = "2*0";
        },
        calculate: true))));

    // LibreOffice saved these from a table with a title, months as dates, a percent column and a formula.
    [Fact]
    public void An_xls_file_is_read_like_any_other()
    {
        Assert.Equal(
            ["flow [m3] 2021-04 = 1234.5", "flow [m3] 2021-05 = 2469", "methane_fraction [%] 2021-04 = 62.2",
                "methane_fraction [%] 2021-05 = 60"],
            Reading.Of(Fixture("log.xls")).Lines());
        Assert.StartsWith("broken.xls:4: sheet 紀錄, cell B4, 廢水量 (m3), \"#DIV/0!\"",
            Reading.Problem(() => Reading.Of(Fixture("broken.xls"), name: "broken.xls")));

        static byte[] Fixture(string name) => File.ReadAllBytes(Repository.PathOf("tests", "Intake.Tests", "Grids", name));
    }

    [Fact]
    public void A_damaged_workbook_is_refused() =>
        Assert.Contains("damaged", Reading.Problem(() => Reading.Of(Saved(book => Sheet(book, "Log", ["period"]))[..500])));

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_unread()
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            zip.CreateEntry("xl/sharedStrings.xml");
        }

        // The unpacked length lies 24 bytes into the entry's record in the zip's directory.
        var file = bytes.ToArray();
        BitConverter.GetBytes(600 << 20).CopyTo(file, file.AsSpan().IndexOf("PK\x01\x02"u8) + 24);

        Assert.Contains("unpacks to more than the limit of 512 MB", Reading.Problem(() => Reading.Of(file)));
    }

    private static IXLWorksheet Sheet(XLWorkbook book, string name, params XLCellValue[][] rows)
    {
        var sheet = book.AddWorksheet(name);
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, value) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = value;
            }
        }

        return sheet;
    }

    private static byte[] Saved(Action<XLWorkbook> fill, bool calculate = false)
    {
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        fill(book);
        book.SaveAs(bytes, validate: false, evaluateFormulae: calculate);
        return bytes.ToArray();
    }

    private static Dossier Read(Action<XLWorkbook> fill, string options = "") => Reading.Of(Saved(fill), options, "log.xlsx");
}
