namespace Cdm.Calculation.Tools;

/// <summary>TOOL03: carbon dioxide from burning fossil fuel.</summary>
internal static class Tool03
{
    private static readonly Document Text = new("TOOL03 v3.0");

    public static readonly Clause Clause = Text.Equation(1);

    private static readonly Parameter Diesel =
        Parameter.Amount("diesel", "FC", "Diesel burnt", "t", Frequency.Continuous, Clause);

    private static readonly Parameter Mass =
        Parameter.Amount("fuel", "FC", "Fuel burnt, by mass", "t", Frequency.Continuous, Clause) with { QualifiedBy = "fuel" };

    private static readonly Parameter Volume = Mass with { Name = "fuel_volume", Title = "Fuel burnt, by volume", Unit = "m3" };

    private static readonly FuelColumns Columns = new(Mass, Volume, Diesel);

    /// <summary>The IPCC's values for a project's fuels, as the list of an edition's defaults shows them.</summary>
    public static readonly IEnumerable<Default> UpperBounds = IpccFuel.All.Where(fuel => !fuel.IsBiomass)
        .SelectMany(fuel => new[] { fuel.CalorificValueFor(Side.Project), fuel.EmissionFactorFor(Side.Project) })
        .OfType<Default>();

    /// <summary>Whether the project declares any fuel, or reads one.</summary>
    public static bool IsBurnt(Year y, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        Columns.Uses(y, fuels, qualifier).Count > 0;

    public static Term Source(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        y.Source(side, side.Symbol("FC"), "Fossil fuel burnt", Clause, () => Emissions(y, side, fuels, qualifier), qualifier);

    /// <summary>Equation 1, in t CO2.</summary>
    public static Term Emissions(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        Emissions(y, side, fuels, Columns, qualifier);

    public static Term Emissions(
        Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, FuelColumns columns, string qualifier = "") =>
        OverFuels(y, fuels, columns, qualifier, use => Coefficient(y, side, use)).In(TCo2e);

    /// <summary>The energy of the fossil fuels, in GJ.</summary>
    public static Term Energy(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        OverFuels(y, fuels, Columns, qualifier,
            use => IsBiomass(use.Facts) ? NotFossil(use.Facts) : CalorificValue(y, side, use)).In("GJ");

    /// <summary>The energy of all the fuels, biomass too, in GJ.</summary>
    public static Term EnergyInput(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, FuelColumns columns) =>
        OverFuels(y, fuels, columns, "", use => CalorificValue(y, side, use)).In("GJ");

    /// <summary>The fuel's own factor, or else the IPCC's bound that gives fewer credits.</summary>
    public static Term EmissionFactor(Year y, Side side, Fact<Fuel> fuel)
    {
        var stated = fuel.EmissionFactor;
        return !fuel.IsStated ? y.Missing(fuel, "The fuel")
            : IsBiomass(fuel) ? NotFossil(fuel)
            : !stated.IsStated && Ipcc(fuel).EmissionFactorFor(side) is { } bound ? y[bound]
            : y.Stated(stated, "EF_CO2", "CO2 factor of the fuel", "tCO2/GJ", Text.Equation(4), FuelColumns.NameOf(fuel));
    }

    /// <summary>The fuel's own value by mass, or else the IPCC's bound that gives fewer credits.</summary>
    public static Term CalorificValue(Year y, Side side, Fact<Fuel> fuel)
    {
        var stated = fuel.NetCalorificValue;
        return !fuel.IsStated ? y.Missing(fuel, "The fuel")
            : !stated.IsStated && Ipcc(fuel).CalorificValueFor(side) is { } bound ? y[bound]
            : y.Stated(stated, "NCV", "Net calorific value", "GJ/t", Text.Equation(4), FuelColumns.NameOf(fuel));
    }

    private static Term OverFuels(
        Year y, IReadOnlyList<Fact<Fuel>> fuels, FuelColumns columns, string qualifier, Func<FuelUse, Term> factor) =>
        columns.Uses(y, fuels, qualifier) is [_, ..] uses
            ? Sum(uses, use => use.Amount * factor(use))
            : columns.Missing(y, qualifier) * 0;

    // Option A, from the carbon in the fuel, is preferred wherever that is known.
    private static Term Coefficient(Year y, Side side, FuelUse use)
    {
        var carbon = use.Facts.CarbonContent;
        if (!carbon.IsStated || IsBiomass(use.Facts))
        {
            return Define(4, CalorificValue(y, side, use) * EmissionFactor(y, side, use.Facts));
        }

        var byMass = y.Stated(carbon, "w_C", "Carbon in the fuel", "tC/t", Text.Equation(2), use.Name)
            * Term.Constant(44.0 / 12, "tCO2/tC", "44/12");
        return use.IsVolume ? Define(3, byMass * Density(y, use)) : Define(2, byMass);

        Term Define(int equation, Term formula) =>
            y.Define("COEF", "CO2 from a unit of the fuel", use.IsVolume ? "tCO2/m3" : "tCO2/t",
                Text.Equation(equation), formula, use.Name);
    }

    private static Term CalorificValue(Year y, Side side, FuelUse use) =>
        !use.IsVolume ? CalorificValue(y, side, use.Facts)
        : use.Facts.NetCalorificValueByVolume is { IsStated: true } byVolume
            ? y.Stated(byVolume, "NCV", "Net calorific value", "GJ/m3", Text.Equation(4), use.Name)
        : Density(y, use) * CalorificValue(y, side, use.Facts);

    private static Term Density(Year y, FuelUse use) =>
        y.Stated(use.Facts.Density, "rho_fuel", "Density of the fuel", "t/m3", Text.Equation(3), use.Name);

    private static bool IsBiomass(Fact<Fuel> fuel) => IpccFuel.Named(FuelColumns.NameOf(fuel)) is { IsBiomass: true };

    private static Term NotFossil(Fact<Fuel> fuel) => Year.None(fuel, "The fuel is biomass.");

    private static IpccFuel Ipcc(Fact<Fuel> fuel)
    {
        var name = FuelColumns.NameOf(fuel);
        return IpccFuel.Named(name) ?? throw new BadInputException($"{fuel.Path}.name",
            $"The IPCC has no fuel '{name}', so its values must be stated. {IpccFuel.Suggest(name)}");
    }
}
