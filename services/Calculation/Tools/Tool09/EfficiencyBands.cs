namespace Cdm.Calculation.Tools;

/// <summary>A table of TOOL09 with a row for each technology, and a column for each band of age or capacity.</summary>
/// <param name="upperBounds">Each band includes its upper bound.</param>
internal sealed class EfficiencyBands(Clause clause, double[] upperBounds)
{
    private Dictionary<EnergyTechnology, double?[]> Rows { get; } = [];

    public Clause Clause => clause;

    public double?[] this[EnergyTechnology technology]
    {
        get => Rows[technology];
        init => Rows[technology] = value;
    }

    public bool Lists(EnergyTechnology technology) => Rows.ContainsKey(technology);

    /// <summary>Null for an empty cell, and beyond the last band.</summary>
    public double? Find(EnergyTechnology technology, double yearOrCapacity)
    {
        var band = Array.FindIndex(upperBounds, bound => yearOrCapacity <= bound);
        return band < 0 ? null : this[technology][band];
    }
}
