using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using Cdm.Assessments.Tests.Reviews;
using Cdm.Assessments.Webhooks;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Webhooks;

public sealed class WebhookTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private static readonly (string, string?) QuickRetries = ("CDM_WEBHOOK_RETRY_MS", "10");

    [Fact]
    public void The_tests_own_check_accepts_the_example_of_the_reference_libraries() => Assert.True(
        new Delivery("", "msg_p5jXN8AQM9LWM0D4loKWxJek", "1614265330", "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=",
            """{"test": 2432232314}""").IsSignedWith("whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw"));

    [Theory, OnEachDatabase]
    public async Task Every_event_arrives_signed_and_in_order_and_one_that_fails_holds_back_the_rest(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine, QuickRetries);
        await using var receiver = await Receiver.StartAsync(204, 500, 307, 429);
        var webhook = await Admin(server).CreateWebhookAsync(new() { Url = receiver.Url });
        var office = new Office(server) { Owner = People.Submitter with { Name = "林美玲" } };
        await office.CancelAsync(await office.CreditAsync(), 10);
        var feed = (await office.Ledger().ListEventsAsync(new())).Events;

        var posts = await receiver.NextAsync(feed.Count + 3);

        Assert.Equal([feed[0], feed[1], feed[1], feed[1], .. feed.Skip(1)], posts.Select(post => post.Payload.Data));
        Assert.Equal(feed.Count, posts.DistinctBy(post => post.Id).Count());
        Assert.All(posts, post =>
        {
            var sent = DateTimeOffset.FromUnixTimeSeconds(long.Parse(post.Timestamp, CultureInfo.InvariantCulture));
            Assert.Equal(("/events", true), (post.Path, post.IsSignedWith(webhook.Secret)));
            Assert.InRange(sent, webhook.Registration.Time.ToDateTimeOffset().AddSeconds(-1), DateTimeOffset.UtcNow);
        });
        Assert.Equal(
            (await office.EntriesAsync()).Entries.Select(entry => entry.Statement),
            posts[^2..].Select(post => post.Payload.Statement));
    }

    [Fact]
    public async Task A_webhook_gets_its_kinds_from_its_cursor_and_a_stopped_one_delays_no_other()
    {
        await using var server = await TestServer.StartAsync(Engine.Sqlite, QuickRetries);
        await using Receiver gone = await Receiver.StartAsync(410), late = await Receiver.StartAsync();
        var office = new Office(server);
        var issuance = await office.CreditAsync();
        EventKind[] kinds = [EventKind.Approved, EventKind.Reversed];
        var stopped = await Admin(server).CreateWebhookAsync(new() { Url = gone.Url, Kinds = { kinds }, Cursor = "0" });
        await Admin(server).CreateWebhookAsync(new() { Url = late.Url, Kinds = { kinds } });

        await office.ReverseAsync(issuance);

        Assert.Equal("cdm.reversed", (await late.NextAsync(1))[0].Payload.Type);
        Assert.Equal("The receiver answered 410.", (await UntilAsync(server, stopped, WebhookState.Stopped)).LastFailure);
        await Admin(server).RetryWebhookAsync(new() { Name = stopped.Name });
        Assert.Equal(
            ["cdm.approved", "cdm.approved", "cdm.reversed"], (await gone.NextAsync(3)).Select(post => post.Payload.Type));
        Assert.Equal(0, (await UntilAsync(server, stopped, WebhookState.Active)).Failures);
    }

    [Fact]
    public async Task What_waits_outlasts_a_restart()
    {
        using var store = new TestStore();
        await using var receiver = await Receiver.StartAsync(503);
        Webhook webhook;
        var hourly = ("CDM_WEBHOOK_RETRY_MS", "3600000");
        await using (var server = await TestServer.StartAsync(store, TestServer.AllModules(), hourly))
        {
            webhook = await Admin(server).CreateWebhookAsync(new() { Url = receiver.Url, Kinds = { EventKind.Approved } });
            await new Office(server).CreditAsync();
            Assert.NotNull((await UntilAsync(server, webhook, WebhookState.Failing)).RetryTime);
        }

        await using var restarted = await TestServer.StartAsync(store, TestServer.AllModules());
        await Admin(restarted).RetryWebhookAsync(new() { Name = webhook.Name });

        Assert.Single((await receiver.NextAsync(2)).DistinctBy(post => (post.Id, post.Body)));
    }

    [Fact]
    public async Task Two_instances_register_an_address_once_and_deliver_each_event_once()
    {
        using var store = new TestStore(Engine.PostgreSql);
        await using TestServer here = await TestServer.StartAsync(store, TestServer.AllModules()),
            there = await TestServer.StartAsync(store, TestServer.AllModules());
        await using var receiver = await Receiver.StartAsync();
        TestServer[] servers = [here, there, here, there];

        var outcomes = await Task.WhenAll(
            servers.Select(server => StatusAsync(Admin(server).CreateWebhookAsync(new() { Url = receiver.Url }).ResponseAsync)));
        await Task.WhenAll(servers.Select(server => new Office(server).CreditAsync()));

        var feed = (await new Office(here).Ledger().ListEventsAsync(new())).Events;
        Assert.Equal([StatusCode.OK, .. Enumerable.Repeat(StatusCode.AlreadyExists, 3)], outcomes.Order());
        Assert.Equal(feed, (await receiver.NextAsync(feed.Count)).Select(post => post.Payload.Data));
    }

    [Fact]
    public async Task Only_an_admin_manages_webhooks_and_a_list_holds_no_secret()
    {
        await using var receiver = await Receiver.StartAsync();
        var server = shared.Server;
        using var created = await server.SendAsync(
            People.Admin, HttpMethod.Post, "/v1/webhooks", JsonContent.Create(new { receiver.Url }));
        var webhook = Webhook.Parser.ParseJson(await created.Content.ReadAsStringAsync());
        (HttpMethod Method, string Path)[] routes =
        [
            (HttpMethod.Post, "webhooks"), (HttpMethod.Get, "webhooks"), (HttpMethod.Get, webhook.Name),
            (HttpMethod.Post, $"{webhook.Name}:retry"), (HttpMethod.Delete, webhook.Name),
        ];

        foreach (var (method, path) in routes)
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await server.SendAsync(People.Stranger, method, $"/v1/{path}")).StatusCode);
        }

        Assert.Equal([new Webhook(webhook) { Secret = "" }], (await Admin(server).ListWebhooksAsync(new())).Webhooks);
        Assert.Equal(webhook, await Admin(server).GetWebhookAsync(new() { Name = webhook.Name }));
        Assert.Equal(
            HttpStatusCode.OK, (await server.SendAsync(People.Admin, HttpMethod.Delete, $"/v1/{webhook.Name}")).StatusCode);
        await Samples.RefusedAsync(StatusCode.NotFound, Admin(server).GetWebhookAsync(new() { Name = webhook.Name }));
    }

    [Fact]
    public async Task A_bad_address_kind_or_cursor_is_refused()
    {
        await using var receiver = await Receiver.StartAsync();
        CreateWebhookRequest[] requests =
        [
            new(),
            new() { Url = "/events" },
            new() { Url = receiver.Url.Replace("http:", "ftp:", StringComparison.Ordinal) },
            new() { Url = receiver.Url.Replace("//", "//name:password@", StringComparison.Ordinal) },
            new() { Url = receiver.Url, Kinds = { (EventKind)999 } },
            new() { Url = receiver.Url, Cursor = "999" },
        ];

        foreach (var request in requests)
        {
            await Samples.RefusedAsync(StatusCode.InvalidArgument, Admin(shared.Server).CreateWebhookAsync(request));
        }
    }

    [Theory]
    [InlineData(1, 0, 5)]
    [InlineData(4, 0, 40)]
    [InlineData(1, 120, 120)]
    [InlineData(1, 86_400, 3_600)]
    [InlineData(5_000, 0, 3_600)]
    public void The_pause_doubles_up_to_an_hour_and_a_receiver_may_lengthen_it(int failures, int asked, int seconds) =>
        Assert.Equal(
            seconds, WebhookRelay.PauseAfter(failures, TimeSpan.FromSeconds(5), TimeSpan.FromSeconds(asked)).TotalSeconds);

    private static WebhookService.WebhookServiceClient Admin(TestServer server) => new(server.As(People.Admin));

    private static async Task<Webhook> UntilAsync(TestServer server, Webhook webhook, WebhookState state)
    {
        var deadline = DateTime.UtcNow.AddMinutes(2);
        while (true)
        {
            var found = await Admin(server).GetWebhookAsync(new() { Name = webhook.Name }, deadline: deadline);
            if (found.State == state)
            {
                return found;
            }

            await Task.Delay(50);
        }
    }
}
