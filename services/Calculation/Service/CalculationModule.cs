using Cdm.Hosting;
using Cdm.Hosting.Bus;
using MassTransit;

namespace Cdm.Calculation.Service;

/// <summary>The Calculation service: its core behind a gRPC service and a bus consumer.</summary>
public sealed class CalculationModule : ServiceModule
{
    public override string Name => Peers.Calculation;

    public override void Add(IServiceCollection services, Settings settings)
    {
        services.AddClient(Peers.Assessments, calls => new WorkflowService.WorkflowServiceClient(calls));
        services.AddSingleton<CalculationApi>().AddGrpc()
            .AddServiceOptions<CalculationApi>(grpc => grpc.MaxReceiveMessageSize = Server.MostInternalBytes);
    }

    public override void AddConsumers(IBusRegistrationConfigurator bus) =>
        bus.AddConsumer<CalculationWorker>().Endpoint(queue => queue.Name = Routes.Calculation);

    public override void Map(WebApplication app) => app.MapGrpcService<CalculationApi>();
}
