using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>What TOOL08 reads beside a flow of biogas.</summary>
internal static class Tool08Parameters
{
    public static readonly Parameter MethaneFraction =
        Level("methane_fraction", "w_CH4", "Methane in the biogas, by volume", "%").Within(Tool08Ranges.MethaneShare);

    public static readonly Parameter CarbonDioxideFraction =
        Level("co2_fraction", "w_CO2", "Carbon dioxide in the biogas, by volume", "%")
            .Within(Estimated(possible: (0, 100), usual: (10, 60)));

    public static readonly Parameter Temperature =
        Level("gas_temperature", "T_gas", "Temperature of the biogas", "degC")
            .Within(Estimated(possible: (-40, 150), usual: (-5, 75))) with
        { Min = -50, Max = 200 };

    public static readonly Parameter Pressure =
        Level("gas_pressure", "P_gas", "Absolute pressure of the biogas", "Pa")
            .Within(Estimated(possible: (45_000, 3e7), usual: (60_000, 130_000))) with
        { Min = 3e4, Max = 3e7 };

    public static readonly Parameter Moisture =
        Level("gas_moisture", "C_H2O", "Water in a normal volume of dry biogas", "mg/m3")
            .Within(Estimated(possible: (0, 5e6), usual: (500, 500_000))) with
        { Max = 5e6 };

    private static Parameter Level(string name, string symbol, string title, Unit unit) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Continuous, Tool08.Text.At("monitored parameters")) with
        {
            QualifiedBy = Parameter.Meter,
        };
}
