using static Cdm.V1.WastewaterSystemKind;

namespace Cdm.Rules.Applicability.Wastewater;

/// <summary>The tests that AMS-III.H, III.I and III.Y share. Each methodology makes its own conditions of them.</summary>
internal static class Requirements
{
    public static Judgement IsAnaerobic(this Fact<WastewaterSystemKind> kind) =>
        kind.IsOneOf(AnaerobicReactor, Lagoon, SepticSystem);

    public static Judgement IsAerobic(this Fact<WastewaterSystemKind> kind) =>
        kind.IsOneOf(AerobicWellManaged, AerobicOverloaded);

    /// <summary>A test that each of the baseline's lagoons must pass.</summary>
    public static Judgement EachLagoon(
        this IEnumerable<Fact<BaselineSystem>> systems, Func<Fact<BaselineSystem>, Judgement> test) =>
        All(systems.Select(system => test(system)
            .OnlyIf(system.Kind.IsOneOf(Lagoon), $"The baseline system is no lagoon.")));

    public static Judgement IsDeep(Fact<BaselineSystem> lagoon) =>
        lagoon.Depth.Called("The lagoon's depth").Above(2, "m");

    public static Judgement IsUnaerated(Fact<BaselineSystem> lagoon) =>
        lagoon.Aerated.IsFalse().Saying(met: $"The lagoon is not aerated.", notMet: $"The lagoon is aerated.");

    public static Judgement IsWarm(Fact<Quantity> warmestMonth) => warmestMonth.Called("The warmest month").Above(15, "degC");

    public static Judgement KeepsSludgeThirtyDays(Fact<BaselineSystem> system) =>
        system.DesludgingInterval.Called("The time between removals of sludge").AtLeast(30, "d");

    public static Judgement AreLongEnough(this Fact<BaselineRecords> records) =>
        records.Campaign is { IsStated: true } campaign
            ? All(campaign.Called("The measurement campaign").AtLeast(10, "d"), records.Representative.IsTrue().Saying(
                met: $"It ran under typical operation and weather.",
                notMet: $"It did not run under typical operation and weather."))
            : records.History.Called("The length of the records").AtLeast(365, "d")
                .Remedied($"Give a year's records, or a measurement campaign of ten days.");

    public static Judgement BodIsMeasured(Fact<OxygenDemand> demand, Fact<bool?> directly) => directly.IsTrue()
        .Saying(met: $"BOD is measured directly.", notMet: $"BOD is worked out from COD.")
        .OnlyIf(demand.Value == OxygenDemand.Bod, $"The organic matter is measured as COD.");

    /// <summary>Methane may be neglected at the sludge's end only if that end is monitored.</summary>
    public static Judgement NeglectedEndIsMonitored(this Fact<SludgeHandling> sludge) =>
        sludge.FinalUseConfirmed.IsTrue()
            .Saying(met: $"The final use is monitored.", notMet: $"The final use is not monitored.")
            .OnlyIf(sludge.Value?.FinalUse is not (null or SludgeUse.Unspecified or SludgeUse.Landfill),
                $"The project names no final use whose methane is neglected.");

    /// <summary>The methane of a landfill counts only if a third party has confirmed what kind of site it is.</summary>
    public static Judgement LandfillIsConfirmed(this Fact<SludgeHandling> sludge) =>
        sludge.FinalUseConfirmed.IsTrue()
            .Saying(
                met: $"A third party has confirmed the disposal site.",
                notMet: $"No third party has confirmed the disposal site.")
            .OnlyIf(sludge.Value?.FinalUse == SludgeUse.Landfill, $"No landfill without gas recovery is named.");

    public static Judgement FollowsGuidelines(this Fact<NewCapacity> capacity) =>
        capacity.FollowsGeneralGuidelines.IsTrue()
            .Saying(
                met: $"The baseline of the new capacity follows the general guidelines.",
                notMet: $"The baseline of the new capacity does not follow the general guidelines.")
            .OnlyIf(capacity.Added.IsTrue(), $"The project adds no capacity.");

    public static Judgement LifetimeIsShown(this Fact<NewCapacity> capacity) =>
        capacity.RemainingLifetimeShown.IsTrue().Saying(
            met: $"Any equipment that the project replaces would have lasted through the crediting period.",
            notMet: $"The replaced equipment is not shown to have lasted through the crediting period.");

    /// <summary>The project says that it recovers no methane, and none of its systems says otherwise.</summary>
    public static Judgement RecoversNothing(Fact<bool?> project, IEnumerable<Fact<bool?>> systems) =>
        All(systems.Where(recovers => recovers.IsStated).Prepend(project).Select(FactTests.IsFalse))
            .Saying(met: $"Neither the baseline nor the project recovers methane.");
}
