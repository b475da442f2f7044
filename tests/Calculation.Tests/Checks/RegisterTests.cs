using static Cdm.Calculation.Tests.Checks.Benches;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Checks;

public class RegisterTests
{
    private const string Code = "READINGS_RUNNING_TOTAL";

    [Theory]
    [InlineData("from zero", new double[] { 100, 205, 298, 401, 507, 600, 703, 810, 899, 1004, 1100, 1207 })]
    [InlineData("with a mistyped value", new double[] { 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1050 })]
    [InlineData("half a year", new double[] { 100, 205, 298, 401, 507, 600 })]
    [InlineData("a quarter", new double[] { 100, 205, 298 })]
    [InlineData("an idle month", new double[] { 100, 205, 298, 298, 401, 507, 600, 703, 810, 899, 1004, 1100 })]
    [InlineData("a reset", new double[] { 100, 205, 298, 401, 507, 600, 103, 210, 299, 404, 500, 607 })]
    [InlineData("a rollover", new double[] { 9500, 9605, 9698, 9801, 9907, 12, 103, 210, 299, 404, 500, 607 })]
    [InlineData("an old meter", new double[] { 90100, 90205, 90298, 90401, 90507, 90600 })]
    public void A_register_is_withheld(string kind, double[] values) =>
        Assert.True(Assess(Column("flow [m3]", "2021-01", values)).ConsequenceOf(Code) == Consequence.Withheld, kind);

    [Theory]
    [InlineData("steady", new double[] { 100, 95, 104, 99, 101, 97, 103, 108, 96, 100, 102, 98 })]
    [InlineData("constant", new double[] { 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100 })]
    [InlineData("a short season", new double[] { 0, 0, 100, 200, 300, 0, 0, 0, 0, 0, 0, 0 })]
    [InlineData("a long season", new double[] { 20, 60, 90, 120, 150, 140, 110, 80, 50, 30, 20, 10 })]
    [InlineData("three months in order", new double[] { 100, 104, 109 })]
    public void Honest_amounts_are_left_alone(string kind, double[] values) =>
        Assert.True(Assess(Column("flow [m3]", "2021-01", values)).ConsequenceOf(Code) is null, kind);

    [Fact]
    public void A_days_log_that_resets_each_midnight_is_withheld()
    {
        var hours = Enumerable.Range(0, 31 * 24).Select(hour => 10.0 * (hour % 24 + 1));
        var log = new Run { Period = "2021-01-01T00:00", StepSeconds = 3600, Values = { hours } };

        var result = OfFlow.Run(Monitored("2021-01-01", "2021-01-31"), Column("flow [m3]", log));

        Assert.Equal(Consequence.Withheld, result.ConsequenceOf(Code));
    }

    [Fact]
    public void The_stake_is_what_the_sum_has_over_the_differences()
    {
        var result = Assess(Column("flow [m3]", "2021-01", Months(month => 100 * month)));

        // 100 x (1 + ... + 12) = 7,800 is added up, where 1,200 flowed.
        Assert.Equal(7_800 - 1_200, result.TheFinding(Code).StakeTco2E, 6);
    }

    [Fact]
    public void A_plant_whose_other_meters_grow_with_it_is_no_register()
    {
        var flow = Column("flow [m3]", "2021-01", Months(month => 1000 * Math.Pow(1.05, month)));
        var power = Column("electricity [MWh]", "2021-01", Months(month => 10 * Math.Pow(1.05, month) * (month % 2 == 0 ? 1.1 : 0.9)));

        Assert.Null(Net.Run(Year2021, flow, power).ConsequenceOf(Code));
    }

    [Fact]
    public void A_register_that_only_costs_credits_gets_a_plain_warning()
    {
        var power = Column("electricity [MWh]", "2021-01", Months(month => month));

        Assert.Equal(Consequence.Warning, Net.Run(Year2021, Column("flow [m3]", "2021", 1000), power).ConsequenceOf(Code));
    }

    [Theory]
    [InlineData(Accumulation.PerPeriod, Consequence.Reservation)]
    [InlineData(Accumulation.Differenced, null)]
    public void The_project_can_say_what_the_column_is(Accumulation declared, Consequence? expected)
    {
        var column = new Series(Column("flow [m3]", "2021-01", Months(month => 100 * month))) { Accumulation = declared };

        Assert.Equal(expected, Assess(column).ConsequenceOf(Code));
    }

    [Fact]
    public void A_total_for_the_quarter_to_date_is_withheld() => Assert.Equal(
        Consequence.Withheld,
        Assess(Column("flow [m3]", "2021-01", 100, 205, 298, 103, 209, 302, 97, 200, 304, 99, 195, 301)).ConsequenceOf(Code));

    [Theory]
    [InlineData(1.01)]
    [InlineData(1.05)]
    [InlineData(1.2)]
    public void A_plant_that_grows_by_a_steady_share_is_no_register(double growth) =>
        Assert.Null(WithPowerInStep(Months(month => 1000 * Math.Pow(growth, month))).ConsequenceOf(Code));

    // As old meters' readings, the larger plant's would be 1.2 million t: twenty times the limit of a small-scale project.
    [Theory]
    [InlineData(1_000, Consequence.Reservation)]
    [InlineData(100_000, Consequence.Withheld)]
    public void Slow_growth_of_every_meter_is_believed_within_the_small_scale_limit(double first, Consequence expected) =>
        Assert.Equal(expected, WithPowerInStep(Months(month => first * (1 + 0.015 * month))).ConsequenceOf(Code));

    [Fact]
    public void Two_seasons_a_year_are_no_reset()
    {
        double[] season = [400, 600, 800, 900, 1000, 1100];

        Assert.Equal(Consequence.Reservation, WithPowerInStep([.. season, .. season]).ConsequenceOf(Code));
    }

    [Fact]
    public void Meters_that_rise_alike_raise_one_reservation()
    {
        var north = Column("flow:north [m3]", "2021-01", Months(month => 1000 + 50 * month));
        var south = Column("flow:south [m3]", "2021-01", Months(month => 600 + 30 * month));

        var finding = OfFlow.Run(Year2021, north, south).TheFinding(Code);

        // 15,900 and 9,540 are added up, where registers would show twelve months of 50 and of 30.
        Assert.True(finding.Reservation);
        Assert.Equal(15_900 + 9_540 - 12 * 80, finding.StakeTco2E, 6);
    }

    [Theory]
    [InlineData(new double[] { 4270, 9950, 13980, 17180 }, Consequence.Reservation)]
    [InlineData(new double[] { 3200, 4030, 4270, 5680 }, null)]
    public void Samples_that_were_added_up_are_doubted(double[] samples, Consequence? expected)
    {
        var result = OfLoad.Run(
            Monitored("2021-01-01", "2021-04-30"),
            Column("flow [m3]", "2021-01", 100, 90, 110, 95),
            Column("sampled [mg/L]", "2021-01", samples));

        Assert.Equal(expected, result.ConsequenceOf(Code));
    }

    private static CalculationResult WithPowerInStep(double[] flow) => Net.Run(
        Year2021,
        Column("flow [m3]", "2021-01", flow),
        Column("electricity [MWh]", "2021-01", [.. flow.Select(one => one / 100)]));

    private static CalculationResult Assess(Series flow) => OfFlow.Run(new Project(Year2021) { Period = null }, flow);
}
