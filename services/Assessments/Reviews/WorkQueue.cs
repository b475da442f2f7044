using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Reviews;

/// <summary>Pages of the versions that a caller may see, the newest first.</summary>
internal static class WorkQueue
{
    private const string Select = "SELECT a.id AS id, a.verifier, v.body FROM assessments a JOIN versions v ON v.id = a.id";
    private const string Searched = "(a.search_text || ' ' || LOWER(a.organisation) || ' assessments/' || a.id)";

    public static async Task<ListReviewsResponse> PageAsync(Session session, Caller caller, ListReviewsRequest request)
    {
        var query = QueryOf(caller, request);
        var (rows, next) = await query.ReadAsync<(string Id, string Verifier, byte[] Body)>(session, Select, row => row.Id);
        var reviews = rows.Select(row => new Review(Review.Parser.ParseFrom(row.Body)) { VerifyingOrganisation = row.Verifier });
        return new ListReviewsResponse { Reviews = { reviews }, NextPageToken = next };
    }

    private static AssessmentQuery QueryOf(Caller caller, ListReviewsRequest request)
    {
        if (request.States.Any(state => state == ReviewState.Unspecified || !Enum.IsDefined(state)))
        {
            throw new BadInputException("states", "This server does not know that value.");
        }

        var filters = new ListReviewsRequest(request) { PageSize = 0, PageToken = "" };
        var query = new AssessmentQuery(caller, new Paging(request.PageSize, request.PageToken, filters));
        if (request.Project.Length > 0)
        {
            query.WhereEqual("v.project", ProjectRow.IdOf(request.Project));
        }

        if (request.States.Count > 0)
        {
            query.Where($"v.state IN ({StoredVersions.ListOf(request.States.Distinct())})");
        }

        query.WhereOption("a.verdict", request.Verdict, "verdict");
        query.WhereOption("v.basis", request.Basis, "basis");
        query.WhereMethodology(request.Methodology);
        foreach (var word in Paging.Plain(request.Query, "query").Split(' '))
        {
            query.WhereContains(Searched, word);
        }

        return query;
    }
}
