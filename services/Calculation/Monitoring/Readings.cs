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
    public bool Has(Channel channel) => Meters(channel).Any(data.Logbook.Has);

    /// <summary>Whether any meter of the channel reads above zero in these days.</summary>
    public bool Shows(Channel channel) => Meters(channel).Exists(meter => Each(meter).Any(reading => reading.Value > 0));

    /// <inheritdoc cref="Logbook.QualifiersOf"/>
    public List<string> QualifiersOf(Parameter parameter) => data.Logbook.QualifiersOf(parameter);

    /// <summary>Whether a gas volume was written in Nm3.</summary>
    public bool IsNormalVolume(Channel channel) =>
        Meters(channel).All(meter => data.Logbook.Read(meter)?.IsNormalVolume == true);

    /// <summary>The sum of an amount.</summary>
    public Term Total(Channel amount, Interval? within = null) => Load(within ?? days, amount);

    /// <summary>The sum of an amount times its levels, each at the finest step that both have.</summary>
    public Term Load(Channel amount, params Channel[] levels) => Load(days, amount, levels);

    public Term Load(Interval within, Channel amount, params Channel[] levels) =>
        Sum(Steps(within, amount, levels), step => step.Product);

    /// <summary>An amount with its levels: a step for each month, or for each reading that is longer.</summary>
    public List<Step> Steps(Channel amount, params Channel[] levels) => Steps(days, amount, levels);

    public List<Step> Steps(Interval within, Channel amount, params Channel[] levels)
    {
        List<Step> steps = [];
        Channel[] channels = [amount, .. levels];
        foreach (var meter in Meters(amount))
        {
            var log = Find(meter);
            var own = Array.ConvertAll(levels, level =>
                level.Qualifier.Length == 0 ? level with { Qualifier = meter.Qualifier } : level);
            var logs = Array.ConvertAll(own, Find);
            foreach (var (time, sampled) in Partition(log, within))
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
                    terms[i + 1] = logs[i] is { } level
                        ? Level(level, sampled, pairing, isLast: i == levels.Length - 1)
                        : Missing(own[i]);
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
        return needsEveryMonth && !MonthsOf(time).All(log.Has)
            ? Formula.Mean(MonthsOf(time).Select(month => Level(log, month)))
            : Level(log, time);
    }

    /// <summary>The highest level, or the highest amount in a day.</summary>
    public Term Highest(Channel channel) => Sum(Meters(channel), meter => Extreme(meter, highest: true));

    /// <summary>The lowest level, or the lowest amount in a day.</summary>
    public Term Lowest(Channel channel) => Sum(Meters(channel), meter => Extreme(meter, highest: false));

    /// <summary>
    /// The samples of a level, each with the others' values at the same time; a sample that lacks one is passed over.
    /// A long series comes by month. With no samples there is one step, of missing terms.
    /// </summary>
    public List<Step> Samples(params Channel[] levels)
    {
        var logs = Array.ConvertAll(levels, Find).OfType<Log>().ToList();
        if (logs.Count < levels.Length)
        {
            var known = Array.ConvertAll(levels, level =>
                Find(level) is { } log ? data.Terms.Level(log, _year) : Missing(level));
            return [new Step(days, levels, known)];
        }

        var few = logs[0].In(_year).Take(ReadingTerms.Few + 1).Select(sample => sample.Time.Within(_year)).ToList();
        var steps = (few.Count <= ReadingTerms.Few ? few : _year.Split(Interval.Month))
            .Where(time => logs.All(log => log.Has(time)))
            .Select(time => new Step(time, levels, [.. logs.Select(log => data.Terms.Level(log, time))]))
            .ToList();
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
            _missing[channel] = term = Term.Input(null, channel.Parameter.Unit, channel.LabelAt(assessed), from, Traits.Reading);
        }

        return term;
    }

    private Log? Find(Channel channel) =>
        data.Logbook.Read(channel) is { } log && log.Has(log.IsAmount ? assessed : _year) ? log : null;

    private List<Channel> Meters(Channel channel) =>
        channel is { Qualifier: "", Parameter.QualifiedBy: Parameter.Meter } && !data.Logbook.Has(channel)
        && QualifiersOf(channel.Parameter) is [_, ..] meters
            ? meters.ConvertAll(meter => channel with { Qualifier = meter })
            : [channel];

    private Term Level(Log log, Interval time, Pairing? pairing = null, bool isLast = true)
    {
        var sampled = time.Days > 31 || log.IsUnbroken ? time : SampledFor(log, time);
        var mean = (sampled == time && pairing is not null && log.In(time).Count > 1 ? pairing.Weigh(log, isLast) : null)
            ?? data.Terms.Level(log, sampled);
        return data.Sampling.Adjust(data.Calibrations.Adjust(mean, log, sampled), log, _year);
    }

    private Term Extreme(Channel channel, bool highest)
    {
        if (Find(channel) is not { } log)
        {
            return channel.Parameter.Aggregation == Aggregation.Amount
                ? Missing(channel) / ReadingTerms.Days(days, days.Days)
                : Missing(channel);
        }

        var times = log.In(_year).Select(TimeOf).Distinct().ToList();
        if (times.Count > ReadingTerms.Few)
        {
            times = [times.MaxBy(time => (highest ? 1 : -1) * ValueIn(time))];
        }

        var terms = times.Select(time => log.IsAmount
            ? data.Terms.Amount(log, time, null) / ReadingTerms.Days(time, time.Days)
            : data.Terms.Level(log, time));
        return highest ? Formula.Highest(terms) : Formula.Lowest(terms);

        // Amounts for less than a day are judged by their day's total.
        Interval TimeOf(Reading reading) => log.IsAmount && reading.Time.Days < 1
            ? Interval.Between(reading.Time.Start.Date, reading.Time.Start.Date)
            : reading.Time;

        double ValueIn(Interval time) => log.In(time).Sum(reading => reading.Value) / (log.IsAmount ? time.Days : 1);
    }
}
