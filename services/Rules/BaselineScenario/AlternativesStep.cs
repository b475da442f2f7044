using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

/// <summary>Checks that every listed alternative was weighed, and combines the realistic ones into scenarios.</summary>
internal abstract class AlternativesStep<TFacts> : Step<Fact<Project>, Fact<TFacts>, Combined>
{
    private const int MostCombinations = 5_000;

    public sealed override string Code => "SCENARIO_ALTERNATIVES";
    public sealed override string Title => "The realistic alternatives are identified";
    public sealed override Topic Topic => Topic.BaselineScenario;

    protected abstract Terms TermsOf(Fact<TFacts> facts);

    /// <summary>Met if the methodology sets this project's baseline itself, so that it needs no analysis.</summary>
    protected virtual Judgement? Prescribed(Fact<TFacts> facts) => null;

    protected sealed override Combined Conclude(Fact<Project> project, Fact<TFacts> facts)
    {
        var analysis = project.BaselineScenario;
        var options = analysis.Alternatives.ConvertAll(alternative => new Option(alternative));
        var start = new Shortlist(analysis, TermsOf(facts), [], Halt: null);
        if (options.Count == 0)
        {
            return Prescribed(facts) is { IsMet: true } given
                ? new Combined(given, start with { Halt = DoesNotApply($"The methodology sets this project's baseline itself.") })
                : WithoutAlternatives(start);
        }

        var placed = options.Select(option => HasPlace(option, options, start.Terms));
        var covered = start.Terms.Services.Select(service => IsCovered(service, options));
        var judgement = All(placed.Concat(covered)).Provided(options.Select(option => option.IsRuledOutWithReason()));
        var kept = options.FindAll(option => option.Stated.RuledOut.Length == 0);
        var realistic = start.Terms.Services.Select(service => kept.FindAll(option => service.Has(option.Code))).ToList();
        if (realistic.Aggregate(1.0, (count, group) => count * group.Count) > MostCombinations)
        {
            judgement = Undecided($"The alternatives make more than {MostCombinations:N0} combinations.");
            return new Combined(judgement, start.After(judgement, []));
        }

        var scenarios = Combine(realistic).Where(parts => Agree(parts, start.Terms))
            .Select(parts => new Scenario(parts)).ToList();
        var itself = scenarios.FindAll(scenario => scenario.IsProject);
        if (judgement.IsMet)
        {
            judgement = itself is [var only]
                ? judgement.Noting($"The scenarios: {Scenario.Names(scenarios)}.")
                    .Noting($"The project without credits is {only}.")
                    .ChangedBy($"Another realistic alternative would add scenarios.")
                : Undecided($"Exactly one scenario must be the project without credits, and {itself.Count} are.")
                    .Remedied($"Set in_project on one realistic alternative of each service.");
        }

        return new Combined(judgement, start.After(judgement, scenarios) with { Project = itself is [var one] ? one : null });
    }

    private static Combined WithoutAlternatives(Shortlist start)
    {
        var validation = start.Analysis.Validation;
        var list = start.Analysis.Alternatives.Path;
        if (References.IsGiven(validation.Value))
        {
            return new Combined(
                Validations.StandsIn(validation, Phrases.Words("Baseline scenario"))
                    .ChangedBy($"Give {list} to have the analysis repeated."),
                start with { Halt = DoesNotApply($"The project's validation stands in for this step.") });
        }

        var lacking = (validation.IsStated ? validation.IsNamed() : Missing(list))
            .Remedied($"Give {list}, or cite the project's validation in {validation.Path}.");
        return new Combined(lacking, start.After(lacking, []));
    }

    private static Judgement HasPlace(Option option, List<Option> all, Terms terms)
    {
        var code = option.Fact.Code;
        var unknown = option.Stated.OnlyWith.FirstOrDefault(other => !all.Exists(one => BaselineService.Same(one.Code, other)));
        return (option switch
        {
            { Code: "" } => Missing(code),
            _ when !terms.Services.Any(service => service.Has(option.Code)) =>
                Undecided($"{option.Code} belongs to no service that the project gives.")
                    .Remedied(
                        $"Use codes that start with: {string.Join(", ", terms.Services.Select(service => service.Letters))}."),
            _ when all.Count(one => BaselineService.Same(one.Code, option.Code)) > 1 =>
                Undecided($"{option.Code} is given more than once."),
            _ when unknown is not null =>
                Undecided($"{option.Code} comes only with {unknown}, which is not among the alternatives."),
            { Stated.RuledOut.Length: > 0 } => NoDoubt.Citing(option.Fact.RuledOut),
            _ => NoDoubt,
        }).Citing(code);
    }

    private static Judgement IsCovered(BaselineService service, List<Option> options)
    {
        var overlooked =
            string.Join(", ", service.ListedCodes.Where(
                code => !options.Exists(option => BaselineService.Same(option.Code, code))));
        var dropped =
            string.Join(", ", options.Where(o => service.Has(o.Code) && o.Stated.RuledOut.Length > 0).Select(o => o.Code));
        return overlooked.Length > 0
            ? Undecided($"Not considered: {overlooked}.")
                .Remedied($"Describe each listed alternative, or say why it is ruled out.")
            : dropped.Length > 0 ? Met($"Ruled out as not realistic: {dropped}.")
            : NoDoubt;
    }

    private static IEnumerable<List<Option>> Combine(List<List<Option>> services) => services.Aggregate(
        (IEnumerable<List<Option>>)[[]],
        (partial, service) => partial.SelectMany(_ => service, (parts, option) => (List<Option>)[.. parts, option]));

    // Of the codes that an alternative names for another service, the scenario must have one.
    private static bool Agree(List<Option> parts, Terms terms) => parts.TrueForAll(part =>
        terms.Ties.Where(tie => BaselineService.Same(tie.Code, part.Code)).All(tie => Holds(parts, terms, [tie.With]))
        && Holds(parts, terms, [.. part.Stated.OnlyWith]));

    private static bool Holds(List<Option> parts, Terms terms, string[] codes) => terms.Services.Zip(parts).All(chosen =>
        !codes.Any(code => chosen.First.Has(code.Trim())) || codes.Any(code => BaselineService.Same(code, chosen.Second.Code)));
}
