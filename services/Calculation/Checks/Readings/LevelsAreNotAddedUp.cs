namespace Cdm.Calculation.Checks;

/// <summary>A spreadsheet's running sum can be exported in place of the samples or the counts beside it.</summary>
internal sealed class LevelsAreNotAddedUp() : LogCheck(
    "READINGS_RUNNING_TOTAL", Consequence.Reservation, "meter registers", "A column of samples or counts is not a running sum")
{
    protected override Remark? Examine(Account account, Log log)
    {
        if (log.IsAmount || !log.HasRatios || account.Sheet.Data.IsEstimate
            || Course.IfRising(log) is not { Rises: >= 3, StartsNearZero: true, Unevenness: < 0.35 } course
            || course.Rises + 1 < log.Count)
        {
            return null;
        }

        return Say($"Each reading of {log.Name} is above the last by about the first, as in a running sum. They are used as given.")
            .Remedied($"Give each sample or count a row of its own.")
            .Staking(stakes => stakes.IfChanged(log.Name, _ => course.MeanRise));
    }
}
