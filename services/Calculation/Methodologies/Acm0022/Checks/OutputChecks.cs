using Cdm.Calculation.Tools;
using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>The digester's leaks and its digestate's methane are shares of its gas, so no gas would mean neither.</summary>
internal sealed class DigesterGivesGas() : DescribedStreamIsNotAllZeros<Plant>(Eq(18), "A digester that is fed gives gas")
{
    protected override IEnumerable<(Channel Amount, Fact Fact)> StreamsOf(Year y, Plant plant) =>
        from t in plant.Treatments
        where t.Digests && t.TakesSolidWaste && plant.WasteOf(t).Total.Value > 0
        select (plant.Gas.FlowOf(Tool14.Biogas), (Fact)t.Facts.Process);
}

internal sealed class MethaneComesFromTheWaste() : BalanceCheck<Plant>(MethaneWithinFeed)
{
    // The leachate of a tonne of fresh waste holds well under 40 kg of COD.
    private static readonly Term MostMethaneOfRunOff = Term.Constant(0.01, "tCH4/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        if (plant.Treatments.Find(t => t.Digests) is not { } digester)
        {
            yield break;
        }

        var ofWaste = digester.TakesSolidWaste ? WasteBounds.MostMethane(plant.WasteOf(digester)) : 0;
        var ofWastewater = digester.TakesWastewater
            ? y.Readings.Load(Lagoon.Flow[plant.WastewaterQualifier(digester)], Lagoon.Cod) * MostMethaneOfCod
            : 0;
        var ofRunOff = Sum(plant.Treatments.Where(t => !t.Digests), t => plant.WasteOf(t).Total * MostMethaneOfRunOff);
        yield return new Weighing(plant.Digester.MethaneProduced, ofWaste + ofWastewater + ofRunOff, digester.Qualifier);
    }
}

internal sealed class WasteHoldsTheEnergy() : BalanceCheck<OperatingLimits>(EnergyWithinFuel)
{
    // Our own bounds. The best plants that burn waste supply about 30% of its energy as electricity.
    private const double BestElectrical = 0.33;
    private const double BestOverall = 0.95;

    protected override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits)
    {
        var t = limits.Treatment;
        var electricity = Outputs.Of(y, limits.Plant, t, WasteProduct.Electricity, ElectricityGenerated);
        var heat = Outputs.Of(y, limits.Plant, t, WasteProduct.Heat, HeatGenerated);
        if (t.Digests || (electricity is null && heat is null))
        {
            yield break;
        }

        var power = electricity ?? 0;
        var needed = Highest(power / BestElectrical, (power + (heat ?? 0)) / BestOverall);
        var fossil = t.Process == WasteProcess.Incineration && limits.FossilEnergy() is { Value: not null } known ? known : 0;
        yield return new Weighing(needed, EnergyBurnt(y, limits.Plant, t) + fossil, t.Qualifier);
    }

    private static Term EnergyBurnt(Year y, Plant plant, Treatment t)
    {
        var ofWaste = WasteBounds.MostEnergy(plant.WasteOf(t));
        var richest = Term.Constant(Acm0022Ranges.RdfCalorificValue.Usual.Most, "GJ/t");
        return t.MakesRdf && y.Readings.Has(RdfBurnt) ? Lowest(ofWaste, y.Readings.Total(RdfBurnt) * richest) : ofWaste;
    }
}

/// <summary>The weighbridge alone sets the landfill's methane, so only what the waste gave shows that it was there.</summary>
internal sealed class WasteGivesItsOutput() : BalanceCheck<OperatingLimits>(new(
    "WASTE_ABOVE_OUTPUT", Consequence.Reservation, Mass, "The gas or the energy is in step with the waste that is treated",
    Amount: "Fresh waste treated", Limit: "Most waste that so little gas or energy comes from", Tonnes, Tolerance: 0.1))
{
    // Each is about a fifth of what a common plant gives.
    private static readonly Term LeastMethane = Term.Constant(0.009, "tCH4/t");
    private static readonly Term LeastEnergy = Term.Constant(0.3, "GJ/t");

    protected override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits)
    {
        var t = limits.Treatment;
        var plant = limits.Plant;
        if (t.Digests && t.TakesSolidWaste)
        {
            yield return new Weighing(plant.WasteOf(t).Total, plant.Digester.MethaneProduced / LeastMethane, t.Qualifier);
        }
        else if (t.BurnsFreshWaste && EnergySupplied(y, plant, t) is { } energy)
        {
            yield return new Weighing(plant.WasteOf(t).Total, energy.In("GJ") / LeastEnergy, t.Qualifier);
        }
    }

    // Null unless it supplies energy, and meters all of it.
    private static Term? EnergySupplied(Year y, Plant plant, Treatment t)
    {
        var electricity = Outputs.Of(y, plant, t, WasteProduct.Electricity, ElectricityGenerated);
        var heat = Outputs.Of(y, plant, t, WasteProduct.Heat, HeatGenerated);
        var isPartlyUnmetered =
            (electricity is null && t.Makes(WasteProduct.Electricity)) || (heat is null && t.Makes(WasteProduct.Heat));
        return isPartlyUnmetered || (electricity is null && heat is null) ? null : (electricity ?? 0) + (heat ?? 0);
    }
}

/// <summary>Too little energy for the waste is too much waste, or electricity and fuel that are left out.</summary>
internal sealed class PlantUsesEnergy() : BalanceCheck<Plant>(new(
    "ENERGY_USE_BELOW_WASTE", Consequence.Reservation, Energy, "Enough energy is used to handle the waste",
    Amount: "Least energy that handling the waste needs", Limit: "Electricity used, with the work of any fuel", "MWh",
    Tolerance: 0.1))
{
    private const double EngineEfficiency = 0.35;

    // Our own bounds. Turning a windrow takes little, and shredders and fans take far more.
    private static readonly Term LeastToCompost = Term.Constant(0.003, "MWh/t");
    private static readonly Term LeastToProcess = Term.Constant(0.01, "MWh/t");

    protected override IEnumerable<Weighing> Weigh(Year y, Plant plant)
    {
        var treatments = plant.Treatments.FindAll(t => t.TakesSolidWaste);
        if (treatments.Count == 0 || plant.IsMeteredApart || plant.Treatments.Exists(HasUnmeteredSupply) || !IsCounted(y))
        {
            yield break;
        }

        var needed = Sum(treatments, t => plant.WasteOf(t).Total * (t.Composts ? LeastToCompost : LeastToProcess));
        var electricity = y.Readings.Has(Tool05.Electricity) ? y.Readings.Total(Tool05.Electricity) : 0;
        var fuel = Tool03.IsBurnt(y, plant.Facts.Fuels) ? Tool03.Energy(y, Side.Project, plant.Facts.Fuels) : 0;
        yield return new Weighing(needed, electricity + fuel * EngineEfficiency);
    }

    private static bool HasUnmeteredSupply(Treatment t) =>
        t.Makes(WasteProduct.Electricity)
        || t.Facts.Digester.Electricity.Value is DigesterElectricity.Renewable or DigesterElectricity.Default
        || t.Facts.Composting.Electricity.Value == CompostingMethod.Default
        || t.Facts.Composting.Fuel.Value == CompostingMethod.Default;

    // A source that is excluded or unknown has a finding of its own.
    private static bool IsCounted(Year y) => !y.DefinedSources.Any(source =>
        source is { Label.Symbol: "PE_EC" or "PE_FC", Accounting: Accounting.Excluded or Accounting.Missing });
}

file static class Outputs
{
    /// <summary>Null unless the treatment makes the product, and meters it.</summary>
    public static Term? Of(Year y, Plant plant, Treatment t, WasteProduct product, Parameter parameter)
    {
        var channel = plant.Output(t, product, parameter);
        return t.Makes(product) && y.Readings.Has(channel) ? y.Readings.Total(channel) : null;
    }
}
