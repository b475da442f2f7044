namespace Cdm.Calculation.Models.SmallScale;

internal sealed class TransferHasItsLeakage(Clause clause) : RangeCheck<EquipmentLeakage>(
    clause, "Equipment that was transferred causes some leakage")
{
    protected override IEnumerable<(Fact<Quantity> Fact, Unit Unit, Ranges Ranges)> RangesOf(Year y, EquipmentLeakage subject) =>
        subject.Facts.Transferred.Value == true
            ? [(subject.Facts.YearlyLeakage, TCo2e, SmallScaleRanges.LeakageOfATransfer)]
            : [];
}
