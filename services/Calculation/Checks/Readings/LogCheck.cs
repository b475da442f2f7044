namespace Cdm.Calculation.Checks;

/// <summary>A check on each column that the equations read.</summary>
internal abstract class LogCheck(string code, Consequence consequence, string place, string title)
    : Check(code, consequence, new Clause("Verification practice", place), title)
{
    public sealed override IEnumerable<Remark> Examine(Account account)
    {
        List<Remark>? remarks = null;
        var logbook = account.Sheet.Data.Logbook;

        // While an option is missing, some equations have not run, and nobody can tell what they would have read.
        foreach (var log in account.IsComplete ? logbook.Logs : [])
        {
            if (logbook.WasRead(log) == IsForUsedColumns && Examine(account, log) is { } remark)
            {
                (remarks ??= []).Add(remark.About(log.Name).Under(log.Channel.Parameter.Clause));
            }
        }

        return remarks ?? [];
    }

    protected virtual bool IsForUsedColumns => true;

    protected abstract Remark? Examine(Account account, Log log);
}

internal sealed class ColumnIsUsed() : LogCheck(
    "READINGS_UNUSED", Consequence.Warning, "completeness", "Each column of the readings is used")
{
    protected override bool IsForUsedColumns => false;

    protected override Remark Examine(Account account, Log log) => Say($"No equation uses the readings of {log.Name}.")
        .Remedied($"Check the header, and the sources that the project declares absent or excluded.");
}

internal sealed class ReadingsAreInThePeriod() : LogCheck(
    "READINGS_OUTSIDE_PERIOD", Consequence.Note, "completeness", "Readings outside the period earn nothing in it")
{
    public override Topic Topic => Topic.Data;

    protected override Remark? Examine(Account account, Log log) => account.Period.Contains(log.Time)
        ? null
        : Say($"The readings of {log.Name} run over {log.Time}. Only {account.Period} is assessed.");
}
