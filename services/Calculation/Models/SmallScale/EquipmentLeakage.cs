namespace Cdm.Calculation.Models.SmallScale;

/// <summary>The leakage of equipment that came from another activity or went to one. The project states the amount.</summary>
internal sealed class EquipmentLeakage(Year year, Fact<EquipmentTransfer> equipment, Clause clause) : Equations(year)
{
    public Fact<EquipmentTransfer> Facts => equipment;

    public static Term Source(Year y, Fact<EquipmentTransfer> equipment, Clause clause) => y.Source(
        Side.Leakage, "LE_equipment", "Equipment that was transferred", clause,
        () => new EquipmentLeakage(y, equipment, clause).Emissions());

    private Term Emissions() => equipment.Transferred.Value switch
    {
        true => y.Stated(equipment.YearlyLeakage, "LE_yearly", "Leakage at the other site in a year", TCo2e, clause) * y.Share,
        false => Year.None(equipment.Transferred, "No equipment was transferred."),
        null => y.Missing(equipment.Transferred, "Whether equipment was transferred"),
    };
}
