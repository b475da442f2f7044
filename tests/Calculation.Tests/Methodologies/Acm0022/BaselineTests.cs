using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

public class BaselineTests
{
    private const string Lagoon = "baseline.lagoon={depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}";

    private static readonly Sketch Required = Compost.With("treatments[0].required_by_law=true");

    internal static readonly Sketch Generating =
        Incinerator.Read("electricity_generated [MWh]", 500).Read("heat_generated [TJ]", 2).With(
        "treatments[0].products=[electricity, heat]", "baseline.power=p6", "baseline.heat=h4",
        "baseline.power_supply={source: grid, grid: {emission_factor: 0.6 tCO2/MWh}}",
        "baseline.fuel={name: coal, emission_factor: 90 tCO2/TJ}", "baseline.boiler_efficiency.stated=80 %");

    internal static readonly Sketch Cogenerating = Generating.With("baseline.power=p2", "baseline.heat=h2");

    internal static readonly Sketch Upgrading =
        WasteDigester.With("treatments[0].products=[gas_to_grid]", "baseline.network_gas.name=natural_gas")
        .Read("gas_to_grid [Nm3]", 80_000).Read("gas_calorific_value [MJ/Nm3]", 35);

    internal static readonly Sketch DigestingWastewater =
        WasteDigester.WithWastewater().With("treatments[0].feeds=[fresh_waste, wastewater]", Lagoon);

    private static double LagoonByFactor => 25 * 0.7 * 0.89 * 0.21 * Degraded;

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(49.9, 0.501, false)]
    [InlineData(50, 0, true)]
    public void Compliance_discounts_the_baseline_and_bars_it_from_a_half(double rate, double discount, bool isBarred)
    {
        var result = Required.Read("compliance_rate [%]", rate).Run();

        Assert.Equal(FoodInFirstYear * discount, result.Of("BE_CH4"), 1e-9);
        Assert.Equal(1000 * (0.002 * 25 + 0.0002 * 298), result.Years[0].ProjectTco2E, 1e-9);
        Assert.Equal(isBarred, result.Notes("COMPLIANCE_BARS_YEAR"));
    }

    [Fact]
    public void A_required_treatment_needs_its_compliance_rate() => Assert.Equal(["compliance_rate"], Required.Run().Lacks());

    [Fact]
    public void A_rate_that_is_learnt_late_takes_back_what_the_years_first_part_earned()
    {
        var first = Required.With("period.end=2021-06-30").Monthly("compliance_rate [%]", 40).Run();
        var second = Required.With("period.start=2021-07-01").Read(Dossiers.Column("compliance_rate [%]", "2021-12", 55))
            .Run(first.Carryover);

        Assert.Equal(FoodInFirstYear * 181 / 365 * 0.6, first.Of("BE_CH4"), 1e-9);
        Assert.Equal(0, first.Of("BE_CH4") + second.Of("BE_CH4"), 1e-9);
    }

    [Fact]
    public void A_lower_rate_later_in_the_year_does_not_lift_the_bar()
    {
        var first = Required.With("period.end=2021-06-30").Monthly("compliance_rate [%]", 55).Run();
        var second = Required.With("period.start=2021-07-01").Read(Dossiers.Column("compliance_rate [%]", "2021-12", 10));

        Assert.Equal(0, second.Run(first.Carryover).Of("BE_CH4"));
    }

    [Theory]
    [InlineData("m3", "percentage", "30 %", "", 0.3)]
    [InlineData("m3", "capture_only", "", "", 0)]
    [InlineData("m2", "capture_and_flare", "", "", 0.2)]
    [InlineData("m2", "capture_and_flare", "", "35 %", 0.35)]
    [InlineData("m2", "none", "", "15 %", 0.15)]
    public void The_law_or_the_sites_history_sets_the_captured_share(string waste, string rule, string required,
        string historic, double f) =>
        Assert.Equal(FoodInFirstYear * (1 - f), Compost.With($"baseline.waste={waste}", $"baseline.landfill_gas_rule={rule}",
            $"baseline.landfill.required_capture={required}", $"baseline.landfill.historic_capture={historic}")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData("baseline.waste=m2", "historic_capture")]
    [InlineData("baseline.landfill_gas_rule=percentage", "required_capture")]
    public void A_site_that_captures_gas_must_say_how_much(string setting, string field) =>
        Assert.Equal([$"acm0022.baseline.landfill.{field}"], Compost.With(setting).Run().Lacks());

    [Fact]
    public void Suppressed_demand_takes_a_shallow_dump() => Assert.Equal(
        FoodInFirstYear * 0.4,
        Compost.With("baseline.suppressed_demand={uncontrolled_dumping: true}", "baseline.landfill.kind=")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData(99.4, true)]
    [InlineData(99.5, false)]
    [InlineData(100.5, false)]
    [InlineData(100.6, true)]
    public void Shares_must_add_up_within_their_rounding(double total, bool isNamed) =>
        Assert.Equal(isNamed, Incinerator.Read("share:food [%]", total - 10).Run().Notes("SHARES_SETTLED"));

    [Fact]
    public void A_quarter_with_no_samples_is_a_gap_and_not_a_wrong_sum()
    {
        var result = Incinerator.Monthly("waste [t]", Months(100)).Monthly("share:food [%]", 90)
            .Monthly("share:plastic [%]", 10).Run();

        Assert.Equal(FoodInFirstYear * 0.3 * 0.9, result.Of("BE_CH4"), 1e-9);
        Assert.True(result.Notes("WASTE_SAMPLES_TOO_FEW"));
    }

    [Fact]
    public void Waste_can_be_weighed_by_type()
    {
        var sorted = Incinerator.Without("waste", "share:food", "share:plastic").Read("sorted_waste:food [t]", 900)
            .Read("sorted_waste:plastic [t]", 100);

        Assert.Equal(Incinerator.Run().Tonnes(), sorted.Run().Tonnes(), 1e-9);
        Assert.Equal("readings", sorted.Read("waste [t]", 1000).Refusal());
    }

    [Theory]
    [InlineData(200_000, false)]
    [InlineData(10_000, true)]
    public void Digested_wastewater_takes_the_lower_of_two(double biogas, bool isDigesterLower) => Assert.Equal(
        isDigesterLower ? 5000 * Density * 25 : LagoonByFactor, DigestingWastewater.Read("biogas [Nm3]", biogas)["BE_ww"], 1e-9);

    [Fact]
    public void Each_treatment_has_its_own_waste_and_discount_and_the_wastewater_takes_the_lowest()
    {
        var result = DigestingWastewater
            .With("treatments[1]={process: composting, feeds: [fresh_waste], required_by_law: true, composting: {compost: soil}}")
            .Without("waste").Read("waste:digestion [t]", 1000).Read("waste:composting [t]", 500)
            .Read("compliance_rate:composting [%]", 20)
            .Read("share:composting-food [%]", 50).Read("share:composting-glass [%]", 50).Read("electricity [MWh]", 10).Run();

        Assert.Equal(FoodInFirstYear, result.Of("BE_CH4:digestion"), 1e-9);
        Assert.Equal(FoodInFirstYear / 4 * 0.8, result.Of("BE_CH4:composting"), 1e-9);
        Assert.Equal(LagoonByFactor * 0.8, result.Of("BE_ww"), 1e-9);
        Assert.Equal(10 * 0.5 * 1.1 + 100_000 * Density * 0.028 * 25 + 500 * (0.002 * 25 + 0.0002 * 298),
            result.Years[0].ProjectTco2E, 1e-9);
        Assert.True(result.Notes("WASTEWATER_COUNTED_ONCE"));
    }

    [Fact]
    public void Separate_power_and_heat_are_each_credited()
    {
        Assert.Equal(500 * 0.6 * 1.03, Generating["BE_EC"], 1e-9);
        Assert.Equal(2 * 90 / 0.8, Generating["BE_HG"], 1e-9);
    }

    [Fact]
    public void A_captive_plant_takes_the_tools_default() => Assert.Equal(500 * 0.4,
        Generating.With("baseline.power=p4",
            "baseline.power_supply={source: captive_plant, captive_plant: {option: default_factor}}")["BE_EC"], 1e-9);

    [Fact]
    public void A_captive_baseline_cannot_take_the_grids_factor() =>
        Assert.Equal("acm0022.baseline.power_supply.source", Generating.With("baseline.power=p4").Refusal());

    [Theory]
    [InlineData("baseline.power=p5", "BE_EC")]
    [InlineData("baseline.heat=h5", "BE_HG")]
    public void A_renewable_baseline_earns_nothing(string setting, string source) =>
        Assert.Equal(0, Generating.With(setting)[source]);

    [Fact]
    public void Heat_for_a_cement_works_earns_nothing() =>
        Assert.Equal(Generating.Run().Tonnes() - 2 * 90 / 0.8, Generating.With("heat_to_cement_works=true").Run().Tonnes(), 1e-9);

    [Fact]
    public void A_fuel_that_runs_short_takes_its_cleanest_substitute() =>
        Assert.Equal(2 * 54.3 / 0.8, Generating.With("baseline.substitute_fuel.name=natural_gas")["BE_HG"], 1e-9);

    [Theory]
    [InlineData("", 0.9)]
    [InlineData("75 %", 0.75)]
    public void Cogeneration_credits_power_and_heat_together(string stated, double efficiency) => Assert.Equal(
        (500 * 3.6e-3 + 2) / efficiency * 90,
        Cogenerating.With($"baseline.cogeneration_efficiency={stated}")["BE_EN,cogen"], 1e-9);

    [Fact]
    public void Upgraded_biogas_displaces_natural_gas() => Assert.Equal(80_000 * 35e-6 * 54.3, Upgrading["BE_NG"], 1e-9);

    [Fact]
    public void The_network_is_credited_with_no_more_gas_than_was_made()
    {
        var result = Upgrading.Read("gas_to_grid [Nm3]", 150_000).Run();

        Assert.Equal(100_000 * Density * 0.0504 * 54.3, result.Of("BE_NG"), 1e-9);
        Assert.True(result.Notes("MORE_GAS_USED_THAN_MADE"));
    }

    [Fact]
    public void A_treatment_that_is_listed_twice_is_refused() =>
        Assert.Equal("acm0022.treatments[1].process", Compost.With("treatments[1].process=co_composting").Refusal());

    [Fact]
    public void Waste_for_a_treatment_that_is_not_listed_is_refused() => Assert.Equal("acm0022.treatments",
        Compost.Without("waste").Read("waste:composting [t]", 10).Read("waste:incineration [t]", 10).Refusal());

    [Fact]
    public void Options_of_another_process_are_refused() =>
        Assert.Equal("acm0022.treatments[0].combustor", Compost.With("treatments[0].combustor.furnace=grate").Refusal());

    [Fact]
    public void Gas_for_the_network_must_be_in_normal_cubic_metres() =>
        Assert.Equal("readings", Upgrading.Read("gas_to_grid [m3]", 80_000).Refusal());

    [Fact]
    public void An_empty_project_names_what_it_lacks() =>
        Assert.Equal(["acm0022.run_off", "acm0022.treatments"], new Sketch("acm0022: {}").Run().Lacks());
}
