using System.Diagnostics.Metrics;
using System.Text.Json;

namespace Cdm.Assessments.Workflow;

/// <summary>The workflow's metrics. Each instance counts the changes that it commits.</summary>
internal sealed class Meters
{
    private readonly Counter<long> _submitted, _finished, _failures, _resent;
    private readonly Histogram<double> _stepTime;

    public Meters(IMeterFactory factory)
    {
        var meter = factory.Create(Telemetry.Name);
        _submitted = meter.CreateCounter<long>("cdm.assessments.submitted", "{assessment}", "Submissions accepted.");
        _finished = meter.CreateCounter<long>(
            "cdm.assessments.finished", "{assessment}", "Assessments that succeeded, by verdict.");
        _failures = meter.CreateCounter<long>("cdm.assessments.failed", "{assessment}", "Assessments that failed, by step.");
        _resent = meter.CreateCounter<long>(
            "cdm.steps.resent", "{command}", "Commands sent again because their step was overdue.");
        _stepTime = meter.CreateHistogram<double>(
            "cdm.steps.duration", "s", "From a step's command to its outcome, with the queue.",
            advice: new() { HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000] });
        meter.CreateObservableGauge(
            "cdm.outbox.age", () => OldestInOutbox is { } time ? Moments.Since(time).TotalSeconds : 0, "s",
            "The age of the oldest message that the bus has not confirmed.");
    }

    public long? OldestInOutbox { get; set; }

    public void Submitted() => _submitted.Add(1);

    public void Resent(AssessmentState step) => _resent.Add(1, Tag("step", step));

    public void StepEnded(AssessmentRow before, AssessmentRow after)
    {
        _stepTime.Record(TimeSpan.FromMicroseconds(after.UpdateTime - before.UpdateTime).TotalSeconds, Tag("step", before.State));
        if (after.State == AssessmentState.Succeeded)
        {
            _finished.Add(1, Tag("verdict", after.Verdict));
        }
        else if (after.State == AssessmentState.Failed)
        {
            _failures.Add(1, Tag("step", before.State));
        }
    }

    private static KeyValuePair<string, object?> Tag(string name, Enum value) =>
        new(name, JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));
}
