using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class RdfHasNoTypesOfWaste() : Check<Combustion>(
    "RDF_BY_WASTE_TYPE", Consequence.Refused, Eq(23), "Refuse-derived fuel does not take the option by type of waste")
{
    protected override IEnumerable<Remark> Examine(Year y, Combustion combustion)
    {
        var option = combustion.Treatment.Facts.Combustor.FossilCarbon;
        if (combustion.Treatment.MakesRdf && !combustion.BurnsOnlyBiomass && option.Value == FossilCarbonMethod.ByWasteType)
        {
            yield return Refuse(option.Path, "Refuse-derived fuel has no types of waste. Expected unsorted or stack_gas.");
        }
    }
}

internal sealed class StackGasIsInNormalVolume() : Check<Equations>(
    "VOLUME_NOT_NORMAL", Consequence.Refused, Eq(26), "The stack gas is given in Nm3")
{
    protected override IEnumerable<Remark> Examine(Year y, Equations equations)
    {
        if (MeasuringStack(equations) is not { } t)
        {
            yield break;
        }

        var stack = StackGas[t.Qualifier];
        if (y.Readings.Has(stack) && !y.Readings.IsNormalVolume(stack))
        {
            yield return Refuse("readings", $"Expected {stack.Name} in Nm3, at 0 degC and 101,325 Pa.");
        }
    }

    // Equations 26 and 27 both read it.
    private static Treatment? MeasuringStack(Equations equations) => equations switch
    {
        CombustionCo2 { Treatment: var t } when t.Facts.Combustor.FossilCarbon.Value == FossilCarbonMethod.StackGas => t,
        CombustionGases { Treatment: var t } when t.Facts.Combustor.StackGases.Value == StackGasMethod.Measured => t,
        _ => null,
    };
}

internal sealed class FurnaceIsInTable5() : Check<CombustionGases>(
    "FURNACE_NOT_IN_TABLE", Consequence.Note, Table5,
    "The table has a methane factor for the furnace and its waste")
{
    protected override IEnumerable<Remark> Examine(Year y, CombustionGases gases)
    {
        if (gases.TakesDefaults && gases.IsOutsideTable5)
        {
            yield return Say(
                $"The table has no methane factor for this furnace and waste, so the highest that could fit is used.");
        }
    }
}

internal sealed class NitrousOxideFactorIsInGrams() : Check<CombustionGases>(
    "N2O_FACTOR_IN_GRAMS", Consequence.Note, Table6,
    "The factors for nitrous oxide are taken in grams for a tonne")
{
    protected override IEnumerable<Remark> Examine(Year y, CombustionGases gases)
    {
        if (gases.TakesDefaults)
        {
            yield return Say(
                $"The table prints its factors as thousandths of a tonne for a tonne, where the IPCC gives grams. Grams are used.");
        }
    }
}

/// <param name="leastGas">In Nm3 for each tonne that is burnt. Wet municipal waste gives 3,500 to 6,000.</param>
internal abstract class StackGasAgainstWaste(BalanceRule rule, double leastGas) : BalanceCheck<Combustion>(rule)
{
    protected static readonly BalanceRule Least = new(
        "STACK_GAS_BELOW_WASTE", Consequence.Withheld, BalanceRules.Mass, "The stack gas is enough for what was burnt",
        Amount: "Least stack gas that burning it gives", Limit: "Stack gas", "Nm3", Tolerance: 0.25);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, Combustion combustion)
    {
        var t = combustion.Treatment;
        var options = t.Facts.Combustor;
        var isMeasured = options.FossilCarbon.Value == FossilCarbonMethod.StackGas
            || (t.BurnsFreshWaste && options.StackGases.Value == StackGasMethod.Measured);
        if (isMeasured && !combustion.BurnsOnlyBiomass)
        {
            var burnt = t.MakesRdf ? y.Readings.Total(RdfBurnt) : combustion.Plant.WasteOf(t).Total;
            var least = burnt * Term.Constant(leastGas, "Nm3/t");
            yield return new Weighing(least, y.Readings.Total(StackGas[t.Qualifier]), t.Qualifier);
        }
    }
}

internal sealed class StackGasFitsTheWaste() : StackGasAgainstWaste(Least, leastGas: 2_000);

internal sealed class StackGasIsUsualForTheWaste() : StackGasAgainstWaste(
    Least with
    {
        Code = "STACK_GAS_UNUSUAL",
        Consequence = Consequence.Reservation,
        Title = "The stack gas is usual for what was burnt",
        Amount = "Stack gas that very wet waste gives",
        Tolerance = 0.1,
    },
    leastGas: 2_700);
