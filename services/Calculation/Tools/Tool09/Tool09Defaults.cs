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
    public static readonly DefaultTable<EnergyTechnology> Thermal =
        new DefaultTable<EnergyTechnology>(Symbol, Title, Fraction, Table1)
        {
            [GasBoiler] = 0.92,
            [ConvertedBoiler] = 0.87,
            [OilBoiler] = 0.9,
            [BiomassBoiler] = 0.85,
            [CoalBoiler] = 0.9,
            [OtherThermal] = 1,
        }.WithEach(OpenAroundItself);

    /// <summary>Table 2: plants on the grid whose age makes no difference.</summary>
    public static readonly DefaultTable<EnergyTechnology> OfAnyAge =
        new DefaultTable<EnergyTechnology>(Symbol, Title, Fraction, Table2)
        {
            [BiomassIgcc] = 0.42,
            [BiomassOther] = 0.35,
            [CogenerationSteamTurbine] = 0.83,
            [CogenerationGasTurbine] = 0.83,
            [CogenerationEngine] = 0.89,
            [CogenerationMicroturbine] = 0.78,
        }.WithEach(OpenAroundItself);

    /// <summary>Table 2: the other plants on the grid, commissioned up to 2000, up to 2012, and later.</summary>
    public static readonly EfficiencyBands ByYear = new(
        Table2,
        (2000, Tool09.Text.At("appendix, table 2, commissioned up to 2000")),
        (2012, Tool09.Text.At("appendix, table 2, commissioned up to 2012")),
        (double.PositiveInfinity, Tool09.Text.At("appendix, table 2, commissioned after 2012")))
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
    public static readonly EfficiencyBands ByCapacity = new(
        Table3,
        (10, Tool09.Text.At("appendix, table 3, capacity up to 10 kW")),
        (50, Tool09.Text.At("appendix, table 3, capacity up to 50 kW")),
        (100, Tool09.Text.At("appendix, table 3, capacity up to 100 kW")),
        (200, Tool09.Text.At("appendix, table 3, capacity up to 200 kW")),
        (400, Tool09.Text.At("appendix, table 3, capacity up to 400 kW")),
        (1000, Tool09.Text.At("appendix, table 3, capacity up to 1000 kW")))
    {
        [OffGridEngine] = [0.28, 0.33, 0.35, 0.37, 0.39, 0.42],
        [OffGridGasTurbine] = [0.28, 0.32, 0.34, 0.35, 0.37, 0.4],
        [OffGridSteamTurbine] = [0.07, 0.07, 0.07, 0.07, 0.07, 0.07],
    };

    /// <summary>The defaults are those of good equipment, so a real machine mostly lies somewhat below its own.</summary>
    public static Default OpenAroundItself(Default row) => row.Open(TypicalRanges.Estimated(
        possible: (0.3 * row.Value, 1), usual: (0.7 * row.Value, Math.Min(1.2 * row.Value, 1))));
}
