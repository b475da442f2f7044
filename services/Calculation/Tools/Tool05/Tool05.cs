namespace Cdm.Calculation.Tools;

/// <summary>TOOL05: emissions from the use of electricity. Its equations are in <see cref="ElectricityConsumption"/>.</summary>
internal static class Tool05
{
    public static readonly Document Text = new("TOOL05 v3.0");
    public static readonly Clause Clause = Text.At("equations 1 to 3");
    public static readonly Clause OptionA2 = Text.At("option A2");
    public static readonly Clause OptionB1 = Text.At("option B1");
    public static readonly Type[] Definitions = [typeof(Tool05Parameters), typeof(Tool05Defaults)];

    public static Parameter Electricity => Tool05Parameters.Electricity;

    /// <summary>The source of emissions for the readings of <see cref="Electricity"/>.</summary>
    public static Term Source(Year y, Side side, Fact<PowerSupply> supply, string qualifier = "") =>
        y.Source(side, side.Symbol("EC"), "Electricity used", Clause,
            () => Emissions(y, side, supply, y.Readings.Total(Electricity[qualifier])), qualifier);

    /// <summary>The emissions of some electricity, in t CO2.</summary>
    /// <param name="qualifier">The plant or treatment that uses it.</param>
    /// <param name="otherSide">What the opposite side draws from the same supply. The larger use sets the defaults.</param>
    public static Term Emissions(
        Year y, Side side, Fact<PowerSupply> supply, Term consumed, string qualifier = "", Term? otherSide = null) =>
        new ElectricityConsumption(y, side, supply, consumed, qualifier, otherSide).Emissions.In(TCo2e);
}
