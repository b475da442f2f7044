using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL03.</summary>
internal static class Tool03Parameters
{
    public static readonly Ranges FuelMass = Estimated(possible: (0, 100_000), usual: (0, 2_000));

    /// <summary>It must hold a gas, which takes a thousand times the room of a liquid.</summary>
    public static readonly Ranges FuelVolume = Estimated(possible: (0, 100_000_000), usual: (0, 2_000_000));

    public static readonly Parameter Diesel =
        Parameter.Amount("diesel", "FC", "Diesel burnt", "t", Frequency.Continuous, Tool03.Clause)
            .Within(FuelMass).Intermittent();

    public static readonly Parameter Mass =
        Parameter.Amount("fuel", "FC", "Fuel burnt, by mass", "t", Frequency.Continuous, Tool03.Clause).Within(FuelMass) with
        {
            QualifiedBy = "fuel",
            IsIntermittent = true,
        };

    public static readonly Parameter Volume =
        Mass.Within(FuelVolume) with { Name = "fuel_volume", Title = "Fuel burnt, by volume", Unit = "m3" };

    public static readonly FuelColumns Columns = new(Mass, Volume, Diesel);
}
