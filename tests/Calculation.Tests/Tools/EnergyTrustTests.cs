using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Tools;

public class EnergyTrustTests
{
    private const string OutOfRange = "VALUE_OUT_OF_RANGE";

    private static readonly Sketch Powered = Compost.Read("electricity [MWh]", 1000);

    private static readonly Sketch Heated = Sketches.Digester.Read("heat_generated [GJ]", 100).With(
        "biogas_uses=[heat]", "baseline.heat=h2", "baseline.boiler_efficiency.technology=oil_boiler",
        "baseline.boiler_fuels=[{name: natural_gas}]");

    // The IPCC gives natural gas 54.3 to 58.3 t/TJ, and a fifth more is the most that is possible.
    [Theory]
    [InlineData("58.3", Weight.None)]
    [InlineData("58.4", Weight.Reservation)]
    [InlineData("69.9", Weight.Reservation)]
    [InlineData("70", Weight.Withheld)]
    [InlineData("40", Weight.Warning)]
    public void A_fuels_factor_is_held_to_its_kind(string factor, Weight expected) => Assert.Equal(
        expected,
        Heated.With($"baseline.boiler_fuels[0].emission_factor={factor} tCO2/TJ").Run().WeightOf(OutOfRange, "emission_factor"));

    [Theory]
    [InlineData("natural_gas", "density: 0.75 kg/m3", Weight.None)]
    [InlineData("natural_gas", "density: 0.75 t/m3", Weight.Warning)]
    [InlineData("diesel", "density: 0.84 kg/m3", Weight.Withheld)]
    [InlineData("diesel", "density: 840 kg/m3, carbon_content: 87 %", Weight.None)]
    [InlineData("diesel", "density: 840 kg/m3, carbon_content: 8.7 %", Weight.Withheld)]
    [InlineData("diesel", "density: 840 kg/m3, net_calorific_value: 4.3 GJ/t", Weight.Withheld)]
    [InlineData("diesel", "net_calorific_value_by_volume: 36 GJ/m3", Weight.None)]
    [InlineData("diesel", "net_calorific_value_by_volume: 36 MJ/m3", Weight.Withheld)]
    public void So_are_its_other_values(string fuel, string values, Weight expected) => Assert.Equal(
        expected,
        Compost.Without("diesel").With($"fuels=[{{name: {fuel}, {values}}}]").Read($"fuel_volume:{fuel} [m3]", 100).Run()
            .WeightOf(OutOfRange));

    // The default of 20% is for a project that has no data.
    [Theory]
    [InlineData("10 %", Weight.Reservation)]
    [InlineData("20 %", Weight.None)]
    [InlineData("25 %", Weight.None)]
    public void Stated_losses_are_ordinary_data_once_they_have_a_source(string losses, Weight withoutSource)
    {
        var sketch = Powered.With($"power.grid.losses={losses}");

        Assert.Equal(withoutSource, sketch.Run().WeightOf("DEFAULT_OVERRIDDEN"));
        Assert.Equal(Weight.None, sketch.RunWithEvidence().WeightOf("DEFAULT_OVERRIDDEN"));
    }

    [Theory]
    [InlineData("losses=0 %", Weight.None)]
    [InlineData("losses=0.2 %", Weight.Reservation)]
    [InlineData("emission_factor=0.1 tCO2/MWh", Weight.None)]
    [InlineData("emission_factor=0.05 tCO2/MWh", Weight.Reservation)]
    public void A_slip_in_a_grids_values_is_a_reservation(string setting, Weight expected) =>
        Assert.Equal(expected, Powered.With($"power.grid.{setting}").Run().WeightOf(OutOfRange));

    [Theory]
    [InlineData("0.6 %", Weight.Reservation)]
    [InlineData("1 %", Weight.None)]
    public void A_hydro_share_below_one_percent_may_be_a_fraction(string share, Weight expected) => Assert.Equal(
        expected,
        Incinerator.Read("electricity_generated [MWh]", 100)
            .With("treatments[0].products=[electricity]", "baseline.power=p6")
            .With($"baseline.power_supply={{source: grid, grid: {{default_factor: true, hydro_share: {share}}}}}")
            .Run().WeightOf(OutOfRange, "hydro_share"));

    // A tonne of diesel gives 3.24 t of CO2, and the plant makes 1,000 MWh.
    [Theory]
    [InlineData(250, Weight.None)]
    [InlineData(100, Weight.Reservation)]
    [InlineData(25, Weight.Withheld)]
    public void A_captive_plants_factor_must_be_possible(double diesel, Weight expected) => Assert.Equal(
        expected,
        Powered.With("power={source: captive_plant, captive_plant: {option: measured_factor}}")
            .Read("captive_fuel:diesel [t]", diesel).Read("captive_generation [MWh]", 1000).Run()
            .WeightOf(OutOfRange, "captive_plant"));

    // 1,000 MWh less the tolerance need 0.104 MW all year, or 121.9 t of diesel at 43.3 GJ/t and 62%.
    [Theory]
    [InlineData("rated_capacity, rated_capacity: 0.104 MW", 0, Weight.None)]
    [InlineData("rated_capacity, rated_capacity: 0.103 MW", 0, Weight.Withheld)]
    [InlineData("all_fuel", 122, Weight.None)]
    [InlineData("all_fuel", 121, Weight.Withheld)]
    [InlineData("all_fuel", 0, Weight.Withheld)]
    public void A_captive_plant_must_be_able_to_supply_the_use(string option, double diesel, Weight expected) => Assert.Equal(
        expected,
        Powered.With($"power={{source: captive_plant, captive_plant: {{option: {option}}}}}")
            .Read("captive_fuel:diesel [t]", diesel).Run().WeightOf("POWER_ABOVE_CAPTIVE_PLANT"));

    [Theory]
    [InlineData("{stated: 80 %}", Weight.Reservation, Weight.None)]
    [InlineData("{stated: 80 %, technology: oil_boiler}", Weight.Withheld, Weight.Reservation)]
    [InlineData("{stated: 91 %, technology: oil_boiler}", Weight.Warning, Weight.Warning)]
    public void A_stated_efficiency_goes_through_the_door(string efficiency, Weight withoutSource, Weight withSource)
    {
        var sketch = Heated.With($"baseline.boiler_efficiency={efficiency}");

        Assert.Equal(withoutSource, sketch.Run().WeightOf("DEFAULT_OVERRIDDEN", "stated"));
        Assert.Equal(withSource, sketch.RunWithEvidence().WeightOf("DEFAULT_OVERRIDDEN", "stated"));
    }

    [Theory]
    [InlineData("{stated: 70 %}", Weight.None)]
    [InlineData("{stated: 69 %}", Weight.Reservation)]
    [InlineData("{stated: 69 %, technology: coal_boiler}", Weight.None)]
    [InlineData("{stated: 9 %}", Weight.Withheld)]
    public void An_efficiency_is_held_to_its_boiler(string efficiency, Weight expected) =>
        Assert.Equal(expected, Heated.With($"baseline.boiler_efficiency={efficiency}").Run().WeightOf(OutOfRange, "stated"));

    [Theory]
    [InlineData("{technology: oil_boiler}", Weight.None)]
    [InlineData("{technology: off_grid_steam_turbine, capacity: 100 kW}", Weight.Withheld)]
    public void A_boiler_cannot_take_a_power_plants_default(string efficiency, Weight expected) =>
        Assert.Equal(expected, Heated.With($"baseline.boiler_efficiency={efficiency}").Run().WeightOf("BOILER_IS_A_POWER_PLANT"));

    [Fact]
    public void An_edition_lists_the_default_of_each_band() => Assert.Equal(
        [0.33, 0.4, 0.48],
        from value in Calculator.Methodologies.Single(methodology => methodology.Id == "acm0014").Defaults
        where value.Row == "gas_engine"
        select value.Value.Value);
}
