using System.Text.Json.Nodes;
using Cdm.Hosting.Bus;
using Google.Protobuf;
using RabbitMQ.Client;

namespace Cdm.Deployment.Tests.Faults;

/// <summary>Durable queues of the test's own, which hear the events and copy the commands.</summary>
internal sealed class Wiretap(Uri broker)
{
    private const string Heard = "test.events", Copies = "test.copies";

    private readonly List<JsonNode> _envelopes = [];

    public Task ListenAsync() => UseAsync(async channel =>
    {
        await channel.ExchangeDeclareAsync(Routes.Events, ExchangeType.Fanout, durable: true);
        await DeclareAsync(channel, Heard, Routes.Events, new() { ["x-queue-type"] = "quorum" });
    });

    /// <summary>Each later command also goes to a queue where it soon expires, and from there to its worker again.</summary>
    public Task DuplicateCommandsAsync() => UseAsync(async channel =>
    {
        (string, string)[] routes =
        [
            (nameof(CalculateAssessment), Routes.Calculation),
            (nameof(EvaluateAssessment), Routes.Rules),
            (nameof(ReportAssessment), Routes.Reporting),
        ];
        foreach (var (command, queue) in routes)
        {
            var again = $"test.again.{command}";
            await channel.ExchangeDeclareAsync(again, ExchangeType.Fanout, durable: true);
            await channel.QueueBindAsync(queue, again, "");
            await DeclareAsync(channel, Copies, again, []);
            await DeclareAsync(
                channel, again, $"Cdm.V1:{command}", new() { ["x-message-ttl"] = 10, ["x-dead-letter-exchange"] = again });
        }
    });

    public async Task<uint> CountCopiesAsync()
    {
        var count = 0u;
        await UseAsync(async channel => count = await channel.MessageCountAsync(Copies));
        return count;
    }

    /// <summary>The events of one type so far. One that was delivered twice, under one id, is given once.</summary>
    public async Task<List<T>> HeardAsync<T>()
        where T : IMessage, new()
    {
        await UseAsync(async channel =>
        {
            while (await channel.BasicGetAsync(Heard, autoAck: true) is { } delivery)
            {
                _envelopes.Add(JsonNode.Parse(delivery.Body.Span)!);
            }
        });
        return
        [
            .. _envelopes
                .Where(envelope => (string?)envelope["messageType"]![0] == $"urn:message:Cdm.V1:{typeof(T).Name}")
                .DistinctBy(envelope => (string?)envelope["messageId"])
                .Select(envelope => JsonParser.Default.Parse<T>(envelope["message"]!.ToJsonString())),
        ];
    }

    private static async Task DeclareAsync(IChannel channel, string queue, string source, Dictionary<string, object?> arguments)
    {
        await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, arguments);
        await channel.QueueBindAsync(queue, source, "");
    }

    // A connection would not outlive the broker's death.
    private async Task UseAsync(Func<IChannel, Task> use)
    {
        await using var connection = await new ConnectionFactory { Uri = broker }.CreateConnectionAsync(Cancel);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);
        await use(channel);
    }
}
