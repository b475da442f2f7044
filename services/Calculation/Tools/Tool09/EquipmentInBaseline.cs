using static Cdm.Calculation.Tools.Tool09Defaults;

namespace Cdm.Calculation.Tools;

/// <summary>TOOL09's options, for one boiler or power plant.</summary>
internal sealed class EquipmentInBaseline(Year year, Fact<EquipmentEfficiency> equipment, string qualifier) : Equations(year)
{
    public Fact<EquipmentEfficiency> Facts => equipment;

    public EnergyTechnology Technology => equipment.Technology.Value;

    public double? CommissioningYear => equipment.CommissioningYear.IsStated ? equipment.CommissioningYear.Value : null;

    public double? Kilowatts => Unit.Of("kW").ValueOf(equipment.Capacity.Value);

    public bool TakesDefault => equipment.Technology.IsStated && !equipment.Stated.IsStated;

    /// <summary>The stated efficiency (options A to E), or else the default for the technology, as a fraction.</summary>
    public Term Efficiency => TakesDefault
        ? DefaultEfficiency()
        : y.Stated(equipment.Stated, Symbol, Title, Fraction, Tool09.Text.At("options A to E"), qualifier);

    /// <summary>Option F.</summary>
    private Term DefaultEfficiency()
    {
        if (ByYear.Lists(Technology))
        {
            return InBand(ByYear, CommissioningYear)
                ?? y.Missing(equipment.CommissioningYear, "The year in which the plant was commissioned");
        }

        if (ByCapacity.Lists(Technology))
        {
            return InBand(ByCapacity, Kilowatts) ?? y.Missing(equipment.Capacity, "The plant's capacity");
        }

        return y[Thermal.Find(Technology) ?? OfAnyAge.Row(Technology)];
    }

    private Term? InBand(EfficiencyBands table, double? yearOrCapacity)
    {
        if (yearOrCapacity is null || table.Find(Technology, yearOrCapacity.Value) is not { } efficiency)
        {
            return null;
        }

        return y[new Default(Symbol, Title, efficiency, Fraction, table.Clause) { Row = equipment.Technology.ToString() }];
    }
}
