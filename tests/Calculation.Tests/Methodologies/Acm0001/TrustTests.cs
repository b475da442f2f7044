using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.Acm0001.Landfills;

namespace Cdm.Calculation.Tests.Methodologies.Acm0001;

public class TrustTests
{
    [Fact]
    public void A_kiln_is_refused_by_name()
    {
        var refusal = Assert.Throws<BadInputException>(() => Boiler.With("heaters[0].kind=kiln").Run());

        Assert.Equal("acm0001.heaters[0].kind", refusal.Problems[0].Field);
        Assert.StartsWith("A kiln is not covered", refusal.Problems[0].Message);
    }

    [Theory]
    [InlineData("baseline.required_share=30 %", "baseline.requirement")]
    [InlineData("baseline.methane_destroyed=300 t", "baseline.existing_flaring")]
    [InlineData("baseline.gas=flared", "baseline.gas")]
    [InlineData("uses=[gas_network]", "uses")]
    [InlineData("shared_meter=true", "shared_meter")]
    public void A_contradiction_is_refused(string setting, string field) =>
        Assert.Equal($"acm0001.{field}", Power.With(setting).Refusal());

    [Theory]
    [InlineData("application", "b")]
    [InlineData("required_capture", "20 %")]
    public void A_forecast_is_of_all_the_sites_gas(string field, string value) =>
        Assert.Equal($"acm0001.forecast.landfill.{field}", Forecast.With($"forecast.landfill.{field}={value}").Refusal());

    [Theory]
    [InlineData("baseline.requirement=", "acm0001.baseline.requirement")]
    [InlineData("baseline.existing_flaring=", "acm0001.baseline.existing_flaring")]
    [InlineData("uses=", "acm0001.uses")]
    [InlineData("working_records=", "working:power")]
    public void What_is_not_stated_is_not_taken_as_nothing(string setting, string lacking) =>
        Assert.Equal([lacking], Power.With(setting).Run().Lacks());

    // 1,000 t of methane hold 14,000 MWh. The bounds are 45%, 27% and 15% of that, each with a tenth to spare.
    [Theory]
    [InlineData(6900, "")]
    [InlineData(7000, "ENERGY_ABOVE_FUEL")]
    [InlineData(3500, "")]
    [InlineData(3400, "GAS_ABOVE_ELECTRICITY")]
    [InlineData(1900, "GAS_ABOVE_ELECTRICITY GAS_NOT_ACCOUNTED_FOR")]
    public void The_electricity_and_the_gas_bear_each_other_out(double megawattHours, string open) =>
        Assert.Equal(open, OpenBalances(Power.Read("electricity_generated [MWh]", megawattHours)));

    [Theory]
    [InlineData("0.57 MW", "")]
    [InlineData("0.55 MW", "ELECTRICITY_ABOVE_CAPACITY")]
    public void The_electricity_fits_the_capacity(string capacity, string open) =>
        Assert.Equal(open, OpenBalances(Power.With($"power_capacity={capacity}")));

    [Fact]
    public void The_uses_take_no_more_than_the_main_meter_reads() =>
        Assert.Equal("GAS_USED_ABOVE_MADE", OpenBalances(Power.Read("landfill_methane [t]", 900)));

    [Theory]
    [InlineData("methane_delivered [t]", 1050, "DELIVERED_ABOVE_SENT")]
    [InlineData("freight [t]", 110, "FREIGHT_BELOW_METHANE")]
    public void The_trucks_balance(string column, double tonnes, string open) =>
        Assert.Equal(open, OpenBalances(Trucks.Read(column, tonnes)));

    // The site gives off 746 t in 2021, and half of that holds 5,220 MWh.
    [Theory]
    [InlineData(2300, "")]
    [InlineData(2700, "ENERGY_ABOVE_FUEL")]
    public void An_estimates_electricity_fits_its_forecast_of_gas(double megawattHours, string open) =>
        Assert.Equal(open, OpenBalances(Forecast.Read("electricity_generated [MWh]", megawattHours)));

    [Fact]
    public void Gas_that_gives_no_metered_energy_needs_a_second_meter()
    {
        Assert.True(Boiler.Run().Notes("GAS_ON_ONE_METER"));
        Assert.False(Boiler.Read("landfill_methane [t]", 1000).Run().Notes("GAS_ON_ONE_METER"));
        Assert.False(Boiler.Read("heat_generated [GJ]", 35_000).Run().Notes("GAS_ON_ONE_METER"));
    }

    [Fact]
    public void One_reading_for_a_year_is_no_log_of_its_hours() => Assert.Contains(
        Power.Read("working", 1).Run().Findings, finding =>
            finding is { Code: "WORKING_RECORD_MISSING", Severity: Severity.Error });

    [Fact]
    public void An_own_figure_below_the_texts_fifth_is_a_reservation() => Assert.Equal(
        (200 - 30) * 25,
        Power.With("baseline.requirement=amount", "baseline.required_amount=30 t").Run().Findings
            .Single(finding => finding is { Code: "BASELINE_DESTRUCTION_LOW", Reservation: true }).StakeTco2E,
        1e-6);

    [Fact]
    public void A_result_says_when_it_rests_on_one_account_of_the_text()
    {
        Assert.False(Power.Run().Notes("CLAUSE_UNCONFIRMED"));
        Assert.True(Boiler.Run().Notes("CLAUSE_UNCONFIRMED"));
        Assert.True(Power.With("baseline.requirement=capture_and_flare").Run().Notes("CLAUSE_UNCONFIRMED"));
    }

    private static string OpenBalances(Sketch sketch) => string.Join(
        ' ', sketch.Run().Balances.Where(balance => balance.State == BalanceState.Open).Select(balance => balance.Code).Order());
}
