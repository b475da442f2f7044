using System.Collections.Concurrent;
using System.Diagnostics;
using System.Threading.Channels;
using Cdm.Hosting.Bus;
using MassTransit;

namespace Cdm.Assessments.Workflow;

/// <summary>
/// Carries the outbox to the bus. What this instance commits is sent at once, from memory. Whatever is still in the table
/// when its lease runs out, because an instance or the broker died, is sent by any instance. A row is removed only after
/// the broker has confirmed it.
/// </summary>
internal sealed partial class OutboxRelay : BackgroundService
{
    private const int Batch = 200, MostInMemory = 10_000;

    private static readonly TimeSpan SweepEvery = TimeSpan.FromMilliseconds(500);

    private readonly Channel<OutboxRow> _fresh = Channel.CreateBounded<OutboxRow>(MostInMemory);
    private readonly ConcurrentQueue<string> _confirmed = new();
    private readonly Database _database;
    private readonly IBus _bus;
    private readonly Meters _meters;
    private readonly IHostApplicationLifetime _lifetime;
    private readonly ILogger _log;

    public OutboxRelay(Database database, IBus bus, Meters meters, IHostApplicationLifetime lifetime, ILogger<OutboxRelay> log)
    {
        _database = database;
        _bus = bus;
        _meters = meters;
        _lifetime = lifetime;
        _log = log;
        database.Committed += rows =>
        {
            foreach (var row in rows)
            {
                // One that does not fit is left to the sweep.
                _fresh.Writer.TryWrite(row);
            }
        };
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        Chore.RepeatAsync("The outbox", ForwardAsync, _lifetime, _log, stoppingToken),
        Chore.RepeatAsync("The outbox's sweep", SweepAsync, _lifetime, _log, stoppingToken));

    private async Task ForwardAsync(CancellationToken stopping)
    {
        await _fresh.Reader.WaitToReadAsync(stopping);
        List<OutboxRow> rows = [];
        while (rows.Count < Batch && _fresh.Reader.TryRead(out var row))
        {
            if (Moments.Since(row.CreateTime) < Outbox.Lease)
            {
                rows.Add(row);
            }
        }

        await SendAsync(rows, stopping);
    }

    private async Task SweepAsync(CancellationToken stopping)
    {
        List<string> ids = [];
        while (_confirmed.TryDequeue(out var id))
        {
            ids.Add(id);
        }

        foreach (var some in ids.Chunk(Batch))
        {
            await _database.WriteAsync(session => Outbox.RemoveAsync(session, some), stopping);
        }

        var oldest = _meters.OldestInOutbox = await _database.ReadAsync(Outbox.OldestAsync, stopping);
        var stranded = oldest is { } time && Moments.Since(time) >= Outbox.Lease
            ? await _database.WriteAsync(session => Outbox.ClaimAsync(session, Batch), stopping)
            : [];
        if (await SendAsync(stranded, stopping) < Batch)
        {
            await Task.Delay(SweepEvery, stopping);
        }
    }

    /// <summary>Gives the number that the broker confirmed.</summary>
    private async Task<int> SendAsync(List<OutboxRow> rows, CancellationToken stopping)
    {
        using var lease = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        lease.CancelAfter(Outbox.Lease);
        var faults = (await Task.WhenAll(rows.Select(row => TrySendAsync(row, lease.Token)))).OfType<Exception>().ToList();
        if (faults is [var first, ..] && !stopping.IsCancellationRequested)
        {
            LogUnsent(
                _log, faults.Count, first is OperationCanceledException ? "the broker did not confirm in time" : first.Message);
        }

        return rows.Count - faults.Count;
    }

    private async Task<Exception?> TrySendAsync(OutboxRow row, CancellationToken cancellation)
    {
        using var span = Telemetry.Spans.StartActivity("outbox send", ActivityKind.Internal, row.TraceParent);
        span?.SetTag("cdm.message_type", row.MessageType);
        try
        {
            await _bus.DeliverAsync(row.Unpack(), Guid.Parse(row.Id), cancellation).WaitAsync(cancellation);
            _confirmed.Enqueue(row.Id);
            return null;
        }
        catch (Exception fault)
        {
            span?.SetStatus(ActivityStatusCode.Error);
            return fault;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Count} messages stay in the outbox: {Reason}")]
    private static partial void LogUnsent(ILogger log, int count, string reason);
}
