using Cdm.Hosting.Access;
using Cdm.Hosting.Bus;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Cdm.Hosting;

/// <summary>A running host of one or more services: gRPC on one port, and REST, pages and health on another.</summary>
public sealed class Server : IAsyncDisposable
{
    /// <summary>The limit on calls that carry a whole trace or dossier between services.</summary>
    public const int MostInternalBytes = 512 << 20;

    private readonly WebApplication _app;

    private Server(WebApplication app) => _app = app;

    public IServiceProvider Services => _app.Services;

    public Uri GrpcAddress => Services.GetRequiredService<Listeners>().GrpcAddress;

    public Uri HttpAddress => Services.GetRequiredService<Listeners>().HttpAddress;

    /// <summary>
    /// A service's whole <c>Main</c>. The exit status is 2 for a bad setting, and 3 for any other failure to start.
    /// </summary>
    public static async Task<int> RunAsync(ServiceModule module)
    {
        try
        {
            await using var server = await StartAsync(Settings.FromEnvironment(), [module], CancellationToken.None);
            server.PrintAddresses(Console.Out);
            await server.WaitForShutdownAsync(CancellationToken.None);
            return 0;
        }
        catch (Exception fault)
        {
            await Console.Error.WriteLineAsync($"error: {fault.Message}");
            return fault is BadInputException ? 2 : 3;
        }
    }

    public static async Task<Server> StartAsync(
        Settings settings, IReadOnlyList<ServiceModule> modules, CancellationToken cancellation)
    {
        var app = Build(settings, modules);
        try
        {
            // A host that could not make its services cannot be stopped either, and that second fault would hide the first.
            _ = app.Services.GetServices<IHostedService>();
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }

        try
        {
            await app.StartAsync(cancellation);
            return new Server(app);
        }
        catch
        {
            await new Server(app).DisposeAsync();
            throw;
        }
    }

    /// <summary>Writes the addresses as a shell would set them.</summary>
    public void PrintAddresses(TextWriter output)
    {
        output.WriteLine($"CDM_SERVER={GrpcAddress.GetLeftPart(UriPartial.Authority)}");
        output.WriteLine($"CDM_HTTP={HttpAddress.GetLeftPart(UriPartial.Authority)}");
    }

    /// <summary>Returns after Ctrl-C or SIGTERM, once the calls in progress have ended.</summary>
    public Task WaitForShutdownAsync(CancellationToken cancellation) => _app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        if (!_app.Lifetime.ApplicationStopped.IsCancellationRequested)
        {
            await _app.StopAsync();
        }

        await _app.DisposeAsync();
    }

    private static WebApplication Build(Settings settings, IReadOnlyList<ServiceModule> modules)
    {
        // An empty builder reads no appsettings.json and no ASPNETCORE_URLS, so nothing but our settings can open a port.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddInMemoryCollection(
            settings.Values.Where(pair => pair.Key.StartsWith("OTEL_", StringComparison.Ordinal)));
        var listeners = new Listeners(settings);
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(listeners.Open);

        var services = builder.Services.AddSingleton(settings).AddSingleton(listeners).AddRouting();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10));
        services.AddTelemetry(settings, modules is [var only] ? $"cdm-{only.Name}" : "cdm");
        services.AddAccess(settings, hostsAll: modules.Count > 1);
        services.AddPeers(settings, modules);
        services.AddSingleton<Faults>().AddGrpc(grpc =>
        {
            grpc.Interceptors.Add<Faults>();
            grpc.MaxReceiveMessageSize = settings.MostMessageBytes;
            grpc.IgnoreUnknownServices = true;
        });
        services.AddGrpcReflection().AddGrpcHealthChecks();
        foreach (var module in modules)
        {
            module.Add(services, settings);
        }

        if (modules.Any(module => module.UsesBus))
        {
            services.AddBus(settings, modules);
        }

        var app = builder.Build();
        app.UseMiddleware<Gate>();
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready").AllowAnonymous();
        app.MapGrpcHealthChecksService().AllowAnonymous();
        app.MapGrpcReflectionService().AllowAnonymous();
        foreach (var module in modules)
        {
            module.Map(app);
        }

        return app;
    }
}
