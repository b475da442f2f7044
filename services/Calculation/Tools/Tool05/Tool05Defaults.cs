using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL05. Leakage takes the project's rows.</summary>
internal static class Tool05Defaults
{
    public const string ProjectRow = "project";
    public const string BaselineRow = "baseline";
    public const string HydroBaselineRow = "baseline_hydro";

    public static readonly DefaultTable<string> GridFactor =
        new DefaultTable<string>("EF_EL,grid", "Default factor of the grid", "tCO2/MWh", Tool05.OptionA2)
        {
            [ProjectRow] = 1.3,
            [BaselineRow] = 0.4,
            [HydroBaselineRow] = 0.25,
        }.Fixed(PowerFactor);

    public static readonly DefaultTable<string> PlantFactor =
        new DefaultTable<string>("EF_EL,plant", "Default factor of a captive plant", "tCO2/MWh", Tool05.Text.At("option B2"))
        {
            [ProjectRow] = 1.3,
            [BaselineRow] = 0.4,
        }.Fixed(PowerFactor);

    public static readonly DefaultTable<string> BoilerEfficiency =
        new DefaultTable<string>("eta_boiler", "Efficiency of the boiler that cogeneration replaces", Fraction, Tool05.OptionB1)
        {
            [ProjectRow] = 1,
            [BaselineRow] = 0.6,
        }.Open(Estimated(possible: (0.2, 1), usual: (0.6, 1)));

    public static readonly DefaultTable<string> GridLosses =
        new DefaultTable<string>("TDL", "Losses in the grid", Fraction, Tool05.Text.At("parameter TDL"))
        {
            [ProjectRow] = 0.2,
            [BaselineRow] = 0.03,
        }.Open(Estimated(possible: (0, 0.7), usual: (0, 0.4)));

    public static readonly Default EmissionsByCapacity =
        new Default("EF_capacity", "A captive plant's emissions in a year", 11_400, "tCO2/MW", Tool05.Text.At("option B4"))
        {
            InPlaceOfMeasuring = true,
        }.Fixed(Estimated(possible: (0, 26_000), usual: (3_000, 14_000)));
}
