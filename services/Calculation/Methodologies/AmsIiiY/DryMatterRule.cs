using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>Section 8: if a sample of the solids has under 20% dry matter, its period earns no baseline.</summary>
/// <remarks>A few samples are each tested in the trace. Many are sorted into times first.</remarks>
internal sealed class DryMatterRule(Year year, SeparatedSolids solids) : Equations(year)
{
    private const double LeastPercent = 20;

    private List<Step> FewSamples => field ??= solids.HasManySamples ? [] : y.Readings.Samples(DryMatter);

    public static bool IsDryEnough(Reading sample) => sample.Value >= LeastPercent && !sample.IsBelowDetection;

    /// <summary>The part of a month's solids that counts. A drier sample stands for more of them.</summary>
    public Term CountedSolids(Interval month, Func<Interval, Term> mass) =>
        Counted(month, mass, samples => ShareOf(Sum(samples, sample => If(IsDryEnough(sample), sample, 0)), Sum(samples)));

    /// <summary>The part of a month's wastewater load that counts. Each sample stands for an equal part.</summary>
    public Term CountedLoad(Interval month, Func<Interval, Term> load) =>
        Counted(month, load, samples => Mean(samples.Select(sample => If(IsDryEnough(sample), 1, 0))));

    private static Term IsDryEnough(Term sample) => sample.IsAtLeast(Term.Constant(LeastPercent, "%"));

    /// <param name="dryShare">The share of the amount that counts, where the month has several of a few samples.</param>
    private Term Counted(Interval month, Func<Interval, Term> amount, Func<List<Term>, Term> dryShare)
    {
        var wholeMonth = Interval.Month(month.Start);
        var isSampled = y.Readings.Each(DryMatter, wholeMonth).Any();
        if (solids.HasManySamples && isSampled)
        {
            var dryTimes = new Times("", DrySpans(wholeMonth).Select(span => span.Within(month)));
            return Sum(dryTimes.Intervals, amount);
        }

        // In an estimate, a month that has no sample goes by all the year's.
        var takesAll = y.IsEstimate && !isSampled;
        var samples = FewSamples.FindAll(step => takesAll || step.Time.Overlaps(wholeMonth)).ConvertAll(step => step[DryMatter]);
        if (samples.Count > 1)
        {
            return amount(month) * dryShare(samples);
        }

        var dryMatter = y.IsEstimate && samples.Count == 1 ? samples[0] : y.Readings.Mean(DryMatter, wholeMonth);
        return If(IsDryEnough(dryMatter), amount(month), 0);
    }

    // Each of many samples stands for the time since the one before it, and a month's last for the rest of the month too.
    private IEnumerable<Interval> DrySpans(Interval month)
    {
        var samples = y.Readings.Each(DryMatter, month).ToList();
        for (var i = 0; i < samples.Count; i++)
        {
            if (IsDryEnough(samples[i]))
            {
                var start = i == 0 ? month.Start : samples[i - 1].Time.End;
                var end = i == samples.Count - 1 ? month.End : samples[i].Time.End;
                yield return new Interval(start, end);
            }
        }
    }
}
