using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I's project emissions: equations 8 to 13.</summary>
internal class ProjectEquations(Year year, AerobicSite site) : Equations(year)
{
    /// <summary>Equation 8: PE = PE_power + PE_ww,treatment + PE_ww,discharge + PE_s,treatment + PE_s,final.</summary>
    public virtual Term Total => field ??= y.Define("PE", "Project emissions", TCo2e, Ams.Equation(8), Sum(
        Power.Emissions,
        y.Source(Side.Project, "PE_treatment", "Wastewater treatment", Ams.Equation(9), WastewaterTreatment),
        y.Source(Side.Project, "PE_discharge", "Discharged wastewater", Ams.Equation(10), Discharge),
        y.Source(Side.Project, "PE_sludge", "Sludge treatment", Ams.Equation(11), SludgeTreatment),
        y.Source(Side.Project, "PE_final_sludge", "Final sludge", Ams.Equation(13), FinalSludge)));

    /// <summary>Paragraph 14: PE_power.</summary>
    public ProjectPower Power => field ??= new ProjectPower(y, site.Facts.Power, site.Facts.Fuels, Ams.At("paragraph 14"));

    /// <summary>Equation 9: PE_ww,treatment = sum_k(Q_k * COD_removed,k * MCF_aerobic,k) * Bo * UF_PJ * GWP.</summary>
    /// <remarks>By paragraph 22 a system's factor may change, so its load is summed over spells of one factor each.</remarks>
    public virtual Term WastewaterTreatment()
    {
        var overSystems = Sum(site.Plants, plant => plant.OverStages(stage =>
            Sum(AerationOf(plant, stage).Spells(), spell => spell.RemovedLoad * spell.Mcf)));
        return overSystems * site.Bo * y[ProjectUncertainty] * y.GwpMethane;
    }

    /// <summary>Equation 10: PE_ww,discharge = Q * COD_discharge * MCF_discharge * Bo * UF_PJ * GWP.</summary>
    public virtual Term Discharge() =>
        Sum(site.Plants, plant => plant.DischargedLoad() * plant.DischargeMcf(Side.Project))
        * site.Bo * y[ProjectUncertainty] * y.GwpMethane;

    /// <summary>Paragraph 17: the sum over the project's systems l of equation 11, or of equation 12 for composting.</summary>
    public virtual Term SludgeTreatment()
    {
        var systems = site.Sludge.Systems;
        if (systems.Count == 0)
        {
            return y.Missing(systems, "The systems that treat the sludge");
        }

        return Sum(systems, system => system.Kind.Value == SludgeSystemKind.Composting ? Composting(system) : Decay(system));
    }

    /// <summary>Equation 11: for system l, S_l,PJ * MCF_l * DOC_s * UF_PJ * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term Decay(Fact<SludgeSystem> system) => y.Define(
        "PE_s,l", "Methane of one sludge system", TCo2e, Ams.Equation(11),
        site.Sludge.TreatedBy(system) * site.Factors.OfSludge(y, Side.Project, system) * site.SludgeCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 12: for a system l that composts, S_l,PJ * EF_composting * GWP.</summary>
    public virtual Term Composting(Fact<SludgeSystem> system) => y.Define(
        "PE_s,l", "Methane of composted sludge", TCo2e, Ams.Equation(12),
        site.Sludge.TreatedBy(system) * y[CompostingFactor] * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 13: PE_s,final = S_final,PJ * MCF_s * DOC_s * UF_PJ * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term FinalSludge()
    {
        var handling = site.Sludge.Facts.Project;
        return SludgeDecay.AtFinalUse(y, handling.FinalUse, () =>
            site.Sludge.Final * y.Row(LandfillFactors, handling.Landfill) * site.SludgeCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane);
    }

    protected virtual Aeration AerationOf(Plant plant, Stage stage) => new(y, plant, stage, site.Facts.AerobicCheck);
}
