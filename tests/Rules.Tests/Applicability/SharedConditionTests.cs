namespace Cdm.Rules.Tests.Applicability;

public sealed class SharedConditionTests
{
    [Theory]
    [InlineData(Basis.Estimate, 60_000d, 1, Outcome.Met)]
    [InlineData(Basis.Estimate, 60_000.01, 1, Outcome.NotMet)]
    [InlineData(Basis.Estimate, 30_000d, 0.5, Outcome.Met)]
    [InlineData(Basis.Estimate, 30_001d, 0.5, Outcome.NotMet)]
    [InlineData(Basis.Estimate, null, 1, Outcome.EvidenceMissing)]
    [InlineData(Basis.Monitored, 90_000d, 1, Outcome.Met)]
    [InlineData(Basis.Unspecified, 90_000d, 1, Outcome.EvidenceMissing)]
    public void An_estimate_above_the_limit_at_its_yearly_rate_fails_and_a_monitored_year_does_not(
        Basis basis, double? reduction, double share, Outcome expected)
    {
        var second = new CreditingYear { Number = 2, ShareOfYear = share };
        if (reduction is { } tonnes)
        {
            second.ReductionTco2E = tonnes;
        }

        var calculation = new CalculationResult
        {
            SmallScale = true,
            Years = { new CreditingYear { Number = 1, ShareOfYear = 1, ReductionTco2E = 50_000 }, second },
        };

        Assert.Equal(expected, Judge.Finding("SMALL_SCALE_LIMIT", new Project { Basis = basis }, calculation).Outcome);
    }

    [Theory]
    [InlineData("60000 tCO2e", 90_000, "met")]
    [InlineData("60001 tCO2e", 90_000, "not met")]
    [InlineData("60001 tCO2e", 50_000, "not met")]
    [InlineData("null", 60_000, "met")]
    [InlineData("null", 60_001, "reservation")]
    public void Only_a_project_registered_within_the_limit_may_outgrow_it(string estimate, double tonnes, string expected)
    {
        var project = Yaml.Read<Project>($"{{basis: monitored, monitoring_plan: {{registered_estimate: {estimate}}}}}");
        var year = new CreditingYear { Number = 1, ShareOfYear = 1, ReductionTco2E = tonnes };
        var calculation = new CalculationResult { SmallScale = true, Years = { year } };

        Assert.Equal(expected, Judge.Finding("SMALL_SCALE_LIMIT", project, calculation).Result());
    }

    [Theory]
    [InlineData("{years: 10}", Outcome.Met)]
    [InlineData("{years: 11}", Outcome.NotMet)]
    [InlineData("{years: 7, renewals: 1}", Outcome.NotMet)]
    [InlineData("{years: 7, renewable: true, renewals: 2}", Outcome.Met)]
    [InlineData("{years: 7, renewable: true, renewals: 3}", Outcome.NotMet)]
    [InlineData("{years: 8, renewable: true}", Outcome.NotMet)]
    [InlineData("{start: 2021-01-01}", Outcome.EvidenceMissing)]
    public void Crediting_lasts_ten_years_or_three_times_seven(string period, Outcome expected) =>
        Assert.Equal(
            expected, Judge.Finding("CREDITING_PERIOD_LENGTH", Yaml.Read<Project>($"crediting_period: {period}")).Outcome);
}
