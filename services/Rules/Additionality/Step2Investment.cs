using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

internal sealed record Unattractive(Judgement Test, Rivals Rivals) : Route(Test);

internal sealed class InvestmentStep : Step<Rivals, Indicators, Unattractive>
{
    public override string Code => "ADDITIONALITY_INVESTMENT";
    public override string Title => "Without credits, the project is not the most attractive investment";
    public override string Clause => "TOOL01, step 2; TOOL02, step 3";
    public override Topic Topic => Topic.Additionality;

    protected override Unattractive Conclude(Rivals rivals, Indicators indicators) => new(Judge(rivals, indicators), rivals);

    private static Judgement Judge(Rivals rivals, Indicators indicators)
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
        var revenues = new Revenues(project, open, rivals.Facts.CreditingPeriod, rivals.Currency)
            .Cover(rivals.Products.WithMetered(indicators));
        if (known.IsMet && !project.HasRevenue && SimpleCost(project, rivals.Baselines) is { } cheaper)
        {
            return Supported(All(known, cheaper), rivals, revenues);
        }

        if (contest.Completeness() is { IsMet: false } incomplete)
        {
            return incomplete;
        }

        var comparison = Compare(project, contest).Citing(known.Facts);
        if (!comparison.IsMet)
        {
            return comparison;
        }

        var benchmark = Benchmarks.IsSupported(rivals.Benchmark);
        return Supported(comparison, rivals, revenues, benchmark, LeadsToBaseline(project, contest, rivals, indicators));
    }

    // The scenario analysis has already raised its own reservations.
    private static Judgement Supported(Judgement result, Rivals rivals, params Judgement[] supports) =>
        result.Provided(supports.Where(support => !rivals.AreShared || !support.IsMet));

    // Option I. It fits only a project with no income but credits, and needs a baseline that costs less.
    private static Judgement? SimpleCost(Scenario project, List<Scenario> baselines)
    {
        var cost = -project.NetFlows().Sum();
        return baselines.Find(other => -other.NetFlows().Sum() < cost) is { } cheaper
            ? Met($"The project earns nothing but credits, and costs {Figure.Write(cost, "")}. {cheaper} costs less.")
                .ChangedBy($"Any other income would call for a comparison of returns.")
            : null;
    }

    // Options II and III: the conclusion must hold under every variation.
    private static Judgement Compare(Scenario project, Contest contest)
    {
        var described = contest.Describe(project);
        if (contest.Rate is { } rate)
        {
            described = described.Noting($"The benchmark is {Contest.Percent(rate)}.").Citing(contest.Benchmark);
        }

        var standing = StandingOf(project, contest);
        var varied = contest.Variations.Where(variation => variation.Moves(project));
        return (standing with { Sentences = [.. described.Sentences, .. standing.Sentences], IsWarning = described.IsWarning })
            .ChangedBy($"The project must stay behind an alternative or the benchmark under every variation of 10%.")
            .Citing(described.Facts)
            .Citing(varied.Select(variation => contest.Cite(project, variation)));
    }

    private static Judgement StandingOf(Scenario project, Contest contest)
    {
        var leaders = contest.Leaders();
        if (leaders.Contains(project))
        {
            return NotMet($"No alternative is more attractive than the project.");
        }

        var upsets = contest.Variations.FindAll(variation => contest.Leaders(variation).Contains(project));
        return upsets.Count > 0
            ? NotMet($"The project is the most attractive with: {Phrases.List(upsets.Select(upset => upset.Words))}.")
            : Met($"{Scenario.Names(leaders)} is more attractive, and the project leads under no variation of 10%.");
    }

    // A rival that beats the project would be built in its place, and the tonnes were not calculated against that rival.
    private static Judgement LeadsToBaseline(Scenario project, Contest contest, Rivals rivals, Indicators indicators)
    {
        if (rivals.AreShared)
        {
            return NoDoubt;
        }

        var baselines = rivals.Baselines;
        if (contest.AlwaysLeadsTo(baselines))
        {
            return rivals.NamesBaseline || rivals.Open.Count == 1
                ? NoDoubt
                : Met($"The project does not say which of its alternatives is the baseline.")
                    .ChangedBy($"Mark the baseline among the alternatives with current_practice.")
                    .AsReservation();
        }

        // A small-scale text takes today's practice as the baseline, whatever else would pay.
        var rivalLeads = rivals.NotTheBaseline($"An alternative that is not the baseline can be the most attractive.");
        var losesToBaseline = new Contest([project, .. baselines], contest.Benchmark).AlwaysLeadsTo(baselines);
        return indicators.Calculation.SmallScale && losesToBaseline
            ? (rivalLeads with { Outcome = Outcome.Met }).AsReservation()
            : rivalLeads;
    }
}
