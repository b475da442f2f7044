using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Methodologies.Acm0010.Acm0010Edition;

namespace Cdm.Calculation.Methodologies.Acm0010;

/// <summary>What an ACM0010 project monitors, beside what its tools read.</summary>
internal static class Acm0010Parameters
{
    public static readonly Clause MonitoringTables = Acm.At("monitored parameters");

    public static readonly ManureText Animals = new(
        baseline: Acm.Equation(2), fromFeed: Acm.Equation(3), byWeight: Acm.Equation(4), processes: Acm.At("annex 1"),
        counted: Frequency.Monthly);

    public static readonly Parameter CrudeProtein =
        Parameter.Level("crude_protein", "CP", "Crude protein in the feed", "%", Frequency.Yearly, Acm.At("annex 2")) with
        {
            QualifiedBy = HerdParameters.Animal,
            Ranges = Estimated((1, 50), (6, 28)),
        };

    public static readonly Parameter ElectricityExported = Parameter.Amount(
        "electricity_exported", "EG_d", "Electricity from the biogas that goes to the grid", "MWh", Frequency.Yearly,
        Acm.Equation(8))
        .Within(Estimated((0, 5_000), (0, 500)));

    public static readonly GasStream Outlet = Tool14.Biogas;

    public static readonly Parameter ElectricityUsed = Tool05.Electricity;

    public static readonly Parameter HeatUsed =
        Parameter.Amount("heat_used", "HG_Pr", "Heat used from fossil fuel", "GJ", Frequency.Yearly, Acm.Equation(17))
        .Within(Estimated((0, 40_000), (0, 2_000)));

    public static readonly Parameter ManureSpread =
        Parameter.Amount(
            "manure_spread", "Q_DM", "Treated manure that is spread on land", "t", Frequency.Monthly, MonitoringTables)
        .Within(Solids);

    // The text has each batch tested. A month without a batch needs no sample.
    public static readonly Parameter SpreadNitrogen =
        Parameter.Level(
            "spread_nitrogen", "N_DM", "Nitrogen in the manure that is spread", "kgN/t", Frequency.Monthly, MonitoringTables) with
        {
            QualifiedBy = Parameter.Meter,
            Ranges = Estimated((0, 100), (0.1, 50)),
        };
}
