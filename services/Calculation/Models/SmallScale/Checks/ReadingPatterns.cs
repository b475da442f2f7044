namespace Cdm.Calculation.Models.SmallScale;

/// <summary>What the checks on sampling ask of a column.</summary>
internal static class ReadingPatterns
{
    /// <summary>The 10 of 90/10.</summary>
    public const double RequiredPrecision = Sampling.Required;

    private const int LongestMonthInDays = 31;

    // A quarter, and a few days' grace for a count on the nearest working day.
    private const int LongestQuarterInDays = 95;

    extension(Year y)
    {
        /// <summary>Whether one value stands for more than a month, and so hides what varied within it.</summary>
        public bool HasLongReading(Channel channel) =>
            y.LogOf(channel)?.LongReadings.Exists(reading =>
                reading.Time.Days > LongestMonthInDays && reading.Time.Overlaps(y.Time)) == true;

        /// <summary>Whether the monitoring plan has the engine test a column's precision, and deduct for a miss.</summary>
        public bool PlanSamples(Log log) => y.Facts.MonitoringPlan.Sampled.Contains(log.Name)
            || y.Facts.MonitoringPlan.Sampled.Contains(log.Channel.Parameter.Name);

        /// <summary>The crediting year's samples, without the zeros that are written down while nothing flows.</summary>
        public List<Reading> SamplesWhileRunning(Log log, Channel throughput) =>
            [.. log.In(y.Crediting).Where(sample => sample.Value > 0 || !y.ReadsZero(throughput, sample.Time))];

        /// <summary>Whether an amount is on record for some time, and is 0 throughout it.</summary>
        public bool ReadsZero(Channel amount, Interval time) =>
            y.LogOf(amount)?.In(time) is { Count: > 0 } readings && readings.All(reading => reading.Value == 0);

        /// <summary>The first stretch of more than a quarter that has no reading. Null, too, if there is no column.</summary>
        public Interval? QuarterWithoutReading(Channel channel)
        {
            if (y.LogOf(channel) is not { } log)
            {
                return null;
            }

            var start = y.Time.Start;
            foreach (var reading in log.In(y.Time))
            {
                if ((reading.Time.Start - start).TotalDays > LongestQuarterInDays)
                {
                    return new Interval(start, reading.Time.Start);
                }

                start = reading.Time.End;
            }

            return (y.Time.End - start).TotalDays > LongestQuarterInDays ? new Interval(start, y.Time.End) : null;
        }
    }

    /// <summary>Half the 90% confidence interval of the samples' mean, as a share of it. Null for fewer than two.</summary>
    public static double? PrecisionOf(IReadOnlyList<Reading> samples) =>
        samples.Count < 2 ? null : Sampling.PrecisionOf([.. samples.Select(sample => sample.Value)], confidence: 0.9);

    public static Remark OnMissedPrecision(Log log, int samples, double precision) => new Remark(Phrases.Of(
        $"The {samples:N0} samples of {log.Name} reach only {precision:P1} at 90% confidence, where 10% is required."))
        .About(log.Name)
        .Remedied($"Take more samples, or list it under monitoring_plan.sampled, which moves them to their conservative bound.");

    /// <summary>An equation that counts only some months is not linear in a total for all of them.</summary>
    public static Remark OnTotalThatIsCut(Year y, Channel channel) => new Remark(Phrases.Of(
            $"In {y.Time}, {channel.Name} is a total for several months, and only some of them earn credits. It is shared out by the days."))
        .About(channel.Name)
        .Remedied($"Give the amount of each month.");

    public static Remark OnQuarterWithoutReading(Channel channel, Interval days) =>
        new Remark(Phrases.Of($"{channel.Name} has no reading in {days}, and one day does not speak for more than a quarter."))
            .About(channel.Name)
            .Remedied($"Give a reading for each month or quarter, or the year's mean from the farm's records.");
}
