using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Models.Biogas.BiogasDefinitions;

namespace Cdm.Calculation.Models.Biogas;

/// <summary>The methane behind each use. The efficiencies are our own bounds for real engines and boilers.</summary>
internal static class MethaneOfUses
{
    private const double WorstNetElectrical = 0.2;
    private const double WorstThermal = 0.5;
    private const double BestElectrical = 0.45;
    private const double BestOverall = 0.9;

    extension(BiogasUses uses)
    {
        public Term MethaneInjected => uses.NetworkGas.In("GJ") / EnergyOfMethane;

        /// <summary>What the meters of gas read.</summary>
        public Term MethaneMetered => uses.MethaneFlared + uses.MethaneInjected + (uses.MethaneBurnt ?? uses.MethaneToBoiler);

        /// <summary>The most that the uses can have taken. Where burnt gas is not metered, its energy bounds it.</summary>
        public Term MostMethaneUsed => uses.MethaneFlared + uses.MethaneInjected + (uses.MethaneBurnt
            ?? (uses.Electricity.In("GJ") / WorstNetElectrical + uses.Heat.In("GJ") / WorstThermal) / EnergyOfMethane);

        /// <summary>The least energy that the fuel must have held.</summary>
        public Term LeastFuelEnergy => Highest(uses.Electricity / BestElectrical, (uses.Electricity + uses.Heat) / BestOverall);
    }
}

internal sealed class GasUsedWasCollected() : BalanceCheck<BiogasUses>(GasUsedWithinCollected)
{
    protected override IEnumerable<Weighing> Weigh(Year y, BiogasUses uses) => [new(uses.MethaneMetered, uses.MethaneCollected)];
}

/// <summary>Methane that reaches no use escaped, and no equation counts it.</summary>
internal sealed class GasCollectedWasUsed() : BalanceCheck<BiogasUses>(GasCollectedIsAccountedFor)
{
    protected override IEnumerable<Weighing> Weigh(Year y, BiogasUses uses)
    {
        var used = uses.IsEachUseMetered ? uses.MostMethaneUsed : y.Missing(uses.Listed, BiogasBurnt.Volume.Title);
        yield return new Weighing(uses.MethaneCollected, used) { EmissionsOfExcess = y.GwpMethane };
    }
}

/// <summary>The texts ask for no meter on a use that earns nothing, so its gas rests on the project's word.</summary>
internal sealed class EachUseOfGasIsMetered() : Check<BiogasUses>(
    "GAS_USE_NOT_METERED", Consequence.Reservation, GasBalance, "A meter shows that the biogas is burnt or used")
{
    protected override IEnumerable<Remark> Examine(Year y, BiogasUses uses)
    {
        if (y.IsEstimate || uses.IsEachUseMetered)
        {
            yield break;
        }

        var unseen = y.AsRead((uses.MethaneCollected - uses.MostMethaneUsed).In(TCh4));
        if (unseen > y.AsRead(uses.MethaneCollected) * GasCollectedIsAccountedFor.Tolerance)
        {
            yield return Say($"In {y.Time}, {unseen:N1} t of methane is said to go to a use that has no readings.")
                .About(uses.Listed.Path)
                .Remedied($"Give the gas that goes to any use but the flare as biogas_burnt.")
                .Staking(_ => unseen * y.GwpMethane.Number);
        }
    }
}

internal sealed class GasHoldsTheEnergy() : BalanceCheck<BiogasUses>(EnergyWithinFuel)
{
    protected override IEnumerable<Weighing> Weigh(Year y, BiogasUses uses)
    {
        if (uses.Electricity.Value != 0 || uses.Heat.Value != 0)
        {
            var burnt = uses.MethaneBurnt ?? Highest(uses.MethaneCollected - uses.MethaneFlared - uses.MethaneInjected, 0);
            yield return new Weighing(uses.LeastFuelEnergy, burnt * EnergyOfMethane);
        }
    }
}
