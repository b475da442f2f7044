using Cdm.Hosting;
using Cdm.Hosting.Bus;
using MassTransit;

namespace Cdm.Reporting.Service;

/// <summary>The Reporting service: its core behind a gRPC service and a bus consumer.</summary>
public sealed class ReportingModule : ServiceModule
{
    public override string Name => Peers.Reporting;

    public override void Add(IServiceCollection services, Settings settings)
    {
        services.AddClient(Peers.Assessments, calls => new WorkflowService.WorkflowServiceClient(calls));
        services.AddSingleton<ReportingApi>().AddGrpc()
            .AddServiceOptions<ReportingApi>(grpc => grpc.MaxReceiveMessageSize = Server.MostInternalBytes);
    }

    public override void AddConsumers(IBusRegistrationConfigurator bus) =>
        bus.AddConsumer<ReportingWorker>().Endpoint(queue => queue.Name = Routes.Reporting);

    public override void Map(WebApplication app) => app.MapGrpcService<ReportingApi>();
}
