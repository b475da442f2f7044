using Cdm.Assessments.Projects;

namespace Cdm.Assessments.Reviews;

/// <summary>Pages of the versions that a caller may see.</summary>
internal static class WorkQueue
{
    private const string Searched = "(a.search_text || ' ' || LOWER(a.organisation) || ' assessments/' || a.id)";

    public static async Task<ListReviewsResponse> PageAsync(Session session, Caller caller, ListReviewsRequest request)
    {
        var order = OrderOf(request.Order);
        var (rows, next) = await QueryOf(caller, request, order).ReadAsync<Row>(
            session,
            $"""
            SELECT a.id AS id, a.verifier, v.body, {order.Key ?? "''"} AS sort_key
            FROM assessments a JOIN versions v ON v.id = a.id
            """,
            row => order.PlaceOf(row.SortKey, row.Id));
        return new ListReviewsResponse { Reviews = { rows.Select(InBrief) }, NextPageToken = next };
    }

    private static ListOrder OrderOf(ReviewOrder order) => Choices.Known(order, "order") switch
    {
        ReviewOrder.Oldest => new ListOrder { OldestFirst = true },

        // Whole tonnes are below a billion, so these all have ten digits, and sort as text with the most tonnes first.
        ReviewOrder.Largest => new ListOrder { Key = "CAST(2000000000 - COALESCE(a.issuable_tco2e, 0) AS TEXT)" },
        ReviewOrder.Project => new ListOrder { Key = "a.project_id" },
        _ => ListOrder.NewestFirst,
    };

    private static Review InBrief(Row row)
    {
        var review = Review.Parser.ParseFrom(row.Body);
        review.VerifyingOrganisation = row.Verifier;
        review.Reservations.Clear();
        review.Registration = null;
        review.Change = null;
        return review;
    }

    private static AssessmentQuery QueryOf(Caller caller, ListReviewsRequest request, ListOrder order)
    {
        if (request.States.Any(state => state == ReviewState.Unspecified || !Enum.IsDefined(state)))
        {
            throw new BadInputException("states", "This server does not know that value.");
        }

        if (request is { Unassigned: true, Assignee.Length: > 0 })
        {
            throw new BadInputException("unassigned", "Ask for one person's versions or for nobody's, not both.");
        }

        var filters = new ListReviewsRequest(request) { PageSize = 0, PageToken = "" };
        var query = new AssessmentQuery(caller, new Paging(request.PageSize, request.PageToken, filters), order);
        if (request.Project.Length > 0)
        {
            query.WhereEqual("v.project", ProjectRow.IdOf(request.Project));
        }

        if (request.States.Count > 0)
        {
            query.Where($"v.state IN ({StoredVersions.ListOf(request.States.Distinct())})");
        }

        if (request.Unassigned)
        {
            query.Where("v.assignee = ''");
        }

        query.WhereText("v.assignee", request.Assignee, "assignee");
        query.WhereOption("a.verdict", request.Verdict, "verdict");
        query.WhereOption("v.basis", request.Basis, "basis");
        query.WhereMethodology(request.Methodology);
        foreach (var word in Paging.Plain(request.Query, "query").Split(' '))
        {
            query.WhereContains(Searched, word);
        }

        return query;
    }

    private sealed class Row
    {
        public required string Id { get; init; }

        public required string Verifier { get; init; }

        public required byte[] Body { get; init; }

        public required string SortKey { get; init; }
    }
}
