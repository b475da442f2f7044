namespace Cdm.Assessments.Workflow;

/// <summary>How long a step may take before its command is sent again, and before the assessment fails.</summary>
/// <remarks>
/// Each wait is twice the one before, so that a long queue is not flooded with copies. By default they make an hour.
/// </remarks>
internal sealed class StepTimeouts(Settings settings)
{
    private readonly int _sendings = settings.Number("CDM_STEP_ATTEMPTS", 1, 12) ?? 6;

    public TimeSpan FirstWait { get; } = TimeSpan.FromSeconds(settings.Number("CDM_STEP_TIMEOUT_SECONDS", 1, 86_400) ?? 60);

    /// <summary>When a command that is now sent for the given time will be overdue.</summary>
    public long DueAfter(int sending) => Moments.FromNow(FirstWait * (1 << (Math.Min(sending, _sendings) - 1)));

    /// <summary>
    /// Neither time alone nor sendings alone will do: a server may have been off for a week, or restarted often.
    /// </summary>
    public bool HaveRunOutFor(AssessmentRow row) =>
        row.Sendings >= _sendings && Moments.Since(row.UpdateTime) >= FirstWait * ((1 << _sendings) - 1);
}
