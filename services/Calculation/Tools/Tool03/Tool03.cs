namespace Cdm.Calculation.Tools;

/// <summary>TOOL03: carbon dioxide from burning fossil fuel. Its equations are in <see cref="FuelCombustion"/>.</summary>
/// <remarks>A qualifier names the plant or treatment that burns the fuel.</remarks>
internal static class Tool03
{
    public static readonly Document Text = new("TOOL03 v3.0");
    public static readonly Clause Clause = Text.Equation(1);
    public static readonly Type[] Definitions = [typeof(Tool03Parameters), typeof(Tool03Defaults)];

    /// <summary>Whether the project declares any fuel, or reads one.</summary>
    public static bool IsBurnt(Year y, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        Combustion(y, Side.Project, fuels, qualifier).Uses.Count > 0;

    /// <summary>The source of emissions for the readings of fuel.</summary>
    public static Term Source(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        y.Source(side, side.Symbol("FC"), "Fossil fuel burnt", Clause, () => Emissions(y, side, fuels, qualifier), qualifier);

    /// <summary>The emissions of the fuels, in t CO2.</summary>
    public static Term Emissions(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        Combustion(y, side, fuels, qualifier).Emissions;

    /// <summary>The energy of the fossil fuels, in GJ.</summary>
    public static Term Energy(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier = "") =>
        Combustion(y, side, fuels, qualifier).FossilEnergy;

    /// <inheritdoc cref="FuelProperties.EmissionFactor"/>
    public static Term EmissionFactor(Year y, Side side, Fact<Fuel> fuel) =>
        fuel.IsStated ? new FuelProperties(y, side, fuel).EmissionFactor : y.Missing(fuel, "The fuel");

    private static FuelCombustion Combustion(Year y, Side side, IReadOnlyList<Fact<Fuel>> fuels, string qualifier) =>
        new(y, side, fuels, Tool03Parameters.Columns, qualifier);
}
