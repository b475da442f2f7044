using Cdm.Calculation.Formulas;
using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Crediting;

public class CalendarYearTests
{
    private static readonly Bench Volume = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));

    [Fact]
    public void The_first_and_the_last_year_are_short()
    {
        var yearly = new Bench(y => Term.Constant(365, "tCO2e") * y.Share, isSmallScale: false);
        var project = ByCalendar("2021-11-01", "2023-10-31");
        project.CreditingPeriod.Years = 2;

        var result = yearly.Run(project);

        Assert.Equal([1, 2, 3], result.Years.Select(year => year.Number));
        Assert.Equal(
            [Days("2021-11-01", "2021-12-31"), Days("2022-01-01", "2022-12-31"), Days("2023-01-01", "2023-10-31")],
            result.Years.Select(year => year.Period));
        Assert.Equal([61, 365, 304], result.Years.Select(year => year.IssuableTco2E));
        Assert.Equal([61, 365, 304], result.Vintages.Select(vintage => vintage.IssuableTco2E));
    }

    [Fact]
    public void The_size_limit_holds_for_each_twelve_months()
    {
        // 10,000 t a month: November and December leave 40,000 t to January to October, and then the limit starts again.
        var result = Volume.Run(ByCalendar("2021-11-01", "2022-12-31"), Monthly("2021-11", 14));

        Assert.Equal([20_000, 40_000 + 20_000], result.Years.Select(year => year.IssuableTco2E));
    }

    [Fact]
    public void An_approved_year_leaves_its_use_of_the_limit_to_the_next()
    {
        var first = Volume.Run(ByCalendar("2021-11-01", "2021-12-31"), Monthly("2021-11", 2));
        var project = new Project(ByCalendar("2021-11-01", "2022-12-31")) { Period = Days("2022-01-01", "2022-10-31") };

        var second = Volume.Run(
            new Dossier { Project = project, Readings = { Monthly("2022-01", 10) }, Carryover = first.Carryover });

        Assert.Equal(40_000, Assert.Single(second.Years).IssuableTco2E);
    }

    private static Series Monthly(string first, int months) => Column("flow [m3]", first, [.. Enumerable.Repeat(10_000.0, months)]);

    private static Project ByCalendar(string first, string last)
    {
        var project = Monitored(first, last);
        project.CreditingPeriod.CalendarYears = true;
        return project;
    }
}
