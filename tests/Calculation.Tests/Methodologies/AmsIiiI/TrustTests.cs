using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiI;

/// <summary>How far an aerobic plant's records are believed.</summary>
public sealed class TrustTests
{
    // 1,000,000 m3 lose 5,000 mg/L each: 5,000 t of COD are removed, of the 5,200 t that enter.
    private static readonly Variant Plant = Variant.Of("sound/base-aerobic").With(("flow [m3]", 1_000_000)).With(
        Variant.Monthly("cod_in [mg/L]", "2012-01", 5_200), Variant.Monthly("cod_out [mg/L]", "2012-01", 200));

    private static readonly Variant ByDesignRange = Plant.Set("aerobic_check=design_range").Without("dissolved_oxygen");

    [Fact]
    public void An_aerobic_system_of_the_baseline_earns_nothing_in_equation_2()
    {
        var withAerobicStage = Variant.Of("credits/aerobic-baseline-credited");

        Assert.Equal(Variant.Of("aerobic-plant")["BE_treatment"], withAerobicStage["BE_treatment"], 1e-6);
        Assert.Equal(5840, withAerobicStage.Result.Years[0].IssuableTco2E);
        Assert.True(withAerobicStage.Finds("AEROBIC_BASELINE_NOT_COUNTED"));
    }

    // 5,000 t x 0.15 MWh/t = 750 MWh, which may pass the reading by a tenth: 681.8 MWh.
    // It is usually under 47% of it: 1,595.7 MWh.
    [Theory]
    [InlineData(1_596, false, null)]
    [InlineData(1_500, false, Consequence.Reservation)]
    [InlineData(682, false, Consequence.Reservation)]
    [InlineData(682, true, null)]
    [InlineData(681, false, Withheld)]
    [InlineData(681, true, Consequence.Reservation)]
    public void Aeration_needs_its_power(double electricity, bool needsNoPower, Consequence? expected)
    {
        var plant = Plant.With(("electricity [MWh]", electricity))
            .Set($"project.systems=[{{kind: aerobic_well_managed, needs_no_power: {(needsNoPower ? "true" : "false")}}}]");

        Assert.Equal(expected, plant.Follows("AERATION_WITHOUT_POWER"));
    }

    [Fact]
    public void Leaving_the_power_out_does_not_dodge_its_balance() => Assert.Equal(
        Withheld, Plant.Without("electricity").Set("power=", "sources.PE_EC={absent: None.}").Follows("AERATION_WITHOUT_POWER"));

    // 5,000 t x 0.05 = 250 t, over 1.1: 227.3 t.
    [Theory]
    [InlineData(228, null)]
    [InlineData(227, Consequence.Reservation)]
    public void Aeration_leaves_sludge(double sludge, Consequence? expected) =>
        Assert.Equal(expected, Plant.With(("sludge_dry [t]", sludge)).Follows("SLUDGE_BELOW_REMOVAL"));

    // A quarter of 1,000 t is left, over 1.25: 200 t.
    [Theory]
    [InlineData(201, null)]
    [InlineData(199, Consequence.Reservation)]
    public void What_composting_leaves_reaches_the_landfill(double final, Consequence? expected)
    {
        var plant = Plant.With(("sludge_dry [t]", 1_000), ("sludge_final [t]", final))
            .Set("sludge.project.final_use=landfill", "sludge.project.landfill=unmanaged_deep");

        Assert.Equal(expected, plant.Follows("SOLIDS_NOT_ACCOUNTED_FOR"));
    }

    [Theory]
    [InlineData("0.25 t/tCOD", null)]
    [InlineData("0.26 t/tCOD", Consequence.Reservation)]
    [InlineData("1.01 t/tCOD", Withheld)]
    public void A_lagoon_makes_little_sludge(string ratio, Consequence? expected) =>
        Assert.Equal(expected, Plant.Set($"sludge.baseline_ratio={ratio}").Follows("VALUE_OUT_OF_RANGE"));

    // 5,200 mg/L over 1.5 is 3,466.7.
    [Theory]
    [InlineData(3467, null)]
    [InlineData(3466, Consequence.Reservation)]
    public void The_inflow_is_about_as_strong_as_in_the_records(int recorded, Consequence? expected)
    {
        var plant = Plant.Set(
            $"baseline.systems=[{{kind: lagoon, depth: 4 m, historic: {{inflow: {recorded} mg/L, outflow: 500 mg/L}}}}]");

        Assert.Equal(expected, plant.Follows("LOAD_ABOVE_RECORDS"));
    }

    // The warmest month is said to have 21 °C.
    [Theory]
    [InlineData(26, null)]
    [InlineData(26.1, Consequence.Reservation)]
    public void No_month_is_far_warmer_than_the_warmest(double january, Consequence? expected) => Assert.Equal(
        expected, Plant.With(Variant.Monthly("temperature [degC]", "2012-01", 18, (1, january))).Follows("WARMER_THAN_STATED"));

    // Two samples each of 1.05 and x. With t = 2.353, the precision is 1.358 x (x - 1.05) / (x + 1.05): 10% at 1.217.
    [Theory]
    [InlineData(1.21, null)]
    [InlineData(1.22, Withheld)]
    public void Samples_of_oxygen_reach_their_precision(double other, Consequence? expected)
    {
        var samples = Dossiers.Column(
            "dissolved_oxygen [mg/L]", ("2012-03-31", 1.05), ("2012-06-30", other), ("2012-09-30", 1.05), ("2012-12-31", other));

        Assert.Equal(expected, Plant.With(samples).Follows("OXYGEN_NOT_SAMPLED"));
    }

    [Fact]
    public void A_missed_precision_is_no_bar_once_the_plan_deducts_for_it()
    {
        var planned = Variant.Of("credits/precision-test-opt-in").Set("monitoring_plan.sampled=[dissolved_oxygen]");

        Assert.Empty(planned.Lacks);
        Assert.Equal(4759, planned.Result.Years[0].IssuableTco2E);
    }

    [Theory]
    [InlineData(14.5, null)]
    [InlineData(14.7, Withheld)]
    public void Water_holds_only_so_much_oxygen(double oxygen, Consequence? expected) => Assert.Equal(
        expected,
        Plant.With(Variant.Monthly("dissolved_oxygen [mg/L]", "2012-01", oxygen)).Follows("OXYGEN_ABOVE_SATURATION"));

    [Fact]
    public void The_design_ranges_need_a_log_and_a_document()
    {
        const string code = "DESIGN_RANGE_NOT_LOGGED";
        var monthly = ByDesignRange.With(Variant.Monthly("in_design_range [1]", "2012-01", 1));
        var spotChecks = Dossiers.Column("in_design_range [1]", ("2012-01-15", 1), ("2012-02-15", 1), ("2012-03-15", 1));

        Assert.Null(monthly.Follows(code));
        Assert.Equal(Consequence.Reservation, monthly.Set("evidence=").Follows(code));
        Assert.Equal(Withheld, ByDesignRange.With(("in_design_range [1]", 1)).Follows(code));
        Assert.Equal(Withheld, ByDesignRange.With(spotChecks).Follows(code));
    }

    [Theory]
    [InlineData(1, Withheld)]
    [InlineData(0.5, null)]
    public void Choosing_the_design_ranges_does_not_hide_low_oxygen(double february, Consequence? expected)
    {
        var plant = ByDesignRange.With(
            Variant.Monthly("in_design_range [1]", "2012-01", 1, (2, february)),
            Dossiers.Column("dissolved_oxygen [mg/L]", ("2012-02-10", 0.5)));

        Assert.Equal(expected, plant.Follows("LOW_OXYGEN_IGNORED"));
    }

    [Theory]
    [InlineData(2_400, null)]
    [InlineData(2_600, Consequence.Reservation)]
    public void Domestic_sludge_comes_from_weak_wastewater(double cod, Consequence? expected)
    {
        var plant = Plant.Set("sludge.origin=domestic").With(Variant.Monthly("cod_in [mg/L]", "2012-01", cod));

        Assert.Equal(expected, plant.Follows("TOO_STRONG_FOR_SEWAGE"));
    }

    // Of 5,200 mg/L, 2% is 104.
    [Theory]
    [InlineData(110, null)]
    [InlineData(90, Consequence.Reservation)]
    public void A_lagoons_records_leave_some_COD(int outflow, Consequence? expected) => Assert.Equal(
        expected,
        Plant.Set($"baseline.systems=[{{kind: lagoon, depth: 4 m, historic: {{inflow: 5200 mg/L, outflow: {outflow} mg/L}}}}]")
            .Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(38, null)]
    [InlineData(39, Consequence.Reservation)]
    [InlineData(46, Withheld)]
    public void No_climate_has_so_warm_a_month(double july, Consequence? expected) => Assert.Equal(
        expected,
        Plant.Set("warmest_month=").With(Variant.Monthly("temperature [degC]", "2012-01", 25, (7, july)))
            .Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(16, null)]
    [InlineData(15, Consequence.Reservation)]
    public void A_yearly_flow_will_do_only_if_every_month_is_warm(double january, Consequence? expected) => Assert.Equal(
        expected, Plant.With(Variant.Monthly("temperature [degC]", "2012-01", 20, (1, january))).Follows("TOTAL_NOT_BY_MONTH"));

    [Fact]
    public void The_zeros_of_idle_months_do_not_spoil_the_oxygens_precision()
    {
        var plant = Plant.With(
            Variant.Monthly("flow [m3]", "2012-01", 80_000, (7, 0), (8, 0), (9, 0)),
            Variant.Monthly("dissolved_oxygen [mg/L]", "2012-01", 1.2, (7, 0), (8, 0), (9, 0)));

        Assert.Null(plant.Follows("OXYGEN_NOT_SAMPLED"));
    }
}
