using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tests.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.V1.BalanceState;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

/// <summary>Each plant takes 1,000 t of waste. The incinerator's is 900 t of food and 100 t of plastic.</summary>
public class TrustTests
{
    private const string First = "treatments[0]";

    private static readonly Sketch Generating = Incinerator.With(
        $"{First}.products=[electricity]", "baseline.power=p6",
        "baseline.power_supply={source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 3 %}}");

    // 500 m3 with 20 t of COD.
    private static readonly Sketch Leaching = Incinerator.With("run_off={pathway: anaerobic_reactor}")
        .Read("wastewater [m3]", 500).Monthly("wastewater_cod [mg/L]", Months(40_000));

    private static readonly Sketch Flaring = Leaching.With(
            "run_off.burning=complete", "run_off.gas_metering.option=dry_volume",
            "run_off.flare={type: enclosed, records: always_working}")
        .Read("methane_fraction [%]", 50);

    private static readonly Sketch Selling = Sketches.Fuel.With($"{First}.rdf.end_uses=[burnt_off_site]")
        .Read("share:food [%]", 90).Read("share:plastic [%]", 10)
        .Read("rdf_produced [t]", 300).Read("rdf_burnt_off_site [t]", 300).Read("rdf_calorific_value [GJ/t]", 10);

    // At most 900 x 7 + 100 x 42 = 10,500 GJ, which gives 1,058.75 MWh at 33% times 1.1.
    // At least 1,000 x 0.45 / 1.1 GJ, or 113.6 MWh.
    [Theory]
    [InlineData(113, Closed, Open)]
    [InlineData(114, Closed, Closed)]
    [InlineData(1_055, Closed, Closed)]
    [InlineData(1_060, Open, Closed)]
    public void The_electricity_fits_the_waste(double generated, BalanceState tooMuch, BalanceState tooLittle)
    {
        var sketch = Generating.Read("electricity_generated [MWh]", generated);

        Assert.Equal(tooMuch, sketch.StateOf("ENERGY_ABOVE_FUEL"));
        Assert.Equal(tooLittle, sketch.StateOf("WASTE_ABOVE_OUTPUT"));
    }

    // At most 1,000 x 0.14 x 1.15 = 161 t, in 449,932 Nm3. At least 1,000 x 0.025 / 1.1 = 22.7 t, in 63,514 Nm3.
    [Theory]
    [InlineData(63_000, Closed, Open)]
    [InlineData(64_000, Closed, Closed)]
    [InlineData(449_000, Closed, Closed)]
    [InlineData(451_000, Open, Closed)]
    public void The_methane_fits_the_waste(double biogas, BalanceState tooMuch, BalanceState tooLittle)
    {
        var sketch = WasteDigester.Read("biogas [Nm3]", biogas);

        Assert.Equal(tooMuch, sketch.StateOf("METHANE_ABOVE_FEED"));
        Assert.Equal(tooLittle, sketch.StateOf("METHANE_BELOW_WASTE"));
    }

    [Fact]
    public void A_digester_that_is_fed_gives_gas() =>
        Assert.Equal(Weight.Withheld, WasteDigester.Read("biogas [Nm3]", 0).Run().WeightOf("STREAM_READS_ZERO", "biogas"));

    // 100,000 Nm3 of methane hold 3,607 GJ, which is 100,200 Nm3 at 36 MJ.
    [Theory]
    [InlineData(90_000, Open, Closed)]
    [InlineData(100_000, Closed, Closed)]
    [InlineData(111_000, Closed, Open)]
    public void Injected_gas_is_in_the_balance(double injected, BalanceState lost, BalanceState invented)
    {
        var sketch = WasteDigester.With($"{First}.products=[gas_to_grid]", "baseline.network_gas.name=natural_gas")
            .Read("gas_to_grid [Nm3]", injected).Read("gas_calorific_value [MJ/Nm3]", 36);

        Assert.Equal(lost, sketch.StateOf("GAS_NOT_ACCOUNTED_FOR"));
        Assert.Equal(invented, sketch.StateOf("GAS_USED_ABOVE_MADE"));
    }

    [Theory]
    [InlineData(0, Weight.None)]
    [InlineData(0.45, Weight.Reservation)]
    [InlineData(1, Weight.None)]
    public void A_compliance_rate_below_one_percent_may_be_a_fraction(double rate, Weight weight) => Assert.Equal(weight,
        Compost.With($"{First}.required_by_law=true").Read("compliance_rate [%]", rate).Run().WeightOf("VALUE_OUT_OF_RANGE"));

    // 1,000 t x 10 kWh / 1.1 is 9.09 MWh. A tonne of diesel holds 43.3 GJ, and gives 4.21 MWh at 35%.
    [Theory]
    [InlineData(9, 0, Open)]
    [InlineData(9.2, 0, Closed)]
    [InlineData(0, 2, Open)]
    [InlineData(0, 2.3, Closed)]
    public void A_plant_that_makes_no_power_uses_some_energy(double electricity, double diesel, BalanceState state) =>
        Assert.Equal(state, Incinerator.Read("electricity [MWh]", electricity).Read("diesel [t]", diesel)
            .StateOf("ENERGY_USE_BELOW_WASTE"));

    [Theory]
    [InlineData("waste_carbon.plastic.carbon=70 %", Weight.Withheld, Weight.Withheld)]
    [InlineData("waste_carbon.plastic.carbon=90 %", Weight.Warning, Weight.Warning)]
    [InlineData("waste_carbon.plastic.fossil=90 %", Weight.Withheld, Weight.Reservation)]
    [InlineData($"{First}.combustor.efficiency=98 %", Weight.Withheld, Weight.Reservation)]
    [InlineData($"{First}.combustor.efficiency=100 %", Weight.None, Weight.None)]
    [InlineData("run_off.methane_correction_factor=60 %", Weight.Withheld, Weight.Reservation)]
    public void A_fact_in_place_of_a_default_goes_through_the_door(string setting, Weight bare, Weight withSource)
    {
        Assert.Equal(bare, Leaching.With(setting).Run().WeightOf("DEFAULT_OVERRIDDEN"));
        Assert.Equal(withSource, Leaching.With(setting).RunWithEvidence().WeightOf("DEFAULT_OVERRIDDEN"));
    }

    // The IPCC's factor is 80%.
    [Theory]
    [InlineData(41, Weight.None)]
    [InlineData(39, Weight.Reservation)]
    [InlineData(15, Weight.Withheld)]
    public void The_run_offs_factor_fits_its_pathway(int percent, Weight weight) => Assert.Equal(
        weight, Leaching.With($"run_off.methane_correction_factor={percent} %").Run().WeightOf("VALUE_OUT_OF_RANGE"));

    // The share that is not read lies between 0 and the 10% on record. A difference of five points more is settled.
    [Theory]
    [InlineData(74, Weight.Withheld)]
    [InlineData(75, Weight.None)]
    [InlineData(95, Weight.None)]
    [InlineData(96, Weight.Withheld)]
    public void A_gap_in_one_share_excuses_no_more_than_it_could_hold(double foodInDecember, Weight weight) => Assert.Equal(
        weight,
        Incinerator.Monthly("waste [t]", Months(100)).Monthly("share:food [%]", [.. Months(80, 11), foodInDecember])
            .Monthly("share:glass [%]", Months(10))
            .Monthly("share:plastic [%]", Months(10, 11)).Run().WeightOf("SHARES_DO_NOT_ADD_UP"));

    [Fact]
    public void Too_few_samples_are_a_reservation() =>
        Assert.Equal(Weight.Reservation, Compost.Run().WeightOf("WASTE_SAMPLES_TOO_FEW"));

    [Fact]
    public void An_idle_month_needs_no_sample() => Assert.Equal(Weight.None,
        Compost.Monthly("waste [t]", [.. Months(100, 8), .. Months(0, 4)]).Monthly("share:food [%]", Months(100, 8)).Run()
            .WeightOf("WASTE_SAMPLES_TOO_FEW"));

    // 1,000 t x 2,000 Nm3 / 1.25.
    [Theory]
    [InlineData(1_610_000, Closed)]
    [InlineData(1_590_000, Open)]
    public void The_stack_gas_fits_the_waste(double gas, BalanceState state) => Assert.Equal(state,
        Incinerator.With($"{First}.combustor.fossil_carbon=stack_gas").Read("stack_gas [Nm3]", gas)
            .Read("stack_fossil_carbon [g/Nm3]", 20).StateOf("STACK_GAS_BELOW_WASTE"));

    // 100 t x 1.1 / 1.25 is 88 t of CO2. That is 24 t of carbon, or 3,000 GJ at 0.0293.
    [Theory]
    [InlineData(0.025, 0.03, Closed)]
    [InlineData(0.023, 0.029, Open)]
    public void The_plastics_carbon_is_counted(double carbon, double factor, BalanceState state)
    {
        var burnt = Incinerator.With($"{First}.combustor.fossil_carbon=unsorted").Read("fossil_carbon [t/t]", carbon);

        Assert.Equal(state, burnt.StateOf("FOSSIL_CARBON_BELOW_PLASTIC"));
        Assert.Equal(state, Selling.Read("rdf_co2_factor [tCO2/GJ]", factor).StateOf("FOSSIL_CARBON_BELOW_PLASTIC"));
    }

    [Theory]
    [InlineData("[fresh_waste]", Weight.Withheld)]
    [InlineData("[fresh_waste, run_off]", Weight.None)]
    public void Run_off_that_is_listed_goes_somewhere(string feeds, Weight weight) => Assert.Equal(
        weight, Compost.With($"{First}.by_products=[run_off]", $"{First}.feeds={feeds}").Run().WeightOf("RUN_OFF_NOT_COUNTED"));

    // 900 t x 0.1 m3 / 1.1 is 81.8 m3.
    [Theory]
    [InlineData(0, Open, Weight.Withheld)]
    [InlineData(81, Open, Weight.None)]
    [InlineData(83, Closed, Weight.None)]
    public void Food_waste_gives_leachate(double volume, BalanceState state, Weight ofZeros)
    {
        var sketch = Leaching.Read("wastewater [m3]", volume);

        Assert.Equal(state, sketch.StateOf("RUN_OFF_BELOW_WASTE"));
        Assert.Equal(ofZeros, sketch.Run().WeightOf("STREAM_READS_ZERO"));
    }

    [Theory]
    [InlineData(8_000, Weight.None)]
    [InlineData(3_500, Weight.Reservation)]
    [InlineData(35, Weight.Withheld)]
    public void Leachate_is_strong(double cod, Weight weight) => Assert.Equal(
        weight, Leaching.Monthly("wastewater_cod [mg/L]", Months(cod)).Run().WeightOf("VALUE_OUT_OF_RANGE"));

    // At least 20 x 0.2 / 1.5 = 2.67 t, in 7,452 Nm3. At most 20 x 0.25 x 1.15 = 5.75 t, in 16,069 Nm3.
    [Theory]
    [InlineData(7_400, Open, Closed)]
    [InlineData(7_500, Closed, Closed)]
    [InlineData(16_000, Closed, Closed)]
    [InlineData(16_100, Closed, Open)]
    public void The_flare_takes_what_the_run_off_makes(double flared, BalanceState tooLittle, BalanceState tooMuch)
    {
        var sketch = Flaring.Read("biogas_flared:run_off [Nm3]", flared);

        Assert.Equal(tooLittle, sketch.StateOf("RUN_OFF_NOT_ALL_BURNT"));
        Assert.Equal(tooMuch, sketch.StateOf("METHANE_ABOVE_FEED"));
    }

    [Fact]
    public void Complete_burning_does_not_escape_its_balance()
    {
        var sketch = Flaring.Read("biogas_flared:run_off [Nm3]", 100);

        Assert.Equal(Open, sketch.With("run_off.methane_correction_factor=0").StateOf("RUN_OFF_NOT_ALL_BURNT"));
        Assert.Equal(Weight.None, sketch.Run().WeightOf("RUN_OFF_NOT_MONITORED"));
        Assert.Equal(Weight.Withheld, sketch.Without("wastewater").Run().WeightOf("RUN_OFF_NOT_MONITORED"));
    }

    [Theory]
    [InlineData(79, Weight.Withheld)]
    [InlineData(81, Weight.None)]
    public void A_fuel_of_biomass_has_its_plastic_weighed_out(double landfilled, Weight weight) => Assert.Equal(weight,
        Selling.With($"{First}.rdf.biomass_only=true").Read("residue_landfilled:plastic [t]", landfilled).Run()
            .WeightOf("RDF_NOT_ONLY_BIOMASS"));

    [Fact]
    public void End_use_1_needs_a_weight_and_a_document()
    {
        var weighed = Sketches.Fuel.Read("rdf_produced [t]", 300);

        Assert.Equal(Weight.Withheld, Sketches.Fuel.RunWithEvidence().WeightOf("RDF_END_USE_NOT_SHOWN"));
        Assert.Equal(Weight.Withheld, weighed.Run().WeightOf("RDF_END_USE_NOT_SHOWN"));
        Assert.Equal(Weight.None, weighed.RunWithEvidence().WeightOf("RDF_END_USE_NOT_SHOWN"));
        Assert.Equal(Weight.None, Sketches.Fuel.With("basis=estimate").Run().WeightOf("RDF_END_USE_NOT_SHOWN"));
    }

    [Theory]
    [InlineData(0, Weight.Withheld)]
    [InlineData(50, Weight.None)]
    public void A_residue_that_is_composted_has_a_weight(double composted, Weight weight) => Assert.Equal(weight,
        Selling.With($"{First}.rdf.residues=[composted]").Read("residue_composted [t]", composted).Run()
            .WeightOf("STREAM_READS_ZERO"));

    // At least (900 x 0.1 + 100 x 0.5) / 1.1 = 127.3 t, and at most 1,150 t.
    [Theory]
    [InlineData(127, Open, Closed)]
    [InlineData(128, Closed, Closed)]
    [InlineData(1_149, Closed, Closed)]
    [InlineData(1_151, Closed, Open)]
    public void The_fuel_fits_the_waste(double produced, BalanceState tooLittle, BalanceState tooMuch)
    {
        var sketch = Selling.Read("rdf_produced [t]", produced);

        Assert.Equal(tooLittle, sketch.StateOf("WASTE_NOT_ACCOUNTED_FOR"));
        Assert.Equal(tooMuch, sketch.StateOf("FUEL_ABOVE_WASTE"));
    }

    [Fact]
    public void Residue_that_goes_on_soil_need_not_be_weighed() => Assert.Equal(
        Closed, Selling.With($"{First}.rdf.residues=[soil]").Read("rdf_produced [t]", 60).StateOf("WASTE_NOT_ACCOUNTED_FOR"));
}
