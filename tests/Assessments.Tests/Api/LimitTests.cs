using System.Net;
using System.Text;
using Cdm.Calculation.Service;
using Cdm.Reporting.Service;
using Google.Rpc;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Api;

public sealed class LimitTests
{
    [Fact]
    public async Task What_is_too_large_is_refused_by_every_way_in()
    {
        await using var server = await StartAsync(Engine.Sqlite, ("CDM_MAX_MESSAGE_MB", "1"), ("CDM_MAX_UPLOAD_MB", "2"));
        var piece = new SubmitAssessmentRequest { Files = { FileOf("scan.pdf", FileRole.Evidence, new string('x', 800_000)) } };

        await RefusedAsync(StatusCode.ResourceExhausted,
            server.Assessments().SubmitAssessmentAsync(
                new() { Files = { piece.Files, piece.Files } }, cancellationToken: Cancel));

        using var upload = server.Assessments().UploadAssessment(cancellationToken: Cancel);
        await Record.ExceptionAsync(async () =>
        {
            for (var i = 0; i < 3; i++)
            {
                await upload.RequestStream.WriteAsync(piece, Cancel);
            }
        });
        Assert.Contains("limit of 2 MB", (await Assert.ThrowsAsync<RpcException>(() => upload.ResponseAsync)).Status.Detail);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge,
            await PostAsync("/v1/assessments", new StringContent(new string(' ', 1_500_000), Encoding.UTF8, "application/json")));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge,
            await PostAsync("/v1/assessments:upload",
                new MultipartFormDataContent { { new ByteArrayContent(new byte[3_000_000]), "evidence", "a" } }));

        async Task<HttpStatusCode> PostAsync(string path, HttpContent body)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, path)
            {
                Content = body,
                Headers = { Authorization = new("Bearer", server.TokenOf(People.Submitter)), ExpectContinue = true },
            };
            using var answer = await server.SendAsync(request);
            return answer.StatusCode;
        }
    }

    [Fact]
    public async Task An_organisation_over_its_rate_is_told_when_to_return_and_others_are_served()
    {
        await using var server = await StartAsync(Engine.Sqlite, ("CDM_RATE_LIMIT", "1"));
        var client = server.Assessments();

        var faults = await Task.WhenAll(Enumerable.Range(0, 100).Select(_ =>
            Record.ExceptionAsync(() => client.ListAssessmentsAsync(new(), cancellationToken: Cancel).ResponseAsync).AsTask()));

        Assert.Contains(null, faults);
        var refusal = faults.OfType<RpcException>().First();
        Assert.Equal(StatusCode.ResourceExhausted, refusal.StatusCode);
        Assert.Equal(1, refusal.GetRpcStatus()!.GetDetail<RetryInfo>().RetryDelay.Seconds);
        Assert.Empty(
            (await server.Assessments(People.Stranger).ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
    }

    [Fact]
    public async Task A_callers_deadline_and_cancellation_reach_the_service_behind()
    {
        using var store = new TestStore();
        var rules = new SlowRules();
        await using var server = await StartAsync(
            store, [new AssessmentsModule(), new CalculationModule(), new ReportingModule(), new SlowModule(rules)]);
        var deadline = DateTime.UtcNow.AddHours(1);

        var call = new MethodologyService.MethodologyServiceClient(server.As(People.Submitter)).ScreenSiteAsync(
            new(), deadline: deadline, cancellationToken: Cancel);
        var seen = await rules.Deadline.Task.WaitAsync(TimeSpan.FromMinutes(2), Cancel);
        call.Dispose();

        Assert.InRange(seen, deadline.AddMinutes(-5), deadline.AddMinutes(5));
        await rules.Cancelled.Task.WaitAsync(TimeSpan.FromMinutes(2), Cancel);
    }

    [Fact]
    public async Task A_service_that_is_away_is_named_as_a_passing_fault()
    {
        await using var server = await StartAsync(
            Engine.Sqlite, ("CDM_RULES_URL", FormattableString.Invariant($"http://127.0.0.1:{Ports.Free()}")));
        var catalogue = new MethodologyService.MethodologyServiceClient(server.As(People.Submitter));

        var refusal = await RefusedAsync(StatusCode.Unavailable,
            catalogue.ListConditionsAsync(new() { Methodology = "ams-iii-h" }, cancellationToken: Cancel));

        Assert.Equal("SERVICE_UNAVAILABLE", refusal.GetRpcStatus()!.GetDetail<ErrorInfo>().Reason);
    }

    [Fact]
    public async Task Of_several_addresses_those_that_answer_are_used()
    {
        await using var peer = await StartAsync();
        var addresses = FormattableString.Invariant($"http://127.0.0.1:{Ports.Free()},{peer.Server.GrpcAddress}");
        await using var server = await StartAsync(Engine.Sqlite, ("CDM_RULES_URL", addresses));
        var catalogue = new MethodologyService.MethodologyServiceClient(server.As(People.Submitter));

        for (var i = 0; i < 3; i++)
        {
            Assert.NotEmpty(
                (await catalogue.ListConditionsAsync(new() { Methodology = "ams-iii-h" }, cancellationToken: Cancel)).Conditions);
        }
    }

    [Allow(Roles.Service)]
    private sealed class SlowRules : RulesService.RulesServiceBase
    {
        public TaskCompletionSource<DateTime> Deadline { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Cancelled { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override async Task<ScreeningResult> ScreenSite(ScreenSiteRequest request, ServerCallContext context)
        {
            context.CancellationToken.Register(Cancelled.SetResult);
            Deadline.SetResult(context.Deadline);
            await Cancelled.Task;
            return new ScreeningResult();
        }
    }

    private sealed class SlowModule(SlowRules rules) : ServiceModule
    {
        public override string Name => Peers.Rules;

        public override void Add(IServiceCollection services, Settings settings) => services.AddSingleton(rules);

        public override void Map(WebApplication app) => app.MapGrpcService<SlowRules>();
    }
}
