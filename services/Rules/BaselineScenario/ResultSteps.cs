using Cdm.Rules.Investment;

namespace Cdm.Rules.BaselineScenario;

internal abstract class AllowedStep : Condition<Chosen>
{
    public sealed override string Code => "SCENARIO_ALLOWED";
    public sealed override string Title => "The methodology covers the scenario that the analysis picks";
    public sealed override Topic Topic => Topic.BaselineScenario;

    public static Judgement Test(Terms terms, Scenario scenario) => scenario.IsProject
        ? NotMet($"The baseline scenario is the project itself, so it would happen without credits.")
            .ChangedBy($"A barrier to the project, or a return that stays below another scenario's, would change this.")
        : All(terms.Services.Zip(scenario.Parts, (service, part) => service.Allowed
            .Any(code => BaselineService.Same(code, part.Code))
            ? NoDoubt
            : NotMet($"The methodology does not cover {part.Code} as a baseline.")
                .ChangedBy($"The analysis would have to lead to one of: {string.Join(", ", service.Allowed)}.")))
            .Saying($"The methodology covers {scenario}.")
            .UndoneBy($"It would fail for any but these: {string.Join(", ", terms.Services.SelectMany(one => one.Allowed))}.");

    protected sealed override Judgement Judge(Chosen chosen) =>
        chosen.Shortlist.Halt ?? Test(chosen.Shortlist.Terms, chosen.Shortlist.Scenarios[0]);
}

internal abstract class DeclaredStep : Condition<Chosen>
{
    public sealed override string Code => "SCENARIO_AS_DECLARED";
    public sealed override string Title => "The analysis picks the scenario that the project declared";
    public sealed override Topic Topic => Topic.BaselineScenario;

    public static Judgement Test(Terms terms, Scenario scenario) =>
        All(terms.Services.Zip(
            scenario.Parts, (service, part) => Compare(service.Declared, part.Code).Citing([service.Declared])))
            .Saying($"The project declared {scenario}, and the tonnes were calculated against it.")
            .UndoneBy($"Declaring any other scenario would fail.");

    protected sealed override Judgement Judge(Chosen chosen) =>
        chosen.Shortlist.Halt ?? Test(chosen.Shortlist.Terms, chosen.Shortlist.Scenarios[0]);

    private static Judgement Compare(CitedFact declared, string code) =>
        declared.Value.Length == 0 ? Missing(declared.Path)
        : BaselineService.Same(declared.Value, code) ? NoDoubt
        : NotMet($"The project declared {declared.Value.ToUpperInvariant()}, but the analysis leads to {code}.")
            .ChangedBy($"Declare {code} in {declared.Path}, or correct the analysis.");
}
