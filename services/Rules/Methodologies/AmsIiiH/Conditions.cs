using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiHFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiH;

internal sealed class LagoonIsDeep : Condition<Facts>
{
    public override string Code => "LAGOON_DEPTH";
    public override string Title => "A baseline lagoon is deeper than 2 m";
    public override string Clause => "AMS-III.H v19.0, baseline lagoons";

    protected override Judgement Judge(Facts facts) => facts.BaselineSystems().EachLagoon(Requirements.IsDeep);
}

internal sealed class LagoonIsUnaerated : Condition<Facts>
{
    public override string Code => "LAGOON_UNAERATED";
    public override string Title => "A baseline lagoon is not aerated";
    public override string Clause => "AMS-III.H v19.0, baseline lagoons";

    protected override Judgement Judge(Facts facts) => facts.BaselineSystems().EachLagoon(Requirements.IsUnaerated);
}

internal sealed class LagoonIsWarm : Condition<Facts>
{
    public override string Code => "LAGOON_TEMPERATURE";
    public override string Title => "A baseline lagoon has a month above 15 °C";
    public override string Clause => "AMS-III.H v19.0, baseline lagoons";

    protected override Judgement Judge(Facts facts) =>
        facts.BaselineSystems().EachLagoon(_ => Requirements.IsWarm(facts.WarmestMonth));
}

internal sealed class LagoonKeepsItsSludge : Condition<Facts>
{
    public override string Code => "LAGOON_DESLUDGING";
    public override string Title => "A baseline lagoon keeps its sludge for 30 days";
    public override string Clause => "AMS-III.H v19.0, baseline lagoons";

    protected override Judgement Judge(Facts facts) => facts.BaselineSystems().EachLagoon(Requirements.KeepsSludgeThirtyDays);
}

internal sealed class BiogasIsDestroyedOrUsed : Condition<Facts>
{
    public override string Code => "BIOGAS_USE";
    public override string Title => "The biogas is flared, burnt or upgraded for use";
    public override string Clause => "AMS-III.H v19.0, uses of biogas";

    protected override Judgement Judge(Facts facts) => facts.BiogasUses is [_, ..] uses
        ? All(uses.Select(use => use.IsGiven().Saying(met: $"The biogas is {Phrases.Words(use.Value.Written())}.")))
        : Missing(facts.BiogasUses);
}

internal sealed class UpgradedGasIsFit : Condition<Facts, Indicators>
{
    public override string Code => "UPGRADED_GAS_QUALITY";
    public override string Title => "Upgraded gas meets national rules, or holds 96% methane";
    public override string Clause => "AMS-III.H v19.0, appendix on upgrading";

    protected override Judgement Judge(Facts facts, Indicators indicators) => Test(facts.Upgrading, facts.BiogasUses, indicators);

    public static Judgement Test(Fact<BiogasUpgrading> upgrading, FactList<BiogasUse> uses, Indicators indicators)
    {
        var byRules = upgrading.MeetsNationalRules.IsTrue();
        var byShare = indicators.Every(AmsIiiHIndicator.Purity, purity => purity.AtLeast(96, "%"));
        var isUpgraded = indicators.Has(AmsIiiHIndicator.Purity)
            || uses.Exists(use => use.Value is BiogasUse.Bottled or BiogasUse.Injected or BiogasUse.Piped);
        return Any(byRules, byShare).OnlyIf(isUpgraded, $"No biogas is upgraded.");
    }
}

internal sealed class NewCapacityFollowsGuidelines : Condition<Facts>
{
    public override string Code => "NEW_CAPACITY";
    public override string Title => "New capacity follows the general guidelines";
    public override string Clause => "AMS-III.H v19.0, applicability";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.FollowsGuidelines();
}

internal sealed class RemainingLifetimeIsShown : Condition<Facts>
{
    public override string Code => "REMAINING_LIFETIME";
    public override string Title => "Replaced equipment had life left";
    public override string Clause => "AMS-III.H v19.0, applicability";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.LifetimeIsShown();
}

internal sealed class RecordsAreLongEnough : Condition<Facts>
{
    public override string Code => "BASELINE_RECORDS";
    public override string Title => "The baseline rests on a year's records or a ten-day campaign";
    public override string Clause => "AMS-III.H v19.0, baseline records";

    protected override Judgement Judge(Facts facts) => facts.Records.AreLongEnough()
        .OnlyIf(facts.Value?.Measure != RecoveryMeasure.TreatUntreatedStream,
            $"The baseline has no treatment to keep records of.");
}

internal sealed class BodIsMeasuredDirectly : Condition<Facts>
{
    public override string Code => "BOD_MEASURED";
    public override string Title => "BOD, if it is used, is measured directly";
    public override string Clause => "AMS-III.H v19.0, equation 2";

    protected override Judgement Judge(Facts facts) =>
        Requirements.BodIsMeasured(facts.OxygenDemand, facts.BodMeasuredDirectly);
}

internal sealed class FinalUseIsMonitored : Condition<Facts>
{
    public override string Code => "FINAL_USE_MONITORED";
    public override string Title => "A final use whose methane is neglected is monitored";
    public override string Clause => "AMS-III.H v19.0, equation 7";

    protected override Judgement Judge(Facts facts) => facts.Sludge.Project.NeglectedEndIsMonitored();
}

internal sealed class BaselineLandfillIsConfirmed : Condition<Facts>
{
    public override string Code => "DISPOSAL_SITE_CONFIRMED";
    public override string Title => "The baseline's disposal site is confirmed";
    public override string Clause => "AMS-III.H v19.0, equation 7";

    protected override Judgement Judge(Facts facts) => facts.Sludge.Baseline.LandfillIsConfirmed();
}
