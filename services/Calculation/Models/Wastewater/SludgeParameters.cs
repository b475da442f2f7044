using System.Collections;
using static Cdm.Calculation.Editions.TypicalRanges;
using static Cdm.Calculation.Models.SmallScale.SmallScaleRanges;

namespace Cdm.Calculation.Models.Wastewater;

/// <summary>The readings of sludge, under the clause at which a text asks for them.</summary>
internal sealed class SludgeParameters(Clause monitoring) : IEnumerable<Parameter>
{
    public Parameter Made { get; } =
        Parameter.Amount("sludge_dry", "S_PJ", "Dry sludge made", "t", Frequency.Yearly, monitoring)
        .Within(Solids).Intermittent();

    public Parameter Slurry { get; } =
        Parameter.Amount("sludge_volume", "V_sludge", "Sludge drawn off as slurry", "m3", Frequency.Yearly, monitoring)
        .Within(Liquid).Intermittent();

    public Parameter SlurrySolids { get; } =
        Parameter.Level("sludge_solids", "TS", "Dry matter in a volume of slurry", "kg/m3", Frequency.Yearly, monitoring) with
        {
            Ranges = WastewaterRanges.SolidsInSlurry,
            Max = 1500,
        };

    public Parameter Cake { get; } =
        Parameter.Amount("sludge_wet", "M_sludge", "Sludge removed as a solid, as weighed", "t", Frequency.Yearly, monitoring)
        .Within(Solids).Intermittent();

    public Parameter CakeSolids { get; } =
        Parameter.Level("sludge_dry_matter", "DM", "Dry matter in the weighed sludge", "%", Frequency.Yearly, monitoring)
        .Within(DryMatter);

    public Parameter Treated { get; } =
        Parameter.Amount("sludge_treated", "S_l", "Dry sludge that one system treats", "t", Frequency.Yearly, monitoring) with
        {
            Ranges = Solids,
            QualifiedBy = "sludge system",
            IsIntermittent = true,
        };

    public Parameter Final { get; } =
        Parameter.Amount("sludge_final", "S_final", "Dry sludge left after treatment", "t", Frequency.Yearly, monitoring)
        .Within(Solids).Intermittent();

    public IEnumerator<Parameter> GetEnumerator() =>
        new List<Parameter> { Made, Slurry, SlurrySolids, Cake, CakeSolids, Treated, Final }.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
