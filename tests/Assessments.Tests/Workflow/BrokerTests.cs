using System.Text.Json.Nodes;
using Cdm.Calculation.Service;
using Cdm.Hosting.Bus;
using Cdm.Reporting.Service;
using Cdm.Rules.Service;
using Google.Protobuf;
using RabbitMQ.Client;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Workflow;

public sealed class BrokerTests
{
    [Fact]
    public async Task Separate_services_finish_work_that_was_accepted_while_the_broker_and_the_workers_were_away()
    {
        Assert.SkipUnless(PrivateRabbitMq.IsInstalled, "RabbitMQ is not installed.");
        using var store = new TestStore(Engine.PostgreSql);
        using var broker = new PrivateRabbitMq();
        var port = FormattableString.Invariant($"{Ports.Free()}");
        var nowhere = $"http://127.0.0.1:{port}";
        (string, string?)[] shared =
        [
            ("CDM_BROKER", broker.Address), ("CDM_ASSESSMENTS_URL", nowhere), ("CDM_STEP_TIMEOUT_SECONDS", "86400"),
        ];
        await using var calculation = await StartAsync(store, [new CalculationModule()], shared);
        var calculationUrl = calculation.Server.GrpcAddress.ToString();
        await using var front = await StartAsync(store, [new AssessmentsModule()],
            [.. shared, ("CDM_GRPC_PORT", port), ("CDM_CALCULATION_URL", calculationUrl), ("CDM_RULES_URL", calculationUrl),
                ("CDM_REPORTING_URL", calculationUrl)]);

        var name = (await front.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name;
        await broker.StartAsync(Cancel);
        await front.ReachedAsync(name, AssessmentState.Evaluating);

        await using var connection = await new ConnectionFactory { Uri = new(broker.Address) }.CreateConnectionAsync(Cancel);
        await using var registry = await connection.CreateChannelAsync(cancellationToken: Cancel);
        var events = (await registry.QueueDeclareAsync(cancellationToken: Cancel)).QueueName;
        await registry.ExchangeDeclareAsync(Routes.Events, ExchangeType.Fanout, durable: true, cancellationToken: Cancel);
        await registry.QueueBindAsync(events, Routes.Events, "", cancellationToken: Cancel);

        await using TestServer rules = await StartAsync(store, [new RulesModule()], shared),
            reporting = await StartAsync(store, [new ReportingModule()], shared);
        Assert.Equal(Direct(DossierOf()), Unnamed(await front.FinishedAsync(name)));

        var summary = await front.Assessments().GetAssessmentSummaryAsync(new() { Name = name }, cancellationToken: Cancel);
        Assert.Equal(summary, (await NextAsync<AssessmentFinished>(registry, events)).Assessment);

        // A queue can be declared again only as the kind that it already is.
        foreach (var queue in new[] { Routes.Calculation, Routes.Rules, Routes.Reporting })
        {
            await registry.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false,
                new Dictionary<string, object?> { ["x-queue-type"] = "quorum" }, cancellationToken: Cancel);
        }
    }

    /// <summary>Reads an event as a subscriber in another language would: the envelope's message is protobuf's JSON.</summary>
    private static async Task<T> NextAsync<T>(IChannel channel, string queue)
        where T : IMessage, new()
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (true)
        {
            if (await channel.BasicGetAsync(queue, autoAck: true, timeout.Token) is not { } delivery)
            {
                await Task.Delay(100, timeout.Token);
            }
            else if (JsonNode.Parse(delivery.Body.Span) is { } envelope
                && envelope["messageType"]!.AsArray().Any(type => (string?)type == $"urn:message:Cdm.V1:{typeof(T).Name}"))
            {
                return JsonParser.Default.Parse<T>(envelope["message"]!.ToJsonString());
            }
        }
    }
}
