using System.Diagnostics;
using System.Security.Cryptography;
using Cdm.Hosting;
using Cdm.Hosting.Access;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Net.Client;
using RabbitMQ.Client;
using static System.FormattableString;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>Four service processes on RabbitMQ and PostgreSQL, beside bare confirmed messages on that broker.</summary>
internal sealed class BesideBroker(AssessmentService.AssessmentServiceClient client, Metadata token)
{
    private const int InFlight = 64, Usual = 500;
    private static readonly string[] Services = ["Assessments", "Calculation", "Rules", "Reporting"];
    private static readonly string Example = Repository.PathOf("examples", "pig-yunlin-standardized");
    private int _submitted;

    public static async Task RunAsync()
    {
        using var database = new PrivatePostgreSql();
        using var broker = new PrivateRabbitMq();
        await broker.StartAsync(CancellationToken.None);
        var settings = SettingsFor(database.CreateDatabase(), broker.Address);
        List<Process> processes = [];
        try
        {
            foreach (var service in Services)
            {
                processes.Add(Start(service, settings));
                await processes[^1].StandardOutput.ReadLineAsync();
            }

            var token = new Tokens(new Settings(settings)).Mint(new Caller("benchmark", "farms", Roles.Submitter), TimeSpan.FromHours(1));
            using var channel = GrpcChannel.ForAddress(settings["CDM_ASSESSMENTS_URL"] ?? "");
            await new BesideBroker(new(channel), new() { { "authorization", $"Bearer {token}" } }).MeasureAsync(broker.Address);
            Report($"the largest service held {processes.Max(Processes.PeakOf) / 1e6:0} MB (reach: 500)");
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

    private static async Task<double> BareMessagesAsync(string broker)
    {
        await using var connection = await new ConnectionFactory { Uri = new(broker) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));
        await using var reader = await connection.CreateChannelAsync();
        await channel.QueueDeclareAsync("bare", durable: true, exclusive: false, autoDelete: false, new Dictionary<string, object?> { ["x-queue-type"] = "quorum" });
        var consumer = new RabbitMQ.Client.Events.AsyncEventingBasicConsumer(reader);
        consumer.ReceivedAsync += (_, delivery) => reader.BasicAckAsync(delivery.DeliveryTag, multiple: false).AsTask();
        await reader.BasicQosAsync(0, 4 * InFlight, global: false);
        await reader.BasicConsumeAsync("bare", autoAck: false, consumer);

        var body = new byte[2048];
        await RateAsync(InFlight, 5, PublishAsync);
        return await RateAsync(InFlight, 10, PublishAsync);

        Task PublishAsync() => channel.BasicPublishAsync("", "bare", mandatory: true, new BasicProperties { Persistent = true }, body).AsTask();
    }

    private async Task MeasureAsync(string broker)
    {
        await SubmitAsync(Usual);
        var usualPage = await PageAsync();
        await SubmitAsync(5 * Usual);
        var rate = 4 * Usual / (await MediansAsync(1, () => SubmitAsync(4 * Usual)))[0];
        var laterPage = await PageAsync();
        var floor = await BareMessagesAsync(broker);
        Report($"submissions: ours {rate:0} a second, bare messages {floor:N0}: 1/{floor / rate:0} (reach: 1/40)");
        Report($"a page of {Usual} stored, then of ten times that: {usualPage * 1000:0.0} ms, then {laterPage * 1000:0.0} ms: {laterPage / usualPage:0.0} times (reach: 2)");
    }

    private async Task<double> PageAsync() => (await MediansAsync(1001, () => client.ListAssessmentsAsync(new() { PageSize = 50 }, token).ResponseAsync))[0];

    private Task SubmitAsync(int count)
    {
        var (project, readings) = (File.ReadAllText(Path.Combine(Example, "project.yaml")), File.ReadAllText(Path.Combine(Example, "readings.csv")));
        return Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = InFlight }, async (_, cancel) =>
        {
            var own = project.Replace("id: pig-yunlin-standardized", Invariant($"id: farm-{Interlocked.Increment(ref _submitted)}"));
            var request = new SubmitAssessmentRequest
            {
                Files =
                {
                    new InputFile { Name = "project.yaml", Role = FileRole.Project, Content = ByteString.CopyFromUtf8(own) },
                    new InputFile { Name = "readings.csv", Role = FileRole.Readings, Content = ByteString.CopyFromUtf8(readings) },
                },
            };
            var name = (await client.SubmitAssessmentAsync(request, token, cancellationToken: cancel)).Name;
            using var watch = client.WatchAssessment(new() { Name = name }, token, DateTime.UtcNow.AddMinutes(5), cancel);
            if ((await watch.ResponseStream.ReadAllAsync(cancel).LastAsync(cancel)).State != AssessmentState.Succeeded)
            {
                throw new InvalidOperationException($"{name} did not succeed.");
            }
        });
    }
}
