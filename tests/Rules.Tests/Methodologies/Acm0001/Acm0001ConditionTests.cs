using Cdm.Intake;
using Cdm.Rules.Tests.Applicability;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.Acm0001;

public class Acm0001ConditionTests
{
    private const string Existing = "capture=existing_system", Heat = "uses=[heat]";
    private const string Captive = "baseline.power_supply.source=captive_plant";

    [Fact]
    public void The_example_is_eligible() => Assert.Equal(Verdict.Eligible, ChangedExample.Evaluate("landfill-gas").Verdict);

    [Theory]
    [InlineData("CAPTURE_SYSTEM", Met)]
    [InlineData("CAPTURE_SYSTEM", EvidenceMissing, "capture=")]
    [InlineData("CAPTURE_SYSTEM", NotMet, "baseline.existing_flaring=no_records")]
    [InlineData("CAPTURE_SYSTEM", Met, Existing, "baseline.inseparable_system=false")]
    [InlineData("CAPTURE_SYSTEM", NotMet, Existing, "baseline.inseparable_system=false", "baseline.gas=used")]
    [InlineData("CAPTURE_SYSTEM", NotMet, Existing, "baseline.inseparable_system=true", "baseline.existing_flaring=no_records")]
    [InlineData("CAPTURE_SYSTEM", Met, Existing, "baseline.inseparable_system=true", "baseline.existing_flaring=records")]
    [InlineData("GAS_USES_ALLOWED", EvidenceMissing, "uses=")]
    [InlineData("RECYCLING_NOT_REDUCED", NotMet, "reduces_recycling=true")]
    [InlineData("BASELINE_GAS_ALLOWED", NotMet, "baseline.gas=used")]
    [InlineData("BASELINE_GAS_ALLOWED", NotMet, "baseline.new_site=true", "baseline.managed_site=false")]
    [InlineData("BASELINE_GAS_ALLOWED", Met, "baseline.new_site=true", "baseline.gas=released")]
    [InlineData("BASELINE_POWER_ALLOWED", DoesNotApply, "uses=[flare]")]
    [InlineData("BASELINE_POWER_ALLOWED", NotMet, Captive, "baseline.power_supply.captive_plant.option=measured_factor")]
    [InlineData("BASELINE_POWER_ALLOWED", Met, Captive, "baseline.power_supply.captive_plant.option=default_factor")]
    [InlineData("BASELINE_HEAT_ALLOWED", EvidenceMissing, Heat)]
    [InlineData("BASELINE_HEAT_ALLOWED", NotMet, Heat, "heaters=[{baseline_on_site: false, baseline_fuel: {name: diesel}}]")]
    [InlineData("BASELINE_HEAT_ALLOWED", Met, Heat, "heaters=[{baseline_on_site: true, baseline_fuel: {name: diesel}}]")]
    [InlineData("MANAGEMENT_UNCHANGED", NotMet, "management_changed=true")]
    [InlineData("EQUIPMENT_LIFETIME", DoesNotApply)]
    [InlineData("EQUIPMENT_LIFETIME", EvidenceMissing, "existing_equipment=true")]
    [InlineData("EQUIPMENT_LIFETIME", EvidenceMissing, "existing_equipment=true", "equipment_lifetime_end=2023-12-30")]
    [InlineData("EQUIPMENT_LIFETIME", Met, "existing_equipment=true", "equipment_lifetime_end=2023-12-31")]
    [InlineData("ADDITIONALITY_SHOWN", Met, "power_capacity=10 MW")]
    [InlineData("ADDITIONALITY_SHOWN", NotMet, "power_capacity=10.1 MW")]
    [InlineData("ADDITIONALITY_SHOWN", NotMet, "uses=[flare, pipeline]")]
    [InlineData("ADDITIONALITY_SHOWN", EvidenceMissing, "simplified_procedure=")]
    [InlineData("SCENARIO_ALTERNATIVES", Met)]
    [InlineData("SCENARIO_ALTERNATIVES", EvidenceMissing, "simplified_procedure=false")]
    public void A_condition_comes_out_as_the_text_says(string code, Outcome expected, params string[] settings) =>
        Assert.Equal(expected, Finding(code, settings).Outcome);

    [Fact]
    public void The_list_is_in_doubt_for_a_project_that_starts_after_it_lapsed() =>
        Assert.True(Finding("ADDITIONALITY_POSITIVE_LIST", ["crediting_period.start=2025-03-11"]).Reservation);

    [Fact]
    public void Without_the_simplified_procedure_the_alternatives_are_weighed() => Assert.Equal(Met, Finding(
        "SCENARIO_AS_DECLARED",
        ["simplified_procedure=false", """
            baseline_scenario.alternatives=[
              {code: LFG1, in_project: true, lawful: true,
               barriers: [{kind: investment, description: No lender, reference: Bank letters}]},
              {code: LFG2, current_practice: true, lawful: true},
              {code: E1, in_project: true, lawful: true},
              {code: E2, ruled_out: The site is on the grid.},
              {code: E3, lawful: true}]
            """]).Outcome);

    [Theory]
    [InlineData("{gas_used: false, management_changed: false, kiln: false}", Fit.Fits)]
    [InlineData("{gas_used: true}", Fit.DoesNotFit)]
    [InlineData("{kiln: true}", Fit.DoesNotFit)]
    [InlineData("{gas_used: false}", Fit.Undecided)]
    public void The_finder_offers_it_for_a_landfills_gas(string landfill, Fit expected)
    {
        var site = Yaml.Read<SiteDescription>($$"""
            {stream: solid_waste, today: landfill, plan: capture_landfill_gas, waste: {reduces_recycling: false}, landfill: {{landfill}} }
            """);

        Assert.Equal(expected, RuleBook.Screen(site).Fits.Single(fit => fit.Methodology == "acm0001").Fit);
    }

    private static Finding Finding(string code, string[] settings) => Judge.Finding(
        code,
        MessageReader.Read<Project>(Repository.Example("landfill-gas"), settings),
        new CalculationResult { Period = new Period { Start = Dossiers.Day("2023-01-01"), End = Dossiers.Day("2023-12-31") } });
}
