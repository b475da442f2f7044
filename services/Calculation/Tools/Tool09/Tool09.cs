using static Cdm.V1.EnergyTechnology;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL09: the efficiency of a boiler or a power plant in the baseline.</summary>
internal static class Tool09
{
    private const string Symbol = "eta_BL", Title = "Efficiency of the baseline equipment";
    private static readonly Document Text = new("TOOL09 v3.0");

    private static readonly DefaultTable<EnergyTechnology> Thermal = new(Symbol, Title, Fraction, Text.At("appendix, table 1"))
    {
        [GasBoiler] = 0.92,
        [ConvertedBoiler] = 0.87,
        [OilBoiler] = 0.9,
        [BiomassBoiler] = 0.85,
        [CoalBoiler] = 0.9,
        [OtherThermal] = 1,
    };

    private static readonly DefaultTable<EnergyTechnology> OfAnyAge = new(Symbol, Title, Fraction, Text.At("appendix, table 2"))
    {
        [BiomassIgcc] = 0.42,
        [BiomassOther] = 0.35,
        [CogenerationSteamTurbine] = 0.83,
        [CogenerationGasTurbine] = 0.83,
        [CogenerationEngine] = 0.89,
        [CogenerationMicroturbine] = 0.78,
    };

    // Commissioned up to 2000, up to 2012, and later.
    private static readonly Dictionary<EnergyTechnology, double?[]> ByAge = new()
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

    private static readonly double[] Kilowatts = [10, 50, 100, 200, 400, 1000];

    // Up to each of those capacities.
    private static readonly Dictionary<EnergyTechnology, double?[]> ByCapacity = new()
    {
        [OffGridEngine] = [0.28, 0.33, 0.35, 0.37, 0.39, 0.42],
        [OffGridGasTurbine] = [0.28, 0.32, 0.34, 0.35, 0.37, 0.4],
        [OffGridSteamTurbine] = [0.07, 0.07, 0.07, 0.07, 0.07, 0.07],
    };

    /// <summary>The stated efficiency, or else the default for the technology, as a fraction.</summary>
    public static Term Efficiency(Year y, Fact<EquipmentEfficiency> equipment, string qualifier = "")
    {
        var (stated, technology) = (equipment.Stated, equipment.Technology);
        if (stated.IsStated || !technology.IsStated)
        {
            return y.Stated(stated, Symbol, Title, Fraction, Text.At("options A to E"), qualifier);
        }

        if (ByAge.TryGetValue(technology.Value, out var ages))
        {
            var year = equipment.CommissioningYear;
            return !year.IsStated ? y.Missing(year, "The year in which the plant was commissioned")
                : Banded(ages[year.Value switch { <= 2000 => 0, <= 2012 => 1, _ => 2 }], "appendix, table 2", year.Path);
        }

        if (ByCapacity.TryGetValue(technology.Value, out var sizes))
        {
            var capacity = equipment.Capacity;
            return Unit.Of("kW").ValueOf(capacity.Value) is not { } kilowatts ? y.Missing(capacity, "The plant's capacity")
                : Banded(sizes.ElementAtOrDefault(Kilowatts.Count(bound => bound < kilowatts)),
                    "appendix, table 3", capacity.Path);
        }

        return y[Thermal.Find(technology.Value) ?? OfAnyAge.Row(technology.Value)];

        Term Banded(double? value, string table, string path) => value is { } efficiency
            ? y[new Default(Symbol, Title, efficiency, Fraction, Text.At(table)) { Row = technology.ToString() }]
            : throw new BadInputException(path,
                $"{Text.At(table)} has no default for such a {technology}. State its efficiency.");
    }
}
