using Cdm.Assessments.Projects;
using Dapper;

namespace Cdm.Assessments.Reviews;

/// <summary>Pages of the versions that a caller may see, the newest first.</summary>
internal static class WorkQueue
{
    private const string Searched = "(a.search_text || ' ' || LOWER(a.organisation) || ' assessments/' || a.id)";

    public static async Task<ListReviewsResponse> PageAsync(Session session, Caller caller, ListReviewsRequest request)
    {
        Check(request);
        var page = new Paging(
            request.PageSize, request.PageToken, new ListReviewsRequest(request) { PageSize = 0, PageToken = "" });
        var words = AssessmentList.SearchTextOf(Paging.Plain(request.Query, "query"))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var values = new DynamicParameters(new
        {
            caller.Organisation,
            page.After,
            page.Limit,
            project = request.Project.Length == 0 ? "" : ProjectRow.IdOf(request.Project),
            verdict = (int)request.Verdict,
            basis = (int)request.Basis,
            request.Methodology,
        });
        foreach (var (i, word) in words.Index())
        {
            values.Add($"word{i}", $"%{word.Replace("!", "!!").Replace("%", "!%").Replace("_", "!_")}%");
        }

        (bool IsSet, string Sql)[] filters =
        [
            (page.After is not null, "a.id < @After"),
            (request.Project.Length > 0, "v.project = @project"),
            (request.States.Count > 0, $"v.state IN ({StoredVersions.ListOf(request.States.Distinct())})"),
            (request.Verdict != default, "a.verdict = @verdict"),
            (request.Basis != default, "v.basis = @basis"),
            (request.Methodology.Length > 0, "a.methodology = @Methodology"),
            .. words.Select((_, i) => (true, $"{Searched} LIKE @word{i} ESCAPE '!'")),
        ];
        var tests = string.Concat(filters.Where(filter => filter.IsSet).Select(filter => $" AND {filter.Sql}"));
        var fetched = await session.QueryAsync<(string Id, string Verifier, byte[] Body)>(Query(caller, tests), values);
        var (rows, next) = page.Of(fetched, row => row.Id);
        return new ListReviewsResponse
        {
            Reviews =
                { rows.Select(row => new Review(Review.Parser.ParseFrom(row.Body)) { VerifyingOrganisation = row.Verifier }) },
            NextPageToken = next,
        };
    }

    // Two lists are merged, because an OR would keep the database from stopping at the page's end.
    private static string Query(Caller caller, string tests)
    {
        return caller.Is(Roles.Admin) ? Where("1 = 1", "") : $"""
            SELECT * FROM ({Own("a.organisation", "")}) AS own
            UNION ALL SELECT * FROM ({Own("a.verifier", " AND a.organisation <> @Organisation")}) AS assigned
            ORDER BY id DESC LIMIT @Limit
            """;

        // Written as in AssessmentList, to keep PostgreSQL's prepared plan on the column's own index.
        string Own(string column, string more) =>
            Where($"{column} BETWEEN @Organisation AND @Organisation{more}", $"{column} DESC, ");

        string Where(string visible, string orderedFirst) => $"""
            SELECT a.id AS id, a.verifier, v.body FROM assessments a JOIN versions v ON v.id = a.id
            WHERE {visible}{tests} ORDER BY {orderedFirst}a.id DESC LIMIT @Limit
            """;
    }

    private static void Check(ListReviewsRequest request)
    {
        var wrong = !request.States.All(state => state != default && Enum.IsDefined(state)) ? "states"
            : !Enum.IsDefined(request.Verdict) ? "verdict"
            : !Enum.IsDefined(request.Basis) ? "basis"
            : request.Methodology.Length > 0 && !MethodologyId.All.Contains(request.Methodology) ? "methodology"
            : null;
        if (wrong is not null)
        {
            throw new BadInputException(wrong, "This server does not know that value.");
        }
    }
}
