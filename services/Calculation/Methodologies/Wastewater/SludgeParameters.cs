using System.Collections;

namespace Cdm.Calculation.Methodologies.Wastewater;

/// <summary>An edition's readings of sludge, and its factor for composting.</summary>
/// <param name="Ratio">Where the text works out the baseline's sludge from the project's.</param>
internal sealed record SludgeParameters(Clause Monitoring, Clause Ratio, Default Composting) : IEnumerable<object>
{
    public Parameter Made { get; } = Parameter.Amount("sludge_dry", "S_PJ", "Dry sludge made", "t", Frequency.Yearly, Monitoring);

    public Parameter Treated { get; } =
        Parameter.Amount("sludge_treated", "S_l", "Dry sludge that one system treats", "t", Frequency.Yearly, Monitoring) with
        {
            QualifiedBy = "sludge system",
        };

    public Parameter Final { get; } =
        Parameter.Amount("sludge_final", "S_final", "Dry sludge left after treatment", "t", Frequency.Yearly, Monitoring);

    public Parameter Slurry { get; } =
        Parameter.Amount("sludge_volume", "V_sludge", "Sludge drawn off as slurry", "m3", Frequency.Yearly, Monitoring);

    public Parameter SlurrySolids { get; } = Parameter.Level(
        "sludge_solids", "TS", "Dry matter in a volume of slurry", "kg/m3", Frequency.Yearly, Monitoring) with
    { Max = 1500 };

    public Parameter Cake { get; } =
        Parameter.Amount("sludge_wet", "M_sludge", "Sludge removed as a solid, as weighed", "t", Frequency.Yearly, Monitoring);

    public Parameter CakeSolids { get; } =
        Parameter.Level("sludge_dry_matter", "DM", "Dry matter in the weighed sludge", "%", Frequency.Yearly, Monitoring);

    public IEnumerator<object> GetEnumerator() =>
        new List<object> { Made, Slurry, SlurrySolids, Cake, CakeSolids, Treated, Final, Composting }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
