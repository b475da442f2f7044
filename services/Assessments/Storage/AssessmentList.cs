namespace Cdm.Assessments.Storage;

/// <summary>Pages of assessments, newest first.</summary>
internal static class AssessmentList
{
    public static async Task<ListAssessmentsResponse> PageAsync(Session session, Caller caller, ListAssessmentsRequest request)
    {
        var filters = new ListAssessmentsRequest(request) { PageSize = 0, PageToken = "" };
        var query = new AssessmentQuery(caller, new Paging(request.PageSize, request.PageToken, filters));
        query.WhereText("a.organisation", request.Organisation, "organisation");
        query.WhereText("a.project_id", request.ProjectId, "project_id");
        query.WhereOption("a.state", request.State, "state");
        query.WhereOption("a.verdict", request.Verdict, "verdict");
        query.WhereMethodology(request.Methodology);
        query.WhereContains("a.search_text", Paging.Plain(request.Search, "search"));

        var (rows, next) = await query.ReadAsync<AssessmentRow>(session, "SELECT a.* FROM assessments a", row => row.Id);
        return new ListAssessmentsResponse { Assessments = { rows.Select(row => row.ToSummary()) }, NextPageToken = next };
    }
}
