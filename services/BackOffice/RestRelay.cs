using System.Diagnostics;
using Microsoft.AspNetCore.Http.Features;
using Yarp.ReverseProxy.Forwarder;

namespace Cdm.BackOffice;

/// <summary>
/// Passes /v1 on to Assessments, so that the pages and REST have one address when they run apart, as they have in
/// <c>cdm serve</c>. It adds no credentials: Assessments judges each call as if it had come directly.
/// </summary>
internal static class RestRelay
{
    private const string Setting = "CDM_REST_URL";

    // A watch is silent for as long as a step takes.
    private static readonly ForwarderRequestConfig Forwarding = new() { ActivityTimeout = TimeSpan.FromHours(2) };

    public static void AddRestRelay(this IServiceCollection services, Settings settings)
    {
        if (settings.Text(Setting) is null)
        {
            return;
        }

        services.AddHttpForwarder().AddKeyedSingleton(Setting, (_, _) => new HttpMessageInvoker(new SocketsHttpHandler
        {
            SslOptions = Channels.Trusting(settings.Text("CDM_TLS_AUTHORITY")),
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
            ConnectTimeout = TimeSpan.FromSeconds(10),
            PooledConnectionLifetime = TimeSpan.FromMinutes(1),
            ActivityHeadersPropagator = new ReverseProxyPropagator(DistributedContextPropagator.Current),
        }));
    }

    public static void MapRestRelay(this WebApplication app)
    {
        var settings = app.Services.GetRequiredService<Settings>();
        if (settings.Text(Setting) is not { } text)
        {
            return;
        }

        var target = Uri.TryCreate(text, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? address.AbsoluteUri
            : throw Settings.Bad(Setting, "Expected the HTTP address of Assessments, such as http://127.0.0.1:5000.");
        var forwarder = app.Services.GetRequiredService<IHttpForwarder>();
        var client = app.Services.GetRequiredKeyedService<HttpMessageInvoker>(Setting);
        app.Map("/v1/{**rest}", RelayAsync).AllowAnonymous();

        async Task RelayAsync(HttpContext call)
        {
            // The limits hold here too: past them Assessments drops a body of unknown length, and its refusal with it.
            if (call.Request.HasFormContentType)
            {
                call.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = settings.MostUploadBytes;
            }

            var outcome = await forwarder.SendAsync(call, target, client, Forwarding, Prepare);
            if (outcome != ForwarderError.None && !call.Response.HasStarted)
            {
                await Answers.RefuseAsync(call, call.Response.StatusCode == StatusCodes.Status413PayloadTooLarge
                    ? Refusals.StatusOf(StatusCode.ResourceExhausted, Refusals.TooLarge, "The request's body is too large.")
                    : Refusals.StatusOf(StatusCode.Unavailable, "SERVICE_UNAVAILABLE", "Assessments did not answer. Try again."));
            }
        }
    }

    private static ValueTask Prepare(HttpContext call, HttpRequestMessage onward)
    {
        onward.Headers.Remove("Cookie");

        // A refusal may come before the body has been read, and would otherwise be seen only as a broken connection.
        onward.Headers.ExpectContinue = onward.Content is not null;
        return ValueTask.CompletedTask;
    }
}
