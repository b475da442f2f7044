namespace Cdm.Assessments.Ledger;

/// <summary>
/// Numbers that have no gaps and rise in the order of their commits, which a database's sequence does not promise.
/// </summary>
internal static class Counters
{
    public const string Entry = "entry", Serial = "serial", Feed = "feed";

    /// <summary>The entry up to which every issuance is in the index of sites.</summary>
    public const string Indexed = "indexed";

    public static Task<long> ReadAsync(Session session, string name) =>
        session.FindAsync<long>("SELECT last FROM counters WHERE name = @name", new { name });

    /// <summary>The last number given out. Nobody else gets one until this transaction ends.</summary>
    public static Task<long> LockAsync(Session session, string name) =>
        session.FindAsync<long>($"SELECT last FROM counters WHERE name = @name{session.ForUpdate}", new { name });

    public static Task AdvanceAsync(Session session, string name, long by) =>
        session.ExecuteAsync("UPDATE counters SET last = last + @by WHERE name = @name", new { name, by });

    /// <summary>Brings a counter up to a number. It never goes down.</summary>
    public static Task RaiseAsync(Session session, string name, long to) =>
        session.ExecuteAsync("UPDATE counters SET last = @to WHERE name = @name AND last < @to", new { name, to });
}
