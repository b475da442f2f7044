using Grpc.Core;

namespace Cdm.Assessments.Submissions;

/// <summary>Calculation's list of every edition, which tells how to read a table. It changes only with an upgrade.</summary>
internal sealed class MethodologyCache(CalculationService.CalculationServiceClient calculation)
{
    private static readonly TimeSpan Freshness = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan WaitForRefresh = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan WaitForConnection = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PauseBetweenTries = TimeSpan.FromMilliseconds(200);

    // Calculation loads every methodology to give its first answer, which takes long on a busy machine.
    private static readonly TimeSpan WaitForFirstAnswer = TimeSpan.FromMinutes(2);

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
            _known = _known is null ? await AskFirstAsync(cancellation) : await AskAsync(WaitForRefresh, cancellation);
            return _known;
        }
        catch (RpcException away) when (away.StatusCode != StatusCode.Unauthenticated && !cancellation.IsCancellationRequested)
        {
            return _known
                ?? throw Refusals.Of(StatusCode.Unavailable, "SERVICE_UNAVAILABLE", "Calculation cannot be reached. Try again.");
        }
    }

    /// <summary>Waits long for a Calculation that is working on its answer, but briefly for one that is not there.</summary>
    private async Task<ListMethodologiesResponse> AskFirstAsync(CancellationToken cancellation)
    {
        var giveUp = Moments.FromNow(WaitForConnection);
        while (true)
        {
            try
            {
                return await AskAsync(WaitForFirstAnswer, cancellation);
            }
            catch (RpcException away) when (away.StatusCode == StatusCode.Unavailable && Moments.Now < giveUp)
            {
                await Task.Delay(PauseBetweenTries, cancellation);
            }
        }
    }

    private async Task<ListMethodologiesResponse> AskAsync(TimeSpan longest, CancellationToken cancellation)
    {
        var options = new CallOptions(deadline: DateTime.UtcNow + longest, cancellationToken: cancellation);
        return await calculation.ListMethodologiesAsync(new ListMethodologiesRequest { EveryEdition = true }, options);
    }
}
