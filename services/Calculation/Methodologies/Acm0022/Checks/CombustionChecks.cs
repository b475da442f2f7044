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

internal sealed class StackGasFitsTheWaste() : BalanceCheck<Combustion>(new(
    "STACK_GAS_BELOW_WASTE", Consequence.Withheld, BalanceRules.Mass, "The stack gas is enough for what was burnt",
    Amount: "Least stack gas that burning it gives", Limit: "Stack gas", "Nm3", Tolerance: 0.25))
{
    // Our own bound. Wet municipal waste gives 3,500 to 6,000.
    private static readonly Term LeastGas = Term.Constant(2_000, "Nm3/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Combustion combustion)
    {
        var t = combustion.Treatment;
        var options = t.Facts.Combustor;
        var isMeasured = options.FossilCarbon.Value == FossilCarbonMethod.StackGas
            || (t.BurnsFreshWaste && options.StackGases.Value == StackGasMethod.Measured);
        if (isMeasured && !combustion.BurnsOnlyBiomass)
        {
            var burnt = t.MakesRdf ? y.Readings.Total(RdfBurnt) : combustion.Plant.WasteOf(t).Total;
            yield return new Weighing(burnt * LeastGas, y.Readings.Total(StackGas[t.Qualifier]), t.Qualifier);
        }
    }
}

/// <summary>However the fossil carbon is found, it is at least that of the plastic which the samples show.</summary>
internal sealed class PlasticIsCounted() : BalanceCheck<Plant>(new(
    "FOSSIL_CARBON_BELOW_PLASTIC", Consequence.Withheld, BalanceRules.Mass,
    "The fossil carbon of the plastic that is burnt is counted",
    Amount: "Least CO2 of the plastic that is burnt", Limit: "Fossil CO2 that is counted", TCo2e, Tolerance: 0.25))
{
    // Our own bound: 0.3 t of carbon in a tonne of wet and dirty plastic, where table 4 gives 0.85 for the dry matter.
    private static readonly Term LeastCo2OfPlastic = Term.Constant(1.1, "tCO2/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        foreach (var t in plant.Treatments.Where(t => t.BurnsFreshWaste || t.MakesRdf))
        {
            var counted = y.DefinedSources.Where(source => CountsCarbonOf(source, t)).Select(source => source.Term).ToList();
            if (counted.Count > 0 && PlasticBurnt(y, plant, t) is { Value: > 0 } plastic)
            {
                yield return new Weighing(plastic * LeastCo2OfPlastic, Sum(counted), t.Qualifier);
            }
        }
    }

    private static bool CountsCarbonOf(Source source, Treatment t) => source.Accounting != Accounting.Excluded
        && ((source.Label.Symbol == "PE_COM,CO2" && source.Label.Qualifier == t.Qualifier)
            || (source.Label.Symbol == "LE_ENDUSE" && t.MakesRdf));

    // Null where plastic is sorted out unweighed, and for a fuel of biomass, which has a check of its own.
    private static Term? PlasticBurnt(Year y, Plant plant, Treatment t)
    {
        if (t.Facts.ByProducts.Contains(WasteByProduct.Plastics) || t.Facts.Rdf.BiomassOnly.Value)
        {
            return null;
        }

        return t.MakesRdf
            ? RdfAmounts.InFuel(y, plant, t, "plastic") * RdfAmounts.ShareBurnt(y)
            : WasteBounds.TonnesOf(plant.WasteOf(t), "plastic");
    }
}
