using System.Net;
using Cdm.Assessments.Bundles;
using Cdm.Assessments.Tests.Reviews;
using Cdm.Assessments.Tests.Signing;
using Cdm.Assessments.Tests.Sites;
using Cdm.Calculation;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Recovery;

public sealed class ReplayTests
{
    [Theory]
    [InlineData(Engine.Sqlite, false)]
    [InlineData(Engine.Sqlite, true)]
    [InlineData(Engine.PostgreSql, false)]
    [InlineData(Engine.PostgreSql, true)]
    public async Task Issuances_cancellations_and_reversals_come_back_in_any_order(Engine engine, bool newestFirst)
    {
        await using var outage = await Outage.StartAsync(engine);
        var (known, unknown) = (new Office(outage.Server), new Office(outage.Server) { Owner = SharedServer.NewSubmitter() });
        var first = await known.CreditAsync();
        var waiting = (await known.RecommendAsync(await known.SubmitAsync("2022-01-01", "2022-12-31"))).Name;
        await outage.BackUpAsync();
        await known.ApproveAsync(waiting);
        List<byte[]> bundles = [await known.BundleAsync(waiting)];
        await known.ReverseAsync((await known.EntriesAsync()).Entries[^1]);
        bundles.Add(await known.BundleAsync((await known.CreditAsync("2022-01-01", "2022-06-30")).Assessment));
        bundles.Add(await unknown.BundleAsync((await unknown.CreditAsync(settings: SameSiteTests.At(unknown, 0))).Assessment));
        var cancellation = await known.CancelAsync(first, 29);
        var before = await RecordsAsync(known);

        await outage.RestoreAsync();
        foreach (var bundle in newestFirst ? Enumerable.Reverse(bundles) : bundles)
        {
            await outage.ReplayAsync(bundle);
        }

        Assert.Equal([cancellation.Name], (await outage.ReplayAsync(cancellation)).Entries);
        Assert.Equal(before, await RecordsAsync(outage.Now(known)));
        Assert.Equal(new ReplayRecordResponse(), await outage.ReplayAsync(bundles[0]));
        Assert.Empty(await outage.MissingAsync());

        // Three whole years of 12,629 t have been issued, and 181 days at 34.6 t, which is 6,262 t.
        Assert.Contains("ALREADY_CREDITED", await ObstaclesAsync(outage.Now(known).CreditAsync("2022-06-30", "2022-12-31")));
        Assert.Contains("ALREADY_CREDITED", await ObstaclesAsync(outage.Now(unknown).CreditAsync()));
        Assert.Equal(
            ["SAME_SITE"], await ObstaclesAsync(new Office(outage.Server).CreditAsync(settings: SameSiteTests.At(unknown, 0))));
        var next = await outage.Now(known).CreditAsync("2022-07-01", "2022-12-31");
        Assert.Equal(("entries/7", (3 * 12_629) + 6_262 + 1L), (next.Name, next.Blocks[0].First));
    }

    [Theory, OnEachDatabase]
    public async Task A_version_comes_back_with_its_files_its_requests_and_its_carryover_after_other_work(Engine engine)
    {
        await using var outage = await Outage.StartAsync(engine);
        var office = new Office(outage.Server) { Head = 219_000 };
        var rejected = await office.SubmitAsync();
        await outage.BackUpAsync();
        await office.RejectAsync(rejected);
        var name = await office.SubmitAsync("2021-01-01", "2021-06-30");
        var request = await office.RaiseAsync(name, RequestKind.ForwardAction);
        await office.Submitter.AnswerRequestAsync(
            new() { Name = request.Name, Comment = "Here.", Attachments = { new Attachment { Path = "a.txt" } } });
        await office.IssueAsync(name);
        var bundle = await office.BundleAsync(name);
        var review = await office.ShowAsync(name);
        var result = await office.Server.FinishedAsync(name);

        await outage.RestoreAsync();
        office = outage.Now(office);
        await office.SubmitAsync("2024-01-01", "2024-12-31");
        await outage.ReplayAsync(bundle);

        var restored = await office.ShowAsync(name);
        Assert.Equal(result, await office.Server.FinishedAsync(name));
        Assert.Equal(review.Requests, restored.Requests);
        Assert.Equal(review.Reservations, restored.Reservations);
        Assert.Equal((review.Decision, review.Registration, 3), (restored.Decision, restored.Registration, restored.Version));
        Assert.Equal(ReviewState.Rejected, (await office.ShowAsync(rejected)).State);
        Assert.True(
            Verification.Of(await office.BundleAsync(name), [], Samples.Direct, Calculator.MethodologyOf).ReadFromOriginals);
        Assert.Equal(
            HttpStatusCode.OK, (await office.Server.SendAsync(office.Owner, HttpMethod.Get, $"/v1/{name}/report")).StatusCode);

        // The first half used 37,575 t of the year's limit of 60,000 t.
        var rest = await office.SubmitAsync("2021-07-01", "2021-12-31");
        Assert.Equal(["OPEN_REQUESTS"], await ObstaclesAsync(office.RecommendAsync(rest)));
        await office.CloseAsync(request);
        Assert.Equal(22_424, (await office.IssueAsync(rest)).Tco2E);
    }

    [Theory, OnEachDatabase]
    public async Task A_registration_comes_back_from_its_own_bundle_and_its_project_waits_for_it(Engine engine)
    {
        string[] ownFactor = ["overrides.EF_pig.value=0.3", "overrides.EF_pig.source=Report 14"];
        await using var outage = await Outage.StartAsync(engine);
        var office = new Office(outage.Server);
        await outage.BackUpAsync();
        var estimate = await office.RegisterAsync(ownFactor);
        var registration = await office.BundleAsync(estimate.Name);
        var issuance = await office.BundleAsync((await office.CreditAsync(settings: ownFactor)).Assessment);
        var before = await office.RegistrationsAsync(estimate.Project);
        var records = await RecordsAsync(office);
        var signed = Verification.Of(registration, [], Samples.Direct, Calculator.MethodologyOf).Statement;

        await outage.RestoreAsync();
        office = outage.Now(office);
        await outage.ReplayAsync(issuance);
        var early = await office.SubmitAsync("2022-01-01", "2022-12-31", ownFactor);
        Assert.Equal(["LEDGER_INCOMPLETE"], await ObstaclesAsync(office.IssueAsync(early)));
        Assert.Equal(estimate.Name, (await outage.ReplayAsync(registration)).Assessment);

        Assert.Equal(("", false, estimate.Registration), (signed.Entry, signed.HasIssuedTco2E, signed.Registration));
        Assert.Equal(before, await office.RegistrationsAsync(estimate.Project));
        Assert.Subset((await RecordsAsync(office)).ToHashSet(), records.ToHashSet());
        Assert.Equal(10_950, (await office.IssueAsync(early)).Tco2E);
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.CreditAsync("2023-01-01", "2023-12-31")));
    }

    [Theory, OnEachDatabase]
    public async Task A_gap_stops_the_ledger_and_a_waiver_frees_neither_its_numbers_nor_a_known_projects_days(Engine engine)
    {
        await using var outage = await Outage.StartAsync(engine);
        Office[] farms = [new(outage.Server), new(outage.Server), new(outage.Server)];
        await outage.BackUpAsync();
        await farms[0].CreditAsync();
        var second = await farms[1].CreditAsync();
        var bundle = await farms[1].BundleAsync(second.Assessment);

        await outage.RestoreAsync();
        await outage.ReplayAsync(second);

        var fresh = await outage.Now(farms[2]).SubmitAsync();
        Assert.Equal(["entries/1", "entries/2"], await outage.MissingAsync());
        Assert.Equal(["LEDGER_INCOMPLETE"], await ObstaclesAsync(outage.Now(farms[2]).IssueAsync(fresh)));
        await Samples.RefusedAsync(StatusCode.InvalidArgument, outage.Recovery.WaiveMissingEntriesAsync(new()));
        await outage.Recovery.WaiveMissingEntriesAsync(new() { Comment = "Nobody holds the first." });
        var third = await outage.Now(farms[2]).IssueAsync(fresh);
        Assert.Equal(("entries/3", second.Blocks[0].Last + 1), (third.Name, third.Blocks[0].First));
        Assert.Equal(["LEDGER_INCOMPLETE"], await ObstaclesAsync(outage.Now(farms[1]).CreditAsync()));
        Assert.Equal(["entries/2"], (await outage.ReplayAsync(bundle)).Entries);
        Assert.Equal(["entries/1"], await outage.MissingAsync());
    }

    [Fact]
    public async Task A_paused_ledger_takes_only_replays_and_one_that_went_on_too_soon_is_told_so()
    {
        await using var outage = await Outage.StartAsync();
        var (lost, other) = (new Office(outage.Server), new Office(outage.Server));
        await outage.BackUpAsync();
        var bundle = await lost.BundleAsync((await lost.CreditAsync()).Assessment);

        await outage.RestoreAsync(("CDM_LEDGER", "paused"));
        var name = await outage.Now(other).SubmitAsync("2021-01-01", "2021-01-31");
        Assert.Equal(["LEDGER_PAUSED"], await ObstaclesAsync(outage.Now(other).IssueAsync(name)));
        await outage.RestoreAsync();
        await outage.Now(other).ApproveAsync(name);

        Assert.Equal(["REPLAY_CONFLICT"], await ObstaclesAsync(outage.ReplayAsync(bundle)));
        await outage.Recovery.WaiveMissingEntriesAsync(new() { Comment = "The registry has withdrawn it." });
        Assert.Equal(12_630, (await new Office(outage.Server).CreditAsync()).Blocks[0].First);
    }

    [Fact]
    public async Task Only_an_admin_replays_and_only_what_this_registry_signed()
    {
        await using var outage = await Outage.StartAsync();
        var office = new Office(outage.Server);
        await outage.BackUpAsync();
        var bundle = await office.BundleAsync((await office.CreditAsync()).Assessment);
        await outage.RestoreAsync(("CDM_LEDGER", "paused"));

        byte[][] others = [[], "eyJ"u8.ToArray(), bundle[..^1], Bundle.Unpack(bundle).Pack(Keys.New())];
        foreach (var other in others)
        {
            Assert.Equal(HttpStatusCode.BadRequest, await PostAsync(People.Admin, other));
        }

        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync(People.Stranger, bundle));
        Assert.Equal(
            HttpStatusCode.Forbidden,
            (await outage.Server.SendAsync(People.Stranger, HttpMethod.Get, "/v1/missingEntries")).StatusCode);
        Assert.Empty((await outage.Now(office).EntriesAsync()).Entries);
        Assert.Equal(HttpStatusCode.OK, await PostAsync(People.Admin, bundle));
        Assert.Single((await outage.Now(office).EntriesAsync()).Entries);
        Assert.Empty((await outage.Now(office).Ledger(People.Stranger).ListEntriesAsync(new())).Entries);

        async Task<HttpStatusCode> PostAsync(Caller caller, byte[] record) =>
            (await outage.Server.SendAsync(caller, HttpMethod.Post, "/v1/entries:replay", new ByteArrayContent(record)))
            .StatusCode;
    }

    [Fact]
    public async Task Two_instances_that_replay_the_same_bundles_at_once_book_each_entry_once()
    {
        await using var outage = await Outage.StartAsync(Engine.PostgreSql);
        Office[] farms = [new(outage.Server), new(outage.Server), new(outage.Server)];
        await outage.BackUpAsync();
        var bundles = await Task.WhenAll(
            farms.Select(async farm => await farm.BundleAsync((await farm.CreditAsync()).Assessment)));
        var before = await RecordsAsync(farms[0]);
        await outage.RestoreAsync();
        var here = outage.Server;
        await outage.RestoreAsync();

        var answers = await Task.WhenAll(
            bundles.SelectMany(bundle => new[] { outage.ReplayAsync(bundle, here), outage.ReplayAsync(bundle) }));

        Assert.Equal(["entries/1", "entries/2", "entries/3"], answers.SelectMany(answer => answer.Entries).Order());
        Assert.Equal(before, await RecordsAsync(outage.Now(farms[0])));
        Assert.Empty(await outage.MissingAsync());
    }

    /// <summary>All entries, projects and logs. A correction in a log is signed again, so signatures are left out.</summary>
    private static async Task<List<string>> RecordsAsync(Office office)
    {
        var ledger = await office.Ledger(People.Admin).ListEntriesAsync(new());
        var projects = (await office.Reviews(People.Admin).ListProjectsAsync(new())).Projects;
        var events = (await office.Ledger(People.Admin).ListEventsAsync(new() { PageSize = 1000 })).Events;
        var versions = (await office.Reviews(People.Admin).ListReviewsAsync(new())).Reviews;
        return
        [
            .. ledger.Entries.Select(entry => $"{entry}".Replace(entry.Statement.Split('.')[2], "")),
            $"{ledger.Balances}",
            .. projects.Select(project => $"{new RegisteredProject(project) { CreateTime = null }}"),
            .. versions.Select(version => $"{version.Name} {version.Version} {version.State} {version.Entry}"),
            .. events.Select(happened => happened.Record).Order(StringComparer.Ordinal),
        ];
    }
}
