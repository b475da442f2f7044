using Cdm.Assessments.Projects;
using Cdm.Assessments.Reviews;
using Cdm.Assessments.Workflow;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Assessments.Submissions;

/// <summary>Takes a submission in. Its files, its row and its first command are on disk before it is acknowledged.</summary>
internal sealed partial class Submitter(
    Database database, MethodologyCache methodologies, StepTimeouts timeouts, Meters meters, Settings settings,
    ILogger<Submitter> log)
    : IDisposable
{
    private const int LargeBytes = 16 << 20;

    // A dossier is held in memory whole, so large ones take turns. Meanwhile they wait on disk.
    private readonly SemaphoreSlim _largeTurns = new(2);

    public async Task<Assessment> SubmitAsync(Caller caller, Parcel parcel, CancellationToken cancellation)
    {
        parcel.Check();
        if (parcel.Bytes < LargeBytes)
        {
            return await StoreAsync(caller, parcel, cancellation);
        }

        await _largeTurns.WaitAsync(cancellation);
        try
        {
            return await StoreAsync(caller, parcel, cancellation);
        }
        finally
        {
            _largeTurns.Release();
        }
    }

    /// <summary>
    /// Submits a stored assessment's inputs again, for the same organisation, with today's carryover and engine.
    /// </summary>
    public async Task<AssessmentRow> ResubmitAsync(Session session, Caller caller, AssessmentRow earlier)
    {
        var parts = await Parts.ReadAsync(session, earlier.Id, Parts.Submission, Parts.Facts);
        var submission = new Submission(parts.Get<Submission>(Parts.Submission)) { RequestId = "" };
        var act = caller.Says($"Recalculated from {earlier.Name}.");
        return await AcceptAsync(session, act, earlier.Organisation, parts.Get<Dossier>(Parts.Facts).Project, submission, null);
    }

    public void Dispose() => _largeTurns.Dispose();

    private async Task<Assessment> StoreAsync(Caller caller, Parcel parcel, CancellationToken cancellation)
    {
        var request = parcel.Request;
        var fingerprint = request.RequestId.Length == 0 ? null : parcel.Fingerprint();
        if (await FirstAnswerAsync() is { } earlier)
        {
            return earlier;
        }

        var dossier = Unpacking.DossierOf(parcel, (await methodologies.GetAsync(cancellation)).Methodologies);
        using var stored = Spool.Of(dossier);
        var submission = new Submission
        {
            Files = { parcel.Files.Select(file => file.Describe()) },
            Settings = { request.Settings },
            Options = request.Options is null ? null : new CalculationOptions(request.Options) { SkipTrace = false },
            RequestId = request.RequestId,
            DossierSha256 = stored.Sha256,
            DossierSizeBytes = stored.Length,
        };
        try
        {
            var row = await database.WriteAsync(async session =>
            {
                await Blobs.PutAsync(session, [stored, .. parcel.Files.Select(file => file.Content)]);
                return await AcceptAsync(session, caller.Says(), caller.Organisation, dossier.Project, submission, fingerprint);
            }, cancellation);
            meters.Submitted();
            LogAccepted(row.Name, row.Organisation, row.ProjectId);
            return AnswerOf(row);
        }
        catch (RpcException race) when (race.StatusCode == StatusCode.AlreadyExists && fingerprint is not null)
        {
            // The same request was at another instance, or on another thread, and committed first.
            return await FirstAnswerAsync() ?? throw RequestIdIsUsed();
        }

        async Task<Assessment?> FirstAnswerAsync() => fingerprint is null ? null : await database.ReadAsync(session =>
            session.FindAsync<AssessmentRow>(
                "SELECT * FROM assessments WHERE organisation = @Organisation AND request_id = @RequestId",
                new { caller.Organisation, request.RequestId }), cancellation) switch
        {
            null => null,
            var first => first.RequestHash == fingerprint ? AnswerOf(first) : throw RequestIdIsUsed(),
        };
    }

    /// <summary>The same each time that a request is repeated, however far the work has come.</summary>
    private static Assessment AnswerOf(AssessmentRow row) =>
        (row with { State = AssessmentState.Calculating, Failure = null, UpdateTime = row.CreateTime }).Stamp(new Assessment());

    private static RpcException RequestIdIsUsed() =>
        Refusals.Of(
            StatusCode.AlreadyExists, "REQUEST_ID_REUSED", "This request_id was used for another submission.", "request_id");

    private async Task<AssessmentRow> AcceptAsync(
        Session session, Act act, string organisation, Project project, Submission submission, string? fingerprint)
    {
        var id = Guid.CreateVersion7().ToString("N");
        var now = Moments.Now;
        submission = new Submission(submission) { Name = AssessmentRow.Prefix + id };
        var (verifier, carryover) =
            await Versions.OpenAsync(session, organisation, act, submission, project, settings.DefaultVerifier);
        var row = new AssessmentRow
        {
            Id = id,
            Organisation = organisation,
            ProjectId = project.Id,
            Verifier = verifier,
            Submitter = act.Subject,
            Title = AssessmentRow.TitleOf(project),
            Methodology = MethodologyId.Of(project),
            Basis = project.Basis,
            RequestId = fingerprint is null ? null : submission.RequestId,
            RequestHash = fingerprint,
            State = AssessmentState.Calculating,
            CreateTime = now,
            UpdateTime = now,
            DueTime = timeouts.DueAfter(1),
        };
        var inserted = await session.ExecuteAsync(
            """
            INSERT INTO assessments (id, organisation, project_id, verifier, submitter, title, search_text, methodology, basis,
                request_id, request_hash, state, create_time, update_time, due_time)
            VALUES (@Id, @Organisation, @ProjectId, @Verifier, @Submitter, @Title, @SearchText, @Methodology, @Basis,
                @RequestId, @RequestHash, @State, @CreateTime, @UpdateTime, @DueTime)
            ON CONFLICT (organisation, request_id) WHERE request_id IS NOT NULL DO NOTHING
            """,
            row);
        if (inserted == 0)
        {
            throw RequestIdIsUsed();
        }

        await Parts.WriteAsync(session, id,
            (Parts.Submission, submission.ToByteArray()),
            (Parts.Facts, new Dossier { Project = project, Carryover = carryover }.ToByteArray()));
        session.Publish(Transitions.CommandFor(row));
        return row;
    }

    [LoggerMessage(LogLevel.Information, "{Assessment} accepted from {Organisation} for {Project}")]
    private partial void LogAccepted(string assessment, string organisation, string project);
}
