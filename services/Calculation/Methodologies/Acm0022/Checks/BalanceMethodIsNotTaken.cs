namespace Cdm.Calculation.Methodologies.Acm0022;

internal sealed class BalanceMethodIsNotTaken() : Precondition(
    "OPTION_OF_LATER_EDITION", Acm0022Text.Eq(23), "The balance method is taken only under an edition that has it")
{
    public override IEnumerable<Remark> Examine(Year y) =>
        from t in Treatment.AllOf(y.Facts.Acm0022)
        let option = t.Facts.Combustor.FossilCarbon
        where option.Value == FossilCarbonMethod.Balance
        select Refuse(option.Path, "This edition has no balance method. Take another option, or set edition to \"3.0\".");
}
