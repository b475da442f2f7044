namespace Cdm.Calculation.Monitoring;

// How the days are cut into steps, and whose samples stand for each step.
internal sealed partial class Readings
{
    // By a log's number. Unspecified until it is first asked for.
    private readonly Frequency[] _sampleSteps = new Frequency[data.Logbook.Logs.Count];
    private List<Interval>? _months;

    // A part of a reading that is longer than a month takes the samples of all that reading's time.
    private static Interval WholeReading(Log? amount, Interval step)
    {
        if (amount is null)
        {
            return step;
        }

        foreach (var reading in amount.LongReadings)
        {
            if (reading.Time.Overlaps(step))
            {
                return reading.Time;
            }
        }

        return step;
    }

    // Months, but for the stretches that one longer reading covers.
    private List<Interval> Partition(Log? amount, Interval within)
    {
        if (amount is null)
        {
            return [within];
        }

        if (amount.LongReadings.Count == 0)
        {
            return MonthsOf(within);
        }

        List<Interval> steps = [];
        var start = within.Start;
        foreach (var reading in amount.LongReadings)
        {
            if (reading.Time.Within(within) is { IsEmpty: false } time)
            {
                steps.AddRange(MonthsOf(new Interval(start, time.Start)));
                steps.Add(time);
                start = time.End;
            }
        }

        steps.AddRange(MonthsOf(new Interval(start, within.End)));
        return steps;
    }

    private List<Interval> MonthsOf(Interval time)
    {
        var months = _months ??= days.Split(Interval.Month);
        if (time == days)
        {
            return months;
        }

        foreach (var month in months)
        {
            if (month == time)
            {
                return [month];
            }
        }

        return time.Split(Interval.Month);
    }

    // Each sample's own time, or the months if there are many.
    private List<Interval> SampleTimes(Log log)
    {
        var samples = log.In(_year);
        if (samples.Count > ReadingTerms.Few)
        {
            return MonthsOf(_year);
        }

        List<Interval> times = new(samples.Count);
        foreach (var sample in samples)
        {
            times.Add(sample.Time.Within(_year));
        }

        return times;
    }

    // The time whose samples stand for a step of a month or less.
    private Interval SampledFor(Log log, Interval time, Log? amount)
    {
        if (_sampleSteps[log.Number] == Frequency.Unspecified)
        {
            _sampleSteps[log.Number] = SampleStep(log);
        }

        var step = _sampleSteps[log.Number];
        if (step != Frequency.Monthly && amount is not null && IsSampledWhileRunning(log, amount))
        {
            step = Frequency.Monthly;
        }

        return step switch
        {
            Frequency.Monthly => log.Has(time) ? time : Interval.Month(time.Start).Joined(Interval.Month(time.LastDay)),
            Frequency.Quarterly => Interval.Quarter(time.Start).Joined(Interval.Quarter(time.LastDay)),
            _ => _year,
        };
    }

    // The step at which a level is sampled. A monitored project cannot make that longer than the methodology allows.
    private Frequency SampleStep(Log log)
    {
        var allowed = data.IsEstimate ? Frequency.Yearly : log.Channel.Parameter.Frequency;
        if (allowed <= Frequency.Monthly)
        {
            return Frequency.Monthly;
        }

        // A level that was sampled only in the assessed days is judged by them, whatever other rows there are.
        var span = assessed.Contains(log.Time.Within(crediting)) ? assessed : _year;
        var months = MonthsOf(span);
        if (months.Count(log.Has) * 2 > months.Count)
        {
            return Frequency.Monthly;
        }

        var isQuarterly = allowed == Frequency.Quarterly || span.Split(Interval.Quarter).TrueForAll(log.Has);
        return isQuarterly ? Frequency.Quarterly : Frequency.Yearly;
    }

    // A seasonal plant has nothing to sample while it is idle.
    private bool IsSampledWhileRunning(Log level, Log amount) => MonthsOf(assessed).TrueForAll(month =>
        level.Has(month) || (amount.Has(month) && amount.Lumps(month).All(lump => lump.Reading.Value == 0)));
}
