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

    /// <summary>The default for the technology, or null if the facts pick none.</summary>
    public Default? DefaultRow
    {
        get
        {
            if (ByYear.Lists(Technology))
            {
                return ByYear.Find(Technology, CommissioningYear);
            }

            if (ByCapacity.Lists(Technology))
            {
                return ByCapacity.Find(Technology, Kilowatts);
            }

            return Thermal.Find(Technology) ?? OfAnyAge.Find(Technology);
        }
    }

    /// <summary>The stated efficiency, or else the default for the technology, as a fraction.</summary>
    public Term Efficiency => field ??= TakesDefault ? DefaultEfficiency() : StatedEfficiency();

    /// <summary>Options A to E. Equipment that names no technology has only the default for any other source of heat.</summary>
    private Term StatedEfficiency()
    {
        var stated = y.Stated(equipment.Stated, Symbol, Title, Fraction, Tool09.Text.At("options A to E"), qualifier);
        return DefaultRow is { } row
            ? y.WorkedInPlaceOf(stated, equipment.Stated, row, row.Value)
            : y.Preferred(stated, equipment.Stated, fallback: Thermal.Row(EnergyTechnology.OtherThermal));
    }

    /// <summary>Option F.</summary>
    private Term DefaultEfficiency()
    {
        if (DefaultRow is { } row)
        {
            return y[row];
        }

        return ByYear.Lists(Technology)
            ? y.Missing(equipment.CommissioningYear, "The year in which the plant was commissioned")
            : y.Missing(equipment.Capacity, "The plant's capacity");
    }
}
