using Cdm.Intake;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace Cdm.Assessments.Workflow;

[Allow(Roles.Service)]
internal sealed class WorkflowApi(Database database, Transitions transitions) : WorkflowService.WorkflowServiceBase
{
    public override async Task ReadCalculationInput(
        ReadCalculationInputRequest request, IServerStreamWriter<Piece> responseStream, ServerCallContext context)
    {
        var parts = await ReadAsync(request.Name, AssessmentState.Calculating, context,
            (session, row) => Parts.ReadAsync(session, row.Id, Parts.Submission, Parts.Facts));
        var submission = parts.Get<Submission>(Parts.Submission);

        // Messages in their binary form merge when they are joined, so the stored dossier is passed on without being parsed:
        // first the options and the carryover, then the start of a second dossier field, then that field's bytes.
        var carryover = parts.Get<Dossier>(Parts.Facts).Carryover;
        var rest = new CalculateRequest { Options = submission.Options, Dossier = new() { Carryover = carryover } };
        await responseStream.WriteAsync(new Piece { Content = Opening(rest, submission.DossierSizeBytes) });
        var sent = 0L;
        await foreach (var piece in Blobs.PiecesAsync(database, submission.DossierSha256, context.CancellationToken))
        {
            await responseStream.WriteAsync(new Piece { Content = UnsafeByteOperations.UnsafeWrap(piece) });
            sent += piece.Length;
        }

        if (sent != submission.DossierSizeBytes)
        {
            throw Refusals.Of(StatusCode.DataLoss, "DAMAGED", "The stored dossier is damaged. Submit the project again.");
        }
    }

    public override async Task<EvaluateRequest> ReadEvaluationInput(ReadEvaluationInputRequest request, ServerCallContext context)
    {
        var parts = await ReadAsync(request.Name, AssessmentState.Evaluating, context,
            (session, row) => Parts.ReadAsync(session, row.Id, Parts.Facts, Parts.Calculation));
        return new EvaluateRequest
        {
            Project = parts.Get<Dossier>(Parts.Facts).Project,
            Calculation = parts.Get<CalculationResult>(Parts.Calculation),
        };
    }

    public override Task<Assessment> ReadReportInput(ReadReportInputRequest request, ServerCallContext context) =>
        ReadAsync(request.Name, AssessmentState.Reporting, context,
            (session, row) =>
                StoredAssessments.ConclusionAsync(session, row with { State = AssessmentState.Succeeded }, withTrace: true));

    public override async Task<Empty> FinishStep(FinishStepRequest request, ServerCallContext context)
    {
        var id = AssessmentRow.IdOf(request.Name);
        var cancellation = context.CancellationToken;
        await (request.ResultCase switch
        {
            FinishStepRequest.ResultOneofCase.Calculation => transitions.CalculatedAsync(id, request.Calculation, cancellation),
            FinishStepRequest.ResultOneofCase.Evaluation => transitions.EvaluatedAsync(id, request.Evaluation, cancellation),
            FinishStepRequest.ResultOneofCase.Report => transitions.ReportedAsync(id, request.Report, cancellation),
            FinishStepRequest.ResultOneofCase.Failure =>
                transitions.FailAsync(id, await LocateAsync(id, request.Failure, cancellation), cancellation),
            _ => throw new BadInputException("result", "Expected the outcome of a step."),
        });
        return new Empty();
    }

    private static ByteString Opening(CalculateRequest rest, long dossierBytes)
    {
        using var bytes = new MemoryStream();
        using (var output = new CodedOutputStream(bytes, leaveOpen: true))
        {
            rest.WriteTo(output);
            output.WriteTag(CalculateRequest.DossierFieldNumber, WireFormat.WireType.LengthDelimited);
            output.WriteLength(checked((int)dossierBytes));
        }

        return UnsafeByteOperations.UnsafeWrap(bytes.ToArray());
    }

    private Task<T> ReadAsync<T>(
        string name, AssessmentState step, ServerCallContext context, Func<Session, AssessmentRow, Task<T>> read) =>
        database.ReadAsync(async session => await StoredAssessments.FindAsync(session, AssessmentRow.IdOf(name)) switch
        {
            null => throw Refusals.NotFound(name),
            var row when row.State == step => await read(session, row),
            _ => throw Refusals.Of(StatusCode.FailedPrecondition, "STEP_IS_OVER", $"{name} is not at that step."),
        }, context.CancellationToken);

    /// <summary>A worker can name only a field. The submitter's own file tells its line.</summary>
    private async Task<Failure> LocateAsync(string id, Failure failure, CancellationToken cancellation)
    {
        var submission = await database.ReadAsync(session => StoredAssessments.SubmissionAsync(session, id), cancellation);
        if (failure.Problems.Count == 0
            || submission.Files.FirstOrDefault(file => file.Role == FileRole.Project) is not { } project)
        {
            return failure;
        }

        using var content = await Blobs.ReadAsync(database, project.Sha256, cancellation);
        var located = MessageReader.Locate<Project>(
            new Upload(project.Name, content.Rewind()), failure.Problems, submission.Settings);
        return new Failure { Step = failure.Step, Reason = failure.Reason, Problems = { located } };
    }
}
