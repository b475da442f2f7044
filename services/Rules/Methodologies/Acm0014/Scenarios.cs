using Cdm.Rules.Applicability;
using static Cdm.V1.Acm0014Treatment;
using Facts = Cdm.Vocabulary.Fact<Cdm.V1.Acm0014Facts>;

namespace Cdm.Rules.Methodologies.Acm0014;

/// <summary>The row of table 1 that the project falls under, if it names one.</summary>
internal sealed record Table1Row(Judgement Judgement, Acm0014Scenario Scenario) : Deduction(Judgement);

internal sealed class WastewaterIsIndustrial : Condition<Facts>
{
    public override string Code => "INDUSTRIAL_WASTEWATER";
    public override string Title => "The wastewater is industrial";
    public override string Clause => "ACM0014, applicability";

    protected override Judgement Judge(Facts project) => project.IndustrialWastewater.IsTrue().Saying(
        met: $"The project treats industrial wastewater.",
        notMet: $"The wastewater is not industrial.");
}

internal sealed class ProjectFitsTable1 : Step<Facts, Table1Row>
{
    public override string Code => "PROJECT_FITS_SCENARIO";
    public override string Title => "The project is one of the two scenarios";
    public override string Clause => "ACM0014, table 1";

    protected override Table1Row Conclude(Facts project)
    {
        var scenario = project.Scenario;
        var treatments = project.Treatments;
        var path = treatments.Path;
        var judgement = scenario.Value switch
        {
            Acm0014Scenario.OpenLagoon => treatments.AreAmong(path, Acm0014Treatment.Digester, Dewatering)
                .Saying(met: $"This is scenario 1: wastewater that went to open lagoons is digested or dewatered."),
            Acm0014Scenario.SludgePit => All(
                treatments.AreAmong(path, Acm0014Treatment.Digester, Aerobic, Dewatering),
                project.SameTreatmentPlant.IsTrue()).Saying(
                met: $"This is scenario 2: the same plant's sludge, which went to pits, is digested or treated aerobically."),
            _ => Missing(scenario),
        };
        return new(judgement.Citing(scenario), scenario.Value);
    }
}

internal sealed class BiogasIsBurnt : Condition<Facts>
{
    public override string Code => "BIOGAS_FLARED_OR_USED";
    public override string Title => "The biogas is flared or used";
    public override string Clause => "ACM0014, table 1";

    protected override Judgement Judge(Facts project) => project.BiogasUses
        .AreAmong($"{project.Path}.biogas_uses", Acm0014BiogasUse.Flare, Acm0014BiogasUse.Electricity, Acm0014BiogasUse.Heat,
            Acm0014BiogasUse.GasGrid)
        .OnlyIf(project.Value?.Treatments.Contains(Acm0014Treatment.Digester) == true, $"The project has no digester.");
}

internal sealed class ResidueIsTreated : Condition<Facts>
{
    public override string Code => "DIGESTER_RESIDUE";
    public override string Title => "The digester's residue goes to open lagoons or to aerobic treatment";
    public override string Clause => "ACM0014, table 1";

    protected override Judgement Judge(Facts project) =>
        project.Residue.IsOneOf(Acm0014Residue.OpenLagoon, Acm0014Residue.Aerobic)
            .OnlyIf(project.Value?.Treatments.Contains(Acm0014Treatment.Digester) == true, $"The project has no digester.");
}

internal sealed class SludgeIsNotStored : Condition<Facts>
{
    public override string Code => "SLUDGE_NOT_STORED";
    public override string Title => "Sludge is not stored on site before it is spread";
    public override string Clause => "ACM0014, applicability";

    protected override Judgement Judge(Facts project) => project.SludgeStoredOnSite.IsFalse()
        .Saying(met: $"No sludge is stored on site before it is spread.",
            notMet: $"Sludge is stored on site, where it can turn anaerobic.")
        .OnlyIf(project.SludgeToLand.IsTrue(), $"No sludge is spread on land.");
}
