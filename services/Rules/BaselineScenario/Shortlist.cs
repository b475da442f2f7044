using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

/// <summary>The scenarios that are still in the running.</summary>
/// <param name="Halt">
/// What later steps answer in place of a conclusion. Steps that only sift go on all the same, to name all that is absent.
/// </param>
internal sealed record Shortlist(Fact<ScenarioAnalysis> Analysis, Terms Terms, IReadOnlyList<Scenario> Scenarios, Judgement? Halt)
{
    /// <summary>The project carried out without credits, whether or not it is still in the running.</summary>
    public Scenario? Project { get; init; }

    public static Judgement Unsettled =>
        Undecided($"An earlier step lacks evidence.").ChangedBy($"Give what the earlier steps ask for.");

    public Shortlist After(Judgement step, IReadOnlyList<Scenario> left) =>
        this with { Scenarios = left, Halt = Halt ?? (step.IsMissing ? Unsettled : null) };

    /// <summary>Drops each scenario that has an alternative which fails the test.</summary>
    public (Judgement Judgement, Shortlist Left) Sift(Func<Option, Judgement> passes, FormattableString ifAllPass)
    {
        if (Scenarios.Count == 0)
        {
            return (Halt ?? Unsettled, this);
        }

        var tests = Scenario.OptionsIn(Scenarios).ToDictionary(option => option, passes);
        List<Scenario> left = [.. Scenarios.Where(scenario => !scenario.Parts.Any(part => tests[part].IsNotMet))];
        var told = All(tests.Values.Select(test => test.IsNotMet ? Not(test) : test with { Remedies = [] }));
        var judgement = left.Count == 0
            ? (told with { Outcome = Outcome.EvidenceMissing }).Noting($"No scenario is left.")
                .Remedied($"Name what would be done without the project.")
            : told.IsMissing ? told
            : left.Count == Scenarios.Count ? told.Noting(ifAllPass)
            : told.Noting($"What remains: {Scenario.Names(left)}.");
        return (judgement, After(judgement, left));
    }
}

/// <summary>The realistic scenarios.</summary>
internal sealed record Combined(Judgement Judgement, Shortlist Shortlist) : Deduction(Judgement);

/// <summary>Those of them that the law allows.</summary>
internal sealed record Lawful(Judgement Judgement, Shortlist Shortlist) : Deduction(Judgement);

/// <summary>Those of them that no barrier prevents.</summary>
internal sealed record Unhindered(Judgement Judgement, Shortlist Shortlist) : Deduction(Judgement);

/// <summary>Their returns. There is no contest where one scenario is left, or where the analysis has halted.</summary>
internal sealed record Appraised(Judgement Judgement, Shortlist Shortlist, Contest? Contest) : Deduction(Judgement);

/// <summary>Those that are the most attractive, as stated or under some variation.</summary>
internal sealed record Attractive(Judgement Judgement, Shortlist Shortlist, Contest? Contest) : Deduction(Judgement);

/// <summary>The baseline scenario: the one that is left, unless the analysis has halted.</summary>
internal sealed record Chosen(Judgement Judgement, Shortlist Shortlist) : Deduction(Judgement);
