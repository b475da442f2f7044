namespace Cdm.Calculation.Tools;

/// <summary>TOOL05: emissions from the use of electricity.</summary>
internal sealed class Tool05
{
    private static readonly Document Text = new("TOOL05 v3.0");
    private static readonly Clause OptionA2 = Text.At("option A2");
    private static readonly Clause OptionB1 = Text.At("option B1"), OptionB2 = Text.At("option B2");

    public static readonly Clause Clause = Text.At("equations 1 to 3");

    public static readonly Parameter Electricity =
        Parameter.Amount("electricity", "EC", "Electricity used", "MWh", Frequency.Continuous, Clause);

    private static readonly Parameter PlantFuel =
        Parameter.Amount("captive_fuel", "FC_n", "Captive plant's fuel, by mass", "t", Frequency.Continuous, OptionB1) with
        {
            QualifiedBy = "fuel",
        };

    private static readonly Parameter PlantFuelVolume =
        PlantFuel with { Name = "captive_fuel_volume", Title = "Captive plant's fuel, by volume", Unit = "m3" };

    private static readonly Parameter PlantGeneration =
        Parameter.Amount("captive_generation", "EG_n", "Electricity from the captive plant",
            "MWh", Frequency.Continuous, OptionB1);

    private static readonly Parameter PlantHeat =
        Parameter.Amount("captive_heat", "HG_n", "Heat from the captive plant", "GJ", Frequency.Continuous, OptionB1);

    private static readonly FuelColumns PlantFuels = new(PlantFuel, PlantFuelVolume);

    private static readonly DefaultTable<string> GridFactor =
        new("EF_EL,grid", "Default factor of the grid", "tCO2/MWh", OptionA2)
        {
            ["project"] = 1.3,
            ["baseline"] = 0.4,
            ["baseline_hydro"] = 0.25,
        };

    private static readonly DefaultTable<string> PlantFactor =
        new("EF_EL,plant", "Default factor of a captive plant", "tCO2/MWh", OptionB2)
        {
            ["project"] = 1.3,
            ["baseline"] = 0.4,
        };

    private static readonly DefaultTable<string> BoilerEfficiency =
        new("eta_boiler", "Efficiency of the boiler that cogeneration replaces", Fraction, OptionB1)
        {
            ["project"] = 1,
            ["baseline"] = 0.6,
        };

    private static readonly DefaultTable<string> Losses = new("TDL", "Losses in the grid", Fraction, Text.At("parameter TDL"))
    {
        ["project"] = 0.2,
        ["baseline"] = 0.03,
    };

    private static readonly Default ByCapacity =
        new("EF_capacity", "A captive plant's emissions in a year", 11_400, "tCO2/MW",
            Text.At("option B4"))
        { InPlaceOfMeasuring = true };

    private readonly Year _y;
    private readonly Side _side;
    private readonly Fact<PowerSupply> _supply;
    private readonly Term _consumed;
    private readonly Term? _otherSide;

    private Tool05(Year y, Side side, Fact<PowerSupply> supply, Term consumed, Term? otherSide) =>
        (_y, _side, _supply, _consumed, _otherSide) = (y, side, supply, consumed, otherSide);

    private Fact<CaptivePlant> Plant => _supply.CaptivePlant;

    private Fact<CaptivePlantOption> PlantOption => Plant.Option;

    /// <summary>The source of emissions for the readings of <see cref="Electricity"/>.</summary>
    public static Term Source(Year y, Side side, Fact<PowerSupply> supply, string qualifier = "") =>
        y.Source(side, side.Symbol("EC"), "Electricity used", Clause,
            () => Emissions(y, side, supply, y.Readings.Total(Electricity[qualifier])), qualifier);

    /// <summary>The emissions of some electricity, in t CO2.</summary>
    /// <param name="qualifier">The plant or treatment that uses it.</param>
    /// <param name="otherSide">What the opposite side draws from the same supply. The larger use sets the defaults.</param>
    public static Term Emissions(
        Year y, Side side, Fact<PowerSupply> supply, Term consumed, string qualifier = "", Term? otherSide = null) =>
        new Tool05(y, side, supply, side == Side.Leakage ? Highest(consumed, 0) : consumed, otherSide)
            .ByScenario(qualifier).In(TCo2e);

    private Term ByScenario(string qualifier)
    {
        var scenario = _supply.Source;
        return scenario.Value switch
        {
            PowerSource.Grid or PowerSource.BothGridAffected => WithLosses(FactorOfGrid()),
            PowerSource.CaptivePlant or PowerSource.BothPlantAffected => FromPlant(),
            PowerSource.Both => WithLosses(MoreConservativeFactor(qualifier)),
            _ => _consumed * _y.Missing(scenario, "Where the electricity comes from"),
        };
    }

    private Term MoreConservativeFactor(string qualifier)
    {
        Term[] factors = [FactorOfGrid(), FactorOfPlant()];
        return _y.Define("EF_EL", "The more conservative factor", "tCO2/MWh", Text.At("scenario C.III"),
            _side == Side.Baseline ? Lowest(factors) : Highest(factors), qualifier);
    }

    private Term WithLosses(Term factor)
    {
        var losses = _supply.Grid.Losses is { IsStated: true } stated
            ? _y.Stated(stated, "TDL", Losses.Heading.Title, "%", Losses.Heading.Clause)
            : ByLargerUse(Losses);
        return _consumed * factor * (1 + losses);
    }

    private Term FactorOfGrid()
    {
        var grid = _supply.Grid;
        var margin = Tool07.CombinedMargin(_y, grid);
        if (grid.Value?.DefaultFactor != true)
        {
            return margin;
        }

        // Unless the project shows that hydro power is less than half of the grid, a baseline takes the lower default.
        return ByLargerUse(GridFactor, Fraction.ValueOf(grid.Value.HydroShare) < 0.5 ? "baseline" : "baseline_hydro");
    }

    private Term FromPlant() => PlantOption.Value switch
    {
        CaptivePlantOption.AllFuel when _side != Side.Baseline =>
            Tool03.Emissions(_y, _side, Plant.Fuels, PlantFuels),
        CaptivePlantOption.RatedCapacity when _side != Side.Baseline =>
            _y.Stated(Plant.RatedCapacity, "PP_CP", "Rated capacity of the captive plant", "MW", ByCapacity.Clause)
            * _y[ByCapacity] * _y.Share,
        _ => _consumed * FactorOfPlant(),
    };

    private Term FactorOfPlant() => PlantOption.Value switch
    {
        CaptivePlantOption.MeasuredFactor => MeasuredFactor(),
        CaptivePlantOption.DefaultFactor => ByLargerUse(PlantFactor),
        CaptivePlantOption.Unspecified => _y.Missing(PlantOption, "How the captive plant's emissions are found"),
        _ => throw new BadInputException(
            PlantOption.Path, "A baseline, and scenario C.III, need a factor: measured_factor or default_factor."),
    };

    private Term MeasuredFactor()
    {
        var fuels = Plant.Fuels;
        var emitted = Tool03.Emissions(_y, _side, fuels, PlantFuels);
        if (Plant.Value?.Cogeneration == true)
        {
            var forHeat =
                _y.Readings.Total(PlantHeat) / _y[BoilerEfficiency.Row(_side == Side.Baseline ? "baseline" : "project")];
            emitted *= Highest(1 - forHeat / Tool03.EnergyInput(_y, _side, fuels, PlantFuels), 0);
        }

        return _y.Define("EF_EL,plant", "Emission factor of the captive plant", "tCO2/MWh",
            OptionB1, emitted / _y.Readings.Total(PlantGeneration));
    }

    // One default serves both sides: the one that is conservative for the side that uses more. At a tie each keeps its own.
    private Term ByLargerUse(DefaultTable<string> table, string baselineRow = "baseline")
    {
        var (own, other) = _side == Side.Baseline ? (baselineRow, "project") : ("project", baselineRow);
        return _otherSide is null ? _y[table.Row(own)]
            : If(_otherSide.IsAbove(_consumed), _y[table.Row(other)], _y[table.Row(own)]);
    }
}
