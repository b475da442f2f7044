namespace Cdm.Assessments.Workflow;

/// <summary>Background work that must outlive any fault of the database or the broker.</summary>
internal static partial class Chore
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromSeconds(1);

    /// <summary>Repeats a round until the host stops. It starts once the ports are open, since workers call back.</summary>
    public static async Task RepeatAsync(
        string name, Func<CancellationToken, Task> round, IHostApplicationLifetime host, ILogger log, CancellationToken stopping)
    {
        using (var either = CancellationTokenSource.CreateLinkedTokenSource(host.ApplicationStarted, stopping))
        {
            await PauseAsync(Timeout.InfiniteTimeSpan, either.Token);
        }

        while (!stopping.IsCancellationRequested)
        {
            try
            {
                await round(stopping);
            }
            catch (Exception fault) when (!stopping.IsCancellationRequested)
            {
                LogFault(log, Database.MayPass(fault) ? null : fault, name, fault.Message);
                await PauseAsync(PauseAfterFault, stopping);
            }
        }
    }

    private static async Task PauseAsync(TimeSpan time, CancellationToken end) =>
        await Task.Delay(time, end).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);

    [LoggerMessage(LogLevel.Warning, "{Chore} will try again: {Reason}")]
    private static partial void LogFault(ILogger log, Exception? fault, string chore, string reason);
}
