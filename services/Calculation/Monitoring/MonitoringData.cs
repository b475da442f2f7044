namespace Cdm.Calculation.Monitoring;

/// <summary>What one pass over the equations shares between its years, on the side of the readings.</summary>
internal sealed class MonitoringData(Logbook logbook, Project project, bool isSmallScale, Doubts doubts, Action<Finding> note)
{
    public Logbook Logbook => logbook;

    public Doubts Doubts => doubts;

    public bool IsEstimate => project.Basis == Basis.Estimate;

    public ReadingTerms Terms { get; } = new(project.MonitoringPlan, doubts);

    public Calibrations Calibrations { get; } = new(project.MonitoringPlan, doubts);

    public Sampling Sampling { get; } = new(project.MonitoringPlan, isSmallScale, doubts, note);
}
