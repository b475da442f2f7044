using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Defaults;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

/// <summary>A figure that its case does not read would be left out of what the baseline destroys.</summary>
internal sealed class BaselineFiguresFitTheirCase() : Check<BaselineDestruction>(
    "BASELINE_CASE_CONTRADICTED", Consequence.Refused, Section, "The baseline's figures agree with the case that it declares")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineDestruction destruction)
    {
        var facts = destruction.Facts;
        var requirement = facts.Requirement;
        var existing = facts.ExistingFlaring;
        if ((facts.RequiredAmount.Value?.Value > 0 && requirement.Value != DestructionRequirement.Amount)
            || (facts.RequiredShare.Value?.Value > 0 && requirement.Value != DestructionRequirement.Share))
        {
            yield return Refuse(requirement.Path, "Expected 'amount' beside required_amount, and 'share' beside required_share.");
        }

        var isMetered = OfExistingSystem.Any(column => y.Readings.Shows(column));
        if ((isMetered && existing.Value != ExistingFlaring.Metered)
            || (!isMetered && facts.MethaneDestroyed.Value?.Value > 0 && existing.Value != ExistingFlaring.Records))
        {
            yield return Refuse(
                existing.Path, "Expected 'metered' beside landfill_gas_existing, and 'records' beside methane_destroyed.");
        }

        var destroysNothing = requirement.Value is DestructionRequirement.None or DestructionRequirement.CaptureOnly
            && !destruction.HasExistingSystem;
        if (facts.Gas.Value == LandfillGasFate.Flared && destroysNothing)
        {
            yield return Refuse(
                facts.Gas.Path, "The gas is said to be flared, with no requirement and no existing system to flare it.");
        }
    }
}

internal sealed class RequiredShareIsAPercentage() : RangeCheck<BaselineDestruction>(
    Section, "The share of a site's methane that is captured is written as a percentage")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(
        Year y, BaselineDestruction destruction)
    {
        var share = destruction.Facts.RequiredShare;
        return [(share, "%", TypicalRanges.OfPercentage(share.Value?.Value ?? 0, usualMost: 100))];
    }
}

/// <summary>A project's own figure stands in for the 20% that the text takes where there is none.</summary>
internal sealed class BaselineDestroysAFifth() : Check<BaselineDestruction>(
    "BASELINE_DESTRUCTION_LOW", Consequence.Reservation, Section,
    "A baseline that destroys methane, by the project's own figures, destroys at least a fifth of it")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineDestruction destruction)
    {
        var facts = destruction.Facts;
        var hasOwnFigure = facts.Requirement.Value is DestructionRequirement.Amount or DestructionRequirement.Share
            || facts.ExistingFlaring.Value is ExistingFlaring.Metered or ExistingFlaring.Records;
        if (!hasOwnFigure)
        {
            yield break;
        }

        var byDefault = destruction.Gas.MethaneCaptured * DestroyedByDefault.Value;
        if (y.ExceedsAsRead(byDefault, destruction.Methane))
        {
            yield return Say(
                $"In {y.Time}, the project's own figures have the baseline destroy {destruction.Methane.Number:N1} t of methane. Without them the text would take {byDefault.Number:N1} t.")
                .About(facts.Path)
                .Staking(destruction.Methane, byDefault.Number);
        }
    }
}
