using Cdm.Calculation.Tools;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>What AMS-III.H, III.I and III.Y all count around a plant: its energy, and equipment that moved.</summary>
internal static class Surroundings
{
    public static Term Power(Year y, Fact<PowerSupply> supply, IReadOnlyList<Fact<Fuel>> fuels, Clause clause)
    {
        // A fuel that is listed and not read is taken as burnt.
        var isFuelLeftOut = y.Facts.Value?.Sources.ContainsKey("PE_FC") == true;
        Absences.Check(y, ("PE_EC", y.Readings.Shows(Tool05.Electricity)),
            ("PE_FC", isFuelLeftOut && Tool03.IsBurnt(y, fuels) && Tool03.Emissions(y, Side.Project, fuels).Value is not 0));
        return y.Define("PE_power", "Electricity and fuel", TCo2e, clause,
            Tool05.Source(y, Side.Project, supply) + Tool03.Source(y, Side.Project, fuels));
    }

    public static Term Transfer(Year y, Fact<EquipmentTransfer> equipment, Clause clause)
    {
        var (transferred, leakage) = (equipment.Transferred, equipment.YearlyLeakage);
        Absences.Check(y, ("LE_equipment", transferred.Value == true));
        return y.Source(Side.Leakage, "LE_equipment", "Equipment that was transferred", clause, () => transferred.Value switch
        {
            true => y.Stated(leakage, "LE_yearly", "Leakage at the other site in a year", TCo2e, clause) * y.Share,
            false when leakage.Value?.Value > 0 =>
                throw new BadInputException(
                    leakage.Path, "Leakage is stated for equipment that was not transferred. Keep one of the two."),
            false => Year.None(transferred, "No equipment was transferred."),
            null => y.Missing(transferred, "Whether equipment was transferred"),
        });
    }
}
