using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Cdm.Assessments.Storage;

/// <summary>An instance is ready while it can reach its database, and may write to it.</summary>
internal sealed partial class DatabaseHealth(Database database, ILogger<DatabaseHealth> log) : IHealthCheck
{
    private bool _wasUnavailable;

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await database.ProbeAsync(cancellationToken);
            _wasUnavailable = false;
            return HealthCheckResult.Healthy();
        }
        catch (DatabaseUnavailableException fault)
        {
            // Probes come every few seconds, so an outage is logged once.
            if (!Interlocked.Exchange(ref _wasUnavailable, true))
            {
                LogNotReady(fault.Message);
            }

            return HealthCheckResult.Unhealthy(fault.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Not ready: {Reason}")]
    private partial void LogNotReady(string reason);
}
