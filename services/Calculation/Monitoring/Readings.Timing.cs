namespace Cdm.Calculation.Monitoring;

// How the days are cut into steps, and whose samples stand for each step.
internal sealed partial class Readings
{
    private readonly Dictionary<Log, Frequency> _sampleSteps = [];
    private List<Interval>? _months;

    // Months, but for the stretches that one longer reading covers. Its samples are those of all its time.
    private List<(Interval Time, Interval Sampled)> Partition(Log? amount, Interval within)
    {
        if (amount is null)
        {
            return [(within, within)];
        }

        List<(Interval, Interval)> steps = new(13);
        var start = within.Start;
        foreach (var reading in amount.LongReadings)
        {
            if (reading.Time.Within(within) is { IsEmpty: false } time)
            {
                AddMonthsUntil(time.Start);
                steps.Add((time, reading.Time));
                start = time.End;
            }
        }

        AddMonthsUntil(within.End);
        return steps;

        void AddMonthsUntil(DateTime end)
        {
            foreach (var month in MonthsOf(new Interval(start, end)))
            {
                steps.Add((month, month));
            }
        }
    }

    private List<Interval> MonthsOf(Interval time) =>
        time == days ? _months ??= days.Split(Interval.Month) : time.Split(Interval.Month);

    // The time whose samples stand for a step of a month or less.
    private Interval SampledFor(Log log, Interval time) => SampleStep(log) switch
    {
        Frequency.Monthly => log.Has(time) ? time : Interval.Month(time.Start).Joined(Interval.Month(time.LastDay)),
        Frequency.Quarterly => Interval.Quarter(time.Start).Joined(Interval.Quarter(time.LastDay)),
        _ => _year,
    };

    // The step at which a level is sampled. A monitored project cannot make that longer than the methodology allows.
    private Frequency SampleStep(Log log)
    {
        if (!_sampleSteps.TryGetValue(log, out var step))
        {
            var allowed = data.IsEstimate ? Frequency.Yearly : log.Channel.Parameter.Frequency;
            _sampleSteps[log] = step =
                allowed <= Frequency.Monthly || MonthsOf(_year).Count(log.Has) * 2 > MonthsOf(_year).Count ? Frequency.Monthly
                : allowed == Frequency.Quarterly || _year.Split(Interval.Quarter).All(log.Has) ? Frequency.Quarterly
                : Frequency.Yearly;
        }

        return step;
    }
}
