using Cdm.Calculation.Models.Manure;
using Cdm.Calculation.Models.Wastewater;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYDefaults;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

/// <summary>The emissions of storing, treating and disposing of the solids: equations 6 to 9.</summary>
/// <param name="manure">Null unless the solids come from manure.</param>
internal class SolidsEquations(Year year, Fact<AmsIiiYFacts> project, SeparatedSolids solids, ManureEquations? manure)
    : Equations(year)
{
    public List<Fact<SludgeSystem>> CompostingSystems => field ??= Systems.FindAll(IsComposting);

    /// <summary>The systems that do not compost.</summary>
    public List<Fact<SludgeSystem>> TreatmentSystems => field ??= Systems.FindAll(system => !IsComposting(system));

    /// <summary>PE_ss in equation 5.</summary>
    public Term Total => field ??= manure is null ? OfWastewaterSolids() : OfManureSolids(manure);

    public FactList<SludgeSystem> Systems => field ??= project.Solids.Treatment;

    private Term SolidsCarbon => y.Row(DegradableCarbon, project.SolidsOrigin);

    // A system with no name takes all the solids. Manure's solids that no system treats are stored, which equation 6 counts.
    private bool MayLeaveSomeUnaccounted => manure is null && Systems.TrueForAll(system => system.Name.IsStated);

    private Term Unaccounted => field ??= new NamedSystems(
        y, solids.DryMass, Sum(Systems.DistinctBy(system => system.Name.Value), DryMassRead), SolidsTreated).Unaccounted;

    /// <summary>Equation 6: for manure, PE_ss = MCF_s * UF_p * B0_w * M_ss * VS_ss * GWP * D_CH4.</summary>
    public virtual Term Storage(ManureEquations farm) =>
        ManureSystemTable.Mcf(y, Side.Project, ManureSystemKind.SolidStorage, farm.Temperature) * y[StorageUncertainty]
        * farm.MethaneCapacity * solids.VolatileMass(y.Time) * y.GwpMethane * y[MethaneDensity];

    /// <summary>Equation 7: for wastewater, PE_ss = sum_j(PE_s,treatment,j) + PE_s,final.</summary>
    public virtual Term OfWastewaterSolids() => y.Define(
        "PE_ss", "Storage, use and disposal of the solids", TCo2e, Ams.Equation(7), Sum([.. TreatmentSources(), FinalSource()]));

    /// <summary>Equation 8: PE_s,treatment = sum_j(M_ss,j * MCF_j * DOC_s * UF_PJ * DOC_F * F * 16/12) * GWP.</summary>
    public virtual Term Treatment()
    {
        if (TreatmentSystems.Count == 0)
        {
            return y.Missing(Systems, "The systems that treat the solids");
        }

        var methane = Sum(TreatmentSystems, system =>
            DryMassTreatedBy(system) * CorrectionFactors.OfSludge(y, Side.Project, system) * SolidsCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon);
        return methane * y.GwpMethane;
    }

    /// <summary>Equation 9: PE_s,final = M_ss,final * MCF_s,final * DOC_s * UF_PJ * DOC_F * F * 16/12 * GWP.</summary>
    public virtual Term FinalDisposal() => SludgeDecay.AtFinalUse(y, project.Solids.FinalUse, () =>
    {
        // Unless what is left is read, all the dry matter reaches the end.
        var finalSolids = y.Readings.Has(SolidsFinal) ? y.Readings.Total(SolidsFinal) : solids.DryMass;
        return finalSolids * y.Row(LandfillFactors, project.Solids.Landfill) * SolidsCarbon * y[ProjectUncertainty]
            * y[DecayingShare] * y[MethaneShare] * SludgeDecay.MethanePerCarbon * y.GwpMethane;
    });

    /// <summary>Section 5 leads, by way of AMS-III.F, to TOOL13, which counts nitrous oxide as well as methane.</summary>
    public virtual Term Composting()
    {
        var composted = Sum(CompostingSystems, WetMassCompostedBy);
        return Tool13.Methane(y, composted) + Tool13.NitrousOxide(y, composted);
    }

    /// <summary>Section 5 counts any methane from the solids, so manure's are charged for their treatment and end too.</summary>
    protected virtual Term OfManureSolids(ManureEquations farm)
    {
        var storage = y.Source(Side.Project, "PE_storage", "Storage of the solids", Ams.Equation(6), () => Storage(farm));
        return y.Define("PE_ss", "Storage, use and disposal of the solids", TCo2e, Ams.Equation(5),
            Sum([storage, .. TreatmentSources(), FinalSource()]));
    }

    private static bool IsComposting(Fact<SludgeSystem> system) => system.Kind.Value == SludgeSystemKind.Composting;

    private IEnumerable<Term> TreatmentSources()
    {
        // Manure's solids need no treatment beside their storage. Wastewater's must be accounted for.
        if (TreatmentSystems.Count > 0 || (Systems.Count == 0 && manure is null))
        {
            yield return y.Source(Side.Project, "PE_solids", "Treatment of the solids", Ams.Equation(8), Treatment);
        }

        if (CompostingSystems.Count > 0)
        {
            yield return y.Source(Side.Project, "PE_composting", "Composting of the solids", ProjectSection, Composting);
        }
    }

    private Term FinalSource() =>
        y.Source(Side.Project, "PE_final_solids", "Final disposal of the solids", Ams.Equation(9), FinalDisposal);

    private Term DryMassTreatedBy(Fact<SludgeSystem> system)
    {
        if (!system.Name.IsStated)
        {
            return solids.DryMass;
        }

        var read = Read(SolidsTreated, system);
        return MayLeaveSomeUnaccounted ? read + Unaccounted : read;
    }

    private Term WetMassCompostedBy(Fact<SludgeSystem> system)
    {
        if (!system.Name.IsStated)
        {
            return solids.WetMass;
        }

        var read = Read(SolidsComposted, system);
        return MayLeaveSomeUnaccounted ? read + (Unaccounted * ShareOf(solids.WetMass, solids.DryMass)) : read;
    }

    private Term DryMassRead(Fact<SludgeSystem> system) => IsComposting(system)
        ? Read(SolidsComposted, system) * ShareOf(solids.DryMass, solids.WetMass)
        : Read(SolidsTreated, system);

    private Term Read(Parameter amount, Fact<SludgeSystem> system) => y.Readings.Total(amount[system.Name.ToString()]);
}
