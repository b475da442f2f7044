using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0001.Acm0001Parameters;

namespace Cdm.Calculation.Methodologies.Acm0001;

internal sealed class UsesTakeNoMoreThanIsCaptured() : BalanceCheck<LandfillGas>(GasUsedWithinCollected)
{
    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (y.IsEstimate || gas.Meters.Has(Captured))
        {
            yield return new Weighing(
                gas.MethaneSent, y.IsEstimate ? gas.MethaneFlaredOrUsed : gas.Meters.Methane(Captured, Side.Project));
        }
    }
}

internal sealed class GasHoldsItsEnergy() : BalanceCheck<LandfillGas>(EnergyWithinFuel)
{
    // Our own bound, for the best gas engines.
    private const double BestElectrical = 0.45;

    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (gas.Has(LandfillGasUse.Electricity))
        {
            yield return new Weighing(
                y.Readings.Total(ElectricityGenerated) / BestElectrical, OpenToGenerators(y, gas) * EnergyOfMethane);
        }
    }

    private static Term OpenToGenerators(Year y, LandfillGas gas)
    {
        if (y.IsEstimate && !gas.Meters.Has(ToPower))
        {
            return gas.MethaneFlaredOrUsed - gas.MethaneSent;
        }

        return gas.Meters.Methane(gas.SharesAMeter ? Flared : ToPower, Side.Project);
    }
}

/// <summary>Methane that gave no energy was not burnt, or was never there. The efficiencies are our own bounds.</summary>
internal sealed class BurntGasGivesEnergy() : BalanceCheck<LandfillGas>(GasCollectedIsAccountedFor)
{
    private const double WorstNetElectrical = 0.15;
    private const double WorstThermal = 0.15;

    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (!y.IsEstimate && gas.Has(LandfillGasUse.Electricity) && !gas.SharesAMeter)
        {
            yield return new Weighing(gas.MethaneToPower, MethaneFor(ElectricityGenerated, WorstNetElectrical));
        }

        if (!y.IsEstimate && gas.Has(LandfillGasUse.Heat) && y.Readings.Has(HeatGenerated))
        {
            yield return new Weighing(
                gas.OverHeaters(heater => heater.Methane), MethaneFor(HeatGenerated, WorstThermal), HeatGenerated.Name);
        }

        Term MethaneFor(Parameter output, double efficiency) => y.Readings.Total(output).In("GJ") / efficiency / EnergyOfMethane;
    }
}

internal sealed class GeneratorsAreUsuallyEfficient() : BalanceCheck<LandfillGas>(new(
    "GAS_ABOVE_ELECTRICITY", Consequence.Reservation, Energy, "The electricity is in step with the gas that is burnt for it",
    Amount: "Methane burnt for electricity", Limit: "Most methane that usual generators need for the electricity", TCh4,
    Tolerance: 0.1))
{
    // Our own bound: a small turbine, or an old engine at part load.
    private const double UsualLeast = 0.27;

    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (!y.IsEstimate && gas.Has(LandfillGasUse.Electricity) && !gas.SharesAMeter)
        {
            yield return new Weighing(
                gas.MethaneToPower, y.Readings.Total(ElectricityGenerated).In("GJ") / UsualLeast / EnergyOfMethane);
        }
    }
}

/// <summary>The positive list rests on the capacity too.</summary>
internal sealed class GeneratorsKeepToTheirCapacity() : BalanceCheck<LandfillGas>(new(
    "ELECTRICITY_ABOVE_CAPACITY", Consequence.Withheld, Energy, "The generators supply no more than their capacity allows",
    Amount: "Net electricity supplied", Limit: "Electricity at full capacity", "MWh", Tolerance: 0.02))
{
    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (gas.Has(LandfillGasUse.Electricity) && gas.Facts.PowerCapacity.IsStated)
        {
            var capacity = y.Stated(gas.Facts.PowerCapacity, "P_rated", "Electricity at full capacity", "MW", Energy);
            yield return new Weighing(y.Readings.Total(ElectricityGenerated), capacity * y.Days);
        }
    }
}

internal sealed class TrucksDeliverNoMoreThanTheyTake() : BalanceCheck<LandfillGas>(new(
    "DELIVERED_ABOVE_SENT", Consequence.Withheld, Mass, "The trucks deliver no more methane than they take",
    Amount: "Methane that the trucks deliver", Limit: "Methane that the trucks take", TCh4, Tolerance: 0.02))
{
    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (gas.Has(LandfillGasUse.Trucks))
        {
            yield return new Weighing(y.Readings.Total(Delivered), gas.Meters.Methane(ToTrucks, Side.Project));
        }
    }
}

internal sealed class FreightHoldsItsMethane() : BalanceCheck<LandfillGas>(new(
    "FREIGHT_BELOW_METHANE", Consequence.Withheld, Mass, "The freight weighs at least as much as the methane in it",
    Amount: "Methane that the trucks deliver", Limit: "Gas that the trucks carry", Tonnes, Tolerance: 0.05))
{
    protected override IEnumerable<Weighing> Weigh(Year y, LandfillGas gas)
    {
        if (gas.Has(LandfillGasUse.Trucks))
        {
            yield return new Weighing(y.Readings.Total(Delivered) * Term.Constant(1, "t/tCH4"), y.Readings.Total(Freight));
        }
    }
}
