using System.Collections.Concurrent;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;

namespace Cdm.Deployment.Tests.Faults;

/// <summary>A registry's program, which calls every instance in turn, and repeats a call that met an outage.</summary>
internal sealed class Registry : IDisposable
{
    private const int Attempts = 1_000;

    private readonly GrpcChannel _channel;
    private readonly AssessmentService.AssessmentServiceClient _assessments;
    private readonly LedgerService.LedgerServiceClient _ledger;
    private int _repeats;

    public Registry(LocalDeployment local)
    {
        _channel = Channels.Open(Channels.Parse("CDM_SERVER", local.Printed["CDM_SERVER"]), authority: null, secureDns: false);
        var calls = _channel.Intercept(_ => [new("authorization", $"Bearer {local.TokenOf("submitter")}")]);
        (_assessments, _ledger) = (new(calls), new(calls));
    }

    /// <summary>What was acknowledged, by the name that it was given.</summary>
    public ConcurrentDictionary<string, Sample> Acknowledged { get; } = new();

    public int Repeats => _repeats;

    public Task SubmitAsync(IEnumerable<Sample> samples) => Parallel.ForEachAsync(
        samples, new ParallelOptions { MaxDegreeOfParallelism = 4, CancellationToken = Cancel }, async (sample, _) =>
        {
            var request = new SubmitAssessmentRequest(sample.Request) { RequestId = Guid.NewGuid().ToString() };
            var accepted = await CallAsync(options => _assessments.SubmitAssessmentAsync(request, options));
            Assert.True(Acknowledged.TryAdd(accepted.Name, sample), $"{accepted.Name} was given to two submissions.");
        });

    public Task<Assessment> GetAsync(string name) =>
        CallAsync(options => _assessments.GetAssessmentAsync(new() { Name = name }, options));

    public async Task<IList<AssessmentSummary>> ListAsync() =>
        (await CallAsync(options => _assessments.ListAssessmentsAsync(new() { PageSize = 1_000 }, options))).Assessments;

    public async Task<IList<LedgerEntry>> EntriesAsync() =>
        (await CallAsync(options => _ledger.ListEntriesAsync(new(), options))).Entries;

    public async Task<List<AuditEvent>> AuditAsync()
    {
        List<AuditEvent> events = [];
        var request = new ListEventsRequest { PageSize = 1_000 };
        while (await CallAsync(options => _ledger.ListEventsAsync(request, options)) is { Events.Count: > 0 } page)
        {
            events.AddRange(page.Events);
            request.Cursor = page.NextCursor;
        }

        return events;
    }

    public void Dispose() => _channel.Dispose();

    // Only a broken connection or UNAVAILABLE is repeated. An outage that shows as any other status is a fault.
    private async Task<T> CallAsync<T>(Func<CallOptions, AsyncUnaryCall<T>> call)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await call(new CallOptions(deadline: DateTime.UtcNow.AddMinutes(3), cancellationToken: Cancel));
            }
            catch (RpcException fault) when (attempt < Attempts
                && fault.Status is { StatusCode: StatusCode.Unavailable } or { DebugException: not null })
            {
                Interlocked.Increment(ref _repeats);
                await Task.Delay(300, Cancel);
            }
        }
    }
}
