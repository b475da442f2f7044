using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

internal sealed class OnlyAnaerobicSystemsRecoverBiogas() : Check<SystemRecovery>(
    "AEROBIC_SYSTEM_RECOVERS", Consequence.Refused, Ams.Equation(9), "Only an anaerobic system is said to recover biogas")
{
    protected override IEnumerable<Remark> Examine(Year y, SystemRecovery subject)
    {
        if (subject.IsAerobic && subject.Recovers)
        {
            yield return Refuse(subject.Stated.Path, "Only an anaerobic system has biogas to recover.");
        }
    }
}

/// <summary>The default share of methane is TOOL14's. Equation 16 has none, and lean gas would earn too much.</summary>
internal sealed class DestroyedMethaneIsMeasured() : Check<ReductionEquations>(
    "METHANE_NOT_MEASURED", Consequence.Refused, Ams.Equation(16), "Credit for methane destroyed rests on its measured share")
{
    protected override IEnumerable<Remark> Examine(Year y, ReductionEquations subject)
    {
        var takesDefault = subject.Facts.GasMetering.DefaultMethaneFraction;
        if (subject.RestsOnMethaneDestroyed && takesDefault.Value == true)
        {
            yield return Refuse(takesDefault.Path,
                "Credit for methane that is destroyed needs its measured share. Expected readings of methane_fraction.");
        }
    }
}

internal sealed class NoMoreGasIsUsedThanCollected() : Check<GasBalance>(
    "GAS_USED_ABOVE_COLLECTED", Consequence.Adjusted, Ams.Equation(16), "No more methane is used in a year than is collected")
{
    private const double Rounding = 1e-9;

    protected override IEnumerable<Remark> Examine(Year y, GasBalance subject)
    {
        var used = subject.MethaneUsed;
        var collected = subject.MethaneCollected;
        if (subject.Excess.Value > Rounding * used.Value)
        {
            yield return Say(
                $"In {y.Time}, {used.Number:N1} t of methane was used and only {collected.Number:N1} t collected. Credit rests on no more than was collected.")
                .About(BiogasCollected.Volume.Name)
                .Remedied($"Check the gas meters.");
        }
    }
}
