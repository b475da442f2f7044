using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;

namespace Cdm.Rules.Additionality;

/// <summary>
/// The project without credits, and the lawful scenarios beside it. There is no project if the step is not taken.
/// </summary>
internal sealed record Rivals(Judgement Test, Scenario? Project, IReadOnlyList<Scenario> Others, Fact<Quantity> Benchmark)
    : Route(Test)
{
    public const string Code = "ADDITIONALITY_ALTERNATIVES", Title = "The project is not the only lawful alternative";

    /// <summary>The others that no barrier prevents.</summary>
    public List<Scenario> Open => [.. Others.Where(other => other.Parts.All(part => part.Barriers.Count == 0))];

    /// <summary>What a later step answers when there is no project to compare.</summary>
    public Judgement Halt => Test.Outcome == Outcome.DoesNotApply ? Test : DoesNotApply($"The alternatives are not settled.");

    /// <summary>From the whole scenarios of the project's additionality case.</summary>
    public static Rivals Of(Fact<AdditionalityCase> stated)
    {
        var benchmark = stated.Benchmark;
        var options = stated.Alternatives.ConvertAll(alternative => new Option(alternative))
            .FindAll(option => option.Stated.RuledOut.Length == 0);
        if (stated.Value is null or { Alternatives.Count: 0, CommonPractice: null })
        {
            return new(DoesNotApply($"The project does not take this route."), null, [], benchmark);
        }

        if (options.FindAll(option => option.Stated.InProject) is not [var project])
        {
            var list = stated.Alternatives.Path;
            return new(
                Undecided($"Exactly one of {list} must be the project without credits, with in_project."), null, [], benchmark);
        }

        var others = options.FindAll(option => option != project && !option.IsLawful().IsNotMet)
            .ConvertAll(one => new Scenario([one]));
        var named = All(options.Select(option => option.Fact.Code.IsGiven() with { Sentences = [] }));
        var laws = options.Where(option => option != project).Select(option => option.IsLawful())
            .Select(law => law.IsNotMet ? Not(law) : law);
        return Of(All([named, .. laws]), new Scenario([project]), others, benchmark);
    }

    public static Rivals Of(Judgement evidence, Scenario project, IReadOnlyList<Scenario> others, Fact<Quantity> benchmark)
    {
        var choice = others.Count > 0
            ? Met($"The lawful alternatives to the project: {Scenario.Names(others)}.")
                .ChangedBy($"A law that is enforced and leaves only the project would change this.")
            : NotMet($"The project is the only lawful alternative.")
                .ChangedBy($"Another realistic and lawful way to give the same service would change this.");
        return new(All([evidence, .. project.Parts.Select(part => part.IsLawful()), choice]), project, others, benchmark);
    }
}

internal sealed class OwnAlternativesStep : Step<Fact<Project>, Rivals>
{
    public override string Code => Rivals.Code;
    public override string Title => Rivals.Title;
    public override string Clause => "TOOL01, step 1";
    public override Topic Topic => Topic.Additionality;

    protected override Rivals Conclude(Fact<Project> project) => Rivals.Of(project.Additionality);
}

/// <summary>
/// Where the methodology has a scenario analysis, additionality rests on the same alternatives and the same figures.
/// </summary>
internal abstract class SharedAlternativesStep : Step<Fact<Project>, Lawful, Rivals>
{
    public sealed override string Code => Rivals.Code;
    public sealed override string Title => Rivals.Title;
    public sealed override Topic Topic => Topic.Additionality;

    protected sealed override Rivals Conclude(Fact<Project> project, Lawful lawful)
    {
        var (stated, left) = (project.Additionality, lawful.Shortlist);
        var validatedAlone = stated.Value is { Validation.Length: > 0, Alternatives.Count: 0, CommonPractice: null };
        if (left.Analysis.Value is not { Alternatives.Count: > 0 } || validatedAlone)
        {
            return Rivals.Of(stated);
        }

        var benchmark = left.Analysis.Benchmark;
        return left is { Halt: null, Project: { } itself }
            ? Rivals.Of(new Judgement(Outcome.Met), itself, [.. left.Scenarios.Where(one => one != itself)], benchmark)
            : new Rivals(Shortlist.Unsettled, null, [], benchmark);
    }
}
