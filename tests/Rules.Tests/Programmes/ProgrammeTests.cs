namespace Cdm.Rules.Tests.Programmes;

public sealed class ProgrammeTests
{
    private static Project Component(params string[] settings) => Yaml.Read<Project>(
        """
        acm0014:
          scenario: open_lagoon
          treatments: [digester]
          biogas_uses: [heat, flare]
          residue: aerobic
          baseline: {lagoon: {depth: 3 m}}
        programme:
          included: 2022-03-01
          setting: {legal_framework: Thailand, wastewater: Strong, industry: Starch}
          figures: {investment: 2000, lagoon_depth: 3 m}
          component_types:
            - name: power
              scenario: open_lagoon
              treatments: [digester]
              biogas_uses: [electricity]
              residue: aerobic
              setting: {legal_framework: Thailand, wastewater: strong, industry: starch}
            - name: heat
              scenario: open_lagoon
              treatments: [digester]
              biogas_uses: [flare, heat]
              residue: aerobic
              setting: {legal_framework: Thailand, wastewater: strong, industry: starch}
              least: {lagoon_depth: 2 m, investment: 2000}
              most: {lagoon_depth: 400 cm}
              ranges_updated: 2020-03-01
        """,
        settings);

    [Fact]
    public void A_project_is_sorted_into_the_type_that_it_matches_and_later_findings_build_on_that() =>
        Assert.Equal(
            "The project is of the type heat.", Assert.Single(Judge.Finding("PROGRAMME_RANGES", Component()).Premises).Statement);

    [Theory]
    [InlineData("acm0014.scenario=sludge_pit")]
    [InlineData("acm0014.baseline.solids=sm2")]
    [InlineData("acm0014.treatments=[dewatering]")]
    [InlineData("acm0014.biogas_uses=[heat]")]
    [InlineData("acm0014.residue=open_lagoon")]
    [InlineData("programme.setting.legal_framework=Laos")]
    [InlineData("programme.setting.wastewater=weak")]
    [InlineData("programme.setting.industry=paper")]
    public void Any_one_difference_makes_another_type(string setting) =>
        Assert.Equal(Outcome.NotMet, Judge.Finding("PROGRAMME_TYPE", Component(setting)).Outcome);

    [Fact]
    public void Two_types_that_nothing_sets_apart_decide_nothing()
    {
        var project = Component();
        project.Programme.ComponentTypes.Add(project.Programme.ComponentTypes[1].Clone());

        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("PROGRAMME_TYPE", project).Outcome);
    }

    [Theory]
    [InlineData("acm0014.baseline.lagoon.depth=4 m", Outcome.Met)]
    [InlineData("acm0014.baseline.lagoon.depth=4.1 m", Outcome.NotMet)]
    [InlineData("acm0014.baseline.lagoon.depth=1.9 m", Outcome.NotMet)]
    [InlineData("programme.figures.investment=1999", Outcome.NotMet)]
    public void Ranges_include_their_ends_and_test_the_depth_that_was_calculated_with(string setting, Outcome expected) =>
        Assert.Equal(expected, Judge.Finding("PROGRAMME_RANGES", Component(setting)).Outcome);

    [Fact]
    public void A_range_needs_its_figure_and_a_type_needs_economic_ranges()
    {
        var project = Component();
        project.Programme.Figures = null;
        Assert.Equal("Not given: programme.figures.investment.", Judge.Finding("PROGRAMME_RANGES", project).Message);

        project.Programme.ComponentTypes[1].Least.Investment = null;
        Assert.Equal("The type sets no range of costs or revenues.", Judge.Finding("PROGRAMME_RANGES", project).Message);
    }

    [Theory]
    [InlineData("2022-03-01", Outcome.Met)]
    [InlineData("2022-03-02", Outcome.NotMet)]
    [InlineData("2020-02-29", Outcome.EvidenceMissing)]
    public void Ranges_last_for_two_years(string included, Outcome expected) =>
        Assert.Equal(expected, Judge.Finding("PROGRAMME_RANGES_CURRENT", Component($"programme.included={included}")).Outcome);

    // The type takes up to 10,000 mg/L. The stated 9,000 is within a fifth of any mean up to 11,250.
    [Theory]
    [InlineData("11240 mgCOD/L", Outcome.Met)]
    [InlineData("11260 mgCOD/L", Outcome.NotMet)]
    [InlineData("3000 mgCOD/L", Outcome.Met)]
    public void A_cod_that_the_readings_belie_gives_way_to_them(string read, Outcome expected)
    {
        var project = Component("programme.figures.cod=9000 mg/L", "programme.component_types[1].most.cod=10000 mg/L");
        var calculation = new CalculationResult
        {
            Years = { new CreditingYear { Number = 1, ShareOfYear = 1 } },
            Indicators = { Judge.Indicator("COD_mean", read) },
        };

        Assert.Equal(expected, Judge.Finding("PROGRAMME_RANGES", project, calculation).Outcome);
    }

    [Theory]
    [InlineData(2000, "USD", "met")]
    [InlineData(1999, "USD", "not met")]
    [InlineData(1999, "THB", "reservation")]
    public void The_cash_flows_investment_must_lie_in_the_range_too(double investment, string currency, string expected)
    {
        var project = Component($"programme.currency={currency}");
        var itself = new Alternative { Code = "W5", InProject = true }.Paying(Yaml.Invest(investment, 100));
        project.BaselineScenario = new ScenarioAnalysis { Currency = "usd", Alternatives = { itself } };

        Assert.Equal(expected, Judge.Finding("PROGRAMME_RANGES", project).Result());
    }

    // 3,650 t over 365 days is 10 t a day.
    [Theory]
    [InlineData("2022-01-01", "met", 0)]
    [InlineData("2022-01-02", "reservation", 10)]
    [InlineData("2025-03-01", "reservation", 3650)]
    public void The_days_before_inclusion_are_at_stake_under_any_methodology(string included, string expected, double stake)
    {
        var project = Yaml.Read<Project>($"{{ams_iii_i: {{}}, programme: {{included: {included}}}}}");
        var year = new CreditingYear { Period = Interval.Year(new DateTime(2022, 1, 1)).ToPeriod(), ReductionTco2E = 3650 };

        var finding = Judge.Finding("PROGRAMME_INCLUSION", project, new CalculationResult { Years = { year } });

        Assert.Equal(expected, finding.Result());
        Assert.Equal(stake, finding.StakeTco2E, 6);
    }

    [Fact]
    public void A_project_on_its_own_is_not_concerned() => Assert.All(
        RuleBook.Evaluate(new Project { Acm0014 = new() }, new()).Findings
            .Where(finding => finding.Code.StartsWith("PROGRAMME_", StringComparison.Ordinal)),
        finding => Assert.Equal(Outcome.DoesNotApply, finding.Outcome));
}
