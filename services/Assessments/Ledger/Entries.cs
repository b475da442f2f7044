using System.Globalization;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Ledger;

/// <summary>Reads the table <c>entries</c>.</summary>
internal static class Entries
{
    public static string NameOf(long number) => string.Create(CultureInfo.InvariantCulture, $"entries/{number}");

    public static long NumberOf(string name) =>
        name.Split('/') is ["entries", var last]
            && long.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Refusals.Invalid("name", "Expected a name like entries/1.");

    /// <summary>The entry, if the caller may see it.</summary>
    public static async Task<LedgerEntry> VisibleAsync(Session session, Caller caller, string name)
    {
        var body = await session.FindAsync<byte[]>(
            $"SELECT e.body FROM entries e JOIN projects p ON p.id = e.project WHERE number = @n AND {caller.SeesRowsOf("p")}",
            new { n = NumberOf(name), caller.Organisation });
        return LedgerEntry.Parser.ParseFrom(body ?? throw Refusals.NotFound(name));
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
}
