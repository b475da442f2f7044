using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiH.Mill;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

public sealed class BiogasTests
{
    private const double PerBiogas = 0.6 * Density * 25;
    private const double ByDifference = (900 * 0.8 + 100 * 0.1) * PerBaselineCod - Power - (80 * 0.8 + 50 * 0.1) * PerProjectCod;

    private static readonly Variant Starved = Round.With(("biogas_burnt [m3]", 100_000));

    // All the biogas is upgraded, to 200,000 m3 at 97%.
    private static readonly Variant Upgraded = Round.Without("biogas_burnt", "biogas_flared")
        .Set("flare=",
            "upgrading={water_wash: true, vent_destruction: 0 %, parts: [{kind: valve, count: 10}, {kind: flange, count: 100}]}")
        .With(("upgraded_methane [%]", 97), ("wash_water [m3]", 10_000), ("wash_water_methane [mg/L]", 20),
            ("vent_methane [kg]", 400));

    [Fact]
    public void The_mill_destroys_the_expected_methane() =>
        Assert.Equal(26_538.786655, Variant.Of("palm-oil-recovery").Indicator("MD"), 1e-5);

    [Fact]
    public void Ten_thousand_tonnes_by_difference_and_seven_thousand_destroyed_give_seven_thousand()
    {
        var flow = 100_000 * 10_000 / (ByDifference + Power);
        var mill = Round.With(("electricity [MWh]", 0), ("flow [m3]", flow), ("biogas_burnt [m3]", 7_000 / PerBiogas));

        Assert.Equal(10_000, mill.Indicator("ER_difference"), 1e-6);
        Assert.Equal(7_000, mill.Result.Years[0].IssuableTco2E);
    }

    [Fact]
    public void Plenty_of_gas_leaves_the_difference_to_stand() => Assert.Equal(ByDifference, Round.Result.Tonnes(), 1e-9);

    [Theory]
    [InlineData("measure=add_sludge_treatment", true)]
    [InlineData("measure=recover_from_sludge", true)]
    [InlineData("measure=recover_from_wastewater", true)]
    [InlineData("measure=add_recovery_stage", true)]
    [InlineData("measure=replace_aerobic_treatment", false)]
    [InlineData("measure=treat_untreated_stream", false)]
    [InlineData("basis=estimate", false)]
    public void The_lower_of_two_holds_for_four_measures_once_monitored(string setting, bool isHeld) =>
        Assert.Equal(isHeld ? 100_000 * PerBiogas - Power : ByDifference, Starved.Set(setting).Result.Tonnes(), 1e-9);

    [Fact]
    public void A_monitored_period_needs_its_measure() => Assert.Equal(["ams_iii_h.measure"], Round.Set("measure=").Lacks);

    [Fact]
    public void The_lower_of_two_is_taken_over_the_year_even_in_parts()
    {
        var mill = Round.With(Variant.Monthly("biogas_burnt [m3]", "2019-01", 0, (12, 500_000)));

        Assert.Equal(ByDifference, mill.InTwoParts("2019-06-30", "2019-07-01"), 1e-6);
    }

    [Fact]
    public void Leakage_is_taken_off_the_methane_destroyed_too() => Assert.Equal(
        100_000 * PerBiogas - Power - 50, Starved.Set("equipment={transferred: true, yearly_leakage: 50 tCO2e}").Result.Tonnes(),
        1e-9);

    [Theory]
    [InlineData(4_507_052, 4_507_052, true)]
    [InlineData(4_859_504, 4_859_504, false)]
    [InlineData(5_000_000, 4_859_504, false)]
    public void Credit_rests_on_no_more_gas_than_was_collected(double collected, double credited, bool isFound)
    {
        var mill = Round.With(("biogas [m3]", collected), ("biogas_burnt [m3]", 4_859_504));

        Assert.Equal(credited * PerBiogas, mill.Indicator("MD"), 1e-6);
        Assert.Equal(isFound, mill.Finds("GAS_USED_ABOVE_COLLECTED"));
    }

    [Fact]
    public void A_flare_that_is_excluded_earns_nothing()
    {
        var mill = Starved.With(("biogas_flared [m3]", 50_000));

        Assert.Equal(125_000 * PerBiogas, mill.Indicator("MD"), 1e-9);
        Assert.Equal(100_000 * PerBiogas, mill.Set("sources.PE_flare={excluded: Not yet read.}").Indicator("MD"), 1e-9);
    }

    [Fact]
    public void A_flare_that_is_metered_counts_though_it_is_not_named() => Assert.Equal(
        25_000 * PerBiogas, Round.Set("biogas_uses=[burnt]").With(("biogas_flared [m3]", 50_000))["PE_flare"], 1e-9);

    [Fact]
    public void The_default_leak_is_a_twentieth_of_the_biogas()
    {
        var mill = Round.Set("fugitive=default_leak");

        Assert.Equal(["biogas"], mill.Lacks);
        Assert.Equal(0.05 * 600_000 * PerBiogas, mill.With(("biogas [m3]", 600_000))["PE_fugitive"], 1e-9);
    }

    [Theory]
    [InlineData("replace_aerobic_treatment")]
    [InlineData("treat_untreated_stream")]
    public void The_default_leak_rests_on_no_less_gas_than_was_used(string measure)
    {
        // 500,000 m3 are burnt and 50,000 m3 flared, so 550,000 m3 were made, whatever the first meter says.
        var mill = Round.Set("fugitive=default_leak", $"measure={measure}")
            .With(("biogas [m3]", 1_000), ("biogas_flared [m3]", 50_000));

        Assert.Equal(0.05 * 550_000 * PerBiogas, mill["PE_fugitive"], 1e-9);
        Assert.True(mill.Finds("GAS_USED_ABOVE_COLLECTED"));
        Assert.Equal(mill.Result.Tonnes(), mill.InTwoParts("2019-06-30", "2019-07-01"), 1e-6);
    }

    [Fact]
    public void Piped_gas_leaks_at_each_step()
    {
        var mill = Upgraded.Set("biogas_uses=[piped]").With(("gas_piped [m3]", 200_000));
        double[] leaks = [0.2 * 25, (10 * 0.0045 + 100 * 0.00039) * 8_760 / 1_000 * 25, 0.4 * 25, 200_000 * 12.5 / 1e6 * 25];

        string[] sources = ["PE_wash_water", "PE_compressor", "PE_vent_gas", "PE_pipeline"];
        Assert.All(leaks.Zip(sources), leak => Assert.Equal(leak.First, mill[leak.Second], 1e-9));
        Assert.Equal(200_000 * 0.97 * Density * 25 - Power - leaks.Sum(), mill.Result.Tonnes(), 1e-9);
        Assert.Equal(97, mill.Indicator("purity"));
    }

    [Fact]
    public void Records_and_a_burner_lower_the_leaks_of_upgrading()
    {
        var mill = Upgraded.Set("biogas_uses=[piped]", "upgrading.vent_destruction=90 %", "upgrading.water_wash=false")
            .Without("wash_water")
            .With(("gas_piped [m3]", 200_000), ("compressor_time [h]", 4_000), ("upgraded_methane_by_mass [%]", 92));

        Assert.Equal(0.084 * 4_000 * 0.92 / 1_000 * 25, mill["PE_compressor"], 1e-9);
        Assert.Equal(0.04 * 25, mill["PE_vent_gas"], 1e-9);
        Assert.Equal(0, mill["PE_wash_water"]);
    }

    [Theory]
    [InlineData(400_000, 200_000 * 0.97)]
    [InlineData(300_000, 300_000 * 0.6)]
    public void Injected_gas_displaces_natural_gas_up_to_what_was_collected(double collected, double methane)
    {
        var mill = Upgraded.Set("biogas_uses=[injected]", "upgrading.calorific_value=50 MJ/kg",
            "upgrading.natural_gas_factor=56.1 tCO2/TJ")
            .With(("gas_injected [m3]", 200_000), ("biogas [m3]", collected));

        Assert.Equal(methane * Density * 0.05 * 56.1, mill["BE_injection"], 1e-9);
    }

    [Fact]
    public void Upgraded_gas_is_at_the_reference_state_though_the_biogas_is_weighed()
    {
        var mill = Upgraded.With(("gas_piped [m3]", 200_000))
            .Set("biogas_uses=[piped]", "gas_metering.option=dry_mass", "gas_reference.temperature=20 degC");

        Assert.Equal(200_000 * 0.97 * Density * 273.15 / 293.15 * 25, mill.Indicator("MD"), 1e-6);
    }

    [Fact]
    public void Upgraded_gas_needs_a_reference_state_though_the_biogas_has_a_thermometer() => Assert.Equal(
        ["gas_reference.pressure", "gas_reference.temperature"],
        Upgraded.Set("biogas_uses=[piped]", "gas_reference=")
            .With(("gas_piped [m3]", 200_000), ("gas_temperature [degC]", 35), ("gas_pressure [Pa]", 101_325)).Lacks);

    [Fact]
    public void A_pipeline_that_carries_gas_cannot_be_declared_absent() => Assert.Equal(
        "sources.PE_pipeline",
        Upgraded.Set("biogas_uses=[piped]", "sources.PE_pipeline={absent: It is tight.}")
            .With(("gas_piped [m3]", 200_000)).Refusal);

    [Fact]
    public void The_methane_destroyed_cannot_rest_on_the_default_share()
    {
        var mill = Starved.Set("gas_metering.default_methane_fraction=true");

        Assert.Equal("ams_iii_h.gas_metering.default_methane_fraction", mill.Refusal);
        Assert.Equal(ByDifference, mill.Set("basis=estimate").Result.Tonnes(), 1e-9);
    }

    [Fact]
    public void An_untreated_stream_has_no_sludge_in_its_baseline() => Assert.Equal(
        "ams_iii_h.sludge.baseline",
        WithSludge.Set("measure=treat_untreated_stream", "baseline.systems=",
            "sludge.unchanged=", "sludge.baseline_ratio=0.05 t/tCOD").Refusal);

    [Fact]
    public void Bottles_leak_and_travel()
    {
        var mill = Upgraded.With(("gas_bottled [m3]", 200_000)).Set("biogas_uses=[bottled]", "upgrading.bottle_leak=1 %",
            "upgrading.truck_capacity=800 m3", "upgrading.truck_distance=40 km", "upgrading.truck_factor=1 kgCO2/km");

        Assert.Equal(200_000 * 0.97 * Density * 0.01 * 25, mill["LE_bottles"], 1e-9);
        Assert.Equal(250 * 40 * 0.001, mill["LE_transport"], 1e-9);
    }
}
