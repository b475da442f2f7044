using Cdm.Calculation.Analysis.Uncertainties;

namespace Cdm.Calculation.Tests.Analysis;

/// <summary>The equations of the soc-son example as a plain scalar loop, over the same draws as the engine's.</summary>
internal static class SocSonByHand
{
    // Food, paper, textiles, rubber and leather, plastic, and other inert waste.
    private static readonly double[] Shares = [0.519, 0.027, 0.016, 0.013, 0.03, 0.381];
    private static readonly double[] FossilCarbon = [0, 0.5 * 0.05, 0.5 * 0.5, 0.67 * 0.2, 0.85, 0.05];

    /// <summary>The seven years' reduction in each trial.</summary>
    public static double[] Trials(int count, int seed)
    {
        // In the order of their names: DOC:food, the grid's factor, k:food, waste, wastewater_cod.
        Distribution[] shapes = [default, default, Distribution.Triangular, default, default];
        var z = Array.ConvertAll(shapes, _ => new double[Draws.Block]);
        var results = new double[count];
        for (var trial = 0; trial < count; trial++)
        {
            var i = trial % Draws.Block;
            for (var input = 0; i == 0 && input < shapes.Length; input++)
            {
                Draws.Fill(z[input], shapes[input], seed, input, trial / Draws.Block);
            }

            results[trial] = Reduction(
                foodCarbon: 0.15 * (1 + 0.1 * z[0][i]), grid: 0.8458 * (1 + 0.05 * z[1][i]), foodRate: 0.4 * (1 + 0.2 * z[2][i]),
                waste: 1_460_000 * (1 + 0.02 * z[3][i]), cod: 0.035 * (1 + 0.15 * z[4][i]));
        }

        return results;
    }

    private static double Reduction(double foodCarbon, double grid, double foodRate, double waste, double cod)
    {
        const double slowlyLeft = 0.9323938199059483; // e^-0.07, for paper and textiles
        Span<double> stock = [0, 0, 0], carbon = [foodCarbon, 0.4, 0.24], left = [Math.Exp(-foodRate), slowlyLeft, slowlyLeft];
        var total = 0.0;
        for (var year = 0; year < 7; year++)
        {
            var (decayed, fossil) = (0.0, 0.0);
            for (var j = 0; j < stock.Length; j++)
            {
                stock[j] += waste * Shares[j] * carbon[j] * 0.5;
                decayed += stock[j] * (1 - left[j]);
                stock[j] *= left[j];
            }

            for (var j = 0; j < Shares.Length; j++)
            {
                fossil += waste * Shares[j] * FossilCarbon[j];
            }

            var baseline = 0.85 * 28 * 0.9 * 16 / 12 * 0.5 * decayed + 388_050 * grid * 1.03;
            var burning = 44.0 / 12 * fossil + waste * (60.5 * 265 + 0.242 * 28) * 1e-6 + 1200 * 43.3 * 0.0748;
            total += baseline - burning - 613_200 * cod * 0.25 * 0.8 * 28;
        }

        return total;
    }
}
