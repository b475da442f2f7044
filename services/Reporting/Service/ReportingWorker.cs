using Cdm.Hosting.Bus;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Reporting.Service;

internal sealed class ReportingWorker(WorkflowService.WorkflowServiceClient workflow, ILogger<ReportingWorker> log)
    : StepWorker<ReportAssessment>(AssessmentState.Reporting, workflow, log)
{
    protected override string NameIn(ReportAssessment command) => command.Name;

    protected override async Task<FinishStepRequest> WorkAsync(string name, CallOptions options)
    {
        var input = await Workflow.ReadReportInputAsync(new() { Name = name }, options);
        return new FinishStepRequest { Report = UnsafeByteOperations.UnsafeWrap(Reports.Render(input, ReportFormat.Html)) };
    }
}
