namespace Cdm.Calculation.Monitoring;

/// <summary>What a verifier would remark on in the readings, once the equations have used them.</summary>
internal static class Coverage
{
    // A slipped decimal point or a wrong unit is a factor of ten at least; half of that still catches one in a noisy log.
    private const double Outlying = 5;
    private const int FewestForMedian = 6, MostForMedian = 4_000, RisingRun = 12;

    public static List<Finding> Check(Logbook logbook, Interval period, bool isEstimate)
    {
        var months = period.Split(Interval.Month);
        var quarters = period.Split(Interval.Quarter);
        List<Finding> findings = [];
        foreach (var log in logbook.Logs)
        {
            if (!logbook.WasRead(log))
            {
                Add(Warn(log, "READINGS_UNUSED", $"No equation uses the readings of {log.Name}.")
                    .Remedied($"Check the header, and the sources that the project declares absent or excluded."));
                continue;
            }

            Add(Outside(log, period));
            Add(Outlier(log, period));
            Add(RunningTotal(log));
            Add(isEstimate ? null : Frequent(log));
        }

        return findings;

        void Add(Finding? finding)
        {
            if (finding is not null)
            {
                findings.Add(finding);
            }
        }

        // A few days' grace lets a meter be read on the nearest working day.
        Finding? Frequent(Log log) => log.Channel.Parameter.Frequency switch
        {
            <= Frequency.Monthly => Sparse(log, months, longest: 34, Phrases.Words("month")),
            Frequency.Quarterly => Sparse(log, quarters, longest: 95, Phrases.Words("quarter")),
            _ => null,
        };
    }

    private static Finding? Outside(Log log, Interval period) =>
        period.Contains(log.Time) ? null
            : Findings.Info(Topic.Data, "READINGS_OUTSIDE_PERIOD", log.Channel.Parameter.Clause.ToString(),
                $"The readings of {log.Channel.Name} run over {log.Time}. Only {period} is assessed.").About(log.Channel.Name);

    private static Finding? Sparse(Log log, List<Interval> steps, int longest, Phrase asked)
    {
        var covered = 0;
        foreach (var time in steps)
        {
            // Only the first and the last reading of a step can reach beyond it.
            var readings = log.In(time);
            if (readings.Count > 2
                || (readings.Count > 0 && (readings[0].Time.Days <= longest || readings[^1].Time.Days <= longest)))
            {
                covered++;
            }
        }

        return covered == steps.Count ? null
            : Warn(log, "READINGS_TOO_SPARSE",
                $"{log.Channel.Name} should have a reading of its own for each {asked}, and has one for {covered} of {steps.Count}.");
    }

    private static Finding? Outlier(Log log, Interval period)
    {
        if (log.Count is < FewestForMedian or > MostForMedian || log.Channel.Parameter.Unit.Offset > 0)
        {
            return null;
        }

        var readings = log.In(period);
        var intensities = new double[readings.Count];
        var peak = 0;
        for (var i = 0; i < readings.Count; i++)
        {
            intensities[i] = log.IntensityOf(readings[i]);
            peak = intensities[i] > intensities[peak] ? i : peak;
        }

        Array.Sort(intensities);
        var median = readings.Count < FewestForMedian ? 0 : intensities[readings.Count / 2];
        return median > 0 && intensities[^1] / median is var times and > Outlying
            ? Warn(log, "READING_IMPLAUSIBLE",
                $"{log.Name} at {readings[peak].Place} is {times:N0} times its median. It is used as given.")
                .Remedied($"Check its decimal point and its unit.")
            : null;
    }

    // Twelve readings of a steady plant come in rising order about once in 500 million; a meter's register does nothing else.
    private static Finding? RunningTotal(Log log) =>
        log is { IsAmount: true, Count: >= RisingRun } && log[0].Stretch.Scale is { IsRate: false } && OnlyRises(log)
            ? Warn(log, "READINGS_RUNNING_TOTAL",
                $"Each reading of {log.Name} is above the one before, as on a meter's register. They are added up as given.")
                .Remedied($"If they are a running total, give the differences.")
            : null;

    private static bool OnlyRises(Log log)
    {
        for (var i = 1; i < log.Count; i++)
        {
            if (log[i].Value <= log[i - 1].Value || log[i].Time.Days > 31)
            {
                return false;
            }
        }

        return true;
    }

    private static Finding Warn(Log log, string code, FormattableString message) =>
        Findings.Warning(Topic.Data, code, log.Channel.Parameter.Clause.ToString(), message).About(log.Channel.Name);
}
