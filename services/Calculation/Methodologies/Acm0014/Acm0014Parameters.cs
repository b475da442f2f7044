using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0014.Acm0014Text;

namespace Cdm.Calculation.Methodologies.Acm0014;

/// <summary>What an ACM0014 project monitors, beside what its tools do.</summary>
internal static class Acm0014Parameters
{
    private static readonly Ranges CodContent = Estimated(possible: (0, 3), usual: (0.005, 1.8));
    private static readonly Ranges NitrogenContent = Estimated(possible: (0, 0.5), usual: (0.0002, 0.1));

    public static readonly Parameter[] OfLagoon = Lagoon.Parameters;

    public static readonly GasStream BiogasFromSolids =
        new("biogas_from_solids", "F_biogas,SM", "Biogas from solid materials", Footnote3);

    public static readonly GasStream BiogasToBoiler = new("biogas_to_boiler", "F_biogas,HG", "Biogas burnt for heat", Step3);

    public static readonly Parameter ElectricityGenerated =
        Parameter.Amount("electricity_generated", "EG_PJ", "Net electricity from the biogas", "MWh", Frequency.Daily, Step2)
            .Within(Estimated(possible: (0, 50_000), usual: (0, 2_000)));

    public static readonly Parameter HeatGenerated =
        Parameter.Amount("heat_generated", "HG_PJ", "Net heat from the biogas", "GJ", Frequency.Daily, Step3)
            .Within(Estimated(possible: (0, 400_000), usual: (0, 20_000)));

    public static readonly Parameter SludgeApplied =
        Parameter.Amount("sludge_applied", "S_LA", "Sludge spread on land", "t", Frequency.Continuous, SludgeOnLand)
            .Within(TypicalRanges.Solids).Intermittent();

    public static readonly Parameter SludgeCod =
        Content("sludge_cod", "w_sludge,COD", "COD of that sludge", "tCOD/t", SludgeOnLand, max: 3).Within(CodContent);

    public static readonly Parameter SludgeNitrogen =
        Content("sludge_nitrogen", "w_N,sludge", "Nitrogen in that sludge", "tN/t", SludgeOnLand, max: 1).Within(NitrogenContent);

    public static readonly Parameter DewateredApplied = Parameter.Amount(
        "dewatered_applied", "DWW_LA", "Dewatered wastewater spread on land", "t", Frequency.Continuous, WastewaterOnLand)
        .Within(TypicalRanges.Solids).Intermittent();

    public static readonly Parameter DewateredCod =
        Content("dewatered_cod", "w_ww,COD", "COD of that wastewater", "tCOD/t", WastewaterOnLand, max: 3).Within(CodContent);

    public static readonly Parameter DewateredNitrogen =
        Content("dewatered_nitrogen", "w_N,ww", "Nitrogen in that wastewater", "tN/t", WastewaterOnLand, max: 1)
            .Within(NitrogenContent);

    public static readonly Parameter Solids =
        new("solids", "SM_PJ", "Dry solid materials kept from feed", "t", Aggregation.Amount, Frequency.Daily, DetailedFeed)
        {
            QualifiedBy = "solid material",
            Ranges = TypicalRanges.Solids,
        };

    private static Parameter Content(string name, string symbol, string title, Unit unit, Clause clause, double max) =>
        Parameter.Level(name, symbol, title, unit, Frequency.Monthly, clause) with { Max = max };
}
