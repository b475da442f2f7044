using Cdm.Rules.Tests.Applicability.Wastewater;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.AmsIiiD;

public sealed class ConditionTests
{
    private const string Lagoon = "kind: uncovered_anaerobic_lagoon, depth: 3 m, residence_time: 90 d";
    private const string Developed = "farm.developed_values="
        + "{region: western_europe, annex_one_genetics: true, formulated_rations: true, rations_on_record: true}";

    [Theory]
    [InlineData(NotMet, "ANIMALS_CONFINED", "farm.confined=false")]
    [InlineData(NotMet, "NO_DISCHARGE_TO_WATER", "farm.discharges_to_water=true")]
    [InlineData(Met, "SITE_TEMPERATURE", "farm.mean_temperature=5.1 degC")]
    [InlineData(NotMet, "SITE_TEMPERATURE", "farm.mean_temperature=5 degC")]
    [InlineData(Met, "LAGOON_DEPTH", "baseline[0].depth=1 m")]
    [InlineData(NotMet, "LAGOON_DEPTH", "baseline[0].depth=0.9 m")]
    [InlineData(DoesNotApply, "LAGOON_DEPTH", "baseline=[{kind: pit_storage_over_one_month}]")]
    [InlineData(Met, "BASELINE_RETENTION", "baseline[0].residence_time=31 d")]
    [InlineData(NotMet, "BASELINE_RETENTION", "baseline[0].residence_time=1 month")]
    [InlineData(NotMet, "BASELINE_RETENTION", "baseline=[{kind: solid_storage}]")]
    [InlineData(Met, "BASELINE_RETENTION", $"baseline=[{{kind: solid_storage, share: 20 %}}, {{{Lagoon}, share: 80 %}}]")]
    [InlineData(
        Met, "BASELINE_RETENTION", $"baseline=[{{name: pit, kind: pit_storage_under_one_month}}, {{{Lagoon}, after: pit}}]")]
    [InlineData(NotMet, "BASELINE_RETENTION", $"baseline=[{{kind: pit_storage_under_one_month, share: 90 %}}, {{{Lagoon}}}]")]
    [InlineData(NotMet, "NO_BASELINE_RECOVERY", "baseline_recovers_methane=true")]
    [InlineData(DoesNotApply, "DEVELOPED_VALUES", "")]
    [InlineData(EvidenceMissing, "DEVELOPED_VALUES", Developed)]
    [InlineData(Met, "DEVELOPED_VALUES", Developed + " & farm.developed_values.weights_are_nearer=true")]
    [InlineData(NotMet, "DEVELOPED_VALUES", Developed + " & farm.developed_values.region=latin_america")]
    [InlineData(NotMet, "FARMS_INSPECTED", "farm.inspected=false")]
    [InlineData(DoesNotApply, "FARMS_INSPECTED", "farm.inspected=false & basis=estimate")]
    [InlineData(NotMet, "COUNTS_CROSS_CHECKED", "farm.counts_cross_checked=false")]
    [InlineData(DoesNotApply, "COUNTS_CROSS_CHECKED", "farm.counts_cross_checked=false & manure=weighed")]
    public void The_farm_is_held_to_each_condition(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "swine-digester", settings));

    [Theory]
    [InlineData(NotMet, "METHANE_RECOVERED", "ams_iii_d.project=[{kind: aerobic_treatment}]")]
    [InlineData(NotMet, "SPREADING_MONITORED", "spreading_monitored=false")]
    [InlineData(NotMet, "BIOGAS_USE", "emergency_flare=false")]
    [InlineData(EvidenceMissing, "BIOGAS_USE", "emergency_flare=")]
    [InlineData(Met, "BIOGAS_USE", "emergency_flare= & flare.type=open")]
    [InlineData(Met, "STORAGE_TIME", "time_to_digester=45 d")]
    [InlineData(NotMet, "STORAGE_TIME", "time_to_digester=46 d & dry_matter=20 %")]
    [InlineData(DoesNotApply, "STORAGE_TIME", "time_to_digester=46 d & dry_matter=20.1 %")]
    [InlineData(NotMet, "STORAGE_TIME", "storage=[{kind: solid_storage, interval: 46 d}]")]
    [InlineData(NotMet, "MANURE_ONLY", "co_digestion=true")]
    [InlineData(Met, "UPGRADED_GAS_QUALITY", "biogas_uses=[injected] & upgrading.meets_national_rules=true")]
    [InlineData(EvidenceMissing, "NEW_CAPACITY", "new_capacity.added=true")]
    [InlineData(NotMet, "REMAINING_LIFETIME", "new_capacity.remaining_lifetime_shown=false")]
    [InlineData(NotMet, "ENERGY_OUTPUT_MONITORED", "energy_output_monitored=false")]
    [InlineData(DoesNotApply, "ENERGY_OUTPUT_MONITORED", "energy_output_monitored=false & destruction=electricity")]
    [InlineData(Met, "GENERATOR_FUEL", "destruction=electricity & generator.other_fuel=1 %")]
    [InlineData(NotMet, "GENERATOR_FUEL", "destruction=electricity & generator.other_fuel=1.1 %")]
    [InlineData(DoesNotApply, "SCRAPPING_VERIFIED", "")]
    [InlineData(EvidenceMissing, "SCRAPPING_VERIFIED", "programme={}")]
    [InlineData(DoesNotApply, "SCRAPPING_VERIFIED", "programme={} & equipment.transferred=true")]
    public void The_plant_is_held_to_each_condition(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "swine-digester", settings));

    [Theory]
    [InlineData("methane_regulated=false", "met")]
    [InlineData("methane_regulated=true", "not met")]
    [InlineData("methane_regulated=true & additionality.validation=Validation report 7", "met")]
    [InlineData("methane_regulated=", "reservation")]
    public void A_farm_that_no_law_obliges_is_additional(string settings, string expected)
    {
        var project = Example.Read("swine-digester", settings).Project;

        Assert.Equal(
            expected, Judge.Finding("ADDITIONALITY_SHOWN", project, new CalculationResult { SmallScale = true }).Result());
    }
}
