using static Cdm.Calculation.Tools.Tool05Defaults;
using static Cdm.Calculation.Tools.Tool05Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL05's equations, for one use of electricity.</summary>
/// <param name="otherSide">What the opposite side draws from the same supply, if anything.</param>
internal sealed class ElectricityConsumption(
    Year year, Side side, Fact<PowerSupply> supply, Term consumed, string qualifier, Term? otherSide) : Equations(year)
{
    private const double HydroGridFrom = 0.5;

    public Side Side => side;

    public Fact<PowerSupply> Supply => supply;

    /// <summary>EC. In leakage, a fall in consumption counts as none.</summary>
    public Term Consumed => field ??= side == Side.Leakage ? Highest(consumed, 0) : consumed;

    /// <summary>Scenarios A and C.I.</summary>
    public bool IsFromGrid => supply.Source.Value is PowerSource.Grid or PowerSource.BothGridAffected;

    /// <summary>Scenarios B and C.II.</summary>
    public bool IsFromPlant => supply.Source.Value is PowerSource.CaptivePlant or PowerSource.BothPlantAffected;

    /// <summary>Scenario C.III.</summary>
    public bool IsFromBoth => supply.Source.Value is PowerSource.Both;

    /// <summary>Equations 1 to 3: EC x EF x (1 + TDL), alike for the project, the baseline and leakage.</summary>
    public Term Emissions
    {
        get
        {
            if (IsFromGrid)
            {
                return Consumed * FactorOfGrid() * (1 + Losses());
            }

            if (IsFromPlant)
            {
                return EmissionsOfPlant();
            }

            if (IsFromBoth)
            {
                return Consumed * MoreConservativeFactor() * (1 + Losses());
            }

            return Consumed * y.Missing(supply.Source, "Where the electricity comes from");
        }
    }

    public Fact<CaptivePlant> Plant => supply.CaptivePlant;

    public FuelCombustion FuelOfPlant => field ??= new(y, side, Plant.Fuels, PlantFuels);

    public Term RatedCapacity =>
        y.Stated(Plant.RatedCapacity, "PP_CP", "Rated capacity of the captive plant", "MW", EmissionsByCapacity.Clause);

    /// <summary>Scenario A: the combined margin (option A1), or a default (option A2).</summary>
    private Term FactorOfGrid()
    {
        if (supply.Grid.Value is not { DefaultFactor: true } grid)
        {
            return Tool07.CombinedMargin(y, supply.Grid);
        }

        // Unless the project shows that hydro power is less than half of the grid, a baseline takes the lower default.
        var hasLittleHydro = Fraction.ValueOf(grid.HydroShare) < HydroGridFrom;
        return DefaultOfLargerUse(GridFactor, hasLittleHydro ? BaselineRow : HydroBaselineRow);
    }

    /// <summary>Scenario B, which has no losses. Options B3 and B4 need no factor, and are not open to a baseline.</summary>
    private Term EmissionsOfPlant() => Plant.Option.Value switch
    {
        CaptivePlantOption.AllFuel when side != Side.Baseline => FuelOfPlant.Emissions,
        CaptivePlantOption.RatedCapacity when side != Side.Baseline => EmissionsOfRatedCapacity(),
        _ => Consumed * FactorOfPlant(),
    };

    /// <summary>Options B1 and B2.</summary>
    private Term FactorOfPlant() => Plant.Option.Value switch
    {
        CaptivePlantOption.MeasuredFactor => MeasuredFactorOfPlant(),
        CaptivePlantOption.DefaultFactor => DefaultOfLargerUse(PlantFactor),
        _ => y.Missing(Plant.Option, "How the captive plant's emissions are found"),
    };

    /// <summary>Option B1: the fuel's emissions over the electricity. Cogeneration leaves out the fuel for its heat.</summary>
    private Term MeasuredFactorOfPlant()
    {
        var fuel = FuelOfPlant;
        var emitted = fuel.Emissions;
        if (Plant.Value?.Cogeneration == true)
        {
            var efficiency = y[BoilerEfficiency.Row(side == Side.Baseline ? BaselineRow : ProjectRow)];
            var fuelForHeat = y.Readings.Total(PlantHeat) / efficiency;
            emitted *= Highest(1 - fuelForHeat / fuel.Energy, 0);
        }

        return y.Define("EF_EL,plant", "Emission factor of the captive plant", "tCO2/MWh", Tool05.OptionB1,
            emitted / y.Readings.Total(PlantGeneration));
    }

    /// <summary>Option B4.</summary>
    private Term EmissionsOfRatedCapacity() => RatedCapacity * y[EmissionsByCapacity] * y.Share;

    /// <summary>Scenario C.III: the lower of the two factors in a baseline, and else the higher.</summary>
    private Term MoreConservativeFactor()
    {
        Term[] factors = [FactorOfGrid(), FactorOfPlant()];
        return y.Define("EF_EL", "The more conservative factor", "tCO2/MWh", Tool05.Text.At("scenario C.III"),
            side == Side.Baseline ? Lowest(factors) : Highest(factors), qualifier);
    }

    /// <summary>Parameter TDL: the host country's data, for each year or for all, or else a default.</summary>
    private Term Losses()
    {
        var fallback = GridLosses.Row(side == Side.Baseline ? BaselineRow : ProjectRow);
        if (y.Readings.Has(YearlyLosses))
        {
            var ofYear = y.Define("TDL", fallback.Title, "%", fallback.Clause, y.Readings.Mean(YearlyLosses));
            return y.Preferred(ofYear, supply, fallback);
        }

        var losses = supply.Grid.Losses;
        return losses.IsStated
            ? y.Preferred(y.Stated(losses, "TDL", fallback.Title, "%", fallback.Clause), losses, fallback)
            : DefaultOfLargerUse(GridLosses);
    }

    // One default serves both sides: the one that is conservative for the side that uses more. At a tie each keeps its own.
    private Term DefaultOfLargerUse(DefaultTable<string> table, string baselineRow = BaselineRow)
    {
        var own = table.Row(side == Side.Baseline ? baselineRow : ProjectRow);
        var other = table.Row(side == Side.Baseline ? ProjectRow : baselineRow);
        return otherSide is null ? y[own] : If(otherSide.IsAbove(Consumed), y[other], y[own]);
    }
}
