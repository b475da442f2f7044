using Cdm.Calculation.Analysis.Uncertainties;
using Cdm.Calculation.Formulas;
using Cdm.Intake;
using static Cdm.Calculation.Formulas.Formula;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Analysis;

public class UncertaintyTests
{
    // 120 t of methane x 0.9 x 25, less 600 t for power: 2,100 t.
    private static readonly Bench Plant = new(y =>
        y.Readings.Total(Bench.Methane) * y[Bench.Efficiency] * y.GwpMethane
            - Bench.AsTonnes(y.Readings.Total(Bench.Power), "MWh"));

    private static readonly Series[] Readings =
        [Column("methane:a [tCH4]", "2021-01", [.. Enumerable.Repeat(10.0, 12)]), Column("electricity [MWh]", "2021", 600)];

    [Fact]
    public void Sensitivities_are_exact_and_the_largest_comes_first() => Assert.Equal(
        [("methane:a", 27), ("eta", 27), ("GWP_CH4", 27), ("electricity", -6)],
        Plant.Run(Uncertain(), Readings).Sensitivities.Select(slope => (slope.Input, Math.Round(slope.Tco2EPerPercent, 9))));

    [Fact]
    public void Two_normal_terms_give_the_textbook_interval_and_shares()
    {
        // 2,700 x 4/27 = 400 and 300 give a standard deviation of 500, and shares of 16/25 and 9/25.
        var simulation = Simulate(Uncertain(("GWP_CH4", "3.7037", default), ("electricity", "300000 kWh", default))).Simulation;
        Assert.Equal(2100, simulation.MeanTco2E, tolerance: 5);
        Assert.Equal(500, simulation.StandardDeviationTco2E, tolerance: 4);
        Assert.Equal([0.9, 0.95], simulation.Intervals.Select(interval => interval.Confidence));
        foreach (var (interval, z) in simulation.Intervals.Zip([1.644854, 1.959964]))
        {
            Assert.Equal(2100 - z * 500, interval.LowTco2E, tolerance: 12);
            Assert.Equal(2100 + z * 500, interval.HighTco2E, tolerance: 12);
        }

        Assert.Equal(["GWP_CH4", "electricity"], simulation.Shares.Select(share => share.Input));
        Assert.Equal(0.64, simulation.Shares[0].Share, tolerance: 0.01);
    }

    [Fact]
    public void A_product_of_two_inputs_has_the_variance_of_a_product() => Assert.Equal(
        2700 * Math.Sqrt(0.09 + 0.04 + 0.09 * 0.04),
        Simulate(Uncertain(("methane", "30 %", default), ("eta", "20 %", default))).Simulation.StandardDeviationTco2E,
        tolerance: 7);

    // Twelve months that were drawn apart would give 270 over the root of twelve.
    [Theory]
    [InlineData(Distribution.Normal, 1, 1.644854)]
    [InlineData(Distribution.Uniform, 3, 0.9)]
    [InlineData(Distribution.Triangular, 6, 0.683772)]
    public void A_shared_input_is_drawn_once_in_a_trial(Distribution shape, double divisor, double upper)
    {
        var simulation = Simulate(Uncertain(("methane", "10 %", shape))).Simulation;
        Assert.Equal(270 / Math.Sqrt(divisor), simulation.StandardDeviationTco2E, tolerance: 2);
        Assert.Equal(2100 + 270 * upper, simulation.Intervals[0].HighTco2E, tolerance: 5);
    }

    [Fact]
    public void Soc_Son_gives_what_its_equations_give_in_a_plain_loop()
    {
        var dossier = DossierReader.Read(Repository.Example("soc-son"), Calculator.MethodologyOf);
        var simulation = Calculator.Calculate(dossier, new CalculationOptions { Draws = 5000, Seed = 3 }).Simulation;
        var trials = SocSonByHand.Trials(5000, seed: 3).Order().ToList();
        Assert.Equal(trials.Average(), simulation.MeanTco2E, tolerance: 1e-4);
        Assert.InRange(simulation.Intervals[0].LowTco2E, trials[249], trials[250]);
        Assert.InRange(simulation.Intervals[1].HighTco2E, trials[4874], trials[4875]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(21)]
    [InlineData(10_001)]
    public void An_interval_is_exact_even_if_the_first_trials_are_the_lowest(int count)
    {
        var interval = new Tails([.. Enumerable.Range(0, count).Select(trial => (double)trial)]).Around(0.9);
        Assert.Equal(0.05 * (count - 1), interval.LowTco2E, 9);
        Assert.Equal(0.95 * (count - 1), interval.HighTco2E, 9);
    }

    [Fact]
    public void It_changes_no_credits()
    {
        var project = Uncertain(("eta", "20 %", default));
        Assert.Equal(2100, Simulate(project).Years[0].IssuableTco2E);
    }

    [Fact]
    public void The_seed_decides_the_result_and_the_number_of_cores_does_not()
    {
        var (project, reduction) =
            (Uncertain(("x", "10 %", default), ("y", "1", Distribution.Uniform)), Input("x", 3) * Exp(Input("y", 1)));
        Assert.Equal(Run(seed: 7, cores: 1), Run(seed: 7, cores: 5));
        Assert.NotEqual(Run(seed: 7, cores: 1)?.MeanTco2E, Run(seed: 8, cores: 1)?.MeanTco2E);

        Simulation? Run(int seed, int cores) =>
            MonteCarlo.Run(project, reduction, new() { Draws = 10_001, Seed = seed }, cores).Simulation;
    }

    [Fact]
    public void Every_operation_gives_in_a_block_what_the_graph_gives_one_trial_at_a_time()
    {
        var (x, y, fixedOne) = (Input("x", 3), Input("y", 2.5), Input("z", 2));
        var result = Sum(
            Lowest(x, y, 2.9) * Highest(x, fixedOne * 1.5) / (y + 7) - Mean(x, y, fixedOne) + 5 / x + (x - x),
            If(x.IsAbove(y), Exp(x / 4), SquareRoot(y * y + 1)) + If(fixedOne.IsAtMost(2), x * y * x, y),
            Lookup(x, y, (2.8, fixedOne), (y + 0.6, x * x)) + Lookup(fixedOne, x, (1, y)),
            StandardDeviation([x, y, fixedOne]) + RoundDown(x * 10));
        var graph = new Graph(result);
        var inputs = UncertainInput.AllOf(Uncertain(("x", "10 %", default), ("y", "0.5", Distribution.Triangular)), graph);
        var routine = new Routine(new Folding(graph, result, inputs), inputs.Count);
        var table = routine.NewTable();
        Draws.Fill(Instruction.Row(table, 0), inputs[0].Shape, 1, 0, 0);
        Draws.Fill(Instruction.Row(table, 1), inputs[1].Shape, 1, 1, 0);

        foreach (var (trial, together) in routine.Run(table).ToArray().Index())
        {
            var values = graph.Values();
            (values[graph[x]], values[graph[y]]) =
                (3 + 0.3 * Instruction.Row(table, 0)[trial], 2.5 + 0.5 * Instruction.Row(table, 1)[trial]);
            graph.Evaluate(values);
            Assert.Equal(values[graph[result]], together, tolerance: 1e-9);
        }
    }

    [Fact]
    public void What_is_certain_is_folded_away()
    {
        var dossier =
            new Dossier { Project = Uncertain(("methane", "5 %", default), ("eta", "5 %", default)), Readings = { Readings } };
        var recalculation = new Recalculation(dossier, Plant);
        var reduction = recalculation.Work(recalculation.Calendar!).Reduction;
        var graph = new Graph(reduction);

        // 1 + 0.05 a, 1 + 0.05 b, their product, the power taken off, and the tonnes.
        Assert.Equal(5, new Routine(new Folding(graph, reduction, UncertainInput.AllOf(dossier.Project, graph)), 2).Length);
    }

    [Theory]
    [InlineData("methan", "5 %", "Did you mean methane?")]
    [InlineData("electricity", "5 m3", "a unit such as MWh")]
    public void An_uncertainty_must_fit_an_input(string name, string spread, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Simulate(Uncertain((name, spread, default)))).Message);

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    [InlineData(10_000_001)]
    public void The_number_of_draws_is_bounded(int draws) => Assert.Throws<BadInputException>(() => Simulate(Uncertain(), draws));

    [Fact]
    public void With_no_uncertainties_there_is_a_finding_and_no_interval()
    {
        var result = Simulate(Uncertain());
        Assert.Null(result.Simulation);
        result.TheFinding("NO_UNCERTAINTIES");
    }

    [Fact]
    public void Trials_with_no_result_give_no_interval() => Assert.Equal(
        "SIMULATION_UNDEFINED",
        MonteCarlo.Run(Uncertain(("x", "200 %", default)), SquareRoot(Input("x", 1)), new() { Draws = 100 }).Finding?.Code);

    private static Term Input(string name, double value) =>
        Term.Input(value, Fraction, new Label(name, name, default), new Provenance(OriginKind.Fact, name));

    private static Project Uncertain(params (string Name, string Spread, Distribution Shape)[] uncertainties)
    {
        var project = Monitored("2021-01-01", "2021-12-31");
        project.Uncertainties.Add(uncertainties.ToDictionary(input => input.Name,
            input => new Uncertainty { Spread = Q(input.Spread), Distribution = input.Shape }));
        return project;
    }

    private static CalculationResult Simulate(Project project, int draws = 100_000) =>
        Calculator.Calculate(new Dossier { Project = project, Readings = { Readings } }, [Plant],
            new CalculationOptions { Draws = draws, Seed = 1 });
}
