namespace Cdm.Intake.Tests.Tables;

/// <summary>Columns that are not read themselves, but bear on those that are.</summary>
public class NeighbourTests
{
    [Theory]
    [InlineData("cod_in [mg/L],COD sampled on", "900,2022-12-03", "900,2022-12-04", "C2")]
    [InlineData("biogas [m3],gas time", "5,2022-12-03", "5,2022-12-04", "C2")]
    [InlineData("biogas [m3/h],运行时间(h)", "50,24", "50,4", "C3")]
    [InlineData("cod_in [mg/L],point", "900,inlet", "90,outlet", "C3")]
    [InlineData("cod_out [mg/L],Qualifier", "50,", "5,<", "C3")]
    [InlineData("biogas [m3],Estimated?", "5,N", "9,Y", "C3")]
    [InlineData("biogas [m3],FT101.Q", "5,192", "9,0", "C3")]
    [InlineData("biogas [m3],status code", "5,0", "9,4", "C3")]
    [InlineData("biogas [m3],code", "5,A", "9,Bad", "C3")]
    [InlineData("biogas [m3],valid", "5,false", "9,false", "C2")]
    [InlineData("biogas [m3/h],run hours", "50,24", "50,4", "C3")]
    [InlineData("biogas [m3],biogas 2 [m3]", "5,6", "5,6", "C1")]
    [InlineData("electricity [kWh],electricity [kWh].1", "5,6", "5,6", "C1")]
    [InlineData("electricity [kWh],Unnamed: 2", "5,6", "5,6", "C1")]
    public void A_column_that_changes_another_is_named_until_skipped(string headers, string first, string second, string cell)
    {
        var log = $"date,{headers}\n2023-01-03,{first}\n2023-01-04,{second}";

        Assert.Contains($"cell {cell},", Plant.Problem(log));
        Assert.Equal(2, Plant.Of(log, "columns: {C: skip}").Values().Count);
    }

    [Theory]
    [InlineData("biogas [m3],run hours", "5,4", "6,24")]
    [InlineData("biogas [m3/d],run hours", "5,4", "6,24")]
    [InlineData("biogas [m3/h],run hours", "5,24", "6,24")]
    [InlineData("biogas [m3/h],retention hours", "5,4", "6,4")]
    [InlineData("biogas [m3],export date", "5,2023-02-01", "6,2023-02-02")]
    [InlineData("biogas [m3],entry date", "5,2023-02-01", "6,2023-02-02")]
    [InlineData("biogas [m3/h],sunshine hours", "5,4", "6,4")]
    [InlineData("biogas [m3/d],days", "5,0", "6,1")]
    [InlineData("biogas [m3],activity", "5,pump put in", "6,pump taken out")]
    [InlineData("biogas [m3],weather", "5,bad weather", "6,fine")]
    [InlineData("biogas [m3],biogas target [m3]", "5,9", "6,9")]
    [InlineData("biogas [m3],electricity_gen [kWh]", "5,9", "6,9")]
    public void A_column_that_changes_nothing_is_skipped(string headers, string first, string second) =>
        Assert.Equal([5, 6], Plant.Of($"date,{headers}\n2023-01-03,{first}\n2023-01-04,{second}").Values());

    [Fact]
    public void A_daily_rate_is_not_taken_for_days_on_which_nothing_ran() =>
        Assert.Contains("shorter time", Plant.Problem("month,flow [m3/d],operating days\n2023-01,50,10"));

    [Fact]
    public void Readings_beside_an_alarm_get_a_warning() => Assert.Contains(
        "C3 says \"1\"", Plant.Of("date,biogas [m3],alarm\n2023-01-03,5,0\n2023-01-04,9,1").Note("READINGS_IN_DOUBT"));

    [Fact]
    public void A_second_column_of_serial_dates_dates_its_own_readings() => Assert.Equal(
        ["flow [m3] 2023-01-03 = 1", "biogas [m3] 2022-12-05 = 5"],
        Plant.Of("Time,flow [m3],Time.1,biogas [m3]\n44929,1,44900,5").Lines());

    [Theory]
    [InlineData("Generation", "electricity (kWh)")]
    [InlineData("Return sludge", "flow (m3)")]
    [InlineData("Budget", "biogas (m3)")]
    [InlineData("去年同期", "沼气量(m3)")]
    public void A_name_above_a_column_that_changes_its_meaning_is_refused(string group, string header) =>
        Assert.Contains("leaves a doubt", Plant.Problem($"Date,Lab,{group}\n,cod_in (mg/L),{header}\n2023-01,900,5"));

    [Fact]
    public void A_title_above_a_column_changes_nothing() => Assert.Equal(
        [5, 6], Plant.Of(",污水处理厂污泥消化运行记录,第1页\n日期,水量(m3),沼气量(m3)\n2023-01,5,6").Values());

    [Theory]
    [InlineData("Gesamt")]
    [InlineData("总表")]
    public void A_total_is_told_in_other_languages(string name) =>
        Assert.Equal(11, Plant.Of($"date,biogas:a [m3],biogas:b [m3],biogas:{name} [m3]\n2023-01,5,6,11").Total("biogas"));

    [Theory]
    [InlineData("engines", 11)]
    [InlineData("main", 20)]
    public void A_meter_that_may_take_in_the_others_gets_a_warning(string name, int amount) => Assert.StartsWith(
        $"biogas:{name} is added",
        Plant.Of($"date,biogas:a [m3],biogas:b [m3],biogas:{name} [m3]\n2023-01,5,6,{amount}").Note("METERS_MAY_OVERLAP"));

    [Fact]
    public void Duplicates_may_differ_in_what_else_was_measured() => Assert.Equal(
        [950], Plant.Of("date,进水CODcr(mg/L),TSS,NH3-N\n2023-01-03,900,10,3\n2023-01-03,1000,12,4").Values());

    [Fact]
    public void A_register_may_fall_well_outside_the_assessed_days()
    {
        const string Option = "running_totals: {biogas: {}}";
        const string January = "2023-01-01,7000\n2023-01-02,8000";

        var dossier = Plant.Of($"date,biogas [m3]\n2022-05-01,5000\n2022-05-02,10\n2022-12-31,6000\n{January}", Option);

        Assert.Equal(2_000, dossier.Total("biogas"));
        Assert.Contains("does not fit", Plant.Problem($"date,biogas [m3]\n2022-12-30,5000\n2022-12-31,10\n{January}", Option));
    }
}
