using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>A digester that makes 10,000 Nm3 of methane, and flares it all.</summary>
public class BiogasTrustTests
{
    private const double Methane = 10_000 * Density;

    private static readonly Sketch Flaring = Sketches.Digester.With("flare={type: open, records: sorted_totals}")
        .Read("biogas_flared [Nm3]", 19_000).Read("biogas_vented [Nm3]", 1000);

    [Theory]
    [InlineData("always_working", 1000, Weight.Withheld, Weight.Withheld)]
    [InlineData("sorted_totals", 0, Weight.Withheld, Weight.Reservation)]
    [InlineData("sorted_totals", 1000, Weight.Reservation, Weight.None)]
    public void A_monitored_flare_needs_its_record(string records, double vented, Weight withoutLog, Weight withLogNamed)
    {
        var sketch = Flaring.With($"flare.records={records}").Read("biogas_vented [Nm3]", vented);

        Assert.Equal(withoutLog, sketch.Run().WeightOf("FLARE_RECORD_MISSING"));
        Assert.Equal(withLogNamed, sketch.RunWithEvidence().WeightOf("FLARE_RECORD_MISSING"));
    }

    [Fact]
    public void What_the_flare_destroys_is_at_stake() => Assert.Equal(
        0.95 * Methane * 0.5 * 21,
        Flaring.With("flare.records=always_working").Run().TheFinding("FLARE_RECORD_MISSING").StakeTco2E, 1e-6);

    [Fact]
    public void An_estimate_or_an_idle_flare_needs_no_record()
    {
        var declared = Flaring.With("flare.records=always_working");

        Assert.Equal(Weight.None, declared.With("basis=estimate").Run().WeightOf("FLARE_RECORD_MISSING"));
        Assert.Equal(Weight.None, declared.Read("biogas_flared [Nm3]", 0).Run().WeightOf("FLARE_RECORD_MISSING"));
    }

    [Theory]
    [InlineData(1, Weight.None)]
    [InlineData(2, Weight.Reservation)]
    [InlineData(60, Weight.Reservation)]
    [InlineData(120, Weight.Withheld)]
    public void A_flame_is_logged_each_minute(int minutes, Weight expected) => Assert.Equal(
        expected,
        Flaring.With("flare.records=log").Read(Logged("flame", 1, minutes)).Run().WeightOf("FLARE_LOG_COARSE"));

    [Theory]
    [InlineData(500, 1, Weight.None)]
    [InlineData(0, 1, Weight.Reservation)]
    [InlineData(500, 120, Weight.Withheld)]
    public void A_measured_efficiency_needs_a_working_analyser(double methane, int minutes, Weight expected) => Assert.Equal(
        expected,
        Flaring.With("flare.type=enclosed", "flare.efficiency=measured").Read(Logged("exhaust_methane [mg/m3]", methane, minutes))
            .Read(Logged("exhaust_oxygen [%]", 8, minutes)).Run().WeightOf("FLARE_EXHAUST_UNSUPPORTED"));

    [Fact]
    public void Tests_that_beat_the_default_need_their_report()
    {
        var tested = Flaring.With("flare.type=enclosed", "flare.efficiency=tested", """
            flare.tests=[{date: 2021-02-01, duration: 1 h, methane_in: 100 kg, methane_out: 1 kg},
              {date: 2021-08-01, duration: 1 h, methane_in: 100 kg, methane_out: 1 kg}]
            """);

        Assert.Equal(Weight.Reservation, tested.Run().WeightOf("DEFAULT_OVERRIDDEN", "methane_out"));
        Assert.Equal(Weight.None, tested.RunWithEvidence().WeightOf("DEFAULT_OVERRIDDEN"));
    }

    [Theory]
    [InlineData("biogas_vented:stack", 1000, Weight.Withheld)]
    [InlineData("biogas_vented", 1000, Weight.Withheld)]
    [InlineData("biogas_vented", 0, Weight.None)]
    public void Vented_gas_that_no_flare_reads_is_withheld(string column, double vented, Weight expected) =>
        Assert.Equal(expected, Compost.Read($"{column} [Nm3]", vented).Run().WeightOf("VENTED_GAS_UNCOUNTED", column));

    [Theory]
    [InlineData("always_working", "biogas_vented")]
    [InlineData("always_working", "biogas_vented:stack")]
    [InlineData("sorted_totals", "biogas_vented:stack")]
    public void A_plants_only_flare_counts_the_vented_gas_of_every_meter(string records, string column)
    {
        var result = Flaring.With($"flare.records={records}").Without("biogas_vented").Read($"{column} [Nm3]", 1000).Run();

        var flaring = result.Years[0].Terms.Single(term => term.Symbol == "PE_flare");
        Assert.Equal((0.95 * 0.5 + 0.05) * Methane * 21, flaring.Tco2E, 1e-9);
        Assert.Equal(Weight.None, result.WeightOf("VENTED_GAS_UNCOUNTED"));
    }

    [Fact]
    public void Dry_gas_is_shown_by_readings_or_a_document()
    {
        const string code = "GAS_DRYNESS_NOT_SHOWN";

        Assert.Equal(Weight.Reservation, Flaring.Run().WeightOf(code));
        Assert.Equal(Weight.None, Flaring.RunWithEvidence().WeightOf(code));
        Assert.Equal(Weight.None, Flaring.Read("gas_temperature [degC]", 30).Run().WeightOf(code));
    }

    // Half methane, the gas weighs 22.025 kg/kmol with nitrogen, and 30.025 with carbon dioxide.
    [Fact]
    public void What_nitrogen_gains_over_carbon_dioxide_is_at_stake()
    {
        var metering = ToolBench.Given(new GasMetering { Option = GasFlowOption.DryMass });
        var result = new ToolBench(y => new Tool08(y, metering).Methane(Tool14.Biogas, Side.Baseline), "tCH4")
            .Run(ToolBench.Yearly("biogas_mass [t]", 100), ToolBench.Yearly("methane_fraction [%]", 50));

        Assert.Equal(Weight.Reservation, result.WeightOf("GAS_REST_TAKEN_AS_NITROGEN"));
        Assert.Equal(100 * 8.02 * (1 / 22.025 - 1 / 30.025), result.TheFinding("GAS_REST_TAKEN_AS_NITROGEN").StakeTco2E, 1e-9);
    }

    [Theory]
    [InlineData("{fate: aerobic}", Weight.Reservation, Weight.None)]
    [InlineData("{fate: aerobic, lagoon_depth: 0.9 m}", Weight.Reservation, Weight.None)]
    [InlineData("{fate: aerobic, lagoon_depth: 1 m}", Weight.Withheld, Weight.Withheld)]
    public void Aerobic_digestate_has_a_document_and_no_lagoon(string digestate, Weight withoutSource, Weight withSource)
    {
        const string code = "AEROBIC_DIGESTATE_NOT_SHOWN";
        var sketch = Flaring.With($"digester.digestates=[{digestate}]");

        Assert.Equal(withoutSource, sketch.Run().WeightOf(code));
        Assert.Equal(0.15 * Methane * 21, sketch.Run().TheFinding(code).StakeTco2E, 1e-9);
        Assert.Equal(withSource, sketch.RunWithEvidence().WeightOf(code));
    }

    [Fact]
    public void Renewable_power_has_a_document_and_draws_nothing_from_the_grid()
    {
        const string code = "RENEWABLE_POWER_NOT_SHOWN";
        var sketch = WasteDigester.With("treatments[0].digester.electricity=renewable");

        Assert.Equal(Weight.Reservation, sketch.Run().WeightOf(code));
        Assert.Equal(Weight.None, sketch.RunWithEvidence().WeightOf(code));
        Assert.Equal(Weight.Withheld, sketch.Read("electricity [MWh]", 10).RunWithEvidence().WeightOf(code));
    }

    [Theory]
    [InlineData("0.25 %", Weight.Withheld)]
    [InlineData("11 %", Weight.Reservation)]
    [InlineData("25 %", Weight.None)]
    public void Landfilled_digestate_is_no_liquid(string solids, Weight expected) => Assert.Equal(
        expected,
        Flaring.With($"digester.digestates=[{{fate: disposal_site, total_solids: {solids}}}]").Run()
            .WeightOf("VALUE_OUT_OF_RANGE", "total_solids"));

    [Theory]
    [InlineData("{fate: lagoon, lagoon_depth: 3 m, monitored: true}", "digestate_stored [m3]")]
    [InlineData("{fate: composted, composting: {compost: soil}}", "digestate_composted [t]")]
    public void Digestate_that_is_monitored_cannot_read_zero(string digestate, string column)
    {
        var sketch = Flaring.With($"digester.digestates=[{digestate}]").Monthly("digestate_cod [mg/L]", Months(2000));

        Assert.Equal(Weight.Withheld, sketch.Monthly(column, Months(0)).Run().WeightOf("STREAM_READS_ZERO"));
        Assert.Equal(Weight.None, sketch.Monthly(column, Months(10)).Run().WeightOf("STREAM_READS_ZERO"));
    }

    private static Series Logged(string header, double value, int minutes) => Column(header, new Run
    {
        Period = "2021-01-01T00:00:00",
        StepSeconds = 60 * minutes,
        Values = { Enumerable.Repeat(value, 1440 / minutes) },
    });
}
