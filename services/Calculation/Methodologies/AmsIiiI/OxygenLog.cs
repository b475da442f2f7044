namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>Some time, and the reading of oxygen that speaks for it, if any does.</summary>
internal readonly record struct OxygenSpan(Interval Time, Reading? Sample)
{
    public bool IsLow => Sample is { } sample && OxygenLog.ReadsLow(sample);
}

/// <summary>Shares the days between the readings of dissolved oxygen. Each speaks for the time since the one before it.</summary>
internal sealed class OxygenLog(Year year, Channel channel) : Equations(year)
{
    public const double LeastMilligramsPerLitre = 1;

    // Samples come a little late, and daily ones are not taken at weekends.
    private const double Slack = 1.5;
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan Week = TimeSpan.FromDays(7);
    private static readonly TimeSpan Quarter = TimeSpan.FromDays(92);

    public Channel Channel => channel;

    /// <summary>
    /// The days being calculated, in order. A good reading that follows a hole in the log speaks only for the log's usual
    /// step, and no reading speaks for the time after the last.
    /// </summary>
    public List<OxygenSpan> Spans => field ??=
        [.. SinceTheYearBegan().Select(span => span with { Time = span.Time.Within(y.Time) }).Where(span => !span.Time.IsEmpty)];

    /// <summary>Whether a reading is too low, or below detection and so may be.</summary>
    public static bool ReadsLow(Reading oxygen) => oxygen.Value < LeastMilligramsPerLitre || oxygen.IsBelowDetection;

    /// <summary>The same test, as a term that the trace can show.</summary>
    public Term IsLow(Reading sample) =>
        y.Readings.Mean(channel, sample.Time).IsBelow(Term.Constant(LeastMilligramsPerLitre, "mg/L"));

    private IEnumerable<OxygenSpan> SinceTheYearBegan()
    {
        var usualStep = UsualStep();
        var longestStep = usualStep >= Day && usualStep * Slack < Week ? Week : usualStep * Slack;
        var start = y.Crediting.Start;
        foreach (var reading in y.Readings.Each(channel, new Interval(start, DateTime.MaxValue)))
        {
            if (start >= y.Time.End)
            {
                break;
            }

            var followsAHole = reading.Time.End - start > longestStep && reading.Time.Start > start;
            if (followsAHole && !ReadsLow(reading))
            {
                var spokenFor = reading.Time.Length > usualStep ? reading.Time.Length : usualStep;
                var endOfHole = reading.Time.End - spokenFor;
                yield return new OxygenSpan(new Interval(start, endOfHole), null);
                start = endOfHole;
            }

            yield return new OxygenSpan(new Interval(start, reading.Time.End), reading);
            start = reading.Time.End;
        }

        yield return new OxygenSpan(new Interval(start, y.Time.End), null);
    }

    // The median time from one reading to the next, and at most a quarter.
    private TimeSpan UsualStep()
    {
        var ends = y.Readings.Each(channel, y.Crediting).Select(reading => reading.Time.End).ToList();
        var steps = ends.Zip(ends.Skip(1), (earlier, later) => later - earlier).Order().ToList();
        return steps.Count > 0 && steps[steps.Count / 2] < Quarter ? steps[steps.Count / 2] : Quarter;
    }
}
