using Cdm.Assessments.Audit;
using Cdm.Assessments.Ledger;
using Cdm.Assessments.Workflow;

namespace Cdm.Assessments.Webhooks;

/// <summary>
/// Carries events to webhooks. An event is committed together with the change that it tells of, so the feed is their outbox,
/// and a webhook is a cursor in it. The cursor moves only when the receiver has taken an event, and only one instance at a time
/// holds it. So nothing is skipped or overtaken, and a receiver that is down delays no other.
/// </summary>
internal sealed partial class WebhookRelay(
    Database database, WebhookSender sender, Registrar registrar, Settings settings, IHostApplicationLifetime lifetime,
    ILogger<WebhookRelay> log)
    : BackgroundService
{
    private const string Free = "due_time <= @now AND lease_end <= @now";

    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Lease = 2 * WebhookSender.Timeout;
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);
    private static readonly Caller Reader = new("webhooks", "", Roles.Admin);

    private readonly TimeSpan _firstPause =
        TimeSpan.FromMilliseconds(settings.Number("CDM_WEBHOOK_RETRY_MS", 10, 3_600_000) ?? 5_000);
    private readonly List<Task> _deliveries = [];

    /// <summary>It doubles with each failure, and a receiver can ask for more.</summary>
    internal static TimeSpan PauseAfter(int failures, TimeSpan first, TimeSpan? asked)
    {
        var seconds = Math.Max(first.TotalSeconds * Math.Pow(2, failures - 1), asked?.TotalSeconds ?? 0);
        return TimeSpan.FromSeconds(Math.Min(seconds, LongestPause.TotalSeconds));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await Chore.RepeatAsync("The webhooks' relay", LookAsync, lifetime, log, stoppingToken);
        }
        finally
        {
            await Task.WhenAll(_deliveries);
        }
    }

    private async Task LookAsync(CancellationToken stopping)
    {
        _deliveries.RemoveAll(delivery => delivery.IsCompleted);
        var free = await database.ReadAsync(
            session => session.QueryAsync<WebhookRow>($"SELECT * FROM webhooks WHERE {Free}", new { now = Moments.Now }),
            stopping);
        if (free.Count > 0)
        {
            await Feed.PlaceAllAsync(database, stopping);
            var end = await database.ReadAsync(session => Counters.ReadAsync(session, Counters.Feed), stopping);
            _deliveries.AddRange(free.Where(row => row.Place < end).Select(row => TakeTurnAsync(row.Id, stopping)));
        }

        await Task.Delay(LookEvery, stopping);
    }

    private async Task TakeTurnAsync(string id, CancellationToken stopping)
    {
        try
        {
            var row = await database.WriteAsync(
                session => session.FindAsync<WebhookRow>(
                    $"UPDATE webhooks SET lease_end = @leaseEnd WHERE id = @id AND {Free} RETURNING *",
                    new { id, now = Moments.Now, leaseEnd = Moments.FromNow(Lease) }),
                stopping);
            while (row is not null)
            {
                row = await DeliverNextAsync(row, stopping);
            }
        }
        catch (Exception fault)
        {
            // The lease runs out, and then any instance sends the event again.
            LogInterrupted(stopping.IsCancellationRequested ? LogLevel.Debug : LogLevel.Warning, id, fault.Message);
        }
    }

    /// <returns>The row under a new lease, or null if this turn is over.</returns>
    private async Task<WebhookRow?> DeliverNextAsync(WebhookRow row, CancellationToken stopping)
    {
        var webhook = row.ToMessage();
        var next = new ListEventsRequest { Cursor = webhook.Cursor, Kinds = { webhook.Kinds }, PageSize = 1 };
        var page = await Feed.ReadAsync(database, Reader, next, stopping);
        var place = Feed.PlaceOf(page.NextCursor, long.MaxValue);
        var moved = row with { Place = place, Failures = 0, LastFailure = "", LeaseEnd = 0 };
        if (page.Events is not [var happened])
        {
            await SaveAsync(moved, row.LeaseEnd, stopping);
            return null;
        }

        var statement = happened.Entry is { } entry ? await StatementOfAsync(entry.Name, stopping) : "";
        if (await sender.SendAsync(webhook, happened, statement, stopping) is not { } failure)
        {
            moved = moved with { LeaseEnd = Moments.FromNow(Lease) };
            return await SaveAsync(moved, row.LeaseEnd, stopping) ? moved : null;
        }

        LogFailed(row.Id, failure.Reason);
        var failures = row.Failures + 1;
        long? due = failure.IsGone ? null : Moments.FromNow(PauseAfter(failures, _firstPause, failure.RetryAfter));
        var failed = row with { Failures = failures, LastFailure = failure.Reason, DueTime = due, LeaseEnd = 0 };
        await SaveAsync(failed, row.LeaseEnd, stopping);
        return null;
    }

    // During a replay, a log can tell of an entry that is not back yet.
    private async Task<string> StatementOfAsync(string name, CancellationToken stopping) =>
        await database.ReadAsync(session => Entries.FindAsync(session, Entries.NumberOf(name)), stopping) is { } entry
            ? (await CorrectionStatements.WithStatementAsync(database, entry, registrar, stopping)).Statement
            : "";

    /// <returns>False if the webhook has been removed, or its lease has passed to another instance.</returns>
    private async Task<bool> SaveAsync(WebhookRow row, long heldLease, CancellationToken stopping) =>
        0 < await database.WriteAsync(
            session => session.ExecuteAsync(
                """
                UPDATE webhooks
                SET place = @Place, failures = @Failures, last_failure = @LastFailure, due_time = @DueTime, lease_end = @LeaseEnd
                WHERE id = @Id AND lease_end = @heldLease
                """,
                new { row.Id, row.Place, row.Failures, row.LastFailure, row.DueTime, row.LeaseEnd, heldLease }),
            stopping);

    [LoggerMessage(LogLevel.Warning, "An event waits for webhooks/{Webhook}: {Reason}")]
    private partial void LogFailed(string webhook, string reason);

    [LoggerMessage("A delivery to webhooks/{Webhook} was interrupted: {Reason}")]
    private partial void LogInterrupted(LogLevel level, string webhook, string reason);
}
