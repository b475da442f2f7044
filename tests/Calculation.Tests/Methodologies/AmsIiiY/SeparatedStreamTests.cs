using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiY;

public sealed class SeparatedStreamTests
{
    private const double PerCod = 0.89 * 0.25 * 0.8 * 21, PerSolids = 0.257 * 1.06 * 0.5 * 0.5 * 16 / 12 * 21;

    // Each month 400 t of COD enter and 240 t leave, with 150 t of dry solids. The baseline would digest 220 t.
    private static readonly Variant Distillery = new Variant("distillery-separator", [], []).With(("electricity [MWh]", 50)).With(
        Monthly("flow_in [m3]", 10_000), Monthly("flow_out [m3]", 8_000), Monthly("cod_in [mg/L]", 40_000),
        Monthly("cod_out [mg/L]", 30_000), Monthly("solids_wet [t]", 500), Monthly("dry_matter [%]", 30));

    [Theory]
    [InlineData("55 %", 160)]
    [InlineData("30 %", 120)]
    public void The_baseline_is_the_lower_of_what_is_separated_and_what_would_be_digested(string removal, double monthly) =>
        Assert.Equal(12 * monthly * PerCod, Distillery.Set($"wastewater.baseline.removal={removal}")["BE_wastewater"], 1e-9);

    [Fact]
    public void The_lower_is_taken_on_the_years_totals_even_in_parts()
    {
        // January separates 320 t, which is more than its own 220 t.
        var plant = Distillery.With(Monthly("cod_out [mg/L]", 30_000, (1, 10_000)));

        Assert.Equal((320 + 11 * 160) * PerCod, plant["BE_wastewater"], 1e-9);
        Assert.Equal(plant.Result.Tonnes(), plant.InTwoParts("2012-01-31", "2012-02-01"), 1e-6);
    }

    [Fact]
    public void A_campaign_discounts_the_baselines_removal() => Assert.Equal(
        12 * 120 * 0.89 * PerCod, Distillery.Set("wastewater.baseline.removal=30 %", "records={campaign: 10 d}")["BE_wastewater"],
        1e-9);

    [Fact]
    public void Bod_gives_more_methane_for_each_tonne() => Assert.Equal(
        12 * (200 - 120) * 0.89 * 0.6 * 0.8 * 21,
        Distillery.Set("wastewater.oxygen_demand=bod")
            .With(("bod_in [mg/L]", 20_000), ("bod_out [mg/L]", 15_000))["BE_wastewater"],
        1e-9);

    [Theory]
    [InlineData("2.01 m", 0.8)]
    [InlineData("2 m", 0.2)]
    public void A_lagoon_of_exactly_two_metres_is_shallow(string depth, double mcf) =>
        Assert.Equal(1_920 * PerCod / 0.8 * mcf, Distillery.Set($"wastewater.baseline.depth={depth}")["BE_wastewater"], 1e-9);

    [Theory]
    [InlineData(20, 12)]
    [InlineData(19.99, 11)]
    public void The_month_of_a_wet_sample_leaves_the_baseline_and_its_solids_still_rot(double june, int months)
    {
        var plant = Distillery.With(Monthly("dry_matter [%]", 30, (6, june)));

        Assert.Equal(months * 160 * PerCod, plant["BE_wastewater"], 1e-9);
        Assert.Equal((11 * 150 + 5 * june) * 0.4 * PerSolids, plant["PE_final_solids"], 1e-9);
    }

    [Fact]
    public void One_wet_sample_of_four_takes_a_quarter_of_the_month()
    {
        var samples = Column("dry_matter [%]", ("2012-01-03", 30), ("2012-01-10", 15), ("2012-01-17", 30), ("2012-01-24", 30));

        Assert.Equal(120 * PerCod, Distillery.Set("period.end=2012-01-31").With(samples)["BE_wastewater"], 1e-9);
    }

    [Fact]
    public void A_month_that_gains_cod_counts_against_the_year()
    {
        var plant = Distillery.With(Monthly("cod_out [mg/L]", 30_000, (2, 60_000)));

        Assert.Equal((11 * 160 - 80) * PerCod, plant["BE_wastewater"], 1e-9);
        Assert.True(plant.Finds("COD_OUT_ABOVE_IN"));
    }

    [Fact]
    public void A_year_that_gains_cod_has_no_baseline() =>
        Assert.Equal(0, Distillery.With(("cod_out [mg/L]", 60_000))["BE_wastewater"]);

    [Fact]
    public void A_gap_in_the_inflow_costs_its_own_month_and_no_more() => Assert.Equal(
        11 * 160 * PerCod,
        Distillery.With(Column("flow_in [m3]", "2012-01", [.. Enumerable.Repeat(10_000.0, 11)]))["BE_wastewater"], 1e-9);

    [Fact]
    public void A_gap_does_not_hide_a_month_that_gains_cod()
    {
        // December's 480 t leave, which is more than the usual inflow could bring. Its own inflow is not on record.
        var plant = Distillery.With(
            Monthly("cod_out [mg/L]", 30_000, (12, 60_000)),
            Column("flow_in [m3]", "2012-01", [.. Enumerable.Repeat(10_000.0, 11)]));

        Assert.Equal((11 * 160 - 480) * PerCod, plant["BE_wastewater"], 1e-9);
    }

    [Fact]
    public void Treated_solids_emit_in_each_system_and_at_their_end()
    {
        var plant = Distillery.With(("solids_treated:pit [t]", 500), ("solids_final [t]", 900)).Set(
            "sources.PE_solids=", "solids.treatment=[{kind: aerobic_overloaded}, {name: pit, kind: lagoon, depth: 2 m}]");

        Assert.Equal((1_800 * 0.3 + 500 * 0.8) * PerSolids, plant["PE_solids"], 1e-9);
        Assert.Equal(900 * 0.4 * PerSolids, plant["PE_final_solids"], 1e-9);
    }

    [Fact]
    public void Solids_that_no_named_system_accounts_for_count_in_each()
    {
        // Of 1,800 t of dry matter the pit shows 500 t, and the yard 30% of 1,000 t. That leaves 1,000 t, or 3,333 t wet.
        var plant = Distillery.With(("solids_treated:pit [t]", 500), ("solids_composted:yard [t]", 1_000)).Set(
            "sources.PE_solids=", "solids.treatment=[{name: yard, kind: composting}, {name: pit, kind: lagoon, depth: 2 m}]");

        Assert.Equal((500 + 1_000) * 0.8 * PerSolids, plant["PE_solids"], 1e-9);
        Assert.Equal((1_000 + 1_000 / 0.3) * (0.002 * 21 + 0.0002 * 310), plant["PE_composting"], 1e-9);
        Assert.True(plant.Finds("LESS_TREATED_THAN_MADE"));
    }

    [Fact]
    public void Domestic_solids_have_more_carbon() =>
        Assert.Equal(1_800 * 0.4 * PerSolids * 0.5 / 0.257, Distillery.Set("solids_origin=domestic")["PE_final_solids"], 1e-9);

    [Fact]
    public void Treatment_and_transport_must_be_described_or_declared_absent() => Assert.Equal(
        ["ams_iii_y.solids.treatment", "ams_iii_y.transport"],
        Distillery.With(Monthly("flow_out [m3]", 9_500)).Set("sources.PE_solids=", "sources.PE_transport=").Lacks);

    [Fact]
    public void Every_equation_is_defined() =>
        Assert.Equal(Enumerable.Range(1, 11), Variant.EquationsIn("AMS-III.Y v3.0", Distillery, Variant.Of("dairy-separator")));

    private static Series Monthly(string header, double value, params (int Month, double Value)[] others) =>
        Variant.Monthly(header, "2012-01", value, others);
}
