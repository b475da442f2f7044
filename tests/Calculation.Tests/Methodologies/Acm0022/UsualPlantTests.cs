using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tests.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.V1.BalanceState;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

/// <summary>
/// Slips that are too mild to be impossible. Each plant takes 1,000 t of waste, and the incinerator's is 900 t of food and
/// 100 t of plastic.
/// </summary>
public class UsualPlantTests
{
    private const string First = "treatments[0]";

    private static readonly Sketch Generating = Incinerator.With(
            $"{First}.products=[electricity]", "baseline.power=p6",
            "baseline.power_supply={source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 3 %}}")
        .Read("electricity_generated [MWh]", 300).Read("electricity [MWh]", 5);

    // 1,000 m3 with 10 t of COD a month.
    private static readonly Sketch CoComposting = Compost.WithWastewater().With(
            $"{First}.process=co_composting", $"{First}.feeds=[fresh_waste, wastewater]",
            $"{First}.composting={{compost: soil, run_off: measured, run_off_pathway: deep_lagoon}}",
            "baseline.lagoon={depth: 3 m, records: year, cod_in: 120 t, cod_out: 20 t}")
        .Read("run_off [m3]", 1000).Monthly("run_off_cod [mg/L]", Months(5000));

    // 900 x 4 + 100 x 32 = 6,800 GJ, which gives 581.8 MWh at 28% times 1.1.
    [Theory]
    [InlineData(581, Weight.None)]
    [InlineData(583, Weight.Reservation)]
    public void The_electricity_is_usual_for_the_waste(double generated, Weight weight) => Assert.Equal(weight,
        Generating.Read("electricity_generated [MWh]", generated).Run().WeightOf("ENERGY_UNUSUAL_FOR_WASTE"));

    [Theory]
    [InlineData(286, Weight.None)]
    [InlineData(285, Weight.Withheld)]
    public void An_incinerator_supplies_no_more_than_it_makes(double made, Weight weight) => Assert.Equal(weight,
        Generating.Read("incinerator_electricity [MWh]", made).Run().WeightOf("SUPPLIED_ABOVE_MADE"));

    // A tonne of diesel holds 43.3 GJ, and 15% more is 49.8.
    [Theory]
    [InlineData(49, Weight.None)]
    [InlineData(51, Weight.Withheld)]
    public void Auxiliary_energy_comes_from_fuel_that_is_counted(double auxiliary, Weight weight) => Assert.Equal(weight,
        Generating.Read("diesel [t]", 1).Read("auxiliary_energy [GJ]", auxiliary).Run().WeightOf("AUXILIARY_ABOVE_FUEL"));

    // Half of 300 MWh is 540 GJ, which 12.5 t of diesel hold.
    [Theory]
    [InlineData(12, Weight.None)]
    [InlineData(13, Weight.Reservation)]
    public void A_low_auxiliary_meter_does_not_hide_the_sites_fuel(double diesel, Weight weight) => Assert.Equal(weight,
        Generating.Read("diesel [t]", diesel).Read("auxiliary_energy [GJ]", 10).Run().WeightOf("AUXILIARY_SHARE_DOUBTED"));

    // The site draws at 0.5 t/MWh, with losses of 10%.
    [Theory]
    [InlineData("emission_factor=0.52 tCO2/MWh", Weight.None)]
    [InlineData("emission_factor=0.3 tCO2/MWh", Weight.None)]
    [InlineData("emission_factor=0.65 tCO2/MWh", Weight.Reservation)]
    [InlineData("losses=20 %", Weight.Reservation)]
    public void The_site_sells_to_the_grid_that_it_buys_from(string setting, Weight weight) => Assert.Equal(weight,
        Generating.With($"baseline.power_supply.grid.{setting}").Run().WeightOf("GRIDS_DISAGREE"));

    [Fact]
    public void A_supply_that_is_named_is_drawn_unless_the_plant_declares_its_own()
    {
        const string code = "POWER_READS_ZERO";
        const string absent = "sources.PE_EC.absent=The plant runs on its own power.";

        Assert.Equal(Weight.Reservation, Compost.Read("diesel [t]", 5).Run().WeightOf(code));
        Assert.Equal(Weight.Reservation, Compost.Without("electricity").With(absent).Run().WeightOf(code));
        Assert.Equal(Weight.None, Compost.Read("electricity [MWh]", 5).Run().WeightOf(code));
        Assert.Equal(Weight.None, Generating.Without("electricity").With(absent).Run().WeightOf(code));
    }

    // A third of 25 t is in 23,288 Nm3 of biogas.
    [Theory]
    [InlineData(23_000, "2021-12-31", Weight.Withheld)]
    [InlineData(23_500, "2021-12-31", Weight.None)]
    [InlineData(23_000, "2021-04-30", Weight.None)]
    public void Next_to_no_gas_is_withheld_once_the_digester_has_started(double gas, string end, Weight weight) =>
        Assert.Equal(weight, WasteDigester.With($"period.end={end}").Read("biogas [Nm3]", gas).Run()
            .WeightOf("METHANE_FAR_BELOW_WASTE"));

    [Theory]
    [InlineData("solid_waste", "default", Weight.None)]
    [InlineData("uasb", "default", Weight.Reservation)]
    [InlineData("uasb", "metered", Weight.None)]
    public void Solid_waste_does_not_take_the_power_of_a_digester_for_wastewater(string type, string power, Weight weight) =>
        Assert.Equal(weight, WasteDigester
            .With($"{First}.digester={{type: {type}, electricity: {power}, digestates: [{{fate: aerobic}}]}}")
            .Run().WeightOf("DIGESTER_NOT_FOR_SOLIDS"));

    // 100 t x 1.6 / 1.1 = 145.5 t CO2, which is 0.0397 t of carbon in each tonne. Half of the plastic may be sorted out.
    [Theory]
    [InlineData(0.039, "ash", Open)]
    [InlineData(0.04, "ash", Closed)]
    [InlineData(0.019, "plastics", Open)]
    [InlineData(0.02, "plastics", Closed)]
    public void The_fossil_carbon_is_usual_for_the_plastic(double carbon, string byProduct, BalanceState state) => Assert.Equal(
        state,
        Incinerator.With($"{First}.combustor.fossil_carbon=unsorted", $"{First}.by_products=[{byProduct}]")
            .Read("fossil_carbon [tC/t]", carbon).StateOf("FOSSIL_CARBON_UNUSUAL"));

    [Theory]
    [InlineData(0, "ash", Weight.Reservation)]
    [InlineData(14, "ash", Weight.Reservation)]
    [InlineData(16, "ash", Weight.None)]
    [InlineData(0, "plastics", Weight.None)]
    public void Municipal_waste_holds_plastic_unless_it_is_sorted_out(double plastic, string byProduct, Weight weight) =>
        Assert.Equal(weight, Incinerator.With($"{First}.by_products=[{byProduct}]")
            .Without("waste", "share:food", "share:plastic")
            .Read("sorted_waste:food [t]", 1000 - plastic).Read("sorted_waste:plastic [t]", plastic)
            .Run().WeightOf("PLASTIC_BELOW_WASTE"));

    // 1,000 t x 2,700 / 1.1 = 2,454,545 Nm3.
    [Theory]
    [InlineData(2_450_000, Open)]
    [InlineData(2_460_000, Closed)]
    public void The_stack_gas_is_usual_for_the_waste(double gas, BalanceState state) => Assert.Equal(state,
        Incinerator.With($"{First}.combustor.fossil_carbon=stack_gas")
            .Read("stack_gas [Nm3]", gas).Read("stack_fossil_carbon [gC/Nm3]", 20).StateOf("STACK_GAS_UNUSUAL"));

    // 1,000 t x 0.2 / 1.1 = 181.8 t of fuel and residue, and 1,000 t x 0.05 / 1.1 = 45.5 t of residue.
    [Theory]
    [InlineData(130, 50, Open, Closed)]
    [InlineData(140, 45, Closed, Open)]
    [InlineData(140, 46, Closed, Closed)]
    public void The_fuel_and_its_residue_are_usual(double fuel, double residue, BalanceState ofBoth, BalanceState ofResidue)
    {
        var sketch = Sketches.Fuel.With($"{First}.rdf.residues=[composted]")
            .Read("rdf_produced [t]", fuel).Read("residue_composted [t]", residue);

        Assert.Equal(ofBoth, sketch.StateOf("FUEL_UNUSUAL_FOR_WASTE"));
        Assert.Equal(ofResidue, sketch.StateOf("RESIDUE_BELOW_WASTE"));
    }

    // 12,000 m3 / 1.25, less 1,000 m3 of run-off, is 8,600 m3, which 2,150 t take up.
    [Theory]
    [InlineData(2_140, Open)]
    [InlineData(2_160, Closed)]
    public void The_compost_takes_up_the_wastewater(double waste, BalanceState state) =>
        Assert.Equal(state, CoComposting.Read("waste [t]", waste).StateOf("WASTEWATER_ABOVE_WASTE"));

    // 1% of 120 t of COD is in 240 m3.
    [Theory]
    [InlineData(230, Weight.Reservation)]
    [InlineData(250, Weight.None)]
    public void Measured_run_off_is_more_than_a_trace(double volume, Weight weight) =>
        Assert.Equal(weight, CoComposting.Read("run_off [m3]", volume).Run().WeightOf("RUN_OFF_BELOW_WASTEWATER"));

    [Theory]
    [InlineData(17, Weight.Reservation)]
    [InlineData(19, Weight.None)]
    public void A_tropical_site_is_warm(double temperature, Weight weight) => Assert.Equal(weight,
        CoComposting.Monthly("temperature [degC]", Months(temperature)).Run().WeightOf("CLIMATE_CONTRADICTED"));

    [Theory]
    [InlineData("m2", "none", "historic_capture=0 %", Weight.Withheld)]
    [InlineData("m3", "percentage", "required_capture=0 %", Weight.Withheld)]
    [InlineData("m2", "none", "historic_capture=10 %", Weight.None)]
    [InlineData("m3", "none", "historic_capture=0 %", Weight.None)]
    public void A_site_that_flares_gas_flares_some(string scenario, string rule, string share, Weight weight) => Assert.Equal(
        weight,
        Compost.With($"baseline.waste={scenario}", $"baseline.landfill_gas_rule={rule}", $"baseline.landfill.{share}")
            .Run().WeightOf("CAPTURE_READS_ZERO"));

    [Theory]
    [InlineData(14_000, Weight.None)]
    [InlineData(16_000, Weight.Reservation)]
    public void Strong_leachate_is_not_treated_by_air_alone(double cod, Weight weight) => Assert.Equal(weight,
        Incinerator.With("run_off={pathway: aerobic_well_managed}")
            .Read("wastewater [m3]", 200).Monthly("wastewater_cod [mg/L]", Months(cod))
            .Run().WeightOf("RUN_OFF_TOO_STRONG_FOR_AIR"));

    [Fact]
    public void Wet_waste_that_gives_no_leachate_needs_a_document()
    {
        const string code = "RUN_OFF_NOT_SHOWN";

        Assert.Equal(Weight.Reservation, Incinerator.Run().WeightOf(code));
        Assert.Equal(Weight.None, Incinerator.RunWithEvidence().WeightOf(code));
        Assert.Equal(Weight.None, Incinerator.Read("share:food [%]", 30).Read("share:paper [%]", 60).Run().WeightOf(code));
    }

    // 5,000 Nm3 of methane weigh 3.6 t, which 20 t of COD can give and 2 t cannot.
    [Theory]
    [InlineData(40_000, Weight.None)]
    [InlineData(4_000, Weight.Withheld)]
    [InlineData(0, Weight.Withheld)]
    public void Too_little_COD_does_not_hide_behind_the_flare(double cod, Weight weight) => Assert.Equal(weight,
        Incinerator.With("""
                run_off={pathway: anaerobic_reactor, burning: partial, gas_metering: {option: dry_volume},
                  flare: {type: enclosed, records: always_working}}
                """)
            .Read("wastewater [m3]", 500).Monthly("wastewater_cod [mg/L]", Months(cod))
            .Read("biogas_flared:run_off [Nm3]", 10_000).Read("methane_fraction [%]", 50)
            .Run().WeightOf("METHANE_ABOVE_FEED"));

    [Theory]
    [InlineData("{name: natural_gas}", Weight.None)]
    [InlineData("{name: town_gas, emission_factor: 0.06 tCO2/GJ}", Weight.Reservation)]
    [InlineData("{name: lignite}", Weight.Withheld)]
    public void The_network_carries_natural_gas(string gas, Weight weight) => Assert.Equal(weight,
        WasteDigester.With($"{First}.products=[gas_to_grid]", $"baseline.network_gas={gas}")
            .Read("gas_to_grid [Nm3]", 100_000).Read("gas_calorific_value [MJ/Nm3]", 36)
            .Run().WeightOf("VALUE_OUT_OF_RANGE", "network_gas"));

    [Theory]
    [InlineData("lignite", Weight.None)]
    [InlineData("blast_furnace_gas", Weight.Reservation)]
    public void The_boiler_burns_a_common_fuel(string fuel, Weight weight) => Assert.Equal(weight,
        Incinerator.With(
                $"{First}.products=[heat]", "baseline.heat=h4", $"baseline.fuel.name={fuel}",
                "baseline.boiler_efficiency.technology=coal_boiler")
            .Read("heat_generated [GJ]", 3000).Run().WeightOf("VALUE_OUT_OF_RANGE", "fuel"));
}
