namespace Cdm.Calculation.Models.Wastewater;

internal sealed class EachOfSeveralPlantsIsNamed(Clause clause) : Check<WastewaterSite>(
    "PLANT_NOT_NAMED", Consequence.Refused, clause, "Where there are several plants, each has a name")
{
    protected override IEnumerable<Remark> Examine(Year y, WastewaterSite subject)
    {
        var named = subject.Plants.Find(plant => plant.Name.Length > 0);
        if (named is not null && subject.Plants.Exists(plant => plant.Name.Length == 0))
        {
            yield return Refuse(subject.Flow.Name,
                $"One plant has no name, and another is '{named.Name}'. Name each, in its facts and in its headers: flow:NAME.");
        }
    }
}

internal sealed class EachSystemHasASamplingPoint(Clause clause) : Check<Plant>(
    "TOO_MANY_SYSTEMS", Consequence.Refused, clause, "A plant has no more systems in series than its samples can tell apart")
{
    protected override IEnumerable<Remark> Examine(Year y, Plant subject)
    {
        var systems = subject.ProjectFacts.Systems;
        if (systems.Count > SamplingPoints.MostSystems)
        {
            yield return Refuse(systems[^1].Path, $"Expected at most {SamplingPoints.MostSystems} systems in series.");
        }
    }
}

/// <summary>Says where a sample shows more organic matter leaving a system than entering it.</summary>
internal abstract class OutflowIsNoStrongerThanInflow<T>(Clause clause) : Check<T>(
    "COD_OUT_ABOVE_IN", Consequence.Adjusted, clause, "No sample shows more organic matter leaving a system than entering it")
    where T : class
{
    protected sealed override IEnumerable<Remark> Examine(Year y, T subject)
    {
        foreach (var (inflow, outflow) in PointsOf(subject))
        {
            var times = y.Readings.Samples(inflow, outflow)
                .Where(sample => sample.Time.Overlaps(y.Time) && sample[outflow].Exceeds(sample[inflow]))
                .Select(sample => sample.Time)
                .ToList();
            if (times.Count > 0)
            {
                yield return Say(
                    $"{outflow.Name} is above {inflow.Name} in {string.Join(", ", times)}, which no treatment can do. It is read in the way that gives fewer credits.")
                    .About(outflow.Name)
                    .Under(outflow.Parameter.Clause)
                    .Remedied($"Check whether the two samples were swapped.");
            }
        }
    }

    /// <summary>The sampling points before and after each system.</summary>
    protected abstract IEnumerable<(Channel Inflow, Channel Outflow)> PointsOf(T subject);
}

internal sealed class NoSystemAddsOrganicMatter(Clause clause) : OutflowIsNoStrongerThanInflow<Plant>(clause)
{
    protected override IEnumerable<(Channel Inflow, Channel Outflow)> PointsOf(Plant subject) =>
        subject.Stages.Select(stage => (stage.Inflow[subject.Name], stage.Outflow[subject.Name]));
}

/// <summary>What vanishes after the only system went into one that is not listed, and whose methane is not counted.</summary>
internal sealed class NothingIsRemovedAfterTheOnlySystem(Clause clause) : Check<PlantDischarge>(
    "REMOVAL_WITHOUT_SYSTEM", Consequence.Adjusted, clause, "No load vanishes between a plant's only system and its discharge")
{
    protected override IEnumerable<Remark> Examine(Year y, PlantDischarge subject)
    {
        if (subject.IsSampledTwice && Sum(subject.OutflowLoads).Exceeds(Sum(subject.DischargeLoads)))
        {
            yield return Say(
                $"In {y.Time}, {subject.Discharge.Name} is below {subject.Outflow.Name}, and no system is listed between them. The higher counts as discharged.")
                .About(subject.Discharge.Name)
                .Under(subject.Outflow.Parameter.Clause)
                .Remedied($"List every system that the wastewater passes through.");
        }
    }
}

/// <summary>Too weak an outflow hides the methane of the systems after it, and of the discharge.</summary>
internal sealed class AnaerobicSystemLeavesSomeLoad(Clause clause) : Check<Plant>(
    RangeRemarks.Code, Consequence.Reservation, clause, "An anaerobic system leaves some of the organic matter")
{
    // The stake is weighed at what a good digester leaves.
    private const double UsualRest = 0.1;

    protected override IEnumerable<Remark> Examine(Year y, Plant subject)
    {
        var ranges = WastewaterRanges.AnaerobicRemoval;
        foreach (var stage in subject.Stages.Where(stage => !stage.IsAerobic))
        {
            if (y.LogOf(stage.Inflow[subject.Name]) is not { } inflow || y.LogOf(stage.Outflow[subject.Name]) is not { } outflow)
            {
                continue;
            }

            var percent = 100 * (1 - outflow.Mean / inflow.Mean);
            if (percent > ranges.Usual.Most
                && RangeRemarks.On(outflow.Name, Phrases.Of($"The removal of {stage.Facts.Path}"), percent, "%", ranges) is { } remark)
            {
                yield return remark.Staking(stakes => stakes.IfChanged(outflow.Name, _ => inflow.Mean * UsualRest))
                    .UnlessSlight(0.01)
                    .UnlessNothingRestsOnIt();
            }
        }
    }
}
