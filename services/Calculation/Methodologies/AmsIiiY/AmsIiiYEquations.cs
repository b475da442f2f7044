using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>AMS-III.Y's equations for one year, section by section.</summary>
internal class AmsIiiYEquations(Year year) : Equations(year)
{
    public Fact<AmsIiiYFacts> Facts => field ??= y.Facts.AmsIiiY;

    public virtual SeparatedSolids Solids => field ??= new SeparatedSolids(y);

    public virtual FlocculantEquations Flocculant => field ??= new FlocculantEquations(y, Facts);

    /// <summary>Null unless the solids come from manure.</summary>
    public virtual ManureEquations? Manure => field ??= Facts.Manure.IsStated ? new ManureEquations(y, Facts, Solids) : null;

    public virtual SolidsEquations Handling => field ??= new SolidsEquations(y, Facts, Solids, Manure);

    public virtual ProjectEquations Project => field ??= new ProjectEquations(y, this);

    /// <summary>Section 4: the baseline of manure, or that of wastewater.</summary>
    public virtual Term Baseline => field ??= y.Define("BE", "Baseline emissions", TCo2e, BaselineSection, BaselineSource());

    /// <summary>Section 6: equipment that was transferred, and the making of flocculant.</summary>
    public virtual Term Leakage => field ??= y.Define("LE", "Leakage", TCo2e, LeakageSection, Sum(
        EquipmentLeakage.Source(y, Facts.Equipment, LeakageSection),
        y.Source(Side.Leakage, "LE_flocculant", "Making the flocculant", LeakageSection, Flocculant.Manufacture)));

    /// <summary>Equation 11: ER = BE - PE - LE.</summary>
    public virtual Term Reduction => field ??= y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(11),
        Baseline - Project.Total - Leakage);

    public Emissions Calculate() => new(Baseline, Project.Total, Leakage, Reduction);

    protected virtual WastewaterEquations NewWastewater() => new(y, Facts, Solids);

    private Term BaselineSource()
    {
        if (Manure is not null)
        {
            return y.Source(Side.Baseline, "BE_manure", "Manure management", Ams.Equation(1), Manure.Baseline);
        }

        if (Facts.Wastewater.IsStated)
        {
            return y.Source(Side.Baseline, "BE_wastewater", "Wastewater treatment", Ams.At("equations 3 and 4"),
                () => NewWastewater().Baseline());
        }

        return y.Missing(Facts.Manure, "The manure, or else the wastewater");
    }
}
