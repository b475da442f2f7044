using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>The methane that escapes from the systems with recovery: equations 9 to 13, or else a default leak.</summary>
internal class FugitiveEquations(Year year, RecoverySite site, Biogas biogas) : Equations(year)
{
    private List<Fact<SludgeSystem>> SludgeSystems => field ??= site.Sludge.Systems.FindAll(site.Recovers);

    /// <summary>PE_fugitive, by the method that the project chose.</summary>
    public Term Emissions() => site.Facts.Fugitive.Value == FugitiveMethod.DefaultLeak ? ByDefaultLeak() : ByCaptureEfficiency();

    /// <summary>Equation 9: PE_fugitive = PE_fugitive,ww + PE_fugitive,s.</summary>
    public virtual Term ByCaptureEfficiency() => SludgeSystems.Count > 0 ? FromWastewater + FromSludge : FromWastewater;

    /// <summary>Equation 10: PE_fugitive,ww = (1 - CFE_ww) * MEP_ww * GWP.</summary>
    public virtual Term FromWastewater => field ??= y.Define(
        "PE_fugitive,ww", "Escapes from wastewater systems", TCo2e, Ams.Equation(10),
        (1 - y[WastewaterCapture]) * WastewaterMethanePotential * y.GwpMethane);

    /// <summary>Equation 11: MEP_ww = sum_k(Q * COD_removed,k * MCF_k) * Bo * UF_PJ.</summary>
    public virtual Term WastewaterMethanePotential => field ??= y.Define(
        "MEP_ww", "Methane that the wastewater systems can make", TCh4, Ams.Equation(11),
        Sum(site.Plants, plant => plant.OverStages(k => plant.RemovedLoad(k, Side.Project) * plant.Mcf(k), only: site.Recovers))
            * site.Bo * y[ProjectUncertainty]);

    /// <summary>Equation 12: PE_fugitive,s = (1 - CFE_s) * MEP_s * GWP.</summary>
    public virtual Term FromSludge => field ??= y.Define(
        "PE_fugitive,s", "Escapes from sludge systems", TCo2e, Ams.Equation(12),
        (1 - y[SludgeCapture]) * SludgeMethanePotential * y.GwpMethane);

    /// <summary>Equation 13: MEP_s = sum_l(S_l * MCF_l * DOC_s * UF_PJ * DOC_F * F * 16/12).</summary>
    public virtual Term SludgeMethanePotential => field ??= y.Define(
        "MEP_s", "Methane that the sludge systems can make", TCh4, Ams.Equation(13),
        Sum(SludgeSystems, system =>
            site.Sludge.TreatedBy(system) * site.Factors.OfSludge(y, Side.Project, system) * site.SludgeCarbon
            * y[ProjectUncertainty] * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon));

    /// <summary>The default leak, in place of equations 9 to 13: a share of the methane that was made.</summary>
    public virtual Term ByDefaultLeak()
    {
        var clause = Ams.Equation(16);
        var collected = y.Define(
            "F_CH4,collected", "Methane collected", TCh4, clause, biogas.MethaneCollected(Side.Project), "leak");
        var used = y.Define("F_CH4,used", "Methane sent to all uses", TCh4, clause, biogas.MethaneMeteredToUses(), "leak");

        // No less was made in a year than was used, so this is the higher of the two totals.
        var made = collected + used - y.LowerAnnual(collected, used);
        return made * y[BiogasLeakRate] * y.GwpMethane;
    }
}
