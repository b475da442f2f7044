namespace Cdm.Calculation.Models.Manure;

/// <summary>The animals of one kind. The project may give its own values in place of the IPCC's.</summary>
internal sealed class Herd(Year y, Livestock farm, string animal, Fact<Quantity> statedCapacity)
{
    public string Animal => animal;

    /// <summary>N_LT: the mean number of animals.</summary>
    public Term Head => field ??= y.Readings.Mean(farm.Columns.Head[animal]);

    /// <summary>B0_LT: the most methane that a kilogram of their volatile solids can give.</summary>
    public Term MethaneCapacity => field ??= statedCapacity.IsStated ? OwnCapacity() : FromTable(Row?.Capacity);

    /// <summary>VS_LT: the volatile solids that one animal excretes in a day.</summary>
    public Term ExcretedSolids =>
        field ??= IsExcretionRead ? y.Readings.Mean(farm.Columns.Excreted[animal]) : FromTable(Row?.Excreted);

    /// <summary>The project gives both values itself, and so needs no row of the table.</summary>
    public bool HasOwnValues => statedCapacity.IsStated && IsExcretionRead;

    /// <summary>Null if the region is not stated, or the IPCC has no such animal there.</summary>
    public LivestockRow? Row => field ??= farm.Region.IsStated ? LivestockTable.Find(animal, farm.Region) : null;

    private bool IsExcretionRead => y.Readings.Each(farm.Columns.Excreted[animal], y.Crediting).Any();

    // B0 is the IPCC's wherever that has one. Leaving the region out does not show that it has none.
    private Term OwnCapacity()
    {
        var heading = LivestockTable.OwnCapacity(animal, farm.Columns.Head.Clause);
        var isInTable = farm.Region.IsStated ? Row is not null : LivestockTable.Animals.Contains(animal);
        var marked = isInTable ? heading.Fixed(LivestockTable.AnyCapacity) : heading;
        var printed = Row is { } row ? Term.Constant(row.Capacity.Value, heading.Unit) : FromTable(null);
        return y.StatedInPlaceOf(statedCapacity, marked, printed);
    }

    private Term FromTable(Default? value) => value is null ? y.Missing(farm.Region, "The IPCC's region") : y[value];
}
