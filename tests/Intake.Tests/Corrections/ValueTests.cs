namespace Cdm.Intake.Tests.Corrections;

public class ValueTests
{
    [Theory]
    [InlineData("2022-06,-1")]
    [InlineData("2022-06,broken")]
    [InlineData("2023-02-01,#REF!")]
    [InlineData("2022-06,1\n2022-06,2")]
    public void A_bad_cell_outside_the_assessed_days_is_a_note(string rows)
    {
        var dossier = Plant.Of($"period,biogas_burnt [m3]\n{rows}\n2023-01,31000");

        Assert.Equal(["biogas_burnt [m3] 2023-01 = 31000"], dossier.Lines());
        Assert.Matches("left out: B[23] ", dossier.Note("BAD_CELLS_OUTSIDE_PERIOD"));
    }

    [Theory]
    [InlineData("2023-01-31", "")]
    [InlineData("2023", "")]
    [InlineData("2022-12-31 12:00", "")]
    [InlineData("2023-12-31", "date_span: year")]
    public void A_bad_cell_that_may_reach_the_assessed_days_is_refused(string period, string options) =>
        Assert.Contains("cannot be negative", Plant.Problem($"period,biogas_burnt [m3]\n{period},-100", options));

    [Fact]
    public void Readings_that_all_miss_the_period_are_told_their_dates() => Assert.Contains(
        "The dates read are from 2021-01-13 to 2021-02-14.",
        Plant.Of("period,flow [m3]\n13/1/2021,1\n14/2/2021,1").Note("NO_READING_IN_PERIOD"));

    [Theory]
    [InlineData("zero", 24)]
    [InlineData("gap", 23)]
    public void An_idle_meters_drift_needs_an_option(string option, int count)
    {
        var log = "period,biogas_burnt [m3/h]"
            + string.Concat(Enumerable.Range(0, 24).Select(hour => $"\n2023-01-03 {hour:00}:00,{(hour == 5 ? "-0.02" : "40")}"));

        var dossier = Plant.Of(log, $"below_zero: {option}");

        Assert.Contains("reading_options.below_zero", Plant.Problem(log));
        Assert.Equal(count, dossier.Values().Count);
        Assert.Equal(920, dossier.Total("biogas_burnt"), 1e-9);
    }

    [Fact]
    public void A_loggers_error_code_is_no_drift() => Assert.Contains(
        "cannot be negative", Plant.Problem("period,electricity [kWh]\n2023-01-05,400\n2023-01-06,-9999", "below_zero: zero"));

    [Fact]
    public void Duplicate_samples_are_averaged_with_a_note()
    {
        var dossier = Plant.Of("date,sample no.,cod_in [mg/L],cod_out [mg/L]\n2023-01-10,1,9000,2100\n2023-01-10,2,11000,1900");

        Assert.Equal(["cod_in [mg/L] 2023-01-10 = 10000", "cod_out [mg/L] 2023-01-10 = 2000"], dossier.Lines());
        Assert.Equal(2, dossier.ReadingNotes.Count(note => note.Code == "SAMPLES_AVERAGED"));
    }

    [Theory]
    [InlineData("<5", "7", "< 6")]
    [InlineData("ND", "7", "< 7")]
    public void A_duplicate_below_its_limit_leaves_the_mean_below_a_limit(string first, string second, string expected) =>
        Assert.Equal(
            [$"cod_out [mg/L] 2023-01-10 {expected}"],
            Plant.Of($"date,cod_out [mg/L]\n2023-01-10,{first}\n2023-01-10,{second}").Lines());

    [Theory]
    [InlineData("date,sample point,cod_in [mg/L]\n2023-01-10,inlet,9000\n2023-01-10,tank,6000", "differ in \"sample point\"")]
    [InlineData("date,meter,electricity [kWh]\n2023-01-10,1,90\n2023-01-10,2,90", "differ in \"meter\"")]
    [InlineData("date,班次,biogas [m3]\n2023-01-10,早,90\n2023-01-10,晚,90", "differ in \"班次\"")]
    [InlineData("date,cod_in [mg/L]\n2023-01-10,9000\n2023-01-10,90000", "Row 2 gives 9000")]
    [InlineData("date,biogas [m3]\n2023-01-10,90\n2023-01-10,91", "Row 2 gives 90")]
    [InlineData("date,methane_fraction [%]\n2023-01-10 12:00,60\n2023-01-10 12:00,61", "Row 2 gives 60")]
    public void Rows_that_are_no_duplicates_are_refused(string csv, string expected) =>
        Assert.Contains(expected, Plant.Problem(csv));

    [Fact]
    public void The_hour_that_repeats_when_clocks_go_back_is_counted_twice()
    {
        var hours = Enumerable.Range(0, 24).Select(hour => $"\n2023-01-03 {hour:00}:00,40,60").ToList();
        hours.Insert(3, "\n2023-01-03 02:00,47,62");

        var dossier = Plant.Of("period,biogas_burnt [m3],methane_fraction [%]" + string.Concat(hours));

        Assert.Equal(1007, dossier.Total("biogas_burnt"));
        Assert.Contains("methane_fraction [%] 2023-01-03T02:00:00 = 61", dossier.Lines());
        Assert.Contains("2023-01-03 02:00", dossier.Note("HOUR_REPEATED"));
    }

    [Theory]
    [InlineData("EDT", "EST")]
    [InlineData("-04:00", "-05:00")]
    public void Offsets_show_a_repeated_hour_even_where_its_readings_are_the_same(string summer, string winter)
    {
        string[] stamps =
            [$"00:30:00 {summer}", $"01:00:00 {summer}", $"01:30:00 {summer}", $"01:00:00 {winter}", $"01:30:00 {winter}",
            $"02:00:00 {winter}"];

        Assert.Equal([5, 10, 10, 5],
            Reading.Of("period,flow [m3]" + string.Concat(stamps.Select(time => $"\n2023-11-05 {time},5"))).Values());
    }

    [Theory]
    [InlineData("13:00", "14:00", "14:00", "15:00")]
    [InlineData("02:00", "02:01", "02:01", "02:02")]
    [InlineData("01:00", "02:00", "03:00", "02:00")]
    public void A_doubled_stamp_that_no_clock_change_explains_is_refused(params string[] times) => Assert.Contains(
        "Keep one",
        Plant.Problem("period,biogas [m3]" + string.Concat(times.Select((time, i) => $"\n2023-01-03 {time},{40 + i}"))));

    [Theory]
    [InlineData("total")]
    [InlineData("Grand Total")]
    [InlineData("合计")]
    [InlineData("總計")]
    [InlineData("main")]
    public void A_total_is_not_added_to_its_parts(string name)
    {
        var dossier = Plant.Of(
            $"period,biogas_burnt:engine-1 [m3],biogas_burnt:engine-2 [m3],biogas_burnt:{name} [m3]\n2023-01,18600,12400,31000");

        Assert.Equal(31_000, dossier.Total("biogas_burnt"));
        Assert.Contains("is the sum of the other meters", dossier.Note("TOTAL_SKIPPED"));
    }

    [Fact]
    public void A_total_in_another_file_and_unit_is_found_too() => Assert.Equal(
        31,
        Plant.Of("", Reading.File("a.csv", Plant.January("period,electricity:a [kWh],electricity:b [kWh]", _ => $"400,600")),
            Reading.File("b.csv", "period,electricity:total [MWh]\n2023-01,31")).Total("electricity"),
        1e-9);

    [Fact]
    public void A_total_that_is_not_the_sum_is_refused() => Assert.Contains(
        "comes to 50 MWh, and the other meters to 30",
        Plant.Problem("period,electricity:a [MWh],electricity:total [MWh]\n2023-01,30,50"));

    [Theory]
    [InlineData("electricity:total [MWh],flow [m3]", 30)]
    [InlineData("electricity:main [MWh],electricity:pump [MWh]", 35)]
    public void A_total_alone_or_a_main_meter_of_its_own_is_read(string headers, double expected) =>
        Assert.Equal(expected, Plant.Of($"period,{headers}\n2023-01,30,5").Total("electricity"));
}
