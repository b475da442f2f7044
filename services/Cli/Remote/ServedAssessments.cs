using Cdm.Cli.Assessing;
using Cdm.Languages;
using Cdm.Presentation.Results;
using Grpc.Core;

namespace Cdm.Cli.Remote;

/// <summary>Assessments on a server. Every call here outlasts a restart of that server.</summary>
internal sealed class ServedAssessments(Connection connection) : IDisposable
{
    private readonly AssessmentService.AssessmentServiceClient _server = new(connection.Calls);

    /// <summary>A name as a user may type it: whole, or only its id.</summary>
    public static string NameOf(string typed) => typed.Contains('/') ? typed : $"assessments/{typed}";

    /// <summary>A failed assessment as the exception that a direct run would have thrown.</summary>
    public static Exception FaultOf(Assessment failed) => failed.Failure.Problems.Count > 0
        ? new BadInputException(failed.Failure.Problems)
        : new InvalidOperationException($"{failed.Name} failed: {failed.Failure.Reason} To try again: cdm retry {failed.Name}");

    /// <summary>Submits a project, and waits for its result.</summary>
    public async Task<Assessment> AssessAsync(
        ProjectRun run, IEnumerable<string> evidence, bool withTrace, CancellationToken cancel)
    {
        var accepted = await SubmitAsync(run, evidence, Guid.NewGuid().ToString(), cancel);
        await WaitAsync(accepted.Name, cancel);
        var assessment = await GetAsync(accepted.Name, withTrace, cancel);
        return assessment.State == AssessmentState.Failed ? throw FaultOf(assessment) : assessment;
    }

    public Task<Assessment> SubmitAsync(ProjectRun run, IEnumerable<string> evidence, string requestId, CancellationToken cancel)
    {
        var files = Uploads.FilesOf(run, evidence);
        var opening = new SubmitAssessmentRequest { RequestId = requestId, Settings = { run.Settings }, Options = run.Options };
        return connection.PersistAsync(() => Uploads.SendAsync(_server, opening, files, cancel), cancel);
    }

    /// <summary>Null unless a reviewer has rejected the version, or reversed its issuance.</summary>
    public async Task<Overruling?> OverrulingAsync(string name, CancellationToken cancel)
    {
        var reviews = new ReviewService.ReviewServiceClient(connection.Calls);
        var review = await connection.PersistAsync(
            () => reviews.GetReviewAsync(new() { Name = name }, cancellationToken: cancel).ResponseAsync, cancel);
        return Catalogue.Of(Language.En).OverrulingOf(review.State);
    }

    public async Task WaitAsync(string name, CancellationToken cancel)
    {
        // If a stream sent anything, the server was back, so the next outage is given the full time again.
        while (!await connection.PersistAsync(WatchAsync, cancel))
        {
            cancel.ThrowIfCancellationRequested();
        }

        async Task<bool> WatchAsync()
        {
            using var call = _server.WatchAssessment(new WatchAssessmentRequest { Name = name }, cancellationToken: cancel);
            AssessmentSummary? last = null;
            try
            {
                await foreach (var summary in call.ResponseStream.ReadAllAsync(cancel))
                {
                    last = summary;
                }
            }
            catch (RpcException) when (last is not null)
            {
                return false;
            }

            return true;
        }
    }

    public Task<Assessment> GetAsync(string name, bool withTrace, CancellationToken cancel) => connection.PersistAsync(
        () => _server.GetAssessmentAsync(new() { Name = name, SkipTrace = !withTrace }, cancellationToken: cancel).ResponseAsync,
        cancel);

    public Task<ListAssessmentsResponse> ListAsync(ListAssessmentsRequest request, CancellationToken cancel) =>
        connection.PersistAsync(() => _server.ListAssessmentsAsync(request, cancellationToken: cancel).ResponseAsync, cancel);

    public async Task RetryAsync(string name, CancellationToken cancel) =>
        await _server.RetryAssessmentAsync(new() { Name = name }, cancellationToken: cancel);

    public async Task WriteReportsAsync(
        Assessment assessment, IEnumerable<ReportFile> reports, Language language, CancellationToken cancel)
    {
        foreach (var report in reports)
        {
            var request = new GetReportRequest { Name = assessment.Name, Format = report.Format, Language = language };
            var document = await connection.PersistAsync(
                () => _server.GetReportAsync(request, cancellationToken: cancel).ResponseAsync, cancel);
            WholeFile.Write(report.PathFor(assessment.Project), document.Data.Span);
        }
    }

    public void Dispose() => connection.Dispose();
}
