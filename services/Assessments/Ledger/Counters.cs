namespace Cdm.Assessments.Ledger;

/// <summary>
/// Numbers that have no gaps and rise in the order of their commits, which a database's sequence does not promise.
/// </summary>
internal static class Counters
{
    public const string Entry = "entry", Serial = "serial", Feed = "feed";

    public static Task<long> ReadAsync(Session session, string name) =>
        session.FindAsync<long>("SELECT last FROM counters WHERE name = @name", new { name });

    /// <summary>The last number given out. Nobody else gets one until this transaction ends.</summary>
    public static Task<long> LockAsync(Session session, string name) =>
        session.FindAsync<long>($"SELECT last FROM counters WHERE name = @name{session.ForUpdate}", new { name });

    public static Task AdvanceAsync(Session session, string name, long by) =>
        session.ExecuteAsync("UPDATE counters SET last = last + @by WHERE name = @name", new { name, by });
}
