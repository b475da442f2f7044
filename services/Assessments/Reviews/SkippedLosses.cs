namespace Cdm.Assessments.Reviews;

/// <summary>Looks through a project's other versions, whatever became of them, for a loss in the days that one skips.</summary>
internal static class SkippedLosses
{
    /// <summary>The tonnes, as a positive number. Where versions disagree about some days, the worst counts.</summary>
    public static async Task<double> OnRecordAsync(Session session, Review version, Assessment result, Period skipped)
    {
        List<Loss> losses = [];
        foreach (var other in await StoredVersions.AssessedForAsync(session, version, skipped))
        {
            var years = (await StoredVersions.ResultAsync(session, other.Name)).Years;
            losses.AddRange(
                from year in years
                where year.HasReductionTco2E && Days.Overlap(year.Period, skipped)
                select LossOf(year, result));
        }

        List<Loss> counted = [];
        foreach (var loss in losses.Where(loss => loss.Tonnes > 0).OrderByDescending(loss => loss.Tonnes))
        {
            if (!counted.Exists(worse => worse.Days.Overlaps(loss.Days)))
            {
                counted.Add(loss);
            }
        }

        return counted.Sum(loss => loss.Tonnes);
    }

    // If a whole year gave 100 t and its second half alone gives 150 t, the first half lost 50 t.
    private static Loss LossOf(CreditingYear year, Assessment claimed)
    {
        var days = Interval.Of(year.Period);
        var within = claimed.Years.Where(own => days.Contains(Interval.Of(own.Period))).Sum(own => own.ReductionTco2E);
        return new Loss(days, within - year.ReductionTco2E);
    }

    private sealed record Loss(Interval Days, double Tonnes);
}
