using Cdm.Calculation.Models.Biogas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Text;

namespace Cdm.Calculation.Methodologies.Acm0001;

internal sealed class NoHeaterIsAKiln() : Precondition("KILN_NOT_COVERED", Eq(20), "No heater is a kiln")
{
    public override IEnumerable<Remark> Examine(Year y) =>
        from heater in y.Facts.Acm0001.Heaters
        where heater.Kind.Value == HeaterKind.Kiln
        select Refuse(heater.Kind.Path,
            "A kiln is not covered: none of our sources gives ACM0001's rule for the methane that a kiln destroys.");
}

internal sealed class HeatersHaveTheirOwnNames() : Precondition(
    "HEATER_NOT_NAMED", Recalled(17), "Each of several heaters has a name of its own")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        var heaters = y.Facts.Acm0001.Heaters;
        return
            from heater in heaters
            where heaters.Count > 1
            where !heater.Name.IsStated || heaters.Take(heater.Index).Any(earlier => earlier.Name.Value == heater.Name.Value)
            select Refuse(heater.Name.Path, "Expected a name that no other heater has, as in landfill_gas_to_heat:NAME.");
    }
}

/// <summary>Its gas would escape what the baseline destroys, and its own emissions.</summary>
internal sealed class MeteredUseIsListed() : Check<LandfillGas>(
    "USE_NOT_LISTED", Consequence.Refused, Eq(3), "A use of the gas that the readings show is listed")
{
    protected override IEnumerable<Remark> Examine(Year y, LandfillGas gas) =>
        from use in LandfillGas.Streams
        where gas.Facts.Uses.Count > 0 && !gas.Has(use.Key)
        from column in use.Value
        where y.Readings.Shows(column)
        select Refuse(gas.Facts.Uses.Path, $"The readings have {column.Name}, whose use is not listed here.");
}

internal sealed class SharedMeterServesFlareAndGenerators() : Check<LandfillGas>(
    "SHARED_METER_CONTRADICTED", Consequence.Refused, Paragraph(33), "A shared meter serves a flare and the generators alone")
{
    protected override IEnumerable<Remark> Examine(Year y, LandfillGas gas)
    {
        if (gas.SharesAMeter
            && (!gas.Has(LandfillGasUse.Flare) || !gas.Has(LandfillGasUse.Electricity) || gas.Meters.Has(ToPower)))
        {
            yield return Refuse(gas.Facts.SharedMeter.Path,
                "Expected a flare and electricity among the uses, with all their gas read as landfill_gas_flared.");
        }
    }
}

internal sealed class ClausesOfOneSourceAreNamed() : Check<BaselineDestruction>(
    "CLAUSE_UNCONFIRMED", Consequence.Note, Eq(1), "A result says where it rests on one account of the text")
{
    protected override IEnumerable<Remark> Examine(Year y, BaselineDestruction destruction)
    {
        var gas = destruction.Gas;
        if (destruction.IsRequired || destruction.HasExistingSystem)
        {
            yield return Say($"The methane that the baseline would destroy follows one second-hand account of the text.")
                .Under(Section);
        }

        if (gas.Has(LandfillGasUse.Heat) || gas.SuppliesConsumers)
        {
            yield return Say(
                $"The equations for heat and for gas that is supplied follow one second-hand account of the text, and their numbers are recalled.");
        }
    }
}

internal sealed class AbsentSourceIsNotAtTheSite() : AbsentSourceIsNotDescribed<LandfillGas>(Eq(22))
{
    protected override bool IsDescribed(Year y, LandfillGas gas, Label source) => source.Symbol switch
    {
        "PE_EC" => y.Readings.Shows(Tool05.Electricity),
        "PE_FC" => SiteReadings.ShowFossilFuel(y, gas.Facts.Fuels),

        // The other sources are listed only because a use has them.
        _ => true,
    };
}

internal sealed class BlowersUseEnergy() : Check<LandfillGas>(
    "ENERGY_USE_NOT_SHOWN", Consequence.Reservation, Eq(22), "A site that makes no electricity buys energy for its blowers")
{
    protected override IEnumerable<Remark> Examine(Year y, LandfillGas gas)
    {
        var emitsNothing = y.Sources.Where(source => source.Label.Symbol is "PE_EC" or "PE_FC")
            .All(source => source is { Term.Value: 0, Accounting: not Accounting.Excluded });
        if (emitsNothing && !gas.Has(LandfillGasUse.Electricity) && !y.Readings.Shows(Tool05.Electricity)
            && gas.MethaneFlaredOrUsed.Value > 0)
        {
            yield return Say($"In {y.Time}, gas is captured with no electricity and no fuel.").About(Tool05.Electricity.Name);
        }
    }
}
