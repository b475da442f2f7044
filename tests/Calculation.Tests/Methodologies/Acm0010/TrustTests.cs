using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.Acm0010.Farms;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Methodologies.Acm0010;

/// <summary>How far a large farm's readings and assertions are believed.</summary>
public sealed class TrustTests
{
    private static readonly Variant Farm = Monitored.Set("gas_metering.analyser_error=1 %");

    [Fact]
    public void A_sound_farm_lacks_nothing_under_any_edition()
    {
        Assert.Empty(Farm.Lacks);
        Assert.Empty(Farm.Set("edition=3.0").Lacks);
        Assert.Empty(Example.Lacks);
    }

    [Fact]
    public void The_analysers_error_is_not_optional() => Assert.Equal(Withheld, Monitored.Follows("ANALYSER_ERROR_MISSING"));

    // With 2,000,000 m3 the herd sets the credits, and PE_PL takes off what escapes. With half of that the outlet sets them.
    [Theory]
    [InlineData("2.0", 1_000_000, 0.95, null)]
    [InlineData("2.0", 1_000_000, 0.85, Withheld)]
    [InlineData("2.0", 2_000_000, 0.85, Warning)]
    [InlineData("8.0", 2_000_000, 0.85, Withheld)]
    public void Gas_that_reaches_no_use_earns_nothing(string edition, double outlet, double burnt, Consequence? expected)
    {
        var farm = Farm.With(("biogas [m3]", outlet), ("biogas_burnt [m3]", outlet * burnt))
            .With(("electricity_generated [MWh]", 1_500));

        Assert.Equal(expected, farm.Set($"edition={edition}").Follows("GAS_NOT_ACCOUNTED_FOR"));
    }

    [Theory]
    [InlineData(1_000_000, 0.98, null)]
    [InlineData(1_000_000, 0.95, Consequence.Reservation)]
    [InlineData(2_000_000, 0.95, null)]
    public void A_smaller_loss_is_a_reservation_where_it_costs_nothing(double outlet, double burnt, Consequence? expected)
    {
        var farm = Farm.With(("biogas [m3]", outlet), ("biogas_burnt [m3]", outlet * burnt));

        Assert.Equal(expected, farm.Follows("PIPE_LEAK_NOT_DEDUCTED"));
    }

    // The herd's 4,239 t of volatile solids need 424 MWh, or 385 with a tenth to spare.
    [Theory]
    [InlineData(390, null)]
    [InlineData(380, Consequence.Reservation)]
    public void Without_gas_the_blowers_bear_out_the_herd(double power, Consequence? expected)
    {
        var aerated = WithoutDigester("{kind: aerobic_treatment, forced: true, solids_removed: 80 %}")
            .With(("electricity [MWh]", power)).Set("sludge_storage=solid_storage");

        Assert.Equal(expected, aerated.Follows("AERATION_LOW_FOR_MANURE"));
        Assert.Equal(Consequence.Reservation, aerated.Follows("HERD_NOT_SHOWN"));
        Assert.Null(aerated.Set(Sourced).Follows("HERD_NOT_SHOWN"));
    }

    [Fact]
    public void A_farm_that_exports_all_its_power_draws_some()
    {
        var idle = Farm.With(("electricity [MWh]", 0), ("electricity_generated [MWh]", 1_500));

        Assert.Null(idle.Follows("STREAM_READS_ZERO"));
        Assert.Equal(Withheld, idle.Set("all_power_exported=true").Follows("STREAM_READS_ZERO"));
    }

    [Fact]
    public void A_meter_is_left_out_only_where_the_pipes_are_shown_to_be_tight()
    {
        var tight = Farm.Without("biogas").Set("pipeline_tight=true");

        Assert.Equal(Withheld, tight.Follows("GAS_METER_LEFT_OUT"));
        Assert.Empty(tight.Set(Sourced).Lacks);
        Assert.Equal(Withheld, Farm.Without("biogas_burnt").Set("pipeline_tight=true", Sourced).Follows("GAS_METER_LEFT_OUT"));
    }

    [Theory]
    [InlineData("999 m", null)]
    [InlineData("1 km", Withheld)]
    public void One_meter_will_do_for_a_flare_on_a_short_pipe(string length, Consequence? expected) => Assert.Equal(
        expected,
        Farm.Without("biogas", "biogas_burnt").With(("biogas_flared [m3]", 1_000_000), ("biogas_vented [m3]", 0))
            .Set("biogas_uses=[flare]", $"pipeline_length={length}").Follows("GAS_METER_LEFT_OUT"));

    [Fact]
    public void The_herd_and_the_temperature_are_read_each_month()
    {
        var byHerd = Farm.With(("biogas [m3]", 1_500_000), ("biogas_burnt [m3]", 1_500_000));
        var stated = byHerd.Set("farm.mean_temperature=12 degC");
        var halfAYear =
            stated.With(Dossiers.Column("temperature [degC]", "2023-01", 2, 4, 8, 12, 17, 21)).Set("period.end=2023-06-30");

        Assert.Equal(Withheld, byHerd.With(("head:market_swine [head]", 18_000)).Follows("READINGS_TOO_SPARSE"));
        Assert.Equal(Withheld, stated.Without("temperature").Follows("TEMPERATURE_NOT_MONITORED"));
        Assert.Equal(Consequence.Reservation, halfAYear.Follows("TEMPERATURE_NOT_MONITORED"));
    }

    [Theory]
    [InlineData("12 d", null)]
    [InlineData("11 d", Consequence.Reservation)]
    public void A_digester_keeps_its_manure_as_long_as_its_row(string time, Consequence? expected) =>
        Assert.Equal(expected, Farm.Set($"acm0010.project[0].residence_time={time}").Follows("PROCESS_TOO_SHORT"));

    [Fact]
    public void A_tested_removal_needs_its_source()
    {
        var tested = Farm.Set("acm0010.project[0].solids_removed=65 %");

        Assert.Equal(Withheld, tested.Follows("DEFAULT_OVERRIDDEN"));
        Assert.Equal(Consequence.Reservation, tested.Set(Sourced).Follows("DEFAULT_OVERRIDDEN"));
    }

    [Fact]
    public void A_baseline_that_names_no_process_is_taken_to_leave_nothing()
    {
        var unnamed = Farm.Set("acm0010.baseline=[{kind: uncovered_anaerobic_lagoon}]");

        Assert.Equal(Potential * 0.6, unnamed["LE_CH4"], 0.01);
        Assert.Equal(Warning, unnamed.Follows("PROCESS_NOT_STATED"));
    }

    // Half of the herd's nitrogen is 71,131 kg.
    [Theory]
    [InlineData(3_000, null)]
    [InlineData(2_900, Consequence.Reservation)]
    public void The_nitrogen_that_is_spread_fits_the_herd(double tonnes, Consequence? expected) => Assert.Equal(
        expected,
        Farm.With(Each("manure_spread [t]", tonnes), Each("spread_nitrogen [kg/t]", 2)).Follows("NITROGEN_NOT_ACCOUNTED_FOR"));

    // The herd excretes 4,239 t of volatile solids.
    [Theory]
    [InlineData("420 MWh", null)]
    [InlineData("430 MWh", Consequence.Reservation)]
    public void The_baselines_energy_fits_the_herd(string used, Consequence? expected) =>
        Assert.Equal(expected, Farm.Set($"baseline_energy={{electricity: {used}}}").Follows("BASELINE_ENERGY_HIGH"));

    // 588,000 m3 of methane hold 5,489 MWh. At 45%, and with a tenth to spare, they give at most 2,717 MWh.
    [Theory]
    [InlineData(2_700, 2_700, "ENERGY_ABOVE_FUEL", null)]
    [InlineData(2_750, 2_750, "ENERGY_ABOVE_FUEL", Withheld)]
    [InlineData(1_500, 1_600, "EXPORT_ABOVE_GENERATION", Withheld)]
    public void The_gas_holds_the_power_that_earns(double made, double exported, string code, Consequence? expected)
    {
        var farm = Farm.With(("electricity_generated [MWh]", made), ("electricity_exported [MWh]", exported));

        Assert.Equal(expected, farm.Follows(code));
    }

    [Theory]
    [InlineData("PE_AD")]
    [InlineData("PE_PL")]
    [InlineData("PE_N2O")]
    [InlineData("LE_CH4")]
    public void A_source_that_every_such_farm_has_cannot_be_absent(string symbol) =>
        Assert.Equal($"sources.{symbol}", Farm.Set($"sources.{symbol}={{absent: There is none.}}").Refusal);

    [Fact]
    public void A_steel_tank_cannot_remove_what_a_covered_lagoon_does() =>
        Assert.Equal("acm0010.project[0].process", Example.Set("digester={type: stirred_tank, construction: monolithic}").Refusal);

    [Fact]
    public void Horses_are_not_covered() =>
        Assert.Equal("acm0010.farm.animals.horse.kind", Farm.With(Each("head:horse [head]", 50)).Refusal);
}
