using System.Diagnostics;
using System.Net;
using Cdm.Assessments;
using Cdm.Calculation.Service;
using Cdm.Reporting.Service;
using Cdm.Rules.Service;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>The back office on free loopback ports: with every service, as <c>cdm serve</c> hosts it, or alone.</summary>
public sealed class Office : IAsyncDisposable
{
    private const string ServiceKey = "a key that only these tests' services share";

    private readonly ScratchFolder? _data;

    private Office(Server server, Settings settings, ScratchFolder? data) => (Server, Settings, _data) = (server, settings, data);

    /// <summary>How long any one wait may last. It only ends a test that has failed, so it allows for a busy machine.</summary>
    public static TimeSpan LongestWait { get; } = TimeSpan.FromMinutes(3);

    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    /// <summary>The settings of a deployment that signs its own tokens.</summary>
    public static (string, string)[] WithAKey =>
    [
        ("CDM_AUTH_KEY", "a key that signs only these tests' tokens"),
        ("CDM_SERVICE_KEY", ServiceKey),
        ("CDM_DEFAULT_VERIFIER", "fair-audits"),
    ];

    public Server Server { get; }

    public Settings Settings { get; }

    public static Task<Office> StartAsync((string, string)[] settings, params ServiceModule[] others)
    {
        var data = new ScratchFolder();
        ServiceModule[] services = [new AssessmentsModule(), new CalculationModule(), new RulesModule(), new ReportingModule()];
        return StartAsync([("CDM_DATA", data.Root), .. settings], [.. others, .. services, new BackOfficeModule()], data);
    }

    /// <summary>
    /// Another instance of the back office, as its own service. It has no folder, and no key to check tokens with.
    /// </summary>
    public Task<Office> BesideAsync(params (string, string)[] settings) => StartAsync(
        [("CDM_ASSESSMENTS_URL", Server.GrpcAddress.ToString()), ("CDM_SERVICE_KEY", Settings.ServiceKey ?? ""), .. settings],
        [new BackOfficeModule()],
        null);

    public string TokenOf(Caller caller) => new Tokens(Settings).Mint(caller, TimeSpan.FromHours(1));

    public Visitor Visitor() => new(Server.HttpAddress);

    public async Task<Visitor> SignedInAsync(Caller caller)
    {
        var visitor = Visitor();
        var answer = await visitor.PostAsync(
            "/sign-in", Settings.IsLocal ? ("role", Tokens.NamesOf(caller.Roles)[0]) : ("token", TokenOf(caller)));
        Assert.Equal("/", answer.Location);
        return visitor;
    }

    /// <summary>
    /// Waits until an upload would be taken. Assessments gives Calculation ten seconds for its first list of methodologies,
    /// which a cold server on a busy machine can miss. The page then says "Try again", and a test would wait there in vain.
    /// </summary>
    public async Task WarmUpAsync()
    {
        var visitor = await SignedInAsync(People.Submitter);
        var waited = Stopwatch.StartNew();
        Answer answer;
        do
        {
            answer = await visitor.GetAsync("/methodologies");
        }
        while (answer.Status == HttpStatusCode.ServiceUnavailable && waited.Elapsed < LongestWait);

        Assert.True(answer.Status == HttpStatusCode.OK, answer.Text);
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        _data?.Dispose();
    }

    private static async Task<Office> StartAsync((string, string)[] given, ServiceModule[] modules, ScratchFolder? data)
    {
        var values = new Dictionary<string, string?>
        {
            ["CDM_GRPC_PORT"] = "0",
            ["CDM_HTTP_PORT"] = "0",
            ["CDM_LOG_LEVEL"] = Environment.GetEnvironmentVariable("CDM_LOG_LEVEL") ?? "error",
            ["CDM_LOG_FORMAT"] = "text",
        };
        foreach (var (name, value) in given)
        {
            values[name] = value;
        }

        return new Office(await Server.StartAsync(new Settings(values), modules, Cancel), new Settings(values), data);
    }
}

/// <summary>One server for the tests of a class, which keep apart by the ids of their projects.</summary>
public sealed class SharedOffice : IAsyncLifetime
{
    private Office? _office;

    public Office Office => _office ?? throw new InvalidOperationException("The server has not started.");

    public async ValueTask InitializeAsync() => _office = await Office.StartAsync(Office.WithAKey);

    public ValueTask DisposeAsync() => Office.DisposeAsync();
}

/// <summary>Made-up people. The verifier and the reviewer work for the default verifying organisation.</summary>
public static class People
{
    public static Caller Submitter { get; } = new("submitter-1", "green-farms", Roles.Submitter);

    public static Caller Verifier { get; } = new("verifier-1", "fair-audits", Roles.Verifier);

    public static Caller Reviewer { get; } = new("reviewer-1", "fair-audits", Roles.Reviewer);

    public static Caller Admin { get; } = new("admin-1", "registry", Roles.Admin);

    public static Caller Stranger { get; } = new("stranger-1", "elsewhere", Roles.Submitter | Roles.Verifier | Roles.Reviewer);
}
