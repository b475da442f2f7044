using System.Globalization;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Ledger;

/// <summary>Pages of the entries that a caller may see.</summary>
internal static class EntryList
{
    public static async Task<ListEntriesResponse> PageAsync(Session session, Caller caller, ListEntriesRequest request)
    {
        var page = new Paging(request.PageSize, request.PageToken, new ListEntriesRequest(request) { PageSize = 0, PageToken = "" });
        var visible = $"""
            JOIN projects p ON p.id = e.project
            WHERE {caller.SeesRowsOf("p")} {(request.ProjectId.Length > 0 ? "AND p.project_id = @projectId" : "")}
            """;
        var values = new { caller.Organisation, projectId = Paging.Plain(request.ProjectId, "project_id"), after = Start(page, request), page.Limit };
        var (beyond, order) = request.NewestFirst ? ("<", "DESC") : (">", "ASC");
        var (rows, next) = page.Of(
            await session.QueryAsync<(long Number, byte[] Body)>(
                $"SELECT e.number, e.body FROM entries e {visible} AND e.number {beyond} @after ORDER BY e.number {order} LIMIT @Limit", values),
            row => row.Number.ToString(CultureInfo.InvariantCulture));
        var balances = await session.QueryAsync<(int Vintage, long Issued, long Cancelled)>(
            $"""
            SELECT b.vintage, SUM(CASE WHEN b.count > 0 THEN b.count ELSE 0 END), SUM(CASE WHEN b.count < 0 THEN -b.count ELSE 0 END)
            FROM blocks b JOIN entries e ON e.number = b.entry {visible} GROUP BY b.vintage ORDER BY b.vintage
            """,
            values);
        return new ListEntriesResponse
        {
            Entries = { rows.Select(row => LedgerEntry.Parser.ParseFrom(row.Body)) },
            NextPageToken = next,
            Balances = { balances.Select(sum => new VintageBalance { Vintage = sum.Vintage, IssuedTco2E = sum.Issued, CancelledTco2E = sum.Cancelled }) },
        };
    }

    private static long Start(Paging page, ListEntriesRequest request) =>
        page.After is null ? (request.NewestFirst ? long.MaxValue : 0)
        : long.TryParse(page.After, CultureInfo.InvariantCulture, out var number) ? number
        : throw Paging.BadToken();
}
