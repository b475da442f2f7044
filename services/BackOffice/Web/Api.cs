using Grpc.Core.Interceptors;
using Grpc.Net.Client;

namespace Cdm.BackOffice.Web;

/// <summary>
/// The clients of Assessments for one request. Each call shows the user's credentials, and ends with the request.
/// </summary>
internal sealed class Api(HttpContext http, Metadata credentials)
{
    private readonly CallInvoker _calls = http.RequestServices.GetRequiredKeyedService<GrpcChannel>(Peers.Assessments)
        .Intercept(new AsTheUser(credentials, http.RequestAborted));

    public AssessmentService.AssessmentServiceClient Assessments => new(_calls);

    public ReviewService.ReviewServiceClient Reviews => new(_calls);

    public LedgerService.LedgerServiceClient Ledger => new(_calls);

    public RecoveryService.RecoveryServiceClient Recovery => new(_calls);

    public WebhookService.WebhookServiceClient Webhooks => new(_calls);

    public MethodologyService.MethodologyServiceClient Methodologies => new(_calls);

    /// <summary>A submitted file, in a temporary one that goes when it is closed. It may be too long for memory.</summary>
    public async Task<Stream> OpenAsync(string assessment, SubmittedFile file)
    {
        var copy = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        try
        {
            await CopyAsync(assessment, file, copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            await copy.DisposeAsync();
            throw;
        }
    }

    public async Task CopyAsync(string assessment, SubmittedFile file, Stream destination)
    {
        using var call = Assessments.DownloadFile(new() { Name = assessment, Sha256 = file.Sha256 });
        await foreach (var piece in call.ResponseStream.ReadAllAsync())
        {
            await destination.WriteAsync(piece.Content.Memory);
        }
    }

    private sealed class AsTheUser(Metadata credentials, CancellationToken aborted) : Interceptor
    {
        // Long enough to print a PDF on a busy machine. A stream has no deadline: it lasts as long as its file or its work.
        private static readonly TimeSpan CallTimeout = TimeSpan.FromMinutes(3);

        public override AsyncUnaryCall<TOut> AsyncUnaryCall<TIn, TOut>(
            TIn request, ClientInterceptorContext<TIn, TOut> context, AsyncUnaryCallContinuation<TIn, TOut> continuation) =>
            continuation(request, Signed(context, DateTime.UtcNow + CallTimeout));

        public override AsyncServerStreamingCall<TOut> AsyncServerStreamingCall<TIn, TOut>(
            TIn request,
            ClientInterceptorContext<TIn, TOut> context,
            AsyncServerStreamingCallContinuation<TIn, TOut> continuation) =>
            continuation(request, Signed(context));

        public override AsyncClientStreamingCall<TIn, TOut> AsyncClientStreamingCall<TIn, TOut>(
            ClientInterceptorContext<TIn, TOut> context, AsyncClientStreamingCallContinuation<TIn, TOut> continuation) =>
            continuation(Signed(context));

        private ClientInterceptorContext<TIn, TOut> Signed<TIn, TOut>(
            ClientInterceptorContext<TIn, TOut> call, DateTime? deadline = null)
            where TIn : class
            where TOut : class =>
            new(call.Method, call.Host,
                new CallOptions([.. credentials, new(Refusals.AllProblemsHeader, "1")], deadline, aborted));
    }
}
