using Cdm.Rules.Additionality;

namespace Cdm.Rules.Methodologies.AmsIiiH;

internal sealed class PositiveListWithWaivers : PositiveListStep
{
    protected override Judgement Judge(Fact<Project> project, Fact<PositiveList> list)
    {
        var facts = project.AmsIiiH;
        var listed = IsUnregulatedSmallLagoon(list).Provided(EachPlantHasLagoon(facts));
        if (!listed.IsMet)
        {
            return listed;
        }

        if (facts.NewCapacity.Added.Value == true)
        {
            listed = listed.Noting($"The project adds capacity. If it is a new facility, it cannot use the positive list.")
                .Citing(facts.NewCapacity.Added)
                .AsReservation();
        }

        return LeavesTheSiteAsItIs(list).IsMet
            ? listed
            : listed.AsReservation().Noting(
                $"AMS-III.H is taken to waive the conditions on added capacity and on the lagoon's land. That is unconfirmed.");
    }

    private static Judgement EachPlantHasLagoon(Fact<AmsIiiHFacts> facts)
    {
        var baselines = facts.Plants.Select(plant => plant.Baseline).Append(facts.Baseline).Where(one => one.IsStated).ToList();
        var lacksLagoon = facts.Measure.Value == RecoveryMeasure.TreatUntreatedStream
            || baselines.Exists(baseline => !baseline.Systems.Exists(system => system.Kind.Value == WastewaterSystemKind.Lagoon));
        if (lacksLagoon)
        {
            return NotMet($"The baseline has no anaerobic lagoon.").ChangedBy($"Take another route.");
        }

        return baselines.Count == 0 ? Missing(facts.Baseline.Systems) : NoDoubt;
    }
}
