namespace Cdm.Calculation.Monitoring;

/// <summary>
/// Makes the graph's inputs from logs. A reading is one node however many equations use it, and a long series is one
/// node for a step, which names its rows.
/// </summary>
internal sealed class ReadingTerms(MonitoringPlan? plan, Doubts doubts)
{
    /// <summary>Up to this many samples enter a mean one by one.</summary>
    public const int Few = 24;

    // An unmetered hour of electricity is taken at a tenth above full capacity.
    private const double ElectricityMargin = 1.1;

    private static readonly Unit Day = "d";
    private readonly Dictionary<Key, Term> _made = [];

    // By a log's number, and then by a reading's place. The readings of long logs are seldom taken one by one.
    private readonly List<Term?[]?> _ofShortLogs = [];
    private readonly Dictionary<(int Log, int Place), Term> _ofLongLogs = [];

    public static Term Days(Interval time, double days, string title = "Days") =>
        Term.Input(days, Day, new Label("days", title, default, Time: time), new Provenance(OriginKind.Calendar, "days"));

    /// <summary>One level for most of the time, and another for a share of it.</summary>
    public static Term Blend(Term level, Term other, Term share) =>
        InOwnUnit(Absolute(level) * (1 - share) + Absolute(other) * share, level);

    /// <summary>One reading as it stands, by its place in the log. An amount that was given as a rate is that rate.</summary>
    public Term Of(Log log, int place)
    {
        if (!log.IsShort)
        {
            if (!_ofLongLogs.TryGetValue((log.Number, place), out var term))
            {
                term = Single(log, place);
                _ofLongLogs[(log.Number, place)] = term;
            }

            return term;
        }

        while (_ofShortLogs.Count <= log.Number)
        {
            _ofShortLogs.Add(null);
        }

        var terms = _ofShortLogs[log.Number] ??= new Term?[log.Count];
        return terms[place] ??= Single(log, place);
    }

    /// <summary>Several readings as one input.</summary>
    public Term Of(Log log, Interval time, Tally tally, double divisor, Unit unit, FormattableString? note)
    {
        var origin = new Provenance(OriginKind.Reading, log.Name) { Rows = tally.Rows, Note = note };
        var low = tally.Low / divisor;
        var high = tally.High / divisor;
        var label = log.Channel.LabelAt(time);
        if (!tally.HasUndetected)
        {
            return Term.Input(low, unit, label, origin, Traits.Reading);
        }

        if (double.IsNaN(high))
        {
            origin = origin with { Kind = OriginKind.Missing, Note = $"\"ND\" needs its detection limit, as in \"<5\"." };
            return Term.Input(null, unit, label, origin);
        }

        origin = origin with
        {
            Kind = OriginKind.Adjustment,
            Note = $"Below detection: taken at the end that gives fewer credits.",
        };
        var key = new DoubtKey(DoubtKind.BelowDetection, log.Channel.Name, time, note?.Format ?? "");
        return doubts.Between(key, (low, (low + high) / 2, high), unit, label, origin, time.Length);
    }

    /// <summary>A mean that is weighted by an amount, made only the first time that it is asked for.</summary>
    public Term Weighted(Log level, Interval time, Log amount, Times? only, Func<Term> make)
    {
        var key = new Key(level, time, amount, only);
        return _made.GetValueOrDefault(key) ?? Keep(key, make());
    }

    /// <summary>The amount in an interval. A reading that reaches beyond it is shared out by time.</summary>
    public Term Amount(Log log, Interval time, Times? only)
    {
        only = only?.Covers(time) == time.Length ? null : only;
        var readings = log.In(time);
        if (only is null && readings is [var whole] && whole.Time == time && !whole.Stretch.Scale.IsRate)
        {
            return Of(log, readings.First);
        }

        var key = new Key(log, time, null, only);
        return _made.GetValueOrDefault(key) ?? Keep(key, AddUp(log, time, only));
    }

    /// <summary>The mean of the samples that touch an interval, or a gap if there are none.</summary>
    public Term Level(Log log, Interval time)
    {
        var samples = log.In(time);
        if (samples.Count == 1 && !log.IsUnbroken)
        {
            return Of(log, samples.First);
        }

        var key = new Key(log, time, null, null);
        return _made.GetValueOrDefault(key)
            ?? Keep(key, samples.Count == 0 ? Gap(log, time, time.Length) : Average(log, samples, time));
    }

    /// <summary>A level of which a share is not on record.</summary>
    public Term WithGap(Term level, Log log, Interval time, double share, TimeSpan extent, Times? only = null)
    {
        if (share <= 0)
        {
            return level;
        }

        var label = new Label("gap", "Share with no reading", default, log.Channel.Name, time);
        var unread = Term.Input(share, Fraction, label, new Provenance(OriginKind.Calendar, "gap"));
        return Blend(level, Gap(log, time, extent, only), unread);
    }

    /// <summary>What stands in for missing readings: a level, or an amount a day.</summary>
    public Term Gap(Log log, Interval time, TimeSpan extent, Times? only = null)
    {
        var channel = log.Channel;
        var parameter = channel.Parameter;
        var unit = log.IsAmount ? RateOf(log) : parameter.Unit;
        var capacity = unit.ValueOf(plan?.Capacities.GetValueOrDefault(channel.Name));
        var highest = Math.Max(log.Highest, capacity ?? log.Highest) * (parameter.Unit.Name == "MWh" ? ElectricityMargin : 1);
        var key = new DoubtKey(DoubtKind.Gap, channel.Name, time, only?.Description ?? "");
        var from = new Provenance(OriginKind.Gap, channel.Name)
        {
            Note = $"No reading: the least possible or the highest on record, whichever gives fewer credits.",
        };
        return doubts.Between(key, (parameter.Min, log.Mean, highest), unit, channel.LabelAt(time), from, extent);
    }

    public static Unit RateOf(Log log) => (log.Channel.Parameter.Unit / Day).Named($"{log.Channel.Parameter.Unit}/d");

    // Samples weigh alike, and a value for a longer period weighs as many months as it covers.
    private static double WeightOf(Reading reading, Interval time) => reading.Time.Days <= 31
        ? 1
        : reading.Time.Within(time).Split(Interval.Month).Sum(part => part.Days / Interval.Month(part.Start).Days);

    // A temperature can be multiplied only in kelvins.
    private static Term Absolute(Term level) => level.Unit is { Offset: > 0 } ? level.In(Kelvin) : level;

    private static Term InOwnUnit(Term mean, Term level) => level.Unit is { Offset: > 0 } unit ? mean.In(unit) : mean;

    private Term Keep(Key key, Term term)
    {
        _made[key] = term;
        return term;
    }

    private Term Single(Log log, int place)
    {
        var reading = log[place];
        var unit = log.Channel.Parameter.Unit;
        var scale = reading.Stretch.Scale;
        if (scale is { IsRate: true, MonthsOfRate: null })
        {
            reading = reading with { Value = scale.Conversion.Apply(reading.Written) };
            unit = RateOf(log);
        }

        if (!reading.IsBelowDetection)
        {
            // Adding zero turns -0 into 0.
            return new SingleReading(log, place, reading.Value + 0.0, unit);
        }

        var tally = new Tally(log);
        tally.Add(reading, 1);
        tally.Cite(place);
        return Of(log, reading.Time, tally, 1, unit, null);
    }

    private Term AddUp(Log log, Interval time, Times? only)
    {
        var tally = new Tally(log);
        var unit = log.Channel.Parameter.Unit;
        var wanted = only?.Covers(time) ?? time.Length;
        var covered = TimeSpan.Zero;
        var last = 0;
        foreach (var part in only?.Within(time) ?? [time])
        {
            foreach (var (place, reading, count) in log.Lumps(part))
            {
                var inside = reading.Time.Within(part).Length;
                tally.Add(reading, inside / reading.Time.Length);
                tally.Cite(place, count);
                covered += inside;
                last = place;
            }
        }

        List<Term> parts = tally.Count switch
        {
            0 => [],
            1 => [Part(log, last, time, covered, only)],
            _ when only is null => [Of(log, time, tally, 1, unit, $"The sum of {tally.Count:N0} readings.")],
            _ => [Of(log, time, tally, 1, unit,
                $"The sum of {tally.Count:N0} readings, while {Phrases.Words(only.Description)}.")],
        };
        if (covered < wanted)
        {
            parts.Add(Gap(log, time, wanted - covered, only) * Days(time, (wanted - covered).TotalDays, "Days with no reading"));
        }

        return parts.Count == 0 ? Term.Constant(0, unit) : Sum(parts);
    }

    private Term Part(Log log, int place, Interval time, TimeSpan covered, Times? only)
    {
        var reading = log[place];
        var whole = Of(log, place);
        var days = only is null ? Days(time, covered.TotalDays) : Days(time, covered.TotalDays, "Days that count");
        return reading.Stretch.Scale is { IsRate: true, MonthsOfRate: null } ? whole * days
            : covered == reading.Time.Length ? whole
            : whole * days / Days(reading.Time, reading.Time.Days);
    }

    private Term Average(Log log, Slice samples, Interval time)
    {
        if (samples.Count <= Few && !log.IsUnbroken)
        {
            return MeanOfFew(log, samples, time);
        }

        var tally = new Tally(log);
        var unread = time.Length;
        foreach (var (place, sample, count) in log.Lumps(time))
        {
            tally.Add(sample, count > 1 ? count : WeightOf(sample, time));
            tally.Cite(place, count);
            unread -= sample.Time.Within(time).Length;
        }

        var mean = samples.Count <= Few
            ? MeanOfFew(log, samples, time)
            : Of(log, time, tally, tally.Weight, log.Channel.Parameter.Unit, $"The mean of {tally.Count:N0} readings.");
        return log.IsUnbroken ? WithGap(mean, log, time, unread / time.Length, unread) : mean;
    }

    private Term MeanOfFew(Log log, Slice samples, Interval time)
    {
        var terms = new Term[samples.Count];
        var weights = new double[samples.Count];
        var weighAlike = true;
        for (var i = 0; i < samples.Count; i++)
        {
            terms[i] = Of(log, samples.First + i);
            weights[i] = WeightOf(samples[i], time);
            weighAlike &= weights[i] == weights[0];
        }

        return weighAlike
            ? Mean(terms)
            : InOwnUnit(Sum(terms.Zip(weights, (term, weight) => Absolute(term) * weight)) / weights.Sum(), terms[0]);
    }

    /// <summary>What a term of several readings was made from.</summary>
    private readonly record struct Key(Log Log, Interval Time, Log? WeightedBy, Times? Only)
    {
        public override int GetHashCode() => HashCode.Combine(Log.Number, Time.Start, Time.End);
    }
}
