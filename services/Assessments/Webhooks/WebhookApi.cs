using System.Security.Cryptography;
using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Projects;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace Cdm.Assessments.Webhooks;

// A webhook gets every organisation's events, so only those who may read them all may touch one.
[Allow(Roles.Admin)]
internal sealed class WebhookApi(Database database) : WebhookService.WebhookServiceBase
{
    private const int SecretBytes = 32;
    private const int LongestUrl = 2_000;

    public override async Task<Webhook> CreateWebhook(CreateWebhookRequest request, ServerCallContext context)
    {
        var id = Guid.CreateVersion7().ToString("N");
        var webhook = new Webhook
        {
            Name = WebhookRow.Prefix + id,
            Url = AddressOf(request.Url).AbsoluteUri,
            Kinds = { Feed.Known(request.Kinds) },
            Secret = $"whsec_{Convert.ToBase64String(RandomNumberGenerator.GetBytes(SecretBytes))}",
            Registration = Caller.Of(context).Says(),
        };
        await Feed.PlaceAllAsync(database, context.CancellationToken);
        var row = await database.WriteAsync(async session =>
        {
            var end = await Counters.ReadAsync(session, Counters.Feed);
            var place = request.Cursor.Length == 0 ? end : Feed.PlaceOf(request.Cursor, end);
            return await session.FindAsync<WebhookRow>(
                """
                INSERT INTO webhooks (id, url, place, body) VALUES (@id, @Url, @place, @body)
                ON CONFLICT DO NOTHING RETURNING *
                """,
                new { id, webhook.Url, place, body = webhook.ToByteArray() });
        }, context.CancellationToken);
        return row?.ToMessage()
            ?? throw Refusals.Of(StatusCode.AlreadyExists, "WEBHOOK_EXISTS", "This address already has a webhook.", "url");
    }

    public override async Task<ListWebhooksResponse> ListWebhooks(ListWebhooksRequest request, ServerCallContext context)
    {
        var rows = await database.ReadAsync(
            session => session.QueryAsync<WebhookRow>("SELECT * FROM webhooks ORDER BY id"), context.CancellationToken);
        return new ListWebhooksResponse { Webhooks = { rows.Select(row => new Webhook(row.ToMessage()) { Secret = "" }) } };
    }

    public override Task<Webhook> GetWebhook(GetWebhookRequest request, ServerCallContext context) => database.ReadAsync(
        session => OneAsync(session, "SELECT * FROM webhooks WHERE id = @id", request.Name), context.CancellationToken);

    public override async Task<Webhook> RetryWebhook(RetryWebhookRequest request, ServerCallContext context)
    {
        var webhook = await database.WriteAsync(
            session => OneAsync(session, "UPDATE webhooks SET due_time = @now WHERE id = @id RETURNING *", request.Name),
            context.CancellationToken);
        return new Webhook(webhook) { Secret = "" };
    }

    public override async Task<Empty> DeleteWebhook(DeleteWebhookRequest request, ServerCallContext context)
    {
        await database.WriteAsync(
            session => OneAsync(session, "DELETE FROM webhooks WHERE id = @id RETURNING *", request.Name),
            context.CancellationToken);
        return new Empty();
    }

    /// <summary>Events hold people's words and tonnes, so they leave this machine only under TLS.</summary>
    internal static Uri AddressOf(string url) =>
        url.Length <= LongestUrl && Uri.TryCreate(url.Trim(), UriKind.Absolute, out var address)
        && address is { UserInfo: "", Fragment: "" } and ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true })
            ? address
            : throw Refusals.Invalid(
                "url", "Expected an https address, with no password and no fragment. Only one on this machine may use http.");

    private static async Task<Webhook> OneAsync(Session session, string sql, string name) =>
        (await session.FindAsync<WebhookRow>(sql, new { id = WebhookRow.IdOf(name), now = Moments.Now }))?.ToMessage()
        ?? throw Refusals.NotFound(name);
}
