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
    private readonly Dictionary<(Log, Interval, object?), Term> _made = [];

    public static Term Days(Interval time, double days, string title = "Days") =>
        Term.Input(days, Day, new Label("days", title, default, Time: time), new Provenance(OriginKind.Calendar, "days"));

    /// <summary>One reading as it stands. An amount that was given as a rate is that rate.</summary>
    public Term Of(Log log, Reading reading)
    {
        var isRate = reading.Stretch.Scale is { IsRate: true, MonthsOfRate: null };
        return Once(log, reading.Time, null, () =>
        {
            var tally = new Tally(log);
            tally.Add(isRate ? reading with { Value = reading.Stretch.Scale.Conversion.Apply(reading.Stretch.Run.Values[reading.Index]) } : reading, 1);
            tally.Cite(reading);
            return Of(log, reading.Time, tally, 1, isRate ? RateOf(log) : log.Channel.Parameter.Unit, null);
        });
    }

    /// <summary>Several readings as one input.</summary>
    public Term Of(Log log, Interval time, Tally tally, double divisor, Unit unit, FormattableString? note)
    {
        var origin = new Provenance(OriginKind.Reading, log.Channel.Name) { Rows = tally.Rows, Note = note };
        var (low, high, label) = (tally.Low / divisor, tally.High / divisor, log.Channel.LabelAt(time));
        return !tally.HasUndetected ? Term.Input(low, unit, label, origin, Traits.Reading)
            : double.IsNaN(high) ? Term.Input(null, unit, label, origin with { Kind = OriginKind.Missing, Note = $"\"ND\" needs its detection limit, as in \"<5\"." })
            : doubts.Between(new(DoubtKind.BelowDetection, log.Channel.Name, time, note?.Format ?? ""), (low, (low + high) / 2, high), unit, label,
                origin with { Kind = OriginKind.Adjustment, Note = $"Below detection: taken at the end that gives fewer credits." }, time.Length);
    }

    public Term Once(Log log, Interval time, object? kind, Func<Term> make) =>
        _made.TryGetValue((log, time, kind), out var term) ? term : _made[(log, time, kind)] = make();

    /// <summary>The amount in an interval. A reading that reaches beyond it is shared out by time.</summary>
    public Term Amount(Log log, Interval time, Times? only)
    {
        only = only?.Covers(time) == time.Length ? null : only;
        var wanted = only?.Covers(time) ?? time.Length;
        return wanted == TimeSpan.Zero ? Term.Constant(0, log.Channel.Parameter.Unit) : Once(log, time, only ?? (object)"amount", () =>
        {
            var (tally, covered, last) = (new Tally(log), TimeSpan.Zero, default(Reading));
            foreach (var reading in log.In(time))
            {
                var part = only?.Covers(reading.Time.Within(time)) ?? reading.Time.Within(time).Length;
                if (part > TimeSpan.Zero)
                {
                    tally.Add(reading, part / reading.Time.Length);
                    tally.Cite(last = reading);
                    covered += part;
                }
            }

            List<Term> parts = tally.Count switch
            {
                0 => [],
                1 => [Part(log, last, time, covered, only)],
                _ => [Of(log, time, tally, 1, log.Channel.Parameter.Unit, only is null
                    ? (FormattableString)$"The sum of {tally.Count:N0} readings."
                    : $"The sum of {tally.Count:N0} readings, while {Phrases.Words(only.Description)}.")],
            };
            if (covered < wanted)
            {
                parts.Add(Gap(log, time, wanted - covered, only) * Days(time, (wanted - covered).TotalDays, "Days with no reading"));
            }

            return Sum(parts);
        });
    }

    /// <summary>The mean of the samples that touch an interval, or a gap if there are none.</summary>
    public Term Level(Log log, Interval time) => Once(log, time, "level", () =>
    {
        var few = log.In(time).Take(Few + 1).ToList();
        var mean = few.Count == 0 ? Gap(log, time, time.Length) : few.Count <= Few ? MeanOfFew(log, few, time) : MeanOfMany(log, time);
        var unread = few.Count > 0 && log.IsUnbroken ? time.Length.Ticks - log.In(time).Sum(reading => reading.Time.Within(time).Length.Ticks) : 0;
        return WithGap(mean, log, time, (double)unread / time.Length.Ticks, TimeSpan.FromTicks(unread));
    });

    /// <summary>A level of which a share is not on record.</summary>
    public Term WithGap(Term level, Log log, Interval time, double share, TimeSpan extent, Times? only = null)
    {
        if (share <= 0)
        {
            return level;
        }

        var unread = Term.Input(share, Fraction, new Label("gap", "Share with no reading", default, log.Channel.Name, time), new Provenance(OriginKind.Calendar, "gap"));
        return level * (1 - unread) + Gap(log, time, extent, only) * unread;
    }

    /// <summary>What stands in for missing readings: a level, or an amount a day.</summary>
    public Term Gap(Log log, Interval time, TimeSpan extent, Times? only = null)
    {
        var (channel, parameter) = (log.Channel, log.Channel.Parameter);
        var unit = log.IsAmount ? RateOf(log) : parameter.Unit;
        var capacity = unit.ValueOf(plan?.Capacities.GetValueOrDefault(channel.Name));
        var highest = Math.Max(log.Highest, capacity ?? log.Highest) * (parameter.Unit.Name == "MWh" ? ElectricityMargin : 1);
        return doubts.Between(
            new(DoubtKind.Gap, channel.Name, time, only?.Description ?? ""), (parameter.Min, log.Mean, highest), unit, channel.LabelAt(time),
            new Provenance(OriginKind.Gap, channel.Name) { Note = $"No reading: the least possible or the highest on record, whichever gives fewer credits." },
            extent);
    }

    public static Unit RateOf(Log log) => (log.Channel.Parameter.Unit / Day).Named($"{log.Channel.Parameter.Unit}/d");

    // Samples weigh alike, and a value for a longer period weighs as many months as it covers.
    private static double WeightOf(Reading reading, Interval time) =>
        reading.Time.Days <= 31 ? 1 : reading.Time.Within(time).Split(Interval.Month).Sum(part => part.Days / Interval.Month(part.Start).Days);

    private Term Part(Log log, Reading reading, Interval time, TimeSpan covered, Times? only)
    {
        var whole = Of(log, reading);
        var days = only is null ? Days(time, covered.TotalDays) : Days(time, covered.TotalDays, "Days that count");
        return reading.Stretch.Scale is { IsRate: true, MonthsOfRate: null } ? whole * days
            : covered == reading.Time.Length ? whole
            : whole * days / Days(reading.Time, reading.Time.Days);
    }

    private Term MeanOfFew(Log log, List<Reading> samples, Interval time)
    {
        var weights = samples.Count == 1 ? [1] : samples.ConvertAll(sample => WeightOf(sample, time));
        return weights.All(weight => weight == weights[0])
            ? Mean(samples.Select(sample => Of(log, sample)))
            : Sum(samples.Select((sample, i) => Of(log, sample) * weights[i])) / weights.Sum();
    }

    private Term MeanOfMany(Log log, Interval time)
    {
        var tally = new Tally(log);
        foreach (var reading in log.In(time))
        {
            tally.Add(reading, WeightOf(reading, time));
            tally.Cite(reading);
        }

        return Of(log, time, tally, tally.Weight, log.Channel.Parameter.Unit, $"The mean of {tally.Count:N0} readings.");
    }
}
