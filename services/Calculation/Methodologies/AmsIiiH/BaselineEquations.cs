using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>AMS-III.H's baseline emissions: equations 1 to 7.</summary>
internal class BaselineEquations(Year year, RecoverySite site, UpgradingEquations? upgrading) : Equations(year)
{
    private Fact<PlantSludge> Sludge => site.Sludge.Facts;

    /// <summary>Equation 1: BE = BE_power + BE_ww,treatment + BE_s,treatment + BE_ww,discharge + BE_s,final.</summary>
    public virtual Term Total => field ??= y.Define("BE", "Baseline emissions", TCo2e, Ams.Equation(1), Sum(
    [
        y.Source(Side.Baseline, "BE_power", "Electricity and fuel", Ams.Equation(1), Power),
        y.Source(Side.Baseline, "BE_treatment", "Wastewater treatment", Ams.Equation(2), WastewaterTreatment),
        y.Source(Side.Baseline, "BE_sludge", "Sludge treatment", Ams.Equation(3), SludgeTreatment),
        y.Source(Side.Baseline, "BE_discharge", "Discharged wastewater", Ams.Equation(6), Discharge),
        y.Source(Side.Baseline, "BE_final_sludge", "Final sludge", Ams.Equation(7), FinalSludge),
        .. upgrading?.BaselineSources ?? [],
    ]));

    /// <summary>BE_power in equation 1: the baseline's use for each cubic metre, at the project's flow.</summary>
    public virtual Term Power()
    {
        var use = site.Facts.BaselinePower;
        var clause = Ams.Equation(1);
        var flow = site.Records.Counted(Sum(site.Plants, plant => y.Readings.Total(plant.Flow)));
        var perVolume = y.Stated(use.ElectricityUse, "EC_m3", "Baseline electricity for each cubic metre", "kWh/m3", clause);
        var consumed = y.Define("EC_BL", "Electricity that the baseline would use", "MWh", clause, flow * perVolume);
        var electricity = Tool05.Emissions(y, Side.Baseline, site.Facts.Power, consumed);
        if (!use.FuelEmissions.IsStated)
        {
            return electricity;
        }

        var fuel = flow * y.Stated(use.FuelEmissions, "FC_m3", "CO2 of baseline fuel for each cubic metre", "kgCO2/m3", clause);
        return electricity + fuel;
    }

    /// <summary>Equation 2: BE_ww,treatment = sum_i(Q_i * COD_in,i * eta_COD,i * MCF_i) * Bo * UF_BL * GWP.</summary>
    public virtual Term WastewaterTreatment()
    {
        var overSystems = Sum(site.Plants, plant => plant.Baseline.OverSystems(
            plant.InflowLoad(),
            (flowTimesCod, system) => site.Records.Counted(flowTimesCod * system.Removal) * system.Mcf));
        return overSystems * site.Bo * y[BaselineUncertainty] * y.GwpMethane;
    }

    /// <summary>BE_s,treatment: the sum over the baseline's systems j of equation 3, or of equation 4 for composting.</summary>
    public virtual Term SludgeTreatment()
    {
        var systems = Sludge.Baseline.Treatment;
        if (systems.Count == 0)
        {
            return y.Missing(systems, "The systems that would treat the sludge");
        }

        var shares = new BaselineShares(y, systems.ConvertAll(system => system.Share), "share_j", Ams.Equation(3)).Shares;
        return Sum(systems, system =>
        {
            var sludge = SludgeMade * shares[system.Index];
            return system.Kind.Value == SludgeSystemKind.Composting ? Composting(system, sludge) : Decay(system, sludge);
        });
    }

    /// <summary>Equation 3: for system j, S_j * MCF_j * DOC_s * UF_BL * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term Decay(Fact<SludgeSystem> system, Term sludge) => y.Define(
        "BE_s,j", "Methane of one sludge system", TCo2e, Ams.Equation(3),
        sludge * site.Factors.OfSludge(y, Side.Baseline, system) * site.SludgeCarbon * y[BaselineUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 4: for a system j that composts, S_j * EF_composting * GWP.</summary>
    public virtual Term Composting(Fact<SludgeSystem> system, Term sludge) => y.Define(
        "BE_s,j", "Methane of composted sludge", TCo2e, Ams.Equation(4),
        sludge * y[CompostingFactor] * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>Equation 5: S_BL = S_PJ * SGR_BL / SGR_PJ.</summary>
    /// <remarks>
    /// SGR_PJ is S_PJ over the load removed, so this is SGR_BL times that load, which holds even when no sludge is drawn off.
    /// Where the treatment is unchanged the two ratios are equal.
    /// </remarks>
    public virtual Term SludgeMade => field ??= y.Define(
        "S_BL", "Dry sludge that the baseline would make", Tonnes, Ams.Equation(5),
        Sludge.Value is { Unchanged: true } ? site.Sludge.Made : SludgeRatio * site.RemovedLoad());

    /// <summary>Equation 6: BE_ww,discharge = Q * COD_discharge * MCF_discharge * Bo * UF_BL * GWP.</summary>
    public virtual Term Discharge() =>
        Sum(site.Plants, plant => plant.Baseline.DischargedLoad() * plant.DischargeMcf(Side.Baseline))
        * site.Bo * y[BaselineUncertainty] * y.GwpMethane;

    /// <summary>Equation 7: BE_s,final = S_final * MCF_site * DOC_s * UF_BL * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term FinalSludge() => SludgeDecay.AtFinalUse(y, Sludge.Baseline.FinalUse, () =>
    {
        var finalSludge = SludgeMade * site.Sludge.FinalShare;
        return finalSludge * y.Row(Tool04Defaults.Mcf, Sludge.Baseline.Landfill) * site.SludgeCarbon * y[BaselineUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane;
    });

    private Term SludgeRatio => site.Records.Counted(y.Stated(
        Sludge.BaselineRatio, "SGR_BL", "The baseline's dry sludge for each tonne removed", $"t/{site.Points.Mass}",
        Ams.Equation(5)));
}
