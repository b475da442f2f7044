using Cdm.Rules.Tests.Applicability.Wastewater;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.AmsIiiH;

public sealed class ConditionTests
{
    private const string SludgeOnly =
        "project.systems[0].recovers_biogas=false & sludge.project.treatment=[{kind: anaerobic_digester, recovers_biogas: true}]";

    [Theory]
    [InlineData(Met, "LAGOON_DEPTH", "baseline.systems[0].depth=2.01 m")]
    [InlineData(NotMet, "LAGOON_DEPTH", "baseline.systems[0].depth=2 m")]
    [InlineData(EvidenceMissing, "LAGOON_DEPTH", "baseline.systems[0].depth=")]
    [InlineData(DoesNotApply, "LAGOON_DEPTH", "baseline.systems[0].kind=anaerobic_reactor")]
    [InlineData(NotMet, "LAGOON_DEPTH", "plants=[{baseline: {systems: [{kind: lagoon, depth: 1 m}]}}]")]
    [InlineData(Met, "LAGOON_UNAERATED", "")]
    [InlineData(NotMet, "LAGOON_UNAERATED", "baseline.systems[0].aerated=true")]
    [InlineData(Met, "LAGOON_TEMPERATURE", "warmest_month=15.1 degC")]
    [InlineData(NotMet, "LAGOON_TEMPERATURE", "warmest_month=288.15 K")]
    [InlineData(Met, "LAGOON_DESLUDGING", "baseline.systems[0].desludging_interval=30 d")]
    [InlineData(NotMet, "LAGOON_DESLUDGING", "baseline.systems[0].desludging_interval=29 d")]
    public void A_baseline_lagoon_is_held_to_each_limit(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "palm-oil-recovery", settings));

    [Theory]
    [InlineData(Met, "records={history: 12 months}")]
    [InlineData(NotMet, "records={history: 364 d}")]
    [InlineData(Met, "records={campaign: 10 d, representative: true}")]
    [InlineData(NotMet, "records={campaign: 9 d, representative: true}")]
    [InlineData(NotMet, "records={campaign: 10 d, representative: false}")]
    [InlineData(EvidenceMissing, "records={campaign: 10 d}")]
    [InlineData(EvidenceMissing, "records=")]
    [InlineData(DoesNotApply, "records= & measure=treat_untreated_stream")]
    public void The_baseline_needs_a_year_or_a_typical_campaign(Outcome expected, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf("BASELINE_RECORDS", "palm-oil-recovery", settings));

    [Theory]
    [InlineData(Met, "measure=recover_from_wastewater")]
    [InlineData(NotMet, "project.systems[0].recovers_biogas=false")]
    [InlineData(EvidenceMissing, "project.systems[0].recovers_biogas=")]
    [InlineData(NotMet, "baseline.systems[0].kind=aerobic_overloaded")]
    [InlineData(Met, "measure=replace_aerobic_treatment & baseline.systems[0].kind=aerobic_overloaded")]
    [InlineData(NotMet, "measure=replace_aerobic_treatment")]
    [InlineData(Met, "measure=treat_untreated_stream & baseline.systems=")]
    [InlineData(NotMet, "measure=treat_untreated_stream")]
    [InlineData(Met, "measure=add_recovery_stage & project.systems[1]={kind: lagoon, depth: 4 m, recovers_biogas: false}")]
    [InlineData(NotMet, "measure=add_recovery_stage")]
    [InlineData(EvidenceMissing, "measure=recover_from_sludge")]
    [InlineData(EvidenceMissing, "measure=")]
    public void The_systems_must_bear_out_a_measure_for_wastewater(Outcome expected, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf("RECOVERY_MEASURE", "palm-oil-recovery", settings));

    [Theory]
    [InlineData(Met, "measure=add_sludge_treatment")]
    [InlineData(NotMet, "measure=add_sludge_treatment & sludge.baseline.treatment=[{kind: lagoon}]")]
    [InlineData(Met, "measure=recover_from_sludge & sludge.baseline.treatment=[{kind: lagoon}]")]
    [InlineData(NotMet, "measure=recover_from_sludge & sludge.baseline.treatment=[{kind: composting}]")]
    [InlineData(Met, "measure=replace_aerobic_treatment & sludge.baseline.treatment=[{kind: composting}]")]
    [InlineData(NotMet, "measure=replace_aerobic_treatment & sludge.baseline.treatment=[{kind: lagoon}]")]
    [InlineData(EvidenceMissing, "measure=replace_aerobic_treatment")]
    public void The_systems_must_bear_out_a_measure_for_sludge(Outcome expected, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf("RECOVERY_MEASURE", "palm-oil-recovery", $"{SludgeOnly} & {settings}"));

    [Theory]
    [InlineData(Met, "BIOGAS_USE", "")]
    [InlineData(EvidenceMissing, "BIOGAS_USE", "biogas_uses=")]
    [InlineData(DoesNotApply, "NEW_CAPACITY", "")]
    [InlineData(Met, "NEW_CAPACITY", "new_capacity={added: true, follows_general_guidelines: true}")]
    [InlineData(NotMet, "NEW_CAPACITY", "new_capacity={added: true, follows_general_guidelines: false}")]
    [InlineData(EvidenceMissing, "NEW_CAPACITY", "new_capacity=")]
    [InlineData(NotMet, "REMAINING_LIFETIME", "new_capacity.remaining_lifetime_shown=false")]
    [InlineData(DoesNotApply, "BOD_MEASURED", "")]
    [InlineData(Met, "BOD_MEASURED", "oxygen_demand=bod & bod_measured_directly=true")]
    [InlineData(NotMet, "BOD_MEASURED", "oxygen_demand=bod & bod_measured_directly=false")]
    [InlineData(Met, "FINAL_USE_MONITORED", "sludge.project={final_use: soil, final_use_confirmed: true}")]
    [InlineData(EvidenceMissing, "FINAL_USE_MONITORED", "sludge.project={final_use: soil}")]
    [InlineData(DoesNotApply, "FINAL_USE_MONITORED", "sludge.project={final_use: landfill} & sources.PE_final_sludge=")]
    [InlineData(NotMet, "DISPOSAL_SITE_CONFIRMED", "sludge.baseline={final_use: landfill, final_use_confirmed: false}")]
    [InlineData(DoesNotApply, "UPGRADED_GAS_QUALITY", "")]
    public void Each_other_condition_reads_its_own_facts(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "palm-oil-recovery", settings));

    [Theory]
    [InlineData(Met, 96, "false")]
    [InlineData(NotMet, 95.9, "false")]
    [InlineData(Met, 95.9, "true")]
    [InlineData(EvidenceMissing, 95.9, "")]
    public void Upgraded_gas_needs_national_rules_or_96_percent(Outcome expected, double lowest, string byRules)
    {
        var dossier = Example.Read("palm-oil-recovery", $"biogas_uses=[piped] & upgrading.meets_national_rules={byRules}");
        dossier.Readings.Add(Dossiers.Column("upgraded_methane [%]", "2019-01", 99, lowest));

        Assert.Equal(expected, Example.OutcomeOf("UPGRADED_GAS_QUALITY", dossier));
    }
}
