namespace Cdm.Calculation.Tools;

/// <summary>What TOOL08 reads beside a flow of biogas.</summary>
internal static class Tool08Parameters
{
    public static readonly Parameter MethaneFraction =
        Level("methane_fraction", "w_CH4", "Methane in the biogas, by volume", "%");

    public static readonly Parameter CarbonDioxideFraction =
        Level("co2_fraction", "w_CO2", "Carbon dioxide in the biogas, by volume", "%");

    public static readonly Parameter Temperature =
        Level("gas_temperature", "T_gas", "Temperature of the biogas", "degC") with { Min = -50, Max = 200 };

    public static readonly Parameter Pressure =
        Level("gas_pressure", "P_gas", "Absolute pressure of the biogas", "Pa") with { Min = 3e4, Max = 3e7 };

    public static readonly Parameter Moisture =
        Level("gas_moisture", "C_H2O", "Water in a normal volume of dry biogas", "mg/m3") with { Max = 5e6 };

    private static Parameter Level(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Tool08.Text.At("monitored parameters")) with
        {
            QualifiedBy = Parameter.Meter,
        };
}
