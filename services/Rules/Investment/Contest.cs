namespace Cdm.Rules.Investment;

/// <summary>What one scenario returns.</summary>
internal sealed class Return(Scenario scenario, double[] flows)
{
    public Scenario Scenario => scenario;

    public List<double> Rates { get; } = InternalRate.AllOf(flows);

    /// <summary>
    /// The IRR, where a higher one is better: it is the only one, money goes out first, and more comes back last.
    /// </summary>
    public double? Irr =>
        Rates is [var only] && Array.Find(flows, flow => flow != 0) < 0 && Array.FindLast(flows, flow => flow != 0) > 0
            ? only
            : null;

    public double PresentValue(double rate) => InternalRate.PresentValue(flows, rate);
}

/// <summary>The investment analysis: which scenarios are the most attractive, as stated and under each variation.</summary>
internal sealed class Contest(IReadOnlyList<Scenario> scenarios, Fact<Quantity> benchmark)
{
    public const int MostScenarios = 200;

    private readonly Dictionary<Scenario, Return> _stated = [];

    public IReadOnlyList<Scenario> Scenarios => scenarios;

    public Fact<Quantity> Benchmark => benchmark;

    /// <summary>The benchmark as a fraction.</summary>
    public double? Rate { get; } = benchmark.In("%") / 100;

    /// <summary>Met if there is all that the comparison needs.</summary>
    public Judgement Completeness()
    {
        if (scenarios.Count > MostScenarios)
        {
            return Undecided($"{scenarios.Count} scenarios are left, and at most {MostScenarios} can be compared.")
                .Remedied($"Rule out alternatives, or tie them together with only_with.");
        }

        var flows = All(Scenario.OptionsIn(scenarios).Select(option => option.CashFlow.Completeness));
        return flows.IsMet && Rate is null && Variations.Prepend(null).Any(variation => Leaders(variation).Count == 0)
            ? All(flows, Missing(benchmark))
            : flows;
    }

    public List<Variation> Variations => field ??= Variation.AllOf(scenarios);

    public Return ReturnOf(Scenario scenario, Variation? variation = null)
    {
        if (variation is not null && variation.Moves(scenario))
        {
            return new Return(scenario, scenario.NetFlows(variation));
        }

        if (!_stated.TryGetValue(scenario, out var stated))
        {
            stated = new Return(scenario, scenario.NetFlows());
            _stated[scenario] = stated;
        }

        return stated;
    }

    /// <summary>Whether one of these is among the most attractive, as stated and under every variation.</summary>
    public bool AlwaysLeadsTo(List<Scenario> wanted) =>
        Variations.Prepend(null).All(variation => Leaders(variation).Exists(wanted.Contains));

    /// <summary>
    /// The scenarios with the highest IRR. One that costs nothing earns the benchmark. One without a usable IRR leads
    /// if it has the highest present value at the benchmark. Empty if a benchmark is needed, and there is none.
    /// </summary>
    public List<Scenario> Leaders(Variation? variation = null)
    {
        var returns = scenarios.Select(scenario => ReturnOf(scenario, variation)).ToList();
        if (returns.TrueForAll(one => one.Scenario.IsCostless))
        {
            return [.. scenarios];
        }

        if (Rate is not { } rate)
        {
            return returns.TrueForAll(one => one.Irr is not null)
                ? Best(returns, one => one.Irr).ConvertAll(one => one.Scenario)
                : [];
        }

        var richest = Best(returns, one => one.PresentValue(rate));
        var best = richest.Exists(one => Score(one) is null) ? richest : Best(returns, Score);
        return best.ConvertAll(one => one.Scenario);

        double? Score(Return one) => one.Scenario.IsCostless ? rate : one.Irr;
    }

    /// <summary>A scenario's return, as a fact that a finding can cite.</summary>
    public CitedFact Cite(Scenario scenario, Variation? variation = null)
    {
        var one = ReturnOf(scenario, variation);
        var where = variation is null ? $"{scenario}" : $"{scenario}, {variation.Words.Say()}";
        return one.Irr is null && Rate is { } rate
            ? new CitedFact { Path = $"NPV[{where}]", Value = Figure.Write(one.PresentValue(rate), "") }
            : new CitedFact { Path = $"IRR[{where}]", Value = Percent(one.Rates) };
    }

    /// <summary>What a scenario returns, in a sentence.</summary>
    public Judgement Describe(Scenario scenario)
    {
        if (scenario.IsCostless)
        {
            return Met($"{scenario} has no costs and no revenues.");
        }

        var one = ReturnOf(scenario);
        var rates = Percent(one.Rates);
        var described = one switch
        {
            { Irr: not null } => Met($"{scenario} has an IRR of {rates}."),
            { Rates: [] } => Met($"{scenario} has no IRR.").AsWarning(),
            { Rates: [_] } =>
                Met($"{scenario} has an IRR of {rates}, but is no ordinary investment, so that ranks nothing.").AsWarning(),
            _ => Met($"{scenario} has several IRRs: {rates}.").AsWarning(),
        };
        return (one.Irr is null && Rate is { } rate
            ? described.Noting(
                $"{scenario} is ranked by its present value at the benchmark, {Figure.Write(one.PresentValue(rate), "")}.")
            : described).Citing([Cite(scenario)]);
    }

    public static string Percent(params IEnumerable<double> rates) =>
        string.Join(", ", rates.Select(rate => Figure.Write(rate * 100, "%", 2)));

    private static List<Return> Best(List<Return> returns, Func<Return, double?> score)
    {
        var highest = returns.Max(score);
        return returns.FindAll(one => score(one) is { } value && highest - value <= 1e-9 * Math.Max(1, Math.Abs(value)));
    }
}
