using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Microsoft.AspNetCore.Http;
using HttpRequest = Microsoft.AspNetCore.Http.HttpRequest;
using HttpResponse = Microsoft.AspNetCore.Http.HttpResponse;

namespace Cdm.Hosting;

/// <summary>Answers a request from outside any gRPC method, in the form that a gRPC or a REST caller expects.</summary>
internal static class Answers
{
    /// <summary>The kinds of detail that an error may have. JSON cannot be written for any other.</summary>
    public static TypeRegistry Details { get; } = TypeRegistry.FromMessages(ErrorInfo.Descriptor, InputProblem.Descriptor);

    private static readonly JsonFormatter Json = new(JsonFormatter.Settings.Default.WithTypeRegistry(Details));

    public static bool IsGrpc(HttpRequest request) =>
        request.ContentType?.StartsWith("application/grpc", StringComparison.Ordinal) == true;

    public static Task RefuseAsync(HttpContext call, Status status)
    {
        var response = call.Response;
        if (!IsGrpc(call.Request))
        {
            response.StatusCode = HttpStatusOf(status);
            return WriteAsync(response, status);
        }

        response.ContentType = "application/grpc";
        response.Headers.GrpcStatus = status.Code.ToString(CultureInfo.InvariantCulture);
        response.Headers.GrpcMessage = Uri.EscapeDataString(status.Message);
        response.Headers["grpc-status-details-bin"] = Convert.ToBase64String(status.ToByteArray());
        return Task.CompletedTask;
    }

    public static Task WriteAsync(HttpResponse response, IMessage message)
    {
        response.ContentType = "application/json; charset=utf-8";
        return response.WriteAsync(Json.Format(message));
    }

    private static int HttpStatusOf(Status status) => (Code)status.Code switch
    {
        Code.InvalidArgument or Code.FailedPrecondition or Code.OutOfRange => StatusCodes.Status400BadRequest,
        Code.Unauthenticated => StatusCodes.Status401Unauthorized,
        Code.PermissionDenied => StatusCodes.Status403Forbidden,
        Code.NotFound => StatusCodes.Status404NotFound,
        Code.AlreadyExists or Code.Aborted => StatusCodes.Status409Conflict,
        Code.ResourceExhausted when status.GetDetail<ErrorInfo>()?.Reason == Refusals.TooLarge =>
            StatusCodes.Status413PayloadTooLarge,
        Code.ResourceExhausted => StatusCodes.Status429TooManyRequests,
        Code.Cancelled => StatusCodes.Status499ClientClosedRequest,
        Code.Unavailable => StatusCodes.Status503ServiceUnavailable,
        Code.DeadlineExceeded => StatusCodes.Status504GatewayTimeout,
        _ => StatusCodes.Status500InternalServerError,
    };
}
