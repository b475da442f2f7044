using Cdm.Rules.Additionality;

namespace Cdm.Rules.Methodologies.AmsIiiH;

internal sealed class PositiveListWithWaivers : PositiveListStep
{
    protected override Judgement Judge(Fact<Project> project, Fact<PositiveList> list)
    {
        var facts = project.AmsIiiH;
        var baselines = facts.Plants.Select(plant => plant.Value?.Baseline).Append(facts.Value?.Baseline);
        var kinds = baselines.SelectMany(baseline => baseline?.Systems ?? []).Select(system => system.Kind).ToList();
        var listed = kinds.Count > 0 && !kinds.Contains(WastewaterSystemKind.Lagoon)
            ? NotMet($"The baseline has no anaerobic lagoon.")
            : IsUnregulatedSmallLagoon(list);
        return listed.IsMet && !LeavesTheSiteAsItIs(list).IsMet
            ? listed.Noting(
                $"AMS-III.H is taken to waive the conditions on added capacity and on the lagoon's land. That is unconfirmed.")
                .AsWarning()
            : listed;
    }
}
