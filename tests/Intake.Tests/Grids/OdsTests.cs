namespace Cdm.Intake.Tests.Grids;

public class OdsTests
{
    private static readonly string Header = Row(Text("period") + Text("share [%]"));

    // LibreOffice saved this from log.xls: a title, months as dates, a percent column and a formula.
    [Fact]
    public void A_file_from_LibreOffice_is_read_like_any_other() => Assert.Equal(
        ["flow [m3] 2021-04 = 1234.5", "flow [m3] 2021-05 = 2469", "methane_fraction [%] 2021-04 = 62.2",
            "methane_fraction [%] 2021-05 = 60"],
        Reading.Of(File.ReadAllBytes(Repository.PathOf("tests", "Intake.Tests", "Grids", "log.ods"))).Lines());

    [Fact]
    public void Repeated_rows_and_cells_keep_their_places_and_a_comment_is_no_text()
    {
        const string Comment = "<office:annotation><text:p>late</text:p></office:annotation>";
        const string TwoCells = "<table:table-cell table:number-columns-repeated=\"2\"";
        var series = Reading.Of([Books.OdsOf(Table(
            $"<table:table-row table:number-rows-repeated=\"3\">{TwoCells}/></table:table-row>"
            + Row($"{TwoCells}/>{Text("period")}{Text("flow [m3]")}{Text("biogas [m3]")}")
            + Row($"{TwoCells}/><table:table-cell>{Comment}<text:p>2021</text:p></table:table-cell>"
                + $"{TwoCells} office:value-type=\"float\" office:value=\"7\"/>")
            + "<table:table-row table:number-rows-repeated=\"1048571\"><table:table-cell/></table:table-row>"))]).Readings;

        Assert.Equal([("D", 5, 7.0), ("E", 5, 7.0)],
            series.Select(one => (one.Column.Letter, one.Runs[0].FirstRow, one.Runs[0].Values[0])));
    }

    [Fact]
    public void A_hidden_or_empty_sheet_is_passed_and_a_second_pass_returns_to_its_own()
    {
        var days = string.Concat(Enumerable.Range(1991, 99).Select(year => Row(Text($"03/04/{year}") + Text("1"))));
        var file = Books.OdsOf(
            "<table:table table:name=\"Empty\"/>"
            + Table(Header + Row(Text("2020") + Text("9")), "table:style-name=\"hidden\"")
            + Table(Header + days + Row(Text("03/13/2021") + Text("2")))
            + Table(Header + Row(Text("2022") + Text("3"))),
            "<style:style style:name=\"hidden\"><style:table-properties table:display=\"false\"/></style:style>");

        var lines = Reading.Of([file]).Lines();

        Assert.Equal((101, "share [%] 1991-03-04 = 1", "share [%] 2022 = 3"), (lines.Count, lines[0], lines[^1]));
    }

    [Fact]
    public void A_formula_with_no_result_is_refused() => Assert.Contains(
        "no saved result",
        Reading.Problem(() => Reading.Of(
            [Books.OdsOf(Table(Header + Row(Text("2021") + "<table:table-cell table:formula=\"of:=2*3\"/>")))])));

    [Fact]
    public void A_row_that_is_repeated_past_the_limit_is_refused_unread() => Assert.Contains(
        "repeats more cells",
        Reading.Problem(() => Reading.Of([Books.OdsOf(
            Table($"{Header}<table:table-row table:number-rows-repeated=\"9000000\">{Text("x")}</table:table-row>"))])));

    [Fact]
    public void Any_damage_to_its_content_is_read_or_refused()
    {
        var random = new Random(2021);
        var original = Table(Header + Row(
            "<table:table-cell table:number-rows-spanned=\"2\" office:value-type=\"date\" office:date-value=\"2021-04-01\"/>"
            + "<table:table-cell table:number-columns-repeated=\"1\" office:value-type=\"percentage\" office:value=\"0.5\"/>"
            + "<table:table-cell office:value-type=\"time\" office:time-value=\"PT10H\"/>"));
        string[] scraps = ["", "0", "-1", "9999", "2147483647", "1e999", "NaN", "x", "\"", "<", "/>", "date", "time", "float"];
        var values = original.Index().Where(c => c.Index > 0 && original[c.Index - 1] == '=').Select(c => c.Index + 1).ToArray();
        for (var i = 0; i < 600; i++)
        {
            var at = values[random.Next(values.Length)];
            var damaged = original.Remove(at, random.Next(2) * (original.IndexOf('"', at) - at))
                .Insert(at, scraps[random.Next(scraps.Length)]);

            var fault = Record.Exception(() => Reading.Of([Books.OdsOf(damaged)]));

            Assert.True(fault is null or BadInputException, $"{damaged}\n{fault}");
        }
    }

    private static string Table(string rows, string more = "") => $"<table:table table:name=\"S\" {more}>{rows}</table:table>";

    private static string Row(string cells) => $"<table:table-row>{cells}</table:table-row>";

    private static string Text(string text) =>
        $"<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>";
}
