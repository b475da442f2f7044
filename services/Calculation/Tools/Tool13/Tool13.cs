using static Cdm.Calculation.Tools.Tool13Defaults;
using static Cdm.Calculation.Tools.Tool13Parameters;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL13: the project emissions and the leakage of composting. We know the tool only at second hand.</summary>
/// <param name="weighed">The wet tonnes composted, as weighed.</param>
internal sealed class Tool13(Year year, Fact<Composting> plant, Term weighed, string qualifier = "") : Equations(year)
{
    public static readonly Document Text = new("TOOL13");
    public static readonly Clause Clause = Text.At("project emissions");
    public static readonly Clause PowerClause = Text.At("electricity");
    public static readonly Clause FuelClause = Text.At("fossil fuel");
    public static readonly Clause MethaneClause = Text.At("methane");
    public static readonly Clause NitrousOxideClause = Text.At("nitrous oxide");
    public static readonly Clause RunOffClause = Text.At("run-off");
    public static readonly Clause LeakageClause = Text.At("leakage");
    public static readonly Type[] Definitions = [typeof(Tool13Parameters), typeof(Tool13Defaults)];

    /// <inheritdoc cref="RunOffMcf"/>
    public static DefaultTable<EffluentPathway> EffluentMcf => RunOffMcf;

    public Fact<Composting> Facts => plant;

    public string Qualifier => qualifier;

    public Term Weighed => weighed;

    /// <summary>Q: the wet tonnes composted, as weighed or by the capacity of the trucks that brought them.</summary>
    public Term Tonnage =>
        field ??= plant.Tonnage.Value == CompostTonnage.TruckCapacity ? y.Readings.Total(Deliveries) : weighed;

    /// <summary>The default use of electricity, in MWh.</summary>
    public Term DefaultElectricity => Tonnage * y[PowerUse];

    /// <summary>PE_FC by its default, in t CO2.</summary>
    public Term DefaultFuel => Tonnage * y[FuelFactor];

    /// <summary>Whether the facts or readings show compost that lies without air.</summary>
    public bool StoresCompost =>
        plant.Compost.Value is CompostFate.Landfill or CompostFate.AnaerobicStorage || y.Readings.Shows(CompostStored[qualifier]);

    /// <summary>Whether the facts or readings show run-off that leaves the plant.</summary>
    public bool HasRunOff =>
        plant.RunOff.Value is CompostRunOff.Measured or CompostRunOff.Default || y.Readings.Shows(RunOffVolume);

    /// <summary>PE_CH4 of some tonnes, by the default factor, in t CO2e.</summary>
    public static Term Methane(Year y, Term tonnes, string qualifier = "") =>
        y.Define("PE_CH4,comp", MethaneFactor.Title, TCo2e, MethaneClause, tonnes * y[MethaneFactor] * y.GwpMethane, qualifier);

    /// <summary>PE_N2O of some tonnes, by the default factor, in t CO2e.</summary>
    public static Term NitrousOxide(Year y, Term tonnes, string qualifier = "") =>
        y.Define("PE_N2O,comp", NitrousOxideFactor.Title, TCo2e, NitrousOxideClause,
            tonnes * y[NitrousOxideFactor] * y.GwpNitrousOxide, qualifier);

    /// <summary>The project emissions of composting that has no meters, by every default, in t CO2e.</summary>
    public static Term Unmetered(Year y, Term tonnes, string qualifier = "") =>
        Methane(y, tonnes, qualifier) + NitrousOxide(y, tonnes, qualifier) + UnmeteredEnergy(y, tonnes);

    /// <summary>The project emissions and the leakage of composting whose power and fuel the project does not meter.</summary>
    public static Term Elsewhere(Year y, Fact<Composting> plant, Term tonnes, string qualifier = "")
    {
        var tool = new Tool13(y, plant, tonnes, qualifier);
        return Sum(tool.Methane(), tool.NitrousOxide(), UnmeteredEnergy(y, tool.Tonnage), tool.Leakage());
    }

    /// <summary>PE_CH4 = Q x EF_CH4 x GWP, in t CO2e.</summary>
    public Term Methane() => y.GwpMethane * (Tonnage * EmissionFactor(plant.Methane, CycleMethane, MethaneFactor));

    /// <summary>PE_N2O = Q x EF_N2O x GWP, in t CO2e.</summary>
    public Term NitrousOxide() =>
        y.GwpNitrousOxide * (Tonnage * EmissionFactor(plant.NitrousOxide, CycleNitrousOxide, NitrousOxideFactor));

    /// <summary>PE_RO = Q_COD x Bo x MCF x 1.12 x GWP: the methane of co-composting's run-off, in t CO2e.</summary>
    /// <param name="wastewaterCod">The COD of the wastewater that is composted.</param>
    public Term RunOff(Term wastewaterCod)
    {
        if (plant.RunOff.Value == CompostRunOff.Recirculated || plant.RunOffPathway.Value == EffluentPathway.ProjectDigester)
        {
            return Year.None(plant.RunOff, "The run-off goes back to the project's own treatments.");
        }

        var cod = CodOfRunOff(wastewaterCod);
        return cod * y[RunOffBo] * y.Row(RunOffMcf, plant.RunOffPathway) * y[RunOffUncertainty] * y.GwpMethane;
    }

    /// <summary>LE_COMP: the methane of compost that is landfilled or stored without air, in t CO2e.</summary>
    public Term Leakage() => plant.Compost.Value switch
    {
        CompostFate.Unspecified => y.Missing(plant.Compost, "Where the compost goes"),
        CompostFate.Soil => Year.None(plant.Compost, "The compost goes on soil."),
        _ => Tool04.Methane(y, Side.Leakage, plant.Landfill, SeriesCheck.NameOf("compost", qualifier),
            days => days.Readings.Total(CompostStored[qualifier])),
    };

    private static Term UnmeteredEnergy(Year y, Term tonnes) => tonnes * y[FuelFactor] + tonnes * y[PowerUse] * y[PowerFactor];

    private Term EmissionFactor(Fact<CompostingMethod> method, Parameter emission, Default byDefault) =>
        method.Value == CompostingMethod.Measured
            ? new CompostingCycles(y, emission, byDefault, qualifier).EmissionFactor
            : y[byDefault];

    /// <summary>Q_COD: as measured, or a default share of the wastewater's.</summary>
    private Term CodOfRunOff(Term wastewaterCod)
    {
        var cod = plant.RunOff.Value switch
        {
            CompostRunOff.Measured => y.Readings.Load(RunOffVolume, RunOffCod),
            CompostRunOff.Default => wastewaterCod * y[RunOffShare],
            _ => y.Missing(plant.RunOff, "What happens to the run-off"),
        };
        return y.Define("Q_COD", "COD of the run-off", TCod, RunOffClause, cod, qualifier);
    }
}
