using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiYFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiY;

internal sealed class BaselineIsAnaerobic : Condition<Facts>
{
    public override string Code => "BASELINE_ANAEROBIC";
    public override string Title => "The baseline treatment is anaerobic";
    public override string Clause => "AMS-III.Y v3.0, section 2 and footnotes 1 and 2";

    protected override Judgement Judge(Facts facts)
    {
        if (!facts.Manure.IsStated && !facts.Wastewater.IsStated)
        {
            return Missing(facts.Manure.Path, facts.Wastewater.Path).Remedied($"Give one of the two.");
        }

        var anaerobic = facts.Manure.IsStated ? facts.HoldsManureIn(Streams.Anaerobic) : IsAnaerobic(facts.Wastewater.Baseline);
        return anaerobic.Saying(met: $"The baseline has an anaerobic system.", notMet: $"The baseline has no anaerobic system.");
    }

    private static Judgement IsAnaerobic(Fact<BaselineSystem> system) =>
        system.Aerated.Value == true ? system.Aerated.IsFalse() : system.Kind.IsAnaerobic();
}

internal sealed class AnimalsAreConfined : Condition<Facts>
{
    public override string Code => "ANIMALS_CONFINED";
    public override string Title => "The animals are kept confined";
    public override string Clause => "AMS-III.Y v3.0, section 2, manure (a)";

    protected override Judgement Judge(Facts facts) => facts.Manure.Confined.IsTrue().Saying(
        met: $"The animals are kept confined.",
        notMet: $"The animals are not kept confined.")
        .ForManure(facts);
}

internal sealed class NoOrganicBedding : Condition<Facts>
{
    public override string Code => "NO_ORGANIC_BEDDING";
    public override string Title => "No organic bedding is used";
    public override string Clause => "AMS-III.Y v3.0, section 2, manure (b)";

    protected override Judgement Judge(Facts facts)
    {
        var bedded = facts.Manure.Baseline.Select(system => system.Kind)
            .Where(kind => Streams.Bedded.Contains(kind.Value)).Select(kind => kind.IsNoneOf(Streams.Bedded));
        return All(bedded.Prepend(facts.Manure.OrganicBedding.IsFalse())).Saying(
            met: $"No organic bedding is used, and no organic matter is added to the manure.",
            notMet: $"Organic bedding is used, or organic matter is added to the manure.").ForManure(facts);
    }
}

/// <summary>Item (a) of the monitoring section lost the word "not" in translation.</summary>
internal sealed class LagoonDoesNotDischarge : Condition<Facts>
{
    public override string Code => "NO_DISCHARGE_TO_WATER";
    public override string Title => "A manure lagoon does not discharge to water";
    public override string Clause => "AMS-III.Y v3.0, section 2, manure (c)";

    protected override Judgement Judge(Facts facts) => facts.Manure.DischargesToWater.IsFalse().Saying(
        met: $"The outflow is used again, and reaches no river, lake or sea.",
        notMet: $"The outflow reaches a river, a lake or the sea, so the system counts as one for wastewater.")
        .ForLiquidManure(facts);
}

internal sealed class ManureLagoonKeepsItsSolids : Condition<Facts>
{
    public override string Code => "MANURE_DESLUDGING";
    public override string Title => "A manure lagoon keeps its solids for six months";
    public override string Clause => "AMS-III.Y v3.0, section 2, manure (d)";

    protected override Judgement Judge(Facts facts) => facts.Manure.DesludgingInterval
        .Called("The time between removals of sludge").AtLeast(6, "months").ForLiquidManure(facts);
}

internal sealed class BaselineSeparatesNoFineSolids : Condition<Facts>
{
    public override string Code => "NO_FINE_SOLIDS_SEPARATION";
    public override string Title => "The baseline separates no fine solids";
    public override string Clause => "AMS-III.Y v3.0, section 2, wastewater (a) and footnote 4";

    protected override Judgement Judge(Facts facts) => facts.Wastewater.SeparatesFineSolids.IsFalse().Saying(
        met: $"The baseline's treatment separates no fine solids.",
        notMet: $"The baseline's treatment already separates fine solids.")
        .ForWastewater(facts);
}

/// <summary>The text says "a lagoon or a liquid system", which every anaerobic system for wastewater is.</summary>
internal sealed class WastewaterLagoonKeepsItsSolids : Condition<Facts>
{
    public override string Code => "LAGOON_DESLUDGING";
    public override string Title => "A baseline lagoon keeps its sludge for 30 days";
    public override string Clause => "AMS-III.Y v3.0, section 2, wastewater (b)";

    protected override Judgement Judge(Facts facts) =>
        Requirements.KeepsSludgeThirtyDays(facts.Wastewater.Baseline).ForWastewater(facts);
}
