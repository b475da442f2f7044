using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class DeniedRunOffIsNotDescribed() : Check<RunOff>(
    "RUN_OFF_NOT_ABSENT", Consequence.Refused, Eq(29), "A plant that gives off no wastewater has no pathway or readings for it")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        if (runOff.Facts.None.Value && (runOff.Facts.Pathway.IsStated || y.Readings.Shows(RunOffVolume)))
        {
            yield return Refuse(
                runOff.Facts.None.Path, "The plant is said to give off no wastewater, but has a pathway or readings for it.");
        }
    }
}

internal sealed class RunOffHasItsDigester() : Check<RunOff>(
    "NO_DIGESTER_FOR_RUN_OFF", Consequence.Refused, Eq(29), "The plant's wastewater goes to its digester only if it has one")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        var pathway = runOff.Facts.Pathway;
        if (pathway.Value == EffluentPathway.ProjectDigester && !runOff.Plant.Digests)
        {
            yield return Refuse(pathway.Path, "The plant has no digester among its treatments.");
        }
    }
}

internal sealed class RunOffIsTakenInCo2e() : Check<RunOffGas>(
    "RUN_OFF_IN_CO2E", Consequence.Note, Eq(29), "Every term of the plant's wastewater is taken in t CO2e")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOffGas gas)
    {
        yield return Say($"Equations 29 and 30 print t CH4 beside t CO2e. Every term is taken in t CO2e.");
    }
}

internal sealed class NoMoreRunOffGasIsBurntThanMade() : Check<RunOff>(
    "MORE_GAS_USED_THAN_MADE", Consequence.Adjusted, Eq(29), "No more methane is burnt than the plant's wastewater makes")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOff runOff)
    {
        var isPartlyBurnt = y.Defined("PE_ww,partial").Any();
        if (isPartlyBurnt && y.ExceedsAsRead(runOff.DestroyedInYear + runOff.UnburntInYear, runOff.MadeInYear))
        {
            yield return Say($"In {y.Time}, more methane is burnt than the plant's wastewater makes. The excess earns nothing.")
                .About(RunOffGas.Meter);
        }
    }
}

internal sealed class RunOffGasHasItsCombustor() : Check<RunOffGas>(
    "NO_COMBUSTOR_FOR_RUN_OFF", Consequence.Refused, Eq(30),
    "The wastewater's methane goes to a combustor only if the plant has one")
{
    protected override IEnumerable<Remark> Examine(Year y, RunOffGas gas)
    {
        if (gas.GoesToCombustor && gas.Combustors.Count == 0)
        {
            yield return Refuse(y.Facts.Acm0022.RunOff.BurntInCombustor.Path, "The plant has no incinerator or gasifier.");
        }
    }
}
