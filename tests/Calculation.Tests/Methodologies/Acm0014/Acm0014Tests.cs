using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0014;

public class Acm0014Tests
{
    private const double Made = 10_000 * Density;

    private static readonly Sketch Powered = Sketches.Digester
        .With("biogas_uses=[electricity]", "baseline.power=e2").Read("electricity_generated [MWh]", 30);

    private static readonly Sketch Heated = Sketches.Digester.Read("heat_generated [GJ]", 200).With(
        "biogas_uses=[heat]", "baseline.heat=h2", "baseline.boiler_efficiency.stated=80 %",
        "baseline.boiler_fuels=[{name: coal, emission_factor: 0.09 tCO2/GJ}, {name: oil, emission_factor: 0.07 tCO2/GJ}]");

    private static double ByFactor => 21 * 0.7 * 0.89 * 0.21 * Degraded;

    [Fact]
    public void The_digesters_methane_sets_the_baseline_when_it_is_the_lower() =>
        Assert.Equal(21 * Made, Sketches.Digester["BE_CH4"], 1e-9);

    [Fact]
    public void The_lagoon_sets_the_baseline_when_it_is_the_lower() =>
        Assert.Equal(ByFactor, Sketches.Digester.Read("biogas [Nm3]", 200_000)["BE_CH4"], 1e-9);

    [Fact]
    public void The_lower_of_the_two_is_taken_over_the_whole_year()
    {
        var uneven = Sketches.Digester.Monthly("biogas [Nm3]", [.. Months(5000, 6), .. Months(100, 6)]);

        Assert.Equal(uneven.Run().Tonnes(), uneven.InParts("2021-07-01"), 1e-9);
    }

    [Fact]
    public void The_analysers_error_is_taken_off() =>
        Assert.Equal(21 * Made * 0.98, Sketches.Digester.With("gas_metering.analyser_error=2 %")["BE_CH4"], 1e-9);

    [Fact]
    public void In_scenario_2_only_the_digested_sludge_is_held_to_the_digesters_methane()
    {
        var result = Sketches.Digester.With("scenario=sludge_pit", "treatments=[digester, aerobic]").Without("flow")
            .Monthly("flow:digester [m3]", Months(1000)).Monthly("flow:aerobic [m3]", Months(500)).Run();

        Assert.Equal(21 * Made, result.Of("BE_CH4:digester"), 1e-9);
        Assert.Equal(ByFactor / 2, result.Of("BE_CH4:aerobic"), 1e-9);
    }

    [Fact]
    public void Biogas_from_solids_earns_nothing_but_still_leaks()
    {
        var result = Powered.With("solid_materials={digested: true}", "baseline.solids=sm1")
            .Read("biogas_from_solids [Nm3]", 5000).Run();

        Assert.Equal(21 * Made * 0.75, result.Of("BE_CH4"), 1e-9);
        Assert.Equal(30 * 0.75 * 0.9, result.Of("BE_EL"), 1e-9);
        Assert.Equal(21 * Made * 0.05, result.Of("PE_CH4"), 1e-9);
    }

    [Fact]
    public void More_biogas_from_solids_than_in_all_earns_nothing()
    {
        var result = Sketches.Digester.With("baseline.solids=sm1").Read("biogas_from_solids [Nm3]", 25_000).Run();

        Assert.Equal(0, result.Of("BE_CH4"));
        Assert.True(result.Notes("SOLIDS_BIOGAS_ABOVE_TOTAL"));
    }

    [Theory]
    [InlineData("e2", "true", 0.9, 0.9)]
    [InlineData("e1", "false", 0.9, 0.9)]
    [InlineData("e1", "true", 0.9, 0.8)]
    [InlineData("e1", "", 0.9, 0.8)]
    [InlineData("e1", "true", 0.7, 0.7)]
    [InlineData("e3", "false", 0.9, 0)]
    public void Electricity_takes_the_grids_factor_or_a_diesel_generators(string source, string onSite, double grid,
        double factor) =>
        Assert.Equal((12 + 30) * factor, Powered.With(
            $"baseline.power={source}", $"baseline.fossil_power_on_site={onSite}", "baseline.electricity_use=12 MWh",
            FormattableString.Invariant($"power.grid.emission_factor={grid} tCO2/MWh"))["BE_EL"], 1e-9);

    [Fact]
    public void The_baselines_own_use_is_shared_out_over_a_part_year() =>
        Assert.Equal((365 + 30) * 31.0 / 365 * 0.9,
            Powered.With("baseline.electricity_use=365 MWh", "period.end=2021-01-31")["BE_EL"], 1e-9);

    [Fact]
    public void Step_2_does_not_apply_without_electricity_from_biogas() =>
        Assert.Equal(0, Sketches.Digester.With("baseline.power=e2", "baseline.electricity_use=12 MWh")["BE_EL"]);

    [Theory]
    [InlineData("h1", 0)]
    [InlineData("h2", 200 * 0.07 / 0.8)]
    [InlineData("h3", 0)]
    public void Only_a_fossil_boilers_heat_counts_and_at_its_cleanest_fuel(string source, double expected) =>
        Assert.Equal(expected, Heated.With($"baseline.heat={source}")["BE_HG"], 1e-9);

    // The IPCC's lower bound for natural gas is 54,300 kg/TJ.
    [Theory]
    [InlineData(true, 0.0543)]
    [InlineData(false, 0.07)]
    public void A_new_facility_takes_natural_gas_where_it_can_be_had(bool isAvailable, double factor) =>
        Assert.Equal(200 * factor / 0.8,
            Heated.With("greenfield=true", $"baseline.natural_gas_available={isAvailable}")["BE_HG"], 1e-9);

    [Fact]
    public void Heat_can_be_worked_out_from_the_gas_that_the_boiler_burns() => Assert.Equal(
        Made / 2 * 50.4 * 0.85 * 0.07 / 0.8,
        Heated.Without("heat_generated").With("biogas_boiler_efficiency=85 %")
            .Read("biogas_to_boiler [Nm3]", 10_000)["BE_HG"], 1e-9);

    [Fact]
    public void Energy_from_more_gas_than_was_collected_is_cut_back()
    {
        var result = Powered.Read("biogas [Nm3]", 4_507_052).Read("biogas_burnt [Nm3]", 4_859_504).Run();

        Assert.Equal(30 * 0.9 * 4_507_052 / 4_859_504, result.Of("BE_EL"), 1e-9);
        Assert.True(result.Notes("MORE_GAS_USED_THAN_MADE"));
    }

    [Fact]
    public void Electricity_cannot_hold_more_energy_than_the_gas_that_was_not_flared() => Assert.Equal(
        Made / 2 * 50.4 / 3.6 * 0.9, Powered.Read("electricity_generated [MWh]", 900)
            .Read("biogas_flared [Nm3]", 10_000)["BE_EL"], 1e-9);

    [Theory]
    [InlineData(20_000, false)]
    [InlineData(20_001, true)]
    public void Flaring_more_than_was_made_is_a_finding(double flared, bool isNoted) =>
        Assert.Equal(isNoted, Sketches.Digester.Read("biogas_flared [Nm3]", flared).Run().Notes("MORE_GAS_USED_THAN_MADE"));

    [Fact]
    public void A_gap_in_the_gas_log_is_not_taken_for_more_gas_used_than_made()
    {
        var result = Sketches.Digester.Monthly("biogas [Nm3]", 1000).Monthly("biogas_flared [Nm3]", Months(900)).Run();

        Assert.True(result.Notes("GAP_FILLED"));
        Assert.False(result.Notes("MORE_GAS_USED_THAN_MADE"));
    }

    [Fact]
    public void Dewatered_wastewater_on_land_gives_methane_and_nitrous_oxide() =>
        Assert.Equal(50 * 0.21 * 0.05 * 21 + 5 * 0.016 * 296, Dewatering.Read("dewatered_applied [t]", 500)["PE_ww,LA"], 1e-9);

    [Fact]
    public void Sludge_that_is_weighed_counts_even_if_none_is_declared() => Assert.Equal(
        20 * 0.21 * 0.05 * 21 + 2 * 0.016 * 296,
        Dewatering.Read("sludge_applied [t]", 100).Read("sludge_cod [kg/t]", 200)
            .Read("sludge_nitrogen [%]", 2)["PE_sludge,LA"], 1e-9);

    [Fact]
    public void A_digester_that_is_not_among_the_treatments_is_refused() =>
        Assert.Equal("acm0014.digester", Sketches.Digester.With("treatments=[dewatering]").Refusal());

    [Fact]
    public void An_empty_project_names_what_it_lacks() =>
        Assert.Contains("acm0014.treatments", new Sketch("acm0014: {}").Run().Lacks());
}
