using Grpc.Core;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;

namespace Cdm.Assessments.Api.Rest;

/// <summary>Stands before every REST route: refuses what transcoding would silently ignore, and answers faults in JSON.</summary>
internal sealed class RestGuard(RequestDelegate next, Faults faults)
{
    public async Task InvokeAsync(HttpContext call)
    {
        if (!call.Request.Path.StartsWithSegments("/v1"))
        {
            await next(call);
            return;
        }

        // Reports and files hold users' text, and share an origin with the back office.
        var headers = call.Response.Headers;
        headers.ContentSecurityPolicy =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        try
        {
            var endpoint = call.GetEndpoint() ?? throw Refusals.NotFound(call.Request.Path);
            if (endpoint.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is { } route)
            {
                await CheckAsync(call.Request, route);
            }

            await next(call);
        }
        catch (Exception fault) when (!call.Response.HasStarted)
        {
            await Answers.RefuseAsync(call, faults.StatusOf(fault, call) ?? Refusals.StatusOf((RpcException)fault));
        }
    }

    private static async Task CheckAsync(HttpRequest request, GrpcJsonTranscodingMetadata route)
    {
        var input = route.MethodDescriptor.InputType;
        var takesBody = route.HttpRule.Body.Length > 0;
        BadInputException.ThrowIfAny(StrictJson.ProblemsOf(request.Query, takesBody ? null : input));
        if (!takesBody)
        {
            return;
        }

        if (!request.HasJsonContentType())
        {
            throw new BadInputException("Content-Type", "Expected application/json.");
        }

        var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        var expected = route.HttpRule.Body == "*" ? input : input.FindFieldByName(route.HttpRule.Body).MessageType;
        BadInputException.ThrowIfAny(StrictJson.ProblemsOf(body.GetBuffer().AsMemory(0, (int)body.Length), expected));
        body.Position = 0;
        request.Body = body;
    }
}
