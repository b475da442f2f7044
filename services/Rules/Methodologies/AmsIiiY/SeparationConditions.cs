using Cdm.Rules.Applicability.Wastewater;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.AmsIiiYFacts>;

namespace Cdm.Rules.Methodologies.AmsIiiY;

internal sealed class NoBiogasIsRecovered : Condition<Facts>
{
    public override string Code => "NO_METHANE_RECOVERY";
    public override string Title => "No methane is recovered";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts)
    {
        var systems = facts.Solids.Treatment.Select(system => system.RecoversBiogas)
            .Append(facts.Wastewater.LiquidSystem.RecoversBiogas);
        return Requirements.RecoversNothing(facts.RecoversBiogas, systems).Saying(
            notMet: $"Biogas is recovered, which AMS-III.H covers for wastewater, and AMS-III.D or AMS-III.R for manure.");
    }
}

internal sealed class TechniqueIsCovered : Condition<Facts>
{
    public override string Code => "SEPARATION_TECHNIQUE";
    public override string Title => "The solids are separated by machine or by heat";
    public override string Clause => "AMS-III.Y v3.0, section 2, techniques";

    protected override Judgement Judge(Facts facts)
    {
        var techniques = facts.Separation.Techniques;
        return techniques.Count == 0 ? Missing(facts.Separation.Techniques) : All(
            All(techniques.Select(technique => technique.IsNoneOf(SeparationTechnique.Gravity)))
                .Saying(met: $"No solids are separated by gravity.", notMet: $"Solids are separated by gravity."),
            Any(techniques.Select(technique => technique.IsOneOf(SeparationTechnique.Mechanical, SeparationTechnique.Thermal)))
                .Saying(met: $"A machine or heat separates them.", notMet: $"Neither a machine nor heat separates them."));
    }
}

internal sealed class SeparatorIsFedContinuously : Condition<Facts>
{
    public override string Code => "CONTINUOUS_FEED";
    public override string Title => "A mechanical separator is fed continuously";
    public override string Clause => "AMS-III.Y v3.0, section 2, technique (b)";

    protected override Judgement Judge(Facts facts) => facts.Separation.FedContinuously.IsTrue().Saying(
        met: $"The separator is fed by a continuous flow.",
        notMet: $"The separator is not fed by a continuous flow.")
        .OnlyIf(facts.Value?.Separation?.Techniques.Contains(SeparationTechnique.Mechanical) == true,
            $"No mechanical separator is named.");
}

internal sealed class SolidsDryWithinADay : Condition<Facts>
{
    public override string Code => "DRYING_TIME";
    public override string Title => "The solids reach 20% dry matter within 24 hours";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) =>
        facts.Separation.DryingTime.Called("The time to reach 20% dry matter").AtMost(24, "h");
}

/// <summary>A sample that is too wet only leaves the baseline, which Calculation sees to.</summary>
internal sealed class SolidsStayDry : Condition<Facts>
{
    public override string Code => "SOLIDS_STAY_DRY";
    public override string Title => "The solids keep 20% dry matter until their final use";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) => facts.Separation.StaysDry.IsTrue().Saying(
        met: $"The solids stay dry until their final use.",
        notMet: $"The solids do not stay dry until their final use.");
}

internal sealed class SolidsAreFresh : Condition<Facts>
{
    public override string Code => "SOLIDS_NOT_FROM_SLUDGE";
    public override string Title => "The solids do not come from an existing treatment";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) => facts.Separation.FromExistingTreatment.IsFalse().Saying(
        met: $"The solids are taken from the fresh stream.",
        notMet: $"The solids come from an existing lagoon, settling pond or other biological treatment.");
}

internal sealed class FuelFollowsItsMethodology : Condition<Facts>
{
    public override string Code => "FUEL_FOLLOWS_AMS_III_E";
    public override string Title => "Fuel made of the solids follows AMS-III.E";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) => facts.FuelFollowsAmsIiiE.IsTrue().Saying(
        met: $"The fuel follows AMS-III.E.",
        notMet: $"The fuel does not follow AMS-III.E.")
        .OnlyIf(facts.Solids.FinalUse.IsOneOf(SludgeUse.RefuseDerivedFuel),
            $"No fuel is made of the solids.");
}

internal sealed class LiquidMakesNoMoreMethane : Condition<Facts, Indicators>
{
    public override string Code => "LIQUID_TREATMENT";
    public override string Title => "The liquid goes to the baseline's system, or one with a lower MCF";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts, Indicators indicators)
    {
        if (indicators.Has(AmsIiiYIndicator.LiquidFactor))
        {
            return indicators.Every(AmsIiiYIndicator.LiquidFactor, share => share.AtMost(100, "%"));
        }

        var isUnchanged = facts.LiquidToBaselineSystem;
        if (isUnchanged.Value == false)
        {
            var ownSystem = facts.Manure.IsStated ? facts.Manure.LiquidSystem.Path : facts.Wastewater.LiquidSystem.Path;
            return Missing(ownSystem).Citing(isUnchanged);
        }

        return isUnchanged.IsTrue().Saying(met: $"The liquid goes on to the baseline's systems.");
    }
}

internal sealed class BaselineRanThreeYears : Condition<Facts>
{
    public override string Code => "BASELINE_THREE_YEARS";
    public override string Title => "The baseline system ran for three years";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts)
    {
        var isNew = facts.Value?.NewCapacity?.Added == true && !facts.BaselineOperated.IsStated;
        return facts.BaselineOperated.Called("The baseline's time in operation").AtLeast(3, "yr")
            .OnlyIf(!isNew, $"The facility is new, so the general guidelines set its baseline.");
    }
}

internal sealed class NewCapacityFollowsGuidelines : Condition<Facts>
{
    public override string Code => "NEW_CAPACITY";
    public override string Title => "New capacity follows the general guidelines";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.FollowsGuidelines();
}

internal sealed class RemainingLifetimeIsShown : Condition<Facts>
{
    public override string Code => "REMAINING_LIFETIME";
    public override string Title => "Replaced equipment had life left";
    public override string Clause => "AMS-III.Y v3.0, section 2";

    protected override Judgement Judge(Facts facts) => facts.NewCapacity.LifetimeIsShown();
}

internal sealed class RecordsAreLongEnough : Condition<Facts>
{
    public override string Code => "BASELINE_RECORDS";
    public override string Title => "The baseline rests on a year's records or a ten-day campaign";
    public override string Clause => "AMS-III.Y v3.0, section 4";

    protected override Judgement Judge(Facts facts)
    {
        var records = facts.Records;
        var systems = facts.Manure.Baseline;
        if (systems.Exists(system => system.Capacity.IsStated))
        {
            return DoesNotApply($"The systems' capacities stand in for records.");
        }

        if (systems.Count > 1 && records.Campaign.IsStated)
        {
            return NotMet($"The shares of the manure rest on a campaign.").Citing(records.Campaign)
                .Remedied($"Give a year's records, or the systems' capacities.");
        }

        return records.AreLongEnough();
    }
}

internal sealed class FinalUseIsMonitored : Condition<Facts>
{
    public override string Code => "FINAL_USE_MONITORED";
    public override string Title => "A final use whose methane is neglected is monitored";
    public override string Clause => "AMS-III.Y v3.0, equation 7";

    protected override Judgement Judge(Facts facts) => facts.Solids.NeglectedEndIsMonitored();
}

internal sealed class LandfillIsConfirmed : Condition<Facts>
{
    public override string Code => "DISPOSAL_SITE_CONFIRMED";
    public override string Title => "The disposal site is confirmed";
    public override string Clause => "AMS-III.Y v3.0, section 8";

    protected override Judgement Judge(Facts facts) => facts.Solids.LandfillIsConfirmed();
}

internal sealed class MethodsArePeerReviewed : Condition<Facts>
{
    public override string Code => "MEASUREMENT_METHODS";
    public override string Title => "The methods of measurement are peer-reviewed";
    public override string Clause => "AMS-III.Y v3.0, section 8";

    protected override Judgement Judge(Facts facts) => facts.Separation.PeerReviewedMethods.IsTrue().Saying(
        met: $"The design document sets out peer-reviewed methods.",
        notMet: $"The design document sets out no peer-reviewed methods.");
}

internal sealed class SeparatorIsUnderQualityControl : Condition<Facts>
{
    public override string Code => "SEPARATOR_QUALITY_CONTROL";
    public override string Title => "The separator is under quality control";
    public override string Clause => "AMS-III.Y v3.0, section 8";

    protected override Judgement Judge(Facts facts) => facts.Separation.QualityControl.IsTrue().Saying(
        met: $"A quality control programme records the separator's operation.",
        notMet: $"No quality control programme records the separator's operation.");
}
