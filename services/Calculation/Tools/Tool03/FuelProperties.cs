namespace Cdm.Calculation.Tools;

/// <summary>
/// TOOL03's data on one fuel: what the project states, or else the IPCC's bound that gives fewer credits on this side.
/// </summary>
internal sealed class FuelProperties(Year year, Side side, Fact<Fuel> fuel) : Equations(year)
{
    public Fact<Fuel> Facts => fuel;

    public string Name => NameOf(fuel);

    /// <summary>Null for a fuel that the IPCC does not list.</summary>
    public IpccFuel? Ipcc => IpccFuel.Named(Name);

    public bool IsBiomass => Ipcc is { IsBiomass: true };

    /// <summary>What biomass counts for, where only fossil fuel counts.</summary>
    public Term NotFossil => Year.None(fuel, "The fuel is biomass.");

    public Term CarbonContent => y.Stated(fuel.CarbonContent, "w_C", "Carbon in the fuel", "tC/t", Tool03.Text.Equation(2), Name);

    public Term Density => y.Stated(fuel.Density, "rho_fuel", "Density of the fuel", "t/m3", Tool03.Text.Equation(3), Name);

    public Term CalorificValueByMass =>
        StatedOrBound(fuel.NetCalorificValue, Ipcc?.CalorificValueFor(side), "NCV", "Net calorific value", "GJ/t");

    public Term CalorificValueByVolume => fuel.NetCalorificValueByVolume.IsStated
        ? y.Stated(fuel.NetCalorificValueByVolume, "NCV", "Net calorific value", "GJ/m3", Tool03.Text.Equation(4), Name)
        : Density * CalorificValueByMass;

    /// <summary>The fossil carbon dioxide from a unit of the fuel's energy.</summary>
    public Term EmissionFactor => IsBiomass
        ? NotFossil
        : StatedOrBound(fuel.EmissionFactor, Ipcc?.EmissionFactorFor(side), "EF_CO2", "CO2 factor of the fuel", "tCO2/GJ");

    public static string NameOf(Fact<Fuel> fuel) => fuel.Value?.Name ?? "";

    // The tool takes the supplier's or the project's own value first, and the IPCC's last.
    private Term StatedOrBound(Fact<Quantity> fact, Default? bound, string symbol, string title, Unit unit)
    {
        if (!fact.IsStated && bound is not null)
        {
            return y[bound];
        }

        var stated = y.Stated(fact, symbol, title, unit, Tool03.Text.Equation(4), Name);
        return bound is null ? stated : y.Preferred(stated, fact, fallback: bound);
    }
}
