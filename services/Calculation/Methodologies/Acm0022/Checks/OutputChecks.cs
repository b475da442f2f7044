using static Cdm.Calculation.Checks.BalanceRules;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Parameters;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>Holds the electricity and heat of a treatment that burns waste to the energy of what it burns.</summary>
/// <param name="electrical">The highest share of that energy which is supplied as electricity.</param>
/// <param name="overall">The same, for electricity and heat together.</param>
internal abstract class OutputAgainstWaste(BalanceRule rule, double electrical, double overall)
    : BalanceCheck<OperatingLimits>(rule)
{
    /// <summary>The energy of a tonne of refuse-derived fuel.</summary>
    protected abstract Term EnergyOfFuel { get; }

    protected abstract Term EnergyOf(FreshWaste waste);

    protected sealed override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits)
    {
        var t = limits.Treatment;
        var electricity = Outputs.Of(y, limits.Plant, t, WasteProduct.Electricity, ElectricityGenerated);
        var heat = Outputs.Of(y, limits.Plant, t, WasteProduct.Heat, HeatGenerated);
        if (t.Digests || (electricity is null && heat is null))
        {
            yield break;
        }

        var power = electricity ?? 0;
        var needed = Highest(power / electrical, (power + (heat ?? 0)) / overall);
        var fossil = t.Process == WasteProcess.Incineration && limits.FossilEnergy() is { Value: not null } known ? known : 0;
        yield return new Weighing(needed, EnergyBurnt(y, limits.Plant, t) + fossil, t.Qualifier);
    }

    private Term EnergyBurnt(Year y, Plant plant, Treatment t)
    {
        var ofWaste = EnergyOf(plant.WasteOf(t));
        return t.MakesRdf && y.Readings.Has(RdfBurnt) ? Lowest(ofWaste, y.Readings.Total(RdfBurnt) * EnergyOfFuel) : ofWaste;
    }
}

/// <summary>The efficiencies are our own bounds. The best plants supply about 30% of the waste's energy as electricity.</summary>
internal sealed class WasteHoldsTheEnergy() : OutputAgainstWaste(EnergyWithinFuel, electrical: 0.33, overall: 0.95)
{
    protected override Term EnergyOfFuel => Term.Constant(Acm0022Ranges.RdfCalorificValue.Usual.Most, "GJ/t");

    protected override Term EnergyOf(FreshWaste waste) => WasteBounds.MostEnergy(waste);
}

/// <summary>By these figures, Soc Son's design supplies 21% of its waste's energy as electricity.</summary>
internal sealed class EnergyIsUsualForTheWaste() : OutputAgainstWaste(Rule, electrical: 0.28, overall: 0.85)
{
    private static readonly BalanceRule Rule = new(
        "ENERGY_UNUSUAL_FOR_WASTE", Consequence.Reservation, Energy, "The power and heat are usual for such waste",
        Amount: "Fuel energy that a good plant needs for the power and heat", Limit: "Usual energy of such waste", "GJ",
        Tolerance: 0.1);

    protected override Term EnergyOfFuel => Term.Constant(18, "GJ/t");

    protected override Term EnergyOf(FreshWaste waste) => UsualWaste.EnergyOf(waste);
}

/// <summary>The weighbridge alone sets the landfill's methane, so only the energy shows that the waste was there.</summary>
internal sealed class WasteGivesItsEnergy() : BalanceCheck<OperatingLimits>(new(
    "WASTE_ABOVE_OUTPUT", Consequence.Reservation, Mass, "The energy is in step with the waste that is burnt",
    Amount: "Fresh waste treated", Limit: "Most waste that so little energy comes from", Tonnes, Tolerance: 0.1))
{
    // 125 kWh, which is under half of what a common plant supplies.
    private static readonly Term LeastEnergy = Term.Constant(0.45, "GJ/t");

    protected override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits)
    {
        var t = limits.Treatment;
        if (t.BurnsFreshWaste && Outputs.All(y, limits.Plant, t) is { } energy)
        {
            yield return new Weighing(limits.Plant.WasteOf(t).Total, energy.In("GJ") / LeastEnergy, t.Qualifier);
        }
    }
}

internal sealed class SuppliedEnergyWasMade() : BalanceCheck<OperatingLimits>(new(
    "SUPPLIED_ABOVE_MADE", Consequence.Withheld, Energy, "An incinerator supplies no more energy than it makes",
    Amount: "Energy supplied", Limit: "Energy from the incinerator", "GJ", Tolerance: 0.05))
{
    private static readonly (WasteProduct Product, Parameter Supplied, Parameter Made)[] Meters =
    [
        (WasteProduct.Electricity, ElectricityGenerated, IncineratorElectricity),
        (WasteProduct.Heat, HeatGenerated, IncineratorHeat),
    ];

    protected override IEnumerable<Weighing> Weigh(Year y, OperatingLimits limits) =>
        from meters in Meters
        where limits.Treatment.Process == WasteProcess.Incineration && y.Readings.Has(meters.Made)
        let supplied = Outputs.Of(y, limits.Plant, limits.Treatment, meters.Product, meters.Supplied)
        where supplied is not null
        select new Weighing(supplied, y.Readings.Total(meters.Made), meters.Supplied.Name);
}

/// <summary>What a treatment supplies, in the days being calculated.</summary>
internal static class Outputs
{
    /// <summary>Null unless the treatment makes the product, and meters it.</summary>
    public static Term? Of(Year y, Plant plant, Treatment t, WasteProduct product, Parameter parameter)
    {
        var channel = plant.Output(t, product, parameter);
        return t.Makes(product) && y.Readings.Has(channel) ? y.Readings.Total(channel) : null;
    }

    /// <summary>Its electricity and heat. Null unless it supplies some, and meters all of it.</summary>
    public static Term? All(Year y, Plant plant, Treatment t)
    {
        var electricity = Of(y, plant, t, WasteProduct.Electricity, ElectricityGenerated);
        var heat = Of(y, plant, t, WasteProduct.Heat, HeatGenerated);
        var isPartlyUnmetered =
            (electricity is null && t.Makes(WasteProduct.Electricity)) || (heat is null && t.Makes(WasteProduct.Heat));
        return isPartlyUnmetered || (electricity is null && heat is null) ? null : (electricity ?? 0) + (heat ?? 0);
    }
}
