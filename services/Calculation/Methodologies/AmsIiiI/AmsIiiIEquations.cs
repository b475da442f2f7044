using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I's equations for one year, section by section.</summary>
internal class AmsIiiIEquations(Year year) : Equations(year)
{
    public Fact<AmsIiiIFacts> Facts => field ??= y.Facts.AmsIiiI;

    public virtual AerobicSite Site => field ??= new AerobicSite(y, Facts);

    public virtual BaselineEquations Baseline => field ??= new BaselineEquations(y, Site);

    public virtual ProjectEquations Project => field ??= new ProjectEquations(y, Site);

    /// <summary>Paragraph 19: the leakage of equipment that was transferred.</summary>
    public virtual Term Leakage => field ??= y.Define("LE", "Leakage", TCo2e, Ams.At("paragraph 19"),
        EquipmentLeakage.Source(y, Facts.Equipment, Ams.At("paragraph 19")));

    /// <summary>Equation 14: ER = BE - (PE + LE).</summary>
    public virtual Term Reduction => field ??= y.Define("ER", "Emission reduction", TCo2e, Ams.Equation(14),
        Baseline.Total - (Project.Total + Leakage));

    public Emissions Calculate()
    {
        // The checks go over every plant, even where the project leaves out each source that reads them.
        _ = Site.Plants;
        return new Emissions(Baseline.Total, Project.Total, Leakage, Reduction);
    }
}
