using System.Text.Json.Nodes;
using Cdm.Assessments;
using Cdm.Calculation.Service;
using Cdm.Hosting.Access;
using Cdm.Reporting.Service;
using Cdm.Rules.Service;
using Google.Protobuf;

namespace Cdm.Deployment.Tests.Stored;

/// <summary>Today's services on a store, as <c>cdm serve</c> runs them, and as a verifier sees them.</summary>
internal sealed class Office(Server server) : IAsyncDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = server.HttpAddress,
        DefaultRequestHeaders = { { LocalCallers.RoleHeader, "verifier" } },
    };

    public static async Task<Office> OpenAsync(Store store) => new(await Server.StartAsync(
        store.Settings, [new AssessmentsModule(), new CalculationModule(), new RulesModule(), new ReportingModule()], Cancel));

    public Task<byte[]> BytesAsync(string path) => _http.GetByteArrayAsync($"/v1/{path}", Cancel);

    public async Task<JsonNode> JsonAsync(string path) => JsonNode.Parse(await BytesAsync(path))!;

    public async Task<T> ReadAsync<T>(string path)
        where T : IMessage, new() =>
        JsonParser.Default.Parse<T>((await JsonAsync(path)).ToJsonString());

    public Task<string> CdmAsync(params string[] arguments) =>
        Built("cdm", arguments).With(("CDM_SERVER", server.GrpcAddress.ToString())).OutputAsync();

    /// <summary>Every assessment, once none is unfinished.</summary>
    public async Task<IList<AssessmentSummary>> SettledAsync()
    {
        await UntilNoneAsync(async () =>
            from summary in await ListAsync()
            where summary.State is not (AssessmentState.Succeeded or AssessmentState.Failed)
            select summary.ToString());
        return await ListAsync();

        async Task<IList<AssessmentSummary>> ListAsync() => (await ReadAsync<ListAssessmentsResponse>("assessments")).Assessments;
    }

    /// <summary>Assesses a project and recommends it, and gives its name.</summary>
    public async Task<string> RecommendAsync(params string[] arguments)
    {
        var name = Assessment.Parser.ParseJson(await CdmAsync(["assess", .. arguments, "--json"])).Name;
        await CdmAsync("review", "recommend", name);
        return name;
    }

    /// <summary>Approves a version that has been recommended, and gives its entry.</summary>
    public async Task<LedgerEntry> ApproveAsync(string name) =>
        await ReadAsync<LedgerEntry>(Review.Parser.ParseJson(await CdmAsync("review", "approve", name, "--json")).Entry);

    public async ValueTask DisposeAsync()
    {
        _http.Dispose();
        await server.DisposeAsync();
    }
}
