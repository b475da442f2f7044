namespace Cdm.Calculation.Models.Manure;

/// <summary>A farm's animals: a herd for each kind that the project names or counts.</summary>
/// <param name="capacities">The project's own values of B0, by kind of animal.</param>
internal sealed class Livestock(
    Year year, HerdParameters columns, FactList<string> animals, Fact<LivestockRegion> region, FactMap<Quantity> capacities)
    : Equations(year)
{
    public HerdParameters Columns => columns;

    public FactList<string> Animals => animals;

    public Fact<LivestockRegion> Region => region;

    public List<Herd> Herds => field ??= [.. Kinds().Select(animal => new Herd(y, this, animal, capacities[animal]))];

    private IEnumerable<string> Kinds()
    {
        var named = animals.Value?.AsEnumerable() ?? [];
        var counted = y.Readings.QualifiersOf(columns.Head).Where(animal => animal.Length > 0);
        return named.Union(counted);
    }
}
