using Cdm.Calculation.Monitoring;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Monitoring;

public class AggregationTests
{
    private static readonly Bench Volume = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Bench Load = new(y => AsTonnes(y.Readings.Load(Flow, Cod), "kgCOD"));
    private static readonly Project Quarter = Monitored("2021-01-01", "2021-03-31");

    [Theory]
    [InlineData("m3", 10, 30)]
    [InlineData("L", 10_000, 30)]
    [InlineData("m3/d", 10, 900)]
    [InlineData("CMD", 10, 900)]
    [InlineData("L/s", 1, 90 * 86.4)]
    [InlineData("m3/month", 10, 30)]
    public void Amounts_are_summed_and_rates_are_multiplied_by_their_periods(string unit, double each, double total) =>
        Assert.Equal(total, Volume.Run(Quarter, Column($"flow [{unit}]", "2021-01", each, each, each)).Tonnes(), 1e-9);

    [Fact]
    public void A_reading_that_reaches_beyond_the_period_is_shared_out_by_days() =>
        Assert.Equal(90, Volume.Run(Quarter, Column("flow [m3]", "2021", 365)).Tonnes(), 1e-9);

    [Fact]
    public void A_concentration_is_multiplied_by_its_own_months_flow() => Assert.Equal(
        100 * 1 + 200 * 2 + 300 * 3,
        Load.Run(
            Quarter,
            Column("flow [m3]", "2021-01", 100, 200, 300),
            Column("cod [mg/L]", "2021-01", 1000, 2000, 3000)).Tonnes(),
        1e-9);

    [Fact]
    public void Samples_within_one_flow_reading_are_averaged() => Assert.Equal(
        600 * 2,
        Load.Run(
            Quarter,
            Column("flow [m3]", "2021-01-01/2021-03-31", 600),
            Column("cod [mg/L]", ("2021-01", 1000), ("2021-03-05", 3000))).Tonnes(),
        1e-9);

    [Fact]
    public void Daily_readings_are_multiplied_day_by_day_and_enter_as_one_node_that_names_its_rows()
    {
        var result = Load.Run(
            Monitored("2021-01-01", "2021-01-03"),
            Column("flow [m3]", "2021-01-01", 100, 200, 700),
            Column("cod [mg/L]", "2021-01-01", 1000, 2000, 4000));

        Assert.Equal(100 + 400 + 2800, result.Tonnes(), 1e-9);
        var rows = Assert.Single(Assert.Single(result.Trace.Nodes, node => node.Origin?.Name == "flow").Origin.Rows);
        Assert.Equal(("readings.csv", 2, 4, 3), (rows.Column.File, rows.First, rows.Last, rows.Count));
    }

    [Fact]
    public void Occasional_samples_stand_for_their_whole_month() => Assert.Equal(
        1000 * 2,
        Load.Run(Monitored("2021-01-01", "2021-01-05"), Column("flow [m3]", "2021-01-01", 600, 100, 100, 100, 100),
            Column("cod [mg/L]", ("2021-01-01", 1000), ("2021-01-04", 3000))).Tonnes(), 1e-9);

    [Fact]
    public void In_an_estimate_quarterly_samples_stand_for_their_quarter()
    {
        var project = Monitored("2021-01-01", "2021-06-30");
        project.Basis = Basis.Estimate;

        var result = Load.Run(
            project,
            Column("flow [m3]", "2021-01", 1, 2, 3, 10, 20, 30),
            Column("cod [mg/L]", ("2021-02", 1000), ("2021-05", 2000)));

        Assert.Equal(6 * 1 + 60 * 2, result.Tonnes(), 1e-9);
    }

    [Fact]
    public void Three_fine_series_give_the_sum_of_their_products()
    {
        var bench = new Bench(y => AsTonnes(y.Readings.Load(Flow, Cod, Share), "kgCOD"));

        var result = bench.Run(Monitored("2021-01-01", "2021-01-02"), Column("flow [m3]", "2021-01-01", 100, 300),
            Column("cod [mg/L]", "2021-01-01", 1000, 2000), Column("share [%]", "2021-01-01", 10, 50));

        Assert.Equal(100 * 1 * 0.1 + 300 * 2 * 0.5, result.Tonnes(), 1e-9);
    }

    [Fact]
    public void A_level_is_averaged_and_weighs_as_many_months_as_it_covers()
    {
        var bench = new Bench(y => AsTonnes(y.Readings.Mean(Cod), "mgCOD/L"));

        Assert.Equal(20, bench.Run(Quarter, Column("cod [mg/L]", "2021-01", 10, 20, 30)).Tonnes(), 1e-9);
        Assert.Equal(20, bench.Run(Quarter, Column("cod [mg/L]", ("2021-01-01/2021-02-28", 10), ("2021-03", 40))).Tonnes(), 1e-9);
    }

    [Fact]
    public void Meters_are_added_up() => Assert.Equal(
        36,
        Volume.Run(Quarter, Column("flow:a [m3]", "2021-01", 1, 2, 3), Column("flow:b [m3]", "2021-01", 10, 10, 10)).Tonnes());

    [Fact]
    public void A_whole_beside_its_meters_is_refused() => Assert.Contains(
        "both whole and by meter",
        Assert.Throws<BadInputException>(() =>
            Volume.Run(Quarter, Column("flow [m3]", "2021", 1), Column("flow:b [m3]", "2021", 1))).Message);

    [Fact]
    public void An_amount_can_be_taken_only_while_a_level_passes_a_test()
    {
        var bench = new Bench(y =>
            AsTonnes(y.Readings.Total(((Channel)Flow).During(y.Readings.When(Heat, t => t >= 500, "hot"))), "m3"));
        var flow = Hourly("flow [m3]", 0, [.. Enumerable.Range(1, 24).Select(hour => (double)hour)]);

        // Hours 1 and 3 are hot, hour 2 is cold, and the rest have no temperature.
        var heat = Hourly("temperature [degC]", 0, [600, 400, 500]);
        Assert.Equal(1 + 3, bench.Run(Monitored("2021-01-01", "2021-01-01"), flow, heat).Tonnes(), 1e-9);
    }

    internal static Series Hourly(string header, int firstHour, double[] values) => Column(header, new Run
    {
        Period = new DateTime(2021, 1, 1).AddHours(firstHour).ToString("s"),
        StepSeconds = 3600,
        Values = { values },
        FirstRow = 2 + firstHour,
    });
}
