using System.Collections.Concurrent;
using System.Diagnostics;
using Cdm.Assessments.Audit;
using Cdm.Assessments.Projects;
using Cdm.Assessments.Tests.Reviews;

namespace Cdm.Assessments.Tests.Audit;

public sealed class FeedTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task Every_action_is_in_the_projects_chain_and_each_step_of_review_goes_to_the_bus(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (office, published) = (new Office(server), new ConcurrentQueue<object>());
        server.Database.Committed += rows => rows.Select(row => row.Unpack()).ToList().ForEach(published.Enqueue);

        var request = await office.RaiseAsync(await office.SubmitAsync());
        await office.Submitter.AnswerRequestAsync(new() { Name = request.Name, Comment = "A new version follows." });
        var name = await office.SubmitAsync();
        await office.CloseAsync(request);
        var issuance = await office.IssueAsync(name);
        LedgerEntry[] entries = [issuance, await office.CancelAsync(issuance, 1), await office.ReverseAsync(issuance)];

        var log = (await office.Ledger().ListEventsAsync(new() { Project = issuance.Project })).Events;
        Assert.Equal(
            [
                (EventKind.VerifierAssigned, ""),
                (EventKind.Submitted, "submitter-1"),
                (EventKind.Assessed, ""),
                (EventKind.RequestRaised, "verifier-1"),
                (EventKind.RequestAnswered, "submitter-1"),
                (EventKind.Submitted, "submitter-1"),
                (EventKind.Assessed, ""),
                (EventKind.Superseded, ""),
                (EventKind.RequestClosed, "verifier-1"),
                (EventKind.Recommended, "verifier-1"),
                (EventKind.Approved, "reviewer-1"),
                (EventKind.UnitsCancelled, "reviewer-1"),
                (EventKind.Reversed, "reviewer-1"),
            ],
            log.Select(happened => (happened.Kind, happened.Act.Subject)));
        Assert.Null(Chain.FirstBreak(log));
        Assert.Equal(["project.yaml", "readings.csv"], log[1].Files.Select(file => file.Path));
        Assert.Equal(entries, published.OfType<EntryBooked>().Select(booked => booked.Entry));
        Assert.Equal([4, 5, 9, 10, 11, 12, 13], published.OfType<ReviewChanged>().Select(changed => changed.Event.Sequence));
    }

    [Theory, OnEachDatabase]
    public async Task The_feed_resumes_from_any_cursor_and_shows_an_organisation_only_its_own(Engine engine)
    {
        var office = await offices.OpenAsync(engine) with { Owner = SharedServer.NewSubmitter() };
        var feed = office.Ledger(office.Owner);
        var name = await office.SubmitAsync();
        await (await offices.OpenAsync(engine)).SubmitAsync();

        var first = await feed.ListEventsAsync(new() { PageSize = 2 });
        var rest = await feed.ListEventsAsync(new() { Cursor = first.NextCursor });
        var none = await feed.ListEventsAsync(new() { Cursor = rest.NextCursor });
        await office.RecommendAsync(name);
        var later = await feed.ListEventsAsync(new() { Cursor = none.NextCursor });

        Assert.Equal(
            [[1, 2], [3], [], [4]],
            new[] { first, rest, none, later }.Select(page => page.Events.Select(happened => happened.Sequence).ToArray()));
        Assert.Equal(
            [2, 3, 4],
            (await feed.ListEventsAsync(new() { Cursor = first.Events[0].Cursor })).Events.Select(happened => happened.Sequence));
        await Samples.RefusedAsync(StatusCode.InvalidArgument, feed.ListEventsAsync(new() { Cursor = "999999999" }));
        await Samples.RefusedAsync(
            StatusCode.NotFound, office.Ledger(People.Stranger).ListEventsAsync(new() { Project = first.Events[0].Project }));
    }

    [Fact]
    public async Task An_event_that_commits_late_is_not_skipped_and_holds_no_other_project_up()
    {
        var (slow, quick) = (await offices.OpenAsync(Engine.PostgreSql), await offices.OpenAsync(Engine.PostgreSql));
        var owner = SharedServer.NewSubmitter();
        var (late, early) =
            (await (slow with { Owner = owner }).SubmitAsync(), await (quick with { Owner = owner }).SubmitAsync());
        var feed = slow.Ledger(owner);
        var cursor = (await feed.ListEventsAsync(new())).NextCursor;
        var (written, mayCommit) = (new TaskCompletionSource(), new TaskCompletionSource());

        var transaction = slow.Server.Database.WriteAsync(
            session => Casefile.OpenAsync(session, null, ProjectKey.OfVersion(late), DawdleAsync), TestServer.Cancel);
        await Task.WhenAny(written.Task, transaction);
        await quick.IssueAsync(early);
        var before = await feed.ListEventsAsync(new() { Cursor = cursor });
        mayCommit.SetResult();
        await transaction;
        var after = await feed.ListEventsAsync(new() { Cursor = before.NextCursor });

        Assert.Equal([early, early], before.Events.Select(happened => happened.Assessment));
        Assert.Equal([late], after.Events.Select(happened => happened.Assessment));

        async Task<AuditEvent> DawdleAsync(Casefile file)
        {
            var happened = await file.RecordAsync(new AuditEvent { Kind = EventKind.Retried, Assessment = late });
            written.SetResult();
            await mayCommit.Task.WaitAsync(TimeSpan.FromMinutes(2));
            return happened;
        }
    }

    [Fact]
    public async Task The_sample_client_checks_the_statements_and_goes_on_from_where_it_stopped()
    {
        var node = Programs.Find("node", "nodejs");
        Assert.SkipWhen(node is null, "Node is not installed.");
        await using var server = await TestServer.StartAsync();
        using var folder = new ScratchFolder();
        var office = new Office(server) { Id = "p" };
        var issuance = await office.CreditAsync();

        Assert.Equal(
            """{"entry":"entries/1","action":"issue","project":"p","vintage":2021,"first":"1","last":"12629","count":12629}""",
            await FollowAsync());
        Assert.Equal("", await FollowAsync());
        await office.CancelAsync(issuance, 29);
        Assert.Equal(
            """{"entry":"entries/2","action":"cancel","project":"p","vintage":2021,"first":"12601","last":"12629","count":29}""",
            await FollowAsync());

        async Task<string> FollowAsync()
        {
            string[] arguments = [Repository.PathOf("examples", "registry-client", "follow.mjs"), folder.PathOf("state.json")];
            var start = new ProcessStartInfo(node!, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
            start.Environment["CDM_HTTP"] = server.Server.HttpAddress.GetLeftPart(UriPartial.Authority);
            start.Environment["CDM_TOKEN"] = server.TokenOf(People.Admin);
            var run = await CdmProgram.RunAsync(start);
            Assert.True(run.Status == 0, run.Errors);
            return run.Output.Trim();
        }
    }
}
