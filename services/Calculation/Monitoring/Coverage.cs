namespace Cdm.Calculation.Monitoring;

/// <summary>What a verifier would remark on in the readings, once the equations have used them.</summary>
internal static class Coverage
{
    // A slipped decimal point or a wrong unit is a factor of ten at least; half of that still catches one in a noisy log.
    private const double Outlying = 5;
    private const int FewestForMedian = 6, MostForMedian = 4_000;

    public static IEnumerable<Finding> Check(Logbook logbook, Interval period, bool isEstimate) =>
        logbook.Logs.SelectMany(log => !logbook.WasRead(log)
            ? [Warn(log, "READINGS_UNUSED", $"No equation uses the readings of {log.Channel.Name}.")
                .Remedied($"Check the header, and the sources that the project declares absent or excluded.")]
            : new[] { Outside(log, period), Outlier(log, period), isEstimate ? null : Sparse(log, period) }.OfType<Finding>());

    private static Finding? Outside(Log log, Interval period) =>
        period.Contains(log.Time) ? null
            : Findings.Info(Topic.Data, "READINGS_OUTSIDE_PERIOD", log.Channel.Parameter.Clause.ToString(),
                $"The readings of {log.Channel.Name} run over {log.Time}. Only {period} is assessed.").About(log.Channel.Name);

    private static Finding? Sparse(Log log, Interval period)
    {
        var (step, asked) = log.Channel.Parameter.Frequency switch
        {
            <= Frequency.Monthly => (Interval.Month, Phrases.Words("month")),
            Frequency.Quarterly => ((Func<DateTime, Interval>?)Interval.Quarter, Phrases.Words("quarter")),
            _ => (null, Phrases.Words("year")),
        };
        if (step is null)
        {
            return null;
        }

        var steps = period.Split(step);
        var covered = steps.Count(time => log.In(time).Any(reading => reading.Time.Days <= step(time.Start).Days + 3));
        return covered == steps.Count ? null
            : Warn(log, "READINGS_TOO_SPARSE", $"{log.Channel.Name} should have a reading of its own for each {asked}, and has one for {covered} of {steps.Count}.");
    }

    private static Finding? Outlier(Log log, Interval period)
    {
        if (log.Count is < FewestForMedian or > MostForMedian || log.Channel.Parameter.Unit.Offset > 0)
        {
            return null;
        }

        var readings = log.In(period).OrderBy(log.IntensityOf).ToList();
        var median = readings.Count < FewestForMedian ? 0 : log.IntensityOf(readings[readings.Count / 2]);
        return median > 0 && log.IntensityOf(readings[^1]) / median is var times and > Outlying
            ? Warn(log, "READING_IMPLAUSIBLE", $"{log.Channel.Name} at {readings[^1].Place} is {times:N0} times its median. It is used as given.")
                .Remedied($"Check its decimal point and its unit.")
            : null;
    }

    private static Finding Warn(Log log, string code, FormattableString message) =>
        Findings.Warning(Topic.Data, code, log.Channel.Parameter.Clause.ToString(), message).About(log.Channel.Name);
}
