using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Grpc.Core;

namespace Cdm.Assessments.Workflow;

/// <summary>Follows assessments. This instance's own changes are seen at once, and another's at the next look.</summary>
internal sealed class Progress(Database database, IHostApplicationLifetime lifetime)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100), LongestPause = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, TaskCompletionSource> _changes = new();

    public void Changed(string id)
    {
        if (_changes.TryRemove(id, out var change))
        {
            change.TrySetResult();
        }
    }

    /// <summary>The assessment now, and after each change of state, until it is finished.</summary>
    public async IAsyncEnumerable<AssessmentRow> FollowAsync(
        Caller caller, string name, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var id = AssessmentRow.IdOf(name);
        var seen = AssessmentState.Unspecified;
        var pause = FirstPause;
        try
        {
            while (!lifetime.ApplicationStopping.IsCancellationRequested)
            {
                // Taken before the look, so that a change just after it is not missed.
                var change = _changes.GetOrAdd(id, _ => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
                var row = await database.ReadAsync(
                    session => StoredAssessments.VisibleAsync(session, caller, name), cancellation);
                if (row.State != seen)
                {
                    yield return row;
                    seen = row.State;
                    pause = FirstPause;
                }

                if (row.IsFinished)
                {
                    yield break;
                }

                await change.WaitAsync(pause, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                cancellation.ThrowIfCancellationRequested();
                pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
            }

            throw Refusals.Of(StatusCode.Unavailable, "STOPPING", "This instance is stopping. Watch again.");
        }
        finally
        {
            Changed(id);
        }
    }
}
