using Cdm.Assessments.Audit;
using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Ledger;

/// <summary>People acting at once, on two instances that share only a PostgreSQL database.</summary>
public sealed class RaceTests(RaceTests.Instances instances) : IClassFixture<RaceTests.Instances>
{
    private const int Rounds = 6;

    [Fact]
    public async Task One_request_sent_to_both_instances_and_then_retried_is_one_assessment_and_one_entry()
    {
        var (here, there) = instances.Open();
        var request = new SubmitAssessmentRequest(here.Files("2021-01-01", "2021-12-31")) { RequestId = here.Id };
        Office[] senders = [here, there, here, there];

        var name = Assert.Single((await Task.WhenAll(senders.Select(office => office.SubmitAsync(request)))).Distinct());
        await Task.WhenAll(senders.Select(office => office.RecommendAsync(name)));
        var approvals = await Task.WhenAll(senders.Select(office => office.ApproveAsync(name)));

        Assert.Equal(1, Assert.Single(approvals.Distinct()).Version);
        Assert.Equal(12_629, Assert.Single((await here.EntriesAsync()).Entries).Tco2E);
    }

    [Fact]
    public async Task Of_an_approval_and_a_rejection_exactly_one_holds()
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (here, there) = instances.Open();
            var name = (await here.RecommendAsync(await here.SubmitAsync())).Name;

            var outcomes = await Task.WhenAll(StatusAsync(here.ApproveAsync(name)), StatusAsync(there.RejectAsync(name)));

            Assert.Equal([StatusCode.OK, StatusCode.FailedPrecondition], outcomes.Order());
            Assert.Equal(outcomes[0] == StatusCode.OK ? 1 : 0, (await here.EntriesAsync()).Entries.Count);
        }
    }

    [Fact]
    public async Task A_request_raised_as_the_version_is_approved_either_stops_it_or_is_refused()
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (here, there) = instances.Open();
            var name = (await here.RecommendAsync(await here.SubmitAsync())).Name;

            var outcomes = await Task.WhenAll(StatusAsync(there.RaiseAsync(name)), StatusAsync(here.ApproveAsync(name)));

            Assert.Equal([StatusCode.OK, StatusCode.FailedPrecondition], outcomes.Order());
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Two_organisations_racing_for_the_same_days_are_credited_once(bool underOneId)
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (here, there) = instances.Open();
            there = underOneId ? there with { Id = here.Id, Head = 30_000 } : there with { Id = $"copy-of-{here.Id}" };
            Office[] rivals = [here, there with { Owner = SharedServer.NewSubmitter() }];
            var versions = await Task.WhenAll(
                rivals.Select(async office => await office.RecommendAsync(await office.SubmitAsync())));

            var outcomes = await Task.WhenAll(
                rivals.Zip(versions, (office, version) => StatusAsync(office.ApproveAsync(version.Name))));

            Assert.Equal([StatusCode.OK, StatusCode.FailedPrecondition], outcomes.Order());
        }
    }

    [Fact]
    public async Task Two_halves_approved_at_once_cannot_both_use_the_whole_size_limit()
    {
        for (var round = 0; round < Rounds; round++)
        {
            var (here, there) = instances.Open(head: 219_000);
            var first = await here.RecommendAsync(await here.SubmitAsync("2021-01-01", "2021-06-30"));
            var second = await there.RecommendAsync(await there.SubmitAsync("2021-07-01", "2021-12-31"));

            await Task.WhenAll(StatusAsync(there.ApproveAsync(second.Name)), here.ApproveAsync(first.Name));

            Assert.Equal(37_575, Assert.Single((await here.EntriesAsync()).Entries).Tco2E);
        }
    }

    [Fact]
    public async Task Submissions_for_one_period_at_once_leave_one_version_under_review_and_one_unbroken_log()
    {
        var (here, there) = instances.Open();

        await Task.WhenAll(Enumerable.Range(0, 12).Select(i => (i % 2 == 0 ? here : there).SubmitAsync()));

        var project = Assert.Single((await here.Verifier.ListProjectsAsync(new() { ProjectId = here.Id })).Projects).Name;
        var versions = (await here.Verifier.ListReviewsAsync(new() { Project = project })).Reviews;
        var log = (await there.Ledger().ListEventsAsync(new() { Project = project })).Events;
        Assert.Equal(Enumerable.Range(1, 12), versions.Select(version => version.Version).Order());
        Assert.Equal(12, Assert.Single(versions, version => version.State != ReviewState.Superseded).Version);
        Assert.Equal((1 + 12 + 12 + 11, null), (log.Count, Chain.FirstBreak(log)));
    }

    [Fact]
    public async Task Approvals_of_many_projects_at_once_leave_no_gap_or_overlap_in_entries_or_serial_numbers()
    {
        var projects = Enumerable.Range(0, 10).Select(i => i % 2 == 0 ? instances.Open().Here : instances.Open().There).ToList();
        var versions = await Task.WhenAll(
            projects.Select(async office => await office.RecommendAsync(await office.SubmitAsync("2021-12-01", "2022-01-31"))));

        await Task.WhenAll(projects.Zip(versions, (office, version) => office.ApproveAsync(version.Name)));

        var entries = (await projects[0].Ledger().ListEntriesAsync(new() { PageSize = 1000 })).Entries;
        var blocks = entries.SelectMany(entry => entry.Blocks).ToList();
        Assert.Equal(entries.Select((_, i) => $"entries/{i + 1}"), entries.Select(entry => entry.Name));
        Assert.Equal(blocks.SkipLast(1).Select(block => block.Last + 1).Prepend(1), blocks.Select(block => block.First));
    }

    public sealed class Instances : IAsyncLifetime
    {
        private TestStore? _store;
        private TestServer[] _servers = [];

        public async ValueTask InitializeAsync()
        {
            if (PrivatePostgreSql.IsInstalled)
            {
                _store = new TestStore(Engine.PostgreSql);
                _servers =
                [
                    await TestServer.StartAsync(_store, TestServer.AllModules()),
                    await TestServer.StartAsync(_store, TestServer.AllModules()),
                ];
            }
        }

        public async ValueTask DisposeAsync()
        {
            foreach (var server in _servers)
            {
                await server.DisposeAsync();
            }

            _store?.Dispose();
        }

        /// <summary>A new farm, as each instance serves it.</summary>
        internal (Office Here, Office There) Open(int head = 36_500)
        {
            Assert.SkipWhen(_store is null, "PostgreSQL is not installed.");
            var here = new Office(_servers[0]) { Head = head };
            return (here, here with { Server = _servers[1] });
        }
    }
}
