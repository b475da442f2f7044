using Cdm.Calculation.Models.SmallScale;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H's equations for one year, section by section.</summary>
internal class AmsIiiHEquations(Year year) : Equations(year)
{
    public Fact<AmsIiiHFacts> Facts => field ??= y.Facts.AmsIiiH;

    public virtual RecoverySite Site => field ??= new RecoverySite(y, Facts);

    public virtual Biogas Biogas => field ??= new Biogas(y, Facts);

    /// <summary>Null if no biogas is upgraded.</summary>
    public virtual UpgradingEquations? Upgrading =>
        field ??= Biogas.Upgraded.IsUsed
            ? new UpgradingEquations(y, Facts.Upgrading, Biogas.Upgraded, Biogas.MethaneCollected)
            : null;

    public virtual BaselineEquations Baseline => field ??= new BaselineEquations(y, Site, Upgrading);

    public virtual ProjectEquations Project => field ??= new ProjectEquations(y, Site, Biogas, Upgrading);

    public virtual ReductionEquations Reduction => field ??= new ReductionEquations(y, this);

    /// <summary>The section on leakage: equipment that was transferred, and the bottling of upgraded gas.</summary>
    public virtual Term Leakage => field ??= y.Define("LE", "Leakage", TCo2e, Ams.At("leakage"),
        Sum([EquipmentLeakage.Source(y, Facts.Equipment, Ams.At("leakage")), .. Upgrading?.LeakageSources ?? []]));

    public Emissions Calculate()
    {
        var emissions = new Emissions(Baseline.Total, Project.Total, Leakage, Reduction.Total);
        new PigStudyFigures(y, Site, Biogas).Indicate(emissions.Reduction);
        return emissions;
    }
}
