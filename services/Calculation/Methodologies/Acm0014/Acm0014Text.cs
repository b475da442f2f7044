using Cdm.Calculation.Methodologies.LargeScale;
using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>
/// ACM0014's clauses, parameters and defaults. Our copy of the text lost its equations, so clauses go by heading.
/// </summary>
internal static class Acm0014Text
{
    public static readonly Document Methodology = new("ACM0014");

    public static readonly Clause BaselineEmissions = Methodology.At("baseline emissions");
    public static readonly Clause Step1 = Methodology.At("baseline emissions, step 1");
    public static readonly Clause Step2 = Methodology.At("baseline emissions, step 2");
    public static readonly Clause Step3 = Methodology.At("baseline emissions, step 3");
    public static readonly Clause ProjectEmissions = Methodology.At("project emissions");
    public static readonly Clause SludgeOnLand = Methodology.At("project emissions (i)");
    public static readonly Clause WastewaterOnLand = Methodology.At("project emissions (ii)");
    public static readonly Clause Leakage = Methodology.At("leakage");
    public static readonly Clause DetailedFeed = Methodology.At("leakage, animal feed");
    public static readonly Clause DefaultFeed = Methodology.At("leakage, animal feed by default");
    public static readonly Clause Reductions = Methodology.At("emission reductions");
    public static readonly Clause Footnote3 = Methodology.At("footnote 3");

    public static readonly LagoonText Lagoon = new(LagoonClause, referenceKelvin: 303.16, gasConstant: 1.987, isRebuilt: true);

    public static readonly GasStream BiogasFromSolids =
        new("biogas_from_solids", "F_biogas,SM", "Biogas from solid materials", Footnote3);

    public static readonly GasStream BiogasToBoiler = new("biogas_to_boiler", "F_biogas,HG", "Biogas burnt for heat", Step3);

    public static readonly Parameter ElectricityGenerated =
        Parameter.Amount("electricity_generated", "EG_PJ", "Net electricity from the biogas", "MWh", Frequency.Daily, Step2);

    public static readonly Parameter HeatGenerated =
        Parameter.Amount("heat_generated", "HG_PJ", "Net heat from the biogas", "GJ", Frequency.Daily, Step3);

    public static readonly Default CaptiveFactor = new("EF_captive", "Factor of a diesel generator", 0.8, "tCO2/MWh", Step2);

    public static readonly LandApplication Sludge = new(
        Parameter.Amount("sludge_applied", "S_LA", "Sludge spread on land", "t", Frequency.Continuous, SludgeOnLand),
        Content("sludge_cod", "w_sludge,COD", "COD of that sludge", "tCOD/t", 3, SludgeOnLand),
        Content("sludge_nitrogen", "w_N,sludge", "Nitrogen in that sludge", "tN/t", 1, SludgeOnLand),
        "sludge");

    public static readonly LandApplication DewateredWastewater = new(
        Parameter.Amount("dewatered_applied", "DWW_LA", "Dewatered wastewater spread on land", "t", Frequency.Continuous,
            WastewaterOnLand),
        Content("dewatered_cod", "w_ww,COD", "COD of that wastewater", "tCOD/t", 3, WastewaterOnLand),
        Content("dewatered_nitrogen", "w_N,ww", "Nitrogen in that wastewater", "tN/t", 1, WastewaterOnLand),
        "wastewater");

    public static readonly Parameter Solids =
        new("solids", "SM_PJ", "Dry solid materials kept from feed", "t", Aggregation.Amount, Frequency.Daily, DetailedFeed)
        {
            QualifiedBy = "solid material",
        };

    public static readonly Default FeedFactor =
        new("D_feed", "Emissions of the feed that replaces dry matter", 1, "tCO2/t", DefaultFeed)
        {
            Unconfirmed = true,
            InPlaceOfMeasuring = true,
        };

    private static Parameter Content(string name, string symbol, string title, Unit unit, double most, Clause clause) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Monthly, clause) with { Max = most };

    private static Clause LagoonClause(int equationOfAcm0022) => equationOfAcm0022 switch
    {
        3 or 4 => Step1,
        5 or 6 => Methodology.At("determination of COD_BL,y"),
        7 => Methodology.At("determination of MCF_BL,y"),
        8 => Methodology.At("determination of f_d"),
        _ => Methodology.At("determination of f_T,y"),
    };
}
