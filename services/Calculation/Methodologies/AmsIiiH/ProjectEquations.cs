using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

/// <summary>
/// AMS-III.H's project emissions: equation 8. Treatment, discharge and sludge take the baseline's equations, with the project's
/// own readings and its uncertainty factor.
/// </summary>
internal class ProjectEquations(Year year, RecoverySite site, Biogas biogas, UpgradingEquations? upgrading) : Equations(year)
{
    /// <summary>Some wastewater system that can make methane recovers none.</summary>
    public bool TreatsWithoutRecovery { get; } = site.Plants.SelectMany(plant => plant.Stages)
        .Any(stage => !site.Recovers(stage) && stage.Facts.Kind.Value != WastewaterSystemKind.AerobicWellManaged);

    /// <summary>Some system recovers its biogas.</summary>
    public bool RecoversBiogas { get; } =
        site.Plants.Exists(plant => plant.Stages.Exists(site.Recovers)) || site.Sludge.Systems.Exists(site.Recovers);

    public bool StoresBiomass { get; } = site.Facts.BiomassStorage.IsStated || year.Readings.Shows(BiomassStored);

    public virtual FugitiveEquations Fugitive => field ??= new FugitiveEquations(y, site, biogas);

    /// <summary>
    /// Equation 8: PE = PE_power + PE_ww,treatment + PE_s,treatment + PE_ww,discharge + PE_s,final + PE_fugitive + PE_biomass
    /// + PE_flaring.
    /// </summary>
    public virtual Term Total => field ??= y.Define("PE", "Project emissions", TCo2e, Ams.Equation(8), Sum(
    [
        Power.Emissions,
        y.Source(Side.Project, "PE_treatment", "Treatment without recovery", Ams.Equation(2), WastewaterTreatment),
        y.Source(Side.Project, "PE_sludge", "Sludge treatment without recovery", Ams.Equation(3), SludgeTreatment),
        y.Source(Side.Project, "PE_discharge", "Discharged wastewater", Ams.Equation(6), Discharge),
        y.Source(Side.Project, "PE_final_sludge", "Final sludge", Ams.Equation(7), FinalSludge),
        y.Source(Side.Project, "PE_fugitive", "Biogas that escapes collection", Ams.Equation(9), Fugitive.Emissions),
        Biomass,
        y.Source(Side.Project, "PE_flare", "Methane that the flare leaves unburnt", Tool06.Clause, Flaring),
        .. upgrading?.ProjectSources ?? [],
    ]));

    /// <summary>PE_power in equation 8.</summary>
    public ProjectPower Power => field ??= new ProjectPower(y, site.Facts.Power, site.Facts.Fuels, Ams.Equation(8));

    /// <summary>PE_biomass in equation 8, by TOOL04.</summary>
    public virtual Term Biomass => field ??= y.Source(Side.Project, "PE_biomass", "Stored biomass", Ams.Equation(8), () =>
    {
        var storage = site.Facts.BiomassStorage;
        return storage.IsStated
            ? Tool04.Methane(y, Side.Project, storage, "biomass", days => days.Readings.Total(BiomassStored))
            : y.Missing(storage, "Where biomass is stored");
    });

    /// <summary>By equation 2, for the systems without recovery: sum_k(Q * COD_removed,k * MCF_k) * Bo * UF_PJ * GWP.</summary>
    public virtual Term WastewaterTreatment()
    {
        if (site.Plants.TrueForAll(plant => plant.Stages.Count > 0 && plant.Stages.TrueForAll(site.Recovers)))
        {
            return Year.None(site.Plants[0].ProjectFacts.Systems, "Every system recovers its biogas.");
        }

        var overSystems = Sum(site.Plants, plant => plant.OverStages(
            stage => plant.RemovedLoad(stage, Side.Project) * plant.Mcf(stage),
            only: stage => !site.Recovers(stage)));
        return overSystems * site.Bo * y[ProjectUncertainty] * y.GwpMethane;
    }

    /// <summary>PE_s,treatment in equation 8: the sum over the sludge systems without recovery.</summary>
    public virtual Term SludgeTreatment()
    {
        var systems = site.Sludge.Systems;
        if (systems.Count == 0)
        {
            return y.Missing(systems, "The systems that treat the sludge");
        }

        var withoutRecovery = systems.FindAll(system => !site.Recovers(system));
        if (withoutRecovery.Count == 0)
        {
            return Year.None(systems, "Every system recovers its biogas.");
        }

        return Sum(withoutRecovery, system =>
            system.Kind.Value == SludgeSystemKind.Composting ? Composting(system) : Decay(system));
    }

    /// <summary>By equation 3, for system l: S_l * MCF_l * DOC_s * UF_PJ * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term Decay(Fact<SludgeSystem> system) => y.Define(
        "PE_s,l", "Methane of one sludge system", TCo2e, Ams.Equation(3),
        site.Sludge.TreatedBy(system) * site.Factors.OfSludge(y, Side.Project, system) * site.SludgeCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>By equation 4, for a system l that composts: S_l * EF_composting * GWP.</summary>
    public virtual Term Composting(Fact<SludgeSystem> system) => y.Define(
        "PE_s,l", "Methane of composted sludge", TCo2e, Ams.Equation(4),
        site.Sludge.TreatedBy(system) * y[CompostingFactor] * y.GwpMethane,
        SludgeAmounts.NameOf(system));

    /// <summary>By equation 6: Q * COD_discharge * MCF_discharge * Bo * UF_PJ * GWP.</summary>
    public virtual Term Discharge() =>
        Sum(site.Plants, plant => plant.DischargedLoad() * plant.DischargeMcf(Side.Project))
        * site.Bo * y[ProjectUncertainty] * y.GwpMethane;

    /// <summary>By equation 7: S_final * MCF_site * DOC_s * UF_PJ * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term FinalSludge()
    {
        var handling = site.Sludge.Facts.Project;
        return SludgeDecay.AtFinalUse(y, handling.FinalUse, () =>
            site.Sludge.Final * y.Row(Tool04Defaults.Mcf, handling.Landfill) * site.SludgeCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane);
    }

    /// <summary>PE_flaring in equation 8, by TOOL06.</summary>
    public virtual Term Flaring()
    {
        if (biogas.IsFlared)
        {
            return biogas.Flare.Emissions;
        }

        var uses = site.Facts.BiogasUses;
        return uses.IsStated ? Year.None(uses, "No biogas goes to a flare.") : biogas.MissingUses();
    }
}
