using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiH.Mill;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

public sealed class TreatmentTests
{
    [Fact]
    public void No_load_counts_twice()
    {
        var mill = Round.Set("baseline.systems[0].removal=80 %").With(("flow [m3]", 10_000));

        Assert.Equal(80 * 0.8 * PerBaselineCod, mill["BE_treatment"], 1e-9);
        Assert.Equal(20 * 0.1 * PerBaselineCod, mill["BE_discharge"], 1e-9);
    }

    [Theory]
    [InlineData("kind: aerobic_well_managed", 0)]
    [InlineData("kind: aerobic_overloaded", 0.3)]
    [InlineData("kind: anaerobic_reactor", 0.8)]
    [InlineData("kind: septic_system", 0.5)]
    [InlineData("kind: lagoon, depth: 2.01 m", 0.8)]
    [InlineData("kind: lagoon, depth: 2 m", 0.2)]
    public void A_baseline_system_takes_its_row_of_the_table(string system, double mcf) =>
        Assert.Equal(
            900 * mcf * PerBaselineCod, Round.Set($"baseline.systems=[{{{system}, removal: 90 %}}]")["BE_treatment"], 1e-9);

    [Theory]
    [InlineData("1.99 m", 0.2, false)]
    [InlineData("200 cm", 0.8, true)]
    public void A_project_lagoon_of_exactly_two_metres_is_deep(string depth, double mcf, bool isRuled)
    {
        var mill = Round.Set($"project.systems[1]={{kind: lagoon, depth: {depth}, recovers_biogas: false}}");

        Assert.Equal(150 * mcf * PerProjectCod, mill["PE_treatment"], 1e-9);
        Assert.Equal(isRuled, mill.Finds("LAGOON_AT_TWO_METRES"));
    }

    [Fact]
    public void Each_baseline_system_takes_what_the_one_before_leaves()
    {
        var mill = Round.Set("baseline.systems[1]={kind: aerobic_overloaded, removal: 60 %}");

        Assert.Equal((900 * 0.8 + 60 * 0.3) * PerBaselineCod, mill["BE_treatment"], 1e-9);
        Assert.Equal(40 * 0.1 * PerBaselineCod, mill["BE_discharge"], 1e-9);
    }

    [Fact]
    public void A_third_system_of_the_project_has_a_sampling_point_of_its_own()
    {
        var mill = Round.Set("project.systems[1].kind=septic_system", "project.systems[2]={kind: aerobic_overloaded}");

        Assert.Equal(["cod_out_2"], mill.Lacks);
        Assert.Equal((80 * 0.5 + 70 * 0.3) * PerProjectCod, mill.With(("cod_out_2 [mg/L]", 1_200))["PE_treatment"], 1e-9);
    }

    [Fact]
    public void An_untreated_stream_would_discharge_all_its_load()
    {
        var mill = Round.Set("measure=treat_untreated_stream", "baseline={discharge: land_application}", "records=");

        Assert.Equal((0, 1_000 * 0.1 * PerBaselineCod), (mill["BE_treatment"], Math.Round(mill["BE_discharge"], 9)));
        Assert.Equal(["ams_iii_h.baseline.systems"], mill.Set("measure=recover_from_wastewater").Lacks);
    }

    [Fact]
    public void A_campaign_discounts_the_removal_and_does_not_raise_the_discharge()
    {
        var mill = Round.Set("records={campaign: 10 d}");

        Assert.Equal(900 * 0.89 * 0.8 * PerBaselineCod, mill["BE_treatment"], 1e-9);
        Assert.Equal(100 * 0.1 * PerBaselineCod, mill["BE_discharge"], 1e-9);
    }

    [Fact]
    public void The_removal_may_be_given_as_two_historic_concentrations() => Assert.Equal(
        750 * 0.8 * PerBaselineCod, Historic("8 g/L", "2000 mg/L")["BE_treatment"], 1e-9);

    [Theory]
    [InlineData("8000 mg/L", "8000 mg/L", "NO_BASELINE_REMOVAL")]
    [InlineData("8000 mg/L", "9000 mg/L", "NO_BASELINE_REMOVAL")]
    [InlineData("0 mg/L", "0 mg/L", "DIVISION_BY_ZERO")]
    public void Records_that_show_no_removal_bar_the_credits(string inflow, string outflow, string code) => Assert.Contains(
        Historic(inflow, outflow).Result.Findings, finding => finding.Code == code && finding.Outcome == Outcome.EvidenceMissing);

    [Fact]
    public void The_readings_give_no_removal_for_a_system_that_the_project_replaces() => Assert.Equal(
        "ams_iii_h.baseline.systems[0].removal_from_readings",
        Round.Set("baseline.systems=[{kind: lagoon, depth: 4 m, removal_from_readings: true}]").Refusal);

    [Fact]
    public void Where_more_leaves_a_system_than_enters_it_is_charged_with_all_that_entered()
    {
        var mill = Round.With(("cod_out [mg/L]", 11_000));

        Assert.Equal(0.1 * 1_000 * 0.8 * PerProjectCod, mill["PE_fugitive"], 1e-9);
        Assert.Equal("cod_out", mill.Result.TheFinding("COD_OUT_ABOVE_IN").Subject);
        Assert.True(mill.Result.Tonnes() < Round.Result.Tonnes());
    }

    [Fact]
    public void Bod_has_a_capacity_and_columns_of_its_own()
    {
        var mill = Round.Set("oxygen_demand=bod");

        Assert.Equal(["bod_discharged", "bod_in", "bod_out"], mill.Lacks);
        Assert.Equal(450 * 0.8 * 0.6 * 0.89 * 25, mill.With(("bod_in [mg/L]", 5_000))["BE_treatment"], 1e-9);
    }

    [Fact]
    public void A_plant_may_have_a_baseline_of_its_own()
    {
        var mill = Round.Without("flow").With(("flow:east [m3]", 60_000), ("flow:west [m3]", 40_000));
        var own = mill.Set(
            "plants=[{name: west, baseline: {systems: [{kind: septic_system, removal: 50 %}], discharge: sea_river_lake}}]");

        Assert.Equal(Round.Result.Tonnes(), mill.Result.Tonnes(), 1e-9);
        Assert.Equal((540 * 0.8 + 200 * 0.5) * PerBaselineCod, own["BE_treatment"], 1e-9);
    }

    [Fact]
    public void A_plant_whose_flow_is_absent_is_not_passed_over() =>
        Assert.Equal(["flow:plant-2"], Variant.Of("pig-changhua").Set("plants=").Without("flow:plant-2").Lacks);

    [Fact]
    public void A_flow_that_could_count_twice_is_refused()
    {
        Assert.Equal("flow", Round.With(("flow:east [m3]", 60_000)).Refusal);
        Assert.Equal("ams_iii_h.plants[1].name", Round.Set("plants=[{name: east}, {name: east}]").Refusal);
    }

    [Fact]
    public void An_aerobic_system_has_no_biogas_to_recover() => Assert.Equal(
        "ams_iii_h.project.systems[1].recovers_biogas", Round.Set("project.systems[1].recovers_biogas=true").Refusal);

    [Fact]
    public void A_system_that_does_not_say_that_it_recovers_emits_all_its_methane() =>
        Assert.Equal(800 * 0.8 * PerProjectCod, Round.Set("project.systems[0].recovers_biogas=")["PE_treatment"], 1e-9);

    [Fact]
    public void The_baseline_would_use_power_and_fuel_for_each_cubic_metre()
    {
        var mill = Round.Set("sources.BE_power=", "baseline_power={electricity_use: 0.5 kWh/m3, fuel_emissions: 0.1 kgCO2/m3}");

        Assert.Equal(50 * 0.67 * 1.2 + 10, mill["BE_power"], 1e-9);
        Assert.Equal((50 * 0.67 * 1.2 + 10) * 0.89, mill.Set("records={campaign: 10 d}")["BE_power"], 1e-9);
    }

    [Fact]
    public void A_stated_zero_of_electricity_is_accepted() => Assert.Equal(0, Round.With(("electricity [MWh]", 0))["PE_EC"]);

    [Fact]
    public void Transferred_equipment_leaks_by_the_share_of_the_year()
    {
        Assert.Equal(73,
            Round.Set("equipment={transferred: true, yearly_leakage: 365 tCO2e}", "period.end=2019-03-14")["LE_equipment"], 1e-9);
        Assert.Equal(["ams_iii_h.equipment.yearly_leakage"], Round.Set("equipment.transferred=true").Lacks);
        Assert.Equal("ams_iii_h.equipment.yearly_leakage", Round.Set("equipment.yearly_leakage=5 tCO2e").Refusal);
    }

    [Fact]
    public void Every_equation_is_defined() => Assert.Equal(Enumerable.Range(1, 17), Variant.EquationsIn(
        "AMS-III.H v19.0",
        WithSludge,
        WithSludge.Set("basis=estimate", "sludge.baseline.treatment=[{kind: composting}]"),
        Round.Set("measure=replace_aerobic_treatment")));

    private static Variant Historic(string inflow, string outflow) =>
        Round.Set($"baseline.systems=[{{kind: anaerobic_reactor, historic: {{inflow: {inflow}, outflow: {outflow}}}}}]");
}
