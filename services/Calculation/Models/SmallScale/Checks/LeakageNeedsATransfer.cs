namespace Cdm.Calculation.Models.SmallScale;

internal sealed class LeakageNeedsATransfer(Clause clause) : Check<EquipmentLeakage>(
    "LEAKAGE_WITHOUT_TRANSFER", Consequence.Refused, clause, "Leakage is stated only for equipment that was transferred")
{
    protected override IEnumerable<Remark> Examine(Year y, EquipmentLeakage subject)
    {
        var leakage = subject.Facts.YearlyLeakage;
        if (subject.Facts.Transferred.Value == false && leakage.Value?.Value > 0)
        {
            yield return Refuse(leakage.Path, "Leakage is stated for equipment that was not transferred. Keep one of the two.");
        }
    }
}
