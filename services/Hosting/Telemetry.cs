using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Cdm.Hosting;

/// <summary>Logs to standard error; and traces, metrics and logs to a collector, if one is named.</summary>
internal static class Telemetry
{
    /// <summary>The name of our own spans and metrics.</summary>
    public const string Name = "Cdm";

    public static ActivitySource Spans { get; } = new(Name);

    public static void AddTelemetry(this IServiceCollection services, Settings settings, string serviceName)
    {
        services.AddMetrics().AddLogging(logging => Configure(logging, settings));
        if (settings.Text("OTEL_EXPORTER_OTLP_ENDPOINT") is null)
        {
            return;
        }

        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(
                settings.Text("OTEL_SERVICE_NAME") ?? serviceName,
                serviceVersion: typeof(Telemetry).Assembly.GetName().Version?.ToString(3)))
            .WithTracing(tracing => tracing
                .AddSource(Name, "MassTransit", "Grpc.Net.Client")
                .AddHttpClientInstrumentation()
                .AddAspNetCoreInstrumentation(server => server.Filter = call => !call.Request.Path.StartsWithSegments("/health")))
            .WithMetrics(metrics => metrics.AddMeter(Name, "MassTransit", "System.Runtime").AddAspNetCoreInstrumentation())
            .WithLogging()
            .UseOtlpExporter();
    }

    private static void Configure(ILoggingBuilder logging, Settings settings)
    {
        var level = Enum.TryParse<LogLevel>(settings.Text("CDM_LOG_LEVEL") ?? "information", ignoreCase: true, out var named)
            ? named
            : throw Settings.Bad("CDM_LOG_LEVEL", "Expected debug, information, warning, error or none.");

        // Libraries are heard only from warnings up, whatever the level: below that they log addresses, headers and input.
        logging.SetMinimumLevel(level > LogLevel.Warning ? level : LogLevel.Warning).AddFilter(Name, level);

        // The first costs a span and a scope on every call; the second repeats, with a stack trace, why a start failed.
        logging.AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None);
        logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);

        // The bus and the outbox tell of an outage themselves, and each probe would tell it again.
        logging.AddFilter("Microsoft.Extensions.Diagnostics.HealthChecks", LogLevel.None);
        logging.Configure(
            options => options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId);
        _ = settings.Text("CDM_LOG_FORMAT") switch
        {
            null or "json" => logging.AddJsonConsole(
                json => (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, "O")),
            "text" => logging.AddSimpleConsole(text => (text.SingleLine, text.TimestampFormat) = (true, "HH:mm:ss ")),
            _ => throw Settings.Bad("CDM_LOG_FORMAT", "Expected json or text."),
        };
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
    }
}
