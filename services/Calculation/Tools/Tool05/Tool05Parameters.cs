namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL05.</summary>
internal static class Tool05Parameters
{
    public static readonly Parameter Electricity =
        Parameter.Amount("electricity", "EC", "Electricity used", "MWh", Frequency.Continuous, Tool05.Clause);

    public static readonly Parameter PlantFuel =
        OfPlant("captive_fuel", "FC_n", "Captive plant's fuel, by mass", "t") with { QualifiedBy = "fuel" };

    public static readonly Parameter PlantFuelVolume =
        OfPlant("captive_fuel_volume", "FC_n", "Captive plant's fuel, by volume", "m3") with { QualifiedBy = "fuel" };

    public static readonly Parameter PlantGeneration =
        OfPlant("captive_generation", "EG_n", "Electricity from the captive plant", "MWh");

    public static readonly Parameter PlantHeat = OfPlant("captive_heat", "HG_n", "Heat from the captive plant", "GJ");

    public static readonly FuelColumns PlantFuels = new(PlantFuel, PlantFuelVolume);

    private static Parameter OfPlant(string name, string symbol, string title, Unit unit) =>
        Parameter.Amount(name, symbol, title, unit, Frequency.Continuous, Tool05.OptionB1);
}
