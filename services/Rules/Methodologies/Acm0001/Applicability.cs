using Cdm.Rules.Applicability;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0001Facts>;

namespace Cdm.Rules.Methodologies.Acm0001;

internal sealed class CaptureIsNewOrImproved : Condition<Facts>
{
    public override string Code => "CAPTURE_SYSTEM";
    public override string Title => "The project builds a capture system, or improves one whose gas was never used";
    public override string Clause => "ACM0001 v19.0, paragraph 3(a) and (b)";

    protected override Judgement Judge(Facts site)
    {
        var baseline = site.Baseline;
        return site.Capture.Value switch
        {
            LandfillGasCapture.NewSystem => All(
                site.Capture.IsOneOf(LandfillGasCapture.NewSystem),
                baseline.ExistingFlaring.IsOneOf(ExistingFlaring.None)
                    .Remedied($"A site that flared gas before has an existing system. Declare existing_system.")),
            LandfillGasCapture.ExistingSystem => All(
                baseline.Gas.IsNoneOf(LandfillGasFate.Used),
                baseline.ExistingFlaring.IsOneOf(ExistingFlaring.Records)
                    .OnlyIf(baseline.InseparableSystem.IsTrue(), $"The existing system needs no records.")),
            _ => Missing(site.Capture),
        };
    }
}

internal sealed class GasIsFlaredOrUsed : Condition<Facts>
{
    public override string Code => "GAS_USES_ALLOWED";
    public override string Title => "The gas is flared, makes electricity or heat, or is supplied to consumers";
    public override string Clause => "ACM0001 v19.0, paragraph 3(c)";

    protected override Judgement Judge(Facts site) =>
        site.Uses.AreAmong(site.Uses.Path, [.. Enum.GetValues<LandfillGasUse>().Where(use => use != default)]);
}

internal sealed class RecyclingIsKept : Condition<Facts>
{
    public override string Code => "RECYCLING_NOT_REDUCED";
    public override string Title => "The project does not lessen recycling";
    public override string Clause => "ACM0001 v19.0, paragraph 3(d)";

    protected override Judgement Judge(Facts site) => site.ReducesRecycling.IsFalse().Saying(
        met: $"As much waste is recycled as would have been without the project.",
        notMet: $"The project takes waste that would have been recycled.");
}

internal sealed class BaselineGasIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_GAS_ALLOWED";
    public override string Title => "The gas would have been released or flared";
    public override string Clause => "ACM0001 v19.0, paragraph 4(a) and (d)";

    protected override Judgement Judge(Facts site)
    {
        var baseline = site.Baseline;
        var isFlaredAtNewSite = All(baseline.Gas.IsOneOf(LandfillGasFate.Flared), baseline.NewSite.IsTrue());
        return All(
            baseline.Gas.IsOneOf(LandfillGasFate.Released, LandfillGasFate.Flared),
            baseline.ManagedSite.IsTrue().OnlyIf(isFlaredAtNewSite, $"The baseline has no flare at a new site."));
    }
}

internal sealed class BaselinePowerIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_POWER_ALLOWED";
    public override string Title => "The electricity would have come from the grid or a fossil captive plant";
    public override string Clause => "ACM0001 v19.0, paragraphs 4(b) and 23";

    protected override Judgement Judge(Facts site)
    {
        var supply = site.Baseline.PowerSupply;
        var isOffGrid = site.SimplifiedProcedure.Value == true && supply.Source.Value == PowerSource.CaptivePlant;
        return All(
                supply.Source.IsGiven(),
                supply.CaptivePlant.Option.IsOneOf(CaptivePlantOption.DefaultFactor)
                    .OnlyIf(isOffGrid, $"The simplified procedure sets no factor for this supply."))
            .OnlyIf(site.Uses.Contains(LandfillGasUse.Electricity), $"The project makes no electricity.");
    }
}

internal sealed class BaselineHeatIsAllowed : Condition<Facts>
{
    public override string Code => "BASELINE_HEAT_ALLOWED";
    public override string Title => "The heat would have come from fossil fuel, inside the boundary";
    public override string Clause => "ACM0001 v19.0, paragraph 4(b)";

    protected override Judgement Judge(Facts site) => site.Heaters
        .Every(site.Heaters.Path, heater => heater.Name,
            heater => All(heater.BaselineOnSite.IsTrue(), heater.BaselineFuel.IsGiven()))
        .OnlyIf(site.Uses.Contains(LandfillGasUse.Heat), $"The project seeks no credit for heat.");
}

/// <summary>Filings do combine it, and argue that the clause is about claiming one thing twice.</summary>
internal sealed class MethodologyStandsAlone : Condition<Fact<Project>, Indicators>
{
    public override string Code => "NOT_COMBINED";
    public override string Title => "ACM0001 is not combined with another methodology";
    public override string Clause => "ACM0001 v19.0, paragraph 5(a)";

    protected override Judgement Judge(Fact<Project> project, Indicators indicators)
    {
        if (!indicators.IsCombined)
        {
            return Met($"The project applies one methodology.").ChangedBy($"A second methodology would need a justification.");
        }

        return project.KeptApart.IsNamed().IsMet
            ? Reservation(
                    $"The text bars combining ACM0001 with another methodology. The project says how its parts are kept apart, and the scheme has to accept that.")
                .Citing(project.KeptApart)
                .ChangedBy($"Register the landfill gas as a project of its own.")
            : NotMet($"The text bars combining ACM0001 with another methodology.")
                .ChangedBy($"Meter each gas apart, and justify the combination in {project.KeptApart.Path}.");
    }
}

internal sealed class ManagementIsKept : Condition<Facts>
{
    public override string Code => "MANAGEMENT_UNCHANGED";
    public override string Title => "The site is not run so as to make more methane";
    public override string Clause => "ACM0001 v19.0, paragraph 5(b)";

    protected override Judgement Judge(Facts site) => site.ManagementChanged.IsFalse().Saying(
        met: $"The site is run as it would have been without the project.",
        notMet: $"The site's management is changed to make more methane.");
}

internal sealed class EquipmentHasLifeLeft : Condition<Facts, Indicators>
{
    public override string Code => "EQUIPMENT_LIFETIME";
    public override string Title => "Existing equipment that takes the gas is within its remaining lifetime";
    public override string Clause => "ACM0001 v19.0, paragraph 17";

    protected override Judgement Judge(Facts site, Indicators indicators) => IsWithin(site, indicators.Calculation.Period?.End)
        .OnlyIf(BurnsInExistingEquipment(site), $"No equipment that ran before the project burns the gas for energy.");

    private static Judgement BurnsInExistingEquipment(Facts site) =>
        site.Uses.Contains(LandfillGasUse.Electricity) || site.Uses.Contains(LandfillGasUse.Heat)
            ? site.ExistingEquipment.IsTrue()
            : new Judgement(Outcome.NotMet);

    private static Judgement IsWithin(Facts site, Google.Type.Date? lastDay)
    {
        var end = site.EquipmentLifetimeEnd;
        if (end.Value is null || lastDay is null)
        {
            return end.IsGiven();
        }

        return Interval.DayOf(lastDay) <= Interval.DayOf(end.Value)
            ? Met($"The equipment's lifetime lasts until {end}.").Citing(end).ChangedBy($"A later period would lack evidence.")
            : Undecided($"The equipment's lifetime ends on {end}, before the assessed days do.").Citing(end)
                .Remedied($"End the period on that day, or give the baseline of the equipment that replaces it.");
    }
}
