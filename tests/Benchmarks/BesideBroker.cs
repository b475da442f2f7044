using System.Collections.Concurrent;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json;
using Cdm.Hosting;
using Cdm.Hosting.Access;
using Cdm.Hosting.Bus;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Net.Client;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using static System.FormattableString;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>Four service processes on RabbitMQ and PostgreSQL, beside bare confirmed messages on that broker.</summary>
internal sealed class BesideBroker(AssessmentService.AssessmentServiceClient client, Metadata token)
{
    private const int InFlight = 64, Usual = 300, Timed = 1_000;
    private const string Example = "pig-yunlin-standardized";

    private static readonly string[] Services = ["Assessments", "Calculation", "Rules", "Reporting"];
    private static readonly string Facts = File.ReadAllText(Repository.PathOf("examples", Example, "project.yaml"));
    private static readonly ByteString Readings =
        ByteString.CopyFrom(File.ReadAllBytes(Repository.PathOf("examples", Example, "readings.csv")));

    private readonly ConcurrentDictionary<string, TaskCompletionSource<AssessmentState>> _ends = new();
    private int _submitted;

    public static async Task RunAsync()
    {
        using var database = new PrivatePostgreSql(fsync: true);
        using var broker = new PrivateRabbitMq();
        await broker.StartAsync(CancellationToken.None);
        var settings = SettingsFor(database.CreateDatabase(), broker.Address);
        List<Process> processes = [];
        try
        {
            processes.AddRange(Services.Select(service => Start(service, settings)));
            foreach (var (service, process) in Services.Zip(processes))
            {
                _ = await process.StandardOutput.ReadLineAsync()
                    ?? throw new InvalidOperationException($"{service} did not start.");
            }

            var caller = new Caller("benchmark", "farms", Roles.Submitter);
            var token = new Tokens(new Settings(settings)).Mint(caller, TimeSpan.FromHours(1));
            using var channel = GrpcChannel.ForAddress(settings["CDM_ASSESSMENTS_URL"] ?? "");
            var benchmark = new BesideBroker(new(channel), new() { { "authorization", $"Bearer {token}" } });
            await benchmark.MeasureAsync(broker.Address, processes);
            Report($"the largest service held {processes.Max(Processes.PeakOf) / 1e6:0} MB (target: 500)");
        }
        finally
        {
            processes.ForEach(process => process.Kill());
        }
    }

    private static Dictionary<string, string?> SettingsFor(string database, string broker)
    {
        Dictionary<string, string?> settings = new()
        {
            ["CDM_DATABASE"] = database,
            ["CDM_BROKER"] = broker,
            ["CDM_AUTH_KEY"] = RandomNumberGenerator.GetHexString(64),
            ["CDM_SERVICE_KEY"] = RandomNumberGenerator.GetHexString(64),
            ["CDM_HTTP_PORT"] = "0",
            ["CDM_RATE_LIMIT"] = "0",
            ["CDM_LOG_LEVEL"] = "error",
        };
        Array.ForEach(Services, service => settings[AddressOf(service)] = Invariant($"http://127.0.0.1:{Ports.Free()}"));
        return settings;
    }

    private static string AddressOf(string service) => $"CDM_{service.ToUpperInvariant()}_URL";

    private static Process Start(string service, Dictionary<string, string?> settings)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, $"Cdm.{service}.dll")]);
        foreach (var (name, value) in settings.Append(new("CDM_GRPC_PORT", settings[AddressOf(service)]?.Split(':')[^1])))
        {
            start.Environment[name] = value;
        }

        return Processes.Start(start);
    }

    /// <summary>Reads a new quorum queue, which is the kind that the services use.</summary>
    private static async Task ConsumeAsync(IChannel channel, string queue, Action<ReadOnlyMemory<byte>> read)
    {
        Dictionary<string, object?> quorum = new() { ["x-queue-type"] = "quorum" };
        await channel.QueueDeclareAsync(queue, durable: true, exclusive: false, autoDelete: false, quorum);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            read(delivery.Body);
            return channel.BasicAckAsync(delivery.DeliveryTag, multiple: false).AsTask();
        };
        await channel.BasicQosAsync(0, 4 * InFlight, global: false);
        await channel.BasicConsumeAsync(queue, autoAck: false, consumer);
    }

    private static async Task<double> BareMessagesAsync(IConnection broker)
    {
        await using var channel = await broker.CreateChannelAsync(
            new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
        await using var reader = await broker.CreateChannelAsync();
        await ConsumeAsync(reader, "bare", _ => { });

        // The best of four spells, since a slow one would flatter us.
        var (body, best) = (new byte[2048], 0.0);
        for (var spell = 0; spell < 4; spell++)
        {
            best = Math.Max(best, await RateAsync(InFlight, 2, PublishAsync));
        }

        return best;

        Task PublishAsync() =>
            channel.BasicPublishAsync("", "bare", mandatory: true, new BasicProperties { Persistent = true }, body).AsTask();
    }

    private async Task MeasureAsync(string address, List<Process> processes)
    {
        await using var broker = await new ConnectionFactory { Uri = new(address) }.CreateConnectionAsync();
        await using var events = await broker.CreateChannelAsync();
        await ConsumeAsync(events, "registry", Hear);
        await events.ExchangeDeclareAsync(Routes.Events, ExchangeType.Fanout, durable: true);
        await events.QueueBindAsync("registry", Routes.Events, "");

        await SubmitAsync(Usual);
        var usualPage = await PageAsync();
        await SubmitAsync(9 * Usual - Timed);
        var before = processes.ConvertAll(process => process.TotalProcessorTime);
        var rate = Timed / (await MediansAsync(1, () => SubmitAsync(Timed)))[0];
        var spent = processes.Zip(before, (process, time) => (process.TotalProcessorTime - time).TotalMilliseconds / Timed);
        var costs = string.Join(", ", Services.Zip(spent, (service, time) => Invariant($"{service} {time:0.0}")));
        var laterPage = await PageAsync();
        var floor = await BareMessagesAsync(broker);

        Report($"submissions: ours {rate:0} a second, bare messages {floor:N0}: 1/{floor / rate:0} (target: 1/40)");
        Report($"ms of CPU for each: {costs}");
        Report($"a page with {Usual} stored: {usualPage * 1000:0.00} ms");
        Report($"with ten times that: {laterPage * 1000:0.00} ms: {laterPage / usualPage:0.0} times (target: 2)");
    }

    private async Task<double> PageAsync()
    {
        // Otherwise the first page would be timed before it was compiled, which would flatter the ratio.
        await RateAsync(1, 3, ListAsync);
        return (await MediansAsync(501, ListAsync))[0];

        Task ListAsync() => client.ListAssessmentsAsync(new() { PageSize = 50 }, token).ResponseAsync;
    }

    private void Hear(ReadOnlyMemory<byte> envelope)
    {
        using var json = JsonDocument.Parse(envelope);
        var finished = AssessmentFinished.Parser.ParseJson(json.RootElement.GetProperty("message").GetRawText()).Assessment;
        EndOf(finished.Name).TrySetResult(finished.State);
    }

    private TaskCompletionSource<AssessmentState> EndOf(string name) =>
        _ends.GetOrAdd(name, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));

    /// <summary>Each is a project of its own, and is done when the event of its success arrives, as at a registry.</summary>
    private Task SubmitAsync(int count) =>
        Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = InFlight }, async (_, cancel) =>
        {
            var id = Invariant($"id: farm-{Interlocked.Increment(ref _submitted)}");
            var project = ByteString.CopyFromUtf8(Facts.Replace($"id: {Example}", id));
            var request = new SubmitAssessmentRequest
            {
                Files =
                {
                    new InputFile { Name = "project.yaml", Role = FileRole.Project, Content = project },
                    new InputFile { Name = "readings.csv", Role = FileRole.Readings, Content = Readings },
                },
            };
            var name = (await client.SubmitAssessmentAsync(request, token, cancellationToken: cancel)).Name;
            if (await EndOf(name).Task.WaitAsync(TimeSpan.FromMinutes(1), cancel) != AssessmentState.Succeeded)
            {
                throw new InvalidOperationException($"{name} did not succeed.");
            }
        });
}
