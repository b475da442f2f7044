using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiD.Farms;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiD;

/// <summary>How far a farm's readings and assertions are believed.</summary>
public sealed class TrustTests
{
    // With this much gas the herd, and not the meter, sets the credits.
    private static readonly Variant ByHerd = Pigs.With(("biogas_burnt [m3]", 1_000_000));

    // The manure could give 680,464 m3 of methane by the equations' B0 of 0.29, and 1,173,214 by 0.5. TOOL08's methane is 0.5%
    // lighter than the text's, so at 60% and with 15% to spare the two limits are 1,310,400 and 2,259,300 m3 of biogas.
    // A quarter of the first, less its tenth to spare, is 258,970.
    [Theory]
    [InlineData(1_305_000, "METHANE_HIGH_FOR_MANURE", null)]
    [InlineData(1_315_000, "METHANE_HIGH_FOR_MANURE", Consequence.Reservation)]
    [InlineData(2_250_000, "METHANE_ABOVE_FEED", null)]
    [InlineData(2_270_000, "METHANE_ABOVE_FEED", Withheld)]
    [InlineData(260_000, "METHANE_LOW_FOR_MANURE", null)]
    [InlineData(258_000, "METHANE_LOW_FOR_MANURE", Consequence.Reservation)]
    public void The_gas_fits_the_manure(double biogas, string code, Consequence? expected) =>
        Assert.Equal(expected, Pigs.With(("biogas_burnt [m3]", biogas)).Follows(code));

    // Such pigs give about 0.15 m3 of methane a day, where Asia's unscaled defaults allow 0.087.
    [Fact]
    public void A_modern_herd_on_the_low_defaults_is_not_stopped() =>
        Assert.Empty(Pigs.Without("weight:market_swine").With(("biogas_burnt [m3]", 10_000 * 365 * 0.15 / 0.6)).Lacks);

    [Theory]
    [InlineData(1_090_000, "GAS_NOT_ACCOUNTED_FOR", null)]
    [InlineData(1_110_000, "GAS_NOT_ACCOUNTED_FOR", Withheld)]
    [InlineData(915_000, "GAS_USED_ABOVE_MADE", null)]
    [InlineData(600_000, "GAS_USED_ABOVE_MADE", Withheld)]
    public void A_meter_at_the_outlet_agrees_with_the_uses(double outlet, string code, Consequence? expected) =>
        Assert.Equal(expected, ByHerd.With(("biogas [m3]", outlet)).Follows(code));

    // 420,000 m3 of methane hold 3,921 MWh. At 15%, and with a tenth to spare, they give at least 535 MWh.
    [Theory]
    [InlineData(540, null)]
    [InlineData(530, Consequence.Reservation)]
    public void The_power_shows_that_the_gas_was_burnt(double power, Consequence? expected) =>
        Assert.Equal(expected, Pigs.With(("electricity_generated [MWh]", power)).Follows("ENERGY_LOW_FOR_GAS"));

    [Fact]
    public void An_output_that_is_said_to_be_monitored_needs_readings_or_a_document()
    {
        Assert.Equal(Consequence.Reservation, Pigs.Follows("ENERGY_OUTPUT_NOT_SHOWN"));
        Assert.Null(Pigs.Set(Sourced).Follows("ENERGY_OUTPUT_NOT_SHOWN"));
        Assert.Null(Pigs.With(("heat_generated [GJ]", 11_000)).Follows("ENERGY_OUTPUT_NOT_SHOWN"));
    }

    [Theory]
    [InlineData(365, Consequence.Reservation)]
    [InlineData(306, null)]
    public void Months_without_gas_are_no_operating_days(double days, Consequence? expected) => Assert.Equal(
        expected,
        Pigs.With(Variant.Monthly("biogas_burnt [m3]", "2023-01", 90_000, (1, 0), (2, 0))).With(("operating_days [d]", days))
            .Follows("OPERATING_DAYS_WITHOUT_GAS"));

    [Theory]
    [InlineData("operating_days [d]", 365, null)]
    [InlineData("operating_days [d]", 380, Withheld)]
    [InlineData("weight:market_swine [kg]", 65, null)]
    [InlineData("weight:market_swine [kg]", 600, Withheld)]
    public void Days_and_weights_are_possible(string header, double value, Consequence? expected) => Assert.Equal(
        expected, ByHerd.With((header, value)).Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(30, null)]
    [InlineData(300, Withheld)]
    public void A_pig_eats_what_a_pig_can(double energy, Consequence? expected) => Assert.Equal(
        expected,
        ByHerd.With(("gross_energy:market_swine [MJ/head/d]", energy))
            .Set("farm.animals={market_swine: {feed: {digestibility: 80 %, ash: 4 %}}}").Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(12, null)]
    [InlineData(3, Consequence.Reservation)]
    [InlineData(1, Withheld)]
    public void One_days_count_does_not_speak_for_a_year(int countsInAYear, Consequence? expected)
    {
        var everyMonths = countsInAYear == 3 ? 3 : 12 / countsInAYear;
        var counts = Enumerable.Range(0, 12 / everyMonths).Select(i => ($"2023-{(i * everyMonths) + 1:00}-15", 10_000.0));

        Assert.Equal(
            expected, Pigs.With(Dossiers.Column("head:market_swine [head]", [.. counts])).Follows("HEAD_COUNTS_TOO_FEW"));
    }

    // Four samples of 60 +/- d. With t = 2.353, the margin is 1.359 d, which is 10% at 4.4.
    [Theory]
    [InlineData(4.3, null)]
    [InlineData(4.5, Withheld)]
    public void Quarterly_samples_of_methane_will_do_if_they_reach_their_precision(double spread, Consequence? expected)
    {
        var sampled = Pigs.With(Dossiers.Column("methane_fraction [%]",
            ("2023-02-15", 60 - spread), ("2023-05-15", 60 + spread), ("2023-08-15", 60 - spread), ("2023-11-15", 60 + spread)));

        Assert.Equal(expected, sampled.Follows("SAMPLES_NOT_PRECISE"));
        Assert.Equal(expected is null ? [] : ["methane_fraction"], sampled.Lacks);
        Assert.Empty(sampled.Set("monitoring_plan.sampled=[methane_fraction]").Lacks);
    }

    [Fact]
    public void One_sample_of_the_manure_shows_no_precision() => Assert.Equal(
        Withheld, Weighed.With(Dossiers.Column("volatile_solids:market_swine [%]", "2023-03-01", 80))
            .Follows("SAMPLES_NOT_PRECISE"));

    // 2,000 t over 365 days are 5,479 kg a day. A pig excretes 0.9 kg at most, so with a tenth to spare that takes 5,535.
    [Theory]
    [InlineData(5_600, null)]
    [InlineData(5_500, Withheld)]
    public void Weighed_manure_comes_from_the_herd(double head, Consequence? expected) => Assert.Equal(
        expected, Weighed.With(("head:market_swine [head]", head), ("biogas_burnt [m3]", 900_000)).Follows("SOLIDS_ABOVE_HERD"));

    // At 28 degC a pit and a lagoon each emit 80%. With 30% removed between them that is 136%, and with 80% it is 96%.
    [Theory]
    [InlineData("", Withheld)]
    [InlineData(", solids_removed: 80 %", null)]
    public void Systems_in_series_emit_no_more_than_the_manure_holds(string removed, Consequence? expected)
    {
        var series = Pigs.Set("basis=estimate", "farm.mean_temperature=28 degC",
            $"baseline=[{{name: pit, kind: pit_storage_over_one_month, process: underfloor_pit{removed}}},"
            + " {kind: uncovered_anaerobic_lagoon, after: pit}]");

        Assert.Equal(expected, series.Follows("BASELINE_ABOVE_POTENTIAL"));
    }

    [Theory]
    [InlineData(15, null)]
    [InlineData(16, Consequence.Reservation)]
    public void The_years_temperatures_fit_the_stated_mean(double read, Consequence? expected) => Assert.Equal(
        expected,
        ByHerd.With(Variant.Monthly("temperature [degC]", "2023-01", read)).Set("farm.mean_temperature=12 degC")
            .Follows("TEMPERATURE_ABOVE_CLIMATE"));

    [Theory]
    [InlineData("0 degC", null)]
    [InlineData("2 degC", Consequence.Reservation)]
    [InlineData("15 degC", null)]
    public void Gas_is_given_at_a_standard_state(string temperature, Consequence? expected) =>
        Assert.Equal(expected, Pigs.Set($"gas_reference.temperature={temperature}").Follows("GAS_REFERENCE_UNUSUAL"));

    [Fact]
    public void A_stores_interval_needs_its_record()
    {
        Assert.Equal(Withheld, Stored.Follows("STORAGE_NOT_MONITORED"));
        Assert.Null(Stored.Set(Sourced).Follows("STORAGE_NOT_MONITORED"));
        Assert.Null(Stored.With(Variant.Monthly("storage_interval [d]", "2023-01", 10)).Follows("STORAGE_NOT_MONITORED"));
    }

    [Theory]
    [InlineData("4 d", null)]
    [InlineData("1 d", Consequence.Reservation)]
    public void The_stores_account_for_the_time_to_the_digester(string interval, Consequence? expected) =>
        Assert.Equal(expected, Stored.Set($"storage[0].interval={interval}").Follows("STORAGE_SHORT_FOR_TIME"));

    [Fact]
    public void Manure_is_not_dry_on_the_projects_word()
    {
        var dry = Pigs.Set("time_to_digester=60 d", "dry_matter=30 %");

        Assert.Equal(Withheld, dry.Follows("DRY_MANURE_NOT_SHOWN"));
        Assert.Null(dry.Set(Sourced).Follows("DRY_MANURE_NOT_SHOWN"));
        Assert.Equal(Withheld, Stored.Set("dry_matter=30 %", Sourced).Follows("DRY_MANURE_NOT_SHOWN"));
    }

    [Theory]
    [InlineData("farm.animals={market_swine: {methane_capacity: 0.4 m3/kg}}", Withheld)]
    [InlineData("farm.animals={market_swine: {methane_capacity: 0.4 m3/kg}}; " + Sourced, Consequence.Reservation)]
    [InlineData("baseline[0].mcf=80 %", Withheld)]
    [InlineData("overrides={B0_LT: {value: 0.4, source: National inventory of 2022}}", Consequence.Reservation)]
    [InlineData("overrides={LF_PL: {value: 0.05, source: A leak survey}}", Withheld)]
    public void National_values_are_open_and_the_leak_is_fixed(string settings, Consequence expected) =>
        Assert.Equal(expected, ByHerd.Set(settings.Split("; ")).Follows("DEFAULT_OVERRIDDEN"));

    [Theory]
    [InlineData("PE_PL")]
    [InlineData("PE_EC")]
    [InlineData("PE_manure_storage")]
    public void A_source_that_the_farm_has_cannot_be_absent(string symbol) =>
        Assert.Equal($"sources.{symbol}", Stored.Set($"sources.{symbol}={{absent: There is none.}}").Refusal);
}
