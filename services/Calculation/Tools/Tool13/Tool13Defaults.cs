using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The defaults of TOOL13. Those of its own are unconfirmed.</summary>
internal static class Tool13Defaults
{
    /// <summary>The methane correction factor of the wastewater that a solid waste plant gives off.</summary>
    public static readonly DefaultTable<EffluentPathway> RunOffMcf =
        new DefaultTable<EffluentPathway>(
            "MCF_ww", "Methane correction factor of the run-off", Fraction, new Clause("IPCC 2006, volume 5", "table 6.3"))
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
        }.Open(Share);

    public static readonly Default MethaneFactor =
        PerTonne("EF_CH4,comp", "Methane of composting", 0.002, "tCH4/t", Tool13.MethaneClause)
            .Fixed(Estimated(possible: (0, 0.1), usual: (0.0004, 0.01)));

    public static readonly Default NitrousOxideFactor =
        PerTonne("EF_N2O,comp", "Nitrous oxide of composting", 0.0002, "tN2O/t", Tool13.NitrousOxideClause)
            .Fixed(Estimated(possible: (0, 0.02), usual: (0.00004, 0.001)));

    public static readonly Default FuelFactor =
        PerTonne("EF_FC,comp", "Fossil fuel of composting", 0.0207, "tCO2/t", Tool13.FuelClause)
            .Fixed(Estimated(possible: (0, 1), usual: (0.003, 0.1)));

    public static readonly Default PowerUse =
        PerTonne("EF_EC,comp", "Electricity of composting", 0.01, "MWh/t", Tool13.PowerClause)
            .Fixed(Estimated(possible: (0, 1), usual: (0.002, 0.1)));

    /// <summary>TOOL05's 1.3 t/MWh with 20% losses, for a plant whose supply is not known.</summary>
    public static readonly Default PowerFactor =
        new Default("EF_EL,comp", "Default factor of electricity, with losses", 1.56, "tCO2/MWh", Tool05.OptionA2)
            .Fixed(TypicalRanges.PowerFactor);

    public static readonly Default RunOffBo =
        OfRunOff("Bo_RO", "Methane capacity of the run-off", 0.25, "tCH4/tCOD").Fixed(MethaneOfCod);

    public static readonly Default RunOffUncertainty =
        OfRunOff("UF_RO", "Model correction factor of the run-off", 1.12, Fraction)
            .Fixed(Estimated(possible: (1, 2), usual: (1, 1.5)));

    public static readonly Default RunOffShare =
        OfRunOff("DF_COD,RO", "Share of the wastewater's COD that runs off", 0.02, Fraction).Fixed(Share);

    private static Default PerTonne(string symbol, string title, double value, Unit unit, Clause clause) =>
        new(symbol, title, value, unit, clause) { Unconfirmed = true, InPlaceOfMeasuring = true };

    private static Default OfRunOff(string symbol, string title, double value, Unit unit) =>
        new(symbol, title, value, unit, Tool13.RunOffClause) { Unconfirmed = true };
}
