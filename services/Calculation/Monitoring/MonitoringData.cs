namespace Cdm.Calculation.Monitoring;

/// <summary>What one pass over the equations shares between its years, on the side of the readings.</summary>
internal sealed class MonitoringData(Logbook logbook, Project project, bool isSmallScale, Doubts doubts, Action<Finding> note)
{
    private readonly List<(Log Log, Interval Time)> _longMeans = [];

    public Logbook Logbook => logbook;

    public Doubts Doubts => doubts;

    public bool IsEstimate => project.Basis == Basis.Estimate;

    public ReadingTerms Terms { get; } = new(project.MonitoringPlan, doubts);

    public Calibrations Calibrations { get; } = new(project.MonitoringPlan, doubts);

    public Sampling Sampling { get; } = new(project.MonitoringPlan, isSmallScale, doubts, note);

    /// <summary>Notes that one mean of a level's samples stands for more than a month.</summary>
    public void NoteLongMean(Log log, Interval time) => _longMeans.Add((log, time));

    /// <summary>Whether the samples of other days stand for these, with no gap filled.</summary>
    public bool IsSpannedByOneMean(Log log, Interval time) =>
        _longMeans.Exists(mean => mean.Log == log && mean.Time.Contains(time));
}
