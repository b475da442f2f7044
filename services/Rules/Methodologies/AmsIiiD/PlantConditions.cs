using Cdm.Rules.Applicability;
using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiDFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiD;

internal sealed class ProjectHasADigester : Condition<Facts>
{
    public override string Code => "METHANE_RECOVERED";
    public override string Title => "The project recovers the manure's methane";
    public override string Clause => "AMS-III.D v21.0, paragraph 2";

    protected override Judgement Judge(Facts facts)
    {
        var isListed = Any(facts.Project.Select(system => system.Kind.IsOneOf(ManureSystemKind.AnaerobicDigester)));
        return (facts.Project.IsStated ? isListed : NoDoubt)
            .Saying(met: $"A digester takes the manure.", notMet: $"The project recovers no methane.");
    }
}

internal sealed class BaselineRecoversNothing : Condition<Facts>
{
    public override string Code => "NO_BASELINE_RECOVERY";
    public override string Title => "The baseline recovers no methane";
    public override string Clause => "AMS-III.D v21.0, paragraph 3(e)";

    protected override Judgement Judge(Facts facts) => facts.BaselineRecoversMethane.IsFalse()
        .Saying(met: $"No methane was recovered before the project.", notMet: $"Methane was recovered before the project.");
}

/// <summary>Digestate that lies without air is allowed, since TOOL14 then counts its methane.</summary>
internal sealed class SpreadingIsMonitored : Condition<Facts>
{
    public override string Code => "SPREADING_MONITORED";
    public override string Title => "Residue that is spread on soil makes no methane";
    public override string Clause => "AMS-III.D v21.0, paragraphs 4(a) and 34";

    protected override Judgement Judge(Facts facts) => facts.SpreadingMonitored.IsTrue().Saying(
        met: $"Any spreading on soil is monitored, and makes no methane.",
        notMet: $"The spreading on soil is not shown to make no methane.");
}

internal sealed class AllBiogasIsBurnt : Condition<Facts>
{
    public override string Code => "BIOGAS_USE";
    public override string Title => "All the biogas is used or flared, with a flare for emergencies";
    public override string Clause => "AMS-III.D v21.0, paragraphs 4(b) and 6";

    protected override Judgement Judge(Facts facts)
    {
        var isDescribed = facts.Flare.IsStated || facts.BiogasUses.Contains(BiogasUse.Flared);
        var flare = isDescribed && !facts.EmergencyFlare.IsStated ? NoDoubt : facts.EmergencyFlare.IsTrue();
        return All(
            facts.BiogasUses.AreAmong(
                facts.BiogasUses.Path, BiogasUse.Burnt, BiogasUse.Flared, BiogasUse.Bottled, BiogasUse.Injected, BiogasUse.Piped),
            flare.Saying(met: $"A flare takes the gas in an emergency.", notMet: $"No flare takes the gas in an emergency."));
    }
}

internal sealed class ManureIsDigestedInTime : Condition<Facts, Indicators>
{
    public override string Code => "STORAGE_TIME";
    public override string Title => "Wet manure reaches the digester within 45 days";
    public override string Clause => "AMS-III.D v21.0, paragraph 4(c)";

    protected override Judgement Judge(Facts facts, Indicators indicators)
    {
        var inTime = facts.TimeToDigester.Called("The longest time from the barn to the digester").AtMost(45, "d");
        var ofStores = indicators.Has(ManureIndicator.StorageInterval)
            ? indicators.Every(ManureIndicator.StorageInterval, interval => interval.AtMost(45, "d"))
            : All(facts.Storage.Where(store => store.Interval.IsStated).Select(store => store.Interval.AtMost(45, "d")));
        return All(inTime, ofStores).OnlyIf(facts.DryMatter.In("%") is not > 20, $"The manure has over 20% dry matter.");
    }
}

internal sealed class OnlyManureIsDigested : Condition<Facts>
{
    public override string Code => "MANURE_ONLY";
    public override string Title => "Only manure is digested";
    public override string Clause => "AMS-III.D v21.0, paragraph 5";

    protected override Judgement Judge(Facts facts) => facts.CoDigestion.IsFalse().Saying(
        met: $"No other organic matter is digested.",
        notMet: $"Other organic matter is digested too, which AMS-III.AO covers.");
}

internal sealed class UpgradedGasIsFit : Condition<Facts, Indicators>
{
    public override string Code => "UPGRADED_GAS_QUALITY";
    public override string Title => "Upgraded gas meets national rules, or holds 96% methane";
    public override string Clause => "AMS-III.D v21.0, paragraph 6";

    protected override Judgement Judge(Facts facts, Indicators indicators) =>
        AmsIiiH.UpgradedGasIsFit.Test(facts.Upgrading, facts.BiogasUses, indicators);
}

internal sealed class NewCapacityFollowsGuidelines : Condition<Facts>
{
    public override string Code => "NEW_CAPACITY";
    public override string Title => "New capacity follows the general guidelines";
    public override string Clause => "AMS-III.D v21.0, paragraph 7";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.FollowsGuidelines();
}

internal sealed class RemainingLifetimeIsShown : Condition<Facts>
{
    public override string Code => "REMAINING_LIFETIME";
    public override string Title => "Replaced equipment had life left";
    public override string Clause => "AMS-III.D v21.0, paragraph 8";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.LifetimeIsShown();
}

/// <summary>A project that cannot meet this may put all its gas through one meter, at the flare's efficiency.</summary>
internal sealed class EnergyOutputIsMonitored : Condition<Facts>
{
    public override string Code => "ENERGY_OUTPUT_MONITORED";
    public override string Title => "Gas counts as wholly destroyed only if its output is monitored";
    public override string Clause => "AMS-III.D v21.0, paragraph 22";

    protected override Judgement Judge(Facts facts) => facts.EnergyOutputMonitored.IsTrue()
        .Saying(met: $"The power or heat is monitored.", notMet: $"The power or heat is not monitored.")
        .OnlyIf(
            facts.BiogasUses.Contains(BiogasUse.Burnt)
                && facts.Destruction.Value is (DestructionMethod.Unspecified or DestructionMethod.Metered),
            $"No metered gas is burnt for energy.");
}

internal sealed class GeneratorBurnsOnlyBiogas : Condition<Facts>
{
    public override string Code => "GENERATOR_FUEL";
    public override string Title => "A generator that stands for the gas burns at most 1% of other fuel";
    public override string Clause => "AMS-III.D v21.0, paragraph 31";

    protected override Judgement Judge(Facts facts) => facts.Generator.OtherFuel.Called("The share of other fuel").AtMost(1, "%")
        .OnlyIf(facts.Destruction.Value == DestructionMethod.Electricity, $"The gas is not worked out from electricity.");
}

internal sealed class ScrappingIsVerified : Condition<Fact<Project>, Facts>
{
    public override string Code => "SCRAPPING_VERIFIED";
    public override string Title => "In a programme, replaced equipment is scrapped, or its leakage counts";
    public override string Clause => "AMS-III.D v21.0, paragraph 38";

    protected override Judgement Judge(Fact<Project> project, Facts facts) => facts.ScrappingVerified.IsTrue()
        .Saying(
            met: $"Any equipment that is replaced is scrapped under independent monitoring.",
            notMet: $"The scrapping of replaced equipment is not independently monitored.")
        .OnlyIf(facts.Equipment.Transferred.Value != true, $"The leakage of the replaced equipment is counted.")
        .OnlyIf(project.Programme.IsStated, $"The project is in no programme.");
}
