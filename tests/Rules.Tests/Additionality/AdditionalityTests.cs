using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests.Additionality;

public sealed class AdditionalityTests
{
    private const string Listed = """
        additionality:
          positive_list:
            {existing_lagoon: true, discharge_compliant: true, biogas_regulated: false, capacity_increased: false,
             other_land_use_planned: false, power_capacity: 4999 kW}

        """;

    private const string Digester = "acm0014: {scenario: open_lagoon, treatments: [digester]}";

    private readonly Project _mill = Mill.Project();

    private static Finding Shown(Project project, bool small = false) =>
        Judge.Finding("ADDITIONALITY_SHOWN", project, new CalculationResult { SmallScale = small });

    [Fact]
    public void A_small_project_without_a_case_is_told_so_and_is_not_barred()
    {
        var finding = Shown(new Project { AmsIiiI = new() }, small: true);

        Assert.Equal((Outcome.Unspecified, Severity.Warning), (finding.Outcome, finding.Severity));
        Assert.StartsWith("Additionality was not assessed", finding.Message);
        Assert.True(finding.Reservation);
        Assert.DoesNotContain("is additional", finding.Title);
    }

    [Fact]
    public void A_large_project_needs_a_case_or_its_validation()
    {
        var project = new Project { Acm0022 = new() };
        Assert.Equal(Outcome.EvidenceMissing, Shown(project).Outcome);

        project.Additionality = new AdditionalityCase { Validation = "Report 12" };
        Assert.Equal(Outcome.Met, Shown(project).Outcome);
        Assert.EndsWith("which was not repeated (Report 12).", Shown(project).Message);
    }

    [Theory]
    [InlineData(0, false, Outcome.Met)]
    [InlineData(1, false, Outcome.NotMet)]
    [InlineData(0, true, Outcome.NotMet)]
    public void Being_first_of_its_kind_is_enough_alone(int earlier, bool renewable, Outcome expected)
    {
        var project = new Project
        {
            AmsIiiI = new(),
            CreditingPeriod = new() { Renewable = renewable },
            Additionality = new() { FirstOfItsKind = new() { Region = "Laos", EarlierPlants = new() { Value = earlier } } },
        };

        Assert.Equal(expected, Shown(project, small: true).Outcome);
    }

    [Theory]
    [InlineData("existing_lagoon=true", Outcome.Met)]
    [InlineData("existing_lagoon=false", Outcome.NotMet)]
    [InlineData("discharge_compliant=false", Outcome.NotMet)]
    [InlineData("biogas_regulated=true", Outcome.NotMet)]
    [InlineData("capacity_increased=true", Outcome.NotMet)]
    [InlineData("other_land_use_planned=true", Outcome.NotMet)]
    [InlineData("power_capacity=5 MW", Outcome.NotMet)]
    public void The_positive_list_needs_each_of_its_conditions(string setting, Outcome expected) =>
        Assert.Equal(expected, Shown(Yaml.Read<Project>(Listed + Digester, "additionality.positive_list." + setting)).Outcome);

    [Theory]
    [InlineData("acm0014: {scenario: open_lagoon, treatments: [digester], greenfield: true}")]
    [InlineData("acm0014: {scenario: open_lagoon, treatments: [dewatering]}")]
    [InlineData("ams_iii_h: {baseline: {systems: [{kind: anaerobic_reactor}]}}")]
    [InlineData("ams_iii_h: {measure: treat_untreated_stream}")]
    [InlineData("ams_iii_h: {baseline: {systems: [{kind: lagoon}]}, plants: [{baseline: {systems: [{kind: septic_system}]}}]}")]
    [InlineData("ams_iii_i: {}")]
    public void The_positive_list_is_only_for_recovery_from_an_existing_lagoon(string facts) =>
        Assert.Equal(Outcome.NotMet, Shown(Yaml.Read<Project>(Listed + facts)).Outcome);

    [Fact]
    public void Ams_iii_h_waives_the_condition_on_capacity_with_a_reservation()
    {
        var project = Yaml.Read<Project>(
            Listed + "ams_iii_h: {baseline: {systems: [{kind: lagoon}]}}", "additionality.positive_list.capacity_increased=true");

        Assert.Equal(Outcome.Met, Shown(project).Outcome);
        Assert.True(Judge.Finding("ADDITIONALITY_POSITIVE_LIST", project).Reservation);
    }

    // With the investment 10% lower, 116 / 90 is 28.9% and 118 / 90 is 31.1%, against a benchmark of 30%.
    [Theory]
    [InlineData(116, Outcome.Met)]
    [InlineData(118, Outcome.NotMet)]
    [InlineData(150, Outcome.NotMet)]
    public void The_project_must_miss_the_benchmark_under_every_variation(double revenue, Outcome expected)
    {
        _mill.Alternative("W5").Paying(Yaml.Invest(100, revenue));

        Assert.Equal(expected, Shown(_mill).Outcome);
    }

    [Theory]
    [InlineData(true, Outcome.Met)]
    [InlineData(false, Outcome.NotMet)]
    [InlineData(null, Outcome.EvidenceMissing)]
    public void A_barrier_that_credits_overcome_saves_a_profitable_project(bool? overcome, Outcome expected)
    {
        _mill.Alternative("W5").Paying(Yaml.Invest(100, 150)).Barriers.Add(Yaml.Barrier(overcome));

        var investment = Judge.Finding("ADDITIONALITY_INVESTMENT", _mill);

        Assert.Equal((Outcome.Unspecified, Severity.Warning), (investment.Outcome, investment.Severity));
        Assert.Equal(expected, Shown(_mill).Outcome);
    }

    [Fact]
    public void A_barrier_that_prevents_every_alternative_too_shows_nothing()
    {
        _mill.Alternative("W5").Barriers.Add(Yaml.Barrier());
        _mill.Alternative("W1").Barriers.Add(Yaml.Barrier());

        Assert.Equal(Outcome.NotMet, Shown(_mill).Outcome);
    }

    [Theory]
    [InlineData("lawful: true", Outcome.Met)]
    [InlineData("lawful: false, law_unenforced: true", Outcome.Met)]
    [InlineData("lawful: false, law_unenforced: false", Outcome.NotMet)]
    [InlineData("lawful: false", Outcome.EvidenceMissing)]
    public void A_flare_that_earns_nothing_needs_only_a_cheaper_lawful_alternative(string law, Outcome expected)
    {
        var project = Yaml.Read<Project>($$"""
            ams_iii_h: {}
            additionality:
              alternatives:
                - {code: flare, in_project: true, lawful: true, cash_flow: [{kind: construction, amount: 80, year: 0}]}
                - {code: lagoon, {{law}}, cash_flow: [{kind: operation, amount: 2, year: 1, through_year: 10}]}
              common_practice: {region: Isan, capacity: 1000 m3/d, survey_complete: true}
            """);

        Assert.Equal(expected, Shown(project, small: true).Outcome);
    }

    // Common practice needs F = alike / all above 0.2, and more than three alike.
    [Theory]
    [InlineData(0, 0, Outcome.Met)]
    [InlineData(3, 0, Outcome.Met)]
    [InlineData(4, 0, Outcome.NotMet)]
    [InlineData(4, 15, Outcome.NotMet)]
    [InlineData(4, 16, Outcome.Met)]
    public void Common_practice_needs_both_of_its_tests(int alike, int different, Outcome expected)
    {
        _mill.Additionality.CommonPractice.Plants.Add(
            Enumerable.Range(0, alike + different).Select(i => Plant("1000 m3/d", i >= alike)));

        Assert.Equal(expected, Shown(_mill).Outcome);
    }

    [Theory]
    [InlineData("500 m3/d", false, Outcome.NotMet)]
    [InlineData("62.5 m3/h", false, Outcome.NotMet)]
    [InlineData("499 m3/d", false, Outcome.Met)]
    [InlineData("1501 m3/d", false, Outcome.Met)]
    [InlineData("1000 m3/d", true, Outcome.Met)]
    [InlineData("2 MW", false, Outcome.EvidenceMissing)]
    public void A_fourth_plant_counts_within_half_the_capacity_unless_it_earns_credits(
        string capacity, bool credited, Outcome expected)
    {
        var plants = _mill.Additionality.CommonPractice.Plants;
        plants.Add([Plant("900 m3/d"), Plant("900 m3/d"), Plant("900 m3/d"), Plant(capacity)]);
        plants[3].CarbonProject = credited;

        Assert.Equal(expected, Shown(_mill).Outcome);
    }

    [Fact]
    public void An_empty_survey_proves_nothing_unless_it_is_complete()
    {
        _mill.Additionality.CommonPractice.SurveyComplete = null;

        Assert.Equal("Not given: additionality.common_practice.survey_complete.", Shown(_mill).Message);
    }

    private static SimilarPlant Plant(string capacity, bool different = false) =>
        new() { Capacity = Dossiers.Q(capacity), CarbonProject = false, DifferentTechnology = different };
}
