using System.Net;
using System.Net.Http.Headers;
using System.Text.Json.Nodes;

namespace Cdm.Deployment.Tests;

[Collection(Servers)]
public sealed class LocalTests
{
    /// <summary>20,000 head at 0.346 t each, so 6,920 t.</summary>
    private const string Farm = "pig-yunlin-standardized";

    /// <summary>127.0.0.1 and ::1, as the kernel lists them.</summary>
    private const string Loopback = "0100007F", OtherLoopback = "00000000000000000000000001000000";

    [Fact]
    public async Task Up_takes_a_project_to_credits_and_down_leaves_nothing()
    {
        await using var local = new LocalDeployment();
        await local.UpAsync();
        var (printed, processes) = (local.Printed, local.ProcessIds());
        Assert.Equal(["CDM_SERVER", "CDM_HTTP", "CDM_TOKEN_SUBMITTER", "CDM_TOKEN_VERIFIER", "CDM_TOKEN_REVIEWER"], printed.Keys);
        Assert.All(printed.Values, value => Assert.Matches("^[A-Za-z0-9_.:/-]+$", value));

        var assessed = await local.Cdm("submitter", "assess", Repository.Example(Farm), "--json").OutputAsync();
        var name = Assessment.Parser.ParseJson(assessed).Name;
        Assert.NotEqual(0, (await local.Cdm("submitter", "review", "recommend", name).RunAsync()).Status);
        await local.Cdm("verifier", "review", "recommend", name).OutputAsync();
        await local.Cdm("reviewer", "review", "approve", name).OutputAsync();
        using (var http = ClientOf(local, "submitter"))
        {
            var ledger = JsonNode.Parse(await http.GetStringAsync("/v1/entries", Cancel))!;
            Assert.Equal(6920, (int?)Assert.Single(ledger["entries"]!.AsArray())!["tco2e"]);
        }

        await local.UpAsync();
        Assert.Equal(printed, local.Printed);
        Assert.Equal(processes, local.ProcessIds());

        var folder = new DirectoryInfo(local.Folder).LinkTarget;
        Assert.Equal(new ProgramRun(0, "", ""), await local.Script("down").RunAsync());
        Assert.Equal(new ProgramRun(0, "", ""), await local.Script("down").RunAsync());
        Assert.DoesNotContain(processes.Values, IsAlive);
        Assert.False(Directory.Exists(folder));

        await local.UpAsync();
        Assert.Equal("", await local.Cdm("submitter", "list", "--json").OutputAsync());
        Assert.NotEqual(printed["CDM_TOKEN_SUBMITTER"], local.TokenOf("submitter"));
    }

    [Fact]
    public async Task One_address_serves_the_pages_and_REST_and_everything_listens_on_loopback()
    {
        await using var local = new LocalDeployment(("CDM_MAX_MESSAGE_MB", "1"));
        await local.UpAsync();
        using HttpClient stranger = ClientOf(local, role: null), submitter = ClientOf(local, "submitter");

        Assert.Contains("<form", await stranger.GetStringAsync("/", Cancel));
        Assert.Equal(HttpStatusCode.Unauthorized, (await stranger.GetAsync("/v1/assessments", Cancel)).StatusCode);

        // An upload may be larger than a message may.
        using var form = new MultipartFormDataContent
        {
            { new ByteArrayContent(File.ReadAllBytes(Repository.Example(Farm))), "project", "project.yaml" },
            { new ByteArrayContent(File.ReadAllBytes(Repository.PathOf("examples", Farm, "readings.csv"))), "readings", "a.csv" },
            { new ByteArrayContent(new byte[3 << 20]), "evidence", "scan.pdf" },
        };
        using var accepted = await submitter.PostAsync("/v1/assessments:upload", form, Cancel);
        var name = Assessment.Parser.ParseJson(await accepted.EnsureSuccessStatusCode().Content.ReadAsStringAsync(Cancel)).Name;
        Assert.Contains("\"issuableTco2e\":6920", (await submitter.GetStringAsync($"/v1/{name}:watch", Cancel)).Replace(" ", ""));

        using var large = new StringContent(new string(' ', 3 << 20), new MediaTypeHeaderValue("application/json"));
        using var refused = await submitter.PostAsync("/v1/assessments", large, Cancel);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, refused.StatusCode);

        var ports = Directory.GetFiles(Path.Combine(local.Folder, "ports")).Select(file => File.ReadAllText(file).Trim());
        Assert.All(ports, port => Assert.Equal([Loopback], ListenersOn(port).Except([OtherLoopback])));

        await local.Script("kill", "assessments-1").OutputAsync();
        using var away = await submitter.GetAsync("/v1/assessments", Cancel);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, away.StatusCode);
        Assert.Contains("SERVICE_UNAVAILABLE", await away.Content.ReadAsStringAsync(Cancel));
    }

    [Fact]
    public async Task A_failed_up_says_why_and_leaves_nothing()
    {
        await using var local = new LocalDeployment(("CDM_LOG_LEVEL", "loud"));

        var up = local.Script("up").RunAsync();
        Dictionary<string, string> started = [];
        while (!started.ContainsKey("broker") && await Task.WhenAny(up, Task.Delay(100, Cancel)) != up)
        {
            started = Directory.Exists(Path.Combine(local.Folder, "pids")) ? local.ProcessIds() : [];
        }

        var run = await up;
        Assert.Equal((1, ""), (run.Status, run.Output));
        Assert.Contains("CDM_LOG_LEVEL", run.Errors);
        Assert.False(Path.Exists(local.Folder));
        Assert.Contains("database", started.Keys);
        Assert.DoesNotContain(started.Values, IsAlive);
    }

    private static HttpClient ClientOf(LocalDeployment local, string? role) => new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri(local.Printed["CDM_HTTP"]),
        DefaultRequestHeaders =
        {
            Authorization = role is null ? null : new("Bearer", local.TokenOf(role)),
            ExpectContinue = true,
        },
    };

    // A process that has ended has no command line, even before its parent has collected it.
    private static bool IsAlive(string id) =>
        id.Length > 0 && File.Exists($"/proc/{id}/cmdline") && File.ReadAllText($"/proc/{id}/cmdline").Length > 0;

    private static IEnumerable<string> ListenersOn(string port) =>
        from table in Directory.GetFiles("/proc/net", "tcp*")
        from fields in File.ReadLines(table).Skip(1).Select(line => line.Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries))
        where fields[5] == "0A" && Convert.ToUInt16(fields[2], 16) == ushort.Parse(port, provider: null)
        select fields[1];
}
