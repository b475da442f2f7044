using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Crediting;

public class CreditsTests
{
    private static readonly Bench Volume = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Bench Warming = new(y => y.Readings.Total(Methane) * y.GwpMethane);

    [Theory]
    [InlineData(100.9, 100)]
    [InlineData(20_000 * 0.346, 6920)]
    [InlineData(60_000, 60_000)]
    [InlineData(60_001, 60_000)]
    public void A_year_is_limited_and_rounded_down(double reduction, int issuable) => Assert.Equal([issuable], Issued(reduction));

    [Fact]
    public void Months_are_added_before_they_are_rounded()
    {
        var flow = Column("flow [m3]", "2021-01", [.. Enumerable.Repeat(0.9, 12)]);

        Assert.Equal(10, Volume.Run(Monitored("2021-01-01", "2021-12-31"), flow).Years[0].IssuableTco2E);
    }

    [Fact]
    public void A_negative_year_is_made_good_before_anything_is_issued() => Assert.Equal([0, 70], Issued(-30, 100));

    [Fact]
    public void A_deficit_is_carried_unrounded_over_several_years() => Assert.Equal([0, 0, 89], Issued(-30.6, 20.2, 100.1));

    [Fact]
    public void The_limit_comes_before_the_deficit() => Assert.Equal([0, 59_000], Issued(-1000, 70_000));

    [Fact]
    public void A_large_project_has_no_limit()
    {
        var large = new Bench(_ => Term.Constant(70_000, "tCO2e"), isSmallScale: false);

        Assert.Equal(70_000, large.Run(Monitored("2021-01-01", "2021-12-31")).Years[0].IssuableTco2E);
    }

    [Theory]
    [InlineData(40_000, 40_000, 20_000)]
    [InlineData(-30, 100, 70)]
    public void An_approved_half_year_leaves_its_deficit_and_its_use_of_the_limit(double first, double second, int issuable)
    {
        var earlier = new Bench(_ => Term.Constant(first, "tCO2e")).Run(Monitored("2021-01-01", "2021-06-30"));
        var project = new Project(Monitored("2021-01-01", "2021-12-31")) { Period = Days("2021-07-01", "2021-12-31") };

        var later = new Bench(_ => Term.Constant(second, "tCO2e"))
            .Run(new Dossier { Project = project, Carryover = earlier.Carryover });

        Assert.Equal(issuable, later.Years[0].IssuableTco2E);
    }

    [Fact]
    public void Vintages_follow_what_each_calendar_year_earned_and_add_up()
    {
        var result = Volume.Run(Monitored("2011-07-01", "2013-06-30"), Column("flow [m3]",
            ("2011-07-01/2011-12-31", 100.6), ("2012-01-01/2012-06-30", 300.6),
            ("2012-07-01/2012-12-31", 50.6), ("2013-01-01/2013-06-30", 10.6)));

        Assert.Equal([401, 61], result.Years.Select(year => year.IssuableTco2E));
        Assert.Equal(
            [(2011, 100), (2012, 301 + 50), (2013, 11)],
            result.Vintages.Select(vintage => (vintage.Year, vintage.IssuableTco2E)));
    }

    [Fact]
    public void A_scheme_changes_the_potential_in_the_middle_of_a_crediting_year()
    {
        var project = new Project(Monitored("2012-12-01", "2013-01-31")) { Scheme = Scheme.Cdm };
        var result = Warming.Run(project, Column("methane [t]", "2012-12", 100, 100));

        Assert.Equal(2100 + 2500, Assert.Single(result.Years).ReductionTco2E);
        Assert.Equal([2100, 2500], result.Vintages.Select(vintage => vintage.IssuableTco2E));
    }

    [Theory]
    [InlineData(GwpSet.Unspecified, Scheme.Unspecified, "2019", 25)]
    [InlineData(GwpSet.Sar, Scheme.Unspecified, "2019", 21)]
    [InlineData(GwpSet.Ar6, Scheme.Unspecified, "2019", 27.9)]
    [InlineData(GwpSet.Unspecified, Scheme.Cdm, "2020", 25)]
    [InlineData(GwpSet.Unspecified, Scheme.Cdm, "2021", 21)]
    [InlineData(GwpSet.Unspecified, Scheme.Verra, "2021", 28)]
    public void The_potential_is_the_schemes_or_the_sets_or_the_editions(GwpSet set, Scheme scheme, string year, double gwp)
    {
        var project = new Project(Monitored($"{year}-01-01", $"{year}-12-31")) { Gwp = set, Scheme = scheme };

        Assert.Equal(gwp, Warming.Run(project, Column("methane [t]", year, 1)).Tonnes());
    }

    [Fact]
    public void A_set_that_is_wrong_for_the_schemes_date_gives_way_with_a_finding()
    {
        var project = new Project(Monitored("2019-01-01", "2019-12-31")) { Gwp = GwpSet.Ar5, Scheme = Scheme.Cdm };
        var result = Warming.Run(project, Column("methane [t]", "2019", 1));

        Assert.Equal(25, result.Tonnes());
        Assert.Contains("28", result.TheFinding("GWP_WRONG_FOR_DATE").Message);
    }

    [Fact]
    public void Days_after_the_crediting_period_earn_nothing()
    {
        var project = Monitored("2021-01-01", "2022-12-31");
        project.CreditingPeriod.Years = 1;

        var result = Volume.Run(project, Column("flow [m3]", "2021", 5, 7));

        Assert.Equal(5, result.Tonnes());
        Assert.Equal(Severity.Warning, result.TheFinding("PERIOD_OUTSIDE_CREDITING").Severity);
    }

    [Fact]
    public void An_excess_over_the_registered_estimate_asks_for_an_explanation()
    {
        var project = Monitored("2021-01-01", "2021-12-31");
        project.MonitoringPlan = new() { RegisteredEstimate = Q("229718 tCO2e") };

        var finding = Volume.Run(project, Column("flow [m3]", "2021", 270_883)).TheFinding("ABOVE_ESTIMATE");

        Assert.Contains("17.9%", finding.Message);
        Assert.Contains("Explain", finding.Remedy);
    }

    private static IEnumerable<int> Issued(params double[] reductions) =>
        new Bench(y => Term.Constant(reductions[y.Number - 1], "tCO2e"))
            .Run(Monitored("2021-01-01", $"{2020 + reductions.Length}-12-31"))
            .Years.Select(year => year.IssuableTco2E);
}
