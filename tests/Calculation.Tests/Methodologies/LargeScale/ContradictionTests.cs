using Cdm.Calculation.Tests.Methodologies.Acm0014;
using Cdm.Calculation.Tests.Methodologies.Acm0022;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>A statement that earns credits does not stand against the other facts, or against the readings.</summary>
public class ContradictionTests
{
    private const string First = "treatments[0]";

    private static readonly Sketch Digesting = Sketches.Digester;

    private static readonly Sketch CoComposting = Compost.WithWastewater().With(
        $"{First}.process=co_composting", $"{First}.feeds=[fresh_waste, wastewater]", $"{First}.composting.run_off=default",
        "baseline.lagoon={depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}");

    private static readonly Sketch TwoTreatments = Incinerator
        .With("treatments[1]={process: composting, feeds: [fresh_waste], required_by_law: false, composting: {compost: soil}}")
        .Without("waste").Read("waste:incineration [t]", 1000).Read("waste:composting [t]", 500);

    private static readonly Dictionary<string, Sketch> Described = new()
    {
        ["PE_CH4"] = Digesting,
        ["PE_flare"] = Digesting,
        ["PE_EC"] = Digesting.Read("electricity:pumps [MWh]", 1),
        ["PE_FC"] = Compost.Read("diesel [t]", 1),
        ["LE_storage"] = Digesting.With("digester.digestates=[{fate: lagoon, lagoon_depth: 3 m}]"),
        ["PE_sludge,LA"] = Digesting.With("sludge_to_land=true"),
        ["PE_ww,LA"] = Dewatering,
        ["LE_feed"] = FeedLeakageTests.ByDefault,
        ["PE_N2O,comp"] = Compost,
        ["PE_RO"] = CoComposting,
        ["LE_COMP"] = Compost.With($"{First}.composting.compost=landfill"),
        ["PE_COM,CO2"] = TwoTreatments,
        ["PE_CH4,comp:composting"] = TwoTreatments,
        ["PE_ww"] = Compost.With("run_off={pathway: deep_lagoon}"),
        ["LE_ENDUSE"] = Sketches.Fuel.With($"{First}.rdf.end_uses=[burnt_off_site]"),
        ["LE_SWDS"] = Sketches.Fuel.With($"{First}.rdf.residues=[landfill]"),
    };

    public static TheoryData<string> Sources { get; } = [.. Described.Keys];

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_source_that_is_described_cannot_be_declared_absent(string source) =>
        Assert.Equal($"sources.{source}", Absent(Described[source], source).Refusal());

    [Fact]
    public void A_meter_that_reads_nothing_describes_no_source()
    {
        Assert.Equal(0, Absent(Compost, "PE_EC")["PE_EC"]);
        Assert.Equal(0, Absent(Compost, "PE_FC")["PE_FC"]);
    }

    // 21,000 Nm3 is flared of the 20,000 that is made, whatever the analyser's error.
    [Fact]
    public void An_analysers_error_does_not_hide_more_gas_used_than_made() => Assert.True(
        Digesting.With("gas_metering.analyser_error=2 %").Read("biogas_flared [Nm3]", 21_000).Run()
            .Notes("MORE_GAS_USED_THAN_MADE"));

    // December is not read. At 11,000 Nm3 in 334 days the year makes 12,021, which lies between 12 x 1,001 and 12 x 1,002.
    [Theory]
    [InlineData(1001, false)]
    [InlineData(1002, true)]
    public void Nor_does_a_gap(double flaredInMonth, bool isNoted) => Assert.Equal(isNoted,
        Digesting.Monthly("biogas [Nm3]", Months(1000, 11)).Monthly("biogas_flared [Nm3]", Months(flaredInMonth)).Run()
            .Notes("MORE_GAS_USED_THAN_MADE"));

    [Fact]
    public void Digestate_in_a_lagoon_cannot_be_called_aerobic()
    {
        Assert.Equal("acm0014.digester.digestates", Digesting.With("residue=open_lagoon").Refusal());
        Assert.Equal("acm0014.digester.digestates", Digesting.Read("digestate_stored [m3]", 100).Refusal());
    }

    [Fact]
    public void A_fate_that_is_left_out_is_missing_and_contradicts_nothing() => Assert.Equal(
        ["acm0014.digester.digestates[0].fate"],
        Digesting.With("residue=open_lagoon", "digester.digestates=[{lagoon_depth: 3 m}]").Run().Lacks());

    [Theory]
    [InlineData("covered_lagoon")]
    [InlineData("uasb")]
    public void A_type_with_a_leak_of_its_own_cannot_take_the_lowest(string type) => Assert.Equal(
        "acm0014.digester.construction", Digesting.With($"digester.type={type}", "digester.construction=monolithic").Refusal());

    [Fact]
    public void Biogas_is_not_made_without_a_digester() =>
        Assert.Equal("acm0014.digester", Dewatering.Read("biogas [Nm3]", 100).Refusal());

    // 500 t holds 50 t of COD and 5 t of nitrogen.
    [Fact]
    public void Dewatered_wastewater_that_is_weighed_counts_beside_a_digester() => Assert.Equal(
        50 * 0.21 * 0.05 * 21 + 5 * 0.016 * 296,
        Digesting.Read("dewatered_applied [t]", 500).Read("dewatered_cod [t/t]", 0.1)
            .Read("dewatered_nitrogen [t/t]", 0.01)["PE_ww,LA"], 1e-9);

    [Fact]
    public void Solids_that_are_read_must_be_accounted_for()
    {
        Assert.Equal(["acm0014.baseline.solids"], Digesting.Read("biogas_from_solids [Nm3]", 1000).Run().Lacks());
        Assert.Equal(["acm0014.baseline.solids"], Digesting.Read("solids:pulp [t]", 40).Run().Lacks());
    }

    // 40 t of dry matter, at 1 t CO2 each.
    [Fact]
    public void Solids_that_make_biogas_are_digested() =>
        Assert.Equal(40, FeedLeakageTests.ByDefault.With("solid_materials.digested=false")["LE_feed"]);

    [Fact]
    public void A_compliance_rate_shows_a_law() =>
        Assert.Equal($"acm0022.{First}.required_by_law", Compost.Read("compliance_rate [%]", 60).Refusal());

    [Fact]
    public void A_rate_that_names_no_treatment_discounts_only_those_that_are_required()
    {
        var result = TwoTreatments.With("treatments[1].required_by_law=true").Read("compliance_rate [%]", 20).Run();

        Assert.Equal(FoodInFirstYear * 0.9, result.Of("BE_CH4:incineration"), 1e-9);
        Assert.Equal(FoodInFirstYear * 0.9 / 2 * 0.8, result.Of("BE_CH4:composting"), 1e-9);
    }

    [Fact]
    public void Compost_that_is_landfilled_is_not_on_soil() =>
        Assert.Equal($"acm0022.{First}.composting.compost", Compost.Read("compost_landfilled [t]", 10).Refusal());

    [Fact]
    public void Run_off_cannot_go_to_a_digester_that_the_plant_lacks() => Assert.Equal(
        $"acm0022.{First}.composting.run_off_pathway",
        CoComposting.With($"{First}.composting.run_off_pathway=project_digester").Refusal());

    [Fact]
    public void Run_off_is_seen_under_any_meter() =>
        Assert.Equal("acm0022.run_off.none", Compost.Read("wastewater:north [m3]", 10).Refusal());

    [Fact]
    public void Upgrading_needs_metered_electricity() => Assert.Equal(
        $"acm0022.{First}.digester.electricity", BaselineTests.Upgrading.With($"{First}.digester.electricity=default").Refusal());

    [Fact]
    public void Fuel_from_waste_with_plastic_is_not_only_biomass() => Assert.Equal(
        $"acm0022.{First}.rdf.biomass_only",
        Sketches.Fuel.With($"{First}.rdf.biomass_only=true").Read("share:food [%]", 90).Read("share:plastic [%]", 10).Refusal());

    [Fact]
    public void Industrial_waste_does_not_take_the_municipal_factors_unasked() => Assert.Equal(
        [$"acm0022.{First}.combustor.burns"], Incinerator.With($"{First}.feeds=[industrial_waste]").Run().Lacks());

    [Fact]
    public void A_type_of_waste_is_not_lost_for_naming_no_treatment() => Assert.Equal("readings",
        Incinerator.Without("waste", "share:food", "share:plastic").Read("sorted_waste:incineration-food [t]", 900)
            .Read("sorted_waste:plastic [t]", 100).Refusal());

    [Fact]
    public void A_captive_baseline_cannot_affect_only_the_grid() => Assert.Equal("acm0022.baseline.power_supply.source",
        BaselineTests.Generating.With("baseline.power=p4", "baseline.power_supply.source=both_grid_affected").Refusal());

    // phi is 1 / (1 + the root of the squares), and e stays at an unmanaged site's 50%. Its MCF is 0.8.
    [Fact]
    public void An_unmanaged_site_cannot_state_its_uncertainty_away() => Assert.Equal(
        FoodInFirstYear / 0.85 * 0.8 / (1 + Math.Sqrt(0.02 * 0.02 + 3 * 0.05 * 0.05 + 0.5 * 0.5)),
        Compost.With("baseline.landfill.kind=unmanaged_deep", """
            baseline.landfill.uncertainty={mass: 2 %, degradable_carbon: 5 %, decomposing_share: 5 %, methane_fraction: 0 %,
              correction_factor: 0 %, decay: 5 %}
            """)["BE_CH4"], 1e-9);

    private static Sketch Absent(Sketch sketch, string source) => sketch.With($"sources={{\"{source}\": {{absent: none}}}}");
}
