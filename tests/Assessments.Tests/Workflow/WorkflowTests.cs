using Cdm.Assessments.Storage;
using Cdm.Calculation;
using Cdm.Hosting.Bus;
using Google.Protobuf;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Workflow;

public sealed class WorkflowTests
{
    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task Only_a_steps_first_outcome_counts(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var server = await StartAsync(store, WithoutWorkers(Peers.Calculation));
        var name = (await server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name;
        var workflow = new WorkflowService.WorkflowServiceClient(server.AsService);
        var calculated = new FinishStepRequest { Name = name, Calculation = Calculator.Calculate(DossierOf()) };
        var events = 0;
        server.Database.Committed += rows => Interlocked.Add(ref events, rows.Count(row => row.Unpack() is AssessmentFinished));

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => FinishAsync(calculated)));
        var finished = await server.FinishedAsync(name);
        await FinishAsync(new() { Name = name, Calculation = new() });
        await FinishAsync(new() { Name = name, Evaluation = new() { Verdict = Verdict.NotEligible } });
        await FinishAsync(new() { Name = name, Failure = new() { Step = AssessmentState.Reporting, Reason = "Late." } });
        await FinishAsync(new() { Name = name, Failure = new() { Step = AssessmentState.Succeeded, Reason = "Odd." } });

        Assert.Equal(Direct(DossierOf()), Unnamed(finished));
        Assert.Equal(finished, await server.FinishedAsync(name));
        Assert.Equal(1, events);
        await RefusedAsync(
            StatusCode.FailedPrecondition, workflow.ReadEvaluationInputAsync(new() { Name = name }, cancellationToken: Cancel));

        Task FinishAsync(FinishStepRequest outcome) => workflow.FinishStepAsync(outcome, cancellationToken: Cancel).ResponseAsync;
    }

    [Fact]
    public async Task Commands_that_come_twice_or_out_of_turn_change_nothing()
    {
        await using var server = await StartAsync();
        var bus = server.Server.Services.GetRequiredService<IBus>();
        var name = (await server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name;
        IMessage[] commands =
        [
            new ReportAssessment { Name = name }, new EvaluateAssessment { Name = name }, new CalculateAssessment { Name = name },
            new CalculateAssessment { Name = "assessments/unknown" },
        ];

        await Task.WhenAll(commands.Concat(commands).Select(command => bus.DeliverAsync(command, Guid.NewGuid(), Cancel)));

        Assert.Equal(Direct(DossierOf()), Unnamed(await server.FinishedAsync(name)));
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_step_that_nobody_answers_fails_with_its_reason_and_can_be_retried(Engine engine)
    {
        using var store = new TestStore(engine);
        var name = await StrandAsync(store, Peers.Rules, AssessmentState.Evaluating);
        await using (var impatient = await StartAsync(
            store, WithoutWorkers(Peers.Rules), ("CDM_STEP_TIMEOUT_SECONDS", "1"), ("CDM_STEP_ATTEMPTS", "2")))
        {
            var failed = await impatient.FinishedAsync(name);
            Assert.Equal((AssessmentState.Failed, AssessmentState.Evaluating), (failed.State, failed.Failure.Step));
            Assert.Contains("Rules service did not answer", failed.Failure.Reason);
        }

        await using var mended = await StartAsync(store, AllModules());
        var retried = await mended.Assessments().RetryAssessmentAsync(new() { Name = name }, cancellationToken: Cancel);

        Assert.Equal((AssessmentState.Evaluating, null), (retried.State, retried.Failure));
        Assert.Equal(Direct(DossierOf()), Unnamed(await mended.FinishedAsync(name)));
        await RefusedAsync(StatusCode.FailedPrecondition,
            mended.Assessments().RetryAssessmentAsync(new() { Name = name }, cancellationToken: Cancel));
    }

    [Theory]
    [InlineData(Peers.Calculation, AssessmentState.Calculating)]
    [InlineData(Peers.Rules, AssessmentState.Evaluating)]
    [InlineData(Peers.Reporting, AssessmentState.Reporting)]
    public async Task A_restart_resumes_work_however_long_the_server_was_off(string service, AssessmentState step)
    {
        using var store = new TestStore();
        var name = await StrandAsync(store, service, step);
        await using (var database = store.Open())
        {
            await database.WriteAsync(
                session => session.ExecuteAsync("DELETE FROM outbox; UPDATE assessments SET update_time = 0"), Cancel);
        }

        await using var restarted = await StartAsync(store, AllModules());

        Assert.Equal(Direct(DossierOf()), Unnamed(await restarted.FinishedAsync(name)));
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task What_a_dead_instance_left_in_the_outbox_is_sent_by_another(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var survivor = await StartAsync(store, AllModules(), ("CDM_STEP_TIMEOUT_SECONDS", "86400"));
        var name = await StrandAsync(store, Peers.Calculation, AssessmentState.Calculating);

        // This database has no relay, as if its process had died just after the commit.
        await using (var dead = store.Open())
        {
            await dead.WriteAsync(session =>
            {
                session.Publish(new CalculateAssessment { Name = name });
                return Task.CompletedTask;
            }, Cancel);
        }

        Assert.Equal(6920, (await survivor.FinishedAsync(name)).IssuableTco2E);
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (await survivor.Database.ReadAsync(Outbox.OldestAsync, Cancel) is not null)
        {
            await Task.Delay(100, timeout.Token);
        }
    }

    [Fact]
    public async Task A_damaged_dossier_fails_its_assessment_and_is_not_calculated()
    {
        using var store = new TestStore();
        var name = await StrandAsync(store, Peers.Calculation, AssessmentState.Calculating);
        await using (var database = store.Open())
        {
            await database.WriteAsync(session => session.ExecuteAsync("DELETE FROM blobs"), Cancel);
        }

        await using var server = await StartAsync(store, AllModules(), ("CDM_LOG_LEVEL", "none"));

        Assert.Contains("damaged", (await server.FinishedAsync(name)).Failure.Reason);
    }

    [Fact]
    public async Task A_watch_follows_a_change_that_another_instance_commits()
    {
        using var store = new TestStore();
        await using TestServer watched = await StartAsync(store, WithoutWorkers(Peers.Calculation)),
            other = await StartAsync(store, AllModules());
        var name = (await watched.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name;
        using var watch = watched.Assessments().WatchAssessment(new() { Name = name }, cancellationToken: Cancel);
        Assert.True(await watch.ResponseStream.MoveNext(Cancel));
        Assert.Equal(AssessmentState.Calculating, watch.ResponseStream.Current.State);

        await other.Server.Services.GetRequiredService<IBus>().DeliverAsync(
            new CalculateAssessment { Name = name }, Guid.NewGuid(), Cancel);

        var later = await watch.ResponseStream.ReadAllAsync(Cancel).ToListAsync(Cancel);
        Assert.Equal(later.Select(summary => summary.State).Distinct().Order(), later.Select(summary => summary.State));
        Assert.Equal((AssessmentState.Succeeded, 6920), (later[^1].State, later[^1].IssuableTco2E));
    }

    /// <summary>Leaves an assessment waiting at a step, with its command lost in a bus that is gone.</summary>
    private static async Task<string> StrandAsync(TestStore store, string service, AssessmentState step)
    {
        await using var server = await StartAsync(store, WithoutWorkers(service), ("CDM_STEP_TIMEOUT_SECONDS", "86400"));
        var name = (await server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name;
        await server.ReachedAsync(name, step);
        return name;
    }
}
