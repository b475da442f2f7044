using static System.FormattableString;

namespace Cdm.Assessments.Workflow;

/// <summary>
/// Lets no assessment wait forever: sends an overdue step's command again, and in the end fails the assessment.
/// </summary>
internal sealed class Watchdog(
    Database database, Transitions transitions, StepTimeouts timeouts, Meters meters, IHostApplicationLifetime lifetime,
    ILogger<Watchdog> log)
    : BackgroundService
{
    /// <summary>Calculating, evaluating or reporting.</summary>
    public const string Unfinished = "state IN (1, 2, 3)";

    private const int Batch = 200;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Chore.RepeatAsync("The watchdog", LookAsync, lifetime, log, stoppingToken);

    private async Task LookAsync(CancellationToken stopping)
    {
        var query = $"SELECT * FROM assessments WHERE {Unfinished} AND due_time <= @now LIMIT {Batch}";
        var overdue = await database.ReadAsync(
            session => session.QueryAsync<AssessmentRow>(query, new { now = Moments.Now }), stopping);
        foreach (var row in overdue)
        {
            await (timeouts.HaveRunOutFor(row) ? GiveUpAsync(row, stopping) : ResendAsync(row, stopping));
        }

        if (overdue.Count < Batch)
        {
            await Task.Delay(timeouts.FirstWait / 10, stopping);
        }
    }

    private async Task ResendAsync(AssessmentRow row, CancellationToken stopping)
    {
        var sent = await database.WriteAsync(async session =>
        {
            // Another instance, or the worker's outcome, may have come first.
            var changed = await session.ExecuteAsync(
                """
                UPDATE assessments SET sendings = sendings + 1, due_time = @due
                WHERE id = @Id AND state = @State AND sendings = @Sendings
                """,
                new { row.Id, row.State, row.Sendings, due = timeouts.DueAfter(row.Sendings + 1) });
            if (changed > 0)
            {
                session.Publish(Transitions.CommandFor(row));
            }

            return changed > 0;
        }, stopping);
        if (sent)
        {
            meters.Resent(row.State);
        }
    }

    private Task GiveUpAsync(AssessmentRow row, CancellationToken stopping)
    {
        var service = row.State switch
        {
            AssessmentState.Calculating => "Calculation",
            AssessmentState.Evaluating => "Rules",
            _ => "Reporting",
        };
        var waited = Moments.Since(row.UpdateTime).TotalSeconds;
        var reason = Invariant(
            $"The {service} service did not answer in {waited:N0} s. Retry the assessment once it is running.");
        return transitions.FailAsync(row.Id, new Failure { Step = row.State, Reason = reason }, stopping);
    }
}
