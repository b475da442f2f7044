using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Checks.Benches;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Checks;

public class SparseDataTests
{
    private const string Sparse = "READINGS_TOO_SPARSE";
    private const string Unbounded = "GAP_NOT_BOUNDED";
    private const string Spike = "READING_IMPLAUSIBLE";

    private static Series MonthlyFlow => Column("flow [m3]", "2021-01", Months(_ => 1000));

    [Fact]
    public void One_value_of_a_quarterly_level_does_not_speak_for_a_year() => Assert.Equal(
        Consequence.Withheld, OfLoad.Run(Year2021, MonthlyFlow, Column("sampled [mg/L]", "2021", 5000)).ConsequenceOf(Sparse));

    [Fact]
    public void Nor_does_one_dated_sample_beside_a_yearly_total() => Assert.Equal(
        Consequence.Withheld,
        OfLoad.Run(Year2021, Column("flow [m3]", "2021", 12_000), Column("sampled [mg/L]", "2021-03-05", 5000)).ConsequenceOf(Sparse));

    [Fact]
    public void A_yearly_total_with_quarterly_samples_will_do()
    {
        var samples = Column("sampled [mg/L]", ("2021-02", 5000), ("2021-05", 5000), ("2021-08", 5000), ("2021-11", 5000));

        var result = OfLoad.Run(Year2021, Column("flow [m3]", "2021", 12_000), samples);

        Assert.Equal(Consequence.Warning, result.ConsequenceOf(Sparse));
        Assert.Equal(60, result.Tonnes(), 9);
    }

    [Fact]
    public void An_estimate_needs_no_frequency() => Assert.Null(OfLoad
        .Run(new Project(Year2021) { Basis = Basis.Estimate }, MonthlyFlow, Column("sampled [mg/L]", "2021", 5000))
        .ConsequenceOf(Sparse));

    [Fact]
    public void An_idle_plant_needs_no_sample_and_keeps_each_months_own()
    {
        var flow = Column("flow [m3]", "2021-01", 1000, 2000, 3000, 0, 0, 0, 0, 0, 0, 0, 0, 0);

        var result = OfLoad.Run(Year2021, flow, Column("sampled [mg/L]", "2021-01", 9000, 6000, 3000));

        Assert.Equal(9 + 12 + 9, result.Tonnes(), 9);
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void Daily_flow_and_samples_stay_paired_whatever_later_rows_there_are()
    {
        // 16 days of 500 m3 at 12,000 mg/L, and 15 of 1,500 m3 at 4,000 mg/L, hold 186 t.
        var days = Enumerable.Range(0, 31).ToList();
        var flow = Column("flow [m3]", "2021-01-01", [.. days.Select(day => day % 2 == 0 ? 500.0 : 1500)]);
        var cod = Column("sampled [mg/L]", "2021-01-01", [.. days.Select(day => day % 2 == 0 ? 12_000.0 : 4000)]);

        var result = OfLoad.Run(Monitored("2021-01-01", "2021-01-31"), flow, cod, Column("electricity [MWh]", "2021-01", 0, 0, 0));

        Assert.Equal(186, result.Tonnes(), 9);
    }

    [Fact]
    public void A_temperature_with_an_empty_cell_is_averaged_in_kelvins()
    {
        var bench = new Bench(y => Bench.AsTonnes(
            Formula.Sum(y.Readings.Steps(Bench.Flow, Bench.Heat), step => step[Bench.Heat].In("K")), "K"));
        var heat = Column("temperature [degC]", ("2021-01-01", 30), ("2021-01-03", 30));

        var result = bench.Run(Monitored("2021-01-01", "2021-01-03"), Column("flow [m3]", "2021-01-01", 1, 1, 1), heat);

        Assert.Equal(303.15, result.Tonnes(), 9);
    }

    [Theory]
    [InlineData(1, 0, Consequence.Withheld)]
    [InlineData(1, 10, Consequence.Withheld)]
    [InlineData(5, 10, Consequence.Withheld)]
    [InlineData(7, 10, null)]
    [InlineData(11, 0, Consequence.Withheld)]
    public void A_gap_in_what_costs_credits_needs_a_record_as_long(int months, double value, Consequence? expected)
    {
        var power = Column("electricity [MWh]", "2021-01", [.. Enumerable.Repeat(value, months)]);

        Assert.Equal(expected, Net.Run(Year2021, MonthlyFlow, power).ConsequenceOf(Unbounded));
    }

    [Fact]
    public void A_gap_in_what_earns_credits_is_bounded_by_nothing_at_all()
    {
        var result = OfFlow.Run(Year2021, Column("flow [m3]", "2021-01", 1000));

        Assert.Equal((1000, null), (result.Tonnes(), result.ConsequenceOf(Unbounded)));
    }

    [Fact]
    public void A_stated_capacity_bounds_a_gap_on_the_projects_word()
    {
        var project = new Project(Year2021) { MonitoringPlan = new() { Capacities = { ["electricity"] = Q("20 kW") } } };

        var result = Net.Run(project, MonthlyFlow, Column("electricity [MWh]", "2021-01", 10));

        Assert.Equal(Consequence.Reservation, result.ConsequenceOf(Unbounded));
    }

    [Theory]
    [InlineData("1.5 m3/h", BalanceState.Closed)]
    [InlineData("1.3 m3/h", BalanceState.Open)]
    public void Readings_are_held_to_a_stated_capacity(string capacity, BalanceState expected)
    {
        // February's 1,000 m3 is 1.49 m3/h.
        var project = new Project(Year2021) { MonitoringPlan = new() { Capacities = { ["flow"] = Q(capacity) } } };

        var result = OfFlow.Run(project, MonthlyFlow);

        Assert.Equal(expected, Assert.Single(result.Balances).State);
        Assert.Equal(expected == BalanceState.Open ? Consequence.Withheld : null, result.ConsequenceOf("READINGS_ABOVE_CAPACITY"));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(5_000)]
    public void A_spike_is_found_in_a_series_of_any_length(int days)
    {
        var values = Enumerable.Repeat(1.0, days).ToArray();
        values[1] = 101;
        var project = new Project(Year2021) { Period = null, CreditingPeriod = new() { Start = Day("2021-01-01"), Years = 20 } };

        var finding = OfFlow.Run(project, Column("flow [m3]", "2021-01-01", values)).TheFinding(Spike);

        Assert.True(finding.Reservation);
        Assert.Equal(100, finding.StakeTco2E, 6);
    }

    [Fact]
    public void A_dropped_digit_in_what_costs_credits_is_a_reservation()
    {
        var power = Column("electricity [MWh]", "2021-01", Months(month => month == 5 ? 50 : 500));

        Assert.Equal(Consequence.Reservation, Net.Run(Year2021, MonthlyFlow, power).ConsequenceOf(Spike));
    }

    [Fact]
    public void A_slack_month_is_no_outlier() =>
        Assert.Null(OfFlow.Run(Year2021, Column("flow [m3]", "2021-01", Months(month => month == 5 ? 50 : 500))).ConsequenceOf(Spike));

    [Fact]
    public void A_column_that_lies_outside_the_period_is_not_asked_for_again()
    {
        var remedy = OfFlow.Run(Year2021, Column("flow [m3]", "2019-01", 1, 1)).TheFinding("READING_MISSING").Remedy;

        Assert.Contains("2019-01", remedy);
        Assert.DoesNotContain("under the header", remedy);
    }

    [Fact]
    public void Nobody_is_told_to_write_0_for_a_concentration() =>
        Assert.DoesNotContain("Write 0", OfLoad.Run(Year2021, MonthlyFlow).TheFinding("READING_MISSING").Remedy);
}
