using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cdm.Calculation.Analysis.Uncertainties;

/// <summary>Draws the project's uncertain inputs many times, and describes the reductions that they give.</summary>
internal sealed class MonteCarlo
{
    public const int MostDraws = 10_000_000;

    private const string Clause = "IPCC 2006, volume 1, chapter 3";
    private static readonly double[] Confidences = [0.9, 0.95];

    private readonly List<UncertainInput> _inputs;
    private readonly Routine _routine;
    private readonly int _seed;
    private readonly double _centre;
    private readonly double[] _results;

    // A row for each block, and in it the sums of the result and then of each deviate. Adding them in order repeats exactly.
    private readonly Sums[][] _sums;

    private MonteCarlo(Graph graph, Term reduction, List<UncertainInput> inputs, CalculationOptions options)
    {
        _inputs = inputs;
        _seed = options.Seed;
        _centre = reduction.Number;
        _routine = new Routine(new Folding(graph, reduction, inputs), inputs.Count);
        _results = GC.AllocateUninitializedArray<double>(options.Draws);
        _sums = new Sums[(options.Draws + Draws.Block - 1) / Draws.Block][];
    }

    /// <summary>The simulation, or a finding that says why there is none. Both are null if the reduction is unknown.</summary>
    /// <param name="cores">The most that it may use. No result depends on it.</param>
    public static (Simulation? Simulation, Finding? Finding) Run(
        Project project, Term reduction, CalculationOptions options, int? cores = null)
    {
        if (options.Draws is < 2 or > MostDraws)
        {
            throw new BadInputException("draws", FormattableString.Invariant($"Expected 2 to {MostDraws:N0} draws."));
        }

        if (reduction.Value is null)
        {
            return default;
        }

        if (project.Uncertainties.Count == 0)
        {
            return (null, Findings.Info(Topic.Calculation, "NO_UNCERTAINTIES", Clause,
                $"The project states no uncertainties, so there is nothing to draw.")
                .Remedied($"State them under uncertainties, by the inputs' names."));
        }

        var graph = new Graph(reduction);
        var run = new MonteCarlo(graph, reduction, UncertainInput.AllOf(project, graph), options);
        Parallel.For(0, run._sums.Length, new ParallelOptions { MaxDegreeOfParallelism = cores ?? Environment.ProcessorCount },
            run._routine.NewTable, (block, _, table) => run.Work(block, table), _ => { });
        return run.Describe() is { } simulation
            ? (simulation, null)
            : (null, Findings.Warning(Topic.Calculation, "SIMULATION_UNDEFINED", Clause,
                $"The uncertainties are so wide that some trials have no result, so no interval can be given."));
    }

    private Vector<double>[] Work(int block, Vector<double>[] table)
    {
        for (var input = 0; input < _inputs.Count; input++)
        {
            Draws.Fill(Instruction.Row(table, input), _inputs[input].Shape, _seed, input, block);
        }

        var results = _routine.Run(table)[..Math.Min(Draws.Block, _results.Length - block * Draws.Block)];
        results.CopyTo(_results.AsSpan(block * Draws.Block));
        _sums[block] = new Sums[1 + _inputs.Count];
        _sums[block][0] = Sums.Of(results, _centre, results, _centre);
        for (var input = 0; input < _inputs.Count; input++)
        {
            _sums[block][1 + input] = Sums.Of(Instruction.Row(table, input), 0, results, _centre);
        }

        return table;
    }

    private Simulation? Describe()
    {
        var count = _results.Length;
        var result = Total(0);
        var squares = Math.Max(0, result.Squares - result.Values * result.Values / count);
        if (!double.IsFinite(squares))
        {
            return null;
        }

        // What a straight line through each input's draws explains, as a share of what all of them do.
        var explained = Enumerable.Range(1, _inputs.Count).Select(Total).Select(deviate =>
            Math.Pow(deviate.Products - deviate.Values * result.Values / count, 2)
                / (deviate.Squares - deviate.Values * deviate.Values / count)).ToList();
        var all = explained.Sum();
        return new Simulation
        {
            Draws = count,
            Seed = _seed,
            MeanTco2E = _centre + result.Values / count,
            StandardDeviationTco2E = Math.Sqrt(squares / (count - 1)),
            Intervals = { Confidences.Select(new Tails(_results).Around) },
            Shares =
            {
                _inputs.Zip(explained, (input, own) => new VarianceShare { Input = input.Name, Share = all > 0 ? own / all : 0 })
                    .OrderByDescending(share => share.Share),
            },
        };
    }

    private Sums Total(int column) =>
        new(_sums.Sum(block => block[column].Values), _sums.Sum(block => block[column].Squares),
            _sums.Sum(block => block[column].Products));

    /// <summary>
    /// The sums of some values, of their squares, and of their products with the results, each taken from its centre.
    /// </summary>
    private readonly record struct Sums(double Values, double Squares, double Products)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Sums Of(ReadOnlySpan<double> values, double centre, ReadOnlySpan<double> results, double resultCentre)
        {
            var sum = 0.0;
            var squares = 0.0;
            var products = 0.0;
            for (var i = 0; i < results.Length; i++)
            {
                var value = values[i] - centre;
                sum += value;
                squares += value * value;
                products += value * (results[i] - resultCentre);
            }

            return new(sum, squares, products);
        }
    }
}
