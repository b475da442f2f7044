using Microsoft.AspNetCore.Builder;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>Never answers Assessments' first request for Calculation's methodologies, as on a very busy machine.</summary>
public sealed class SlowStart : ServiceModule
{
    private int _requests;

    public override string Name => "slow-start";

    public int Requests => _requests;

    public override void Map(WebApplication app) => app.Use(async (http, next) =>
    {
        if (http.Request.Path == "/cdm.v1.CalculationService/ListMethodologies" && Interlocked.Increment(ref _requests) == 1)
        {
            await Task.Delay(Timeout.Infinite, http.RequestAborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return;
        }

        await next(http);
    });
}
