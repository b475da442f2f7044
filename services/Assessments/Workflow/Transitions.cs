using Cdm.Assessments.Reviews;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Assessments.Workflow;

/// <summary>
/// Moves an assessment on. A step's outcome, the new state and the next command commit together, and only if the
/// assessment is still at that step: so an outcome that arrives twice counts once.
/// </summary>
internal sealed partial class Transitions(
    Database database, StepTimeouts timeouts, Progress progress, Meters meters, ILogger<Transitions> log)
{
    public static IMessage CommandFor(AssessmentRow row) => row.State switch
    {
        AssessmentState.Calculating => new CalculateAssessment { Name = row.Name },
        AssessmentState.Evaluating => new EvaluateAssessment { Name = row.Name },
        AssessmentState.Reporting => new ReportAssessment { Name = row.Name },
        _ => new AssessmentFinished { Assessment = row.ToSummary() },
    };

    public Task CalculatedAsync(string id, CalculationResult calculation, CancellationToken cancellation)
    {
        var trace = calculation.Trace;
        calculation.Trace = null;
        return EndAsync(id, AssessmentState.Calculating, async (session, row) =>
        {
            var tonnes = (Parts.Calculation, calculation.ToByteArray());
            await Parts.WriteAsync(session, id, trace is null ? [tonnes] : [tonnes, (Parts.Trace, trace.ToByteArray())]);
            return row with { State = AssessmentState.Evaluating };
        }, cancellation);
    }

    public Task EvaluatedAsync(string id, Evaluation evaluation, CancellationToken cancellation) =>
        EndAsync(id, AssessmentState.Evaluating, async (session, row) =>
        {
            var parts = await Parts.ReadAsync(session, id, Parts.Facts, Parts.Calculation);
            var result = Conclusion.Of(
                parts.Get<Dossier>(Parts.Facts).Project, parts.Get<CalculationResult>(Parts.Calculation), evaluation);
            await Parts.WriteAsync(session, id, (Parts.Conclusion, result.ToByteArray()));
            return row.With(result) with { State = AssessmentState.Reporting };
        }, cancellation);

    public Task ReportedAsync(string id, ByteString page, CancellationToken cancellation) =>
        EndAsync(id, AssessmentState.Reporting, async (session, row) =>
        {
            await Parts.WriteAsync(session, id, (Parts.Report, page.ToByteArray()));
            await Versions.SucceedAsync(
                session, row.Name, await StoredAssessments.ConclusionAsync(session, row, withTrace: false));
            return row with { State = AssessmentState.Succeeded };
        }, cancellation);

    public Task FailAsync(string id, Failure failure, CancellationToken cancellation) =>
        EndAsync(id, failure.Step, async (session, row) =>
        {
            await Versions.FailAsync(session, row.Name, failure);
            return row with { State = AssessmentState.Failed, Failure = failure.ToByteArray() };
        }, cancellation);

    /// <summary>Starts a failed assessment again at the step that failed.</summary>
    public Task<AssessmentRow> RetryAsync(Caller caller, string name, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            var visible = await StoredAssessments.VisibleAsync(session, caller, name);
            if (await LockAsync(session, visible.Id) is not { Failure: { } failure } row)
            {
                throw Refusals.Of(
                    StatusCode.FailedPrecondition, "NOT_FAILED", $"{name} has not failed, so there is nothing to retry.");
            }

            await Versions.RetryAsync(session, name, caller);
            return await MoveAsync(session, row with { State = Failure.Parser.ParseFrom(failure).Step, Failure = null });
        }, cancellation);

    private static Task<AssessmentRow?> LockAsync(Session session, string id) =>
        session.FindAsync<AssessmentRow>($"SELECT * FROM assessments WHERE id = @id{session.ForUpdate}", new { id });

    private async Task EndAsync(
        string id, AssessmentState step, Func<Session, AssessmentRow, Task<AssessmentRow>> store, CancellationToken cancellation)
    {
        var change = await database.WriteAsync<(AssessmentRow Before, AssessmentRow After)?>(
            async session => await LockAsync(session, id) is { IsFinished: false } row && row.State == step
                ? (row, await MoveAsync(session, await store(session, row)))
                : null,
            cancellation);
        if (change is var (before, after))
        {
            progress.Changed(id);
            meters.StepEnded(before, after);
            LogMoved(after.IsFinished ? LogLevel.Information : LogLevel.Debug, after.Name, after.State, step);
        }
    }

    private async Task<AssessmentRow> MoveAsync(Session session, AssessmentRow next)
    {
        next = next with { UpdateTime = Moments.Now, DueTime = timeouts.DueAfter(1), Sendings = 1 };
        await session.ExecuteAsync(
            """
            UPDATE assessments SET state = @State, verdict = @Verdict, first_day = @FirstDay, last_day = @LastDay,
                reduction_tco2e = @ReductionTco2e, issuable_tco2e = @IssuableTco2e, failure = @Failure,
                update_time = @UpdateTime, due_time = @DueTime, sendings = @Sendings
            WHERE id = @Id
            """,
            next);
        session.Publish(CommandFor(next));
        return next;
    }

    [LoggerMessage("{Assessment} is {State} after {Step}")]
    private partial void LogMoved(LogLevel level, string assessment, AssessmentState state, AssessmentState step);
}
