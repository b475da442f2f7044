using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tests.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.Support.Dossiers;
using static Cdm.V1.BalanceState;

namespace Cdm.Calculation.Tests.Methodologies.Acm0014;

/// <summary>The plant takes 12,000 m3 with 120 t of COD. Its 20,000 Nm3 of biogas hold 7.157 t of methane, or 360.7 GJ.</summary>
public class TrustTests
{
    private static readonly Sketch Flaring = Sketches.Digester.Read("biogas_flared [Nm3]", 20_000);

    private static readonly Sketch Generating = Sketches.Digester.With("biogas_uses=[electricity]", "baseline.power=e2");

    private static readonly Sketch Storing = Flaring
        .With("digester.digestates=[{fate: lagoon, lagoon_depth: 3 m, monitored: true}]")
        .Read("digestate_stored [m3]", 12_000).Monthly("digestate_cod [mg/L]", Months(7000));

    // 120 t x 0.25 x 1.15 is 34.5 t, which is in 96,414 Nm3.
    [Theory]
    [InlineData(96_000, Closed)]
    [InlineData(97_000, Open)]
    public void Methane_is_within_what_the_COD_could_give(double biogas, BalanceState state) =>
        Assert.Equal(state, Flaring.Read("biogas [Nm3]", biogas).StateOf("METHANE_ABOVE_FEED"));

    [Theory]
    [InlineData(18_100, Open, Closed)]
    [InlineData(18_200, Closed, Closed)]
    [InlineData(21_900, Closed, Closed)]
    [InlineData(22_100, Closed, Open)]
    public void The_gas_that_is_used_is_within_a_tenth_of_what_is_made(double flared, BalanceState lost, BalanceState invented)
    {
        var sketch = Flaring.Read("biogas_flared [Nm3]", flared);

        Assert.Equal(lost, sketch.StateOf("GAS_NOT_ACCOUNTED_FOR"));
        Assert.Equal(invented, sketch.StateOf("GAS_USED_ABOVE_MADE"));
    }

    // The gas holds 100.2 MWh: 18.2 at 20% over 1.1, and 49.6 at 45% times 1.1.
    [Theory]
    [InlineData(18, Open, Closed)]
    [InlineData(18.5, Closed, Closed)]
    [InlineData(49, Closed, Closed)]
    [InlineData(50, Closed, Open)]
    public void Unmetered_gas_is_bounded_by_its_electricity(double generated, BalanceState lost, BalanceState invented)
    {
        var sketch = Generating.Read("electricity_generated [MWh]", generated);

        Assert.Equal(lost, sketch.StateOf("GAS_NOT_ACCOUNTED_FOR"));
        Assert.Equal(invented, sketch.StateOf("ENERGY_ABOVE_FUEL"));
    }

    [Fact]
    public void A_poor_engine_is_believed_once_its_gas_is_metered() => Assert.Equal(
        Closed, Generating.Read("electricity_generated [MWh]", 10).Read("biogas_burnt [Nm3]", 20_000)
            .StateOf("GAS_NOT_ACCOUNTED_FOR"));

    [Fact]
    public void A_use_that_the_text_does_not_meter_is_a_reservation()
    {
        var sketch = Sketches.Digester.With("biogas_uses=[flare, gas_grid]");

        Assert.Equal(Unknown, sketch.StateOf("GAS_NOT_ACCOUNTED_FOR"));
        Assert.Equal(Weight.Reservation, sketch.Run().WeightOf("GAS_USE_NOT_METERED"));
        Assert.Equal(10_000 * Density * 21, sketch.Run().TheFinding("GAS_USE_NOT_METERED").StakeTco2E, 1e-6);
        Assert.Equal(Weight.None, sketch.Read("biogas_burnt [Nm3]", 20_000).Run().WeightOf("GAS_USE_NOT_METERED"));
    }

    [Theory]
    [InlineData("basis=monitored", Weight.Withheld)]
    [InlineData("gas_metering.analyser_error=0 %", Weight.Withheld)]
    [InlineData("gas_metering.analyser_error=2 %", Weight.None)]
    [InlineData("basis=estimate", Weight.None)]
    public void The_analysers_error_is_compulsory(string setting, Weight weight) =>
        Assert.Equal(weight, Flaring.With(setting).Run().WeightOf("ANALYSER_ERROR_MISSING"));

    [Fact]
    public void A_thermometer_on_the_site_needs_its_error()
    {
        var mild = Dewatering.Monthly("temperature [degC]", Months(20));
        var onSite = mild.With("monitoring_plan.meters=[{parameter: temperature}]");

        Assert.Equal(Weight.None, mild.Run().WeightOf("THERMOMETER_ERROR_MISSING"));
        Assert.Equal(Weight.Withheld, onSite.Run().WeightOf("THERMOMETER_ERROR_MISSING"));
        Assert.Equal(
            Weight.None, onSite.With("baseline.lagoon.thermometer_error=0.5 K").Run().WeightOf("THERMOMETER_ERROR_MISSING"));
    }

    [Theory]
    [InlineData("temperature [degC]", 25)]
    [InlineData("flow [m3]", 12_000)]
    public void The_lagoon_needs_its_months_unless_it_is_an_estimate(string header, double value)
    {
        Assert.Equal(Weight.None, Dewatering.Run().WeightOf("LAGOON_NOT_READ_BY_MONTH"));
        Assert.Equal(Weight.Withheld, Dewatering.Read(header, value).Run().WeightOf("LAGOON_NOT_READ_BY_MONTH"));
        Assert.Equal(
            Weight.None, Dewatering.Read(header, value).With("basis=estimate").Run().WeightOf("LAGOON_NOT_READ_BY_MONTH"));
    }

    // 120 t is 1.5 times 80 t, and 5 times 24 t.
    [Theory]
    [InlineData(81, Weight.None, Weight.None)]
    [InlineData(79, Weight.Reservation, Weight.None)]
    [InlineData(25, Weight.Reservation, Weight.None)]
    [InlineData(23, Weight.Reservation, Weight.Withheld)]
    public void The_load_is_held_to_the_lagoons_records(int recorded, Weight near, Weight far)
    {
        var result = Dewatering.With($"baseline.lagoon.cod_in={recorded} t", "baseline.lagoon.cod_out=5 t").Run();

        Assert.Equal(near, result.WeightOf("LOAD_ABOVE_LAGOON_RECORDS"));
        Assert.Equal(far, result.WeightOf("LOAD_FAR_ABOVE_LAGOON_RECORDS"));
    }

    // 2.2 t in ten days is 80.3 t a year, and 2.1 t is 76.7.
    [Theory]
    [InlineData("2.2", Closed)]
    [InlineData("2.1", Open)]
    public void A_campaign_is_compared_by_the_day(string recorded, BalanceState state) => Assert.Equal(state,
        Dewatering.With("baseline.lagoon={depth: 3 m, records: campaign, campaign_length: 10 d, cod_out: 0.4 t}")
            .With($"baseline.lagoon.cod_in={recorded} t")
            .StateOf("LOAD_ABOVE_LAGOON_RECORDS"));

    [Fact]
    public void A_season_may_hold_the_whole_years_load() => Assert.Equal(Closed,
        Dewatering.With("period.end=2021-04-30").Read(Column("flow [m3]", "2021-01", 2500, 2500, 2500, 2500))
            .StateOf("LOAD_ABOVE_LAGOON_RECORDS"));

    [Theory]
    [InlineData("cod_out=4 t", "LAGOON_REMOVAL_UNUSUAL", Weight.None)]
    [InlineData("cod_out=2 t", "LAGOON_REMOVAL_UNUSUAL", Weight.Reservation)]
    [InlineData("depth=10 m", "VALUE_OUT_OF_RANGE", Weight.None)]
    [InlineData("depth=15 m", "VALUE_OUT_OF_RANGE", Weight.Reservation)]
    public void A_slip_in_the_lagoons_facts_is_a_reservation(string setting, string code, Weight weight) =>
        Assert.Equal(weight, Dewatering.With($"baseline.lagoon.{setting}").Run().WeightOf(code));

    // 120 t x 0.2 MWh x 1.5 is 36 MWh.
    [Theory]
    [InlineData(35, Closed)]
    [InlineData(37, Open)]
    public void The_baselines_own_power_fits_the_load(int used, BalanceState state) => Assert.Equal(state,
        Generating.Read("electricity_generated [MWh]", 30).With($"baseline.electricity_use={used} MWh")
            .StateOf("BASELINE_POWER_ABOVE_LOAD"));

    [Theory]
    [InlineData("uasb", Weight.Reservation)]
    [InlineData("covered_lagoon", Weight.None)]
    public void Only_a_digester_that_is_fed_by_gravity_needs_no_energy(string type, Weight weight) =>
        Assert.Equal(weight, Flaring.With($"digester.type={type}").Run().WeightOf("PLANT_USES_NO_ENERGY"));

    [Theory]
    [InlineData(8_100, Closed)]
    [InlineData(7_900, Open)]
    public void The_water_leaves_the_digester(double stored, BalanceState state) =>
        Assert.Equal(state, Storing.Read("digestate_stored [m3]", stored).StateOf("WATER_NOT_ACCOUNTED_FOR"));

    // 120 t / 1.25 is 96 t, and the methane is 28.6 t of it. The other 67.4 t is 5,614 mg/L.
    [Theory]
    [InlineData(5_700, Closed)]
    [InlineData(5_500, Open)]
    public void The_COD_leaves_the_digester(double cod, BalanceState state) =>
        Assert.Equal(state, Storing.Monthly("digestate_cod [mg/L]", Months(cod)).StateOf("COD_NOT_ACCOUNTED_FOR"));

    // At 0.1 t of COD in a tonne: 120 x 0.2 / 1.25 is 19.2 t of COD, and 120 x 1.25 is 150.
    [Theory]
    [InlineData(190, Open, Closed)]
    [InlineData(195, Closed, Closed)]
    [InlineData(1_490, Closed, Closed)]
    [InlineData(1_510, Closed, Open)]
    public void What_is_spread_fits_the_COD(double spread, BalanceState tooLittle, BalanceState tooMuch)
    {
        var sketch = Dewatering.Read("dewatered_applied [t]", spread);

        Assert.Equal(tooLittle, sketch.StateOf("COD_NOT_ON_LAND"));
        Assert.Equal(tooMuch, sketch.StateOf("LAND_COD_ABOVE_LOAD"));
    }

    // 120 x 0.002 / 1.25 is 0.192 t of COD.
    [Theory]
    [InlineData(1.9, Open)]
    [InlineData(2, Closed)]
    public void A_digester_leaves_some_sludge(double spread, BalanceState state) => Assert.Equal(state,
        Flaring.With("sludge_to_land=true").Read("sludge_applied [t]", spread).Read("sludge_cod [t/t]", 0.1)
            .Read("sludge_nitrogen [t/t]", 0.01).StateOf("SLUDGE_BELOW_LOAD"));

    [Theory]
    [InlineData(0, Weight.Withheld)]
    [InlineData(1000, Weight.None)]
    public void Digested_solids_give_gas(double biogas, Weight weight) => Assert.Equal(weight,
        FeedLeakageTests.ByDefault.Read("biogas_from_solids [Nm3]", biogas).Run().WeightOf("STREAM_READS_ZERO", "solids"));

    [Fact]
    public void The_readings_of_an_excluded_source_are_reported_as_unused() => Assert.Equal(Weight.Warning,
        Flaring.With("sources.PE_EC={excluded: small}").Read("electricity [MWh]", 5).Run()
            .WeightOf("READINGS_UNUSED", "electricity"));
}
