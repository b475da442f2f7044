using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

/// <summary>How far a mill's gas meters and facts are believed. Its digester removes 800 t of COD.</summary>
public sealed class TrustTests
{
    private static readonly Variant Upgrader = Variant.Of("rules/upgrading-gas-factor/control");

    private static readonly Variant InPlaceOfAeration = Mill.Round.Set(
        "ams_iii_h.measure=replace_aerobic_treatment", "baseline.systems=[{kind: aerobic_overloaded, removal: 90 %}]");

    // 800 t x 0.25 = 200 t, and 15% more is 230 t. The reduction by difference is the lower, and still rests on this meter.
    [Theory]
    [InlineData(199, null)]
    [InlineData(229, Consequence.Reservation)]
    [InlineData(231, Withheld)]
    public void No_more_methane_is_burnt_than_the_COD_can_give(double methane, Consequence? expected) =>
        Assert.Equal(expected, Mill.Round.With(Gas("biogas_burnt", methane)).Follows("METHANE_ABOVE_FEED"));

    // All 1,000 t of COD that enter give 250 t, and 15% more is 287.5 t.
    [Theory]
    [InlineData(249, null)]
    [InlineData(287, Consequence.Reservation)]
    [InlineData(288, Withheld)]
    public void A_sludge_digester_that_is_not_weighed_does_not_dodge_that_balance(double methane, Consequence? expected)
    {
        var mill = Mill.Round.With(Gas("biogas", methane), Gas("biogas_burnt", methane))
            .Set("fugitive=default_leak", "sludge.project.treatment=[{kind: anaerobic_digester, recovers_biogas: true}]");

        Assert.Equal(expected, mill.Follows("METHANE_ABOVE_FEED"));
    }

    [Theory]
    [InlineData(167, null)]
    [InlineData(175, Consequence.Reservation)]
    [InlineData(177, Withheld)]
    public void Collected_gas_reaches_a_use(double collected, Consequence? expected) => Assert.Equal(
        expected, Mill.Round.With(Gas("biogas", collected), Gas("biogas_burnt", 160)).Follows("GAS_NOT_ACCOUNTED_FOR"));

    // The 10 t that are burnt set the credits, and the missing 10 t leave the reduction by difference far above them.
    [Fact]
    public void Missing_gas_that_earns_nothing_is_only_a_warning() =>
        Assert.Equal(Warning, Mill.Round.With(Gas("biogas", 20), Gas("biogas_burnt", 10)).Follows("GAS_NOT_ACCOUNTED_FOR"));

    [Theory]
    [InlineData(109, null)]
    [InlineData(111, Warning)]
    public void Gas_that_is_burnt_beyond_what_was_collected_earns_nothing(double burnt, Consequence? expected) =>
        Assert.Equal(expected, Mill.Round.With(Gas("biogas", 100), Gas("biogas_burnt", burnt)).Follows("GAS_USED_ABOVE_MADE"));

    // 800 t x 0.0625 = 50 t, over 1.1: 45.5 t. Under 50 t / 0.55 = 90.9 t is unusual.
    [Theory]
    [InlineData(91, null)]
    [InlineData(80, Consequence.Reservation)]
    [InlineData(46, Consequence.Reservation)]
    [InlineData(45, Withheld)]
    [InlineData(0, Withheld)]
    public void Under_equation_17_the_digesters_gas_is_still_recovered(double methane, Consequence? expected) =>
        Assert.Equal(expected, InPlaceOfAeration.With(Gas("biogas_burnt", methane)).Follows("METHANE_BELOW_REMOVAL"));

    // The mill collects 1,884 t of methane from 8,304 t of COD. The least is 519 t, which is usually under 70%: 2.54 times.
    [Theory]
    [InlineData(2.5, null)]
    [InlineData(2.6, Consequence.Reservation)]
    [InlineData(4.1, Consequence.Reservation)]
    public void Under_equation_15_the_gas_bears_out_the_load(double factor, Consequence? expected) =>
        Assert.Equal(expected, Upgrader.Scaled(factor, "flow").Follows("METHANE_BELOW_REMOVAL"));

    [Fact]
    public void Under_equation_17_a_use_with_no_meter_is_a_reservation()
    {
        Assert.Null(InPlaceOfAeration.Follows("GAS_USE_NOT_METERED"));
        Assert.Equal(Consequence.Reservation, InPlaceOfAeration.Without("biogas_burnt").Follows("GAS_USE_NOT_METERED"));
    }

    // 92% is injected, and the vent reads the other 8%. 100 / 1.05 = 95.2%, which needs 0.41 of the vent's reading.
    // 100 / 1.03 = 97.1% is usual, which needs 0.64 of it.
    [Theory]
    [InlineData(0.65, null)]
    [InlineData(0.45, Consequence.Reservation)]
    [InlineData(0.35, Withheld)]
    public void The_methane_that_upgrading_loses_is_on_record(double share, Consequence? expected) =>
        Assert.Equal(expected, Upgrader.Scaled(share, "vent_methane").Follows("GAS_NOT_ACCOUNTED_FOR"));

    [Fact]
    public void An_upgrading_plant_has_a_vent() => Assert.Equal(
        Withheld, Upgrader.Without("vent_methane").Set("sources.PE_vent_gas={absent: None.}").Follows("SOURCE_IMPLIED"));

    [Fact]
    public void Vent_gas_counts_as_burnt_only_as_far_as_its_log_shows()
    {
        const string code = "VENT_BURNING_NOT_LOGGED";
        var burning = Upgrader.Set("upgrading.vent_destruction=90 %");

        Assert.Equal(Withheld, burning.Follows(code));
        Assert.Equal(Withheld, burning.With(("vent_burner_lit [1]", 1)).Follows(code));
        Assert.Equal(Withheld, burning.With(Variant.Monthly("vent_burner_lit [1]", "2019-01", 0.89)).Follows(code));
        Assert.Null(burning.With(Variant.Monthly("vent_burner_lit [1]", "2019-01", 0.9)).Follows(code));
        Assert.Null(burning.Set("basis=estimate").Follows(code));
    }

    // 100,000 m3 x 1 kWh and 1,000 t x 100 kWh make 2 kWh/m3, and a tenth more is 2.2.
    [Theory]
    [InlineData("2.19 kWh/m3", null)]
    [InlineData("2.21 kWh/m3", Consequence.Reservation)]
    public void A_lagoon_would_use_little_electricity(string use, Consequence? expected) => Assert.Equal(
        expected, Mill.Round.Set("sources.BE_power=", $"baseline_power.electricity_use={use}").Follows("BASELINE_POWER_ABOVE_NEED"));

    // 1,000 t of COD enter, and a quarter more is 1,250 t.
    [Theory]
    [InlineData(1_249, null)]
    [InlineData(1_251, Withheld)]
    public void Sludge_that_earns_credits_comes_from_the_wastewater(double sludge, Consequence? expected) => Assert.Equal(
        expected, Mill.WithSludge.With(("sludge_dry [t]", sludge)).Set("basis=estimate").Follows("SLUDGE_ABOVE_LOAD"));

    // 351.05 m3 x 13,777.5 mg/L is 4,836.6 kg a day, and 0.75 kg x 1.25 a head makes 5,159 pigs.
    [Theory]
    [InlineData(5_200, null)]
    [InlineData(5_100, Withheld)]
    public void A_farms_load_comes_from_its_pigs(int pigs, Consequence? expected) =>
        Assert.Equal(expected, Variant.Of("pig-yunlin").Set($"plants=[{{pigs: {pigs} head}}]").Follows("LOAD_ABOVE_HERD"));

    [Fact]
    public void Under_equation_17_the_collected_gas_has_a_meter()
    {
        const string code = "GAS_COLLECTED_NOT_METERED";

        Assert.Equal(Consequence.Reservation, InPlaceOfAeration.Follows(code));
        Assert.Null(InPlaceOfAeration.With(("biogas [m3]", 500_000)).Follows(code));
        Assert.Null(Mill.Round.Follows(code));
    }

    // Of 10,000 mg/L, 2% is 200.
    [Theory]
    [InlineData(210, null)]
    [InlineData(190, Consequence.Reservation)]
    public void A_digester_leaves_some_COD_to_the_lagoon_after_it(double outflow, Consequence? expected)
    {
        var mill = Mill.Round.With(("cod_out [mg/L]", outflow), ("cod_discharged [mg/L]", 100))
            .Set("project.systems=[{kind: anaerobic_reactor, recovers_biogas: true}, {kind: lagoon, depth: 3 m}]");

        Assert.Equal(expected, mill.Follows("VALUE_OUT_OF_RANGE"));
    }

    // At the nearest usual depth, 0.5 m, the lagoon is still shallow.
    [Fact]
    public void A_threshold_does_not_hide_what_rests_on_an_unusual_fact() => Assert.Equal(
        Consequence.Reservation,
        Mill.Round.Set("project.systems=[{kind: anaerobic_reactor, recovers_biogas: true}, {kind: lagoon, depth: 0.3 m}]")
            .Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(8, 103, null)]
    [InlineData(0, 103, Consequence.Reservation)]
    [InlineData(30, 135, Consequence.Reservation)]
    public void Gas_is_neither_freezing_nor_compressed_all_year(double celsius, double kilopascals, Consequence? expected)
    {
        var mill = Variant.Of("sound/base-palm").Scaled(0.7, "biogas", "biogas_burnt", "biogas_flared", "biogas_vented")
            .Set("gas_reference=")
            .With(
                Variant.Monthly("gas_temperature [degC]", "2019-01", celsius),
                Variant.Monthly("gas_pressure [kPa]", "2019-01", kilopascals));

        Assert.Equal(expected, mill.Follows("VALUE_OUT_OF_RANGE"));
    }

    [Theory]
    [InlineData(0, 97.5)]
    [InlineData(1, 0)]
    public void A_purity_of_0_is_passed_over_only_while_no_gas_is_delivered(double pace, double lowest)
    {
        var upgrader = Upgrader.Changed((value, row) => row == 5 ? value * pace : value, "gas_injected")
            .Changed((value, row) => row == 5 ? 0 : value, "upgraded_methane");

        Assert.Equal(lowest, upgrader.Indicator("purity"), 9);
    }

    // The mill's biogas is 60% methane.
    private static (string Header, double Value) Gas(string column, double tonnesOfMethane) =>
        ($"{column} [m3]", tonnesOfMethane / Mill.Density / 0.6);
}
