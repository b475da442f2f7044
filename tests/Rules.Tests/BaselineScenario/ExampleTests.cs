using Cdm.Calculation;
using Cdm.Intake;

namespace Cdm.Rules.Tests.BaselineScenario;

public sealed class ExampleTests
{
    private static Evaluation Evaluate(params string[] settings)
    {
        var dossier = DossierReader.Read(Repository.Example("starch-investment"), Calculator.MethodologyOf, settings: settings);
        return RuleBook.Evaluate(dossier.Project, Calculator.Calculate(dossier, new CalculationOptions { SkipTrace = true }));
    }

    // LibreOffice Calc 7.4.7 gives 0.095741842686, 0.114197392766 and 0.110070173106.
    [Theory]
    [InlineData("IRR[W5 + E3 + H3]", "9.57%")]
    [InlineData("IRR[W5 + E3 + H3, investment of W5 -10%]", "11.42%")]
    [InlineData("IRR[W5 + E3 + H3, energy sales of W5 +10%]", "11.01%")]
    public void The_returns_agree_with_a_spreadsheet(string fact, string expected) => Assert.Equal(
        expected,
        Evaluate().Findings.Single(one => one.Code == "ADDITIONALITY_INVESTMENT").Facts.Single(one => one.Path == fact).Value);

    [Theory]
    [InlineData("12 %", Verdict.Eligible)]
    [InlineData("11.43 %", Verdict.Eligible)]
    [InlineData("11.41 %", Verdict.NotEligible)]
    [InlineData("7 %", Verdict.NotEligible)]
    public void The_verdict_turns_where_the_benchmark_meets_the_best_variation(string benchmark, Verdict expected) =>
        Assert.Equal(expected, Evaluate($"baseline_scenario.benchmark={benchmark}").Verdict);
}
