using Cdm.Calculation;
using Cdm.Calculation.Analysis.Uncertainties;
using Cdm.Intake;
using MathNet.Numerics.Statistics;
using static Cdm.Benchmarks.Timing;

namespace Cdm.Benchmarks;

/// <summary>The whole calculation of Soc Son with 100,000 draws, beside a loop written for that plant alone.</summary>
internal static class BesideScalarLoop
{
    private const int Trials = 100_000, Years = 7;

    public static async Task RunAsync()
    {
        var dossier = DossierReader.Read(Repository.Example("soc-son"), Calculator.MethodologyOf);
        var options = new CalculationOptions { SkipTrace = true, Draws = Trials };
        var (ours, plain) = (Calculator.Calculate(dossier, options).Simulation, Loop());
        if (Math.Abs(ours.MeanTco2E / plain.Mean - 1) > 1e-9 || Math.Abs(ours.Intervals[0].LowTco2E / plain.Bounds[0] - 1) > 1e-9)
        {
            throw new InvalidOperationException($"The loop does other work than the engine: {plain.Mean} beside {ours.MeanTco2E}.");
        }

        var seconds = await WarmMediansAsync(51, () => Calculator.Calculate(dossier, options), () => Loop());
        Report($"monte carlo: ours {seconds[0] * 1000:0.0} ms, scalar loop {seconds[1] * 1000:0.0} ms: {seconds[1] / seconds[0]:0.0} times as fast (reach: 1)");
    }

    // It takes the engine's own deviates, in the order of the uncertainties' names.
    private static (double Mean, double[] Bounds) Loop()
    {
        var (results, deviates) = (new double[Trials], Enumerable.Range(0, 5).Select(_ => new double[Draws.Block]).ToArray());
        for (var trial = 0; trial < Trials; trial++)
        {
            var i = trial % Draws.Block;
            for (var input = 0; i == 0 && input < deviates.Length; input++)
            {
                Draws.Fill(deviates[input], input == 2 ? Distribution.Triangular : Distribution.Normal, 0, input, trial / Draws.Block);
            }

            results[trial] = Reduction(
                foodCarbon: 0.15 * (1 + 0.10 * deviates[0][i]), grid: 0.8458 * (1 + 0.05 * deviates[1][i]),
                foodDecay: 0.4 * (1 + 0.20 * deviates[2][i]), waste: 1_460_000 * (1 + 0.02 * deviates[3][i]), cod: 0.035 * (1 + 0.15 * deviates[4][i]));
        }

        return (results.Average(), [Quantile(0.05), Quantile(0.95), Quantile(0.025), Quantile(0.975)]);

        double Quantile(double share) => ArrayStatistics.QuantileInplace(results, share);
    }

    private static double Reduction(double foodCarbon, double grid, double foodDecay, double waste, double cod)
    {
        const double Gwp = 28, Landfill = 0.85 * Gwp * 0.9 * 16 / 12 * 0.5 * 0.5;
        const double Fossil = 0.027 * 0.5 * 0.05 + 0.016 * 0.5 * 0.5 + 0.013 * 0.67 * 0.2 + 0.03 * 0.85 + 0.381 * 0.05;
        var (foodLeft, fibreLeft) = (Math.Exp(-foodDecay), Math.Exp(-0.07));
        double food = 0, fibre = 0, total = 0;
        for (var year = 0; year < Years; year++)
        {
            food = food * foodLeft + waste * 0.519 * foodCarbon;
            fibre = fibre * fibreLeft + waste * (0.027 * 0.4 + 0.016 * 0.24);
            var baseline = Landfill * (food * (1 - foodLeft) + fibre * (1 - fibreLeft)) + 388_050 * grid * 1.03;
            var project = waste * (Fossil * 44 / 12 + 1.21e-6 * (50 * 265 + 0.2 * Gwp)) + 1200 * 43.3 * 0.0748 + 613_200 * cod * 0.25 * 0.8 * Gwp;
            total += baseline - project;
        }

        return total;
    }
}
