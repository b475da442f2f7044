using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

/// <summary>The project without credits, and the lawful scenarios beside it.</summary>
/// <param name="Facts">The whole project file.</param>
/// <param name="Products">What the project's facts say that it makes.</param>
internal sealed record Rivals(Judgement Test, Fact<Project> Facts, Products Products) : Route(Test)
{
    public const string Code = "ADDITIONALITY_ALTERNATIVES";
    public const string Title = "The project is not the only lawful alternative";

    /// <summary>Null if the step is not taken, or is not settled.</summary>
    public Scenario? Project { get; init; }

    public IReadOnlyList<Scenario> Others { get; init; } = [];

    /// <summary>They come from the scenario analysis, whose own steps pick the baseline and weigh the doubts.</summary>
    public bool AreShared { get; init; }

    public Fact<Quantity> Benchmark => AreShared ? Facts.BaselineScenario.Benchmark : Facts.Additionality.Benchmark;

    public Fact<string> Currency => AreShared ? Facts.BaselineScenario.Currency : Facts.Additionality.Currency;

    /// <summary>The others that no barrier prevents.</summary>
    public List<Scenario> Open => [.. Others.Where(other => other.Parts.All(part => part.Barriers.Count == 0))];

    /// <summary>The project says which of its own alternatives is done without it.</summary>
    public bool NamesBaseline =>
        Facts.Additionality.Alternatives.Exists(one => one.Value is { CurrentPractice: true, InProject: false });

    /// <summary>The open ones that can be the baseline that the tonnes were calculated against.</summary>
    public List<Scenario> Baselines => AreShared ? Open : Open.FindAll(CanBeBaseline);

    /// <summary>What a later step answers when there is no project to compare.</summary>
    public Judgement Halt => Test.Outcome == Outcome.DoesNotApply ? Test : DoesNotApply($"The alternatives are not settled.");

    /// <summary>From the whole scenarios of the project's additionality case.</summary>
    public static Rivals OfOwnCase(Fact<Project> facts, Products products)
    {
        var stated = facts.Additionality;
        if (stated.Value is null or { Alternatives.Count: 0, CommonPractice: null })
        {
            return new(DoesNotApply($"The project does not take this route."), facts, products);
        }

        var all = stated.Alternatives.ConvertAll(alternative => new Option(alternative));
        var options = all.FindAll(option => option.Stated.RuledOut.Length == 0);
        if (options.FindAll(option => option.Stated.InProject) is not [var project])
        {
            var list = stated.Alternatives.Path;
            var unsettled = Undecided($"Exactly one of {list} must be the project without credits, with in_project.");
            return new(unsettled, facts, products);
        }

        var others = options.FindAll(option => option != project);
        var named = All(options.Select(option => option.Fact.Code.IsGiven() with { Sentences = [] }));
        var laws = others.Select(option => option.IsLawful()).Select(law => law.IsNotMet ? Not(law) : law);
        var evidence = All([named, .. laws]).Provided(all.Select(option => option.IsRuledOutWithReason()));
        var lawful = others.FindAll(option => !option.IsLawful().IsNotMet).ConvertAll(option => new Scenario([option]));
        return Of(evidence, new Scenario([project]), lawful, facts, products);
    }

    public static Rivals Of(
        Judgement evidence, Scenario project, IReadOnlyList<Scenario> others, Fact<Project> facts, Products products)
    {
        var choice = others.Count > 0
            ? Met($"The lawful alternatives to the project: {Scenario.Names(others)}.")
                .ChangedBy($"A law that is enforced and leaves only the project would change this.")
            : NotMet($"The project is the only lawful alternative.")
                .ChangedBy($"Another realistic and lawful way to give the same service would change this.");
        var test = All([evidence, .. project.Parts.Select(part => part.IsLawful()), choice]).Provided(IsNew(project));
        return new(test, facts, products) { Project = project, Others = others };
    }

    /// <summary>It fails if the project names its baseline. If it names none, the evidence is missing.</summary>
    public Judgement NotTheBaseline(FormattableString why) => NamesBaseline
        ? NotMet(why).ChangedBy($"The analysis must lead to the baseline that the tonnes were calculated against.")
        : Undecided(why).ChangedBy($"Mark the baseline among the alternatives with current_practice.");

    private static Judgement IsNew(Scenario project) => project.IsCurrentPractice
        ? Undecided($"The project itself is marked as today's practice.")
            .Remedied($"Mark the baseline among the alternatives with current_practice.")
        : NoDoubt;

    // No methodology's baseline makes energy from its methane. One that is not named may only charge for taking waste.
    private bool CanBeBaseline(Scenario scenario) => NamesBaseline
        ? scenario.IsCurrentPractice && !scenario.Payments.Any(payment => payment.IsForEnergy)
        : !scenario.Payments.Any(payment => payment.IsRevenue && payment.Heading != CashFlowKind.GateFees);
}
