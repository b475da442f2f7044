using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Models.Wastewater;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHEdition;
using static Cdm.Calculation.Methodologies.AmsIiiH.AmsIiiHParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiH;

internal sealed class PlantNamesDiffer() : Precondition("PLANT_NAMED_TWICE", Ams.Equation(2), "No two plants have the same name")
{
    public override IEnumerable<Remark> Examine(Year y)
    {
        HashSet<string?> names = [];
        foreach (var plant in y.Facts.AmsIiiH.Plants)
        {
            if (!names.Add(plant.Name.Value))
            {
                yield return Refuse(plant.Name.Path, "Expected a name that no other plant has.");
            }
        }
    }
}

internal sealed class UntreatedWastewaterMakesNoSludge() : Check<RecoverySite>(
    "SLUDGE_WITHOUT_TREATMENT", Consequence.Refused, Ams.Equation(5), "A baseline that treats no wastewater has no sludge")
{
    protected override IEnumerable<Remark> Examine(Year y, RecoverySite subject)
    {
        if (subject.IsUntreated && y.Defined("S_BL").Any())
        {
            yield return Refuse(subject.Facts.Sludge.Baseline.Path, "Wastewater that nobody treats makes no sludge.");
        }
    }
}

internal sealed class AbsentSourceIsNotAtTheSite() : AbsentSourceIsNotDescribed<AmsIiiHEquations>(Ams.Equation(8))
{
    protected override bool IsDescribed(Year y, AmsIiiHEquations subject, Label source) => source.Symbol switch
    {
        "PE_EC" => subject.Project.Power.UsesElectricity,
        "PE_FC" => subject.Project.Power.BurnsFuelThatIsLeftOut,
        "PE_treatment" => subject.Project.TreatsWithoutRecovery,
        "PE_sludge" => subject.Site.Sludge.Systems.Exists(system => system.RecoversBiogas.Value != true),
        "PE_discharge" => subject.Site.Plants.Exists(plant => plant.ProjectFacts.Discharge.IsStated),
        "PE_final_sludge" => subject.Facts.Sludge.Project.FinalUse.Value == SludgeUse.Landfill,
        "PE_fugitive" => subject.Project.RecoversBiogas,
        "PE_biomass" => subject.Project.StoresBiomass,
        "PE_flare" => subject.Biogas.IsFlared,
        "PE_wash_water" => subject.Upgrading?.WashesWithWater == true,
        "PE_compressor" => subject.Facts.Upgrading.Parts.IsStated,
        "PE_vent_gas" => subject.Upgrading?.VentsMethane == true,
        "PE_pipeline" => y.Readings.Shows(GasPiped),
        "LE_bottles" => y.Readings.Shows(GasBottled),
        "LE_equipment" => subject.Facts.Equipment.Transferred.Value == true,
        _ => false,
    };
}

internal sealed class NoAbsentSourceIsImplied() : PlantImpliesNoAbsentSource<RecoverySite>(Ams.Equation(8))
{
    protected override Remark? SignOf(Year y, RecoverySite subject, string symbol) => symbol switch
    {
        // The supply may be stated for the baseline's electricity alone.
        "PE_EC" when subject.Facts.Power.Source.IsStated && !y.Counts("BE_power") => SupplyIsStated(),
        "PE_sludge" when subject.Sludge.Systems.Exists(system => system.Kind.Value.IsAerobic) => SludgeSystemIsListed(),
        "PE_vent_gas" or "PE_compressor" => Say($"Biogas is upgraded, which takes a compressor and leaves a vent gas."),
        "LE_transport" when subject.Facts.Upgrading.TruckDistance.IsStated => Say($"The project states how far its trucks drive."),
        _ => SignAt(y, subject, symbol),
    };
}

internal sealed class StoredBiomassIsWeighed() : SourceReadsAboveZero<RecoverySite>(Ams.Equation(8))
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, RecoverySite subject) =>
        y.Counts("PE_biomass") && subject.IsRunning ? [(BiomassStored, true)] : [];
}

internal sealed class StudysProjectFactorIsCorrected() : Check<PigStudyFigures>(
    "PROJECT_FACTOR_CORRECTED", Consequence.Note, PigStudyFigures.Study.Equation(6),
    "The pig study's figures take the methodology's uncertainty factor for the project")
{
    protected override IEnumerable<Remark> Examine(Year y, PigStudyFigures subject)
    {
        if (subject.Applies)
        {
            yield return Say(
                $"The study prints the project's uncertainty factor as 1.21. The methodology's is 1.12, which is used.");
        }
    }
}
