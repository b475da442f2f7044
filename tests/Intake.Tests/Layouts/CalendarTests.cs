namespace Cdm.Intake.Tests.Layouts;

/// <summary>Rows that give only a part of their dates, in made-up sheets of several countries.</summary>
public class CalendarTests
{
    [Theory]
    [InlineData("2023.1", "", "5")]
    [InlineData("JAN'23", "", "5")]
    [InlineData("Jan 2023", "ETP 2000 KLD log sheet (ISO 14001)", "5")]
    [InlineData("Jan 2023", "Financial year 2022-2023", "5")]
    [InlineData("Log", "Month:|1|Year:|2023", "5")]
    [InlineData("Jan 2023", "", "5 Thu")]
    [InlineData("Januar 2023", "", "5.")]
    [InlineData("112年1月", "", "5(四)")]
    [InlineData("2023年1月", "", "1.5")]
    public void A_day_is_dated_by_its_sheet(string name, string title, string day) => Assert.Equal(
        ["flow [m3] 2023-01-05 = 7"], Plant.Of(Books.Ods(new Sheet(name, $"{title}\nDate|flow [m3]\n{day}|7"))).Lines());

    [Theory]
    [InlineData("date", "1.9|1.1|1.11", "2023-01-09|2023-01-10|2023-01-11")]
    [InlineData("date", "Jan-11|Jan-12|Jan-13", "2023-01-11|2023-01-12|2023-01-13")]
    [InlineData("month", "Jan-21|Jan-22|Jan-23", "2021-01|2022-01|2023-01")]
    [InlineData("月份", "2023.1|2023.2|2023.9|2023.1", "2023-01|2023-02|2023-09|2023-10")]
    [InlineData("月份", "2022.1|2022.11|2022.12|2023.1", "2022-10|2022-11|2022-12|2023-01")]
    [InlineData("Month", "2023-01-15|2023-02-15", "2023-01|2023-02")]
    [InlineData("Month", "2023-01-15|2023-01-16", "2023-01-15|2023-01-16")]
    [InlineData("期間", "112年1-2月|112年3~4月", "2023-01-01 – 2023-02-28|2023-03-01 – 2023-04-30")]
    public void A_period_is_told_by_its_header_and_its_neighbours(string header, string cells, string periods)
    {
        var rows = cells.Split('|').Select(cell => $"{cell}|7");

        var dossier = Plant.Of(Books.Ods(new Sheet("2023-01", $"{header}|flow [m3]\n{string.Join('\n', rows)}")));

        Assert.Equal(periods.Split('|').Select(period => $"flow [m3] {period} = 7"), dossier.Lines());
    }

    [Theory]
    [InlineData("FY 2022-23", "Apr|Dec|Jan", "2022-04", "2022-12", "2023-01")]
    [InlineData("ปีงบประมาณ 2566", "ต.ค.|ธ.ค.|ม.ค.", "2022-10", "2022-12", "2023-01")]
    [InlineData("2023", "1|2|3", "2023-01", "2023-02", "2023-03")]
    public void Months_across_are_dated_by_the_title(string title, string months, params string[] periods) => Assert.Equal(
        periods.Select(period => $"flow [m3] {period} = 7"),
        Plant.Of(Books.Ods(new Sheet("Log", $"{title}\nMonth|{months}\nflow [m3]|7|7|7"))).Lines());

    [Theory]
    [InlineData("FY2023\nMonth|Oct|Nov\nflow [m3]|1|2", "only a part of a date")]
    [InlineData("FY 2022-23\nMonth|Jan|Feb\nflow [m3]|1|2", "only a part of a date")]
    [InlineData("2023年2月\n日期|flow [m3]\n1-10日|1", "Expected a period")]
    [InlineData("2022|Jan|Feb\nflow [m3]|1|2\n2023|Jan|Feb\nbiogas [m3]|3|4", "Another table")]
    [InlineData("单位：m3\n\n月份|沼气量\n2023-01|5000\n二月 单位：万m3\n2023-02|0.5", "Another table")]
    public void A_sheet_that_can_mean_two_things_is_refused(string text, string cause) =>
        Assert.Contains(cause, Plant.Survey("", Books.Ods(new Sheet("Log", text))).Problems[0].Message);

    [Fact]
    public void A_title_above_a_repeated_header_dates_the_rows_below_it() => Assert.Equal(
        ["biogas [m3] 2023-01-02 = 5", "biogas [m3] 2023-02-03 = 7"],
        Plant.Of("2023年1月 运行记录,\n日期,沼气量(m3)\n2,5\n2023年2月 运行记录,\n填表人,\n日期,沼气量(m3)\n3,7").Lines());

    [Theory]
    [InlineData("一季度")]
    [InlineData("上半年")]
    [InlineData("上旬")]
    [InlineData("YTD")]
    [InlineData("Limit")]
    [InlineData("Summe")]
    public void A_subtotal_among_the_rows_is_skipped(string label) =>
        Assert.Equal([1, 2], Plant.Of($"period,flow [m3]\n2023-01,1\n{label},9\n2023-02,2").Values());

    [Theory]
    [InlineData("Name,biogas\nUnit,m3\nAggregation,Total\n2023-01-05,7")]
    [InlineData("Channel,1\nName,biogas\nUnit,m3\nDate/Time,Sum\n2023-01-05,7")]
    [InlineData("申報日期,biogas [m3]\n1120105,7")]
    [InlineData("Relevé,biogas [m3]\n5 janv. 2023,7")]
    [InlineData("year,date,biogas [m3]\n2023,5-Jan,7")]
    [InlineData("日期,biogas [m3],备注\n1,2,3\n2023-01-05,7,")]
    public void The_column_of_dates_is_found_under_any_name(string csv) =>
        Assert.Equal(["biogas [m3] 2023-01-05 = 7"], Plant.Of(csv).Lines());

    [Fact]
    public void A_sheet_of_the_plants_particulars_is_no_log() => Assert.Equal(
        ["flow [m3] 2023-01 = 5"],
        Plant.Of(Books.Ods(new("Design", "Commissioned|flow\n2020-03-04|500"), new("Log", "period|flow [m3]\n2023-01|5")))
            .Lines());

    [Fact]
    public void One_reading_among_the_days_of_a_month_is_not_the_months() => Assert.Contains(
        "electricity [kWh] 2023-01-02 = 7",
        Plant.Of("Month,flow [m3],electricity [kWh]\n2023-01-01,5,\n2023-01-02,5,7").Lines());

    [Theory]
    [InlineData("Week ending")]
    [InlineData("Invoice date")]
    public void A_date_that_may_not_be_the_rows_own_is_not_taken_for_it(string header) =>
        Assert.Contains("Expected a column named period", Plant.Problem($"{header},biogas [m3]\n2023-01-07,7"));
}
