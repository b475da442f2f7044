using System.Collections;
using System.Text.Json;

namespace Cdm.Calculation.Tools;

/// <summary>A table of TOOL09 with a row for each technology, and a column for each band of age or capacity.</summary>
/// <param name="bands">Each includes its upper bound, and has a clause that names its column.</param>
internal sealed class EfficiencyBands(Clause clause, params (double UpTo, Clause Column)[] bands) : IEnumerable<Default>
{
    private Dictionary<EnergyTechnology, double?[]> Rows { get; } = [];

    public Clause Clause => clause;

    public double?[] this[EnergyTechnology technology]
    {
        get => Rows[technology];
        init => Rows[technology] = value;
    }

    public bool Lists(EnergyTechnology technology) => Rows.ContainsKey(technology);

    /// <summary>Null for an empty cell, beyond the last band, and if the year or the capacity is not known.</summary>
    public Default? Find(EnergyTechnology technology, double? yearOrCapacity)
    {
        var band = Array.FindIndex(bands, one => yearOrCapacity <= one.UpTo);
        return band < 0 ? null : Cell(technology, band);
    }

    public IEnumerator<Default> GetEnumerator() => Rows.Keys
        .SelectMany(technology => Enumerable.Range(0, bands.Length).Select(band => Cell(technology, band)))
        .OfType<Default>()
        .GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Default? Cell(EnergyTechnology technology, int band)
    {
        if (this[technology][band] is not { } efficiency)
        {
            return null;
        }

        var row = JsonNamingPolicy.SnakeCaseLower.ConvertName(technology.ToString());
        return Tool09Defaults.OpenAroundItself(
            new Default(Tool09Defaults.Symbol, Tool09Defaults.Title, efficiency, Fraction, bands[band].Column) { Row = row });
    }
}
