using Microsoft.AspNetCore.Builder;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>Keeps each step of an assessment from finishing until the test lets it, so that the progress can be seen.</summary>
public sealed class HeldSteps : ServiceModule, IDisposable
{
    private readonly SemaphoreSlim _allowed = new(0);

    public override string Name => "held-steps";

    public void Allow(int steps) => _allowed.Release(steps);

    public override void Map(WebApplication app) => app.Use(async (http, next) =>
    {
        if (http.Request.Path.Value?.EndsWith("/FinishStep", StringComparison.Ordinal) == true)
        {
            await _allowed.WaitAsync(http.RequestAborted);
        }

        await next(http);
    });

    public void Dispose() => _allowed.Dispose();
}
