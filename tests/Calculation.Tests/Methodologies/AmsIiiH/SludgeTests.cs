using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiH.Mill;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

public sealed class SludgeTests
{
    [Fact]
    public void Sludge_that_is_unchanged_is_the_same_in_the_baseline()
    {
        Assert.Equal(100 * 0.8 * 0.89 * PerSludge, WithSludge["BE_sludge"], 1e-9);
        Assert.Equal(40 * 0.8 * 0.89 * PerSludge, WithSludge["BE_final_sludge"], 1e-9);
    }

    [Fact]
    public void Sludge_is_not_unchanged_where_the_treatment_changes() =>
        Assert.Equal("ams_iii_h.sludge.unchanged", WithSludge.Set("baseline.systems[0].kind=septic_system").Refusal);

    [Fact]
    public void A_baseline_that_recovers_its_biogas_is_refused() => Assert.Equal(
        "ams_iii_h.sludge.baseline.treatment[0].recovers_biogas",
        WithSludge.Set("sludge.baseline.treatment[0].recovers_biogas=true").Refusal);

    [Fact]
    public void The_ratio_scales_the_sludge_and_the_final_sludge()
    {
        // The project removes 950 t of COD, so SGR_PJ is 100/950, and SGR_BL / SGR_PJ is 0.475.
        var mill = WithSludge.Set("sludge.unchanged=", "sludge.baseline_ratio=0.05 t/t");

        Assert.Equal(100 * 0.475 * 0.8 * 0.89 * PerSludge, mill["BE_sludge"], 1e-9);
        Assert.Equal(40 * 0.475 * 0.8 * 0.89 * PerSludge, mill["BE_final_sludge"], 1e-9);
    }

    [Fact]
    public void A_period_with_no_sludge_divides_nothing_by_zero()
    {
        var mill = WithSludge.Set("sludge.unchanged=", "sludge.baseline_ratio=0.05 t/t")
            .With(("sludge_dry [t]", 0), ("sludge_final [t]", 0))
            .With(
                Variant.Monthly("cod_in [mg/L]", "2019-01", 10_000),
                Variant.Monthly("cod_out [mg/L]", "2019-01", 2_000),
                Variant.Monthly("cod_discharged [mg/L]", "2019-01", 500));

        Assert.Empty(mill.Lacks);
        Assert.Equal(0, mill["BE_final_sludge"]);
    }

    [Fact]
    public void The_baseline_leaves_no_more_sludge_than_it_makes() =>
        Assert.Equal(100 * 0.8 * 0.89 * PerSludge, WithSludge.With(("sludge_final [t]", 150))["BE_final_sludge"], 1e-9);

    [Fact]
    public void Domestic_sludge_has_more_carbon() =>
        Assert.Equal(WithSludge["BE_sludge"] * 0.5 / 0.257, WithSludge.Set("sludge.origin=domestic")["BE_sludge"], 1e-9);

    [Fact]
    public void The_baseline_shares_its_sludge_between_its_systems() => Assert.Equal(
        75 * 0.5 * 0.89 * PerSludge + 25 * 0.01 * 25,
        WithSludge.Set(
            "sludge.baseline.treatment=[{kind: septic_system, share: 75 %}, {kind: composting, share: 25 %}]")["BE_sludge"],
        1e-9);

    [Theory]
    [InlineData("19.9 %")]
    [InlineData("30.1 %")]
    public void Shares_that_miss_the_whole_by_over_five_points_are_refused(string share) => Assert.Equal(
        "ams_iii_h.sludge.baseline.treatment[1].share",
        WithSludge.Set(
            $"sludge.baseline.treatment=[{{kind: septic_system, share: 75 %}}, {{kind: composting, share: {share}}}]").Refusal);

    [Fact]
    public void A_system_with_recovery_emits_only_what_escapes()
    {
        Assert.Equal(0, WithSludge["PE_sludge"]);
        Assert.Equal(0.1 * (800 * 0.8 * PerProjectCod + 100 * 0.8 * 1.12 * PerSludge), WithSludge["PE_fugitive"], 1e-9);
    }

    [Fact]
    public void A_named_system_treats_what_is_read_for_it()
    {
        var mill = WithSludge.Set("sludge.project.treatment[1]={name: beds, kind: aerobic_overloaded}");

        Assert.Equal(["sludge_treated:beds"], mill.Lacks);
        Assert.Equal(60 * 0.3 * 1.12 * PerSludge, mill.With(("sludge_treated:beds [t]", 60))["PE_sludge"], 1e-9);
    }

    // Of the 100 t made, the beds take 60 t. If the pit shows 10 t, 30 t are unaccounted for, and each takes those too.
    [Theory]
    [InlineData(10, 30)]
    [InlineData(40, 0)]
    [InlineData(100, 0)]
    public void Sludge_that_no_named_system_accounts_for_counts_in_each(double pit, double rest)
    {
        var mill = WithSludge.With(("sludge_treated:beds [t]", 60), ("sludge_treated:pit [t]", pit))
            .Set("sludge.project.treatment=[{name: beds, kind: aerobic_overloaded}, {name: pit, kind: lagoon, depth: 3 m}]");

        Assert.Equal(((60 + rest) * 0.3 + (pit + rest) * 0.8) * 1.12 * PerSludge, mill["PE_sludge"], 1e-9);
        Assert.Equal(rest > 0, mill.Finds("LESS_TREATED_THAN_MADE"));
        Assert.Equal(mill.Result.Tonnes(), mill.InTwoParts("2019-06-30", "2019-07-01"), 1e-6);
    }

    [Theory]
    [InlineData("final_use: landfill, landfill: managed_anaerobic", 1)]
    [InlineData("final_use: landfill, landfill: unmanaged_shallow", 0.4)]
    [InlineData("final_use: landfill_with_recovery", 0)]
    [InlineData("final_use: burnt", 0)]
    [InlineData("final_use: soil", 0)]
    public void Final_sludge_counts_only_in_a_landfill_without_recovery(string end, double mcf) => Assert.Equal(
        40 * mcf * 1.12 * PerSludge,
        WithSludge.Set($"sludge.project={{treatment: [{{kind: composting}}], {end}}}")["PE_final_sludge"], 1e-9);

    [Fact]
    public void Untreated_sludge_all_reaches_its_end() => Assert.Equal(
        100 * 1.12 * PerSludge,
        WithSludge.Without("sludge_final")
            .Set("sludge.project={final_use: landfill, landfill: managed_anaerobic}")["PE_final_sludge"],
        1e-9);

    [Fact]
    public void Sludge_that_is_neither_described_nor_declared_absent_lacks_evidence() =>
        Assert.Equal(["ams_iii_h.sludge.project.treatment"], Round.Set("sources.PE_sludge=").Lacks);

    [Fact]
    public void Stored_biomass_decays_by_tool_04()
    {
        var mill = Round.With(("biomass_stored [t]", 1_000)).Set("sources.PE_biomass=",
            "biomass_storage={kind: stockpile, climate: tropical_wet, waste_type: garden, municipal_waste: true}",
            "biomass_storage.required_capture=0 %", "biomass_storage.historic_capture=0 %");

        var expected = 25 * 0.9 * 16 / 12 * 0.5 * 0.5 * 0.4 * 1_000 * 0.2 * (1 - Math.Exp(-0.17));
        Assert.Equal(expected, mill["PE_biomass"], 1e-9);
        Assert.Equal(Round.Indicator("ER_destroyed") - expected, mill.Indicator("ER_destroyed"), 1e-9);
    }
}
