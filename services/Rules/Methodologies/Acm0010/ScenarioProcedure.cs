using Cdm.Rules.Additionality;
using Cdm.Rules.BaselineScenario;

namespace Cdm.Rules.Methodologies.Acm0010;

internal sealed class IdentifyAlternatives : AlternativesStep<Acm0010Facts>
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 1";

    protected override Terms TermsOf(Fact<Acm0010Facts> facts) => Alternatives.TermsOf(facts);
}

internal sealed class DropUnlawful : LawStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 1";
}

internal sealed class DropPrevented : BarrierStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 2";
}

internal sealed class CountRevenues : RevenuesStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 3";
}

internal sealed class CompareReturns : ReturnsStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 3";
}

internal sealed class VaryAssumptions : SensitivityStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 3";
}

internal sealed class Choose : ChoiceStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 3";
}

internal sealed class ResultIsAllowed : AllowedStep
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class ResultIsDeclared : DeclaredStep
{
    public override string Clause => "ACM0010 v2.0, applicability";
}

internal sealed class BaselineIsReviewed : Condition<Fact<Project>, Fact<Acm0010Facts>>
{
    public override string Code => "BASELINE_REVIEWED";
    public override string Title => "At renewal, the baseline is reviewed for new regulations and a larger herd";
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 4";
    public override Topic Topic => Topic.BaselineScenario;

    protected override Judgement Judge(Fact<Project> project, Fact<Acm0010Facts> facts) => facts.BaselineReviewed.IsTrue()
        .Saying(met: $"The baseline was reviewed.", notMet: $"The baseline was not reviewed.")
        .OnlyIf(project.CreditingPeriod.Renewals.Value > 0, $"This is the first crediting period.");
}

internal sealed class AlternativesOfTheBaseline : SharedAlternativesStep
{
    public override string Clause => "ACM0010 v2.0, baseline scenario, step 1";
}

internal sealed class ProjectIsNotTheBaseline : Step<Chosen, Listed>
{
    public override string Code => "ADDITIONALITY_NOT_THE_BASELINE";
    public override string Title => "The baseline scenario is not the project";
    public override string Clause => "ACM0010 v2.0, additionality";
    public override Topic Topic => Topic.Additionality;

    protected override Listed Conclude(Chosen chosen) =>
        new(Test(chosen.Shortlist)) { Ground = $"The project is additional, since it is not the baseline scenario." };

    // A validation of the scenario is no analysis, so it is left to the case for additionality to cite its own.
    private static Judgement Test(Shortlist left)
    {
        if (left.Halt is not null)
        {
            return DoesNotApply($"The alternatives are not settled.");
        }

        var baseline = left.Scenarios[0];
        return baseline.IsProject
            ? NotMet($"The baseline scenario is the project itself, so it would happen without credits.")
            : Met($"The baseline scenario is {baseline}, which is not the project.");
    }
}
