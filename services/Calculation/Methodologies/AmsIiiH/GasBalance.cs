using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>
/// The methane that was used, against what was collected. Gas is stored from one month to the next, so the balance is struck
/// over the crediting year.
/// </summary>
internal sealed class GasBalance(Year year, Biogas biogas) : Equations(year)
{
    public Term MethaneUsed => field ??= y.Define(
        "F_CH4,used", "Methane sent to all uses", TCh4, Ams.Equation(16), biogas.MethaneSentToCreditedUses());

    public Term MethaneCollected => field ??= y.Define(
        "F_CH4,collected", "Methane collected", TCh4, Ams.Equation(16), biogas.MethaneCollected(Side.Baseline));

    public Term Excess => field ??= y.Define(
        "F_CH4,excess", "Methane used beyond what was collected", TCh4, Ams.Equation(16),
        MethaneUsed - y.LowerAnnual(MethaneUsed, MethaneCollected));
}
