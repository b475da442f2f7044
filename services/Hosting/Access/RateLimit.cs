using System.Threading.RateLimiting;

namespace Cdm.Hosting.Access;

/// <summary>Calls a second for each organisation, on each instance. A caller may save up two seconds' worth.</summary>
internal sealed class RateLimit : IDisposable
{
    private readonly PartitionedRateLimiter<string>? _buckets;

    public RateLimit(Settings settings)
    {
        PerSecond = settings.Number("CDM_RATE_LIMIT", 0, 1_000_000) ?? (settings.IsLocal ? 0 : 1_000);
        _buckets = PerSecond == 0 ? null : PartitionedRateLimiter.Create<string, string>(organisation =>
            RateLimitPartition.GetTokenBucketLimiter(organisation, _ => new()
            {
                TokenLimit = 2 * PerSecond,
                TokensPerPeriod = PerSecond,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            }));
    }

    public int PerSecond { get; }

    public bool Admits(Caller caller)
    {
        using var lease = caller.Is(Roles.Service) ? null : _buckets?.AttemptAcquire(caller.Organisation);
        return lease?.IsAcquired != false;
    }

    public void Dispose() => _buckets?.Dispose();
}
