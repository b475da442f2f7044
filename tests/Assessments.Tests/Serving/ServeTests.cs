using System.Text.Json.Nodes;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Serving;

public sealed class ServeTests
{
    private static readonly string Project = Repository.Example(Farm);

    [Fact]
    public async Task Assess_and_get_print_what_a_direct_run_prints_and_end_with_its_status()
    {
        using var folder = new ScratchFolder();
        using var server = await ServeProcess.StartAsync(folder, []);
        var readings = folder.Write(
            "other.csv", File.ReadAllText(Repository.PathOf("examples", Farm, "readings.csv")).Replace("20000", "19000"));
        string[] assess = ["assess", Project, "--readings", readings, "--set", "title=Elsewhere", "--json"];

        var served = await server.RunAsync([.. assess, "--report", folder.PathOf("report.html"), "--evidence", readings]);

        Assert.Equal((0, ""), (served.Status, served.Errors));
        var assessment = Assessment.Parser.ParseJson(served.Output);
        Assert.Equal(6574, assessment.IssuableTco2E);
        Assert.Equal(Assessment.Parser.ParseJson((await CdmProgram.RunAsync(assess)).Output), Unnamed(assessment));
        Assert.Contains("6,574", File.ReadAllText(folder.PathOf("report.html")));
        Assert.Equal(served, await server.RunAsync("get", assessment.Name, "--json"));
        Assert.Equal(
            1, (await server.RunAsync("assess", Project, "--set", "tw_pig_standardized.discharge_compliant=false")).Status);
        Assert.Matches(
            $"not eligible +0 t  {Farm}\\s+{assessment.Name} .* eligible +6,574 t", (await server.RunAsync("list")).Output);
        Assert.Equal(2, (await server.RunAsync("get", "assessments/0")).Status);
    }

    [Fact]
    public async Task Bad_input_exits_2_with_its_place_whenever_the_server_finds_it()
    {
        using var folder = new ScratchFolder();
        using var server = await ServeProcess.StartAsync(folder, []);
        string[] atOnce = ["assess", Project, "--readings", folder.Write("bad.csv", "period,head [head]\n2021,many\n2022,-1\n")];

        var (early, late) =
            (await server.RunAsync(atOnce), await server.RunAsync("assess", Project, "--set", "overrides.Nothing.value=1"));

        Assert.Equal(await CdmProgram.RunAsync(atOnce), early);
        Assert.Equal((2, 2), (early.Status, late.Status));
        Assert.Contains("Nothing", late.Errors);
    }

    [Fact]
    public async Task Every_acknowledged_submission_finishes_after_a_kill()
    {
        using var folder = new ScratchFolder();
        string[] port = ["--grpc-port", Invariant($"{Ports.Free()}")];
        using var first = await ServeProcess.StartAsync(folder, port, ("CDM_WORKERS", "1"));
        using var channel = Channels.Open([new Uri(first.Address)], authority: null, secureDns: false);
        var client = new AssessmentService.AssessmentServiceClient(channel);
        var accepted = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ =>
            client.SubmitAssessmentAsync(Files(), cancellationToken: Cancel).ResponseAsync));

        first.Kill();
        using var second = await ServeProcess.StartAsync(folder, port);

        var expected = Direct(DossierOf());
        foreach (var name in accepted.Select(assessment => assessment.Name))
        {
            using var watch = client.WatchAssessment(
                new() { Name = name }, new CallOptions(deadline: DateTime.UtcNow.AddMinutes(2)).WithWaitForReady());
            await watch.ResponseStream.ReadAllAsync(Cancel).CountAsync(Cancel);
            Assert.Equal(expected, Unnamed(await client.GetAssessmentAsync(new() { Name = name }, cancellationToken: Cancel)));
        }

        Assert.Equal(30, (await client.ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments.Count);
    }

    [Fact]
    public async Task The_demonstration_loads_each_example_once_however_often_it_starts()
    {
        using var folder = new ScratchFolder();
        (await ServeProcess.StartAsync(folder, ["--demo"])).Dispose();
        using var server = await ServeProcess.StartAsync(folder, ["--demo"]);

        var listed = await server.RunAsync("list", "--json");

        Assert.Equal(Repository.Examples.Count(), listed.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
    }

    [Fact]
    public async Task A_signed_token_gets_in_and_the_log_is_JSON_without_it()
    {
        using var folder = new ScratchFolder();
        const string Key = "a key that signs only this test's tokens";
        using var server = await ServeProcess.StartAsync(folder, [], ("CDM_AUTH_KEY", Key), ("CDM_LOG_LEVEL", "debug"));
        var sign = CdmProgram.StartInfo("token", "--subject", "someone", "--organisation", "green-farms", "--role", "submitter");
        sign.Environment["CDM_AUTH_KEY"] = Key;
        var (token, assess) = ((await CdmProgram.RunAsync(sign)).Output.Trim(), CdmProgram.StartInfo("assess", Project));
        (assess.Environment["CDM_SERVER"], assess.Environment["CDM_TOKEN"]) = (server.Address, token);

        var (signed, anonymous) = (await CdmProgram.RunAsync(assess), await server.RunAsync("assess", Project));

        Assert.Equal((0, 3), (signed.Status, anonymous.Status));
        Assert.Contains("CDM_TOKEN", anonymous.Errors);
        server.Kill();
        var log = await server.Log;
        Assert.Contains(log.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)).ToList(),
            entry => (string?)entry!["State"]?["Organisation"] == "green-farms");
        Assert.DoesNotContain(token.Split('.')[^1], log);
    }

    [Fact]
    public async Task A_server_that_is_not_there_is_a_failure_in_one_line()
    {
        var run = await CdmProgram.RunAsync("assess", Project, "--server", Invariant($"http://127.0.0.1:{Ports.Free()}"));

        Assert.Equal(3, run.Status);
        Assert.StartsWith("error: The server cannot be reached.", Assert.Single(run.Errors.Trim().Split('\n')));
    }
}
