using System.Data.Common;
using Google.Rpc;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Status = Google.Rpc.Status;

namespace Cdm.Hosting;

/// <summary>
/// Turns whatever a method throws into a status that its caller can act on. A stack trace goes only to the log.
/// </summary>
internal sealed partial class Faults(ILogger<Faults> log) : Interceptor
{
    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            return await continuation(request, context);
        }
        catch (Exception fault) when (StatusOf(fault, context.GetHttpContext()) is { } status)
        {
            throw status.ToRpcException();
        }
    }

    public override async Task<TResponse> ClientStreamingServerHandler<TRequest, TResponse>(
        IAsyncStreamReader<TRequest> requestStream,
        ServerCallContext context,
        ClientStreamingServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            return await continuation(requestStream, context);
        }
        catch (Exception fault) when (StatusOf(fault, context.GetHttpContext()) is { } status)
        {
            throw status.ToRpcException();
        }
    }

    public override async Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            await continuation(request, responseStream, context);
        }
        catch (Exception fault) when (StatusOf(fault, context.GetHttpContext()) is { } status)
        {
            throw status.ToRpcException();
        }
    }

    /// <summary>The status for a fault, or null if the fault is a status already.</summary>
    public Status? StatusOf(Exception fault, HttpContext call)
    {
        switch (fault)
        {
            case BadInputException bad:
                var roomy = !Answers.IsGrpc(call.Request) || call.Request.Headers.ContainsKey(Refusals.AllProblemsHeader);
                return Refusals.StatusOf(bad.Problems, roomy);
            case OperationCanceledException or IOException or RpcException when call.RequestAborted.IsCancellationRequested:
                return Refusals.StatusOf(StatusCode.Cancelled, "CANCELLED", "The call was cancelled.");
            case OperationCanceledException:
                return Refusals.StatusOf(StatusCode.Unavailable, "INTERRUPTED", "The work was interrupted. Try again.");
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }:
                return Refusals.StatusOf(StatusCode.ResourceExhausted, Refusals.TooLarge, fault.Message);
            case BadHttpRequestException:
                return Refusals.StatusOf(StatusCode.InvalidArgument, "BAD_REQUEST", fault.Message);
            case DbException { IsTransient: true }:
                LogUnreachable("The database", fault.Message);
                return Refusals.StatusOf(
                    StatusCode.Unavailable, "DATABASE_UNAVAILABLE", "The database is away, locked or read-only. Try again.");
            case RpcException { StatusCode: StatusCode.Cancelled }:
            case RpcException { StatusCode: not StatusCode.DeadlineExceeded, Status.DebugException: not null }:
                LogUnreachable("Another service", fault.Message);
                return Refusals.StatusOf(
                    StatusCode.Unavailable, "SERVICE_UNAVAILABLE", "A service cannot be reached. Try again.");

            // Our own caller got in, so a refusal of credentials is about the service key, and is not its fault.
            case RpcException { StatusCode: not StatusCode.Unauthenticated }:
                return null;
            default:
                LogFailed(fault, call.GetEndpoint()?.DisplayName);
                return Refusals.StatusOf(StatusCode.Internal, "INTERNAL", "The server failed. Its log says why.");
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Peer} is unavailable: {Reason}")]
    private partial void LogUnreachable(string peer, string reason);

    [LoggerMessage(LogLevel.Error, "{Endpoint} failed")]
    private partial void LogFailed(Exception fault, string? endpoint);
}
