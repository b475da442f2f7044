using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The separated solids, and the rule that a sample below 20% dry matter earns nothing. Exactly 20% stays.</summary>
internal sealed class Solids(Year y)
{
    private const double LeastDryMatter = 20;
    private const int MostNamed = 12;

    private static readonly Clause Monitoring = Ams.At("section 8");

    public static readonly Parameter Wet =
        Parameter.Amount("solids_wet", "M_wet", "Separated solids, as weighed", "t", Frequency.Monthly, Monitoring);

    public static readonly Parameter DryMatter =
        Parameter.Level("dry_matter", "DM", "Dry matter in the solids", "%", Frequency.Monthly, Monitoring);

    // A few samples are each tested in the graph. Many are sorted into times first.
    private readonly bool _areMany = y.Readings.Each(DryMatter, y.Crediting).Skip(ReadingTerms.Few).Any();

    public Term Weighed => y.Readings.Total(Wet);

    /// <summary>All the dry matter, however wet the solids were.</summary>
    public Term Dry =>
        field ??= y.Define("M_ss", "Dry matter of the solids", Tonnes, Monitoring, y.Readings.Load(Wet, DryMatter));

    private List<Step> Samples => field ??= _areMany ? [] : y.Readings.Samples(DryMatter);

    /// <summary>The part of a month's figure that samples of 20% or more stand for.</summary>
    /// <param name="isOfSolids">The figure grows with the dry matter, so a drier sample stands for more of it.</param>
    public Term WhileDry(Interval month, Func<Interval, Term> figure, bool isOfSolids)
    {
        var whole = Interval.Month(month.Start);
        var isSampled = y.Readings.Each(DryMatter, whole).Any();
        if (_areMany && isSampled)
        {
            return Sum(new Times("", DrySpans(whole).Select(span => span.Within(month))).Intervals, figure);
        }

        // Several samples stand for equal parts. In an estimate, a month that has none goes by all the year's.
        var samples = Samples.FindAll(sample => sample.Time.Overlaps(whole) || (y.IsEstimate && !isSampled))
            .ConvertAll(sample => sample[DryMatter]);
        return samples switch
        {
            [var only] when y.IsEstimate => If(IsDry(only), figure(month), 0),
            [] or [_] => If(IsDry(y.Readings.Mean(DryMatter, whole)), figure(month), 0),
            _ when isOfSolids => figure(month) * ShareOf(Sum(samples, sample => If(IsDry(sample), sample, 0)), Sum(samples)),
            _ => figure(month) * Mean(samples.Select(sample => If(IsDry(sample), 1, 0))),
        };
    }

    public void NoteWetSamples()
    {
        if (y.Readings.Each(DryMatter).Where(sample => !IsDry(sample)).Select(sample => sample.Time).ToList() is [_, ..] wet)
        {
            var times = string.Join(", ", wet.Count <= MostNamed ? wet : [wet[0] with { End = wet[^1].End }]);
            y.Note(Findings.Warning(Topic.Calculation, "SOLIDS_TOO_WET", Monitoring.ToString(),
                $"Samples of the solids were below 20% dry matter in {times}. What they stand for leaves the baseline, and its project emissions still count.")
                .About(DryMatter.Name));
        }
    }

    private static Term IsDry(Term sample) => sample.IsAtLeast(Term.Constant(LeastDryMatter, "%"));

    private static bool IsDry(Reading sample) => sample is { Value: >= LeastDryMatter, IsBelowDetection: false };

    // Each of many samples stands for the time since the one before it, and a month's last for the rest of the month.
    private IEnumerable<Interval> DrySpans(Interval month)
    {
        var samples = y.Readings.Each(DryMatter, month).ToList();
        return Enumerable.Range(0, samples.Count).Where(i => IsDry(samples[i])).Select(i => new Interval(
            i == 0 ? month.Start : samples[i - 1].Time.End, i == samples.Count - 1 ? month.End : samples[i].Time.End));
    }
}
