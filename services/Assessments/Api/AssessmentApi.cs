using Cdm.Assessments.Ledger;
using Cdm.Assessments.Submissions;
using Cdm.Assessments.Workflow;
using Google.Api;
using Google.Protobuf;
using Grpc.Core;
using static Cdm.Assessments.Choices;

namespace Cdm.Assessments.Api;

[Allow(Roles.People)]
internal sealed class AssessmentApi(
    Database database,
    Submitter submitter,
    MethodologyCache methodologies,
    Transitions transitions,
    Progress progress,
    Settings settings,
    VerificationReports verifications,
    CalculationService.CalculationServiceClient calculation,
    ReportingService.ReportingServiceClient reporting) : AssessmentService.AssessmentServiceBase
{
    [Allow(Roles.Submitter)]
    public override async Task<Assessment> SubmitAssessment(SubmitAssessmentRequest request, ServerCallContext context)
    {
        using var parcel = new Parcel(settings.MostUploadBytes);
        parcel.Add(request);
        return await submitter.SubmitAsync(Caller.Of(context), parcel, context.CancellationToken);
    }

    [Allow(Roles.Submitter)]
    public override async Task<Assessment> UploadAssessment(
        IAsyncStreamReader<SubmitAssessmentRequest> requestStream, ServerCallContext context)
    {
        using var parcel = new Parcel(settings.MostUploadBytes);
        await foreach (var part in requestStream.ReadAllAsync(context.CancellationToken))
        {
            parcel.Add(part);
        }

        return await submitter.SubmitAsync(Caller.Of(context), parcel, context.CancellationToken);
    }

    public override async Task<ReadingsSurvey> SurveyReadings(SurveyReadingsRequest request, ServerCallContext context)
    {
        using var parcel = new Parcel(settings.MostUploadBytes);
        parcel.Add(new SubmitAssessmentRequest { Files = { request.Files }, Settings = { request.Settings } });
        return Unpacking.SurveyOf(parcel, (await methodologies.GetAsync(context.CancellationToken)).Methodologies);
    }

    public override Task<Assessment> GetAssessment(GetAssessmentRequest request, ServerCallContext context) =>
        ReadAsync(
            request.Name, context, (session, row) => StoredAssessments.ReadAsync(session, row, withTrace: !request.SkipTrace));

    public override Task<AssessmentSummary> GetAssessmentSummary(
        GetAssessmentSummaryRequest request, ServerCallContext context) =>
        ReadAsync(request.Name, context, (_, row) => Task.FromResult(row.ToSummary()));

    public override Task<Submission> GetSubmission(GetSubmissionRequest request, ServerCallContext context) =>
        ReadAsync(request.Name, context, (session, row) => StoredAssessments.SubmissionAsync(session, row.Id));

    public override Task<ListAssessmentsResponse> ListAssessments(ListAssessmentsRequest request, ServerCallContext context) =>
        database.ReadAsync(session => AssessmentList.PageAsync(session, Caller.Of(context), request), context.CancellationToken);

    public override async Task WatchAssessment(
        WatchAssessmentRequest request, IServerStreamWriter<AssessmentSummary> responseStream, ServerCallContext context)
    {
        await foreach (var row in progress.FollowAsync(Caller.Of(context), request.Name, context.CancellationToken))
        {
            await responseStream.WriteAsync(row.ToSummary());
        }
    }

    public override async Task<AssessmentSummary> RetryAssessment(RetryAssessmentRequest request, ServerCallContext context) =>
        (await transitions.RetryAsync(Caller.Of(context), request.Name, context.CancellationToken)).ToSummary();

    public override async Task DownloadFile(
        DownloadFileRequest request, IServerStreamWriter<Piece> responseStream, ServerCallContext context)
    {
        var file = await database.ReadAsync(
            session => StoredAssessments.VisibleFileAsync(session, Caller.Of(context), request.Name, request.Sha256),
            context.CancellationToken);
        await foreach (var piece in Blobs.PiecesAsync(database, file.Sha256, context.CancellationToken))
        {
            await responseStream.WriteAsync(new Piece { Content = UnsafeByteOperations.UnsafeWrap(piece) });
        }
    }

    public override async Task<Comparison> CompareAssessments(CompareAssessmentsRequest request, ServerCallContext context)
    {
        var after = await ResultAsync(request.Name, context);
        _ = AssessmentRow.IdOf(request.Before, "before");
        var before = await ResultAsync(request.Before, context);
        return await calculation.CompareAsync(new CompareRequest { Before = before, After = after }, context.Onward());
    }

    public override async Task<HttpBody> GetReport(GetReportRequest request, ServerCallContext context)
    {
        var kind = (Known(request.Format, "format"), Known(request.Language, "language"));
        var verification = await ReadAsync(
            request.Name, context, (session, row) => verifications.OfDecidedAsync(session, Caller.Of(context), row.Succeeded()));
        if (kind is (ReportFormat.Unspecified or ReportFormat.Html, Language.Unspecified or Language.En)
            && await ReadAsync(request.Name, context, (session, row) => StoredPageAsync(session, row, verification)) is { } page)
        {
            return new HttpBody { ContentType = "text/html; charset=utf-8", Data = UnsafeByteOperations.UnsafeWrap(page) };
        }

        var render = new RenderReportRequest
        {
            Assessment = await ResultAsync(request.Name, context),
            Verification = verification,
            Format = request.Format,
            Language = request.Language,
        };
        return await reporting.RenderReportAsync(render, context.Onward());
    }

    public override async Task<HttpBody> GetChart(GetChartRequest request, ServerCallContext context)
    {
        var assessment = await ResultAsync(request.Name, context);
        var chart = Known(request.Chart, "chart") == default
            ? throw new BadInputException("chart", "Say which chart.")
            : request.Chart;
        return await reporting.RenderChartAsync(
            new RenderChartRequest { Assessment = assessment, Chart = chart, Language = Known(request.Language, "language") },
            context.Onward());
    }

    /// <summary>
    /// The page that was written before review, unless a decision has outdated it. One that release 1.0.0 wrote cannot be written
    /// again as it was, so it is given for as long as its credits stand.
    /// </summary>
    private static async Task<byte[]?> StoredPageAsync(Session session, AssessmentRow row, VerificationRecord? verification)
    {
        var parts = await Parts.ReadAsync(session, row.Id, Parts.Report, Parts.Conclusion);
        var holds = verification?.Review.State switch
        {
            null => true,
            ReviewState.Approved => parts.Get<Assessment>(Parts.Conclusion).EditionSummary is null,
            _ => false,
        };
        return holds && parts.Has(Parts.Report) ? parts.Bytes(Parts.Report) : null;
    }

    private Task<Assessment> ResultAsync(string name, ServerCallContext context) =>
        ReadAsync(name, context, (session, row) => StoredAssessments.ConclusionAsync(session, row.Succeeded(), withTrace: true));

    private Task<T> ReadAsync<T>(string name, ServerCallContext context, Func<Session, AssessmentRow, Task<T>> read) =>
        database.ReadAsync(
            async session => await read(session, await StoredAssessments.VisibleAsync(session, Caller.Of(context), name)),
            context.CancellationToken);
}
