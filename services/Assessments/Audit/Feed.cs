using System.Globalization;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Audit;

/// <summary>
/// Every project's events in one order. An event gets its place only after it has been committed, when somebody next reads.
/// So one that commits late lands after every cursor that has been handed out, and writers never wait for the feed.
/// </summary>
internal static class Feed
{
    private const int Batch = 5000;

    public static async Task<ListEventsResponse> ReadAsync(
        Database database, Caller caller, ListEventsRequest request, CancellationToken cancel)
    {
        var size = Paging.SizeOf(request.PageSize);
        var kinds = Known(request.Kinds).Select(NameOf).ToArray();
        var project = request.Project.Length == 0
            ? null
            : await database.ReadAsync(session => ProjectRow.VisibleAsync(session, caller, request.Project), cancel);
        await PlaceAllAsync(database, cancel);
        return await database.ReadAsync(async session =>
        {
            var visible = project is null ? caller.SeesRowsOf("p") : "e.project = @project";
            var wanted = kinds.Length == 0 ? "" : $"AND e.kind {session.In("@kinds")}";
            var end = await Counters.ReadAsync(session, Counters.Feed);
            var rows = await session.QueryAsync<(long Place, string Record)>(
                $"""
                SELECT e.place, e.record FROM audit_events e JOIN projects p ON p.id = e.project
                WHERE e.place > @after AND e.place <= @end AND {visible} {wanted}
                ORDER BY e.place LIMIT @size
                """,
                new { after = PlaceOf(request.Cursor, end), end, size, kinds, caller.Organisation, project = project?.Id });
            return new ListEventsResponse
            {
                Events = { rows.Select(row => new AuditEvent(Chain.Read(row.Record)) { Cursor = CursorOf(row.Place) }) },
                NextCursor = CursorOf(rows.Count == size ? rows[^1].Place : end),
            };
        }, cancel);
    }

    /// <summary>The kinds that a caller asks for, each once.</summary>
    public static List<EventKind> Known(IEnumerable<EventKind> kinds) =>
    [
        .. kinds.Distinct().Select(kind => kind == EventKind.Unspecified
            ? throw Refusals.Invalid("kinds", "Expected a kind of event, such as EVENT_KIND_APPROVED.")
            : Choices.Known(kind, "kinds")),
    ];

    public static async Task PlaceAllAsync(Database database, CancellationToken cancel)
    {
        var more = await database.ReadAsync(
            session => session.FindAsync<long?>("SELECT id FROM audit_events WHERE place IS NULL LIMIT 1"), cancel) is not null;
        while (more)
        {
            more = await database.WriteAsync(PlaceAsync, cancel) == Batch;
        }
    }

    public static string CursorOf(long place) => place.ToString(CultureInfo.InvariantCulture);

    public static long PlaceOf(string cursor, long end) =>
        cursor.Length == 0 ? 0
        : long.TryParse(cursor, NumberStyles.None, CultureInfo.InvariantCulture, out var place) && place <= end ? place
        : throw Refusals.Invalid(
            "cursor", "Expected a cursor from this feed. If the database was restored from a backup, read from the start.");

    // Ids are taken under the project's lock, and an entry's under the ledger's, so their order keeps both of those.
    private static async Task<int> PlaceAsync(Session session)
    {
        var placed = await session.ExecuteAsync(
            $"""
            UPDATE audit_events SET place = @last + waiting.turn
            FROM (
                SELECT id, ROW_NUMBER() OVER (ORDER BY id) AS turn
                FROM (SELECT id FROM audit_events WHERE place IS NULL ORDER BY id LIMIT {Batch}) AS oldest
            ) AS waiting
            WHERE audit_events.id = waiting.id
            """,
            new { last = await Counters.LockAsync(session, Counters.Feed) });
        await Counters.AdvanceAsync(session, Counters.Feed, placed);
        return placed;
    }

    // As an event's record writes it.
    private static string NameOf(EventKind kind) =>
        AuditEvent.Descriptor.FindFieldByNumber(AuditEvent.KindFieldNumber).EnumType.FindValueByNumber((int)kind).Name;
}
