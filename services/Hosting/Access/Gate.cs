using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.AspNetCore.Server;
using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.IdentityModel.Tokens;
using static System.FormattableString;
using Status = Google.Rpc.Status;

namespace Cdm.Hosting.Access;

/// <summary>
/// Every request passes here before its body is read. An endpoint is closed unless it has an <see cref="AllowAttribute"/>,
/// or is a page that ASP.NET's own authorization guards or leaves open.
/// </summary>
internal sealed class Gate(RequestDelegate next, Settings settings, ServiceKey serviceKey, Tokens tokens, RateLimit rate)
{
    private static readonly Caller Service = new("service", "cdm services", Roles.Service);

    private readonly bool _isLocal = settings.IsLocal, _takesTokens = settings.Issuer is not null || settings.AuthKey is not null;
    private readonly string _defaultVerifier = settings.DefaultVerifier;

    public async Task InvokeAsync(HttpContext call)
    {
        if (await RefusalOfAsync(call) is { } refusal)
        {
            await Answers.RefuseAsync(call, refusal);
            return;
        }

        await next(call);
    }

    private async ValueTask<Status?> RefusalOfAsync(HttpContext call)
    {
        if (_isLocal && !LocalCallers.IsFromThisMachine(call.Request))
        {
            return Refusals.StatusOf(StatusCode.PermissionDenied, "NOT_LOCAL",
                "This server has no authentication, so it answers only at a loopback address, and only its own pages.");
        }

        // Without a route, what follows is only a 404 or a 405.
        if (call.GetEndpoint() is not RouteEndpoint { Metadata: var endpoint })
        {
            return null;
        }

        // One method may be open to all, in a service that is not.
        if (endpoint.GetMetadata<IAllowAnonymous>() is not null)
        {
            return null;
        }

        if (endpoint.GetMetadata<AllowAttribute>() is not { } allowed)
        {
            return endpoint.GetMetadata<IAuthorizeData>() is not null
                ? null
                : Refusals.StatusOf(StatusCode.PermissionDenied, "CLOSED", "No role may call this.");
        }

        var (caller, doubt) = await IdentifyAsync(call);
        if (caller is null)
        {
            call.Response.Headers.WWWAuthenticate = JwtBearerDefaults.AuthenticationScheme;
            return Refusals.StatusOf(StatusCode.Unauthenticated, "UNAUTHENTICATED", doubt);
        }

        if (!caller.Is(allowed.Roles))
        {
            return Refusals.StatusOf(StatusCode.PermissionDenied, "ROLE_NEEDED",
                $"This needs the role {string.Join(" or ", Tokens.NamesOf(allowed.Roles))}.");
        }

        if (!rate.Admits(caller))
        {
            return SlowDown(call);
        }

        // gRPC limits each message by itself, and more clearly than a limit on the whole body would.
        if (endpoint.GetMetadata<GrpcMethodMetadata>() is not null && Answers.IsGrpc(call.Request)
            && call.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = null;
        }

        call.Features.Set(caller);
        return null;
    }

    private async ValueTask<(Caller? Caller, string Doubt)> IdentifyAsync(HttpContext call)
    {
        if (call.Request.Headers[ServiceKey.Header] is [{ } shown])
        {
            return (serviceKey.Matches(shown) ? Service : null, "The service key is not this deployment's.");
        }

        if (_isLocal)
        {
            return (LocalCallers.Of(call.Request.Headers, _defaultVerifier),
                "Expected the role submitter, verifier, reviewer or admin, and plain names.");
        }

        if (!_takesTokens)
        {
            return (null, "Only other services may call this one.");
        }

        var result = await call.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme);
        return result switch
        {
            { Principal: { } token } => (tokens.CallerOf(token), "The token must name one subject and one organisation."),
            { None: true } => (null, "Send a bearer token. The cdm program takes it from CDM_TOKEN."),
            { Failure: SecurityTokenExpiredException } => (null, "The token has expired."),
            _ => (null, "The token is not valid here."),
        };
    }

    private Status SlowDown(HttpContext call)
    {
        call.Response.Headers.RetryAfter = "1";
        var status = Refusals.StatusOf(StatusCode.ResourceExhausted, "RATE_LIMITED",
            Invariant($"Your organisation is over its limit of {rate.PerSecond} calls a second. Try again in a second."));
        status.Details.Add(Any.Pack(new RetryInfo { RetryDelay = new Duration { Seconds = 1 } }));
        return status;
    }
}
