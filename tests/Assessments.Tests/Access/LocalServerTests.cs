using System.Net;
using Cdm.Calculation.Service;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Access;

public sealed class LocalServerTests
{
    [Fact]
    public async Task Only_its_own_host_names_and_pages_are_answered()
    {
        await using var server = await StartAsync(Engine.Sqlite, Local);
        var own = server.Server.HttpAddress.Authority;

        Assert.Equal(HttpStatusCode.OK, await StatusAsync(own));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync("localhost:5000", "http://localhost:5000"));
        Assert.Equal(HttpStatusCode.OK, await StatusAsync("[::1]:5000"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync("rebound.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync("localhost.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(own, "https://elsewhere.example"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(own, "http://127.0.0.1:1"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusAsync(own, "null"));

        // Every request goes to the test's own server. Only the headers differ.
        async Task<HttpStatusCode> StatusAsync(string host, string? origin = null)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/v1/assessments") { Headers = { Host = host } };
            if (origin is not null)
            {
                request.Headers.Add("Origin", origin);
            }

            using var answer = await server.SendAsync(request);
            return answer.StatusCode;
        }
    }

    [Fact]
    public async Task A_caller_picks_a_role_and_a_name_but_cannot_be_a_service()
    {
        await using var server = await StartAsync(Engine.Sqlite, Local);
        var named = new AssessmentService.AssessmentServiceClient(
            server.With((LocalCallers.PersonHeader, Uri.EscapeDataString("示範"))));
        var verifier = new AssessmentService.AssessmentServiceClient(server.With((LocalCallers.RoleHeader, "verifier")));
        var workflow = new WorkflowService.WorkflowServiceClient(server.With((LocalCallers.RoleHeader, "service")));

        await named.SubmitAssessmentAsync(Files(), cancellationToken: Cancel);

        var seen = Assert.Single((await verifier.ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
        Assert.Equal(("示範", "local"), (seen.Submitter, seen.Organisation));
        await RefusedAsync(StatusCode.Unauthenticated, workflow.FinishStepAsync(new(), cancellationToken: Cancel));
    }

    [Fact]
    public async Task With_authentication_those_headers_mean_nothing()
    {
        await using var server = await StartAsync();
        var client = new AssessmentService.AssessmentServiceClient(server.With((LocalCallers.RoleHeader, "admin")));

        await RefusedAsync(StatusCode.Unauthenticated, client.ListAssessmentsAsync(new(), cancellationToken: Cancel));
    }

    [Fact]
    public void Without_authentication_a_server_will_not_listen_beyond_loopback()
    {
        var settings = new Settings(new Dictionary<string, string?> { ["CDM_BIND"] = "0.0.0.0" });

        Assert.Equal("CDM_BIND", Assert.Single(Assert.Throws<BadInputException>(() => new Listeners(settings)).Problems).Field);
    }

    [Theory]
    [InlineData("CDM_AUTH_KEY", "too short")]
    [InlineData("CDM_SERVICE_KEY", null)]
    [InlineData("CDM_BROKER", null)]
    [InlineData("CDM_BROKER", "rabbit:secret")]
    [InlineData("CDM_ASSESSMENTS_URL", null)]
    [InlineData("CDM_GRPC_PORT", "65536")]
    [InlineData("CDM_TLS_CERTIFICATE", "alone")]
    public async Task A_service_does_not_start_on_a_bad_setting_and_names_it_without_its_value(string name, string? value)
    {
        using var store = new TestStore();
        var unused = FormattableString.Invariant($"127.0.0.1:{Ports.Free()}");

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => StartAsync(store, [new CalculationModule()],
            ("CDM_BROKER", $"amqp://{unused}/"), ("CDM_ASSESSMENTS_URL", $"http://{unused}"), ("CDM_LOG_LEVEL", "none"),
            (name, value)));

        Assert.Equal(name, Assert.Single(refusal.Problems).Field);
        Assert.DoesNotContain(value ?? "\0", refusal.Message, StringComparison.Ordinal);
    }
}
