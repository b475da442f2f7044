namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL05. Leakage takes the project's rows.</summary>
internal static class Tool05Defaults
{
    public const string ProjectRow = "project";
    public const string BaselineRow = "baseline";
    public const string HydroBaselineRow = "baseline_hydro";

    public static readonly DefaultTable<string> GridFactor =
        new("EF_EL,grid", "Default factor of the grid", "tCO2/MWh", Tool05.OptionA2)
        {
            [ProjectRow] = 1.3,
            [BaselineRow] = 0.4,
            [HydroBaselineRow] = 0.25,
        };

    public static readonly DefaultTable<string> PlantFactor =
        new("EF_EL,plant", "Default factor of a captive plant", "tCO2/MWh", Tool05.Text.At("option B2"))
        {
            [ProjectRow] = 1.3,
            [BaselineRow] = 0.4,
        };

    public static readonly DefaultTable<string> BoilerEfficiency =
        new("eta_boiler", "Efficiency of the boiler that cogeneration replaces", Fraction, Tool05.OptionB1)
        {
            [ProjectRow] = 1,
            [BaselineRow] = 0.6,
        };

    public static readonly DefaultTable<string> GridLosses =
        new("TDL", "Losses in the grid", Fraction, Tool05.Text.At("parameter TDL"))
        {
            [ProjectRow] = 0.2,
            [BaselineRow] = 0.03,
        };

    public static readonly Default EmissionsByCapacity =
        new("EF_capacity", "A captive plant's emissions in a year", 11_400, "tCO2/MW", Tool05.Text.At("option B4"))
        {
            InPlaceOfMeasuring = true,
        };
}
