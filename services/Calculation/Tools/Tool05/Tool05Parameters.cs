using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL05.</summary>
internal static class Tool05Parameters
{
    public static readonly Parameter Electricity =
        Parameter.Amount("electricity", "EC", "Electricity used", "MWh", Frequency.Continuous, Tool05.Clause)
            .Within(Estimated(possible: (0, 50_000), usual: (0, 2_000)));

    public static readonly Parameter YearlyLosses =
        Parameter.Level("grid_losses", "TDL", "Losses in the grid", "%", Frequency.Yearly, Tool05.Text.At("parameter TDL"))
            .Within(Estimated(possible: (0, 70), usual: (1, 25))) with
        { IsPublishedYearly = true };

    public static readonly Parameter PlantFuel =
        OfPlant("captive_fuel", "FC_n", "Captive plant's fuel, by mass", "t")
            .Within(Tool03Parameters.FuelMass) with
        { QualifiedBy = "fuel" };

    public static readonly Parameter PlantFuelVolume =
        OfPlant("captive_fuel_volume", "FC_n", "Captive plant's fuel, by volume", "m3")
            .Within(Tool03Parameters.FuelVolume) with
        { QualifiedBy = "fuel" };

    public static readonly Parameter PlantGeneration =
        OfPlant("captive_generation", "EG_n", "Electricity from the captive plant", "MWh")
            .Within(Estimated(possible: (0, 120_000), usual: (0, 12_000)));

    public static readonly Parameter PlantHeat =
        OfPlant("captive_heat", "HG_n", "Heat from the captive plant", "GJ")
            .Within(Estimated(possible: (0, 1_000_000), usual: (0, 50_000)));

    public static readonly FuelColumns PlantFuels = new(PlantFuel, PlantFuelVolume);

    private static Parameter OfPlant(string name, string symbol, string title, Unit unit) =>
        Parameter.Amount(name, symbol, title, unit, Frequency.Continuous, Tool05.OptionB1);
}
