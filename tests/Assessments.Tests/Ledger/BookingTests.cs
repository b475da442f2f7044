using System.Data.Common;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;
using static Cdm.Support.Dossiers;

namespace Cdm.Assessments.Tests.Ledger;

public sealed class BookingTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task Approvals_book_whole_tonnes_by_vintage_under_serial_numbers_that_run_on_across_projects(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var office = new Office(server);

        // 184, 365 and 181 days at 34.6 t. Each crediting year holds 12,629 t, of which its first vintage has 6,366.4.
        var first = await office.CreditAsync("2021-07-01", "2023-06-30", "crediting_period.start=2021-07-01");
        var second = await new Office(server).CreditAsync("2021-01-01", "2021-01-03");

        Assert.Equal(("entries/1", 25_258), (first.Name, first.Tco2E));
        Assert.Equal(
            [
                (2021, 1L, 6_366L, 6_366), (2022, 6_367L, 18_995L, 12_629), (2023, 18_996L, 25_258L, 6_263),
                (2021, 25_259L, 25_361L, 103),
            ],
            first.Blocks.Concat(second.Blocks).Select(block => (block.Vintage, block.First, block.Last, block.Count)));

        var newest = await office.Ledger().ListEntriesAsync(new() { PageSize = 1, NewestFirst = true });
        var oldest = await office.Ledger().ListEntriesAsync(new() { NewestFirst = true, PageToken = newest.NextPageToken });
        Assert.Equal([second, first], newest.Entries.Concat(oldest.Entries));
        Assert.Equal(
            [(2021, 6_469L), (2022, 12_629L), (2023, 6_263L)],
            newest.Balances.Select(balance => (balance.Vintage, balance.IssuedTco2E)));
        Assert.Equal(new ListEntriesResponse(), await office.Ledger(People.Stranger).ListEntriesAsync(new()));
        await Samples.RefusedAsync(
            StatusCode.NotFound, office.Ledger(People.Stranger).GetEntryAsync(new() { Name = first.Name }));
    }

    [Theory, OnEachDatabase]
    public async Task No_day_is_credited_twice(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        await office.CreditAsync("2021-01-01", "2021-06-30");

        Assert.Equal(["ALREADY_CREDITED"], await ObstaclesAsync(office.CreditAsync("2021-01-01", "2021-06-30")));
        Assert.Equal(["ALREADY_CREDITED"], await ObstaclesAsync(office.CreditAsync("2021-06-30", "2021-12-31")));
        Assert.Equal(6_366, (await office.CreditAsync("2021-07-01", "2021-12-31")).Tco2E);
    }

    [Theory, OnEachDatabase]
    public async Task The_database_itself_refuses_a_credited_day_and_any_change_to_the_ledger_or_the_log(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var entry = await office.CreditAsync();
        string[] changes =
        [
            "UPDATE entries SET kind = 2", "DELETE FROM entries", "UPDATE blocks SET count = 1", "DELETE FROM blocks",
            "UPDATE audit_events SET record = ''", "DELETE FROM audit_events",
        ];

        await Assert.ThrowsAnyAsync<DbException>(() => office.Server.Database.WriteAsync(
            session => CreditedDays.TakeAsync(session, new LedgerEntry(entry) { Period = Days("2021-12-31", "2022-01-31") }),
            TestServer.Cancel));
        foreach (var change in changes)
        {
            var refusal = await Assert.ThrowsAnyAsync<DbException>(
                () => office.Server.Database.WriteAsync(session => session.ExecuteAsync(change), TestServer.Cancel));
            Assert.Contains("can only be added to", refusal.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task An_approval_that_cannot_be_signed_leaves_nothing_behind()
    {
        using var store = new TestStore(Engine.PostgreSql);
        await using var server = await TestServer.StartAsync(store, TestServer.AllModules(), ("CDM_DATA", null));
        var office = new Office(server);
        var recommended = await office.RecommendAsync(await office.SubmitAsync());

        Assert.Equal(StatusCode.FailedPrecondition, await StatusAsync(office.ApproveAsync(recommended.Name)));

        Assert.Equal(recommended, await office.ShowAsync(recommended.Name));
        Assert.Equal(EventKind.Recommended, (await office.Ledger().ListEventsAsync(new())).Events[^1].Kind);
        Assert.Empty((await office.EntriesAsync()).Entries);
    }

    [Theory, OnEachDatabase]
    public async Task Another_organisation_cannot_be_credited_under_the_same_id(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var rival = await offices.OpenAsync(engine) with { Id = office.Id, Owner = SharedServer.NewSubmitter() };
        var waiting = await rival.RecommendAsync(await rival.SubmitAsync("2022-01-01", "2022-12-31"));

        await office.CreditAsync();

        Assert.Equal(["PROJECT_ID_TAKEN"], await ObstaclesAsync(rival.ApproveAsync(waiting.Name)));
    }

    [Theory, OnEachDatabase]
    public async Task The_same_readings_under_another_id_are_refused_unless_the_reviewer_vouches_for_another_site(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var copy = office with { Id = $"copy-of-{office.Id}", Owner = SharedServer.NewSubmitter() };
        var original = await office.CreditAsync();
        var name = (await copy.RecommendAsync(await copy.SubmitAsync("2021-03-01", "2021-09-30"))).Name;

        Assert.Equal(["SAME_READINGS"], await ObstaclesAsync(copy.ApproveAsync(name)));
        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, copy.Reviewer.ApproveVersionAsync(new() { Name = name, DistinctSite = true }));
        await copy.Reviewer.ApproveVersionAsync(new() { Name = name, DistinctSite = true, Comment = "Both sites were visited." });

        Assert.Equal(original.Name, Assert.Single((await copy.EntriesAsync()).Entries).SameReadingsAs);
    }

    [Theory]
    [InlineData("crediting_period.start=2022-01-01")]
    [InlineData("crediting_period.years=9")]
    public async Task An_approval_fixes_the_crediting_period(string change)
    {
        var office = await offices.OpenAsync();
        await office.CreditAsync();

        Assert.Contains("CREDITING_PERIOD_CHANGED", await ObstaclesAsync(office.CreditAsync("2022-01-01", "2022-12-31", change)));
    }

    [Fact]
    public async Task An_approval_fixes_the_methodology()
    {
        var office = await offices.OpenAsync();
        await office.CreditAsync();
        var other = Samples.Files("starch-digester", $"id={office.Id}", "crediting_period.start=2021-01-01");

        Assert.Equal(["METHODOLOGY_CHANGED"], await ObstaclesAsync(office.RecommendAsync(await office.SubmitAsync(other))));
    }

    [Fact]
    public async Task A_renewal_must_start_on_the_day_after_the_last_crediting_period()
    {
        var office = await offices.OpenAsync();
        string[] renewable = ["crediting_period.years=7", "crediting_period.renewable=true"];
        string[] renewed = [.. renewable, "crediting_period.renewals=1"];
        await office.CreditAsync("2021-01-01", "2021-12-31", [.. renewable, "crediting_period.start=2015-01-01"]);

        Assert.Contains(
            "CREDITING_PERIOD_CHANGED", await ObstaclesAsync(
                office.CreditAsync("2022-02-01", "2022-12-31", [.. renewed, "crediting_period.start=2022-02-01"])));
        var entry = await office.CreditAsync("2022-01-01", "2022-12-31", [.. renewed, "crediting_period.start=2022-01-01"]);

        var project = await office.Verifier.GetProjectAsync(new() { Name = entry.Project });
        Assert.Equal(
            (1, Day("2022-12-31"), 25_258L), (project.CreditingPeriod.Renewals, project.CreditedThrough, project.IssuedTco2E));
    }

    [Fact]
    public async Task Periods_are_approved_in_order_and_skipped_days_are_forfeited_on_the_record()
    {
        var office = await offices.OpenAsync();
        await office.CreditAsync();
        var earlier = await office.SubmitAsync("2022-01-01", "2022-12-31");
        var later = await office.RecommendAsync(await office.SubmitAsync("2023-01-01", "2023-12-31"));
        Assert.Equal(Days("2022-01-01", "2022-12-31"), later.Skipped);
        Assert.Equal(["EARLIER_PERIOD_PENDING"], await ObstaclesAsync(office.ApproveAsync(later.Name)));

        await office.RejectAsync(earlier);
        var entry = await office.IssueAsync(later.Name);

        Assert.Equal((later.Skipped, 12_629), (entry.Skipped, entry.Tco2E));
        Assert.Equal(["ALREADY_CREDITED"], await ObstaclesAsync(office.CreditAsync("2022-01-01", "2022-12-31")));
    }
}
