using Cdm.Rules.Tests.Applicability.Wastewater;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.AmsIiiY;

public sealed class ConditionTests
{
    [Theory]
    [InlineData(NotMet, "NO_METHANE_RECOVERY", "recovers_biogas=true")]
    [InlineData(Met, "SEPARATION_TECHNIQUE", "separation.techniques=[thermal]")]
    [InlineData(NotMet, "SEPARATION_TECHNIQUE", "separation.techniques=[flocculation]")]
    [InlineData(NotMet, "SEPARATION_TECHNIQUE", "separation.techniques=[gravity, mechanical]")]
    [InlineData(EvidenceMissing, "SEPARATION_TECHNIQUE", "separation.techniques=")]
    [InlineData(NotMet, "CONTINUOUS_FEED", "separation.fed_continuously=false")]
    [InlineData(DoesNotApply, "CONTINUOUS_FEED", "separation.techniques=[thermal]")]
    [InlineData(Met, "DRYING_TIME", "separation.drying_time=1 d")]
    [InlineData(NotMet, "DRYING_TIME", "separation.drying_time=24.1 h")]
    [InlineData(NotMet, "SOLIDS_STAY_DRY", "separation.stays_dry=false")]
    [InlineData(NotMet, "SOLIDS_NOT_FROM_SLUDGE", "separation.from_existing_treatment=true")]
    [InlineData(DoesNotApply, "FUEL_FOLLOWS_AMS_III_E", "")]
    [InlineData(EvidenceMissing, "FUEL_FOLLOWS_AMS_III_E", "solids.final_use=refuse_derived_fuel")]
    [InlineData(Met, "FUEL_FOLLOWS_AMS_III_E", "solids.final_use=refuse_derived_fuel & fuel_follows_ams_iii_e=true")]
    [InlineData(NotMet, "FINAL_USE_MONITORED", "solids.final_use_confirmed=false")]
    [InlineData(NotMet, "MEASUREMENT_METHODS", "separation.peer_reviewed_methods=false")]
    [InlineData(NotMet, "SEPARATOR_QUALITY_CONTROL", "separation.quality_control=false")]
    public void The_separation_is_held_to_each_condition(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "dairy-separator", settings));

    [Theory]
    [InlineData(Met, "BASELINE_THREE_YEARS", "baseline_operated=36 months")]
    [InlineData(NotMet, "BASELINE_THREE_YEARS", "baseline_operated=35 months")]
    [InlineData(EvidenceMissing, "BASELINE_THREE_YEARS", "baseline_operated=")]
    [InlineData(DoesNotApply, "BASELINE_THREE_YEARS", "baseline_operated= & new_capacity.added=true")]
    [InlineData(EvidenceMissing, "NEW_CAPACITY", "new_capacity.added=true")]
    [InlineData(NotMet, "REMAINING_LIFETIME", "new_capacity.remaining_lifetime_shown=false")]
    [InlineData(NotMet, "BASELINE_RECORDS", "records={history: 6 months}")]
    [InlineData(NotMet, "BASELINE_RECORDS", "records={campaign: 10 d, representative: true}")]
    [InlineData(DoesNotApply, "BASELINE_RECORDS",
        "records= & manure.baseline=[{kind: uncovered_anaerobic_lagoon, capacity: 90 t/d}]")]
    public void The_baseline_needs_a_history(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "dairy-separator", settings));

    [Theory]
    [InlineData(Met, "BASELINE_ANAEROBIC", "")]
    [InlineData(NotMet, "BASELINE_ANAEROBIC", "manure.baseline=[{kind: dry_lot}]")]
    [InlineData(EvidenceMissing, "BASELINE_ANAEROBIC", "manure=")]
    [InlineData(NotMet, "ANIMALS_CONFINED", "manure.confined=false")]
    [InlineData(NotMet, "NO_ORGANIC_BEDDING", "manure.organic_bedding=true")]
    [InlineData(NotMet, "NO_ORGANIC_BEDDING", "manure.baseline[1].kind=deep_bedding_over_one_month")]
    [InlineData(NotMet, "NO_DISCHARGE_TO_WATER", "manure.discharges_to_water=true")]
    [InlineData(Met, "MANURE_DESLUDGING", "manure.desludging_interval=6 months")]
    [InlineData(NotMet, "MANURE_DESLUDGING", "manure.desludging_interval=180 d")]
    [InlineData(Met, "LIQUID_TREATMENT", "liquid_to_baseline_system=false & manure.liquid_system=liquid_slurry_with_crust")]
    [InlineData(NotMet, "LIQUID_TREATMENT", "liquid_to_baseline_system=false & manure.liquid_system=uncovered_anaerobic_lagoon")]
    [InlineData(EvidenceMissing, "LIQUID_TREATMENT", "liquid_to_baseline_system=false")]
    [InlineData(DoesNotApply, "NO_FINE_SOLIDS_SEPARATION", "")]
    [InlineData(DoesNotApply, "LAGOON_DESLUDGING", "")]
    public void Manure_is_held_to_its_own_conditions(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "dairy-separator", settings));

    [Theory]
    [InlineData(NotMet, "BASELINE_ANAEROBIC", "wastewater.baseline.kind=aerobic_overloaded")]
    [InlineData(NotMet, "BASELINE_ANAEROBIC", "wastewater.baseline.aerated=true")]
    [InlineData(Met, "BASELINE_ANAEROBIC", "wastewater.baseline.aerated=false")]
    [InlineData(NotMet, "NO_FINE_SOLIDS_SEPARATION", "wastewater.separates_fine_solids=true")]
    [InlineData(Met, "LAGOON_DESLUDGING", "wastewater.baseline.desludging_interval=30 d")]
    [InlineData(NotMet, "LAGOON_DESLUDGING", "wastewater.baseline.desludging_interval=29 d")]
    [InlineData(Met, "LIQUID_TREATMENT", "liquid_to_baseline_system=false & wastewater.liquid_system={kind: septic_system}")]
    [InlineData(NotMet, "LIQUID_TREATMENT",
        "liquid_to_baseline_system= & wastewater.liquid_system={kind: septic_system} & wastewater.baseline.depth=1 m")]
    [InlineData(NotMet, "DISPOSAL_SITE_CONFIRMED", "solids.final_use_confirmed=false")]
    [InlineData(DoesNotApply, "ANIMALS_CONFINED", "")]
    [InlineData(DoesNotApply, "MANURE_DESLUDGING", "")]
    public void Wastewater_is_held_to_its_own_conditions(Outcome expected, string code, string settings) =>
        Assert.Equal(expected, Example.OutcomeOf(code, "distillery-separator", settings));
}
