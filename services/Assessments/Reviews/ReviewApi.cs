using Cdm.Assessments.Bundles;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Registrations;
using Cdm.Assessments.Submissions;
using Google.Api;
using Grpc.Core;

namespace Cdm.Assessments.Reviews;

[Allow(Roles.People)]
internal sealed class ReviewApi(
    Database database, Registrar registrar, Submitter submitter, ReviewPolicy policy, Groundwork groundwork,
    ChangeWeigher weigher)
    : ReviewService.ReviewServiceBase
{
    public override async Task<ListProjectsResponse> ListProjects(ListProjectsRequest request, ServerCallContext context)
    {
        var page = new Paging(request.PageSize, request.PageToken, new ListProjectsRequest { ProjectId = request.ProjectId });
        var (rows, next) = await database.ReadAsync(
            context, (session, caller) => ProjectList.PageAsync(session, caller, page, request.ProjectId));
        return new ListProjectsResponse { Projects = { rows.Select(row => row.Project) }, NextPageToken = next };
    }

    public override async Task<RegisteredProject> GetProject(GetProjectRequest request, ServerCallContext context) =>
        (await database.ReadAsync(context, (session, caller) => ProjectRow.VisibleAsync(session, caller, request.Name))).Project;

    [Allow(Roles.Admin)]
    public override Task<RegisteredProject> AssignVerifier(AssignVerifierRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfProject(request.Name), (file, caller) => Assignment.AssignAsync(file, caller, request));

    public override Task<ListRegistrationsResponse> ListRegistrations(
        ListRegistrationsRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => RegistrationHistory.ListAsync(session, caller, request.Name));

    public override Task<ListReviewsResponse> ListReviews(ListReviewsRequest request, ServerCallContext context) =>
        database.ReadAsync(context, (session, caller) => WorkQueue.PageAsync(session, caller, request));

    public override async Task<Review> GetReview(GetReviewRequest request, ServerCallContext context)
    {
        await weigher.WeighAsync(request.Name, context);
        return await database.ReadAsync(
            context, (session, caller) => Standings.ShowAsync(session, caller, request.Name, request.Strict || policy.IsStrict));
    }

    [Allow(Roles.Verifier)]
    public override Task<ReviewRequest> RaiseRequest(RaiseRequestRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfVersion(request.Name), (file, caller) => Exchange.RaiseAsync(file, caller, request));

    [Allow(Roles.Submitter)]
    public override Task<ReviewRequest> AnswerRequest(AnswerRequestRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfRequest(request.Name), (file, caller) => Exchange.AnswerAsync(file, caller, request));

    [Allow(Roles.Verifier)]
    public override Task<ReviewRequest> CloseRequest(CloseRequestRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfRequest(request.Name), (file, caller) => Exchange.CloseAsync(file, caller, request));

    [Allow(Roles.Verifier)]
    public override Task<ReviewRequest> ReopenRequest(ReopenRequestRequest request, ServerCallContext context) =>
        database.ChangeAsync(
            context, ProjectKey.OfRequest(request.Name), (file, caller) => Exchange.ReopenAsync(file, caller, request));

    public override async Task<HttpBody> GetAttachment(GetAttachmentRequest request, ServerCallContext context)
    {
        var asked = await database.ReadAsync(context, async (session, caller) =>
        {
            await ProjectRow.VisibleAsync(session, caller, StoredRequests.ProjectOf(request.Name));
            return await StoredRequests.GetAsync(session, request.Name);
        });
        var file = asked.Replies.SelectMany(reply => reply.Attachments).FirstOrDefault(file => file.Sha256 == request.Sha256)
            ?? throw Refusals.NotFound($"{request.Name}/attachments/{request.Sha256}");
        return context.Download(
            file.Path, "application/octet-stream", await Export.ReadFileAsync(database, file.Sha256, context.CancellationToken));
    }

    [Allow(Roles.Verifier)]
    public override Task<Review> AcceptReservation(AcceptReservationRequest request, ServerCallContext context) =>
        ActAsync(context, request.Name, (file, caller) => Acceptances.AcceptAsync(file, caller, request));

    [Allow(Roles.Verifier | Roles.Reviewer)]
    public override Task<Review> SetAssignee(SetAssigneeRequest request, ServerCallContext context) =>
        ActAsync(context, request.Name, (file, caller) => Handling.SetAssigneeAsync(file, caller, request));

    [Allow(Roles.Submitter)]
    public override Task<Review> WithdrawVersion(WithdrawVersionRequest request, ServerCallContext context) =>
        ActAsync(context, request.Name, (file, caller) => Handling.WithdrawAsync(file, caller, request));

    [Allow(Roles.Verifier)]
    public override async Task<Review> RecommendVersion(RecommendVersionRequest request, ServerCallContext context)
    {
        request.Strict |= policy.IsStrict;
        await PrepareAsync(request.Name, context);
        return await ActAsync(context, request.Name, (file, caller) => Decisions.RecommendAsync(file, caller, request));
    }

    [Allow(Roles.Reviewer)]
    public override async Task<Review> ApproveVersion(ApproveVersionRequest request, ServerCallContext context)
    {
        request.Strict |= policy.IsStrict;
        await PrepareAsync(request.Name, context);
        return await ActAsync(context, request.Name, (file, caller) => Decisions.ApproveAsync(file, caller, request, registrar));
    }

    [Allow(Roles.Reviewer)]
    public override Task<Review> RejectVersion(RejectVersionRequest request, ServerCallContext context) =>
        ActAsync(context, request.Name, (file, caller) => Decisions.RejectAsync(file, caller, request));

    [Allow(Roles.Submitter | Roles.Verifier)]
    public override Task<Review> RecalculateVersion(RecalculateVersionRequest request, ServerCallContext context) =>
        database.WriteAsync(
            session => Recalculation.RunAsync(session, Caller.Of(context), request, submitter, policy.IsStrict),
            context.CancellationToken);

    /// <summary>What a recommendation and an approval need, and takes too long to work out under the lock.</summary>
    private async Task PrepareAsync(string name, ServerCallContext context)
    {
        await groundwork.LayAsync(Caller.Of(context), name, context.CancellationToken);
        await weigher.WeighAsync(name, context);
    }

    /// <summary>Acts on a version under its project's lock, and shows the review as the action leaves it.</summary>
    private Task<Review> ActAsync(ServerCallContext context, string name, Func<Casefile, Caller, Task<Review>> act) =>
        database.ChangeAsync(context, ProjectKey.OfVersion(name), async (file, caller) =>
            await Standings.ShowAsync(file.Session, file.Row, await act(file, caller), policy.IsStrict));
}
