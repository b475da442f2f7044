using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.Acm0010.Farms;

namespace Cdm.Calculation.Tests.Methodologies.Acm0010;

public sealed class Version2Tests
{
    private const double Cent = 0.01;

    private const string Aerated = "{kind: aerobic_treatment, after: anaerobic_digester, forced: true}";

    // On land, 1% of the nitrogen is emitted, 0.75% of the 30% that is leached, and 1% of the 20% that is lost to the air.
    private const double OnLand = 0.01 + (0.0075 * 0.3) + (0.01 * 0.2);

    // Below 10 degC the lagoon's 0.66 falls in a straight line to 0 at 5 degC.
    [Theory]
    [InlineData(5, 0)]
    [InlineData(8.5, 0.66 * 3.5 / 5)]
    [InlineData(10, 0.66)]
    [InlineData(22, 0.78)]
    public void The_baselines_methane_takes_the_years_temperature(double temperature, double mcf) =>
        Assert.Equal(Potential * 0.94 * mcf, Estimate.With(Each("temperature [degC]", temperature))["BE_CH4"], Cent);

    [Fact]
    public void A_lagoon_and_a_digester_emit_the_same_nitrous_oxide()
    {
        Assert.Equal(Nitrogen * 0.01 * 0.4, Estimate["BE_N2O"], Cent);
        Assert.Equal(Nitrogen * 0.01 * 0.4, Estimate["PE_N2O"], Cent);
    }

    [Fact]
    public void Nitrogen_counts_on_idle_days_and_volatile_solids_do_not()
    {
        var idle = Estimate.With(("operating_days [d]", 292));

        Assert.Equal(Estimate["BE_CH4"] * 0.8, idle["BE_CH4"], Cent);
        Assert.Equal(Estimate["BE_N2O"], idle["BE_N2O"], Cent);
    }

    // The sows go on excreting 2,000 x 182 x 0.24 / 1,000 x 365 = 31,886.4 kg.
    [Theory]
    [InlineData("{excreted_nitrogen: 5 kg/head/yr}", false, 5)]
    [InlineData("{nitrogen_per_tonne: 0.5 kg/t/d}", false, 0.5 * 0.04 * 365)]
    [InlineData("{}", true, 365 * 30 / 18.45 * 0.16 / 6.25 * (1 - 0.3))]
    public void Nitrogen_comes_from_the_feed_or_from_published_values(string group, bool readsProtein, double perHead)
    {
        var farm = Estimate.Set($"farm.animals={{market_swine: {group}}}");
        farm = readsProtein
            ? farm.With(("gross_energy:market_swine [MJ/head/d]", 30), ("crude_protein:market_swine [%]", 16))
            : farm;

        Assert.Equal(((18_000 * perHead) + 31_886.4) * 0.004 * 44 / 28 * 0.31, farm["BE_N2O"], Cent);
    }

    [Theory]
    [InlineData(", forced: true", 0.005)]
    [InlineData(", forced: false", 0.01)]
    [InlineData("", 0.01)]
    public void Aerobic_treatment_emits_by_its_aeration(string forced, double direct)
    {
        var aerobic =
            Estimate.Set($"acm0010.project=[{HeatedDigester}, {{kind: aerobic_treatment, after: anaerobic_digester{forced}}}]");

        Assert.Equal(Nitrogen * (0.004 + 0.004 + direct), aerobic["PE_N2O"], Cent);
    }

    [Fact]
    public void Aerobic_treatment_and_its_sludge_emit_from_what_the_digester_leaves()
    {
        // The digester removes 40%. Stacked sludge has an MCF of 0.04 at 22 degC, with no 0.94.
        var aerobic = Monitored.Set($"acm0010.project=[{HeatedDigester}, {Aerated}]", "sludge_storage=solid_storage");

        Assert.Equal(Potential * 0.6 * 0.001, aerobic["PE_Aer"], Cent);
        Assert.Equal(Potential * 0.6 * 0.04, aerobic["PE_Sl"], Cent);
        Assert.Equal(Potential * 0.6 * 0.04, aerobic.Set("sludge_outside_boundary=true")["LE_Sl"], Cent);
    }

    [Fact]
    public void The_leak_is_15_percent_unless_the_project_takes_the_other_reading()
    {
        var other = Estimate.With(("methane_fraction [%]", 60)).Set("leak_by_methane_fraction=true");

        Assert.Equal(Potential * 0.15, Estimate["PE_AD"], Cent);
        Assert.Equal(Potential * 0.09, other["PE_AD"], Cent);
        Assert.Equal(Consequence.Reservation, other.Follows("DEFAULT_OVERRIDDEN"));
    }

    // A lagoon leaves 15% of the volatile solids and 20% of the nitrogen. A heated digester leaves 60%, and all of it.
    [Fact]
    public void Leakage_is_what_the_project_leaves_on_land_above_the_baseline()
    {
        Assert.Equal(Potential * (0.6 - 0.15), Estimate["LE_CH4"], Cent);
        Assert.Equal(Nitrogen * OnLand * (1 - 0.2), Estimate["LE_N2O"], Cent);
        Assert.True(Estimate.Finds("LAND_LEAKAGE"));
    }

    [Fact]
    public void Each_gas_leaks_only_if_it_is_positive()
    {
        var tested = Estimate.Set("acm0010.project[0].solids_removed=90 %");

        Assert.Equal(0, tested["LE_CH4"]);
        Assert.Equal(Estimate["LE_N2O"], tested["LE_N2O"], Cent);
    }

    [Fact]
    public void A_lagoon_after_the_digester_trades_leakage_for_its_own_methane()
    {
        var lagoon = Monitored.Set(
            $"acm0010.project=[{HeatedDigester},"
            + " {kind: uncovered_anaerobic_lagoon, process: one_cell_lagoon, after: anaerobic_digester}]");

        Assert.Equal(0, lagoon["LE_CH4"], Cent);
        Assert.Equal(Potential * 0.6 * 0.78, lagoon["PE_open"], Cent);
    }

    [Fact]
    public void Nitrogen_that_is_spread_may_be_measured() => Assert.Equal(
        ((100_000 * 44.0 / 28 * 0.31) - (Nitrogen * 0.2)) * OnLand,
        Estimate.With(("manure_spread [t]", 50_000), ("spread_nitrogen [kg/t]", 2))["LE_N2O"],
        Cent);

    [Theory]
    [InlineData("{electricity: 200 MWh}", 200 * 0.8)]
    [InlineData("{electricity: 15 GWh}", 15_000 * 0.55)]
    [InlineData("{electricity: 15 GWh, made_on_site: true}", 15_000 * 0.8)]
    public void The_baselines_own_power_takes_a_diesels_factor_unless_it_is_large(string used, double expected) =>
        Assert.Equal(expected, Estimate.Set($"baseline_energy={used}")["BE_EC"], Cent);

    [Fact]
    public void Only_exported_power_earns_and_no_losses_apply()
    {
        var powered = Estimate.With(("electricity_generated [MWh]", 1_739));

        Assert.Equal(Estimate.Result.Tonnes(), powered.Result.Tonnes(), Cent);
        Assert.Equal(1_739 * 0.55, powered.Set("all_power_exported=true")["BE_EG"], Cent);
        Assert.Equal(1_000 * 0.55, powered.With(("electricity_exported [MWh]", 1_000))["BE_EG"], Cent);
        Assert.Equal(100 * 0.55, Estimate["PE_EC"], Cent);
        Assert.Equal(100 * 0.8, Estimate.Set("power={source: captive_plant}")["PE_EC"], Cent);
    }

    [Fact]
    public void Heat_is_counted_by_its_factor_on_both_sides()
    {
        var heated = Estimate.With(("heat_used [GJ]", 300)).Set(
            "sources={PE_PL: {absent: Not estimated.}}", "acm0010.heat_factor=0.08 tCO2/GJ",
            "baseline_energy={heat: 500 GJ, heat_factor: 0.1 tCO2/GJ}");

        Assert.Equal((50, 24), (Math.Round(heated["BE_heat"], 6), Math.Round(heated["PE_FC"], 6)));
    }

    [Fact]
    public void The_pipes_leak_what_the_uses_do_not_read()
    {
        Assert.Equal(20_000 * PerCubicMetre, Monitored["PE_PL"], Cent);
        Assert.Equal(0, Monitored.With(("biogas_burnt [m3]", 1_010_000))["PE_PL"]);
    }

    // BE_CH4 - PE_AD - PE_PL is 12,682.36 - 2,594.59 - 168.04 = 9,919.73 t, which 1,180,600 m3 of biogas would cover.
    [Theory]
    [InlineData(1_000_000, 1_000_000 * PerCubicMetre)]
    [InlineData(1_300_000, 9_919.73)]
    public void The_methane_captured_replaces_the_baselines_if_it_is_lower(double biogas, double methane)
    {
        var farm = Monitored.With(("biogas [m3]", biogas), ("biogas_burnt [m3]", biogas - 20_000));

        Assert.Equal(methane - 55 - (Potential * 0.45) - (Nitrogen * OnLand * 0.8), farm.Result.Tonnes(), 0.02);
    }

    [Fact]
    public void A_project_without_a_digester_needs_no_gas()
    {
        var composted = WithoutDigester("{kind: composting_static_pile, solids_removed: 85 %}");

        // The pile emits 0.1% of the potential and 0.6% of the nitrogen more than the lagoon, and removes no nitrogen.
        var expected = (Potential * ((0.94 * 0.78) - 0.001)) - (Nitrogen * (0.006 + (OnLand * 0.8))) - 55;
        Assert.Equal(expected, composted.Result.Tonnes(), Cent);
        Assert.Equal("acm0010.project", composted.With(("biogas [m3]", 1_000)).Refusal);
    }
}
