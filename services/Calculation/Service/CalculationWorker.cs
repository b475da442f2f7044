using System.IO.Pipelines;
using Cdm.Hosting.Bus;
using Grpc.Core;

namespace Cdm.Calculation.Service;

internal sealed class CalculationWorker(WorkflowService.WorkflowServiceClient workflow, ILogger<CalculationWorker> log)
    : StepWorker<CalculateAssessment>(AssessmentState.Calculating, workflow, log)
{
    protected override string NameIn(CalculateAssessment command) => command.Name;

    protected override async Task<FinishStepRequest> WorkAsync(string name, CallOptions options)
    {
        var input = await ReadAsync(name, options);
        return new FinishStepRequest { Calculation = Calculator.Calculate(input.Dossier, input.Options) };
    }

    private async Task<CalculateRequest> ReadAsync(string name, CallOptions options)
    {
        // A pipe that never pauses its writer is a growing buffer, which copies nothing as it grows.
        var buffer = new Pipe(new PipeOptions(pauseWriterThreshold: 0));
        using var call = Workflow.ReadCalculationInput(new() { Name = name }, options);
        await foreach (var piece in call.ResponseStream.ReadAllAsync())
        {
            await buffer.Writer.WriteAsync(piece.Content.Memory);
        }

        await buffer.Writer.CompleteAsync();
        var input = CalculateRequest.Parser.ParseFrom((await buffer.Reader.ReadAsync()).Buffer);
        await buffer.Reader.CompleteAsync();
        return input;
    }
}
