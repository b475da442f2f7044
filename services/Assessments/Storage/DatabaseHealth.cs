using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Cdm.Assessments.Storage;

internal sealed class DatabaseHealth(Database database) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        await database.ReadAsync(Outbox.OldestAsync, cancellationToken);
        return HealthCheckResult.Healthy();
    }
}
