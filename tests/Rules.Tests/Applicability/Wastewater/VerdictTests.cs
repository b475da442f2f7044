using Cdm.Calculation;

namespace Cdm.Rules.Tests.Applicability.Wastewater;

public sealed class VerdictTests
{
    [Theory]
    [InlineData("pig-yunlin")]
    [InlineData("pig-changhua")]
    [InlineData("pig-pingtung")]
    [InlineData("pig-yunlin-standardized")]
    [InlineData("palm-oil-recovery")]
    [InlineData("aerobic-plant")]
    [InlineData("dairy-separator")]
    [InlineData("distillery-separator")]
    public void An_example_is_eligible(string name) => Assert.Equal(Verdict.Eligible, Evaluate(name).Verdict);

    [Fact]
    public void Pingtung_fails_the_standardized_baseline_on_its_load_alone()
    {
        var evaluation = Evaluate("pig-pingtung-standardized");

        Assert.Equal(Verdict.NotEligible, evaluation.Verdict);
        Assert.Equal("LV_IN_RANGE", Assert.Single(evaluation.Findings, finding => finding.Outcome == Outcome.NotMet).Code);
    }

    private static Evaluation Evaluate(string name)
    {
        var dossier = Example.Read(name);
        return RuleBook.Evaluate(dossier.Project, Calculator.Calculate(dossier));
    }
}
