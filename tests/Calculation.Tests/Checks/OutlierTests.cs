using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Checks;

/// <summary>A slip moves one column, and what really happens at a plant moves several.</summary>
public sealed class OutlierTests
{
    private const string Code = "READING_IMPLAUSIBLE";

    private static readonly Variant Aerobic = Variant.Of("sound/base-aerobic");
    private static readonly Variant Mill = Variant.Of("sound/base-palm");

    [Theory]
    [InlineData("flow", 1.5, 1, null)]
    [InlineData("flow", 3, 1, Consequence.Reservation)]
    [InlineData("flow", 10, 4, Consequence.Reservation)]
    [InlineData("cod_in", 4, 1, Consequence.Reservation)]
    [InlineData("cod_in", 10, 4, Consequence.Reservation)]
    [InlineData("electricity", 0.1, 4, Consequence.Reservation)]
    [InlineData("electricity", 0, 3, Consequence.Reservation)]
    [InlineData("electricity", 3, 1, null)]
    [InlineData("sludge_dry", 0, 4, null)]
    public void Months_in_which_one_column_moves_alone_are_doubted_if_they_earn(
        string column, double factor, int months, Consequence? expected) =>
        Assert.Equal(expected, Aerobic.Changed((value, row) => row < months ? value * factor : value, column).Follows(Code));

    [Fact]
    public void A_month_without_electricity_stakes_a_usual_months()
    {
        // 10 MWh a day for the 30 days of April, at 0.532 t each.
        var days = Enumerable.Range(1, 12).Select(month => month == 4 ? 0 : 10.0 * DateTime.DaysInMonth(2012, month));

        var result = Aerobic.With(Dossiers.Column("electricity [MWh]", "2012-01", [.. days])).Result;

        Assert.Equal(300 * 0.532, result.TheFinding(Code).StakeTco2E, 6);
    }

    [Theory]
    [InlineData(new[] { 1, 0.1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1 }, null)]
    [InlineData(new[] { 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 1, 1.0 }, null)]
    [InlineData(new[] { 1, 1, 0.3, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.5 }, null)]
    [InlineData(new[] { 1, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1.0 }, Consequence.Reservation)]
    public void A_plant_may_slow_down_or_have_a_season_but_not_triple_once(double[] pace, Consequence? expected) => Assert.Equal(
        expected, Aerobic.Changed((value, row) => value * pace[row], "flow", "electricity", "sludge_dry").Follows(Code));

    [Fact]
    public void A_storm_dilutes_the_wastewater() => Assert.Null(Aerobic
        .Changed((value, row) => row < 2 ? value * 2.4 : value, "flow")
        .Changed((value, row) => row < 2 ? value / 2.4 : value, "cod_in")
        .Follows(Code));

    [Fact]
    public void The_flare_takes_the_gas_while_the_engine_is_overhauled()
    {
        var flaredMore = Mill.Without("biogas").With(
            Variant.Monthly("biogas_burnt [m3]", "2019-01", 190_000),
            Variant.Monthly("biogas_flared [m3]", "2019-01", 20_000, (5, 200_000)));
        var overhauled = flaredMore.With(Variant.Monthly("biogas_burnt [m3]", "2019-01", 190_000, (5, 10_000)));

        Assert.Equal(Consequence.Reservation, flaredMore.Follows(Code));
        Assert.Null(overhauled.Follows(Code));
    }

    [Theory]
    [InlineData(1, Consequence.Reservation)]
    [InlineData(1.01, null)]
    public void A_column_that_is_pasted_under_a_second_meter_is_doubted(double factor, Consequence? expected)
    {
        double[] solids = [753, 837, 994, 959, 855, 864, 986, 964, 1062, 1014, 1073, 885];
        var farm = Variant.Of("examples/dairy-separator").Without("solids_wet").With(
            Dossiers.Column("solids_wet:north [t]", "2012-01", solids),
            Dossiers.Column("solids_wet:south [t]", "2012-01", [.. solids.Select(month => month * factor)]));

        Assert.Equal(expected, farm.Follows("READINGS_COPIED"));
    }

    // The mill's gas is about 61% methane, and above 85% is unusual.
    [Theory]
    [InlineData(1, Warning)]
    [InlineData(30, Consequence.Reservation)]
    public void A_few_unusual_days_in_a_long_log_are_only_a_warning(int days, Consequence expected)
    {
        double[] shares = [.. Enumerable.Range(0, 365).Select(day => day < days ? 88.0 : 61)];

        Assert.Equal(
            expected, Mill.With(Dossiers.Column("methane_fraction [%]", "2019-01-01", shares)).Follows("VALUE_OUT_OF_RANGE"));
    }
}
