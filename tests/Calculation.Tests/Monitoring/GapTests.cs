using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Calculation.Tests.Monitoring.AggregationTests;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Monitoring;

public class GapTests
{
    private static readonly Bench Raises = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Bench Lowers = new(y => 0 - AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Project Quarter = Monitored("2021-01-01", "2021-03-31"), Day = Monitored("2021-01-01", "2021-01-01");

    [Fact]
    public void A_parameter_with_no_readings_is_missing_and_a_stated_zero_is_not()
    {
        var unread = Lowers.Run(Quarter, Column("cod [mg/L]", "2021", 1));

        Assert.False(unread.Years[0].HasReductionTco2E);
        var finding = unread.TheFinding("READING_MISSING");
        Assert.Equal((Outcome.EvidenceMissing, "flow"), (finding.Outcome, finding.Subject));
        Assert.Equal(0, Lowers.Run(Quarter, Column("flow [m3]", "2021-01", 0, 0, 0)).Tonnes());
    }

    [Fact]
    public void Everything_that_is_missing_is_named_at_once() => Assert.Equal(
        ["cod", "electricity", "flow"],
        new Bench(y => AsTonnes(y.Readings.Load(Flow, Cod), "tCOD") - AsTonnes(y.Readings.Total(Power), "MWh")).Run(Quarter)
            .Findings.Where(finding => finding.Code == "READING_MISSING").Select(finding => finding.Subject).Order());

    [Fact]
    public void A_gap_in_what_raises_the_reduction_counts_as_nothing()
    {
        var result = Raises.Run(Quarter, Column("flow [m3]", ("2021-01", 310), ("2021-03", 310)));

        Assert.Equal(620, result.Tonnes(), 1e-9);
        Assert.Equal(-280, result.TheFinding("GAP_FILLED").EffectTco2E, 1e-9);
        Assert.Equal(OriginKind.Gap, result.Trace.Nodes[result.TheFinding("GAP_FILLED").Node].Origin.Kind);
    }

    [Fact]
    public void A_gap_in_what_lowers_it_takes_the_highest_rate_of_any_period_on_record()
    {
        var result = Lowers.Run(
            Day, Hourly("flow [m3/h]", -5, [1120]), Hourly("flow [m3/h]", 0, [.. Enumerable.Repeat(716.0, 23)]));

        Assert.Equal(-(23 * 716 + 1120), result.Tonnes(), 1e-6);
        Assert.Equal(Severity.Warning, result.TheFinding("GAP_FILLED").Severity);
    }

    [Fact]
    public void The_highest_rate_carries_over_from_an_approved_period()
    {
        var january = Lowers.Run(Monitored("2021-01-01", "2021-01-31"), Column("flow [m3/d]", "2021-01", 1120));
        var later = Monitored("2021-01-01", "2021-03-31");
        later.Period = Days("2021-02-01", "2021-03-31");

        var february = Column("flow [m3/d]", "2021-02", 716);
        var result = Lowers.Run(new Dossier { Project = later, Readings = { february }, Carryover = january.Carryover });

        Assert.Equal(-(28 * 716 + 31 * 1120), result.Tonnes(), 1e-6);
    }

    [Fact]
    public void A_gap_in_electricity_takes_full_capacity_and_a_tenth()
    {
        var project = Quarter.Clone();
        project.MonitoringPlan = new MonitoringPlan { Capacities = { ["electricity"] = Q("100 kW") } };

        var result = new Bench(y => 0 - AsTonnes(y.Readings.Total(Power), "MWh"))
            .Run(project, Column("electricity [MWh]", ("2021-01", 31), ("2021-03", 31)));

        Assert.Equal(-(62 + 28 * 2.4 * 1.1), result.Tonnes(), 1e-9);
    }

    [Fact]
    public void The_direction_comes_from_the_net_derivative_when_a_reading_works_both_ways()
    {
        var flow = Column("flow [m3]", ("2021-01", 310), ("2021-03", 310));

        Assert.Equal(620, Both(gain: 3, loss: 2).Run(Quarter, flow).Tonnes(), 1e-9);
        Assert.Equal(-900, Both(gain: 2, loss: 3).Run(Quarter, flow).Tonnes(), 1e-9);

        static Bench Both(double gain, double loss) =>
            new(y => AsTonnes(y.Readings.Total(Flow) * gain - y.Readings.Total(Flow) * loss, "m3"));
    }

    [Fact]
    public void A_gap_behind_a_threshold_is_settled_though_its_derivative_is_zero()
    {
        var bench = new Bench(y => Formula.Sum(y.Months, month =>
            Formula.If(y.Readings.Mean(Heat, month).IsAbove(Term.Constant(15, "degC")), 0, Term.Constant(100, "tCO2e"))));

        // The mean of the readings is cold, which earns credit; the warmest on record does not.
        Assert.Equal(100, bench.Run(Quarter, Column("temperature [degC]", ("2021-01", 0), ("2021-03", 20))).Tonnes());
    }

    [Fact]
    public void A_month_without_its_sample_earns_nothing() => Assert.Equal(
        200,
        new Bench(y => AsTonnes(y.Readings.Load(Flow, Cod), "kgCOD")).Run(
            Quarter,
            Column("flow [m3]", "2021-01", 100, 100, 100),
            Column("cod [mg/L]", ("2021-01", 1000), ("2021-03", 1000))).Tonnes(),
        1e-9);

    [Fact]
    public void A_gap_in_a_log_is_not_made_good_by_a_total_that_spans_it()
    {
        var result = Raises.Run(Monitored("2021-01-01", "2021-01-31"), Column("flow [m3]", "2021-01", 7440),
            Hourly("flow [m3]", 0, [.. Enumerable.Repeat(10.0, 100)]),
            Hourly("flow [m3]", 107, [.. Enumerable.Repeat(10.0, 637)]));

        Assert.Equal(7440 - 70, result.Tonnes(), 1e-9);
        Assert.Contains("7 hours", result.TheFinding("GAP_FILLED").Message);
        Assert.Equal("flow", result.TheFinding("READINGS_OVERLAP").Subject);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_gap_in_an_analysers_log_cuts_the_gas_of_those_hours(bool gasIsLogged)
    {
        var gas = gasIsLogged ? Hourly("flow [m3]", 0, [.. Enumerable.Repeat(10.0, 744)]) : Column("flow [m3]", "2021-01", 7440);

        var result = new Bench(y => AsTonnes(y.Readings.Load(Flow, Share), "m3")).Run(Monitored("2021-01-01", "2021-01-31"), gas,
            Hourly("share [%]", 0, [.. Enumerable.Repeat(60.0, 100)]),
            Hourly("share [%]", 107, [.. Enumerable.Repeat(60.0, 637)]));

        Assert.Equal((7440 - 70) * 0.6, result.Tonnes(), 1e-6);
    }

    [Fact]
    public void A_loggers_wandering_clock_leaves_no_gap()
    {
        var stamps = Enumerable.Range(0, 24)
            .Select(hour => (new DateTime(2021, 1, 1).AddHours(hour).AddSeconds(hour % 5 == 1 ? 9 : 0).ToString("s"), 10.0));

        var result = Lowers.Run(Day, Column("flow [m3]", [.. stamps]));

        Assert.Equal(-240, result.Tonnes(), 1e-9);
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "GAP_FILLED");
    }
}
