namespace Cdm.Assessments.Workflow;

/// <summary>Readies the database before any port opens.</summary>
internal sealed partial class Startup(Database database, Settings settings, ILogger<Startup> log) : IHostedService
{
    private const int Attempts = 60;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        // The database may be starting at the same moment.
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                await database.MigrateAsync(cancellationToken);
                break;
            }
            catch (Exception fault) when (Database.MayPass(fault) && attempt < Attempts)
            {
                LogWaiting(fault.Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellationToken);
            }
        }

        // A bus in memory lost its queues when the last process ended, so every unfinished step is overdue now.
        if (settings.Broker is null)
        {
            await database.WriteAsync(
                session => session.ExecuteAsync($"UPDATE assessments SET due_time = 0 WHERE {Watchdog.Unfinished}"),
                cancellationToken);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    [LoggerMessage(LogLevel.Warning, "Waiting for the database: {Reason}")]
    private partial void LogWaiting(string reason);
}
