namespace Cdm.Intake.Tests.Tables;

public class TableTests
{
    [Fact]
    public void One_table_mixes_periods_and_an_empty_cell_is_no_reading() => Assert.Equal(
        ["flow [m3/d] 2021 = 351.05", "cod_in [mg/L] 2021-04 = 14350", "cod_in [mg/L] 2021-06-15 = 0"],
        Reading.Of("period,flow [m3/d],cod_in [mg/L],cod_out [mg/L]\n2021-06-15,,0,\n2021,351.05,,\n2021-04,,14350,").Lines());

    [Fact]
    public void Titles_totals_notes_and_repeated_headers_are_skipped_and_listed()
    {
        var dossier = Reading.Of("""
            Farm log
            period,flow [m3],notes
            2021-01,10,"pump, then
            valve"

            period,flow [m3],notes
            2021-02,20,dry, hot
            Total 2021,30,
            合計,30,
            ,15,average
            Source: the farm, by hand
            """);

        Assert.Equal([10, 20], dossier.Values());
        Assert.EndsWith("Rows: 1 \"Farm log\", 6 \"period\", 8 \"Total 2021\", 9 \"合計\", 10 \"15\", 11 \"Source: the farm\".",
            dossier.Note("ROWS_SKIPPED"));
    }

    [Fact]
    public void A_long_table_gives_a_series_for_each_parameter_and_unit()
    {
        var dossier = Reading.Of("""
            period,parameter,value,unit
            2021-01,flow:east,10,m3
            2021-01,COD in,900,mg/L
            2021-01,pH,7,
            2021-02,flow:east,20,m3
            2021-02,COD in,0.8,g/L
            """);

        Assert.Equal(
            ["flow:east [m3] 2021-01 = 10", "flow:east [m3] 2021-02 = 20", "cod_in [mg/L] 2021-01 = 900",
                "cod_in [g/L] 2021-02 = 0.8"],
            dossier.Lines());
        Assert.Equal(5, RunClock.RowOf(dossier.Readings[0].Runs.Single(), 1));
        Assert.Contains("B4 \"pH\"", dossier.Note("COLUMNS_SKIPPED"));
    }

    [Fact]
    public void A_column_may_give_each_rows_qualifier() => Assert.Equal(
        ["flow:east [m3] 2021 = 1", "flow:west [m3] 2021 = 2"],
        Reading.Of("period,plant,flow [m3]\n2021,East,1\n2021,West,2", "columns: {plant: qualifier}").Lines());

    [Theory]
    [InlineData("", "log.csv: The file is empty.")]
    [InlineData("\uFEFF \n,,\n", "log.csv: The file is empty.")]
    [InlineData("period,flow [m3]\n", "log.csv: The table has a header, but no rows")]
    [InlineData("period,flow [m3]\n2021,1\n,1", "log.csv:3: cell A3, period: Expected the row's period.")]
    [InlineData("period,flow [m3]\n2021,1\n2022,2\n2021,3", "log.csv:4: cell B4, flow [m3], \"3\": Row 2 gives 1 for 2021.")]
    [InlineData("period,flow [m3]\n2021,1\nperiod,biogas [m3]\n2022,2", "log.csv:3: Another table seems to start here.")]
    [InlineData("period,flow [m3]\n2021,1,234", "log.csv:2: The row has more cells than the header's 2.")]
    [InlineData("period,flow [m3],notes\n2021,1,234,", "log.csv:2: The row has more cells than the header's 3.")]
    [InlineData("period,head,flow [m3],cod_in [mg/L]\n2021,20,000,351,\n2021-04,,,900", "log.csv:2: The row has more cells")]
    [InlineData(
        "period,head,notes\n2021,1,5\" pipe\n2022,2,\n2023,3,6\" pipe", "log.csv:2: A quotation mark in column C is not closed.")]
    [InlineData("period,parameter,value,unit\n2021,flwo,1,m3",
        "log.csv:2: cell B2, flwo: There is no parameter 'flwo'. Did you mean flow?")]
    [InlineData(
        "period,parameter,value,unit\n2021,,1,m3", "log.csv:2: cell B2, parameter: Expected the name of the row's parameter.")]
    [InlineData("period,parameter,value,unit\n2021,flow,n/a,m3", "log.csv:2: cell C2, flow, \"n/a\": Expected a number.")]
    public void What_could_be_misread_is_refused(string csv, string expected) =>
        Assert.StartsWith(expected, Reading.Problem(csv));

    [Fact]
    public void A_logger_may_end_every_row_with_a_comma() =>
        Assert.Equal([1, 2], Reading.Of("period,head\n2021,1,\n2022,2,").Values());

    [Fact]
    public void A_row_that_is_cut_short_gets_a_warning() =>
        Assert.Contains("line 3", Reading.Of("period,head,flow [m3]\n2021,100,5\n2022,1").Note("ROWS_CUT_SHORT"));

    [Fact]
    public void Errors_of_every_kind_come_at_once_in_the_order_of_their_cells()
    {
        var problems = Reading.Problems(
            () => Reading.Of("period,flow [m3],share [%],cod_ot [mg/L]\n2021-01,-1,n/a,\n2021-13,1,1,\n2021-03,1,120,"));

        Assert.Equal(["D1", "B2", "C2", "A3", "C4"], problems.Select(problem => problem.Cell));
    }

    [Fact]
    public void Only_the_first_fifty_errors_are_given()
    {
        var problems =
            Reading.Problems(() => Reading.Of("period,flow [m3]\n" + string.Concat(Enumerable.Repeat("2021,x\n", 500))));

        Assert.Equal(Enumerable.Range(2, 50), problems.Select(problem => problem.Line));
    }
}
