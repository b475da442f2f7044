using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

/// <summary>The steps read the scenario analysis alone, so a second analysis that says otherwise must not pass unseen.</summary>
internal sealed class OneAnalysis : Condition<Fact<Project>, Combined>
{
    // What rounding leaves between two copies of one cash flow, as a share of each year's flow.
    private const double Tolerance = 0.01;

    public override string Code => "ADDITIONALITY_ONE_ANALYSIS";
    public override string Title => "Additionality and the baseline scenario rest on the same figures";
    public override string Clause => "TOOL01, step 2; TOOL02, step 3";
    public override Topic Topic => Topic.Additionality;

    protected override Judgement Judge(Fact<Project> project, Combined combined)
    {
        var first = combined.Shortlist.Analysis;
        var second = project.Additionality;
        if (!first.Alternatives.IsStated || !(second.Alternatives.IsStated || second.Benchmark.IsStated))
        {
            return DoesNotApply($"The project gives no second analysis.");
        }

        return Met($"The two analyses agree on the project's cash flow and on the benchmark.")
            .Provided(AreSame(first.Benchmark, second.Benchmark), AreSame(first.Alternatives, second.Alternatives))
            .Remedied($"Keep one analysis, under {first.Path}.");
    }

    private static Judgement AreSame(Fact<Quantity> first, Fact<Quantity> second) =>
        Math.Abs((first.In("%") - second.In("%")) ?? 0) < 1e-9
            ? NoDoubt
            : Undecided($"The project gives two benchmarks, {first} and {second}.").Citing(first, second);

    private static Judgement AreSame(FactList<Alternative> first, FactList<Alternative> second)
    {
        var other = Scenario.OfProject(second);
        if (other.IsCostless)
        {
            return NoDoubt;
        }

        var one = SharesOf(Scenario.OfProject(first));
        var two = SharesOf(other);
        var agree = one.Length == two.Length && one.Zip(two).All(year => IsNear(year.First, year.Second));
        return agree ? NoDoubt : Undecided($"{first.Path} and {second.Path} give the project different cash flows.");
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) <= Tolerance * Math.Abs(one);

    // Each year's flow as a share of the largest, so that the two may be in different currencies.
    private static double[] SharesOf(Scenario project)
    {
        var flows = project.NetFlows();
        var largest = flows.Max(Math.Abs);
        return largest == 0 ? flows : Array.ConvertAll(flows, flow => flow / largest);
    }
}
