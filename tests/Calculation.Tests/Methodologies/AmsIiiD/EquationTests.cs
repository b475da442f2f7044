using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiD.Farms;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiD;

public sealed class EquationTests
{
    private const double Cent = 0.01;

    // From a separate, model-written calculation of the same case.
    [Fact]
    public void The_example_matches_term_by_term()
    {
        var year = Assert.Single(Example.Result.Years);

        Assert.Equal(22_040.575051, Example["BE_manure"], 1e-5);
        Assert.Equal(2_968.027882, Example["PE_PL"], 1e-5);
        Assert.Equal(81.9, Example["PE_EC"], 1e-5);
        Assert.Equal(16_617.114218, Example.Indicator("MD"), 1e-5);
        Assert.Equal(3_049.9279, year.ProjectTco2E, 1e-4);
        Assert.Equal(16_535.2142, year.ReductionTco2E, 1e-4);
        Assert.Equal((0, 16_535), (year.LeakageTco2E, year.IssuableTco2E));
        Assert.Empty(Example.Lacks);
    }

    [Fact]
    public void Equations_1_and_7_take_their_shares_of_what_the_manure_could_give()
    {
        Assert.Equal(Potential * 0.94 * 0.78, Pigs["BE_manure"], Cent);
        Assert.Equal(Potential * 0.1, Pigs["PE_PL"], Cent);
    }

    [Fact]
    public void Equations_5_and_8_take_tonnes_as_thousands_of_kilograms()
    {
        Assert.Equal(2_000_000 * 0.29 * PerCubicMetre * 0.94 * 0.78, Weighed["BE_manure"], Cent);
        Assert.Equal(2_000_000 * 0.29 * PerCubicMetre * 0.1, Weighed["PE_PL"], Cent);
        Assert.True(Weighed.Finds("MANURE_UNITS_CORRECTED"));
    }

    // 50,000 t at 5% dry matter are 2,500 t, and so are 40,000 m3 at 1.25 t/m3.
    [Fact]
    public void Manure_may_be_weighed_wet_or_measured_by_volume()
    {
        var sampled = Weighed.Without("manure_dry:market_swine").With(("dry_matter:market_swine [%]", 5));
        var byVolume = sampled.With(("manure_volume:market_swine [m3]", 40_000), ("manure_density [t/m3]", 1.25));

        Assert.Equal(Weighed["BE_manure"], sampled.With(("manure:market_swine [t]", 50_000))["BE_manure"], Cent);
        Assert.Equal(Weighed["BE_manure"], byVolume["BE_manure"], Cent);
        Assert.Equal("manure:market_swine", Weighed.With(("manure:market_swine [t]", 50_000)).Refusal);
    }

    [Fact]
    public void The_leak_may_follow_the_digesters_construction()
    {
        // 420,000 m3 of methane at 20 degC weigh 0.66684 kg each by TOOL08, and a steel tank leaks 2.8% of them.
        var steel = Pigs.Set("leak=digester", "digester.construction=monolithic");

        Assert.Equal(420 * 0.66684 * 0.028 * 28, steel["PE_PL"], Cent);
    }

    // Equation 9, summed day by day.
    [Theory]
    [InlineData("1 d", 1)]
    [InlineData("9.2 d", 10)]
    [InlineData("10 d", 10)]
    [InlineData("45 d", 45)]
    public void Stored_manure_decays_for_whole_days(string interval, int days)
    {
        var decayed = Enumerable.Range(1, days).Sum(d => 1 - Math.Exp(-0.069 * (days - d)));

        Assert.Equal(Potential / days * decayed * 0.5, Stored.Set($"storage[0].interval={interval}")["PE_manure_storage"], Cent);
    }

    [Fact]
    public void A_stores_readings_replace_its_facts_and_count_on_idle_days_too()
    {
        var read = Stored.With(("operating_days [d]", 300))
            .With(Variant.Monthly("storage_interval [d]", "2023-01", 45), Variant.Monthly("stored_share [%]", "2023-01", 50));

        Assert.Equal(1_611.25, Stored["PE_manure_storage"], Cent);
        Assert.Equal(4_350.74 / 2, read["PE_manure_storage"], Cent);
    }

    [Theory]
    [InlineData("24 h", "8 %", 0.0)]
    [InlineData("25 h", "20 %", 0.0)]
    [InlineData("25 h", "19.9 %", double.NaN)]
    public void Storage_counts_only_beyond_a_day_and_below_a_fifth_of_dry_matter(
        string time, string dryMatter, double expected) =>
        Assert.Equal(expected, Pigs.Set($"time_to_digester={time}", $"dry_matter={dryMatter}")["PE_manure_storage"]);

    [Fact]
    public void Transport_is_counted_by_the_load_and_named_as_second_hand()
    {
        var hauled = Pigs.With(("transported:manure [t]", 12_000), ("transported:residue [t]", 3_000)).Set(
            "sources={PE_FC: {absent: None.}}",
            "transport=[{name: manure, truck_capacity: 12 t, distance: 20 km, emission_factor: 1 kgCO2/km},"
            + " {name: residue, truck_capacity: 10 t, distance: 5 km, emission_factor: 1 kgCO2/km}]");

        Assert.Equal((1_000 * 20 + 300 * 5) / 1_000.0, hauled["PE_transport"], Cent);
        Assert.True(hauled.Finds("CLAUSE_SECOND_HAND"));
    }

    [Fact]
    public void Unmetered_equipment_runs_all_year_at_a_tenth_above_its_rating() =>
        Assert.Equal(0.05 * 1.1 * 8_760 * 0.5 * 1.2, Pigs.Without("electricity").Set("rated_capacity=50 kW")["PE_EC"], Cent);

    // BE - PE is 9,359.67 - 1,276.55 - 60 = 8,023.12. MD is 0.6 x 0.00067 x 28 = 0.011256 t for each cubic metre.
    [Theory]
    [InlineData(700_000, 7_879.20 - 60)]
    [InlineData(800_000, 8_023.12)]
    public void A_monitored_year_earns_the_lower_side_of_equation_10(double biogas, double expected) =>
        Assert.Equal(expected, Pigs.With(("biogas_burnt [m3]", biogas)).Result.Tonnes(), Cent);

    [Fact]
    public void An_estimate_needs_no_gas() =>
        Assert.Equal(8_023.12, Pigs.Without("biogas_burnt", "methane_fraction").Set("basis=estimate").Result.Tonnes(), Cent);

    [Fact]
    public void Stored_digestate_is_taken_off_both_sides()
    {
        // A covered lagoon's digestate keeps 10% of 420,000 m3 x 0.66684 kg.
        const double leakage = 420 * 0.66684 * 0.1 * 28;
        var lagoon = Pigs.Set("digester={type: covered_lagoon, digestates: [{fate: lagoon, lagoon_depth: 3 m}]}");

        Assert.Equal(leakage, lagoon["LE_storage"], Cent);
        Assert.Equal(8_023.12 - leakage, lagoon.Indicator("ER_difference"), Cent);
        Assert.Equal(7_819.20 - leakage, lagoon.Result.Tonnes(), Cent);
        Assert.Equal(7_819.20 - leakage, lagoon.Set("digester.digestates[0].inside_boundary=true").Result.Tonnes(), Cent);
    }

    [Fact]
    public void Normal_volumes_are_brought_to_20_degrees() =>
        Assert.Equal(7_879.20 * 293.15 / 273.15, Pigs.With(("biogas_burnt [Nm3]", 700_000)).Indicator("MD"), Cent);

    [Fact]
    public void The_share_of_methane_may_be_the_default() => Assert.Equal(
        7_879.20, Pigs.Without("methane_fraction").Set("gas_metering.default_methane_fraction=true").Indicator("MD"), Cent);

    [Fact]
    public void A_flare_destroys_at_its_own_efficiency()
    {
        var flared = Pigs.With(("biogas_flared [m3]", 100_000), ("biogas_vented [m3]", 0))
            .Set("flare={type: open, records: sorted_totals}");

        Assert.Equal(7_879.20 + (60_000 * 0.5 * PerCubicMetre), flared.Indicator("MD"), Cent);
        Assert.Equal(60 * 0.66684 * 0.5 * 28, flared["PE_flare"], Cent);
    }

    [Fact]
    public void Gas_that_shares_the_flares_meter_takes_the_flares_efficiency()
    {
        var shared = Pigs.With(("biogas_flared [m3]", 700_000), ("biogas_vented [m3]", 0))
            .Set("destruction=one_meter", "flare={type: enclosed, records: sorted_totals}");

        Assert.Equal(7_879.20 * 0.9, shared.Without("biogas_burnt").Indicator("MD"), Cent);
        Assert.Equal("ams_iii_d.destruction", shared.Refusal);
    }

    [Theory]
    [InlineData("generator={other_fuel: 0 %}", 0.4)]
    [InlineData("generator={efficiency: 36 %}", 0.36)]
    public void Electricity_may_stand_for_the_gas(string generator, double efficiency)
    {
        var powered = Pigs.Without("biogas_burnt", "methane_fraction").With(("electricity_generated [MWh]", 1_500))
            .Set("destruction=electricity", generator, Sourced);

        Assert.Equal(1_500 * 3_600 / (35.9 * efficiency) * PerCubicMetre, powered.Indicator("MD"), Cent);
        Assert.Empty(powered.Lacks);
    }

    [Fact]
    public void Upgraded_gas_counts_as_destroyed_less_the_losses_of_upgrading()
    {
        // 400,000 m3 at 97%. The vent lets out 4 t of methane, and ten valves 10 x 0.0045 x 8,760 kg.
        var injected = Pigs.Without("biogas_burnt", "methane_fraction")
            .With(("gas_injected [m3]", 400_000), ("vent_methane [kg]", 4_000))
            .With(Variant.Monthly("upgraded_methane [%]", "2023-01", 97))
            .Set("biogas_uses=[injected]",
                "upgrading={water_wash: false, vent_destruction: 0 %, parts: [{kind: valve, count: 10}]}");

        Assert.Equal((388_000 * PerCubicMetre) - 60 - ((4 + 0.3942) * 28), injected.Result.Tonnes(), Cent);
    }

    [Fact]
    public void Each_equation_is_in_some_trace()
    {
        var byFeed = Stored.Without("head:market_swine")
            .With(("gross_energy:market_swine [MJ/head/d]", 30), ("head_produced:market_swine [head]", 25_000))
            .With(("days_on_farm:market_swine [d]", 146), ("electricity_generated [MWh]", 1_500))
            .Set("farm.animals={market_swine: {feed: {digestibility: 80 %, ash: 4 %}}}", "destruction=electricity");

        Assert.Equal(Enumerable.Range(1, 12), Variant.EquationsIn("AMS-III.D v21.0", Pigs, Weighed, byFeed));
    }
}
