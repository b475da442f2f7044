using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDEdition;
using static Cdm.Calculation.Methodologies.AmsIiiD.AmsIiiDParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiD;

internal sealed class AbsentSourceIsNotAtTheFarm() : AbsentSourceIsNotDescribed<AmsIiiDEquations>(Ams.Equation(6))
{
    protected override bool IsDescribed(Year y, AmsIiiDEquations farm, Label source)
    {
        var facts = farm.Facts;
        var storage = farm.Project.Storage;
        return source.Symbol switch
        {
            "PE_flare" => farm.Gas.IsFlared,
            "PE_EC" => y.Readings.Shows(Tool05.Electricity)
                || facts.RatedCapacity.IsStated
                || facts.Digester.Electricity.Value == DigesterElectricity.Default,
            "PE_FC" => SiteReadings.ShowFossilFuel(y, facts.Fuels),
            "PE_transport" => facts.Transport.IsStated || y.Readings.Shows(Transported),
            "PE_manure_storage" => !storage.IsDry && (facts.Storage.IsStated || !storage.IsPrompt),
            "PE_storage" or "LE_storage" => farm.Digester.StoresDigestate || !farm.Digester.HasFate(DigestateFate.Aerobic),
            "PE_wash_water" => farm.Upgrading?.WashesWithWater == true,
            "LE_transport" => facts.Upgrading.TruckDistance.IsStated,
            "LE_equipment" => facts.Equipment.Transferred.Value == true,

            // Every digester leaks, and the other sources are listed only because the facts have them.
            _ => true,
        };
    }
}

/// <summary>
/// By paragraph 6, power from the project's own biogas emits nothing. A farm that burns none needs other power.
/// </summary>
internal sealed class DigesterUsesEnergy() : AbsentSourceIsNotImplied<AmsIiiDEquations>(Ams.At("paragraph 23"))
{
    protected override Remark? SignOf(Year y, AmsIiiDEquations farm, string symbol) => symbol switch
    {
        "PE_EC" when farm.Facts.Power.Source.IsStated => SupplyIsStated(),
        "PE_EC" when !farm.Facts.BiogasUses.Contains(BiogasUse.Burnt) && !y.Counts("PE_FC") =>
            Say($"Pumps and blowers need energy, and neither fuel nor biogas is burnt for it.").Only(Consequence.Reservation),
        _ => null,
    };
}

internal sealed class FarmSourcesReadAboveZero() : SourceReadsAboveZero<AmsIiiDEquations>(Ams.Equation(6))
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, AmsIiiDEquations farm)
    {
        if (farm.Farm.Potential.Value is not > 0)
        {
            yield break;
        }

        if (y.Counts("PE_EC") && !farm.Facts.BiogasUses.Contains(BiogasUse.Burnt))
        {
            yield return (Tool05.Electricity, false);
        }

        if (y.Counts("PE_transport"))
        {
            yield return (Transported, true);
        }

        if (y.Counts("PE_manure_storage") && !farm.Project.Storage.IsPrompt)
        {
            yield return (StorageInterval, true);
            yield return (StoredShare, true);
        }
    }
}

/// <summary>The output earns nothing here, so its record may be kept apart from the readings.</summary>
internal sealed class EnergyOutputIsShown() : Check<DestroyedGas>(
    "ENERGY_OUTPUT_NOT_SHOWN", Consequence.Reservation, Ams.At("paragraph 22"),
    "Gas that counts as wholly destroyed has readings of its output, or a document")
{
    protected override IEnumerable<Remark> Examine(Year y, DestroyedGas gas)
    {
        var declared = y.Facts.AmsIiiD.EnergyOutputMonitored;
        if (!y.IsEstimate && gas.IsBurnt && !gas.ReadsEnergy && !References.IsGiven(declared.Evidence))
        {
            yield return Say($"The gas for energy counts as wholly destroyed, and no reading or document shows what it gave.")
                .About(declared.Path)
                .Remedied($"Give readings of electricity_generated or heat_generated, or name the records under evidence.")
                .Staking(gas.MethaneBurnt(Side.Baseline), 0);
        }
    }
}

internal sealed class OneMeterReadsAllTheGas() : Precondition(
    "GAS_METERED_APART", Ams.At("paragraph 33"), "Gas that is said to share one meter has no meter of its own")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        var method = y.Facts.AmsIiiD.Destruction;
        if (method.Value == DestructionMethod.OneMeter && BiogasDefinitions.BiogasBurnt.Any(column => y.Readings.Has(column)))
        {
            yield return Refuse(
                method.Path, "The readings have biogas_burnt, so the gas for energy has its own meter. Leave this out.");
        }
    }
}

internal sealed class TransportIsSecondHand() : Check<AmsIiiDEquations>(
    "CLAUSE_SECOND_HAND", Consequence.Note, Ams.Equation(6), "The equation of transport is taken from a public workbook")
{
    protected override IEnumerable<Remark> Examine(Year y, AmsIiiDEquations farm)
    {
        if (y.Counts("PE_transport") && farm.Facts.Transport.IsStated)
        {
            yield return Say(
                $"Transport follows AMS-III.AO, whose text was not seen. Its equation is taken from a public workbook.");
        }

        if (farm.Upgrading is not null)
        {
            yield return Say($"Upgraded gas follows AMS-III.H, whose appendix on it is known only at second hand.")
                .Under(Ams.At("paragraph 32"));
        }
    }
}

internal sealed class LeakageIsTakenOff() : Check<AmsIiiDEquations>(
    "LEAKAGE_SUBTRACTED", Consequence.Note, Ams.Equation(10), "Leakage is taken off both sides of equation 10")
{
    protected override IEnumerable<Remark> Examine(Year y, AmsIiiDEquations farm) => farm.Leakage.Value > 0
        ? [Say($"Equation 10 omits the leakage of paragraph 26. It is taken off both of its sides.")]
        : [];
}
