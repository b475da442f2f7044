using Cdm.Rules.Additionality;

namespace Cdm.Rules.Methodologies.Acm0014;

internal sealed class WholePositiveList : PositiveListStep
{
    protected override Judgement Judge(Fact<Project> project, Fact<PositiveList> list)
    {
        var facts = project.Acm0014;
        var greenfield = facts.Greenfield;
        return greenfield.Value ? NotMet($"A new facility cannot use the positive list.").Citing(greenfield)
            : facts.Value?.Treatments.Contains(Acm0014Treatment.Digester) != true ? NotMet($"The project recovers no methane.")
            : All(
                facts.Scenario.IsOneOf(Acm0014Scenario.OpenLagoon),
                IsUnregulatedSmallLagoon(list),
                LeavesTheSiteAsItIs(list));
    }
}

internal sealed class AlternativesOfTheBaseline : SharedAlternativesStep
{
    public override string Clause => "ACM0014, additionality; TOOL01, step 1";
}
