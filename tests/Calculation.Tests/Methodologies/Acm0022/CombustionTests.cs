using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

public class CombustionTests
{
    private const string Combustor = "treatments[0].combustor", Carbon = "PE_COM,CO2", Gases = "PE_COM,CH4,N2O";

    // 4,000 m3 at 10,000 mg/L is 40 t of COD, which makes 8 t of methane.
    private static readonly Sketch WithRunOff = Incinerator.With("run_off={pathway: anaerobic_reactor}")
        .Read("wastewater [m3]", 4000).Read("wastewater_cod [mg/L]", 10_000);

    private static readonly Sketch Flaring = WithRunOff
        .With("run_off.gas_metering.option=dry_volume", "run_off.flare={type: enclosed, records: always_working}",
            "run_off.burning=partial")
        .Read("biogas_flared:run_off [Nm3]", 10_000).Read("methane_fraction [%]", 50);

    internal static readonly Sketch BurningRunOff = Flaring.With("run_off.burnt_in_combustor=true", "run_off.burning=complete");

    internal static readonly Sketch Unsorted =
        Incinerator.With($"{Combustor}.fossil_carbon=unsorted").Read("fossil_carbon [%]", 6);

    internal static readonly Sketch Gasifier = Incinerator
        .With("treatments[0].process=gasification", $"{Combustor}.fossil_carbon=stack_gas", $"{Combustor}.stack_gases=measured")
        .Read("stack_gas [Nm3]", 5e6).Read("stack_fossil_carbon [g/Nm3]", 12).Read("stack_nitrous_oxide [mg/Nm3]", 8)
        .Read("stack_methane [mg/Nm3]", 2);

    [Theory]
    [InlineData("paper", 0.5 * 0.05)]
    [InlineData("textiles", 0.5 * 0.5)]
    [InlineData("nappies", 0.9 * 0.1)]
    [InlineData("rubber_leather", 0.67 * 0.2)]
    [InlineData("plastic", 0.85)]
    [InlineData("other_inert", 0.05)]
    [InlineData("wood", 0)]
    [InlineData("garden", 0)]
    [InlineData("metal", 0)]
    public void Option_1_takes_each_types_fossil_carbon(string type, double fossil) =>
        Assert.Equal(44.0 / 12 * 100 * fossil, Incinerator.Without("share:plastic").Read($"share:{type} [%]", 10)[Carbon], 1e-9);

    [Fact]
    public void A_types_own_carbon_replaces_the_tables() =>
        Assert.Equal(44.0 / 12 * 100 * 0.7 * 0.9,
            Incinerator.With("waste_carbon.plastic={carbon: 70 %, fossil: 90 %}")[Carbon], 1e-9);

    [Fact]
    public void A_type_that_the_tables_lack_needs_its_own_carbon() => Assert.Equal(
        ["acm0022.waste_carbon.domestic_sludge.carbon", "acm0022.waste_carbon.domestic_sludge.fossil"],
        Incinerator.Read("share:domestic_sludge [%]", 0).Run().Lacks());

    [Fact]
    public void Option_2_takes_the_unsorted_wastes_fossil_carbon_and_the_efficiency()
    {
        Assert.Equal(44.0 / 12 * 0.98 * 60, Unsorted.With($"{Combustor}.efficiency=98 %")[Carbon], 1e-9);
        Assert.Equal(44.0 / 12 * 0.95 * 60, Unsorted.Read("combustion_efficiency [%]", 95)[Carbon], 1e-9);
    }

    [Fact]
    public void The_stack_gas_can_give_all_three_gases()
    {
        Assert.Equal(44.0 / 12 * 60, Gasifier[Carbon], 1e-9);
        Assert.Equal(0.04 * 298 + 0.01 * 25, Gasifier[Gases], 1e-9);
    }

    [Theory]
    [InlineData("municipal", "grate", "continuous", 0.2, 50)]
    [InlineData("municipal", "circulating_fluidized_bed", "continuous", 0, 50)]
    [InlineData("municipal", "grate", "semi_continuous", 6, 50)]
    [InlineData("municipal", "rotating_fluidized_bed", "semi_continuous", 188, 50)]
    [InlineData("municipal", "grate", "batch", 60, 60)]
    [InlineData("municipal", "circulating_fluidized_bed", "batch", 237, 60)]
    [InlineData("municipal", "rotary_kiln", "batch", 237, 60)]
    [InlineData("industrial", "grate", "continuous", 9700, 100)]
    [InlineData("industrial_sludge", "grate", "batch", 9700, 450)]
    [InlineData("sewage_sludge", "grate", "batch", 9700, 900)]
    [InlineData("oil", "grate", "batch", 560, 100)]
    public void Default_factors_are_the_IPCCs_grams_times_1_21(string waste, string furnace, string operation, double methane,
        double nitrousOxide) =>
        Assert.Equal(1000 * 1.21e-6 * (methane * 25 + nitrousOxide * 298),
            Incinerator.With($"{Combustor}.burns={waste}", $"{Combustor}.furnace={furnace}",
                $"{Combustor}.operation={operation}")[Gases], 1e-9);

    [Theory]
    [InlineData("pathway: anaerobic_reactor", 0.8)]
    [InlineData("pathway: sea_river_lake", 0.1)]
    [InlineData("pathway: aerobic_overloaded", 0.3)]
    [InlineData("pathway: aerobic_well_managed", 0)]
    [InlineData("pathway: deep_lagoon, methane_correction_factor: 65 %", 0.65)]
    public void Unburnt_run_off_emits_by_its_pathway(string facts, double mcf) =>
        Assert.Equal(40 * 0.25 * mcf * 25, WithRunOff.With($"run_off={{{facts}}}")["PE_ww"], 1e-9);

    [Fact]
    public void Partial_flaring_takes_off_what_is_sent_and_adds_what_is_left() =>
        Assert.Equal((8 + 0.1 * 5000 * Density - 5000 * Density) * 25, Flaring["PE_ww"], 1e-9);

    [Fact]
    public void Flaring_more_than_the_run_off_makes_earns_nothing()
    {
        var result = Flaring.Read("biogas_flared:run_off [Nm3]", 100_000).Run();

        Assert.Equal(0.1 * 50_000 * Density * 25, result.Of("PE_ww"), 1e-9);
        Assert.True(result.Notes("MORE_GAS_USED_THAN_MADE"));
    }

    [Fact]
    public void Complete_flaring_leaves_only_the_flares_emissions() =>
        Assert.Equal(0.5 * 5000 * Density * 25,
            Flaring.With("run_off.burning=complete", "run_off.flare.type=open")["PE_ww"], 1e-9);

    [Fact]
    public void A_combustor_leaves_a_tenth_unless_its_stack_is_measured()
    {
        var measured = BurningRunOff.With($"{Combustor}.stack_gases=measured")
            .Read("stack_gas [Nm3]", 1).Read("stack_nitrous_oxide [mg/Nm3]", 1).Read("stack_methane [mg/Nm3]", 1);

        Assert.Equal(0.1 * 5000 * Density * 25, BurningRunOff["PE_ww"], 1e-9);
        Assert.Equal(0, measured["PE_ww"]);
    }

    [Fact]
    public void A_digester_beside_a_run_off_flare_is_metered_apart()
    {
        var result = WasteDigester
            .With("run_off={pathway: deep_lagoon, burning: complete, gas_metering: {option: dry_volume}, flare: {type: open, records: always_working}}")
            .Without("biogas", "biogas_flared", "electricity", "diesel").Read("biogas:digestion [Nm3]", 200_000)
            .Read("biogas_flared:digestion [Nm3]", 20_000).Read("biogas_flared:run_off [Nm3]", 2000)
            .Read("electricity:digestion [MWh]", 0).Read("diesel:digestion [t]", 0).Run();

        Assert.Equal(0.1 * 10_000 * Density * 25, result.Of("PE_flare:digestion"), 1e-9);
        Assert.Equal(0.5 * 1000 * Density * 25, result.Of("PE_ww"), 1e-9);
    }

    [Theory]
    [InlineData("run_off={none: true}", "none")]
    [InlineData("run_off={pathway: project_digester}", "pathway")]
    public void Run_off_that_contradicts_the_rest_is_refused(string setting, string field) =>
        Assert.Equal($"acm0022.run_off.{field}", WithRunOff.With(setting).Refusal());

    [Fact]
    public void The_fossil_share_sets_the_sites_fuel_against_what_is_supplied()
    {
        var sketch = BaselineTests.Generating.Read("diesel [t]", 10);

        Assert.Equal(100 * 433 / (500 * 3.6 + 2000), sketch.Run().Indicated("fossil_share"), 1e-9);
        Assert.Equal(100 * 200 / (1000 * 3.6 + 400), sketch.Read("auxiliary_energy [GJ]", 200)
            .Read("incinerator_electricity [MWh]", 1000)
            .Read("incinerator_heat [GJ]", 400).Run().Indicated("fossil_share"), 1e-9);
    }

    [Fact]
    public void Fuel_that_is_burnt_for_no_output_is_the_whole_share() =>
        Assert.Equal(100, Incinerator.Read("diesel [t]", 1).Run().Indicated("fossil_share"));
}
