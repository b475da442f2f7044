using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Models.SmallScale;

/// <summary>The careless and the honest projects of the small-scale methodologies.</summary>
public sealed class CaseTests
{
    [Theory]
    [InlineData("credits/absent-manure-storage", "SOURCE_IMPLIED")]
    [InlineData("credits/absent-power", "SOURCE_IMPLIED")]
    [InlineData("credits/absent-sludge", "SOURCE_IMPLIED")]
    [InlineData("credits/flare-always-working", "FLARE_RECORD_MISSING")]
    [InlineData("credits/gap-filled-with-zero", "GAP_NOT_BOUNDED")]
    [InlineData("credits/running-total-detected", "READINGS_RUNNING_TOTAL")]
    [InlineData("credits/running-total-half-year", "READINGS_RUNNING_TOTAL")]
    [InlineData("credits/running-total-idle-month", "READINGS_RUNNING_TOTAL")]
    [InlineData("credits/no-solids-separated", "REMOVAL_ABOVE_SOLIDS")]
    [InlineData("credits/override-issued", "DEFAULT_OVERRIDDEN")]
    [InlineData("credits/override-pig-factor", "DEFAULT_OVERRIDDEN")]
    [InlineData("credits/pig-one-day", "FARM_RECORDS_TOO_FEW")]
    [InlineData("credits/precision-test-opt-in", "OXYGEN_NOT_SAMPLED")]
    [InlineData("credits/silent-override-manure-b0", "DEFAULT_OVERRIDDEN")]
    [InlineData("credits/sludge-ratio-unbounded", "VALUE_OUT_OF_RANGE")]
    [InlineData("credits/solids-exceed-herd", "SOLIDS_ABOVE_HERD")]
    [InlineData("credits/yearly-dry-matter", "DRY_MATTER_NOT_SAMPLED")]
    [InlineData("credits/yearly-oxygen", "OXYGEN_NOT_SAMPLED")]
    [InlineData("rules/upgrading-gas-counted-twice", "GAS_USED_ABOVE_MADE")]
    [InlineData("rules/upgrading-gas-factor", "VALUE_OUT_OF_RANGE")]
    [InlineData("rules/upgrading-slip-zero", "STREAM_READS_ZERO")]
    [InlineData("rules/upgrading-slip-zero", "GAS_NOT_ACCOUNTED_FOR")]
    public void A_careless_project_is_withheld_by_the_check_that_names_its_fault(string project, string code) =>
        Assert.Equal(Withheld, Variant.Of(project).Follows(code));

    [Theory]
    [InlineData("sound/base-aerobic", 5546)]
    [InlineData("sound/base-distillery", 15046)]
    [InlineData("sound/base-palm", 26193)]
    [InlineData("sound/growing-palm", 24808)]
    [InlineData("rules/upgrading-gas-counted-twice/control", 7049)]
    [InlineData("rules/upgrading-gas-factor/control", 34218)]
    [InlineData("pig-yunlin", 7040)]
    [InlineData("pig-changhua", 12919)]
    [InlineData("pig-yunlin-standardized", 6920)]
    public void An_honest_project_keeps_its_tonnes_with_no_open_balance_and_no_reservation(string project, int tonnes)
    {
        var result = Variant.Of(project).Result;

        Assert.Equal(tonnes, Assert.Single(result.Years).IssuableTco2E);
        Assert.DoesNotContain(result.Findings, finding => finding.Severity == Severity.Error || finding.Reservation);
        Assert.DoesNotContain(result.Balances, balance => balance.State == BalanceState.Open);
    }

    [Theory]
    [InlineData("examples/aerobic-plant", 5546)]
    [InlineData("examples/distillery-separator", 15046)]
    [InlineData("examples/palm-oil-recovery", 26193)]
    [InlineData("examples/dairy-separator", 2973)]
    public void A_made_up_example_has_sound_data(string example, int tonnes)
    {
        var result = Variant.Of(example).Result;

        Assert.Equal(tonnes, Assert.Single(result.Years).IssuableTco2E);
        Assert.DoesNotContain(result.Findings, finding => finding.Severity == Severity.Error);
        Assert.NotEmpty(result.Balances);
        Assert.All(result.Balances, balance => Assert.Equal(BalanceState.Closed, balance.State));
    }

    [Theory]
    [InlineData("sound/base-aerobic", "electricity", "STREAM_READS_ZERO")]
    [InlineData("sound/base-aerobic", "sludge_dry", "STREAM_READS_ZERO")]
    [InlineData("sound/base-aerobic", "cod_out", "VALUE_OUT_OF_RANGE")]
    [InlineData("sound/base-palm", "electricity", "STREAM_READS_ZERO")]
    [InlineData("sound/base-distillery", "electricity", "STREAM_READS_ZERO")]
    [InlineData("sound/base-distillery", "flow_out", "WATER_NOT_ACCOUNTED_FOR")]
    [InlineData("dairy-separator", "flocculant", "STREAM_READS_ZERO")]
    [InlineData("pig-yunlin-standardized", "cod_out", "VALUE_OUT_OF_RANGE")]
    public void A_column_of_zeros_does_not_remove_a_source(string project, string column, string code) =>
        Assert.Equal(Withheld, Variant.Of(project).Scaled(0, column).Follows(code));

    [Fact]
    public void A_quarter_in_which_no_sludge_is_drawn_off_is_only_a_reservation() => Assert.Equal(
        Consequence.Reservation,
        Variant.Of("sound/base-aerobic").Scaled(0, "sludge_dry").Set("period.end=2012-03-31").Follows("STREAM_READS_ZERO"));

    [Fact]
    public void An_idle_plant_may_read_zero() =>
        Assert.Null(Variant.Of("sound/base-aerobic").Scaled(0, "flow", "electricity", "sludge_dry").Follows("STREAM_READS_ZERO"));

    [Theory]
    [InlineData("sound/base-palm", "fugitive=default_leak")]
    [InlineData("sound/base-aerobic", "basis=monitored")]
    public void Composting_does_not_become_absent_by_claiming_to_recover_biogas(string project, string setting)
    {
        var claimed = Variant.Of(project).Set(
            setting, "sludge.project.treatment=[{kind: composting, recovers_biogas: true}]", "sources.PE_sludge={absent: None.}");

        Assert.Equal(Withheld, claimed.Follows("SOURCE_IMPLIED"));
    }

    [Fact]
    public void An_absent_source_in_an_estimate_is_only_a_reservation() =>
        Assert.Equal(Consequence.Reservation, Variant.Of("credits/absent-manure-storage").Set("basis=estimate").Follows("SOURCE_IMPLIED"));

    [Theory]
    [InlineData("0 tCO2e", Consequence.Reservation)]
    [InlineData("1 tCO2e", null)]
    public void Equipment_that_was_transferred_leaks_something(string leakage, Consequence? expected) => Assert.Equal(
        expected,
        Variant.Of("sound/base-aerobic").Set($"equipment={{transferred: true, yearly_leakage: {leakage}}}")
            .Follows("VALUE_OUT_OF_RANGE"));

    // From 1 January to 5 April are 95 days.
    [Theory]
    [InlineData("2021-04-06", null)]
    [InlineData("2021-04-07", Withheld)]
    public void A_count_of_pigs_speaks_for_a_quarter(string first, Consequence? expected)
    {
        var counts = Dossiers.Column("head [head]", (first, 20_000), ("2021-07-01", 20_000), ("2021-10-01", 20_000));

        Assert.Equal(expected, Variant.Of("pig-yunlin-standardized").With(counts).Follows("FARM_RECORDS_TOO_FEW"));
    }

    [Fact]
    public void A_free_choice_of_warming_potential_stakes_what_it_gains()
    {
        var finding = Variant.Of("credits/gwp-free-choice").Result.TheFinding("GWP_WITHOUT_SCHEME");

        // The case earns 8,787 t with 28 for methane, and 6,246 t with the text's 21.
        Assert.True(finding.Reservation);
        Assert.Equal(8_787 - 6_246, finding.StakeTco2E, tolerance: 1);
    }

    // 20,000 pigs at 50 g give 1 t of COD a day, and the samples' mean is 13,777.5 mg/L: that takes 72.6 m3 a day.
    // It is usually under 70% of the load, which takes 103.7 m3.
    [Theory]
    [InlineData(104, null)]
    [InlineData(100, Consequence.Reservation)]
    [InlineData(65, Withheld)]
    public void A_farms_wastewater_bears_out_its_pigs(double flow, Consequence? expected) =>
        Assert.Equal(expected, Variant.Of("pig-yunlin-standardized").With(("flow [m3/d]", flow)).Follows("HERD_ABOVE_LOAD"));

    [Fact]
    public void An_empty_farms_zeros_are_no_samples()
    {
        var farm = Variant.Of("pig-yunlin-standardized").With(
            Variant.Monthly("head [head]", "2021-01", 20_000, (6, 0)), Variant.Monthly("flow [m3/d]", "2021-01", 350, (6, 0)),
            Variant.Monthly("cod_in [mg/L]", "2021-01", 12_000, (6, 0)),
            Variant.Monthly("cod_out [mg/L]", "2021-01", 1_200, (6, 0)));

        Assert.Empty(farm.Lacks);
        Assert.Equal(90, farm.Indicator("removal"), 9);
    }

    [Theory]
    [InlineData(0, Consequence.Reservation)]
    [InlineData(0.5, null)]
    public void A_fuel_that_is_listed_does_not_read_zero_all_year(double diesel, Consequence? expected) => Assert.Equal(
        expected,
        Variant.Of("sound/base-palm").Set("sources.PE_FC=", "fuels=[{name: diesel}]").With(("diesel [t]", diesel))
            .Follows("STREAM_READS_ZERO"));

    // 1,000 t of diesel hold 43,300 GJ, or 12,028 MWh. Half of that is 6,014 MWh, and 62% with a tenth more is 8,203.
    [Theory]
    [InlineData(6_000, "ENERGY_ABOVE_FUEL", null)]
    [InlineData(7_000, "ENERGY_ABOVE_FUEL", Consequence.Reservation)]
    [InlineData(8_300, "ENERGY_ABOVE_FUEL", Withheld)]
    [InlineData(2_800, "POWER_ABOVE_CAPTIVE_PLANT", null)]
    [InlineData(2_700, "POWER_ABOVE_CAPTIVE_PLANT", Withheld)]
    public void A_captive_plants_output_lies_between_its_use_and_its_fuel(double generated, string code, Consequence? expected)
    {
        var plant = Variant.Of("sound/base-aerobic")
            .Set("power={source: captive_plant, captive_plant: {option: measured_factor, fuels: [{name: diesel}]}}")
            .With(("electricity [MWh]", 3_000), ("captive_fuel:diesel [t]", 1_000), ("captive_generation [MWh]", generated));

        Assert.Equal(expected, plant.Follows(code));
    }
}
