using Grpc.Core;

namespace Cdm.Assessments.Submissions;

/// <summary>Calculation's list of every edition, which tells how to read a table. It changes only with an upgrade.</summary>
internal sealed class MethodologyCache(CalculationService.CalculationServiceClient calculation)
{
    private static readonly TimeSpan Freshness = TimeSpan.FromMinutes(1), LongestWait = TimeSpan.FromSeconds(10);

    private ListMethodologiesResponse? _known;
    private long _askAgain;

    /// <summary>An old list serves while Calculation is away, so that submissions are still taken.</summary>
    public async ValueTask<ListMethodologiesResponse> GetAsync(CancellationToken cancellation)
    {
        if (_known is not null && Moments.Now < _askAgain)
        {
            return _known;
        }

        _askAgain = Moments.FromNow(Freshness);
        try
        {
            var options = new CallOptions(deadline: DateTime.UtcNow + LongestWait, cancellationToken: cancellation);
            var request = new ListMethodologiesRequest { EveryEdition = true };
            return _known = await calculation.ListMethodologiesAsync(request, options.WithWaitForReady(_known is null));
        }
        catch (RpcException away) when (away.StatusCode != StatusCode.Unauthenticated && !cancellation.IsCancellationRequested)
        {
            return _known
                ?? throw Refusals.Of(StatusCode.Unavailable, "SERVICE_UNAVAILABLE", "Calculation cannot be reached. Try again.");
        }
    }
}
