using static Cdm.V1.EnergyTechnology;

namespace Cdm.Calculation.Tools;

/// <summary>The default efficiencies in TOOL09's appendix.</summary>
internal static class Tool09Defaults
{
    public const string Symbol = "eta_BL";
    public const string Title = "Efficiency of the baseline equipment";

    public static readonly Clause Table1 = Tool09.Text.At("appendix, table 1");
    public static readonly Clause Table2 = Tool09.Text.At("appendix, table 2");
    public static readonly Clause Table3 = Tool09.Text.At("appendix, table 3");

    /// <summary>Table 1: boilers.</summary>
    public static readonly DefaultTable<EnergyTechnology> Thermal = new(Symbol, Title, Fraction, Table1)
    {
        [GasBoiler] = 0.92,
        [ConvertedBoiler] = 0.87,
        [OilBoiler] = 0.9,
        [BiomassBoiler] = 0.85,
        [CoalBoiler] = 0.9,
        [OtherThermal] = 1,
    };

    /// <summary>Table 2: plants on the grid whose age makes no difference.</summary>
    public static readonly DefaultTable<EnergyTechnology> OfAnyAge = new(Symbol, Title, Fraction, Table2)
    {
        [BiomassIgcc] = 0.42,
        [BiomassOther] = 0.35,
        [CogenerationSteamTurbine] = 0.83,
        [CogenerationGasTurbine] = 0.83,
        [CogenerationEngine] = 0.89,
        [CogenerationMicroturbine] = 0.78,
    };

    /// <summary>Table 2: the other plants on the grid, commissioned up to 2000, up to 2012, and later.</summary>
    public static readonly EfficiencyBands ByYear = new(Table2, upperBounds: [2000, 2012, double.PositiveInfinity])
    {
        [CoalSubcritical] = [0.37, 0.39, 0.39],
        [CoalSupercritical] = [null, 0.45, 0.45],
        [CoalUltraSupercritical] = [null, 0.5, 0.5],
        [CoalIgcc] = [null, 0.5, 0.5],
        [CoalFluidisedBed] = [0.355, null, null],
        [CoalCirculatingBed] = [0.365, 0.4, 0.43],
        [CoalPressurisedBed] = [null, 0.415, 0.45],
        [GasEngine] = [0.33, 0.4, 0.48],
        [GasOpenCycle] = [0.3, 0.39, 0.44],
        [GasCombinedCycle] = [0.46, 0.6, 0.62],
        [OilSteamTurbine] = [0.375, 0.39, 0.44],
        [OilEngine] = [0.33, 0.4, 0.48],
    };

    /// <summary>Table 3: plants off the grid, by their capacity in kW.</summary>
    public static readonly EfficiencyBands ByCapacity = new(Table3, upperBounds: [10, 50, 100, 200, 400, 1000])
    {
        [OffGridEngine] = [0.28, 0.33, 0.35, 0.37, 0.39, 0.42],
        [OffGridGasTurbine] = [0.28, 0.32, 0.34, 0.35, 0.37, 0.4],
        [OffGridSteamTurbine] = [0.07, 0.07, 0.07, 0.07, 0.07, 0.07],
    };
}
