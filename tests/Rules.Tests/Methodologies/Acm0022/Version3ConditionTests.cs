using Cdm.Intake;
using static Cdm.V1.Outcome;

namespace Cdm.Rules.Tests.Methodologies.Acm0022;

public class Version3ConditionTests
{
    private const string Only = "treatments[0]", Law = $"{Only}.required_by_law=true";
    private const string Composting =
        $"{Only}={{process: composting, feeds: [fresh_waste], products: [compost], enclosed: false}}";
    private const string Type = """
        {name: windrows, setting: {legal_framework: Viet Nam}, least: {waste_capacity: 100 t/d}, most: {waste_capacity: 500 t/d},
         acm0022: {waste: m3, treatments: [{process: composting, products: [compost], enclosed: false}]}}
        """;

    private const string Programme = $$"""
        programme={included: 2022-01-01, setting: {legal_framework: Viet Nam}, figures: {waste_capacity: 300 t/d},
          component_types: [{{Type}}]}
        """;

    [Theory]
    [InlineData("RDF_MADE_ON_SITE", DoesNotApply)]
    [InlineData("RDF_MADE_ON_SITE", NotMet, $"{Only}.feeds=[fresh_waste, outside_rdf]")]
    [InlineData("RDF_MADE_ON_SITE", Met, $"{Only}.process=mechanical", $"{Only}.products=[rdf]")]
    [InlineData("RUN_OFF_TREATED", Met, "run_off.pathway=sea_river_lake")]
    [InlineData("RUN_OFF_TREATED", NotMet, "run_off.lawful=false")]
    [InlineData("RUN_OFF_TREATED", EvidenceMissing, "run_off.lawful=")]
    [InlineData("COMPLIANCE_BELOW_HALF", DoesNotApply)]
    [InlineData("COMPLIANCE_BELOW_HALF", EvidenceMissing, Law)]
    [InlineData("COMPLIANCE_BELOW_HALF", Met, Law, $"{Only}.compliance_rate=49.9 %")]
    [InlineData("COMPLIANCE_BELOW_HALF", NotMet, Law, $"{Only}.compliance_rate=50 %")]
    [InlineData("NO_HAZARDOUS_WASTE", Met)]
    [InlineData("NO_HAZARDOUS_WASTE", NotMet, "hazardous_waste=true")]
    [InlineData("NO_HAZARDOUS_WASTE", NotMet, $"{Only}.feeds=[fresh_waste, hazardous_waste]")]
    [InlineData("NO_HAZARDOUS_WASTE", EvidenceMissing, "hazardous_waste=")]
    [InlineData("LANDFILL_CAPACITY", NotMet, "baseline.landfill_capacity_sufficient=false")]
    [InlineData("LANDFILL_CAPACITY", EvidenceMissing, "baseline.landfill_capacity_sufficient=")]
    [InlineData("WASTES_ALLOWED", Met, Composting, $"{Only}.feeds=[industrial_waste]")]
    [InlineData("WASTES_ALLOWED", NotMet, Composting, $"{Only}.feeds=[wastewater]")]
    [InlineData("BY_PRODUCTS_ALLOWED", Met, $"{Only}.process=thermal", $"{Only}.by_products=[plastics]")]
    [InlineData("BY_PRODUCTS_ALLOWED", NotMet, $"{Only}.process=thermal", $"{Only}.by_products=[run_off]")]
    [InlineData("PROGRAMME_TYPE", Met, Composting, Programme)]
    [InlineData("PROGRAMME_TYPE", NotMet, Programme)]
    [InlineData("PROGRAMME_TYPE", NotMet, Composting, Programme, $"{Only}.enclosed=true")]
    [InlineData("PROGRAMME_TYPE", NotMet, Composting, Programme, "baseline.waste=m2")]
    [InlineData("PROGRAMME_TYPE", NotMet, Composting, Programme, "programme.setting.legal_framework=Laos")]
    [InlineData("PROGRAMME_TYPE", EvidenceMissing, Composting, Programme, $"{Only}.enclosed=")]
    [InlineData("PROGRAMME_RANGES", Met, Composting, Programme)]
    [InlineData("PROGRAMME_RANGES", NotMet, Composting, Programme, "programme.figures.waste_capacity=501 t/d")]
    [InlineData("PROGRAMME_RANGES_CURRENT", DoesNotApply, Composting, Programme)]
    [InlineData("PROGRAMME_RANGES_CURRENT", NotMet, Composting, Programme,
        "programme.component_types[0].most.investment=1000000", "programme.component_types[0].ranges_updated=2019-12-31")]
    public void A_condition_comes_out_as_the_text_says(string code, Outcome expected, params string[] settings) =>
        Assert.Equal(expected, Finding(code, settings).Outcome);

    [Theory]
    [InlineData("least_developed_country: true", true)]
    [InlineData("collection_coverage: 49 %", true)]
    [InlineData("collection_coverage: 50 %", false)]
    [InlineData("collection_coverage: 80 %, waste_separated: false", true)]
    [InlineData("collection_coverage: 81 %, waste_separated: false", false)]
    [InlineData("collection_coverage: 60 %, waste_separated: true", false)]
    [InlineData("gate_fee: false, landfilled_share: 80 %", true)]
    [InlineData("gate_fee: false, landfilled_share: 79 %", false)]
    [InlineData("gate_fee: false", false)]
    [InlineData("composted_share: 1.9 %, landfilled_share: 90 %", true)]
    [InlineData("composted_share: 2 %, landfilled_share: 90 %", false)]
    public void One_route_makes_a_new_composting_plant_additional_and_sets_its_baseline(string route, bool isAutomatic)
    {
        string[] settings =
            [Composting, "additionality=", "baseline_scenario=", $"automatic_additionality={{greenfield: true, {route}}}"];

        Assert.Equal(isAutomatic, Finding("ADDITIONALITY_SHOWN", settings).Outcome == Met);
        Assert.Equal(isAutomatic, Finding("SCENARIO_ALTERNATIVES", settings).Outcome == Met);
    }

    [Theory]
    [InlineData($"{Only}.process=digestion")]
    [InlineData("automatic_additionality.greenfield=false")]
    [InlineData("baseline.landfill.municipal_waste=false")]
    public void No_other_plant_is_automatically_additional(string setting) => Assert.Equal(NotMet, Finding(
        "ADDITIONALITY_SHOWN",
        [Composting, "additionality=", "automatic_additionality={greenfield: true, least_developed_country: true}", setting])
            .Outcome);

    private static Finding Finding(string code, string[] settings) => Judge.Finding(
        code,
        MessageReader.Read<Project>(Repository.Example("soc-son"), settings),
        new CalculationResult { EditionSummary = new EditionSummary { Version = "3.0" } });
}
