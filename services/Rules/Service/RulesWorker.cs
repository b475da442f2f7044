using Cdm.Hosting.Bus;
using Grpc.Core;

namespace Cdm.Rules.Service;

internal sealed class RulesWorker(WorkflowService.WorkflowServiceClient workflow, ILogger<RulesWorker> log)
    : StepWorker<EvaluateAssessment>(AssessmentState.Evaluating, workflow, log)
{
    protected override string NameIn(EvaluateAssessment command) => command.Name;

    protected override async Task<FinishStepRequest> WorkAsync(string name, CallOptions options)
    {
        var input = await Workflow.ReadEvaluationInputAsync(new() { Name = name }, options);
        return new FinishStepRequest { Evaluation = RuleBook.Evaluate(input.Project, input.Calculation) };
    }
}
