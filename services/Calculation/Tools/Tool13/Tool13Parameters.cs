using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL13.</summary>
internal static class Tool13Parameters
{
    public static readonly Parameter Deliveries = Parameter.Amount(
        "truck_capacity", "CT", "Carrying capacity of the deliveries", "t", Frequency.Continuous, Tool13.Text.At("tonnage"))
        .Within(Solids);

    public static readonly Parameter CycleWaste = Parameter.Level(
        "cycle_waste", "Q_c", "Waste in a measured composting cycle", "t", Frequency.Yearly, Tool13.MethaneClause)
        .Within(Estimated(possible: (0, 1_000_000), usual: (1, 50_000)));

    public static readonly Parameter CycleMethane = Parameter.Level(
        "cycle_methane", "ECC_CH4", "Methane of that cycle", "tCH4", Frequency.Yearly, Tool13.MethaneClause)
        .Within(Estimated(possible: (0, 100_000), usual: (0, 500)));

    public static readonly Parameter CycleNitrousOxide = Parameter.Level(
        "cycle_nitrous_oxide", "ECC_N2O", "Nitrous oxide of that cycle", "tN2O", Frequency.Yearly, Tool13.NitrousOxideClause)
        .Within(Estimated(possible: (0, 20_000), usual: (0, 50)));

    public static readonly Parameter RunOffVolume =
        Parameter.Amount("run_off", "Q_RO", "Run-off of co-composting", "m3", Frequency.Monthly, Tool13.RunOffClause)
            .Within(Liquid);

    public static readonly Parameter RunOffCod =
        Parameter.Level("run_off_cod", "COD_RO", "COD of that run-off", "mgCOD/L", Frequency.Monthly, Tool13.RunOffClause)
            .Within(EffluentCod) with
        { Max = 1e6 };

    public static readonly Parameter CompostStored = Parameter.Amount(
        "compost_landfilled", "W_compost", "Compost landfilled or stored without air", "t", Frequency.Yearly,
        Tool13.LeakageClause)
        .Within(Solids);
}
