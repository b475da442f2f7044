using Cdm.Assessments.Ledger;
using Cdm.Assessments.Workflow;

namespace Cdm.Assessments.Sites;

/// <summary>After an upgrade, indexes the sites that were credited before it, so that the first approval need not wait.</summary>
internal sealed class SiteIndexer(IServiceProvider services, IHostApplicationLifetime lifetime, ILogger<SiteIndexer> log)
    : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Chore.RepeatAsync("The index of sites", IndexOnceAsync, lifetime, log, stoppingToken);

    private async Task IndexOnceAsync(CancellationToken stopping)
    {
        // It calls Calculation, whose address is not known until the ports are open.
        await services.GetRequiredService<Groundwork>().IndexAllAsync(stopping);
        await Task.Delay(Timeout.Infinite, stopping);
    }
}
