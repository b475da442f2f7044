namespace Cdm.Intake.Tests.Layouts;

public class ShapeTests
{
    private static readonly string Days = string.Concat(Enumerable.Range(1, 31).Select(day => $"\n{day}|1000"));

    [Theory]
    [InlineData("S", "parameter|unit|2023-01|2023-02\nbiogas_burnt|m3|31000|28000")]
    [InlineData("S", "|Jan-23|Feb-23|Total\nbiogas_burnt [m3]|31000|28000|59000")]
    [InlineData("S", "2023年生产报表\n序号|项目|单位|1月|2月|合计\n1|沼气利用量|m3|31000|28000|59000")]
    [InlineData("112年", "項目|單位|一月|二月\n沼氣使用量|m3|31000|28000")]
    [InlineData("S", "|2023\n|Jan|Feb\nbiogas_burnt (m3)|31000|28000")]
    [InlineData("ปี 2566", "รายการ|หน่วย|ม.ค.|ก.พ.\nbiogas_burnt|m3|31000|28000")]
    [InlineData("S", "Item|44927|44958\nbiogas_burnt (m3)|31000|28000")]
    public void Months_may_run_across_the_top(string name, string text) => Assert.All(
        Books.InEveryFormat(new(name, text)),
        file => Assert.Equal(["biogas_burnt [m3] 2023-01 = 31000", "biogas_burnt [m3] 2023-02 = 28000"], Plant.Of(file).Lines()));

    [Fact]
    public void A_turned_table_names_its_own_cells()
    {
        const string Text = "parameter,,unit,2023-01,2023-02\nCOD,in,mg/L,9000,8000\n,out,mg/L,900,800";

        var series = Plant.Of(Text).Readings[^1];

        Assert.Equal(("cod_out", "E", 3, 800),
            (series.Parameter, series.Column.Letter, series.Runs[0].FirstRow, series.Runs[0].Values[0]));
        Assert.StartsWith("log.csv:3: cell D3, COD out, \"x\"", Plant.Problem(Text.Replace(",900,", ",x,")));
    }

    [Fact]
    public void Days_may_run_across_the_top() => Assert.Equal(
        ["flow [m3] 2023-01-01 = 5", "flow [m3] 2023-01-02 = 6", "flow [m3] 2023-01-03 = 7"],
        Plant.Of("January 2023\nDay,1,2,3\nflow [m3],5,6,7").Lines());

    [Fact]
    public void A_calendar_has_days_down_the_side_and_months_across() => Assert.Equal(
        ["flow [m3] 2023-01-28 = 5", "flow [m3] 2023-01-29 = 6", "flow [m3] 2023-02-28 = 7"],
        Plant.Of("flow (m3),2023\nDay,Jan,Feb\n28,5,7\n29,6,\nTotal,11,7").Lines());

    [Theory]
    [InlineData("S", "flow (m3)\nYear|Jan|Feb|Total\n2022|5|6|11\n2023|7||7\nAverage|6|6|9")]
    [InlineData("flow (m3)", "|Jan|Feb\n2022|5|6\n2023|7")]
    [InlineData("S", "廢水量(m3)\n年度|1月|2月\n111年|5|6\n112年|7")]
    public void Years_may_run_down_the_side_and_months_across(string name, string text) => Assert.All(
        Books.InEveryFormat(new(name, text)).Where(file => name == "S" || file.Name != $"{name}.csv"),
        file => Assert.Equal(
            ["flow [m3] 2022-01 = 5", "flow [m3] 2022-02 = 6", "flow [m3] 2023-01 = 7"], Plant.Of(file).Lines().Order()));

    [Theory]
    [InlineData("flow (m3)\nYear,Dec,Jan\n2022,5,6", "log.csv:1: Expected a column named period")]
    [InlineData("flow (m3)\nFY,Jan,Feb\n2022,5,6", "log.csv:1: Expected a column named period")]
    [InlineData("flow (m3)\nBudget,Jan,Feb\n2022,5,6", "log.csv:1: Expected a column named period")]
    [InlineData("flow (m3)\nYear,Jan,Feb\n2022,5,6\nBudget\n2023,7,8", "log.csv:4: Another table")]
    [InlineData("flow (m3)\nYear,Jan,Feb\n2022,5,6\nbiogas (m3)\n2023,7,8", "log.csv:4: Another table")]
    public void Years_down_the_side_are_refused_where_they_may_mean_something_else(string csv, string expected) =>
        Assert.Contains(expected, Plant.Problem(csv));

    [Theory]
    [InlineData("Jan 2023", "Day", "")]
    [InlineData("2023-01", "Date", "")]
    [InlineData("2023年1月", "日期", "")]
    [InlineData("11201", "日", "")]
    [InlineData("ม.ค. 66", "วันที่", "")]
    [InlineData("1月", "2023年沼气运行记录\n日期", "")]
    [InlineData("Sheet1", "民國112年1月份沼氣紀錄表\n製表日期：112年2月3日\n日期", "")]
    [InlineData("Sheet1", "Month:|January|Year:|2023\n\nDay", "")]
    [InlineData("Jan", "Day", "year: 2023")]
    public void A_sheet_for_a_month_may_number_its_days(string name, string header, string options) => Assert.Equal(
        31_000,
        Plant.Of(Books.Xlsx(new Sheet(name, $"{header}|biogas_burnt [m3]{Days}\nTotal|31000")), options).Total("biogas_burnt"));

    [Fact]
    public void Each_sheet_has_its_own_month_and_February_lacks_some_days() => Assert.Equal(
        ["flow [m3] 2023-01-28 = 1", "flow [m3] 2023-01-29 = 2", "flow [m3] 2023-02-28 = 3"],
        Plant.Of(Books.Xlsx(new("Jan 2023", "Day|flow [m3]\n28|1\n29|2"), new("Feb 2023", "Day|flow [m3]\n28|3\n29|0\n30")))
            .Lines());

    [Theory]
    [InlineData("Jan", "Day|flow [m3]\n1|5", "reading_options.year")]
    [InlineData("2月", "2023年1月报表\n日期|flow [m3]\n1|5", "disagree")]
    [InlineData("Feb 2023", "Day|flow [m3]\n28|5\n30|5", "Expected a period")]
    [InlineData("Jan 2023", "Day|flow [m3]\n26|5\n27|5\n1|5", "starts again")]
    [InlineData("2023", "Month|flow [m3]\nOct|5\nNov|5\nDec|5\nJan|5", "starts again")]
    public void A_part_of_a_date_is_refused_where_the_rest_is_in_doubt(string name, string text, string expected) =>
        Assert.Contains(expected, Reading.Problem(() => Plant.Of(Books.Xlsx(new Sheet(name, text)))));

    [Fact]
    public void Months_may_follow_one_another_down_a_sheet_each_under_its_title() => Assert.Equal(
        ["flow [m3] 2023-01-01 = 1", "flow [m3] 2023-01-02 = 2", "flow [m3] 2023-02-01 = 3", "flow [m3] 2023-02-02 = 4"],
        Plant.Of("Log for January 2023\nDay,flow [m3]\n1,1\n2,2\nLog for February 2023,\nDay,flow [m3]\n1,3\n2,4").Lines());

    [Fact]
    public void A_sheet_for_a_day_may_give_only_times() => Assert.Equal(
        ["flow [m3] 2023-01-03T00:00:00 = 1", "flow [m3] 2023-01-03T01:00:00 = 2"],
        Plant.Of(Books.Xlsx(new Sheet("2023-01-03", "Time|flow [m3]\n00:00|1\n01:00|2"))).Lines());

    [Theory]
    [InlineData("time,electricity [kWh],time,biogas_burnt [m3]")]
    [InlineData("Time,electricity [kWh],Time.1,biogas_burnt [m3]")]
    [InlineData("Date,electricity [kWh],FT-101 time,biogas_burnt [m3]")]
    [InlineData("Date,electricity [kWh],,biogas_burnt [m3]")]
    public void A_column_with_times_of_its_own_is_dated_by_them(string header)
    {
        // The gas runs from 12 December to 11 January: 3,000 m3 a day in December, and 1,000 in January.
        var dossier = Plant.Of(Plant.January(
            header, day => $"5,{new DateTime(2022, 12, 11).AddDays(day):yyyy-MM-dd},{(day <= 20 ? 3000 : 1000)}"));

        Assert.Equal(11_000, dossier.Total("biogas_burnt"));
        Assert.Equal(0.155, dossier.Total("electricity"), 1e-12);
    }

    [Fact]
    public void The_halves_of_a_month_may_stand_side_by_side() => Assert.Equal(
        10, Plant.Of("2023年1月\n日期,水量(m3),日期,水量(m3)\n1,1,17,3\n2,2,18,4\n3,0,,").Total("flow"));

    [Theory]
    [InlineData("date,flow [m3],เก็บเมื่อ,cod_in [mg/L]\n2023-01-05,1,2023-01-19,900", "C2")]
    [InlineData("date,flow [m3],cod_in [mg/L],sample date\n2023-01-05,1,900,2023-01-19", "D2")]
    public void Another_date_that_may_be_that_of_some_readings_is_refused(string csv, string cell) =>
        Assert.StartsWith($"log.csv:2: cell {cell}", Plant.Problem(csv));

    [Fact]
    public void The_date_of_an_analysis_dates_nothing() => Assert.Equal(
        ["flow [m3] 2023-01-05 = 1", "cod_in [mg/L] 2023-01-05 = 900"],
        Plant.Of("date,flow [m3],date analysed,cod_in [mg/L]\n2023-01-05,1,2023-01-19,900").Lines());

    [Theory]
    [InlineData("hour", "0", "1", "23")]
    [InlineData("hour", "1", "2", "24")]
    [InlineData("时", "0时", "1时", "23时")]
    [InlineData("time", "0000", "0100", "2300")]
    [InlineData("time", "0", "100", "2300")]
    [InlineData("time", "0", "0.0416666666666667", "0.958333333333333")]
    [InlineData("时段", "00:00-01:00", "01:00-02:00", "23:00-24:00")]
    [InlineData("时间", "00~01", "01~02", "23~24")]
    public void A_column_may_give_the_hour(string header, string first, string second, string last) => Assert.Equal(
        ["biogas [m3/h] 2023-01-03T00:00:00 = 4", "biogas [m3/h] 2023-01-03T01:00:00 = 4",
            "biogas [m3/h] 2023-01-03T23:00:00 = 4"],
        Plant.Of($"date,{header},biogas [m3/h]\n1120103,{first},4\n1120103,{second},4\n1120103,{last},4").Lines());

    [Fact]
    public void Hours_run_in_a_daily_log_are_no_clock() => Assert.Equal(
        ["biogas [m3] 2023-01-03 = 4", "biogas [m3] 2023-01-04 = 5"],
        Plant.Of("date,hour,biogas [m3]\n2023-01-03,24,4\n2023-01-04,22,5").Lines());

    [Fact]
    public void A_date_may_be_written_only_beside_its_first_hour()
    {
        const string Log = "date,time,biogas [m3]\n2023-01-03,22:00,1\n,23:00,2\n2023-01-04,00:00,3";

        Assert.Equal("biogas [m3] 2023-01-03T23:00:00 = 2", Plant.Of(Log).Lines()[1]);
        Assert.StartsWith("log.csv:4: cell A4", Plant.Problem(Log.Replace("2023-01-04", "")));
    }

    [Fact]
    public void A_month_and_a_days_number_make_a_date() => Assert.Equal(
        ["biogas [m3] 2023-01-05 = 4", "biogas [m3] 2023-01-06 = 4"],
        Plant.Of("period,day,biogas [m3]\n2023-01,5,4\n2023-01,6,4").Lines());

    [Theory]
    [InlineData("2023-01,31000", "log.csv: The table has no header row")]
    [InlineData("Logged,Gas\n2023-01,31000", "log.csv: None of the headers in row 1")]
    [InlineData("Date,Gas\n2023-01,31000", "log.csv: Row 1 has a column of periods, but none of its other headers")]
    [InlineData("Item,2023-01,2023-02\nGas,31000,28000", "log.csv: Row 1 has periods across it")]
    [InlineData("Dear all,\nthe log follows", "log.csv: Expected a table")]
    public void A_file_with_no_table_is_told_why_and_not_given_every_parameter(string csv, string expected)
    {
        Assert.StartsWith(expected, Plant.Problem(csv));
        Assert.DoesNotContain("cod_out", Plant.Problem(csv));
    }
}
