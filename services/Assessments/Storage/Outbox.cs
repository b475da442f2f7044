namespace Cdm.Assessments.Storage;

/// <summary>The table of messages that were committed with a change of state, and that the bus has not yet confirmed.</summary>
internal static class Outbox
{
    /// <summary>How long an instance has to send a message before any other may.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(5);

    public static async Task StoreAsync(Session session)
    {
        foreach (var row in session.Outgoing)
        {
            await session.ExecuteAsync(
                """
                INSERT INTO outbox (id, message_type, message, trace_parent, create_time, due_time)
                VALUES (@Id, @MessageType, @Message, @TraceParent, @CreateTime, @due)
                """,
                new { row.Id, row.MessageType, row.Message, row.TraceParent, row.CreateTime, due = Moments.FromNow(Lease) });
        }
    }

    /// <summary>Takes a new lease on the oldest messages whose lease has run out.</summary>
    public static Task<List<OutboxRow>> ClaimAsync(Session session, int most) => session.QueryAsync<OutboxRow>(
        """
        UPDATE outbox SET due_time = @due
        WHERE due_time <= @now AND id IN (SELECT id FROM outbox WHERE due_time <= @now ORDER BY id LIMIT @most)
        RETURNING id, message_type, message, trace_parent, create_time
        """,
        new { now = Moments.Now, due = Moments.FromNow(Lease), most });

    public static Task RemoveAsync(Session session, string[] ids) =>
        session.ExecuteAsync($"DELETE FROM outbox WHERE id {session.In("@ids")}", new { ids });

    /// <summary>When the oldest message was written, or null if there is none.</summary>
    public static Task<long?> OldestAsync(Session session) =>
        session.FindAsync<long?>("SELECT create_time FROM outbox ORDER BY id LIMIT 1");
}
