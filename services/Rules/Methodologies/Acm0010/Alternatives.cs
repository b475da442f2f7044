using Cdm.Rules.Applicability.Manure;
using Cdm.Rules.BaselineScenario;
using Cdm.Rules.Investment;
using static Cdm.V1.ManureSystemKind;

namespace Cdm.Rules.Methodologies.Acm0010;

/// <summary>The text has every system of the IPCC's table 10.17 weighed. They are M1 to M17, in the table's order.</summary>
internal static class Alternatives
{
    private static readonly ManureSystemKind[][] Listed =
    [
        [PastureRangePaddock], [DailySpread], [SolidStorage], [DryLot], [LiquidSlurryWithCrust, LiquidSlurryWithoutCrust],
        [UncoveredAnaerobicLagoon], [PitStorageUnderOneMonth, PitStorageOverOneMonth], [AnaerobicDigester], [BurnedForFuel],
        [DeepBeddingUnderOneMonth, DeepBeddingOverOneMonth], [CompostingInVessel], [CompostingStaticPile],
        [CompostingIntensiveWindrow], [CompostingPassiveWindrow], [PoultryWithLitter], [PoultryWithoutLitter], [AerobicTreatment],
    ];

    public static Terms TermsOf(Fact<Acm0010Facts> facts)
    {
        var main = MainSystemOf(facts);
        var declared = main is null ? facts.Baseline.Cite("") : main.Kind.Cite(CodeOf(main.Kind.Value));
        var anaerobic = ManureSystems.Anaerobic.Select(CodeOf).Distinct();
        var energy = facts.BiogasUses.Select(EnergyOf).OfType<EnergyKind>().Distinct();
        var manure = new BaselineService("M", Listed.Length, declared, [.. anaerobic]);
        return new Terms([manure], Ties: [], new Products([.. energy], Goods: false), Lagoon: null);
    }

    /// <summary>A combination goes by the anaerobic system that has the largest share, and in a series by the last.</summary>
    public static Fact<ManureStage>? MainSystemOf(Fact<Acm0010Facts> facts) => facts.Baseline.Reverse()
        .OrderByDescending(system => ManureSystems.Anaerobic.Contains(system.Kind.Value))
        .ThenByDescending(system => system.Share.In("%") ?? 100)
        .FirstOrDefault();

    private static string CodeOf(ManureSystemKind kind) =>
        Array.FindIndex(Listed, kinds => kinds.Contains(kind)) is >= 0 and var place
            ? FormattableString.Invariant($"M{place + 1}")
            : "";

    private static EnergyKind? EnergyOf(Fact<Acm0010BiogasUse> use) => use.Value switch
    {
        Acm0010BiogasUse.Electricity => EnergyKind.Electricity,
        Acm0010BiogasUse.Heat => EnergyKind.Heat,
        _ => null,
    };
}
