using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiY;

public sealed class ManureTests
{
    // 1,000 t of wet solids a month hold 200 t of volatile solids. A tonne of those gives 130 m3 of methane, at 0.67 kg/m3.
    private const double PerVolatileTonne = 130 * 0.00067 * 21, Mcf = 0.7 * 0.78 + 0.3 * 0.5;
    private const double Baseline = 2_400 * PerVolatileTonne * 0.94;

    private static readonly Variant Farm = new Variant("dairy-separator", [], ["manure.animals=[dairy_cow]"])
        .With(("head:dairy_cow [head]", 1_000), ("volatile_solids [%]", 80), ("electricity [MWh]", 50), ("flocculant [t]", 10))
        .With(Variant.Monthly("solids_wet [t]", "2012-01", 1_000), DryMatter());

    [Fact]
    public void The_capacity_is_weighted_by_what_each_kind_of_animal_excretes()
    {
        var weighted = (0.13 * 1_000 * 2.8 + 0.29 * 4_000 * 0.3) / (1_000 * 2.8 + 4_000 * 0.3);

        Assert.Equal(Baseline * Mcf, Farm["BE_manure"], 1e-9);
        Assert.Equal(Baseline * Mcf * weighted / 0.13, Farm.With(("head:market_swine [head]", 4_000))["BE_manure"], 1e-9);
    }

    [Theory]
    [InlineData("dairy_cow", "north_america", 0.24)]
    [InlineData("breeding_swine", "western_europe", 0.45)]
    [InlineData("sheep", "oceania", 0.19)]
    [InlineData("sheep", "latin_america", 0.13)]
    [InlineData("rabbit", "africa", 0.32)]
    public void An_animal_takes_its_regions_value(string animal, string region, double capacity) => Assert.Equal(
        Baseline * Mcf * capacity / 0.13, Keeping(animal).Set($"manure.region={region}")["BE_manure"], 1e-9);

    [Fact]
    public void An_animal_that_the_table_lacks_needs_values_of_its_own()
    {
        var deer = Keeping("deer");

        Assert.Equal("ams_iii_y.manure.animals", deer.Refusal);
        Assert.Equal(
            Baseline * Mcf * 2,
            deer.Set("manure.methane_capacities={deer: 0.26 m3/kg}").With(("excreted_solids:deer [kg/head/d]", 1))["BE_manure"],
            1e-9);
    }

    [Fact]
    public void A_farm_with_no_animals_divides_by_zero_in_words() =>
        Assert.True(Farm.With(("head:dairy_cow [head]", 0)).Finds("DIVISION_BY_ZERO"));

    // The columns are the slurry's factor in the baseline, and solid storage's in the project.
    [Theory]
    [InlineData("5", 0.17, 0.02)]
    [InlineData("14", 0.25, 0.02)]
    [InlineData("14.1", 0.25, 0.04)]
    [InlineData("15", 0.27, 0.04)]
    [InlineData("25", 0.65, 0.04)]
    [InlineData("25.9", 0.65, 0.05)]
    [InlineData("26", 0.71, 0.05)]
    [InlineData("31", 0.8, 0.05)]
    public void A_temperature_between_two_columns_gives_fewer_credits(string degrees, double baseline, double storage)
    {
        var farm = Farm.Set($"manure.mean_temperature={degrees} degC", "manure.baseline=[{kind: liquid_slurry_without_crust}]");

        Assert.Equal(Baseline * baseline, farm["BE_manure"], 1e-9);
        Assert.Equal(2_400 * PerVolatileTonne * 1.06 * storage, farm["PE_storage"], 1e-9);
    }

    [Fact]
    public void Shares_that_are_not_the_whole_are_refused() =>
        Assert.Equal("ams_iii_y.manure.baseline[1].share", Farm.Set("manure.baseline[1].share=40 %").Refusal);

    [Theory]
    [InlineData(30, 0.5, false)]
    [InlineData(100, 0.4 * 0.5 + 0.6 * 0.78, false)]
    [InlineData(200, 0.2 * 0.5 + 0.4 * 0.78, true)]
    public void Without_records_the_lowest_factor_is_filled_first(double tonnesADay, double mcf, bool overflows)
    {
        var farm = Farm.With(("manure [t/d]", tonnesADay)).Set(
            "manure.baseline[0]={kind: uncovered_anaerobic_lagoon, capacity: 80 t/d}",
            "manure.baseline[1]={kind: liquid_slurry_without_crust, capacity: 40 t/d}");

        Assert.Equal(Baseline * mcf, farm["BE_manure"], 1e-9);
        Assert.Equal(overflows, farm.Finds("MANURE_ABOVE_CAPACITY"));
    }

    [Fact]
    public void Shares_and_capacities_do_not_mix() => Assert.Equal(
        "ams_iii_y.manure.baseline[0].share", Farm.Set("manure.baseline[1]={kind: solid_storage, capacity: 5 t/d}").Refusal);

    [Theory]
    [InlineData(20, 160)]
    [InlineData(19.99, 0)]
    public void Solids_below_20_percent_leave_the_baseline_and_are_still_stored(double may, double counted)
    {
        var farm = Farm.With(DryMatter((5, may)));

        Assert.Equal((2_200 + counted) * PerVolatileTonne * 0.94 * Mcf, farm["BE_manure"], 1e-9);
        Assert.Equal((2_200 + 8 * may) * PerVolatileTonne * 1.06 * 0.04, farm["PE_storage"], 1e-9);
        Assert.Equal(counted == 0, farm.Finds("SOLIDS_TOO_WET"));
    }

    [Fact]
    public void Each_of_a_months_samples_is_tested_though_their_mean_would_pass()
    {
        var farm = Farm.Set("period.end=2012-01-31").With(Column("dry_matter [%]", ("2012-01-10", 18), ("2012-01-20", 30)));

        Assert.Equal(500 * 0.3 * 0.8 * PerVolatileTonne * 0.94 * Mcf, farm["BE_manure"], 1e-9);
    }

    [Fact]
    public void A_daily_sample_stands_for_its_own_days_solids()
    {
        var days = Enumerable.Range(1, 31).ToList();
        var farm = Farm.Set("period.end=2012-01-31").With(
            Column("solids_wet [t]", "2012-01-01", [.. days.Select(day => day == 7 ? 100.0 : 10)]),
            Column("dry_matter [%]", "2012-01-01", [.. days.Select(day => day == 7 ? 19.0 : 25)]));

        Assert.Equal(300 * 0.25 * 0.8 * PerVolatileTonne * 0.94 * Mcf, farm["BE_manure"], 1e-9);
    }

    [Fact]
    public void An_estimate_tests_each_of_its_few_samples()
    {
        var farm = Farm.Set("basis=estimate").With(Column("dry_matter [%]", ("2012-03", 18), ("2012-09", 30)));

        // September counts at the mean of 24%, March not at all, and the other ten months at half of 30%.
        Assert.Equal((240 + 10 * 150) * 0.8 * PerVolatileTonne * 0.94 * Mcf, farm["BE_manure"], 1e-9);
    }

    [Fact]
    public void Composting_emits_methane_and_nitrous_oxide()
    {
        var farm = Farm.Set("solids.treatment=[{kind: composting}]");

        Assert.Equal(12_000 * (0.002 * 21 + 0.0002 * 310), farm["PE_composting"], 1e-9);
        Assert.Equal(
            5_000 * (0.002 * 21 + 0.0002 * 310),
            farm.Set("solids.treatment[0].name=yard").With(("solids_composted:yard [t]", 5_000))["PE_composting"],
            1e-9);
    }

    [Theory]
    [InlineData("burnt", 2)]
    [InlineData("refuse_derived_fuel", 2)]
    [InlineData("animal_feed", 0)]
    public void Flocculant_emits_when_the_solids_are_burnt(string use, double tonnes) =>
        Assert.Equal(tonnes, Farm.Set($"solids.final_use={use}")["PE_flocculant"], 1e-9);

    [Fact]
    public void Flocculant_that_is_read_counts_though_it_is_not_named() =>
        Assert.Equal(10 * 0.6 * 7.9, Farm.Set("separation.techniques=[mechanical]")["LE_flocculant"], 1e-9);

    [Fact]
    public void A_named_journey_carries_what_is_read_for_it()
    {
        var farm = Farm.Set("transport[1]={name: field, truck_capacity: 5 t, distance: 8 km, emission_factor: 0.5 kgCO2/km}")
            .With(("head:dairy_cow [head]", 5_000))
            .With(Variant.Monthly("volatile_solids [%]", "2012-01", 80));

        Assert.Equal(["solids_transported:field"], farm.Lacks);
        Assert.Equal(
            1_000 * 30 * 0.001 + 400 * 8 * 0.0005, farm.With(("solids_transported:field [t]", 2_000))["PE_transport"], 1e-9);
    }

    [Fact]
    public void A_truck_that_carries_nothing_divides_by_zero_in_words() =>
        Assert.True(Farm.Set("transport[0].truck_capacity=0 t").Finds("DIVISION_BY_ZERO"));

    [Fact]
    public void The_liquids_own_system_is_held_against_the_baselines()
    {
        var farm = Farm.Set("manure.liquid_system=liquid_slurry_with_crust");

        Assert.Equal("ams_iii_y.manure.liquid_system", farm.Refusal);
        Assert.Equal(100 * 0.31 / Mcf, farm.Set("liquid_to_baseline_system=false").Indicator("MCF_liquid"), 1e-9);
    }

    private static Series DryMatter(params (int Month, double Value)[] others) =>
        Variant.Monthly("dry_matter [%]", "2012-01", 25, others);

    private static Variant Keeping(string animal) =>
        Farm.Set($"manure.animals=[{animal}]").Without("head:dairy_cow").With(($"head:{animal} [head]", 500));
}
