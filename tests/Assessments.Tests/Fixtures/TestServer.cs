using System.Net.Http.Headers;
using Cdm.Assessments.Storage;
using Cdm.Calculation.Service;
using Cdm.Reporting.Service;
using Cdm.Rules.Service;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.Assessments.Tests.Fixtures;

/// <summary>All the services on free loopback ports, as <c>cdm serve</c> hosts them, with authentication by a key.</summary>
public sealed class TestServer : IAsyncDisposable
{
    private readonly GrpcChannel _channel;
    private readonly HttpClient _http;
    private TestStore? _ownStore;

    private TestServer(Server server, Settings settings)
    {
        (Server, Settings) = (server, settings);
        _channel = Channels.Open([server.GrpcAddress], settings.Text("CDM_TLS_AUTHORITY"), secureDns: false);
        _http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.HttpAddress };
    }

    /// <summary>The settings that turn authentication off.</summary>
    public static (string, string?)[] Local => [("CDM_AUTH_KEY", null), ("CDM_SERVICE_KEY", null)];

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public Server Server { get; }

    public Settings Settings { get; }

    /// <summary>Calls as one of our own services does.</summary>
    public CallInvoker AsService => _channel.Intercept(Server.Services.GetRequiredService<ServiceKey>().AddTo);

    internal Database Database => Server.Services.GetRequiredService<Database>();

    public static ServiceModule[] AllModules() =>
        [new AssessmentsModule(), new CalculationModule(), new RulesModule(), new ReportingModule()];

    /// <summary>The services, but with no worker behind the named ones' queues, so that assessments wait there.</summary>
    public static ServiceModule[] WithoutWorkers(params string[] names) =>
        [.. AllModules().Select(module => names.Contains(module.Name) ? new Workerless(module) : module)];

    /// <summary>A server on a database of its own.</summary>
    public static async Task<TestServer> StartAsync(Engine engine = Engine.Sqlite, params (string Name, string? Value)[] settings)
    {
        var store = new TestStore(engine);
        try
        {
            var server = await StartAsync(store, AllModules(), settings);
            server._ownStore = store;
            return server;
        }
        catch
        {
            store.Dispose();
            throw;
        }
    }

    /// <summary>A server on a database that the test keeps, for a second instance or a restart.</summary>
    public static async Task<TestServer> StartAsync(
        TestStore store, ServiceModule[] modules, params (string Name, string? Value)[] settings)
    {
        var values = store.Values;
        (string, string?)[] usual =
        [
            ("CDM_GRPC_PORT", "0"), ("CDM_HTTP_PORT", "0"), ("CDM_RATE_LIMIT", "0"),
            ("CDM_LOG_LEVEL", Environment.GetEnvironmentVariable("CDM_LOG_LEVEL") ?? "error"), ("CDM_LOG_FORMAT", "text"),
            ("CDM_AUTH_KEY", "a key that signs only these tests' tokens"),
            ("CDM_SERVICE_KEY", "a key that only these tests' services share"),
            ("CDM_DEFAULT_VERIFIER", People.Verifier.Organisation),
        ];
        foreach (var (name, value) in usual.Concat(settings))
        {
            values[name] = value;
        }

        return new TestServer(await Server.StartAsync(new Settings(values), modules, Cancel), new Settings(values));
    }

    public string TokenOf(Caller caller) => new Tokens(Settings).Mint(caller, TimeSpan.FromHours(1));

    public CallInvoker As(Caller caller) => With(("authorization", $"Bearer {TokenOf(caller)}"));

    /// <summary>Calls with only these headers.</summary>
    public CallInvoker With(params (string Name, string Value)[] headers) =>
        _channel.Intercept(given => [.. given, .. headers.Select(header => new Metadata.Entry(header.Name, header.Value))]);

    public AssessmentService.AssessmentServiceClient Assessments(Caller? caller = null) => new(As(caller ?? People.Submitter));

    /// <summary>Sends an HTTP request, with no token if there is no caller.</summary>
    public async Task<HttpResponseMessage> SendAsync(Caller? caller, HttpMethod method, string path, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        request.Headers.Authorization = caller is null ? null : new AuthenticationHeaderValue("Bearer", TokenOf(caller));
        return await SendAsync(request);
    }

    public Task<HttpResponseMessage> SendAsync(HttpRequestMessage request) => _http.SendAsync(request, Cancel);

    /// <summary>Submits, waits, and gives the assessment, whether it succeeded or failed.</summary>
    public async Task<Assessment> AssessAsync(SubmitAssessmentRequest request, Caller? caller = null) =>
        await FinishedAsync((await Assessments(caller).SubmitAssessmentAsync(request, cancellationToken: Cancel)).Name);

    public async Task<Assessment> FinishedAsync(string name)
    {
        await ReachedAsync(name, AssessmentState.Succeeded);
        return await Assessments(People.Admin).GetAssessmentAsync(new() { Name = name }, cancellationToken: Cancel);
    }

    /// <summary>Waits until an assessment is in a state, or is finished.</summary>
    public async Task ReachedAsync(string name, AssessmentState state)
    {
        using var watch = Assessments(People.Admin).WatchAssessment(
            new() { Name = name }, deadline: DateTime.UtcNow.AddMinutes(2));
        await watch.ResponseStream.ReadAllAsync(Cancel).AnyAsync(summary => summary.State == state, Cancel);
    }

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        _channel.Dispose();
        await Server.DisposeAsync();
        _ownStore?.Dispose();
    }

    private sealed class Workerless(ServiceModule module) : ServiceModule
    {
        public override string Name => module.Name;

        public override void Add(IServiceCollection services, Settings settings) => module.Add(services, settings);

        public override void Map(WebApplication app) => module.Map(app);
    }
}

/// <summary>One server for the tests of a class, which keep apart by submitting as organisations of their own.</summary>
public sealed class SharedServer : IAsyncLifetime
{
    private TestServer? _server;

    public TestServer Server => _server ?? throw new InvalidOperationException("The server has not started.");

    public static Caller NewSubmitter() => People.Submitter with { Organisation = $"farm-{Guid.NewGuid():N}" };

    public async ValueTask InitializeAsync() => _server = await TestServer.StartAsync();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
