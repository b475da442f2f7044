using Cdm.Hosting;
using Cdm.Hosting.Access;
using Cdm.Reporting.Printing;
using Google.Api;
using Google.Protobuf;
using Grpc.Core;

namespace Cdm.Reporting.Service;

// Only services may call: a report looks like the registry's word, so it is made only of an assessment that the registry holds.
[Allow(Roles.Service)]
internal sealed class ReportingApi : ReportingService.ReportingServiceBase
{
    public override Task<HttpBody> RenderReport(RenderReportRequest request, ServerCallContext context) =>
        WriteAsync(Reports.Render, request, context);

    public override Task<HttpBody> RenderVerificationReport(
        RenderVerificationReportRequest request, ServerCallContext context) =>
        WriteAsync(Reports.RenderVerification, request.Report ?? new RenderReportRequest(), context);

    public override Task<HttpBody> RenderChart(RenderChartRequest request, ServerCallContext context) =>
        Reports.Draw(Given(request.Assessment), request.Chart, request.Language) is { } svg
            ? Task.FromResult(new HttpBody { ContentType = "image/svg+xml", Data = ByteString.CopyFromUtf8(svg) })
            : throw Refusals.Of(StatusCode.NotFound, "NOTHING_TO_DRAW", "The assessment has nothing to draw in this chart.");

    private static async Task<HttpBody> WriteAsync(
        Func<RenderReportRequest, byte[]> render, RenderReportRequest request, ServerCallContext context)
    {
        try
        {
            // Printing waits seconds for a browser, which must not hold one of the few threads that serve calls.
            var content = await Task.Factory.StartNew(
                () => render(request),
                context.CancellationToken,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
            return new HttpBody
            {
                ContentType = Reports.MediaTypeOf(request.Format),
                Data = UnsafeByteOperations.UnsafeWrap(content),
            };
        }
        catch (PrintingException fault)
        {
            throw Refusals.Of(StatusCode.FailedPrecondition, "CANNOT_PRINT", fault.Message);
        }
    }

    private static Assessment Given(Assessment? assessment) =>
        assessment ?? throw new BadInputException("assessment", "Expected an assessment.");
}
