using System.Globalization;
using Cdm.Assessments.Projects;
using Google.Protobuf;

namespace Cdm.Assessments.Ledger;

/// <summary>The tables <c>entries</c> and <c>blocks</c>.</summary>
internal static class Entries
{
    public static string NameOf(long number) => string.Create(CultureInfo.InvariantCulture, $"entries/{number}");

    public static long NumberOf(string name) =>
        name.Split('/') is ["entries", var last]
            && long.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Refusals.Invalid("name", "Expected a name like entries/1.");

    /// <summary>The entry, if the caller may see it.</summary>
    public static async Task<LedgerEntry> VisibleAsync(Session session, Caller caller, string name) =>
        await FindVisibleAsync(session, caller, NumberOf(name)) ?? throw Refusals.NotFound(name);

    /// <summary>The entry, whoever it belongs to.</summary>
    public static async Task<LedgerEntry?> FindAsync(Session session, long number) =>
        Parse(await session.FindAsync<byte[]>("SELECT body FROM entries WHERE number = @number", new { number }));

    public static async Task<LedgerEntry?> FindVisibleAsync(Session session, Caller caller, long number)
    {
        var body = await session.FindAsync<byte[]>(
            $"SELECT e.body FROM entries e JOIN projects p ON p.id = e.project WHERE number = @n AND {caller.SeesRowsOf("p")}",
            new { n = number, caller.Organisation });
        return Parse(body);
    }

    /// <summary>A version's issuance and its corrections, in the order of booking.</summary>
    public static async Task<List<LedgerEntry>> OfVersionAsync(Session session, Review version)
    {
        var bodies = await session.QueryAsync<byte[]>(
            "SELECT body FROM entries WHERE project = @project AND version = @id ORDER BY number",
            new { project = ProjectRow.IdOf(version.Project), id = AssessmentRow.IdOf(version.Name) });
        return bodies.ConvertAll(LedgerEntry.Parser.ParseFrom);
    }

    /// <summary>A project's entries, in the order of booking.</summary>
    public static async Task<List<LedgerEntry>> OfAsync(Session session, ProjectRow project) =>
        (await session.QueryAsync<byte[]>("SELECT body FROM entries WHERE project = @Id ORDER BY number", new { project.Id }))
        .ConvertAll(LedgerEntry.Parser.ParseFrom);

    /// <summary>What a project's approved periods leave to its next. Null if it has none.</summary>
    public static async Task<Carryover?> CarryoverAsync(Session session, ProjectRow project) =>
        project.LastIssuance is null
            ? null
            : Carryover.Parser.ParseFrom(await session.FindAsync<byte[]>(
                "SELECT carryover FROM entries WHERE number = @LastIssuance", new { project.LastIssuance }));

    /// <summary>Stores a signed entry, and tells the bus. The caller holds the ledger's lock.</summary>
    public static async Task AddAsync(Session session, LedgerEntry entry, Carryover? carryover, string requestId = "")
    {
        var number = NumberOf(entry.Name);
        await session.ExecuteAsync(
            """
            INSERT INTO entries (number, project, version, kind, request_id, carryover, body)
            VALUES (@number, @project, @version, @kind, NULLIF(@requestId, ''), @carryover, @body)
            """,
            new
            {
                number,
                project = ProjectRow.IdOf(entry.Project),
                version = AssessmentRow.IdOf(entry.Assessment),
                kind = (int)entry.Kind,
                requestId,
                carryover = carryover?.ToByteArray(),
                body = entry.ToByteArray(),
            });
        await session.ExecuteAsync(
            "INSERT INTO blocks (entry, vintage, first, count) VALUES (@number, @Vintage, @First, @count)",
            entry.Blocks.Select(
                block => new { number, block.Vintage, block.First, count = Math.Sign(entry.Tco2E) * block.Count }));
        session.Publish(new EntryBooked { Entry = entry });
    }

    private static LedgerEntry? Parse(byte[]? body) => body is null ? null : LedgerEntry.Parser.ParseFrom(body);
}
