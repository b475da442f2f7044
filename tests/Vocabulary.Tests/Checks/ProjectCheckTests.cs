using static Cdm.Support.Dossiers;

namespace Cdm.Vocabulary.Tests.Checks;

public class ProjectCheckTests
{
    [Theory]
    [InlineData("2 m", "Expected a plain number or a percentage.")]
    [InlineData("-1 %", "Expected at least 0 %.")]
    [InlineData("101 %", "Expected at most 100 %.")]
    [InlineData("97.6", "Without a unit this is a fraction, so at most 1. Did you mean 97.6 %?")]
    [InlineData("NaN %", "Expected a number of a possible size.")]
    public void A_quantity_must_suit_its_field(string written, string message)
    {
        var project = new Project { MonitoringPlan = new() { Meters = { new Meter { PermissibleError = Q(written) } } } };

        var problem = Assert.Single(ProjectCheck.Of(project));

        Assert.Equal(("monitoring_plan.meters[0].permissible_error", message), (problem.Field, problem.Message));
    }

    [Fact]
    public void Dates_must_exist_and_run_forwards() => Assert.Equal(
        ["crediting_period.start", "period"],
        ProjectCheck.Of(new Project
        {
            CreditingPeriod = new() { Start = new() { Year = 2021, Month = 2, Day = 29 } },
            Period = Days("2021-02-01", "2021-01-31"),
        }).Select(problem => problem.Field));
}
