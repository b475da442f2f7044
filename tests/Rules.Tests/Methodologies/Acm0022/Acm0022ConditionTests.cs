using Cdm.Rules.Tests.Applicability;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.Acm0022;

public class Acm0022ConditionTests
{
    private const string Only = "treatments[0]", Heat = $"{Only}.products=[electricity, heat]", Boiler = "baseline.heat=h4";
    private const string Digestion = $"{Only}.process=digestion", Wastewater = $"{Only}.feeds=[fresh_waste, wastewater]";
    private const string Dumped =
        "baseline.suppressed_demand={uncontrolled_dumping: true, only_municipal_waste: true, holds_for_all_waste: true}";

    [Theory]
    [InlineData("soc-son")]
    [InlineData("city-compost")]
    public void The_example_is_eligible(string example) =>
        Assert.Equal(Verdict.Eligible, ChangedExample.Evaluate(example).Verdict);

    [Theory]
    [InlineData("NEW_PLANT", NotMet, "new_plant=false")]
    [InlineData("NEW_PLANT", EvidenceMissing, "new_plant=")]
    [InlineData("FRESH_WASTE_TREATED", NotMet, Digestion, $"{Only}.feeds=[wastewater]")]
    [InlineData("FRESH_WASTE_TREATED", EvidenceMissing, "treatments=[]")]
    [InlineData("ONLY_CREDITED_WASTE", NotMet, "only_claimed_waste=false")]
    [InlineData("ONLY_CREDITED_WASTE", DoesNotApply, "only_claimed_waste=false", Digestion)]
    [InlineData("NO_ANAEROBIC_STORAGE", NotMet, "anaerobic_storage=true")]
    [InlineData("RUN_OFF_TREATED", NotMet, "run_off.pathway=sea_river_lake")]
    [InlineData("RUN_OFF_TREATED", EvidenceMissing, "run_off=")]
    [InlineData("RUN_OFF_TREATED", EvidenceMissing, "run_off={none: true}")]
    [InlineData("RUN_OFF_TREATED", DoesNotApply, "run_off={none: true}", $"{Only}.by_products=[ash]")]
    [InlineData("RUN_OFF_TREATED", NotMet, $"{Only}.process=co_composting",
        $"{Only}.composting={{run_off: default, run_off_pathway: sea_river_lake}}")]
    [InlineData("RECYCLING_NOT_REDUCED", NotMet, "reduces_recycling=true")]
    [InlineData("HEAT_NOT_FOR_CEMENT", DoesNotApply, Heat, "heat_to_cement_works=true")]
    [InlineData("HEAT_NOT_FOR_CEMENT", NotMet, Heat, Boiler, "heat_to_cement_works=true")]
    [InlineData("HEAT_NOT_FOR_CEMENT", Met, Heat, Boiler, "heat_to_cement_works=false")]
    [InlineData("HEAT_NOT_FOR_CEMENT", EvidenceMissing, Heat, Boiler)]
    [InlineData("COMPLIANCE_BELOW_HALF", DoesNotApply)]
    [InlineData("COMPLIANCE_BELOW_HALF", EvidenceMissing, $"{Only}.required_by_law=true")]
    [InlineData("FURNACE_ALLOWED", Met, $"{Only}.combustor.furnace=rotary_kiln")]
    [InlineData("FURNACE_ALLOWED", NotMet, $"{Only}.combustor.furnace=other")]
    [InlineData("FURNACE_ALLOWED", DoesNotApply, Digestion)]
    [InlineData("SYNGAS_BURNT", NotMet, $"{Only}.process=gasification", $"{Only}.combustor.all_syngas_burnt=false")]
    [InlineData("SYNGAS_BURNT", Met, $"{Only}.process=gasification", $"{Only}.combustor.all_syngas_burnt=true")]
    [InlineData("BASELINE_WASTE_ALLOWED", Met, "baseline.waste=m2")]
    [InlineData("BASELINE_WASTE_ALLOWED", NotMet, "baseline.waste=m4")]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", DoesNotApply)]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", Met, Digestion, Wastewater, "baseline.wastewater=w4",
        "baseline.lagoon.anaerobic=true")]
    [InlineData("BASELINE_WASTEWATER_ALLOWED", NotMet, Digestion, Wastewater, "baseline.wastewater=w2")]
    [InlineData("LAGOON_RECORDS", Met, Digestion, Wastewater, "baseline.wastewater=w4", "baseline.lagoon.records=design")]
    [InlineData("LAGOON_RECORDS", NotMet, Digestion, Wastewater, "baseline.wastewater=w1", "baseline.lagoon.records=design")]
    [InlineData("BASELINE_POWER_ALLOWED", Met, "baseline.power=p4")]
    [InlineData("BASELINE_POWER_ALLOWED", NotMet, "baseline.power=p5")]
    [InlineData("BASELINE_HEAT_ALLOWED", Met, Heat, Boiler)]
    [InlineData("BASELINE_HEAT_ALLOWED", NotMet, Heat, "baseline.heat=h6")]
    [InlineData("BASELINE_FUEL_AVAILABLE", Met, Heat, Boiler, "baseline.fuel_abundant=true")]
    [InlineData("BASELINE_FUEL_AVAILABLE", NotMet, Heat, Boiler, "baseline.fuel_abundant=false")]
    [InlineData("BASELINE_FUEL_AVAILABLE", Met, Heat, Boiler, "baseline.fuel_abundant=false",
        "baseline.substitute_fuel.name=natural_gas")]
    [InlineData("BASELINE_FUEL_AVAILABLE", EvidenceMissing, "baseline.power=p2")]
    [InlineData("SUPPRESSED_DEMAND", DoesNotApply)]
    [InlineData("SUPPRESSED_DEMAND", Met, Dumped)]
    [InlineData("SUPPRESSED_DEMAND", NotMet, Dumped, "baseline.suppressed_demand.uncontrolled_dumping=false")]
    [InlineData("SUPPRESSED_DEMAND", NotMet, Dumped, $"{Only}.feeds=[fresh_waste, industrial_waste]")]
    [InlineData("SUPPRESSED_DEMAND", EvidenceMissing, Dumped, "baseline.suppressed_demand.holds_for_all_waste=")]
    public void A_condition_follows_its_facts(string code, Outcome outcome, params string[] settings) =>
        Assert.Equal(outcome, ChangedExample.Finding("soc-son", code, settings).Outcome);

    [Theory]
    [InlineData("composting", "feeds", "fresh_waste, run_off", "wastewater")]
    [InlineData("co_composting", "feeds", "fresh_waste, wastewater", "industrial_waste")]
    [InlineData("digestion", "feeds", "fresh_waste, wastewater, run_off", "hospital_waste")]
    [InlineData("thermal", "feeds", "fresh_waste", "industrial_waste")]
    [InlineData("mechanical", "feeds", "fresh_waste", "hospital_waste")]
    [InlineData("gasification", "feeds", "fresh_waste, industrial_waste", "old_waste")]
    [InlineData("incineration", "feeds", "fresh_waste, hospital_waste", "hazardous_waste")]
    [InlineData("composting", "products", "compost", "heat")]
    [InlineData("digestion", "products", "flared_biogas, electricity, heat, gas_to_grid", "other")]
    [InlineData("mechanical", "products", "rdf", "electricity")]
    [InlineData("gasification", "products", "electricity, heat", "other")]
    [InlineData("incineration", "products", "heat", "gas_to_grid")]
    [InlineData("composting", "by_products", "glass, metals, plastics, run_off", "ash")]
    [InlineData("digestion", "by_products", "digestate, run_off", "other")]
    [InlineData("thermal", "by_products", "glass, metals", "run_off")]
    [InlineData("mechanical", "by_products", "glass, metals, run_off", "plastics")]
    [InlineData("incineration", "by_products", "ash, plastics, run_off", "digestate")]
    public void Table_1_allows_each_treatment_only_its_own(string process, string field, string allowed, string barred)
    {
        var code = field == "feeds" ? "WASTES_ALLOWED" : $"{field.ToUpperInvariant()}_ALLOWED";

        Assert.Equal(Met, With(allowed).Outcome);
        Assert.Equal(NotMet, With($"{allowed}, {barred}").Outcome);
        Assert.Equal($"{process}: These are not allowed: {barred}.", With($"{allowed}, {barred}").Message);

        Finding With(string items) =>
            ChangedExample.Finding("soc-son", code, [$"{Only}.process={process}", $"{Only}.{field}=[{items}]"]);
    }

    [Theory]
    [InlineData("49.99 %", Met)]
    [InlineData("50 %", NotMet)]
    public void Auxiliary_fuel_must_be_below_a_half(string share, Outcome outcome) =>
        Assert.Equal(outcome,
            ChangedExample.Finding("soc-son", "AUXILIARY_FUEL_SHARE", [], Judge.Indicator("fossil_share", share)).Outcome);

    [Theory]
    [InlineData("300 degC", Met)]
    [InlineData("301 degC", NotMet)]
    public void Thermal_treatment_may_reach_300_degrees(string temperature, Outcome outcome) => Assert.Equal(outcome,
        ChangedExample.Finding("soc-son", "THERMAL_TEMPERATURE", [$"{Only}.process=thermal"],
            Judge.Indicator("T_thermal", temperature)).Outcome);

    [Theory]
    [InlineData("49.9 %", Severity.Info)]
    [InlineData("50 %", Severity.Warning)]
    public void A_year_of_high_compliance_warns_and_leaves_the_condition_met(string rate, Severity severity)
    {
        var finding =
            ChangedExample.Finding("city-compost", "COMPLIANCE_BELOW_HALF", [], Judge.Indicator("RATE_compliance", rate));

        Assert.Equal((Met, severity), (finding.Outcome, finding.Severity));
    }

    [Theory]
    [InlineData("1.49 m", Severity.Info)]
    [InlineData("1.5 m", Severity.Warning)]
    public void A_stockpile_that_could_be_a_disposal_site_draws_a_warning(string ratio, Severity severity) =>
        Assert.Equal(severity, ChangedExample.Finding("soc-son", "NO_ANAEROBIC_STORAGE", [$"stockpile_ratio={ratio}"]).Severity);
}
