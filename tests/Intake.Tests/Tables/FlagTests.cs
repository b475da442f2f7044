namespace Cdm.Intake.Tests.Tables;

public class FlagTests
{
    [Theory]
    [InlineData("status", "Good", "Bad")]
    [InlineData("Quality", "192", "0")]
    [InlineData("数据标记", "N", "D")]
    [InlineData("valid", "Y", "N")]
    [InlineData("QC flag", "", "E")]
    [InlineData("FT-101.Q", "OK", "Fault")]
    [InlineData("สถานะ", "ปกติ", "ชำรุด")]
    public void A_flag_that_tells_readings_apart_is_refused_until_the_project_says_which_are_good(
        string header, string good, string bad)
    {
        // Five days of a stuck meter leave 26 of 1,000 m3.
        var log = Plant.January(
            $"period,biogas_burnt [m3],{header}", day => $"{(day is > 10 and <= 15 ? $"4000,{bad}" : $"1000,{good}")}");

        var dossier = Plant.Of(log, $"flags: {{{header}: {{good: ['{good}']}}}}");

        Assert.Matches($"^log.csv:12: cell C12, {header}, .*reading_options.flags", Plant.Problem(log));
        Assert.Equal(26_000, dossier.Total("biogas_burnt"));
        Assert.EndsWith("are gaps: 5.", dossier.Note("READINGS_FLAGGED"));
        Assert.Equal(46_000, Plant.Of(log, $"columns: {{{header}: skip}}").Total("biogas_burnt"));
    }

    [Theory]
    [InlineData("2023-01-05,1,Good\n2023-01-06,2,OK\n2023-01-07,,Bad")]
    [InlineData("2023-01-05,1,N\n2023-01-06,2,N")]
    [InlineData("2022-01-05,9,Bad\n2023-01-05,1,Good\n2023-01-06,2,")]
    public void A_flag_that_marks_no_assessed_reading_needs_no_option(string rows) =>
        Assert.Equal(3, Plant.Of($"period,flow [m3],status\n{rows}").Total("flow"));

    [Fact]
    public void Readings_beside_a_stopped_engine_get_a_warning() => Assert.Contains(
        "C3 says \"Stopped\"",
        Plant.Of("period,flow [m3],engine status\n2023-01-05,1,Running\n2023-01-06,2,Stopped").Note("READINGS_IN_DOUBT"));

    [Fact]
    public void A_remark_that_doubts_a_reading_gets_a_warning() => Assert.Contains(
        "meter fault", Plant.Of("period,flow [m3],remarks\n2023-01-05,1,\n2023-01-06,9,meter fault").Note("READINGS_IN_DOUBT"));

    [Fact]
    public void A_measurement_that_is_called_quality_is_no_flag() =>
        Assert.Equal([1, 2], Plant.Of("period,flow [m3],gas quality\n2023-01-05,1,60.5\n2023-01-06,2,61").Values());

    [Theory]
    [InlineData("flow [m3],flag,biogas [m3],flag", "1,ok,2,bad", "flag: {good: [ok]}")]
    [InlineData("flag,flow [m3],flag,biogas [m3]", "ok,1,bad,2", "flag: {good: [ok]}")]
    [InlineData("flow [m3],biogas [m3],biogas status", "1,error,bad", "biogas status: {good: [ok]}")]
    [InlineData("flow [m3],biogas [m3],Q", "1,2,bad", "Q: {good: [ok], applies_to: [biogas]}")]
    public void A_flag_may_speak_for_one_column(string headers, string cells, string flag) => Assert.Equal(
        ["flow [m3] 2023-01-05 = 1"], Plant.Of($"period,{headers}\n2023-01-05,{cells}", $"flags: {{{flag}}}").Lines());
}
