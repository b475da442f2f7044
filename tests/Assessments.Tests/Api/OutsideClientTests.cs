using System.Diagnostics;
using System.Text.Json.Nodes;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Api;

public sealed class OutsideClientTests
{
    private const string Python = "/usr/bin/python3";

    [Fact]
    public async Task A_Python_client_learns_the_API_by_reflection_and_uses_it()
    {
        Assert.SkipUnless(File.Exists(Python) && (await RunAsync("-c", "import grpc, google.protobuf")).Status == 0,
            "Debian's python3-grpcio and python3-protobuf are not installed.");
        await using var server = await StartAsync();

        var (status, output, errors) = await RunAsync(
            Repository.PathOf("tests", "Assessments.Tests", "Api", "outside_client.py"),
            server.Server.GrpcAddress.Authority,
            server.TokenOf(People.Submitter),
            Repository.Example(Samples.Farm),
            Repository.PathOf("examples", Samples.Farm, "readings.csv"));

        Assert.True(status == 0, errors);
        var seen = JsonNode.Parse(output)!;
        Assert.Equal((1, "ASSESSMENT_STATE_SUCCEEDED"), ((int)seen["health"]!, (string?)seen["last"]!["state"]));
        Assert.Equal(Samples.Direct(Samples.DossierOf()),
            Samples.Unnamed(Assessment.Parser.ParseJson(seen["assessment"]!.ToJsonString())));
        Assert.Equal("UNAUTHENTICATED", (string?)seen["anonymous"]!["code"]);
        Assert.Equal(("INVALID_ARGUMENT", true), ((string?)seen["bad"]!["code"], (bool)seen["bad"]!["namesField"]!));
        Assert.Contains("cell B2", (string?)seen["bad"]!["message"]);
    }

    private static async Task<(int Status, string Output, string Errors)> RunAsync(params string[] arguments)
    {
        using var python = Process.Start(
            new ProcessStartInfo(Python, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var texts = await Task.WhenAll(python.StandardOutput.ReadToEndAsync(Cancel), python.StandardError.ReadToEndAsync(Cancel));
        await python.WaitForExitAsync(Cancel);
        return (python.ExitCode, texts[0], texts[1]);
    }
}
