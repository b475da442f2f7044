using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests.Additionality;

/// <summary>The case for additionality must agree with the rest of the project file.</summary>
public sealed class AgreementTests
{
    private readonly Project _mill = Mill.Project();

    // The survey takes 1,000 m3/d, and so counts none of the four plants. Each is like a project of 134 to 400 m3/d.
    [Theory]
    [InlineData("401 m3/d", false, "met")]
    [InlineData("400 m3/d", false, "fails as a step")]
    [InlineData("400 m3/d", true, "reservation")]
    [InlineData("249 m3/d", true, "fails as a step")]
    [InlineData("100 m3/d", false, "reservation")]
    [InlineData("1500 m3/d", false, "met")]
    [InlineData("1501 m3/d", false, "reservation")]
    public void A_capacity_that_the_readings_belie_counts_where_it_hides_like_plants(string flow, bool cited, string expected)
    {
        AddFourLikePlants("200 m3/d");
        if (cited)
        {
            _mill.Evidence["additionality.common_practice.capacity"] = new Evidence { Reference = "The builder's drawing 7" };
        }

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_COMMON_PRACTICE", _mill, Judge.Indicator("Q_peak", flow)).Result());
    }

    [Fact]
    public void A_survey_of_biogas_is_held_to_the_biogas_and_not_to_the_wastewater()
    {
        AddFourLikePlants("200 m3/d");
        _mill.Additionality.CommonPractice.CapacityOf = CapacityKind.Biogas;
        Indicator[] read = [Judge.Indicator("Q_peak", "200 m3/d"), Judge.Indicator("BG_peak", "900 m3/d")];

        Assert.Equal("met", Judge.Finding("ADDITIONALITY_COMMON_PRACTICE", _mill, read).Result());
    }

    // 24 MWh a day is 1 MW. The stated capacity is 1.2 MW, and a tenth more is 31.68 MWh a day.
    [Theory]
    [InlineData("31 MWh/d", "met")]
    [InlineData("32 MWh/d", "reservation")]
    [InlineData("119 MWh/d", "reservation")]
    [InlineData("120.1 MWh/d", "fails as a step")]
    public void The_positive_lists_capacity_is_held_to_the_power_that_was_made(string made, string expected)
    {
        PutOnPositiveList();

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_POSITIVE_LIST", _mill, Judge.Indicator("EG_peak", made)).Result());
    }

    [Fact]
    public void A_lagoon_that_the_alternatives_call_unlawful_is_not_on_the_positive_list()
    {
        PutOnPositiveList();
        _mill.Alternative("W1").Lawful = false;

        Assert.Contains("today's practice as unlawful", Judge.Finding("ADDITIONALITY_POSITIVE_LIST", _mill).Message);
    }

    [Theory]
    [InlineData("true", Outcome.Met)]
    [InlineData("false", Outcome.EvidenceMissing)]
    [InlineData("null", Outcome.EvidenceMissing)]
    public void A_project_is_not_the_first_beside_a_plant_of_its_kind_in_its_own_survey(string different, Outcome expected)
    {
        var project = Yaml.Read<Project>($$"""
            ams_iii_i: {}
            additionality:
              first_of_its_kind: {region: Laos, earlier_plants: 0}
              common_practice: {plants: [{name: Mill B, carbon_project: true, different_technology: {{different}}}]}
            """);

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_SHOWN", project).Outcome);
    }

    // The scenario analysis has -100 and 105, against 30%.
    [Theory]
    [InlineData(100, 105, "30 %", "met")]
    [InlineData(3500, 3675, "30 %", "met")]
    [InlineData(100, 110, "30 %", "missing")]
    [InlineData(100, 105, "29 %", "missing")]
    public void A_second_analysis_must_agree_with_the_first(double cost, double revenue, string benchmark, string expected)
    {
        _mill.Additionality.Benchmark = Dossiers.Q(benchmark);
        _mill.Additionality.Alternatives.Add(new Alternative { InProject = true }.Paying(Yaml.Invest(cost, revenue)));

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_ONE_ANALYSIS", _mill).Result());
    }

    // The benchmark is 15%, which the lagoon earns by costing nothing. A return of 150 on 100 passes it, and 90 does not.
    [Theory]
    [InlineData(90, 90, true, false, "met")]
    [InlineData(90, 90, false, false, "reservation")]
    [InlineData(90, 300, true, true, "reservation")]
    [InlineData(90, 300, true, false, "fails as a step")]
    [InlineData(150, 300, true, true, "fails as a step")]
    [InlineData(150, 300, false, true, "fails as a step")]
    public void The_project_must_lose_to_its_baseline_and_not_to_another_rival(
        int project, int rival, bool marked, bool small, string expected)
    {
        var facts = Yaml.Read<Project>($$"""
            additionality:
              benchmark: 15 %
              alternatives:
                - {code: digester, in_project: true, lawful: true}
                - {code: boiler, lawful: true}
                - {code: lagoon, lawful: true, costless: true, current_practice: {{marked}}}
            evidence: {additionality.benchmark: The bank's offer of May 2020}
            """);
        facts.Additionality.Alternatives[0].Paying(Yaml.Invest(100, project));
        facts.Additionality.Alternatives[1].Paying(Yaml.Invest(100, rival));

        var finding = Judge.Finding("ADDITIONALITY_INVESTMENT", facts, new CalculationResult { SmallScale = small });

        Assert.Equal(expected, finding.Result());
    }

    [Fact]
    public void Barriers_show_nothing_if_they_prevent_the_baseline_too()
    {
        var project = Yaml.Read<Project>("""
            additionality:
              alternatives:
                - {code: digester, in_project: true, lawful: true}
                - {code: lagoon, lawful: true, current_practice: true}
                - {code: flare, lawful: true}
            """);
        project.Additionality.Alternatives[0].Barriers.Add(Yaml.Barrier());
        Assert.Equal("met", Judge.Finding("ADDITIONALITY_BARRIERS", project).Result());

        project.Additionality.Alternatives[1].Barriers.Add(Yaml.Barrier());
        Assert.StartsWith("None of the alternatives", Judge.Finding("ADDITIONALITY_BARRIERS", project).Message);
    }

    [Fact]
    public void Todays_practice_must_be_the_declared_baseline()
    {
        Assert.Equal("met", Judge.Finding("SCENARIO_CURRENT_PRACTICE", _mill).Result());

        _mill.Acm0014.Baseline.Power = Acm0014Power.E1;
        Assert.Equal("reservation", Judge.Finding("SCENARIO_CURRENT_PRACTICE", _mill).Result());

        _mill.Alternative("W1").CurrentPractice = false;
        _mill.Alternative("W3").CurrentPractice = true;
        Assert.Equal("missing", Judge.Finding("SCENARIO_CURRENT_PRACTICE", _mill).Result());
    }

    [Fact]
    public void A_scenario_analysis_that_the_methodology_does_not_read_is_a_reservation()
    {
        _mill.AmsIiiH = new AmsIiiHFacts();
        _mill.Additionality = null;

        Assert.Equal("reservation", Judge.Finding("ADDITIONALITY_ALTERNATIVES", _mill).Result());
    }

    private void AddFourLikePlants(string capacity) => _mill.Additionality.CommonPractice.Plants.Add(
        Enumerable.Range(0, 4)
            .Select(_ => Dossiers.Q(capacity))
            .Select(size => new SimilarPlant { Capacity = size, CarbonProject = false, DifferentTechnology = false }));

    private void PutOnPositiveList() => _mill.Additionality.PositiveList = Yaml.Read<PositiveList>("""
        {existing_lagoon: true, discharge_compliant: true, biogas_regulated: false, capacity_increased: false,
         other_land_use_planned: false, power_capacity: 1.2 MW}
        """);
}
