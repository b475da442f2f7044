namespace Cdm.Calculation.Checks;

/// <summary>
/// An hour that an instrument's log lacks is a gap. In a daily log, the month's other readings stand for the days that
/// lack one, as a laboratory's samples do, and this says so.
/// </summary>
internal sealed class LoggedLevelCoversItsDays() : LogCheck(
    "DAYS_WITHOUT_READING", Consequence.Reservation, "frequency",
    "When monitored, a level that its text wants logged has a reading for each day")
{
    protected override Remark? Examine(Account account, Log log)
    {
        var data = account.Sheet.Data;
        var parameter = log.Channel.Parameter;
        if (data.IsEstimate || log.IsAmount || log.IsUnbroken || parameter.Frequency != Frequency.Continuous)
        {
            return null;
        }

        var sampled = account.Sheet.Project.MonitoringPlan?.Sampled ?? [];
        if (sampled.Contains(log.Name) || sampled.Contains(parameter.Name))
        {
            return null;
        }

        // A month with no reading at all is judged with the sparse data.
        var days = account.Months.Where(month => log.In(month) is [var first, ..] && !first.Time.Contains(month))
            .SelectMany(month => month.Split(day => Interval.Between(day, day)))
            .ToList();
        var lacking = days.Count(day => !log.Has(day) && !data.Logbook.IsIdle(day));
        if (lacking == 0)
        {
            return null;
        }

        var remark = Say($"{log.Name} should be logged daily. Other readings stand for {lacking} of its {days.Count} days.")
            .Remedied($"Give the missing readings. If it is sampled instead, list it under monitoring_plan.sampled.");
        return lacking * 2 > days.Count
            ? remark.Staking(stakes => stakes.UnknownIfResting(log.Name))
            : remark.Only(Consequence.Warning);
    }
}
