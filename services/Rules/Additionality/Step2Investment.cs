using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

internal sealed record Unattractive(Judgement Test, Rivals Rivals) : Route(Test);

internal sealed class InvestmentStep : Step<Rivals, Unattractive>
{
    public override string Code => "ADDITIONALITY_INVESTMENT";
    public override string Title => "Without credits, the project is not the most attractive investment";
    public override string Clause => "TOOL01, step 2; TOOL02, step 3";
    public override Topic Topic => Topic.Additionality;

    protected override Unattractive Conclude(Rivals rivals) => new(Judge(rivals), rivals);

    private static Judgement Judge(Rivals rivals)
    {
        if (rivals is not { Project: { } project, Others.Count: > 0 })
        {
            return rivals.Halt;
        }

        if (project.Parts.Any(part => part.Barriers.Count > 0) && project.Parts.All(part => part.Stated.CashFlow.Count == 0))
        {
            return DoesNotApply($"The project does not take this route.");
        }

        // A better return elsewhere means nothing if a barrier keeps it out of reach.
        var open = rivals.Open;
        if (open.Count == 0)
        {
            return NotMet($"Barriers prevent every alternative to the project.");
        }

        var contest = new Contest([project, .. open], rivals.Benchmark);
        var known = All(Scenario.OptionsIn(contest.Scenarios).Select(option => option.CashFlow.Completeness));
        if (known.IsMet && !project.HasRevenue && SimpleCost(project, open) is { } cheaper)
        {
            return All(known, cheaper);
        }

        return contest.Completeness() is { IsMet: false } incomplete ? incomplete : Compare(project, contest).Citing(known.Facts);
    }

    // Option I. It fits only a project with no income but credits, and needs an alternative that costs less.
    private static Judgement? SimpleCost(Scenario project, List<Scenario> others)
    {
        var cost = -project.NetFlows().Sum();
        return others.Find(other => -other.NetFlows().Sum() < cost) is { } cheaper
            ? Met($"The project earns nothing but credits, and costs {Figure.Write(cost, "")}. {cheaper} costs less.")
                .ChangedBy($"Any other income would call for a comparison of returns.")
            : null;
    }

    // Options II and III: the conclusion must hold under every variation.
    private static Judgement Compare(Scenario project, Contest contest)
    {
        var variations = contest.Variations.ToList();
        var (leaders, upsets) =
            (contest.Leaders(), variations.FindAll(variation => contest.Leaders(variation).Contains(project)));
        var described = contest.Describe(project);
        if (contest.Rate is { } rate)
        {
            described = described.Noting($"The benchmark is {Contest.Percent(rate)}.").Citing(contest.Benchmark);
        }

        var verdict = leaders.Contains(project) ? NotMet($"No alternative is more attractive than the project.")
            : upsets.Count > 0
                ? NotMet($"The project is the most attractive with: {Phrases.List(upsets.Select(one => one.Words))}.")
            : Met($"{Scenario.Names(leaders)} is more attractive, and the project leads under no variation of 10%.");
        return (verdict with { Sentences = [.. described.Sentences, .. verdict.Sentences], IsWarning = described.IsWarning })
            .ChangedBy($"The project must stay behind an alternative or the benchmark under every variation of 10%.")
            .Citing(described.Facts)
            .Citing(variations.Where(one => project.Parts.Contains(one.Option)).Select(one => contest.Cite(project, one)));
    }
}
