using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;

namespace Cdm.Assessments.Recovery;

/// <summary>
/// Repeats the lost steps of a project's review that stand in the way of something: a change of verifier, each request, and the
/// end of a version that the backup still has under review. A lost recommendation or acceptance has to be given again.
/// </summary>
internal static class LostReviews
{
    private static readonly EventKind[] SetBacks =
        [EventKind.Superseded, EventKind.Rejected, EventKind.Withdrawn, EventKind.RecommendationWithdrawn];

    public static async Task RepeatAsync(Casefile file, List<AuditEvent> lost)
    {
        foreach (var happened in lost)
        {
            if (happened.Sequence == 1)
            {
                file.Project.CreateTime = happened.Act.Time;
            }

            await (happened switch
            {
                { Kind: EventKind.VerifierAssigned } => AssignAsync(file, happened.VerifyingOrganisation),
                { Request: not null } => RepeatRequestAsync(file, happened),
                _ when SetBacks.Contains(happened.Kind) => SetBackAsync(file, happened),
                _ => Task.CompletedTask,
            });
        }

        await Versions.RecountAsync(file, await StoredRequests.OfAsync(file.Session, file.Row), _ => false);
    }

    private static Task<int> AssignAsync(Casefile file, string organisation)
    {
        file.Project.VerifyingOrganisation = organisation;
        file.Project.Etag = Etags.After(file.Project.Etag);
        return file.Session.ExecuteAsync(
            "UPDATE assessments SET verifier = @organisation WHERE id IN (SELECT id FROM versions WHERE project = @Id)",
            new { organisation, file.Row.Id });
    }

    // A request is known by its question, since one that was raised after the restore may have taken its number.
    private static async Task RepeatRequestAsync(Casefile file, AuditEvent happened)
    {
        var request = happened.Request.Clone();
        var known = await StoredRequests.OfAsync(file.Session, file.Row);
        var stored = known.Find(other => other.Question.Equals(request.Question));
        if (stored is null)
        {
            var number = ++file.Row.Requests;
            stored = new ReviewRequest
            {
                Name = StoredRequests.NameOf(file.Project, number),
                Label = Requests.LabelOf(request.Kind, number),
            };
        }

        request.Name = stored.Name;
        request.Label = stored.Label;
        request.Etag = stored.Etag;
        request.Replies.Add(stored.Replies);
        if (happened.Kind is EventKind.RequestAnswered or EventKind.RequestReopened)
        {
            var reopens = happened.Kind == EventKind.RequestReopened;
            request.Replies.Add(new Reply { Act = happened.Act, Reopens = reopens, Attachments = { happened.Files } });
        }

        await StoredRequests.SaveAsync(file.Session, request);
    }

    private static async Task SetBackAsync(Casefile file, AuditEvent happened)
    {
        var open = await StoredVersions.InStatesAsync(file.Session, file.Row, ReviewStates.UnderReview);
        if (open.Find(version => version.Name == happened.Assessment) is not { } version)
        {
            return;
        }

        version.OpenRequests = 0;
        switch (happened.Kind)
        {
            case EventKind.Superseded:
                version.State = ReviewState.Superseded;
                version.SupersededBy = happened.SupersededBy;
                break;
            case EventKind.Rejected:
                version.State = ReviewState.Rejected;
                version.Decision = happened.Act;
                break;
            case EventKind.Withdrawn:
                version.State = ReviewState.Withdrawn;
                version.Withdrawal = happened.Act;
                break;
            default:
                version.State = ReviewState.InReview;
                version.Recommendation = null;
                version.Change = null;
                break;
        }

        await StoredVersions.SaveAsync(file.Session, version);
    }
}
