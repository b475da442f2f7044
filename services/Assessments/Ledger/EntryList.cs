using System.Globalization;
using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Ledger;

/// <summary>Pages of the entries that a caller may see.</summary>
internal static class EntryList
{
    public static async Task<ListEntriesResponse> PageAsync(Session session, Caller caller, ListEntriesRequest request)
    {
        var page = new Paging(
            request.PageSize, request.PageToken, new ListEntriesRequest(request) { PageSize = 0, PageToken = "" });
        var visible = $"""
            JOIN projects p ON p.id = e.project
            WHERE {caller.SeesRowsOf("p")} {(request.ProjectId.Length > 0 ? "AND p.project_id = @projectId" : "")}
            """;
        var projectId = Paging.Plain(request.ProjectId, "project_id");
        var values = new { caller.Organisation, projectId, after = Start(page, request), page.Limit };
        var onward = request.NewestFirst ? "e.number < @after ORDER BY e.number DESC" : "e.number > @after ORDER BY e.number";
        var fetched = await session.QueryAsync<(long Number, byte[] Body)>(
            $"SELECT e.number, e.body FROM entries e {visible} AND {onward} LIMIT @Limit", values);
        var sums = await session.QueryAsync<(int Vintage, long Issued, long Left)>(
            $"""
            SELECT b.vintage, SUM(CASE WHEN b.count > 0 THEN b.count ELSE 0 END), SUM(b.count)
            FROM blocks b JOIN entries e ON e.number = b.entry {visible} GROUP BY b.vintage ORDER BY b.vintage
            """,
            values);
        var (rows, next) = page.Of(fetched, row => row.Number.ToString(CultureInfo.InvariantCulture));
        return new ListEntriesResponse
        {
            Entries = { rows.Select(row => LedgerEntry.Parser.ParseFrom(row.Body)) },
            NextPageToken = next,
            Balances = { sums.Select(sum => BalanceOf(sum.Vintage, sum.Issued, sum.Left)) },
        };
    }

    private static VintageBalance BalanceOf(int vintage, long issued, long left) =>
        new() { Vintage = vintage, IssuedTco2E = issued, CancelledTco2E = issued - left };

    private static long Start(Paging page, ListEntriesRequest request) =>
        page.After is null ? (request.NewestFirst ? long.MaxValue : 0)
        : long.TryParse(page.After, CultureInfo.InvariantCulture, out var number) ? number
        : throw Paging.BadToken();
}
