namespace Cdm.Intake.Tests.Layouts;

public class StackedHeaderTests
{
    [Theory]
    [InlineData("日期|水量(m3)|COD(mg/l)\n||进水|出水", "C1:D1", "")]
    [InlineData("日期|水量(m3)|COD(mg/l)\n||进水|出水", "C1:D1", "columns: {COD 进水: cod_in, COD 出水: cod_out}")]
    [InlineData("日期|水量(m3)|COD(mg/l)\n||甲|乙", "C1:D1", "columns: {C: cod_in, D: cod_out}")]
    [InlineData("废水处理月报\n日期|水量|进水|出水\n||COD|COD\n|m3|mg/l|mg/l", "A1:D1 A2:A4 B2:B3", "")]
    [InlineData("Date|Flow|COD\n||Influent|Effluent\n|m3|mg/l|mg/l", "A1:A3 B1:B2 C1:D1", "")]
    [InlineData("||COD (mg/l)\nMonth|Flow (m3)|Inlet|Outlet", "C1:D1", "")]
    [InlineData("日期|水量|進流水COD|出流水COD\nDate|Flow|COD in|COD out\n單位|m3|mg/l|mg/l", "", "")]
    [InlineData("Date|Flow|COD in|COD out\nTag|FT-101|AT-1|AT-2\nUnit|m3|mg/l|mg/l", "", "")]
    [InlineData("เดือน|น้ำเสีย|COD\n||เข้า|ออก\n|(m3)|(mg/l)|(mg/l)", "A1:A3 C1:D1",
        "columns: {น้ำเสีย: flow, COD เข้า: cod_in, COD ออก: cod_out}")]
    public void The_rows_of_a_header_are_read_together(string header, string merged, string options) => Assert.All(
        Books.InEveryFormat(new("Lab", $"{header}\n2023-01|1000000|10000|2000", merged)),
        file => Assert.Equal(
            ["flow [m3] 2023-01 = 1000000", "cod_in [mg/l] 2023-01 = 10000", "cod_out [mg/l] 2023-01 = 2000"],
            Plant.Of(file, options).Lines()));

    [Fact]
    public void A_load_beside_its_concentration_is_skipped() => Assert.All(
        Books.InEveryFormat(new("S", "时间|化学需氧量||流量\n|浓度|排放量|(m3)\n|(mg/l)|(kg)\n2023-01|10000|10000000|1000000", "A1:A3 B1:C1")),
        file => Assert.Equal(
            ["cod_in [mg/L] 2023-01 = 10000", "flow [m3] 2023-01 = 1000000"],
            Plant.Of(file, "columns: {化学需氧量: 'cod_in [mg/L]', 流量: 'flow [m3]'}").Lines()));

    [Fact]
    public void A_loggers_rows_of_names_units_and_aggregation_are_its_header()
    {
        var log = "\"TOA5\",\"site\",\"logger\"\n\"TIMESTAMP\",\"RECORD\",\"Gas_Tot\"\n\"TS\",\"RN\",\"m^3\"\n\"\",\"\",\"Tot\""
            + string.Concat(Enumerable.Range(1, 31).Select(day => $"\n\"2023-01-{day:00} 00:00:00\",{day},1000"));

        Assert.Equal(31_000, Plant.Of(log, "columns: {Gas_Tot: biogas_burnt}").Total("biogas_burnt"));
        Assert.Equal(
            30_000, Plant.Of(log.Replace(",7,1000", ",7,\"NAN\""), "columns: {Gas_Tot: biogas_burnt}").Total("biogas_burnt"));
    }

    [Theory]
    [InlineData("Daily|Cumulative", "m3|m3")]
    [InlineData("Total|Max", "m3|m3/h")]
    [InlineData("当日|累计", "m3|m3")]
    [InlineData("Tot|Avg", "m3|m3")]
    public void A_register_or_a_statistic_beside_the_amount_is_skipped(string labels, string units) => Assert.Equal(
        ["biogas [m3] 2023-01 = 5"],
        Plant.Of(Books.Xlsx(new Sheet("S", $"Date|Biogas\n|{labels}\n|{units}\n2023-01|5|900", "B1:C1"))).Lines());

    [Theory]
    [InlineData("Meter 1|Meter 2", "meter_1", "meter_2")]
    [InlineData("A|B", "a", "b")]
    [InlineData("1#|2#", "1#", "2#")]
    [InlineData("峰|谷", "峰", "谷")]
    public void Numbered_meters_under_one_name_are_each_read(string labels, string first, string second) => Assert.All(
        Books.InEveryFormat(new("S", $"Date|Electricity (kWh)\n|{labels}\n2023-01|200|9800", "A1:A2 B1:C1")),
        file => Assert.Equal(
            [$"electricity:{first} [kWh] 2023-01 = 200", $"electricity:{second} [kWh] 2023-01 = 9800"], Plant.Of(file).Lines()));

    [Theory]
    [InlineData("Date|Electricity\n|kWh|kWh", "A1:A2 B1:C1")]
    [InlineData("Date|Electricity (kWh)", "B1:C1")]
    [InlineData("Date|Electricity (kWh)", "")]
    [InlineData("Date|Electricity (kWh)\n|Used|Generated", "B1:C1")]
    public void A_second_column_under_one_name_is_never_passed_over(string header, string merged) => Assert.All(
        Books.InEveryFormat(new("S", $"{header}\n2023-01|200|9800", merged)),
        file =>
        {
            var survey = Plant.Survey("", file);
            var isNamed = survey.Problems.Any(problem => problem.Cell == "C1")
                || (header.Contains("Generated") && survey.Notes.Any(note => note.Message.Contains("C1")));
            Assert.True(isNamed, $"{file.Name}: {survey}");
        });

    [Fact]
    public void Two_meters_under_one_name_are_read_by_their_letters()
    {
        var book = Books.Xlsx(new Sheet("Power", "Date|Electricity\n|kWh|kWh\n2023-01|6200|303800", "A1:A2 B1:C1"));
        var other = Reading.File("monthly.csv", "period,methane_fraction [%],biogas_burnt [m3]\n2023-01,60,31000");

        var dossier = Plant.Of("columns: {B: 'electricity:a', C: 'electricity:b'}", book, other);

        Assert.Equal((310, 31_000), (dossier.Total("electricity"), dossier.Total("biogas_burnt")));
    }

    [Theory]
    [InlineData("Date|Electricity\n|Generated\n|kWh")]
    [InlineData("Date|Biogas\n|Max\n|m3/h")]
    [InlineData("Date|Biogas\n|Average\n|m3")]
    [InlineData("Date|Flare\n|Flow\n|m3")]
    public void A_cell_that_may_change_a_names_meaning_is_not_ignored(string header) =>
        Assert.NotEmpty(Plant.Survey("", Books.Xlsx(new Sheet("S", $"{header}\n2023-01|5"))).Problems);

    [Fact]
    public void Flow_below_biogas_is_gas_and_not_wastewater() => Assert.Equal(
        ["biogas [m3] 2023-01 = 5", "gas_temperature [degC] 2023-01 = 30"],
        Plant.Of(Books.Xlsx(new Sheet("S", "Date|Biogas\n|Flow|Temperature\n|m3|degC\n2023-01|5|30", "B1:C1"))).Lines());

    [Fact]
    public void A_title_may_give_the_unit() =>
        Assert.Equal(31_000, Plant.Of("沼气月报表,单位：万m3\n月份,沼气量\n2023-01,3.1").Total("biogas"));

    [Fact]
    public void A_column_of_dates_needs_no_header() =>
        Assert.Equal(["biogas [m3] 2023-01-05 = 7"], Plant.Of(",biogas [m3]\n2023-01-05,7").Lines());
}
