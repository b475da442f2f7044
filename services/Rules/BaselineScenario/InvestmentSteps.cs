using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

internal abstract class RevenuesStep : Condition<Unhindered, Fact<Project>, Indicators>
{
    public sealed override string Code => "SCENARIO_REVENUES";
    public sealed override string Title => "The project's cash flow values all that it makes";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Judgement Judge(Unhindered unhindered, Fact<Project> facts, Indicators indicators)
    {
        var left = unhindered.Shortlist;
        if (left.Project is not { } project)
        {
            return left.Halt ?? Shortlist.Unsettled;
        }

        return new Revenues(project, left.Scenarios, facts.CreditingPeriod, left.Analysis.Currency)
            .Cover(left.Terms.Products.WithMetered(indicators))
            .UndoneBy($"A product without a revenue in the cash flow would leave this undecided.")
            .OnlyIf(left.Scenarios.Contains(project), $"The project was dropped before its returns were compared.");
    }
}

internal abstract class ReturnsStep : Step<Unhindered, Appraised>
{
    public sealed override string Code => "SCENARIO_RETURNS";
    public sealed override string Title => "The remaining scenarios are compared by their returns";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Appraised Conclude(Unhindered unhindered)
    {
        var left = unhindered.Shortlist;
        if (left.Scenarios.Count < 2)
        {
            return new Appraised(left.Halt ?? DoesNotApply($"Only one scenario is left."), left, null);
        }

        var contest = new Contest(left.Scenarios, left.Analysis.Benchmark);
        var complete = contest.Completeness();
        if (!complete.IsMet || left.Halt is not null)
        {
            return new Appraised(complete.IsMet ? Shortlist.Unsettled : complete, left.After(complete, left.Scenarios), null);
        }

        var judgement = All([complete, .. left.Scenarios.Select(contest.Describe)]).Citing(left.Analysis.Currency);
        if (contest.Rate is { } rate)
        {
            judgement = judgement.Noting($"The benchmark is {Contest.Percent(rate)}.").Citing(contest.Benchmark);
        }

        judgement = judgement.Noting($"The most attractive: {Scenario.Names(contest.Leaders())}.")
            .ChangedBy($"Other costs, revenues or another benchmark could change the order.");
        return new Appraised(judgement, left, contest);
    }
}

internal abstract class SensitivityStep : Step<Appraised, Attractive>
{
    public sealed override string Code => "SCENARIO_SENSITIVITY";
    public sealed override string Title => "The comparison is tested at 10% more and less";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Attractive Conclude(Appraised appraised)
    {
        var left = appraised.Shortlist;
        if (appraised.Contest is not { } contest)
        {
            return new Attractive(left.Halt ?? DoesNotApply($"Only one scenario is left."), left, null);
        }

        var leaders = contest.Leaders();
        var variations = contest.Variations;
        var upsets = variations.Select(variation => (variation, Leaders: contest.Leaders(variation)))
            .Where(one => one.Leaders.Except(leaders).Any()).ToList();
        var judgement = variations.Count == 0 ? DoesNotApply($"No scenario has a cost or a revenue to vary.")
            : upsets.Count == 0 ? Met($"The result holds when each of these is varied by 10%: {Items(variations)}.")
            : All(upsets.Select(one => Met($"With {one.variation.Words}, the most attractive is {Scenario.Names(one.Leaders)}.")))
                .Noting($"The comparison is not conclusive.").AsWarning();

        List<Scenario> attractive = [.. leaders.Union(upsets.SelectMany(one => one.Leaders))];
        var varied =
            from scenario in contest.Scenarios
            where scenario.IsProject || attractive.Contains(scenario)
            from variation in variations
            where variation.Moves(scenario)
            select contest.Cite(scenario, variation);
        judgement = judgement.Citing(varied).UndoneBy($"It is conclusive only while no variation changes the most attractive.");
        return new Attractive(judgement, left.After(judgement, attractive), contest);
    }

    private static Phrase Items(List<Variation> variations) =>
        Phrases.List(variations.Select(variation => variation.Item).Distinct());
}

internal abstract class ChoiceStep : Step<Attractive, Chosen>
{
    public sealed override string Code => "SCENARIO_CHOSEN";
    public sealed override string Title => "One scenario is the baseline";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected sealed override Chosen Conclude(Attractive attractive)
    {
        var left = attractive.Shortlist;
        var (judgement, chosen) = left switch
        {
            { Halt: { } halt } => (halt, null),
            { Scenarios: [var only] } => (Met($"The baseline scenario is {only}."), only),
            _ when Continuation(attractive) is { } today =>
                (Met($"The project does not reach the benchmark, so the baseline scenario is today's: {today}."), today),
            _ => LowestEmissions(left),
        };
        judgement = judgement.UndoneBy($"A change in any earlier step could change it.");
        return new Chosen(judgement, left.After(judgement, chosen is null ? [] : [chosen]));
    }

    // In a benchmark analysis only the project has costs. If it never pays, things go on as they are.
    private static Scenario? Continuation(Attractive attractive) =>
        attractive.Contest?.Scenarios.Where(scenario => !scenario.IsCostless).ToList() is [{ IsProject: true } project]
        && !attractive.Shortlist.Scenarios.Contains(project)
        && attractive.Shortlist.Scenarios.Where(scenario => scenario.IsCurrentPractice).ToList() is [var today]
            ? today
            : null;

    private static (Judgement, Scenario?) LowestEmissions(Shortlist left)
    {
        // An alternative that all of them share cannot tell them apart.
        var emissions = Scenario.OptionsIn(left.Scenarios).Where(option => !left.Scenarios.All(one => one.Parts.Contains(option)))
            .ToDictionary(option => option, option => option.Fact.Emissions);
        var given = All(emissions.Values.Select(fact => fact.In("tCO2e") is null ? Missing(fact) : fact.IsGiven()));
        if (!given.IsMet)
        {
            return (given.Noting($"The lowest emissions must decide among: {Scenario.Names(left.Scenarios)}."), null);
        }

        // Between equals, one that the methodology does not cover earns the fewer credits.
        var lowest = left.Scenarios
            .OrderBy(scenario => scenario.Parts.Where(emissions.ContainsKey).Sum(part => emissions[part].In("tCO2e")))
            .ThenBy(scenario => AllowedStep.Test(left.Terms, scenario).IsMet && DeclaredStep.Test(left.Terms, scenario).IsMet)
            .ThenBy(scenario => scenario.ToString(), StringComparer.Ordinal).First();
        if (left.Project is { } project && left.Scenarios.Contains(project) && lowest != project
            && DeclaredStep.Test(left.Terms, lowest).IsMet)
        {
            var contradiction = Undecided(
                $"{lowest} is said to emit no more than the project, which is credited for emitting less.")
                .Remedied($"Correct the alternatives' emissions.");
            return (contradiction.Citing(given.Facts), null);
        }

        var among = Scenario.Names(left.Scenarios);
        return (given.Saying($"The baseline scenario is {lowest}, which has the lowest emissions among: {among}."), lowest);
    }
}
