namespace Cdm.Calculation.Monitoring;

/// <summary>
/// The readings as equations see them. Gaps, late calibrations and missed precisions are already allowed for in what
/// it gives, and a channel with no reading at all in the crediting year gives a missing term.
/// </summary>
/// <param name="days">The days being calculated.</param>
/// <param name="assessed">All the assessed days of their crediting year.</param>
/// <param name="crediting">That whole year.</param>
internal sealed partial class Readings(MonitoringData data, Interval days, Interval assessed, Interval crediting)
{
    // Samples belong to their crediting year, wherever in it the assessed period starts or ends.
    private readonly Interval _year = (data.Logbook.Time ?? assessed).Joined(assessed).Within(crediting);
    private readonly Dictionary<Channel, Term> _missing = [];

    /// <summary>Whether the dossier gives the channel at all, under any meter.</summary>
    public bool Has(Channel channel) =>
        IsSummedOverMeters(channel) ? data.Logbook.HasAny(channel.Parameter) : data.Logbook.Has(channel);

    /// <summary>Whether any meter of the channel reads above zero in these days.</summary>
    public bool Shows(Channel channel)
    {
        foreach (var meter in Meters(channel))
        {
            foreach (var reading in data.Logbook.Read(meter)?.In(days) ?? default)
            {
                if (reading.Value > 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <inheritdoc cref="Logbook.QualifiersOf"/>
    public List<string> QualifiersOf(Parameter parameter) => data.Logbook.QualifiersOf(parameter);

    /// <summary>Whether a gas volume was written in Nm3.</summary>
    public bool IsNormalVolume(Channel channel)
    {
        foreach (var meter in Meters(channel))
        {
            if (data.Logbook.Read(meter)?.IsNormalVolume != true)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The sum of an amount.</summary>
    public Term Total(Channel amount, Interval? within = null) => Load(within ?? days, amount);

    /// <summary>The sum of an amount times its levels, each at the finest step that both have.</summary>
    public Term Load(Channel amount, params Channel[] levels) => Load(days, amount, levels);

    public Term Load(Interval within, Channel amount, params Channel[] levels)
    {
        var steps = Steps(within, amount, levels);
        return steps is [var only] ? only.Product : Sum(steps.ConvertAll(step => step.Product));
    }

    /// <summary>An amount with its levels: a step for each month, or for each reading that is longer.</summary>
    public List<Step> Steps(Channel amount, params Channel[] levels) => Steps(days, amount, levels);

    public List<Step> Steps(Interval within, Channel amount, params Channel[] levels)
    {
        List<Step> steps = [];
        Channel[] channels = [amount, .. levels];
        foreach (var meter in Meters(amount))
        {
            var log = Find(meter);
            var levelLogs = new Log?[levels.Length];
            for (var i = 0; i < levels.Length; i++)
            {
                levelLogs[i] = Find(Beside(meter, levels[i]));
            }

            var times = Partition(log, within);
            steps.EnsureCapacity(steps.Count + times.Count);
            foreach (var time in times)
            {
                var terms = new Term[channels.Length];
                terms[0] = log is null
                    ? Missing(meter)
                    : data.Calibrations.Adjust(data.Terms.Amount(log, time, meter.Only), log, time);
                var pairing = levels.Length > 0 && log?.In(time).Count > 1
                    ? new Pairing(data.Terms, log, time, meter.Only)
                    : null;
                for (var i = 0; i < levels.Length; i++)
                {
                    terms[i + 1] = levelLogs[i] is { } level
                        ? Level(level, WholeReading(log, time), log, pairing, isLast: i == levels.Length - 1)
                        : Missing(Beside(meter, levels[i]));
                }

                steps.Add(new Step(time, channels, terms));
            }
        }

        return steps;
    }

    /// <summary>The mean of a level.</summary>
    public Term Mean(Channel level, Interval? within = null)
    {
        if (Find(level) is not { } log)
        {
            return Missing(level);
        }

        var time = within ?? days;
        var needsEveryMonth = time.Days > 31 && !data.IsEstimate && level.Parameter.Frequency <= Frequency.Monthly;
        return needsEveryMonth && !MonthsOf(time).TrueForAll(log.Has) ? MeanOfMonths(log, time) : Level(log, time);
    }

    /// <summary>
    /// The samples of a level, each with the others' values at the same time; a sample that lacks one is passed over.
    /// A long series comes by month. With no samples there is one step, of missing terms.
    /// </summary>
    public List<Step> Samples(params Channel[] levels)
    {
        List<Log> logs = new(levels.Length);
        foreach (var level in levels)
        {
            if (Find(level) is { } log)
            {
                logs.Add(log);
            }
        }

        if (logs.Count < levels.Length)
        {
            return [new Step(days, levels, Array.ConvertAll(levels, OverYearOrMissing))];
        }

        List<Step> steps = [];
        foreach (var time in SampleTimes(logs[0]))
        {
            if (LevelsAt(time, logs) is { } terms)
            {
                steps.Add(new Step(time, levels, terms));
            }
        }

        return steps.Count > 0 ? steps : [new Step(days, levels, Array.ConvertAll(levels, Missing))];
    }

    /// <summary>The bare readings, in the parameter's unit, for a test that each one must pass.</summary>
    public IEnumerable<Reading> Each(Channel channel, Interval? within = null) =>
        data.Logbook.Read(channel)?.In(within ?? days) ?? default;

    /// <summary>The times at which a level, or an amount a day, was on record and passed a test.</summary>
    public Times When(Channel channel, Func<double, bool> holds, string description) =>
        new(description, data.Logbook.Read(channel)?.When(days, holds) ?? []);

    /// <summary>
    /// An instrument's stated error, with the sign that gives fewer credits. Add it, or multiply by one plus it.
    /// </summary>
    public Term StatedError(Channel channel, Term error, Clause clause)
    {
        if (error is not { Value: { } size, Unit: { } unit })
        {
            return error;
        }

        var key = new DoubtKey(DoubtKind.StatedError, channel.Name, days);
        var label = new Label("error", "Instrument's stated error", clause, channel.Name, days);
        var from = new Provenance(OriginKind.Adjustment, error.Provenance?.Name ?? channel.Name)
        {
            Note = $"The stated error, taken toward fewer credits.",
        };
        return data.Doubts.Between(key, (-size, 0, size), unit, label, from, days.Length);
    }

    public Term Missing(Channel channel)
    {
        channel = channel with { Only = null };
        if (!_missing.TryGetValue(channel, out var term))
        {
            var from = new Provenance(OriginKind.Missing, channel.Name);
            term = Term.Input(null, channel.Parameter.Unit, channel.LabelAt(assessed), from, Traits.Reading);
            _missing[channel] = term;
        }

        return term;
    }

    private static bool IsSummedOverMeters(Channel channel) =>
        channel.Qualifier.Length == 0 && channel.Parameter.QualifiedBy == Parameter.Meter;

    // A level with no qualifier of its own is read at the amount's plant or meter.
    private static Channel Beside(Channel amount, Channel level) =>
        level.Qualifier.Length == 0 ? level with { Qualifier = amount.Qualifier } : level;

    private Log? Find(Channel channel) =>
        data.Logbook.Read(channel) is { } log && log.Has(log.IsAmount ? assessed : _year) ? log : null;

    private Channel[] Meters(Channel channel)
    {
        if (!IsSummedOverMeters(channel) || data.Logbook.Has(channel) || !data.Logbook.HasAny(channel.Parameter))
        {
            return [channel];
        }

        var qualifiers = QualifiersOf(channel.Parameter);
        var meters = new Channel[qualifiers.Count];
        for (var i = 0; i < meters.Length; i++)
        {
            meters[i] = channel with { Qualifier = qualifiers[i] };
        }

        return meters;
    }

    private Term OverYearOrMissing(Channel level) => Find(level) is { } log ? data.Terms.Level(log, _year) : Missing(level);

    // Null unless each log has a sample then.
    private Term[]? LevelsAt(Interval time, List<Log> logs)
    {
        foreach (var log in logs)
        {
            if (!log.Has(time))
            {
                return null;
            }
        }

        var terms = new Term[logs.Count];
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = data.Terms.Level(logs[i], time);
        }

        return terms;
    }

    private Term MeanOfMonths(Log log, Interval time) => Formula.Mean(MonthsOf(time).Select(month => Level(log, month)));

    /// <param name="amount">The amount that it is multiplied by, if any.</param>
    private Term Level(Log log, Interval time, Log? amount = null, Pairing? pairing = null, bool isLast = true)
    {
        if (time.Days > 31)
        {
            data.NoteLongMean(log, time);
        }

        // Samples that stand beside most of a step's readings are paired with them, however the other months were sampled.
        var paired = pairing is not null && log.In(time).Count > 1 ? pairing.Weigh(log, isLast) : null;
        var sampled = paired is not null || time.Days > 31 || log.IsUnbroken ? time : SampledFor(log, time, amount);
        var mean = paired ?? data.Terms.Level(log, sampled);
        return data.Sampling.Adjust(data.Calibrations.Adjust(mean, log, sampled), log, _year);
    }
}
