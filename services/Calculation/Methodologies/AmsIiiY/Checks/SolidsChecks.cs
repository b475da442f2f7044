using Cdm.Calculation.Models.SmallScale;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYEdition;
using static Cdm.Calculation.Methodologies.AmsIiiY.AmsIiiYParameters;

namespace Cdm.Calculation.Methodologies.AmsIiiY;

internal sealed class AbsentSourceIsNotAtTheSite() : AbsentSourceIsNotDescribed<AmsIiiYEquations>(Ams.Equation(5))
{
    protected override bool IsDescribed(Year y, AmsIiiYEquations subject, Label source) => source.Symbol switch
    {
        "PE_solids" => subject.Handling.TreatmentSystems.Count > 0,
        "PE_composting" => subject.Handling.CompostingSystems.Count > 0,
        "PE_final_solids" => subject.Facts.Solids.FinalUse.Value == SludgeUse.Landfill,
        "PE_EC" => subject.Project.Power.UsesElectricity,
        "PE_FC" => subject.Project.Power.BurnsFuelThatIsLeftOut,
        "PE_flocculant" => subject.Flocculant.IsUsed && subject.Flocculant.SolidsAreBurnt,
        "PE_transport" => subject.Project.TransportsSolids,
        "LE_equipment" => subject.Facts.Equipment.Transferred.Value == true,
        "LE_flocculant" => subject.Flocculant.IsUsed,
        _ => false,
    };
}

internal sealed class NoAbsentSourceIsImplied() : AbsentSourceIsNotImplied<AmsIiiYEquations>(Ams.Equation(5))
{
    protected override Remark? SignOf(Year y, AmsIiiYEquations subject, string symbol) => symbol switch
    {
        "PE_storage" => Say($"Equation 6 counts the storage of all the solids that are separated from manure."),
        "PE_final_solids" when !subject.Facts.Solids.FinalUse.IsStated => EndIsUnstated(subject.Facts.Solids.FinalUse),
        "PE_EC" when subject.Facts.Power.Source.IsStated => SupplyIsStated(),
        "PE_EC" when !y.Counts("PE_FC") => Say($"The separator needs energy, and no fuel is burnt either.")
            .Only(Consequence.Reservation),
        _ => null,
    };
}

internal sealed class SeparatorSourcesReadAboveZero() : SourceReadsAboveZero<AmsIiiYEquations>(Ams.Equation(5))
{
    protected override IEnumerable<(Parameter Column, bool ComesInBatches)> ColumnsOf(Year y, AmsIiiYEquations subject)
    {
        if (!y.Readings.Shows(SolidsWet))
        {
            yield break;
        }

        if (y.Counts("PE_EC"))
        {
            yield return (Tool05.Electricity, false);
        }

        if (subject.Facts.Separation.Techniques.Contains(SeparationTechnique.Flocculation))
        {
            yield return (FlocculantUsed, true);
        }

        if (y.Counts("PE_solids"))
        {
            yield return (SolidsTreated, true);
        }

        if (y.Counts("PE_composting"))
        {
            yield return (SolidsComposted, true);
        }

        if (y.Counts("PE_final_solids"))
        {
            yield return (SolidsFinal, true);
        }

        if (y.Counts("PE_transport"))
        {
            yield return (SolidsTransported, true);
        }
    }
}

internal sealed class SolidsAreDryEnough() : Check<DryMatterRule>(
    "SOLIDS_TOO_WET", Consequence.Adjusted, MonitoringSection, "Each sample of the solids has 20% dry matter or more")
{
    private const int MostListed = 12;

    public override Topic Topic => Topic.Calculation;

    protected override IEnumerable<Remark> Examine(Year y, DryMatterRule subject)
    {
        var wet = y.Readings.Each(DryMatter)
            .Where(sample => !DryMatterRule.IsDryEnough(sample) && !y.ReadsZero(SolidsWet, sample.Time))
            .Select(sample => sample.Time)
            .ToList();
        if (wet.Count > 0)
        {
            var times = string.Join(", ", wet.Count <= MostListed ? wet : [wet[0] with { End = wet[^1].End }]);
            yield return Say(
                $"Samples of the solids were below 20% dry matter in {times}. Those periods earn no baseline, and their project emissions still count.")
                .About(DryMatter.Name);
        }
    }
}
