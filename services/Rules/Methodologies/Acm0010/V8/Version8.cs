using Cdm.Rules.BaselineScenario;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0010Facts>;

namespace Cdm.Rules.Methodologies.Acm0010.V8;

/// <summary>It admits new farms, and has TOOL02 find both the baseline scenario and additionality.</summary>
internal sealed class Version8 : LaterEdition
{
    public override string Version => "8.0";
    public override string Name => "ACM0010 v8.0";

    protected override Edition Earlier => new V3.Version3();

    protected override IReadOnlyList<string> Dropped => [new ProjectIsNotTheBaseline().Code];

    protected override Dictionary<string, string> Moved => new()
    {
        [new DropUnlawful().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 1b",
        [new DropPrevented().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 2",
        [new CountRevenues().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 3",
        [new CompareReturns().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 3",
        [new VaryAssumptions().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 3",
        [new Choose().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 3",
        [new AlternativesOfTheBaseline().Code] = "ACM0010 v8.0, baseline scenario; TOOL02, step 1",

        // Nothing that was seen of version 8.0 has this step, which is kept because it can only withhold.
        [new BaselineIsReviewed().Code] = "ACM0010 v3.0, baseline scenario, step 4",
    };
}

internal sealed class NewFarmHasALagoon : Condition<Facts>
{
    public override string Code => "GREENFIELD";
    public override string Title => "A new farm's baseline is an uncovered anaerobic lagoon";
    public override string Clause => "ACM0010 v8.0, baseline scenario";

    protected override Judgement Judge(Facts facts) => facts.Baseline
        .Every(facts.Baseline.Path, system => system.Name, system =>
            system.Kind.IsOneOf(ManureSystemKind.UncoveredAnaerobicLagoon))
        .Noting($"This condition is recalled, and unconfirmed.")
        .OnlyIf(facts.Greenfield.IsTrue(), $"The farm has the baseline's systems.");
}

internal sealed class IdentifyAlternatives : AlternativesStep<Acm0010Facts>
{
    public override string Clause => "ACM0010 v8.0, baseline scenario; TOOL02, step 1a";

    // A new farm's lagoon is held to the least costly of several designs.
    protected override Terms TermsOf(Facts facts)
    {
        if (facts.Greenfield.Value != true || Alternatives.MainSystemOf(facts) is not { Value: { } stated } system)
        {
            return Alternatives.TermsOf(facts);
        }

        var lagoon = new OpenLagoon { Depth = stated.Depth, ResidenceTime = stated.ResidenceTime };
        return Alternatives.TermsOf(facts) with { Lagoon = new Fact<OpenLagoon>(lagoon, system.Path, new Project()) };
    }
}

internal sealed class DesignLagoon : LagoonDesignStep
{
    public override string Clause => "ACM0010 v8.0, baseline scenario";
}
