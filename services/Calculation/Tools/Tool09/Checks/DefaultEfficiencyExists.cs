namespace Cdm.Calculation.Tools;

internal sealed class DefaultEfficiencyExists() : Check<EquipmentInBaseline>(
    "EFFICIENCY_HAS_NO_DEFAULT", Consequence.Refused, Tool09.Text.At("appendix"),
    "A plant that takes a default efficiency is of an age or a capacity that the tables cover")
{
    protected override IEnumerable<Remark> Examine(Year y, EquipmentInBaseline plant) =>
    [
        .. InTable(plant, Tool09Defaults.ByYear, plant.CommissioningYear, plant.Facts.CommissioningYear),
        .. InTable(plant, Tool09Defaults.ByCapacity, plant.Kilowatts, plant.Facts.Capacity),
    ];

    private static IEnumerable<Remark> InTable(EquipmentInBaseline plant, EfficiencyBands table, double? value, Fact fact)
    {
        if (!plant.TakesDefault || !table.Lists(plant.Technology) || value is null)
        {
            yield break;
        }

        if (table.Find(plant.Technology, value.Value) is null)
        {
            yield return Refuse(
                fact.Path, $"{table.Clause} has no default for such a {plant.Facts.Technology}. State its efficiency.");
        }
    }
}
