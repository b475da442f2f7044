using System.Text.Json;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Cdm.Hosting.Bus;

/// <summary>MassTransit on RabbitMQ, with quorum queues and confirms, or in memory.</summary>
internal static class BusSetup
{
    public static void AddBus(this IServiceCollection services, Settings settings, IReadOnlyList<ServiceModule> modules)
    {
        var broker = settings.Broker;
        if (broker is null && modules.Count == 1)
        {
            throw Settings.Bad("CDM_BROKER", "Set this to RabbitMQ's address, such as amqp://user:password@host:5672/.");
        }

        var workers = settings.Number("CDM_WORKERS", 1, 1_000) ?? 4 * Environment.ProcessorCount;
        services.Configure<MassTransitHostOptions>(host =>
        {
            // With a broker, a service starts whether or not the broker is up.
            host.WaitUntilStarted = broker is null;
            host.ConsumerStopTimeout = TimeSpan.FromSeconds(3);
            host.StopTimeout = TimeSpan.FromSeconds(6);
        });
        services.AddSingleton<BrokerTls>();
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();

            // Calls are still answered while the broker is away, and the outbox keeps what they send.
            bus.ConfigureHealthCheckOptions(health => health.MinimalFailureStatus = HealthStatus.Degraded);
            bus.AddConfigureEndpointsCallback((_, endpoint) => Configure(endpoint, workers));
            foreach (var module in modules)
            {
                module.AddConsumers(bus);
            }

            if (broker is null)
            {
                bus.UsingInMemory(Finish);
                return;
            }

            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(broker, host =>
                {
                    host.PublisherConfirmation = true;
                    if (BrokerTls.IsUsedFor(broker))
                    {
                        host.UseSsl(context.GetRequiredService<BrokerTls>().Configure);
                    }
                });
                Routes.Declare(rabbit);
                Finish(context, rabbit);
            });
        });
    }

    private static void Finish<TEndpoint>(IBusRegistrationContext context, IBusFactoryConfigurator<TEndpoint> transport)
        where TEndpoint : IReceiveEndpointConfigurator
    {
        transport.ConfigureJsonSerializerOptions(WithProtobuf);
        transport.ConfigureEndpoints(context);
    }

    private static JsonSerializerOptions WithProtobuf(JsonSerializerOptions options)
    {
        // These options are the whole process's, so an earlier host may have been here.
        if (options.Converters is not [ProtobufJson, ..])
        {
            options.Converters.Insert(0, new ProtobufJson());
        }

        options.WriteIndented = false;
        return options;
    }

    private static void Configure(IReceiveEndpointConfigurator endpoint, int workers)
    {
        (endpoint as IRabbitMqReceiveEndpointConfigurator)?.SetQuorumQueue();
        endpoint.PrefetchCount = 2 * workers;
        endpoint.ConcurrentMessageLimit = workers;
        endpoint.PublishFaults = false;

        // About two minutes. After that the command goes to the _error queue, and Assessments sends it again when it is overdue.
        endpoint.UseMessageRetry(retry => retry.Incremental(50, TimeSpan.FromMilliseconds(100), TimeSpan.FromMilliseconds(100)));
    }
}
