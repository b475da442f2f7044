using Cdm.Assessments.Projects;
using Google.Protobuf.Collections;

namespace Cdm.Assessments.Reviews;

/// <summary>The exchange between a verifier and a submitter: a request is raised, answered, and closed or handed back.</summary>
internal static class Exchange
{
    private const int MostAttachments = 20, LongestFileName = 200;

    public static async Task<ReviewRequest> RaiseAsync(Casefile file, Caller caller, RaiseRequestRequest asked)
    {
        caller.MustVerify(file.Project);
        var question = caller.Explains(asked.Comment, "what is asked");
        if (asked.Kind == RequestKind.Unspecified || !Enum.IsDefined(asked.Kind))
        {
            throw Refusals.Invalid("kind", "Expected a corrective action, a clarification or a forward action.");
        }

        var version = await StoredVersions.GetAsync(file.Session, asked.Name);
        Etags.Check(asked.Etag, version.Etag, version.Name);
        Obstacles.Refuse(Obstacles.ToReview(version));

        var row = await StoredAssessments.VisibleAsync(file.Session, caller, version.Name);
        var assessment = await StoredAssessments.ReadAsync(file.Session, row, withTrace: asked.Target?.HasNode == true);
        var reservations = (await Standings.ReadAsync(file.Session, file.Row, version)).Reservations;
        var target = Requests.Describe(asked.Target, assessment, reservations);
        if ((await StoredRequests.OfAsync(file.Session, file.Row)).Find(IsRepeated) is { } first)
        {
            return first;
        }

        // A forward action is for the next period, and leaves this one's acceptance standing.
        if (asked.Kind != RequestKind.ForwardAction
            && reservations.FirstOrDefault(reservation => reservation.Id == target?.Reservation) is { } questioned)
        {
            await Acceptances.ReopenAsync(file, version, questioned);
        }

        var number = ++file.Row.Requests;
        var request = new ReviewRequest
        {
            Name = StoredRequests.NameOf(file.Project, number),
            Label = Requests.LabelOf(asked.Kind, number),
            Kind = asked.Kind,
            State = RequestState.Open,
            Assessment = version.Name,
            Period = version.Period,
            Basis = version.Basis,
            Target = target,
            Question = question,
        };
        return await SettleAsync(file, request, new AuditEvent { Kind = EventKind.RequestRaised, Act = question });

        bool IsRepeated(ReviewRequest other) => other.State != RequestState.Closed && other.Assessment == version.Name
            && other.Kind == asked.Kind && other.Question.Comment == question.Comment && Equals(other.Target, target);
    }

    public static async Task<ReviewRequest> AnswerAsync(Casefile file, Caller caller, AnswerRequestRequest asked)
    {
        caller.MustOwn(file.Project);
        var reply = new Reply { Act = caller.Explains(asked.Comment, "an answer") };
        var request = await GetAsync(file, asked.Name, asked.Etag, unless: RequestState.Closed);
        reply.Attachments.Add(await KeepAsync(file.Session, asked.Attachments));
        if (request.Replies.LastOrDefault() is { Reopens: false } last && last.Act.Comment == reply.Act.Comment
            && last.Attachments.Equals(reply.Attachments))
        {
            return request;
        }

        request.Replies.Add(reply);
        request.State = RequestState.Answered;
        return await SettleAsync(
            file, request, new AuditEvent { Kind = EventKind.RequestAnswered, Act = reply.Act, Files = { reply.Attachments } });
    }

    public static async Task<ReviewRequest> CloseAsync(Casefile file, Caller caller, CloseRequestRequest asked)
    {
        caller.MustVerify(file.Project);
        var request = await GetAsync(file, asked.Name, asked.Etag, unless: RequestState.Closed);
        request.Closing = request.State == RequestState.Answered
            ? caller.Says(asked.Comment)
            : caller.Explains(asked.Comment, "the reason for closing a request that has no answer");
        request.State = RequestState.Closed;
        return await SettleAsync(file, request, new AuditEvent { Kind = EventKind.RequestClosed, Act = request.Closing });
    }

    public static async Task<ReviewRequest> ReopenAsync(Casefile file, Caller caller, ReopenRequestRequest asked)
    {
        caller.MustVerify(file.Project);
        var reply = new Reply { Act = caller.Explains(asked.Comment, "what is still wanted"), Reopens = true };
        var request = await GetAsync(file, asked.Name, asked.Etag, unless: RequestState.Open);
        request.Replies.Add(reply);
        request.State = RequestState.Open;
        request.Closing = null;
        return await SettleAsync(file, request, new AuditEvent { Kind = EventKind.RequestReopened, Act = reply.Act });
    }

    private static async Task<ReviewRequest> GetAsync(Casefile file, string name, string etag, RequestState unless)
    {
        var request = await StoredRequests.GetAsync(file.Session, name);
        Etags.Check(etag, request.Etag, request.Label);
        return request.State != unless ? request : throw Obstacles.Refusal(unless == RequestState.Closed
            ? Obstacles.Of("REQUEST_CLOSED", $"{request.Label} is closed.")
            : Obstacles.Of("REQUEST_OPEN", $"{request.Label} is already waiting for an answer."));
    }

    private static async Task<ReviewRequest> SettleAsync(Casefile file, ReviewRequest request, AuditEvent happened)
    {
        await StoredRequests.SaveAsync(file.Session, request);
        happened.Assessment = request.Assessment;
        happened.Request = request.Clone();
        happened.Request.Replies.Clear();
        await file.AnnounceAsync(happened);
        await Versions.RecountAsync(
            file, await StoredRequests.OfAsync(file.Session, file.Row), version => Requests.Of(version, [request]).Any());
        return request;
    }

    private static async Task<List<FileDigest>> KeepAsync(Session session, RepeatedField<Attachment> attachments)
    {
        if (attachments.Count > MostAttachments || !attachments.All(attachment => IsPlainName(attachment.Path)))
        {
            throw Refusals.Invalid("attachments", $"Expected at most {MostAttachments} files, each with a name and no folder.");
        }

        List<FileDigest> digests = [];
        foreach (var attachment in attachments)
        {
            using var content = Spool.Of(attachment.Content.Span);
            await Blobs.PutAsync(session, content);
            digests.Add(new FileDigest { Path = attachment.Path, Sha256 = content.Sha256 });
        }

        return digests;
    }

    private static bool IsPlainName(string name) =>
        name.Length is > 0 and <= LongestFileName && !name.Any(c => char.IsControl(c) || c is '/' or '\\');
}
