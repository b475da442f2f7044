using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The emissions of flocculant: of burning it with the solids, and of making it.</summary>
internal class FlocculantEquations(Year year, Fact<AmsIiiYFacts> project) : Equations(year)
{
    public bool IsUsed => Techniques.Contains(SeparationTechnique.Flocculation) || y.Readings.Has(FlocculantUsed);

    public bool SolidsAreBurnt => project.Solids.FinalUse.Value is SludgeUse.Burnt or SludgeUse.RefuseDerivedFuel;

    private FactList<SeparationTechnique> Techniques => project.Separation.Techniques;

    /// <summary>Section 5: PE_floc,combustion = flocculant * 0.2 t CO2e/t, where the solids are burnt.</summary>
    public virtual Term Combustion()
    {
        if (SolidsAreBurnt)
        {
            return IsUsed ? y.Readings.Total(FlocculantUsed) * y[FlocculantCombustionFactor] : NotUsed();
        }

        var use = project.Solids.FinalUse;
        return use.IsStated ? Year.None(use, "The solids are not burnt.") : y.Missing(use, "Where the sludge or the solids end");
    }

    /// <summary>Section 6: leakage = flocculant * the share that is manufactured * 7.9 t CO2e/t.</summary>
    public virtual Term Manufacture()
    {
        if (!IsUsed)
        {
            return NotUsed();
        }

        var share = y.Stated(project.Separation.FlocculantManufactured,
            "f_made", "Share of the flocculant that is manufactured", "%", LeakageSection);
        return y.Readings.Total(FlocculantUsed) * (share * y[FlocculantManufactureFactor]);
    }

    private Term NotUsed() => Techniques.IsStated
        ? Year.None(Techniques, "No flocculant is used.")
        : y.Missing(Techniques, "How the solids are separated");
}
