namespace Cdm.Assessments.Storage;

/// <summary>Pages of assessments, newest first.</summary>
internal static class AssessmentList
{
    public static async Task<ListAssessmentsResponse> PageAsync(Session session, Caller caller, ListAssessmentsRequest request)
    {
        var filters = new ListAssessmentsRequest(request) { PageSize = 0, PageToken = "" };
        var paging = new Paging(request.PageSize, request.PageToken, filters);
        var search = SearchTextOf(Paging.Plain(request.Search, "search"));
        var (rows, next) = paging.Of(await session.QueryAsync<AssessmentRow>(Query(caller, request), new
        {
            own = caller.Organisation,
            before = paging.After,
            organisation = Paging.Plain(request.Organisation, "organisation"),
            project = Paging.Plain(request.ProjectId, "project_id"),
            state = (int)Choices.Known(request.State, "state"),
            verdict = (int)Choices.Known(request.Verdict, "verdict"),
            methodology = request.Methodology.Length == 0 || MethodologyId.All.Contains(request.Methodology)
                ? request.Methodology
                : throw new BadInputException("methodology", $"Expected one of: {string.Join(", ", MethodologyId.All)}."),
            search = $"%{search.Replace("!", "!!").Replace("%", "!%").Replace("_", "!_")}%",
            limit = paging.Limit,
        }), row => row.Id);
        return new ListAssessmentsResponse { Assessments = { rows.Select(row => row.ToSummary()) }, NextPageToken = next };
    }

    /// <summary>Case is folded here, because the two databases fold it differently beyond ASCII.</summary>
    public static string SearchTextOf(string text) => text.ToLowerInvariant();

    private static string Query(Caller caller, ListAssessmentsRequest request)
    {
        (bool IsSet, string Sql)[] filters =
        [
            (request.PageToken.Length > 0, "id < @before"),
            (request.Organisation.Length > 0, "organisation = @organisation"),
            (request.ProjectId.Length > 0, "project_id = @project"),
            (request.State != default, "state = @state"),
            (request.Verdict != default, "verdict = @verdict"),
            (request.Methodology.Length > 0, "methodology = @methodology"),
            (request.Search.Length > 0, "search_text LIKE @search ESCAPE '!'"),
        ];
        const string Newest = "ORDER BY id DESC LIMIT @limit";
        var tests = string.Concat(filters.Where(filter => filter.IsSet).Select(filter => $" AND {filter.Sql}"));

        // With an OR, neither database could read an index in order and stop at the page's end.
        return caller.Is(Roles.Admin) ? $"SELECT * FROM assessments WHERE 1 = 1{tests} {Newest}" : $"""
            SELECT * FROM ({Own("organisation", "")}) AS own
            UNION ALL SELECT * FROM ({Own("verifier", " AND organisation <> @own")}) AS assigned
            {Newest}
            """;

        // Only the column's own index has this order. With "=", PostgreSQL's prepared plan may walk the whole table by id.
        string Own(string column, string more) => $"""
            SELECT * FROM assessments WHERE {column} BETWEEN @own AND @own{more}{tests}
            ORDER BY {column} DESC, id DESC LIMIT @limit
            """;
    }
}
