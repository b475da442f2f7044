namespace Cdm.Rules.Tests.BaselineScenario;

public sealed class SiftingTests
{
    private readonly Project _mill = Mill.Project();

    [Fact]
    public void The_last_finding_shows_the_whole_chain()
    {
        var finding = Judge.Finding("SCENARIO_AS_DECLARED", _mill);

        Assert.Equal(Outcome.Met, finding.Outcome);
        Assert.Collection(
            finding.Premises.Select(premise => premise.Statement),
            said => Assert.Contains("The scenarios: W1 + E2; W2 + E2; W3 + E2; W5 + E3.", said),
            said => Assert.Equal("W2 is unlawful. What remains: W1 + E2; W3 + E2; W5 + E3.", said),
            said => Assert.Equal("W3 is prevented by barriers: technological. What remains: W1 + E2; W5 + E3.", said),
            said => Assert.Contains("W5 + E3 has an IRR of 5%. The benchmark is 30%. The most attractive: W1 + E2.", said),
            said => Assert.Contains("investment of W5, energy sales of W5", said),
            said => Assert.Equal("The baseline scenario is W1 + E2.", said));
    }

    [Fact]
    public void A_validation_stands_in_for_the_analysis_and_the_finding_says_so()
    {
        _mill.BaselineScenario = new ScenarioAnalysis { Validation = "Report 12" };

        var finding = Judge.Finding("SCENARIO_ALTERNATIVES", _mill);

        Assert.Equal(Outcome.Met, finding.Outcome);
        Assert.EndsWith("which was not repeated (Report 12).", finding.Message);
        Assert.Equal(Outcome.DoesNotApply, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Fact]
    public void A_validation_does_not_hide_an_analysis_that_fails()
    {
        _mill.BaselineScenario.Validation = "Report 12";
        _mill.BaselineScenario.Benchmark = Dossiers.Q("1 %");

        Assert.Equal(Outcome.NotMet, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Fact]
    public void With_neither_analysis_nor_validation_evidence_is_missing()
    {
        _mill.BaselineScenario = null;

        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_ALTERNATIVES", _mill).Outcome);
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Theory]
    [InlineData("W8", "Not considered: W4.")]
    [InlineData("w1", "w1 is given more than once.")]
    [InlineData("S1", "S1 belongs to no service that the project gives.")]
    public void Every_listed_alternative_is_weighed_once(string codeOfW4, string expected)
    {
        _mill.Alternative("W4").Code = codeOfW4;

        var finding = Judge.Finding("SCENARIO_ALTERNATIVES", _mill);

        Assert.Equal(Outcome.EvidenceMissing, finding.Outcome);
        Assert.Contains(expected, finding.Message);
    }

    [Fact]
    public void The_project_itself_must_be_among_the_scenarios()
    {
        _mill.Alternative("W5").RuledOut = "Too dear.";

        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_ALTERNATIVES", _mill).Outcome);
    }

    [Fact]
    public void All_that_is_absent_is_named_at_once_and_nothing_is_concluded()
    {
        _mill.Alternative("W1").Lawful = null;
        _mill.Alternative("W3").Barriers[0].Reference = "";
        _mill.Alternative("W5").CashFlow[1].Amount = null;

        Assert.Contains("alternatives[0].lawful", Judge.Finding("SCENARIO_LAW", _mill).Message);
        Assert.Contains("alternatives[2].barriers[0].reference", Judge.Finding("SCENARIO_BARRIERS", _mill).Message);
        Assert.Contains("alternatives[4].cash_flow[1].amount", Judge.Finding("SCENARIO_RETURNS", _mill).Message);
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_AS_DECLARED", _mill).Outcome);
    }

    [Fact]
    public void An_unlawful_lagoon_leaves_the_project_as_its_own_baseline()
    {
        (_mill.Alternative("W1").Lawful, _mill.Alternative("W1").LawUnenforced) = (false, false);

        Assert.Equal(Outcome.DoesNotApply, Judge.Finding("SCENARIO_RETURNS", _mill).Outcome);
        Assert.Equal(Outcome.NotMet, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
        Assert.Contains("declared W1, but the analysis leads to W5", Judge.Finding("SCENARIO_AS_DECLARED", _mill).Message);
        Assert.Contains("only lawful", Judge.Finding("ADDITIONALITY_ALTERNATIVES", Without("W3")).Message);
    }

    [Fact]
    public void A_law_that_is_not_enforced_drops_nothing()
    {
        (_mill.Alternative("W1").Lawful, _mill.Alternative("W1").LawUnenforced) = (false, true);

        Assert.Equal(Outcome.Met, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Fact]
    public void An_analysis_that_leaves_nothing_decides_nothing()
    {
        _mill.Alternative("W1").Barriers.Add(Yaml.Barrier());
        _mill.Alternative("W5").Barriers.Add(Yaml.Barrier());

        Assert.Contains("No scenario is left.", Judge.Finding("SCENARIO_BARRIERS", _mill).Message);
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Fact]
    public void An_allowed_result_that_is_not_the_declared_one_fails()
    {
        _mill.Acm0014.Baseline.Power = Acm0014Power.E1;

        Assert.Equal(Outcome.Met, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
        Assert.Equal(Outcome.NotMet, Judge.Finding("SCENARIO_AS_DECLARED", _mill).Outcome);
    }

    [Fact]
    public void Scenario_2_needs_an_aerobic_plant_and_a_sludge_pit()
    {
        var project = Listing(
            "acm0014: {scenario: sludge_pit, baseline: {wastewater: w3, sludge: s1}}", ["W3", "S1"], ["W3", "S5"], ("W", 7),
            ("S", 6));

        Assert.Equal("The methodology covers W3 + S1.", Judge.Finding("SCENARIO_ALLOWED", project).Message);
    }

    [Theory]
    [InlineData("M3", "P6", "H4", Outcome.Met)]
    [InlineData("M2", "P2", "H2", Outcome.Met)]
    [InlineData("M4", "P6", "H4", Outcome.NotMet)]
    [InlineData("M3", "P5", "H4", Outcome.NotMet)]
    [InlineData("M3", "P4", "H6", Outcome.NotMet)]
    [InlineData("M3", "P2", "H4", Outcome.EvidenceMissing)]
    public void Acm0022_covers_landfills_and_fossil_energy_and_a_cogeneration_plant_gives_both(
        string waste, string power, string heat, Outcome expected)
    {
        var project = Listing(
            "acm0022: {treatments: [{products: [electricity, heat]}]}", [waste, power, heat], ["M1", "P1", "H1"], ("M", 9),
            ("P", 6), ("H", 7));

        Assert.Equal(expected, Judge.Finding("SCENARIO_ALLOWED", project).Outcome);
    }

    // Only the baseline's and the project's alternatives are realistic, and barriers prevent the project's own.
    private static Project Listing(
        string facts, string[] baseline, string[] itself, params (string Letters, int Count)[] services)
    {
        var project = Yaml.Read<Project>(facts);
        var alternatives =
            from service in services
            from number in Enumerable.Range(1, service.Count)
            let code = $"{service.Letters}{number}"
            select new Alternative
            {
                Code = code,
                Lawful = true,
                InProject = itself.Contains(code),
                RuledOut = baseline.Contains(code) || itself.Contains(code) ? "" : "There is no room.",
                Barriers = { itself.Except(baseline).Contains(code) ? [Yaml.Barrier()] : Array.Empty<AlternativeBarrier>() },
            };
        project.BaselineScenario = new ScenarioAnalysis { Alternatives = { alternatives } };
        return project;
    }

    private Project Without(string code)
    {
        _mill.Alternative(code).RuledOut = "There is no room.";
        return _mill;
    }
}
