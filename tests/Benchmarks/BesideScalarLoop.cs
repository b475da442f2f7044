using Cdm.Calculation;
using Cdm.Calculation.Tests.Analysis;
using Cdm.Intake;
using MathNet.Numerics.Statistics;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>The whole calculation of Soc Son with 100,000 draws, beside a loop written for that plant alone.</summary>
internal static class BesideScalarLoop
{
    private const int Trials = 100_000;

    public static async Task RunAsync()
    {
        var dossier = DossierReader.Read(Repository.Example("soc-son"), Calculator.MethodologyOf);
        var options = new CalculationOptions { SkipTrace = true, Draws = Trials };
        var (ours, plain) = (Calculator.Calculate(dossier, options).Simulation, Loop());
        if (Math.Abs(ours.MeanTco2E / plain.Mean - 1) > 1e-9 || Math.Abs(ours.Intervals[0].LowTco2E / plain.Bounds[0] - 1) > 1e-9)
        {
            throw new InvalidOperationException(
                $"The loop does other work than the engine: {plain.Mean} beside {ours.MeanTco2E}.");
        }

        var seconds = await WarmMediansAsync(51, () => Calculator.Calculate(dossier, options), () => Loop());
        Report(
            $"monte carlo: ours {seconds[0] * 1000:0.0} ms, scalar loop {seconds[1] * 1000:0.0} ms: {seconds[1] / seconds[0]:0.0} times as fast (target: 1)");
    }

    private static (double Mean, double[] Bounds) Loop()
    {
        var results = SocSonByHand.Trials(Trials, seed: 0);
        return (results.Average(), [Quantile(0.05), Quantile(0.95), Quantile(0.025), Quantile(0.975)]);

        double Quantile(double share) =>
            ArrayStatistics.QuantileCustomInplace(results, share, QuantileDefinition.Excel);
    }
}
