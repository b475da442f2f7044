using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>All the solids that the separator takes out, however wet they were.</summary>
internal sealed class SeparatedSolids(Year year) : Equations(year)
{
    /// <summary>The crediting year has more samples of dry matter than the trace can show one by one.</summary>
    public bool HasManySamples { get; } = year.Readings.Each(DryMatter, year.Crediting).Skip(ReadingTerms.Few).Any();

    public Term WetMass => y.Readings.Total(SolidsWet);

    /// <summary>M_ss.</summary>
    public Term DryMass =>
        field ??= y.Define("M_ss", "Dry matter of the solids", Tonnes, MonitoringSection, y.Readings.Load(SolidsWet, DryMatter));

    /// <summary>M_ss * VS_ss.</summary>
    public Term VolatileMass(Interval time) => y.Readings.Load(time, SolidsWet, DryMatter, VolatileSolids);
}
