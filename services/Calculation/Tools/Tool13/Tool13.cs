namespace Cdm.Calculation.Tools;

/// <summary>TOOL13: the project emissions and the leakage of composting. We know the tool only at second hand.</summary>
/// <param name="weighed">The wet tonnes composted, as weighed.</param>
internal sealed class Tool13(Year y, Fact<Composting> plant, Term weighed, string qualifier = "")
{
    private const int FewestCycles = 3;
    private static readonly Document Text = new("TOOL13");

    public static readonly Clause Clause = Text.At("project emissions");
    public static readonly Clause MethaneClause = Text.At("methane"), NitrousOxideClause = Text.At("nitrous oxide");
    public static readonly Clause FuelClause = Text.At("fossil fuel"), PowerClause = Text.At("electricity");
    public static readonly Clause RunOffClause = Text.At("run-off"), LeakageClause = Text.At("leakage");

    /// <summary>The methane correction factor of the wastewater that a solid waste plant gives off.</summary>
    public static readonly DefaultTable<EffluentPathway> EffluentMcf =
        new("MCF_ww", "Methane correction factor of the run-off", Fraction, new Clause("IPCC 2006, volume 5", "table 6.3"))
        {
            [EffluentPathway.SeaRiverLake] = 0.1,
            [EffluentPathway.AerobicWellManaged] = 0,
            [EffluentPathway.AerobicOverloaded] = 0.3,
            [EffluentPathway.SludgeDigester] = 0.8,
            [EffluentPathway.AnaerobicReactor] = 0.8,
            [EffluentPathway.ShallowLagoon] = 0.2,
            [EffluentPathway.DeepLagoon] = 0.8,
            [EffluentPathway.SepticSystem] = 0.5,
            [EffluentPathway.StagnantSewer] = 0.5,
            [EffluentPathway.FlowingSewer] = 0,
        };

    private static readonly Parameter Deliveries =
        Parameter.Amount("truck_capacity", "CT", "Carrying capacity of the deliveries", "t", Frequency.Continuous,
            Text.At("tonnage"));

    private static readonly Parameter CycleWaste =
        Cycle("cycle_waste", "Q_c", "Waste in a measured composting cycle", "t", MethaneClause);
    private static readonly Parameter CycleMethane =
        Cycle("cycle_methane", "ECC_CH4", "Methane of that cycle", "tCH4", MethaneClause);

    private static readonly Parameter CycleNitrousOxide =
        Cycle("cycle_nitrous_oxide", "ECC_N2O", "Nitrous oxide of that cycle", "tN2O", NitrousOxideClause);

    private static readonly Parameter RunOffVolume =
        Parameter.Amount("run_off", "Q_RO", "Run-off of co-composting", "m3", Frequency.Monthly, RunOffClause);

    private static readonly Parameter RunOffCod =
        Parameter.Level("run_off_cod", "COD_RO", "COD of that run-off", "mgCOD/L", Frequency.Monthly, RunOffClause) with
        {
            Max = 1e6,
        };

    private static readonly Parameter CompostStored =
        Parameter.Amount("compost_landfilled", "W_compost", "Compost landfilled or stored without air", "t", Frequency.Yearly,
            LeakageClause);

    private static readonly Default MethaneFactor =
        ForTonne("EF_CH4,comp", "Methane of composting", 0.002, "tCH4/t", MethaneClause);

    private static readonly Default NitrousOxideFactor =
        ForTonne("EF_N2O,comp", "Nitrous oxide of composting", 0.0002, "tN2O/t", NitrousOxideClause);

    private static readonly Default FuelFactor =
        ForTonne("EF_FC,comp", "Fossil fuel of composting", 0.0207, "tCO2/t", FuelClause);
    private static readonly Default PowerUse = ForTonne("EF_EC,comp", "Electricity of composting", 0.01, "MWh/t", PowerClause);

    // 1.3 t/MWh with 20% losses, for a plant whose supply is not known.
    private static readonly Default PowerFactor =
        new("EF_EL,comp", "Default factor of electricity, with losses", 1.56, "tCO2/MWh", new Clause("TOOL05 v3.0", "option A2"));

    private static readonly Default RunOffBo = OfRunOff("Bo_RO", "Methane capacity of the run-off", 0.25, "tCH4/tCOD");
    private static readonly Default RunOffUncertainty =
        OfRunOff("UF_RO", "Model correction factor of the run-off", 1.12, Fraction);
    private static readonly Default RunOffShare =
        OfRunOff("DF_COD,RO", "Share of the wastewater's COD that runs off", 0.02, Fraction);

    /// <summary>The default use of electricity, in MWh.</summary>
    public Term DefaultElectricity => Tonnage * y[PowerUse];

    /// <summary>The default emissions of fossil fuel, in t CO2.</summary>
    public Term DefaultFuel => Tonnage * y[FuelFactor];

    /// <summary>Whether the facts or readings show compost that lies without air.</summary>
    public bool StoresCompost =>
        plant.Value?.Compost is CompostFate.Landfill or CompostFate.AnaerobicStorage
        || y.Readings.Shows(CompostStored[qualifier]);

    /// <summary>The same for run-off that leaves.</summary>
    public bool HasRunOff =>
        plant.Value?.RunOff is CompostRunOff.Measured or CompostRunOff.Default || y.Readings.Shows(RunOffVolume);

    private Term Tonnage =>
        field ??= plant.Value?.Tonnage == CompostTonnage.TruckCapacity ? y.Readings.Total(Deliveries) : weighed;

    /// <summary>The methane of composting some tonnes, by the default factor, in t CO2e.</summary>
    public static Term Methane(Year y, Term tonnes, string qualifier = "") =>
        y.Define("PE_CH4,comp", MethaneFactor.Title, TCo2e, MethaneClause, tonnes * y[MethaneFactor] * y.GwpMethane, qualifier);

    /// <summary>The same for nitrous oxide.</summary>
    public static Term NitrousOxide(Year y, Term tonnes, string qualifier = "") => y.Define(
        "PE_N2O,comp", NitrousOxideFactor.Title, TCo2e, NitrousOxideClause,
        tonnes * y[NitrousOxideFactor] * y.GwpNitrousOxide, qualifier);

    /// <summary>The project emissions of composting that has no meters, by every default, in t CO2e.</summary>
    public static Term Unmetered(Year y, Term tonnes, string qualifier = "") =>
        Methane(y, tonnes, qualifier) + NitrousOxide(y, tonnes, qualifier) + UnmeteredEnergy(y, tonnes);

    /// <summary>The project emissions and the leakage of composting whose power and fuel the project does not meter.</summary>
    public static Term Elsewhere(Year y, Fact<Composting> plant, Func<Year, Term> tonnes, string qualifier = "")
    {
        var tool = new Tool13(y, plant, tonnes(y), qualifier);
        return Sum(tool.Methane(), tool.NitrousOxide(), UnmeteredEnergy(y, tool.Tonnage), tool.Leakage());
    }

    public Term Methane() => y.GwpMethane
        * Emitted(plant.Value?.Methane == CompostingMethod.Measured ? CycleMethane : null, MethaneFactor);

    public Term NitrousOxide() => y.GwpNitrousOxide
        * Emitted(plant.Value?.NitrousOxide == CompostingMethod.Measured ? CycleNitrousOxide : null, NitrousOxideFactor);

    /// <summary>The methane of co-composting's run-off, in t CO2e.</summary>
    /// <param name="wastewaterCod">The COD of the wastewater that is composted.</param>
    public Term RunOff(Term wastewaterCod)
    {
        var (option, pathway) = (plant.RunOff, plant.RunOffPathway);
        if (option.Value == CompostRunOff.Recirculated || pathway.Value == EffluentPathway.ProjectDigester)
        {
            return Year.None(option, "The run-off goes back to the project's own treatments.");
        }

        var cod = y.Define("Q_COD", "COD of the run-off", TCod, RunOffClause, option.Value switch
        {
            CompostRunOff.Measured => y.Readings.Load(RunOffVolume, RunOffCod),
            CompostRunOff.Default => wastewaterCod * y[RunOffShare],
            _ => y.Missing(option, "What happens to the run-off"),
        }, qualifier);
        return cod * y[RunOffBo] * y.Row(EffluentMcf, pathway) * y[RunOffUncertainty] * y.GwpMethane;
    }

    /// <summary>The methane of compost that is landfilled or stored without air, in t CO2e.</summary>
    public Term Leakage()
    {
        var fate = plant.Compost;
        return fate.Value switch
        {
            CompostFate.Unspecified => y.Missing(fate, "Where the compost goes"),
            CompostFate.Soil => Year.None(fate, "The compost goes on soil."),
            _ => Tool04.Methane(y, Side.Leakage, plant.Landfill, SeriesCheck.NameOf("compost", qualifier),
                days => days.Readings.Total(CompostStored[qualifier])),
        };
    }

    private static Term UnmeteredEnergy(Year y, Term tonnes) => tonnes * y[FuelFactor] + tonnes * y[PowerUse] * y[PowerFactor];

    private static Parameter Cycle(string name, string symbol, string title, Unit unit, Clause clause) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Yearly, clause);

    private static Default ForTonne(string symbol, string title, double value, Unit unit, Clause clause) =>
        new(symbol, title, value, unit, clause) { Unconfirmed = true, InPlaceOfMeasuring = true };

    private static Default OfRunOff(string symbol, string title, double value, Unit unit) =>
        new(symbol, title, value, unit, RunOffClause) { Unconfirmed = true };

    // A measured factor is the mean over the crediting year's cycles, whichever of its days are assessed.
    private Term Emitted(Parameter? measured, Default otherwise)
    {
        if (measured is null)
        {
            return Tonnage * y[otherwise];
        }

        var cycles = y.On(y.Crediting).Readings.Samples(measured, CycleWaste);
        if (cycles.Count < FewestCycles && cycles[0][measured].Value is not null)
        {
            y.Note(Findings.Missing(Topic.Data, "COMPOSTING_CYCLES_TOO_FEW", otherwise.Clause.ToString(),
                $"A measured factor needs three composting cycles a year, and {measured.Name} has {cycles.Count} in {y.Crediting}.")
                .About(measured.Name).Remedied($"Measure more cycles, or take the default factor."));
        }

        return Tonnage * y.Define(otherwise.Symbol, otherwise.Title, otherwise.Unit, otherwise.Clause,
            Mean(cycles.Select(cycle => cycle[measured] / cycle[CycleWaste])), qualifier);
    }
}
