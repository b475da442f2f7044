using Cdm.Calculation;
using Cdm.Calculation.Service;
using Cdm.Hosting;
using Cdm.Intake;
using Google.Protobuf;
using Grpc.AspNetCore.Server.Model;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>The Calculation service, beside a bare gRPC server that parses the same message and sends it back.</summary>
internal static class BesideEcho
{
    private const int InFlight = 32, Rounds = 3;

    private static readonly Marshaller<CalculateRequest> Wire = Marshallers.Create<CalculateRequest>(
        (request, context) =>
        {
            context.SetPayloadLength(request.CalculateSize());
            request.WriteTo(context.GetBufferWriter());
            context.Complete();
        },
        context => CalculateRequest.Parser.ParseFrom(context.PayloadAsReadOnlySequence()));

    private static readonly Method<CalculateRequest, CalculateRequest> EchoMethod =
        new(MethodType.Unary, "Echo", "Echo", Wire, Wire);

    public static async Task RunAsync()
    {
        var settings = Settings.FromEnvironment(
            ("CDM_GRPC_PORT", "0"), ("CDM_HTTP_PORT", "0"), ("CDM_RATE_LIMIT", "0"), ("CDM_LOG_LEVEL", "error"));
        using var scratch = new ScratchFolder();
        await using var service = await Server.StartAsync(settings, [new CalculationAlone()], CancellationToken.None);
        await using var echo = await StartEchoAsync();
        using GrpcChannel ours = GrpcChannel.ForAddress(service.GrpcAddress), bare = GrpcChannel.ForAddress(echo.Urls.Single());
        var calculation = new CalculationService.CalculationServiceClient(ours);
        var echoing = bare.CreateCallInvoker();

        (string Name, string Path)[] projects =
        [
            ("pig-yunlin-standardized", Repository.Example("pig-yunlin-standardized")),
            ("palm-oil-recovery", Repository.Example("palm-oil-recovery")),
            ("starch-digester", Workloads.Years(scratch.Root, 1)),
        ];
        var requests = Array.ConvertAll(projects, project => new CalculateRequest
        {
            Dossier = DossierReader.Read(project.Path, Calculator.MethodologyOf),
            Options = new() { SkipTrace = true },
        });

        // The runtime compiles the hot paths in the background, so both servers work on every project before any counts.
        foreach (var request in requests)
        {
            await OursAsync(request, seconds: 4);
            await EchoAsync(request, seconds: 1);
        }

        foreach (var (project, request) in projects.Zip(requests))
        {
            // They take turns, so that a busy spell touches them alike.
            List<double> rates = [], floors = [];
            for (var round = 0; round < Rounds; round++)
            {
                rates.Add(await OursAsync(request, seconds: 2));
                floors.Add(await EchoAsync(request, seconds: 2));
            }

            var rate = Median(rates);
            var floor = Median(floors);
            Report($"grpc, {project.Name}: ours {rate:N0} calls/s, echo {floor:N0}: 1/{floor / rate:0.0} (target: 1/3)");
        }

        Task<double> OursAsync(CalculateRequest request, int seconds) =>
            RateAsync(InFlight, seconds, () => calculation.CalculateAsync(request).ResponseAsync);

        Task<double> EchoAsync(CalculateRequest request, int seconds) =>
            RateAsync(InFlight, seconds, () => echoing.AsyncUnaryCall(EchoMethod, null, default, request).ResponseAsync);
    }

    private static async Task<WebApplication> StartEchoAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
            kestrel.Listen(System.Net.IPAddress.Loopback, 0, port => port.Protocols = HttpProtocols.Http2));
        builder.Services.AddRouting().AddSingleton<Echo>().AddSingleton<IServiceMethodProvider<Echo>, Echo>().AddGrpc();
        var app = builder.Build();
        app.MapGrpcService<Echo>();
        await app.StartAsync();
        return app;
    }

    private sealed class Echo : IServiceMethodProvider<Echo>
    {
        public void OnServiceMethodDiscovery(ServiceMethodProviderContext<Echo> context) =>
            context.AddUnaryMethod(EchoMethod, [], (_, request, _) => Task.FromResult(request));
    }

    /// <summary>The service's gRPC side, with its access checks and telemetry, and with no broker to wait for.</summary>
    private sealed class CalculationAlone : ServiceModule
    {
        public override string Name => Peers.Calculation;

        public override bool UsesBus => false;

        public override void Add(IServiceCollection services, Settings settings) =>
            services.AddSingleton<CalculationApi>();

        public override void Map(WebApplication app) => new CalculationModule().Map(app);
    }
}
