using Grpc.Core;
using MassTransit;
using Microsoft.Extensions.Logging;

namespace Cdm.Hosting.Bus;

/// <summary>
/// Does one step of an assessment: fetches its input from Assessments, and hands back the outcome before the command is
/// acknowledged. A command may therefore come twice, and Assessments keeps only the first outcome.
/// </summary>
public abstract class StepWorker<TCommand>(AssessmentState step, WorkflowService.WorkflowServiceClient workflow, ILogger log)
    : IConsumer<TCommand>
    where TCommand : class
{
    private static readonly TimeSpan LongestCall = TimeSpan.FromMinutes(5);

    protected WorkflowService.WorkflowServiceClient Workflow => workflow;

    public async Task Consume(ConsumeContext<TCommand> context)
    {
        var name = NameIn(context.Message);
        try
        {
            await FinishAsync(await WorkAsync(name, Options()));
        }
        catch (RpcException over) when (over.StatusCode is StatusCode.FailedPrecondition or StatusCode.NotFound)
        {
            log.StepWasOver(name, step);
        }
        catch (BadInputException bad)
        {
            await FinishAsync(
                new() { Failure = new() { Step = step, Reason = "The input cannot be used.", Problems = { bad.Problems } } });
        }
        catch (Exception fault) when (!MayPass(fault))
        {
            log.StepFailed(fault, name, step);
            var reason = fault is RpcException call ? call.Status.Detail : fault.Message;
            await FinishAsync(new() { Failure = new() { Step = step, Reason = reason } });
        }

        CallOptions Options() => new(deadline: DateTime.UtcNow + LongestCall, cancellationToken: context.CancellationToken);

        async Task FinishAsync(FinishStepRequest outcome)
        {
            outcome.Name = name;
            await workflow.FinishStepAsync(outcome, Options());
        }
    }

    protected abstract string NameIn(TCommand command);

    /// <summary>Reads the step's input, and gives the outcome without its name.</summary>
    protected abstract Task<FinishStepRequest> WorkAsync(string name, CallOptions options);

    // A core is pure, so what it throws once it will throw again. A call may fare better next time, unless it is too large.
    private static bool MayPass(Exception fault) =>
        fault is OperationCanceledException
            or RpcException { StatusCode: not (StatusCode.ResourceExhausted or StatusCode.DataLoss) };
}
