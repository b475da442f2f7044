using System.Net.ServerSentEvents;
using Google.Protobuf;

namespace Cdm.BackOffice.Actions;

/// <summary>
/// The forms of a version's tabs. Each carries the etag that its user saw, so nobody acts on what has since changed.
/// </summary>
internal static class Reviewing
{
    public static async Task<string> RetryAsync(Visit visit)
    {
        await visit.Api.Assessments.RetryAssessmentAsync(new() { Name = visit.Resource });
        return $"/{visit.Resource}";
    }

    /// <summary>An assessment's states as server-sent events, until it has succeeded or failed.</summary>
    public static async Task<IResult> FollowAsync(Visit visit)
    {
        // Asking first lets a refusal be an error page, which a stream that has begun cannot be.
        await visit.Api.Assessments.GetAssessmentSummaryAsync(new() { Name = visit.Resource });
        var watch = visit.Api.Assessments.WatchAssessment(new() { Name = visit.Resource });
        visit.Http.Response.RegisterForDispose(watch);
        visit.Http.Response.Headers["X-Accel-Buffering"] = "no";
        return TypedResults.ServerSentEvents(
            watch.ResponseStream.ReadAllAsync().Select(summary => new SseItem<string>(summary.State.ToString())));
    }

    public static async Task<string> ExchangeAsync(Visit visit)
    {
        var reviews = visit.Api.Reviews;
        var name = visit.Field("request");
        var comment = visit.Field("comment");
        var etag = visit.Field("etag");
        await (visit.Field("act") switch
        {
            "raise" => reviews.RaiseRequestAsync(new()
            {
                Name = visit.Resource,
                Kind = Visit.OptionOf<RequestKind>(visit.Field("kind")),
                Target = TargetOf(visit),
                Comment = comment,
                Etag = etag,
            }),
            "answer" => reviews.AnswerRequestAsync(
                new() { Name = name, Comment = comment, Etag = etag, Attachments = { AttachmentsOf(visit) } }),
            "close" => reviews.CloseRequestAsync(new() { Name = name, Comment = comment, Etag = etag }),
            "reopen" => reviews.ReopenRequestAsync(new() { Name = name, Comment = comment, Etag = etag }),
            _ => throw Refusals.Invalid("act", "Expected raise, answer, close or reopen."),
        });
        return $"/{visit.Resource}/requests?done={visit.Field("act")}";
    }

    /// <summary>The back office's review is always strict, whatever the server asks of other callers.</summary>
    public static async Task<string> DecideAsync(Visit visit)
    {
        var reviews = visit.Api.Reviews;
        var name = visit.Resource;
        var comment = visit.Field("comment");
        var etag = visit.Field("etag");
        var withChange = visit.Form.ContainsKey("change");
        var review = await (visit.Field("act") switch
        {
            "accept" => reviews.AcceptReservationAsync(
                new() { Name = name, Reservation = visit.Field("reservation"), Comment = comment, Etag = etag }),
            "recommend" => reviews.RecommendVersionAsync(
                new() { Name = name, Comment = comment, Etag = etag, Strict = true, WithChange = withChange }),
            "approve" => reviews.ApproveVersionAsync(new()
            {
                Name = name,
                Comment = comment,
                Etag = etag,
                Strict = true,
                WithChange = withChange,
                DistinctSite = visit.Form.ContainsKey("distinct"),
            }),
            "reject" => reviews.RejectVersionAsync(new() { Name = name, Comment = comment, Etag = etag }),
            "recalculate" => reviews.RecalculateVersionAsync(new() { Name = name, Etag = etag }),
            "withdraw" => reviews.WithdrawVersionAsync(new() { Name = name, Comment = comment, Etag = etag }),
            "take" => reviews.SetAssigneeAsync(new() { Name = name, Self = true, Etag = etag }),
            "give" => reviews.SetAssigneeAsync(new() { Name = name, Assignee = visit.Field("assignee"), Etag = etag }),
            _ => throw Refusals.Invalid(
                "act", "Expected accept, recommend, approve, reject, recalculate, withdraw, take or give."),
        });
        return review.Name == name ? $"/{name}/decision?done={visit.Field("act")}" : $"/{review.Name}";
    }

    /// <summary>The finding, the number or the reservation that the address asks about, if any.</summary>
    public static RequestTarget? TargetOf(Visit visit) =>
        visit.QueryNumber("node") is { } node ? new() { Node = node }
        : visit.QueryNumber("finding") is { } finding ? new() { Finding = finding }
        : visit.Query("reservation") is [_, ..] reservation ? new() { Reservation = reservation }
        : null;

    private static IEnumerable<Attachment> AttachmentsOf(Visit visit)
    {
        foreach (var file in visit.Form.Files.GetFiles("attachments"))
        {
            using var content = file.OpenReadStream();
            yield return new Attachment { Path = Uploads.NameOf(file), Content = ByteString.FromStream(content) };
        }
    }
}
