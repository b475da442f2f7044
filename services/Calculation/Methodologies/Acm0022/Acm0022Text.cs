using Cdm.Calculation.Methodologies.LargeScale;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>ACM0022's parameters and defaults, in the order of its equations.</summary>
internal static class Acm0022Text
{
    private const string ByTreatment = "treatment", ByType = "waste type";

    public static readonly Document Methodology = new("ACM0022 v1.0");

    public static readonly Clause ProcedureA = Methodology.At("procedure A"), Table1 = Methodology.At("table 1");

    public static readonly Parameter Compliance =
        Level("compliance_rate", "RATE_compliance", "Compliance with the law that requires the treatment", "%",
            Frequency.Yearly, Eq(2));

    public static readonly Parameter Waste = Amount("waste", "Q_waste", "Fresh waste treated", "t", Eq(24));

    public static readonly Parameter Share =
        Level("share", "p", "Share of a type in the waste", "%", Frequency.Quarterly, Eq(24)) with { QualifiedBy = ByType };

    public static readonly Parameter SortedWaste =
        Amount("sorted_waste", "Q_j", "Fresh waste of one type", "t", Eq(23)) with { QualifiedBy = ByType };

    public static readonly Default FlaredByLaw =
        new("f_law", "Methane destroyed where the law names no amount", 0.2, Fraction, Methodology.At("procedure A (4)"));

    public static readonly Default SuppressedMcf =
        new("MCF_SWDS", "Methane correction factor of the disposal site", 0.4, Fraction, Methodology.At("suppressed demand"))
        {
            Row = "suppressed_demand",
        };

    public static readonly LagoonText Lagoon = new(Eq, referenceKelvin: 303.15, gasConstant: 1.986, isRebuilt: false);

    public static readonly Parameter ElectricityGenerated =
        Amount("electricity_generated", "EG", "Net electricity supplied", "MWh", Eq(14));

    public static readonly Parameter HeatGenerated =
        Amount("heat_generated", "HG_PJ", "Net heat supplied", "GJ", Eq(15), Frequency.Monthly);

    public static readonly Default CogenerationEfficiency =
        new("eta_cogen", "Efficiency of the cogeneration plant", 0.9, Fraction, Eq(16));

    public static readonly Parameter GasToGrid =
        Amount("gas_to_grid", "BIOGAS_NG", "Upgraded biogas sent to the gas network", "Nm3", Eq(17));

    public static readonly Parameter GasCalorificValue =
        Level("gas_calorific_value", "NCV_BIOGAS", "Calorific value of that gas", "MJ/Nm3", Frequency.Continuous,
            Eq(17), max: 60);

    public static readonly Parameter CombustionEfficiency =
        Level("combustion_efficiency", "EFF_COM", "Combustion efficiency", "%", Frequency.Yearly, Eq(23));

    public static readonly Default FullCombustion = new("EFF_COM", "Combustion efficiency", 1, Fraction, Eq(23));

    public static readonly DefaultTable<string> FossilShare =
        new("FFC", "Fossil share of the carbon", Fraction, Methodology.At("table 3"))
        {
            ["paper"] = 0.05,
            ["textiles"] = 0.5,
            ["food"] = 0,
            ["wood"] = 0,
            ["garden"] = 0,
            ["nappies"] = 0.1,
            ["rubber_leather"] = 0.2,
            ["plastic"] = 1,
            ["metal"] = 0,
            ["glass"] = 0,
            ["other_inert"] = 1,
        };

    public static readonly DefaultTable<string> CarbonShare =
        new(new Default("FCC", "Carbon in the waste", 0, "tC/t", Methodology.At("table 4")) { Max = 1 })
        {
            ["paper"] = 0.5,
            ["textiles"] = 0.5,
            ["food"] = 0.5,
            ["wood"] = 0.54,
            ["garden"] = 0.55,
            ["nappies"] = 0.9,
            ["rubber_leather"] = 0.67,
            ["plastic"] = 0.85,
            ["metal"] = 0,
            ["glass"] = 0,
            ["other_inert"] = 0.05,
        };

    public static readonly Parameter FossilCarbon =
        Level("fossil_carbon", "FFC_waste", "Fossil carbon in what is burnt", "tC/t", Frequency.Quarterly, Eq(25), max: 1);

    public static readonly Parameter StackGas = Amount("stack_gas", "SG", "Stack gas", "Nm3", Eq(26), Frequency.Quarterly);

    public static readonly Parameter StackCarbon =
        Level("stack_fossil_carbon", "FFC_stack", "Fossil carbon in the stack gas", "gC/Nm3", Frequency.Quarterly,
            Eq(26), max: 540);

    public static readonly Parameter StackNitrousOxide =
        Level("stack_nitrous_oxide", "C_N2O", "Nitrous oxide in the stack gas", "mgN2O/Nm3", Frequency.Quarterly,
            Eq(27), max: 2e6);

    public static readonly Parameter StackMethane =
        Level("stack_methane", "C_CH4", "Methane in the stack gas", "mgCH4/Nm3", Frequency.Quarterly, Eq(27), max: 720_000);

    // The IPCC's factors, each times 1.21 for its uncertainty.
    public static readonly DefaultTable<string> MethaneOfBurning =
        new("EF_CH4", "Methane of burning a tonne", "gCH4/t", Methodology.At("table 5"), inPlaceOfMeasuring: true)
        {
            ["continuous_stoker"] = 1.21 * 0.2,
            ["continuous_fluidized_bed"] = 0,
            ["semi_continuous_stoker"] = 1.21 * 6,
            ["semi_continuous_fluidized_bed"] = 1.21 * 188,
            ["batch_stoker"] = 1.21 * 60,
            ["batch_fluidized_bed"] = 1.21 * 237,
            ["industrial_sludge"] = 1.21 * 9_700,
            ["waste_oil"] = 1.21 * 560,
        };

    public static readonly DefaultTable<string> NitrousOxideOfBurning =
        new("EF_N2O", "Nitrous oxide of burning a tonne", "gN2O/t", Methodology.At("table 6"), inPlaceOfMeasuring: true)
        {
            ["continuous"] = 1.21 * 50,
            ["batch"] = 1.21 * 60,
            ["industrial_waste"] = 1.21 * 100,
            ["sludge"] = 1.21 * 450,
            ["sewage_sludge"] = 1.21 * 900,
        };

    public static readonly Parameter RunOffVolume =
        Amount("wastewater", "Q_ww", "Wastewater that the plant gives off", "m3", Eq(29), Frequency.Monthly);

    public static readonly Parameter RunOffCod =
        Level("wastewater_cod", "P_COD", "COD of that wastewater", "mgCOD/L", Frequency.Monthly, Eq(29), max: 1e6);

    public static readonly Default RunOffBo =
        new("Bo_ww", "Methane capacity of the plant's wastewater", 0.25, "tCH4/tCOD", Eq(29));

    public static readonly Default Unburnt = new("f_unburnt", "Methane that a combustor leaves unburnt", 0.1, Fraction, Eq(30));

    public static readonly Parameter RdfProduced =
        Amount("rdf_produced", "Q_RDF", "Refuse-derived fuel made", "t", Eq(34), Frequency.Yearly);

    public static readonly Parameter RdfBurnt = Amount("rdf_burnt", "Q_RDF,c", "Refuse-derived fuel burnt on site", "t", Eq(25));

    public static readonly Parameter RdfNoLeakage =
        Amount("rdf_no_leakage", "Q_RDF,1", "Refuse-derived fuel sent to end use 1", "t", Eq(34), Frequency.Yearly);

    public static readonly Parameter RdfBurntOffSite =
        Amount("rdf_burnt_off_site", "Q_RDF,COM", "Refuse-derived fuel burnt elsewhere", "t", Eq(33), Frequency.Monthly);

    public static readonly Parameter RdfCalorificValue =
        Level("rdf_calorific_value", "NCV_RDF", "Calorific value of that fuel", "GJ/t", Frequency.Yearly, Eq(33), max: 50);

    public static readonly Parameter RdfFactor =
        Level("rdf_co2_factor", "EF_CO2,RDF", "CO2 factor of that fuel", "tCO2/GJ", Frequency.Yearly, Eq(33), max: 0.5);

    // The upper bound for the fossil part of municipal waste.
    public static readonly Default RdfDefaultFactor =
        new("EF_CO2,RDF", "CO2 factor of that fuel", 0.121, "tCO2/GJ", new Clause("IPCC 2006, volume 2", "table 1.4"))
        {
            InPlaceOfMeasuring = true,
        };

    public static readonly Parameter RdfUndocumented =
        Amount("rdf_undocumented", "Q_export", "Refuse-derived fuel sent off with no evidence of its use", "t", Eq(34),
            Frequency.Yearly);

    public static readonly Parameter ResidueLandfilled =
        Amount("residue_landfilled", "W_WBP", "Residue sent to a disposal site", "t", Eq(32), Frequency.Yearly) with
        {
            QualifiedBy = ByType,
        };

    public static readonly Parameter ResidueComposted =
        Amount("residue_composted", "Q_WBP", "Residue composted", "t", Eq(32), Frequency.Yearly);

    public static readonly Default FixedShare =
        new("f_simplified", "Project emissions and leakage, as a share of the baseline", 0.01, Fraction, Eq(35));

    public static readonly Parameter IncineratorElectricity =
        Amount("incinerator_electricity", "EG_INC", "All the electricity of incineration", "MWh", Table1);

    public static readonly Parameter IncineratorHeat =
        Amount("incinerator_heat", "HG_INC", "All the heat of incineration", "GJ", Table1, Frequency.Yearly);

    public static readonly Parameter AuxiliaryEnergy =
        Amount("auxiliary_energy", "EG_INC,FF", "Fossil energy fed to the incinerator", "GJ", Table1, Frequency.Yearly);

    public static readonly Parameter ThermalTemperature =
        Level("thermal_temperature", "T_thermal", "Temperature of the thermal treatment", "degC", Frequency.Yearly,
            Table1, max: 2000);

    public static Clause Eq(int number) => Methodology.Equation(number);

    private static Parameter Amount(
        string name, string symbol, string title, Unit unit, Clause clause, Frequency frequency = Frequency.Continuous) =>
        Parameter.Amount(name, symbol, title, unit, frequency, clause);

    private static Parameter Level(
        string name, string symbol, string title, Unit unit, Frequency frequency, Clause clause, double max = 100) =>
        Parameter.Level(name, symbol, title, unit, frequency, clause) with { QualifiedBy = ByTreatment, Max = max };
}
