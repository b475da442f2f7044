using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Cdm.Calculation.Monitoring;

/// <summary>Tests a year's samples for 90/10 or 95/10 precision, where the monitoring plan relies on sampling.</summary>
internal sealed class Sampling(MonitoringPlan? plan, bool isSmallScale, Doubts doubts, Action<Finding> note)
{
    /// <summary>The 10 of 90/10.</summary>
    public const double Required = 0.10;

    private const int LargeSample = 30;
    private static readonly Clause Clause = new("Verification practice", "sampling");
    private readonly Dictionary<(Log, Interval), Term?> _corrections = [];

    private double Confidence => isSmallScale ? 0.90 : 0.95;

    /// <summary>Half the confidence interval of the mean of two or more samples, as a share of that mean.</summary>
    public static double PrecisionOf(IReadOnlyList<double> samples, double confidence)
    {
        var tail = (1 + confidence) / 2;
        var critical = samples.Count < LargeSample ? StudentT.InvCDF(0, 1, samples.Count - 1, tail) : Normal.InvCDF(0, 1, tail);
        var margin = critical * samples.StandardDeviation() / Math.Sqrt(samples.Count);
        return margin == 0 ? 0 : margin / Math.Abs(samples.Mean());
    }

    /// <summary>Moves a level to the conservative bound of its year's mean, if the precision was missed.</summary>
    public Term Adjust(Term level, Log log, Interval year)
    {
        if (plan is null || plan.Sampled.Count == 0
            || !(plan.Sampled.Contains(log.Name) || plan.Sampled.Contains(log.Channel.Parameter.Name)))
        {
            return level;
        }

        if (!_corrections.TryGetValue((log, year), out var correction))
        {
            correction = Test(log, year);
            _corrections[(log, year)] = correction;
        }

        return correction is null ? level : level * (1 + correction);
    }

    private Term? Test(Log log, Interval year)
    {
        var name = log.Name;
        var samples = log.In(year).Select(sample => sample.Value).ToList();
        if (samples.Count < 2)
        {
            note(Findings.Missing(Topic.Data, "SAMPLING_PRECISION_UNKNOWN", Clause.ToString(),
                $"The monitoring plan relies on sampling {name}, and {year} has too few samples to show a precision.")
                .About(name));
            return null;
        }

        var mean = samples.Mean();
        var precision = PrecisionOf(samples, Confidence);
        var margin = precision * Math.Abs(mean);
        if (precision <= Required)
        {
            note(Findings.Info(Topic.Data, "SAMPLING_PRECISION_MET", Clause.ToString(),
                $"The {samples.Count:N0} samples of {name} in {year} reach {precision:P1} at {Confidence:P0} confidence, within the 10% required.")
                .About(name));
            return null;
        }

        note(Findings.Warning(Topic.Data, "SAMPLING_PRECISION_MISSED", Clause.ToString(),
            $"The {samples.Count:N0} samples of {name} in {year} reach only {precision:P1} at {Confidence:P0} confidence, where 10% is required. The mean lies between {Math.Max(0, mean - margin):#,0.#} and {mean + margin:#,0.#} {log.Channel.Parameter.Unit}.")
            .About(name).Remedied($"Take more samples."));
        var headroom = log.Channel.Parameter.Max / samples.Max() - 1;
        var range = (-100 * Math.Min(1, precision), 0, 100 * Math.Min(headroom, precision));
        var label = new Label("precision", "Correction for a missed precision", Clause, name, year);
        var from = new Provenance(OriginKind.Adjustment, $"{name} precision")
        {
            Note = $"The mean is moved to its conservative bound.",
        };
        return doubts.Between(new(DoubtKind.MissedPrecision, name, year), range, "%", label, from, year.Length);
    }
}
