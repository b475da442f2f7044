using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.Acm0022.Acm0022Text;

namespace Cdm.Calculation.Methodologies.Acm0022;

/// <summary>What equation 2 monitors. It stands apart, so that an edition which fixes the rate can leave it out.</summary>
internal static class ComplianceParameters
{
    public static readonly Parameter Compliance = Parameter.Level(
        "compliance_rate", "RATE_compliance", "Compliance with the law that requires the treatment", "%", Frequency.Yearly, Eq(2))
        .Within(Acm0022Ranges.Percentage) with
    { QualifiedBy = Acm0022Parameters.ByTreatment };
}

/// <summary>What an ACM0022 project monitors, beside what its tools do, in the order of the equations.</summary>
internal static class Acm0022Parameters
{
    public const string ByTreatment = "treatment";
    public const string ByType = "waste type";

    public static readonly Parameter Waste =
        Amount("waste", "Q_waste", "Fresh waste treated", "t", Eq(24)).Within(TypicalRanges.Solids);

    public static readonly Parameter Share =
        Level("share", "p", "Share of a type in the waste", "%", Frequency.Quarterly, Eq(24))
            .Within(Acm0022Ranges.Percentage) with
        { QualifiedBy = ByType };

    public static readonly Parameter SortedWaste =
        Amount("sorted_waste", "Q_j", "Fresh waste of one type", "t", Eq(23))
            .Within(TypicalRanges.Solids) with
        { QualifiedBy = ByType };

    public static readonly Parameter[] OfLagoon = Lagoon.Parameters;

    public static readonly Parameter ElectricityGenerated =
        Amount("electricity_generated", "EG", "Net electricity supplied", "MWh", Eq(14)).Within(Acm0022Ranges.Electricity);

    public static readonly Parameter HeatGenerated =
        Amount("heat_generated", "HG_PJ", "Net heat supplied", "GJ", Eq(15), Frequency.Monthly).Within(Acm0022Ranges.Energy);

    public static readonly Parameter GasToGrid =
        Amount("gas_to_grid", "BIOGAS_NG", "Upgraded biogas sent to the gas network", "Nm3", Eq(17))
            .Within(Tool08Ranges.BiogasVolume);

    public static readonly Parameter GasCalorificValue =
        Level("gas_calorific_value", "NCV_BIOGAS", "Calorific value of that gas", "MJ/Nm3", Frequency.Continuous, Eq(17),
            max: 60)
            .Within(Acm0022Ranges.GasCalorificValue);

    public static readonly Parameter CombustionEfficiency =
        Level("combustion_efficiency", "EFF_COM", "Combustion efficiency", "%", Frequency.Yearly, Eq(23))
            .Within(Acm0022Ranges.CombustionEfficiency);

    public static readonly Parameter FossilCarbon =
        Level("fossil_carbon", "FFC_waste", "Fossil carbon in what is burnt", "tC/t", Frequency.Quarterly, Eq(25), max: 1)
            .Within(Acm0022Ranges.FossilCarbon);

    public static readonly Parameter StackGas =
        Amount("stack_gas", "SG", "Stack gas", "Nm3", Eq(26), Frequency.Quarterly).Within(Acm0022Ranges.StackGas);

    public static readonly Parameter StackCarbon =
        Level("stack_fossil_carbon", "FFC_stack", "Fossil carbon in the stack gas", "gC/Nm3", Frequency.Quarterly, Eq(26),
            max: 540)
            .Within(Acm0022Ranges.StackCarbon);

    public static readonly Parameter StackNitrousOxide =
        Level("stack_nitrous_oxide", "C_N2O", "Nitrous oxide in the stack gas", "mgN2O/Nm3", Frequency.Quarterly, Eq(27),
            max: 2e6)
            .Within(Acm0022Ranges.StackNitrousOxide);

    public static readonly Parameter StackMethane =
        Level("stack_methane", "C_CH4", "Methane in the stack gas", "mgCH4/Nm3", Frequency.Quarterly, Eq(27), max: 720_000)
            .Within(Acm0022Ranges.StackMethane);

    public static readonly Parameter RunOffVolume =
        Amount("wastewater", "Q_ww", "Wastewater that the plant gives off", "m3", Eq(29), Frequency.Monthly)
            .Within(TypicalRanges.Liquid);

    public static readonly Parameter RunOffCod =
        Level("wastewater_cod", "P_COD", "COD of that wastewater", "mgCOD/L", Frequency.Monthly, Eq(29), max: 1e6)
            .Within(TypicalRanges.EffluentCod);

    public static readonly Parameter RdfProduced =
        Amount("rdf_produced", "Q_RDF", "Refuse-derived fuel made", "t", Eq(34), Frequency.Yearly).Within(TypicalRanges.Solids);

    public static readonly Parameter RdfBurnt =
        Amount("rdf_burnt", "Q_RDF,c", "Refuse-derived fuel burnt on site", "t", Eq(25)).Within(TypicalRanges.Solids);

    public static readonly Parameter RdfNoLeakage =
        Amount("rdf_no_leakage", "Q_RDF,1", "Refuse-derived fuel sent to end use 1", "t", Eq(34), Frequency.Yearly)
            .Within(TypicalRanges.Solids);

    public static readonly Parameter RdfBurntOffSite =
        Amount("rdf_burnt_off_site", "Q_RDF,COM", "Refuse-derived fuel burnt elsewhere", "t", Eq(33), Frequency.Monthly)
            .Within(TypicalRanges.Solids);

    public static readonly Parameter RdfCalorificValue =
        Level("rdf_calorific_value", "NCV_RDF", "Calorific value of that fuel", "GJ/t", Frequency.Yearly, Eq(33), max: 50)
            .Within(Acm0022Ranges.RdfCalorificValue);

    public static readonly Parameter RdfFactor =
        Level("rdf_co2_factor", "EF_CO2,RDF", "CO2 factor of that fuel", "tCO2/GJ", Frequency.Yearly, Eq(33), max: 0.5)
            .Within(Acm0022Ranges.RdfFactor);

    public static readonly Parameter RdfUndocumented =
        Amount("rdf_undocumented", "Q_export", "Refuse-derived fuel sent off with no evidence of its use", "t", Eq(34),
            Frequency.Yearly)
            .Within(TypicalRanges.Solids);

    public static readonly Parameter ResidueLandfilled =
        Amount("residue_landfilled", "W_WBP", "Residue sent to a disposal site", "t", Eq(32), Frequency.Yearly)
            .Within(TypicalRanges.Solids) with
        { QualifiedBy = ByType };

    public static readonly Parameter ResidueComposted =
        Amount("residue_composted", "Q_WBP", "Residue composted", "t", Eq(32), Frequency.Yearly).Within(TypicalRanges.Solids);

    public static readonly Parameter IncineratorElectricity =
        Amount("incinerator_electricity", "EG_INC", "All the electricity of incineration", "MWh", Table1)
            .Within(Acm0022Ranges.Electricity);

    public static readonly Parameter IncineratorHeat =
        Amount("incinerator_heat", "HG_INC", "All the heat of incineration", "GJ", Table1, Frequency.Yearly)
            .Within(Acm0022Ranges.Energy);

    public static readonly Parameter AuxiliaryEnergy =
        Amount("auxiliary_energy", "EG_INC,FF", "Fossil energy fed to the incinerator", "GJ", Table1, Frequency.Yearly)
            .Within(Acm0022Ranges.Energy);

    public static readonly Parameter ThermalTemperature =
        Level("thermal_temperature", "T_thermal", "Temperature of the thermal treatment", "degC", Frequency.Yearly, Table1,
            max: 2000)
            .Within(Acm0022Ranges.ThermalTemperature);

    private static Parameter Amount(
        string name, string symbol, string title, Unit unit, Clause clause, Frequency frequency = Frequency.Continuous) =>
        Parameter.Amount(name, symbol, title, unit, frequency, clause);

    private static Parameter Level(
        string name, string symbol, string title, Unit unit, Frequency frequency, Clause clause, double max = 100) =>
        Parameter.Level(name, symbol, title, unit, frequency, clause) with { QualifiedBy = ByTreatment, Max = max };
}
