using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiI.AmsIiiIEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiI;

/// <summary>AMS-III.I's baseline emissions: equations 1 to 7.</summary>
internal class BaselineEquations(Year year, AerobicSite site) : Equations(year)
{
    private Fact<PlantSludge> Sludge => site.Sludge.Facts;

    /// <summary>Equation 1: BE = BE_ww,treatment + BE_ww,discharge + BE_s,treatment + BE_s,final.</summary>
    public virtual Term Total => field ??= y.Define("BE", "Baseline emissions", TCo2e, Ams.Equation(1), Sum(
        y.Source(Side.Baseline, "BE_treatment", "Wastewater treatment", Ams.Equation(2), WastewaterTreatment),
        y.Source(Side.Baseline, "BE_discharge", "Discharged wastewater", Ams.Equation(3), Discharge),
        y.Source(Side.Baseline, "BE_sludge", "Sludge treatment", Ams.Equation(4), SludgeTreatment),
        y.Source(Side.Baseline, "BE_final_sludge", "Final sludge", Ams.Equation(7), FinalSludge)));

    /// <summary>Equation 2: BE_ww,treatment = sum_i,m(Q_m * COD_removed,i,m * MCF_i) * Bo * UF_BL * GWP.</summary>
    /// <remarks>
    /// The systems i are the anaerobic ones, and the months m those above 15 °C. COD_removed is the inflow's COD times the
    /// removal (paragraph 7).
    /// </remarks>
    public virtual Term WastewaterTreatment()
    {
        var warmMonths = new WarmMonths(y, site);
        warmMonths.IndicateWarmest();
        var overSystems = Sum(site.Plants, plant => plant.Baseline.OverSystems(
            warmMonths.InflowLoad(plant),
            (flowTimesCod, system) => system.IsAerobic ? 0 : site.Records.Counted(flowTimesCod * system.Removal) * system.Mcf));
        return overSystems * site.Bo * y[BaselineUncertainty] * y.GwpMethane;
    }

    /// <summary>Equation 3: BE_ww,discharge = Q * COD_discharge,BL * MCF_discharge,BL * Bo * UF_BL * GWP.</summary>
    public virtual Term Discharge() =>
        Sum(site.Plants, plant => plant.Baseline.DischargedLoad() * plant.DischargeMcf(Side.Baseline))
        * site.Bo * y[BaselineUncertainty] * y.GwpMethane;

    /// <summary>Paragraph 10: the sum over the baseline's systems j of equation 4, or of equation 5 for composting.</summary>
    public virtual Term SludgeTreatment()
    {
        var systems = Sludge.Baseline.Treatment;
        if (systems.Count == 0)
        {
            return y.Missing(systems, "The systems that would treat the sludge");
        }

        var shares = new BaselineShares(y, systems.ConvertAll(system => system.Share), "share_j", Ams.Equation(4)).Shares;
        return Sum(systems, system =>
        {
            var sludge = SludgeMade * shares[system.Index];
            return system.Kind.Value == SludgeSystemKind.Composting ? Composting(system, sludge) : Decay(system, sludge);
        });
    }

    /// <summary>Equation 4: for system j, S_j,BL * MCF_j * DOC_s * UF_BL * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term Decay(Fact<SludgeSystem> system, Term sludge) => y.Define(
        "BE_s,j", "Methane of one sludge system", TCo2e, Ams.Equation(4),
        sludge * site.Factors.OfSludge(y, Side.Baseline, system) * site.SludgeCarbon * y[BaselineUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 5: for a system j that composts, S_j,BL * EF_composting * GWP.</summary>
    public virtual Term Composting(Fact<SludgeSystem> system, Term sludge) => y.Define(
        "BE_s,j", "Methane of composted sludge", TCo2e, Ams.Equation(5),
        sludge * y[CompostingFactor] * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 6: S_BL = S_PJ * SGR_BL / SGR_PJ.</summary>
    /// <remarks>
    /// SGR_PJ is S_PJ over the load removed, so this is SGR_BL times that load, which holds even when no sludge is drawn off.
    /// Where the treatment is unchanged the two ratios are equal.
    /// </remarks>
    public virtual Term SludgeMade => field ??= y.Define(
        "S_BL", "Dry sludge that the baseline would make", Tonnes, Ams.Equation(6),
        Sludge.Value is { Unchanged: true } ? site.Sludge.Made : SludgeRatio * site.RemovedLoad());

    /// <summary>Equation 7: BE_s,final = S_final,BL * MCF_s,BL,final * DOC_s * UF_BL * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term FinalSludge() => SludgeDecay.AtFinalUse(y, Sludge.Baseline.FinalUse, () =>
    {
        var finalSludge = SludgeMade * site.Sludge.FinalShare;
        return finalSludge * y.Row(LandfillFactors, Sludge.Baseline.Landfill) * site.SludgeCarbon * y[BaselineUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane;
    });

    private Term SludgeRatio => site.Records.Counted(y.Stated(
        Sludge.BaselineRatio, "SGR_BL", "The baseline's dry sludge for each tonne removed", $"t/{site.Points.Mass}",
        Ams.Equation(6)));
}
