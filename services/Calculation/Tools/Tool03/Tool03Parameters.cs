namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL03.</summary>
internal static class Tool03Parameters
{
    public static readonly Parameter Diesel =
        Parameter.Amount("diesel", "FC", "Diesel burnt", "t", Frequency.Continuous, Tool03.Clause);

    public static readonly Parameter Mass =
        Parameter.Amount("fuel", "FC", "Fuel burnt, by mass", "t", Frequency.Continuous, Tool03.Clause) with
        {
            QualifiedBy = "fuel",
        };

    public static readonly Parameter Volume = Mass with { Name = "fuel_volume", Title = "Fuel burnt, by volume", Unit = "m3" };

    public static readonly FuelColumns Columns = new(Mass, Volume, Diesel);
}
