using Cdm.Calculation.Formulas;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Analysis;

public class ClaimTests
{
    private const string Claimed = "claimed_reduction [tCO2e]";

    [Theory]
    [InlineData(512.7, 512)]
    [InlineData(512.7, 513)]
    [InlineData(7040.8, 7040)]
    [InlineData(12_919.1, 12_900)]
    [InlineData(12_919.14, 12_919.1)]
    [InlineData(0, 0)]
    public void A_claim_that_agrees_within_its_rounding_raises_no_alarm(double ours, double claimed)
    {
        var result = Claiming(ours, claimed);
        Assert.Equal(Severity.Info, result.TheFinding("FIGURE_AGREES").Severity);
        Assert.DoesNotContain(result.Findings, finding => finding.Code.Contains("CLAIM", StringComparison.Ordinal));
        Assert.Empty(result.Claim.Causes);
    }

    [Theory]
    [InlineData(512.7, 514)]
    [InlineData(7040.8, 7050)]
    [InlineData(12_919.1, 13_000)]
    [InlineData(12_919.2, 12_919.1)]
    public void A_small_gap_is_for_the_record(double ours, double claimed)
    {
        var result = Claiming(ours, claimed);
        Assert.Equal(Severity.Info, result.TheFinding("CLAIM_GAP_IMMATERIAL").Severity);
        Assert.Equal(claimed - ours, result.Claim.GapTco2E, 6);
    }

    [Fact]
    public void A_round_number_does_not_excuse_a_large_gap() => Assert.StartsWith(
        "The project claims 10,000 t, which is 2,000.0 t (25.0%) more than our 8,000.0 t. That is material: the threshold is 5%.",
        Claiming(8000, 10_000).TheFinding("CLAIM_GAP_MATERIAL").Message);

    [Theory]
    [InlineData(true, 50_000, 0.05)]
    [InlineData(false, 300_000, 0.02)]
    [InlineData(false, 300_100, 0.01)]
    [InlineData(false, 499_900, 0.01)]
    [InlineData(false, 500_000, 0.005)]
    public void A_gap_is_material_above_the_threshold_for_the_projects_size(bool isSmallScale, double ours, double threshold)
    {
        Assert.False(Claiming(ours, ours * (1 + threshold), isSmallScale).Claim.Material);
        var above = Claiming(ours, ours * (1 + threshold) + 1.25, isSmallScale);
        Assert.Equal(threshold, above.Claim.Materiality);
        Assert.Equal(Severity.Warning, above.TheFinding("CLAIM_GAP_MATERIAL").Severity);
    }

    [Theory]
    [InlineData(20_000, 0.1)]
    [InlineData(20_025, 0.05)]
    public void A_microscale_project_has_ten_percent_while_it_stays_that_small(double ours, double threshold)
    {
        var project = Monitored("2021-01-01", "2021-12-31");
        project.MonitoringPlan = new MonitoringPlan { Microscale = true };
        var result = Methane().Run(project, Column("methane [tCH4]", "2021", ours / 25), Column(Claimed, "2021", ours));
        Assert.Equal(threshold, result.Claim.Materiality);
    }

    [Fact]
    public void The_threshold_goes_by_a_whole_years_reduction() => Assert.Equal(0.005,
        Methane(isSmallScale: false).Run(Monitored("2021-01-01", "2021-01-31"),
            Column("methane [tCH4]", "2021-01", 2000), Column(Claimed, "2021-01", 50_000)).Claim.Materiality);

    [Fact]
    public void A_claim_of_the_size_limit_agrees() =>
        Assert.Contains("issuable", Claiming(70_000, 60_000).TheFinding("FIGURE_AGREES").Message);

    [Fact]
    public void A_claim_is_compared_over_the_days_that_it_covers()
    {
        var claim = Methane().Run(Monitored("2021-01-01", "2021-04-30"),
            Column("methane [tCH4]", "2021-01", 10, 20, 30, 40), Column(Claimed, ("2021-02", 500), ("2021-04", 1003))).Claim;
        Assert.Equal((25 * (20 + 40), 3), (claim.ReductionTco2E, claim.GapTco2E));
        Assert.Equal(Days("2021-02-01", "2021-04-30"), claim.Period);
    }

    [Fact]
    public void A_claim_for_more_days_than_are_assessed_is_not_compared()
    {
        var result = Methane().Run(Monitored("2021-01-01", "2021-01-31"),
            Column("methane [tCH4]", "2021-01", 10), Column(Claimed, "2021", 9000));
        Assert.Null(result.Claim);
        result.TheFinding("FIGURE_NOT_COMPARED");
    }

    [Fact]
    public void Nothing_is_said_of_a_claim_while_our_own_figure_is_unknown() =>
        Assert.Null(Methane().Run(Monitored("2021-01-01", "2021-12-31"), Column(Claimed, "2021", 9000)).Claim);

    // Ours is min(1,437 x 0.9 x 25, 40,000) - 1,210 = 31,122.5.
    [Theory]
    [InlineData(1437 * 0.9 * 28 - 1210, "the potentials of IPCC AR5 were used, with 28 for methane")]
    [InlineData(1473 * 0.9 * 25 - 1210, "methane was written as 1,473 tCH4 for 1,437 tCH4")]
    [InlineData(1437 * 0.9 * 25 - 1.21, "electricity was taken 1,000 times too small")]
    [InlineData(1437 * 0.9 * 25, "PE_power was left out")]
    [InlineData(1437 * 25 - 1210, "the factor eta was left out")]
    [InlineData(40_000 - 1210, "BE was taken at its limit, with no comparison")]
    [InlineData(13_122, "the result 31,122 was written as 13,122")]
    public void The_slip_behind_a_claim_is_named_first(double claimed, string cause)
    {
        var result = Plant(claimed);
        Assert.Equal(cause, result.Claim.Causes[0].Description);
        Assert.Equal(claimed, result.Claim.Causes[0].ReductionTco2E, 6);
        Assert.Contains($"Possible causes: {cause}",
            Assert.Single(result.Findings, finding => finding.Topic == Topic.Claim).Message);
    }

    [Fact]
    public void It_says_so_when_no_slip_fits() =>
        Assert.EndsWith("No single slip that we search for reproduces it.",
            Plant(36_543).TheFinding("CLAIM_GAP_MATERIAL").Message);

    [Fact]
    public void A_condition_that_was_ignored_is_found()
    {
        var warmMonths = new Bench(y => Formula.Sum(y.Months, month => Formula.If(
            y.Readings.Mean(Bench.Heat, month).IsAbove(Term.Constant(15, "degC")),
            y.Readings.Total(Bench.Methane, month), 0)) * y.GwpMethane);
        var result = warmMonths.Run(Monitored("2021-01-01", "2021-03-31"), Column("methane [tCH4]", "2021-01", 11, 23, 37),
            Column("temperature [degC]", "2021-01", 9, 15, 19), Column(Claimed, "2021-01-01/2021-03-31", 71 * 25));
        Assert.Equal("the condition on temperature in ER was taken as always met", result.Claim.Causes[0].Description);
    }

    [Fact]
    public void A_slip_must_fit_each_year_of_a_claim_and_not_only_their_total()
    {
        Assert.Equal("the potentials of IPCC AR5 were used, with 28 for methane",
            Check(101 * 28, 203 * 28).Causes[0].Description);
        Assert.Empty(Check(101 * 28 + 77, 203 * 28 - 77).Causes);

        static ClaimCheck Check(params double[] tonnes) => Methane().Run(Monitored("2021-01-01", "2022-12-31"),
            Column("methane [tCH4]", "2021", 101, 203), Column(Claimed, "2021", tonnes)).Claim;
    }

    private static Bench Methane(bool isSmallScale = true) =>
        new(y => y.Readings.Total(Bench.Methane) * y.GwpMethane, isSmallScale);

    private static CalculationResult Claiming(double ours, double claimed, bool isSmallScale = true) => Methane(isSmallScale).Run(
        Monitored("2021-01-01", "2021-12-31"), Column("methane [tCH4]", "2021", ours / 25), Column(Claimed, "2021", claimed));

    private static CalculationResult Plant(double claimed) => new Bench(y =>
        y.Define("BE", "Baseline", Formula.TCo2e, default,
            Formula.Lowest(y.Readings.Total(Bench.Methane) * y[Bench.Efficiency] * y.GwpMethane,
                Term.Constant(40_000, Formula.TCo2e)))
        - y.Source(Side.Project, "PE_power", "Power", default, () => Bench.AsTonnes(y.Readings.Total(Bench.Power), "MWh"))).Run(
        Monitored("2021-01-01", "2021-12-31"),
        Column("methane [tCH4]", "2021", 1437), Column("electricity [MWh]", "2021", 1210), Column(Claimed, "2021", claimed));
}
