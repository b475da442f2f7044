using System.Runtime.CompilerServices;

namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>The lowest and the highest trials, in order. Sorting only these costs a small part of sorting them all.</summary>
internal sealed class Tails
{
    private const int Sample = 2048;

    // Wider than the widest tail that is asked for by six standard errors of the sample.
    private const double Widest = 0.05, Kept = 0.08;

    private readonly List<double> _low = [], _high = [];
    private readonly int _count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tails(double[] trials)
    {
        _count = trials.Length;
        var sample = trials[..Math.Min(Sample, _count)];
        Array.Sort(sample);
        var kept = (int)(Kept * sample.Length);
        var low = sample[kept];
        var high = sample[^(kept + 1)];
        foreach (var trial in trials)
        {
            if (trial <= low)
            {
                _low.Add(trial);
            }

            if (trial >= high)
            {
                _high.Add(trial);
            }
        }

        if (Math.Min(_low.Count, _high.Count) < Widest * _count + 2)
        {
            _low = [.. trials];
            _high = [.. trials];
        }

        _low.Sort();
        _high.Sort();
    }

    /// <summary>The range that holds the central share of the trials, 90% or more, interpolated between neighbours.</summary>
    public ConfidenceInterval Around(double confidence)
    {
        var place = (1 - confidence) / 2 * (_count - 1);
        var whole = (int)place;
        var part = place % 1;
        return new()
        {
            Confidence = confidence,
            LowTco2E = double.Lerp(_low[whole], _low[whole + 1], part),
            HighTco2E = double.Lerp(_high[^(whole + 1)], _high[^(whole + 2)], part),
        };
    }
}
