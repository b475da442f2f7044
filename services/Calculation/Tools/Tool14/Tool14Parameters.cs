using static Cdm.Calculation.Editions.TypicalRanges;

namespace Cdm.Calculation.Tools;

/// <summary>The readings of TOOL14.</summary>
internal static class Tool14Parameters
{
    public static readonly GasStream Biogas = new("biogas", "Q_biogas", "Biogas from the digester", Tool14.Text.At("step 1"));

    public static readonly Parameter LiquidStored = Parameter.Amount(
        "digestate_stored", "Q_stored", "Liquid digestate stored without air", "m3", Frequency.Continuous,
        Tool14.Text.Equation(6))
        .Within(Liquid);

    public static readonly Parameter LiquidCod = Parameter.Level(
        "digestate_cod", "P_COD", "COD of the liquid digestate", "mgCOD/L", Frequency.Monthly, Tool14.Text.Equation(6))
        .Within(EffluentCod) with
    { Max = 1e6, QualifiedBy = Parameter.Meter };

    public static readonly Parameter SolidsLandfilled = Parameter.Amount(
        "digestate_landfilled", "W_digestate", "Solid digestate landfilled or stockpiled", "t", Frequency.Monthly,
        Tool14.Text.Equation(5))
        .Within(Solids);

    public static readonly Parameter SolidsComposted = Parameter.Amount(
        "digestate_composted", "Q_digestate", "Digestate composted", "t", Frequency.Monthly, Tool14.Text.Equation(5))
        .Within(Solids);
}
