using Cdm.Rules.Tests.Applicability.Wastewater;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.AmsIiiI;

public sealed class ConditionTests
{
    private const string Scrapped = "programme={} & scrapping={replaces_equipment: true, installed: 12, scrapped: 12}"
        + " & scrapping.kept_until_checked=true & scrapping.independently_verified=true";

    [Theory]
    [InlineData(Met, "BASELINE_ANAEROBIC", "")]
    [InlineData(NotMet, "BASELINE_ANAEROBIC", "baseline.systems[0].kind=aerobic_overloaded")]
    [InlineData(EvidenceMissing, "BASELINE_ANAEROBIC", "baseline=")]
    [InlineData(Met, "PROJECT_AEROBIC", "project.systems[0].kind=aerobic_overloaded")]
    [InlineData(NotMet, "PROJECT_AEROBIC", "project.systems[1]={kind: septic_system}")]
    [InlineData(NotMet, "NO_METHANE_RECOVERY", "recovers_methane=true")]
    [InlineData(NotMet, "NO_METHANE_RECOVERY", "sludge.project.treatment=[{kind: anaerobic_digester, recovers_biogas: true}]")]
    [InlineData(EvidenceMissing, "NO_METHANE_RECOVERY", "recovers_methane=")]
    public void An_aerobic_system_must_replace_an_anaerobic_one_and_recover_nothing(
        Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "aerobic-plant", settings));

    [Theory]
    [InlineData(Met, "LAGOON_DEPTH", "baseline.systems[0].depth=2.01 m")]
    [InlineData(NotMet, "LAGOON_DEPTH", "baseline.systems[0].depth=2 m")]
    [InlineData(NotMet, "LAGOON_UNAERATED", "baseline.systems[0].aerated=true")]
    [InlineData(Met, "LAGOON_LOADING", "baseline.systems[0].loading=0.101 kg/m3/d")]
    [InlineData(NotMet, "LAGOON_LOADING", "baseline.systems[0].loading=100 g/m3/d")]
    [InlineData(DoesNotApply, "LAGOON_LOADING", "baseline.systems[0].kind=anaerobic_reactor")]
    public void A_baseline_lagoon_is_held_to_each_limit(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "aerobic-plant", settings));

    [Theory]
    [InlineData(Met, "warmest_month=15.1 degC")]
    [InlineData(NotMet, "warmest_month=15 degC")]
    [InlineData(Met, "warmest_month=")]
    [InlineData(Met, "period={start: 2012-05-01, end: 2012-11-30}")]
    [InlineData(EvidenceMissing, "period={start: 2012-05-01, end: 2012-11-30} & warmest_month=")]
    public void A_warm_month_is_stated_or_read(Outcome expected, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf("LAGOON_TEMPERATURE", "aerobic-plant", settings));

    [Fact]
    public void A_whole_year_of_cold_readings_outweighs_a_stated_warm_month()
    {
        var dossier = Example.Read("aerobic-plant");
        dossier.Readings.Remove(dossier.Readings.Single(series => series.Parameter == "temperature"));
        dossier.Readings.Add(Dossiers.Column("temperature [degC]", "2012-01", [.. Enumerable.Repeat(15.0, 12)]));

        Assert.Equal(NotMet, Example.OutcomeOf("LAGOON_TEMPERATURE", dossier));
    }

    [Theory]
    [InlineData(NotMet, "BASELINE_RECORDS", "records={history: 11 months}")]
    [InlineData(Met, "BASELINE_RECORDS", "records={campaign: 10 d, representative: true}")]
    [InlineData(NotMet, "BOD_MEASURED", "oxygen_demand=bod & bod_measured_directly=false & sludge.baseline_ratio=0.1 t/t")]
    [InlineData(Met, "AEROBIC_QUALITY_CONTROL", "aerobic_check=design_range")]
    [InlineData(NotMet, "AEROBIC_QUALITY_CONTROL", "quality_control=false")]
    [InlineData(EvidenceMissing, "AEROBIC_QUALITY_CONTROL", "aerobic_check=")]
    [InlineData(DoesNotApply, "AEROBIC_QUALITY_CONTROL", "project.systems[0].kind=aerobic_overloaded")]
    [InlineData(NotMet, "FINAL_USE_MONITORED", "sludge.project.final_use_confirmed=false")]
    [InlineData(EvidenceMissing, "DISPOSAL_SITE_CONFIRMED", "sludge.baseline.final_use=landfill")]
    [InlineData(Met, "DISPOSAL_SITE_CONFIRMED", "sludge.baseline.final_use=landfill & sludge.baseline.final_use_confirmed=true")]
    public void Each_condition_on_records_reads_its_own_facts(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "aerobic-plant", settings));

    [Theory]
    [InlineData(Met, "")]
    [InlineData(NotMet, "scrapping.scrapped=11")]
    [InlineData(NotMet, "scrapping.kept_until_checked=false")]
    [InlineData(NotMet, "scrapping.independently_verified=false")]
    [InlineData(EvidenceMissing, "scrapping.installed=")]
    [InlineData(EvidenceMissing, "scrapping=")]
    [InlineData(DoesNotApply, "scrapping={replaces_equipment: false}")]
    [InlineData(DoesNotApply, "scrapping.scrapped=0 & equipment={transferred: true, yearly_leakage: 9 tCO2e}")]
    [InlineData(DoesNotApply, "programme=")]
    public void In_a_programme_as_many_units_are_scrapped_as_installed(Outcome expected, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf("EQUIPMENT_SCRAPPED", "aerobic-plant", $"{Scrapped} & {settings}"));
}
