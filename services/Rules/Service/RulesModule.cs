using Cdm.Hosting;
using Cdm.Hosting.Bus;
using MassTransit;

namespace Cdm.Rules.Service;

/// <summary>The Rules service: its core behind a gRPC service and a bus consumer.</summary>
public sealed class RulesModule : ServiceModule
{
    public override string Name => Peers.Rules;

    public override void Add(IServiceCollection services, Settings settings)
    {
        services.AddClient(Peers.Assessments, calls => new WorkflowService.WorkflowServiceClient(calls));
        services.AddSingleton<RulesApi>().AddGrpc()
            .AddServiceOptions<RulesApi>(grpc => grpc.MaxReceiveMessageSize = Server.MostInternalBytes);
    }

    public override void AddConsumers(IBusRegistrationConfigurator bus) =>
        bus.AddConsumer<RulesWorker>().Endpoint(queue => queue.Name = Routes.Rules);

    public override void Map(WebApplication app) => app.MapGrpcService<RulesApi>();
}
