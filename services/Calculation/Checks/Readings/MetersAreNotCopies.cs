namespace Cdm.Calculation.Checks;

/// <summary>Meters are added up, so a column that was pasted under a second name counts twice.</summary>
internal sealed class MetersAreNotCopies() : LogCheck(
    "READINGS_COPIED", Consequence.Reservation, "completeness", "No two meters of one amount have the same readings")
{
    // Two meters can agree a few times by chance.
    private const int FewestValues = 3;

    protected override Remark? Examine(Account account, Log log)
    {
        if (!log.IsAmount || log.Channel.Qualifier.Length == 0 || account.Sheet.Data.IsEstimate)
        {
            return null;
        }

        var earlier = account.Sheet.Data.Logbook.Logs.TakeWhile(other => other != log);
        if (earlier.FirstOrDefault(other => IsCopy(log, other)) is not { } original)
        {
            return null;
        }

        return Say($"{log.Name} has the same readings as {original.Name}. Both are counted.")
            .Remedied($"If they are one meter's readings, keep one of the two.")
            .Staking(stakes => stakes.IfChanged(log.Name, _ => 0))
            .UnlessNothingRestsOnIt();
    }

    private static bool IsCopy(Log log, Log other) =>
        other.Channel.Parameter == log.Channel.Parameter
        && other.Count == log.Count
        && log.All.Zip(other.All).All(pair => pair.First.Time == pair.Second.Time && pair.First.Value == pair.Second.Value)
        && log.All.Select(reading => reading.Value).Distinct().Skip(FewestValues - 1).Any();
}
