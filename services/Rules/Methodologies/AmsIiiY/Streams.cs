using static Cdm.V1.ManureSystemKind;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiYFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiY;

/// <summary>Tells the conditions for manure from those for wastewater.</summary>
internal static class Streams
{
    /// <summary>The systems that keep manure without air. All of them hold it as a liquid.</summary>
    public static readonly ManureSystemKind[] Anaerobic =
    [
        UncoveredAnaerobicLagoon, LiquidSlurryWithCrust, LiquidSlurryWithoutCrust, PitStorageUnderOneMonth,
        PitStorageOverOneMonth,
    ];

    public static readonly ManureSystemKind[] Bedded = [DeepBeddingUnderOneMonth, DeepBeddingOverOneMonth, PoultryWithLitter];

    public static Judgement HoldsManureIn(this Facts facts, ManureSystemKind[] kinds) =>
        facts.Manure.Baseline is [_, ..] systems
            ? Any(systems.Select(system => system.Kind.IsOneOf(kinds)))
            : Missing(facts.Manure.Baseline);

    public static Judgement ForManure(this Judgement test, Facts facts) =>
        test.OnlyIf(facts.Value?.Manure is not null, $"The project separates no manure.");

    public static Judgement ForLiquidManure(this Judgement test, Facts facts) =>
        test.OnlyIf(facts.HoldsManureIn(Anaerobic), $"The baseline holds no liquid manure.").ForManure(facts);

    public static Judgement ForWastewater(this Judgement test, Facts facts) =>
        test.OnlyIf(facts.Value?.Wastewater is not null, $"The project separates no wastewater.");
}
