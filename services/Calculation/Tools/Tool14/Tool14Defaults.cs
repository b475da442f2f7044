using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.V1.DigesterType;

namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL14. Its share of methane in biogas is in <see cref="Tool08Defaults"/>.</summary>
internal static class Tool14Defaults
{
    public static readonly Default MethaneDensity =
        new Default("rho_CH4", "Density of methane at 20 °C", 0.00067, "tCH4/m3", Tool14.Text.Equation(2))
            .Fixed(Estimated(possible: (0.0003, 0.0009), usual: (0.0006, 0.00072)));

    /// <summary>The tool has no row for two stages, so they take the highest for wastewater.</summary>
    public static readonly DefaultTable<DigesterType> PowerUse =
        new DefaultTable<DigesterType>(
            "F_EC", "Electricity for each tonne of methane", "MWh/tCH4", Tool14.Text.Equation(3), inPlaceOfMeasuring: true)
        {
            [CoveredLagoon] = 0,
            [Conventional] = 0,
            [OtherGravityFed] = 0,
            [Uasb] = 0.01,
            [FilterOrFluidisedBed] = 0.01,
            [StirredTank] = 1.02,
            [TwoStage] = 1.02,
            [SolidWaste] = 1.54,
            [TwoPhaseSolidWaste] = 1.54,
        }.Fixed(Estimated(possible: (0, 14), usual: (0, 3)));

    public static readonly Default PowerFactor =
        new Default("EF_EL,default", "Default factor of electricity", 1.3, "tCO2/MWh", Tool14.Text.Equation(3))
            .Fixed(TypicalRanges.PowerFactor);

    public static readonly DefaultTable<DigesterConstruction> LeakingShare =
        new DefaultTable<DigesterConstruction>(
            "EF_CH4,leak", "Share of the methane that leaks", Fraction, Tool14.Text.Equation(4), inPlaceOfMeasuring: true)
        {
            [DigesterConstruction.Monolithic] = 0.028,
            [DigesterConstruction.UasbOrFloatingHolder] = 0.05,
            [DigesterConstruction.Unlined] = 0.1,
        }.Fixed(Share);

    public static readonly Default MethaneCapacity =
        new Default("B0_digestate", "Methane from the digestate's COD", 0.25, "tCH4/tCOD", Tool14.Text.Equation(6))
            .Fixed(MethaneOfCod);

    public static readonly DefaultTable<string> StorageMcf =
        new DefaultTable<string>("MCF_storage", "Methane correction factor of the store", Fraction, Tool14.Text.Equation(6))
        {
            ["shallow"] = 0.2,
            ["deep"] = 0.8,
        }.Fixed(Share);

    /// <summary>A type that the tool has no row for takes that of a conventional digester, which is the highest.</summary>
    public static readonly DefaultTable<DigesterType> LeftInLiquid =
        new DefaultTable<DigesterType>(
            "F_ww", "Methane left in liquid digestate", Fraction, Tool14.Text.Equation(7), inPlaceOfMeasuring: true)
        {
            [CoveredLagoon] = 0.1,
            [Uasb] = 0.15,
            [FilterOrFluidisedBed] = 0.15,
            [TwoStage] = 0.05,
            [Conventional] = 0.2,
            [StirredTank] = 0.2,
            [SolidWaste] = 0.2,
            [TwoPhaseSolidWaste] = 0.2,
            [OtherGravityFed] = 0.2,
        }.Fixed(Share);

    public static readonly DefaultTable<string> LeftInSolid =
        new DefaultTable<string>(
            "F_SD", "Methane left in solid digestate", Fraction, Tool14.Text.Equation(8), inPlaceOfMeasuring: true)
        {
            ["two_phase"] = 0.15,
            ["other"] = 0.35,
        }.Fixed(Share);
}
