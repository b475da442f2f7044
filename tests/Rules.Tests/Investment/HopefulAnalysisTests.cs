using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests.Investment;

/// <summary>Analyses that keep every kind of revenue, and still make the project look worse than it is.</summary>
public sealed class HopefulAnalysisTests
{
    private const string Power = "{kind: energy_sales, amount: 100, year: 1, through_year: 10}";
    private const string Lines = "baseline_scenario.alternatives[4].cash_flow";

    // The mill invests 1,000, and is credited for ten years.
    private static Project MillWith(string lines)
    {
        var mill = Mill.Project();
        mill.CreditingPeriod = new CreditingPeriod { Years = 10 };
        mill.Alternative("W5").Paying([.. CashFlow($"{{kind: construction, amount: 1000, year: 0}}, {lines}")]);
        return mill;
    }

    private static CashFlowItem[] CashFlow(string lines) => [.. Yaml.Read<Alternative>($"cash_flow: [{lines}]").CashFlow];

    private static string Revenues(Project project) => Judge.Finding("SCENARIO_REVENUES", project).Result();

    // The example makes 6,782 MWh of electricity and 10,289 MWh of heat. At 25 and 5 dollars they are worth 170 and 51 thousand.
    [Theory]
    [InlineData(330, 290, "thousand USD", "met")]
    [InlineData(171, 52, "thousand USD", "met")]
    [InlineData(168, 290, "thousand USD", "reservation")]
    [InlineData(330, 50, "thousand USD", "reservation")]
    [InlineData(330, 290, "thousand THB", "reservation")]
    [InlineData(330, 290, "万 CNY", "met")]
    [InlineData(168, 290, "shells", "met")]
    [InlineData(330, 25, "shells", "reservation")]
    public void The_revenues_fit_the_metered_energy(int power, int heat, string currency, string expected) => Assert.Equal(
        expected,
        Case.OfExample(
                "starch-investment", $"{Lines}[4].amount={power}", $"{Lines}[5].amount={heat}",
                $"baseline_scenario.currency={currency}")
            .Finding("SCENARIO_REVENUES").Result());

    [Theory]
    [InlineData(2, "met")]
    [InlineData(3, "reservation")]
    [InlineData(4, "missing")]
    public void A_revenue_starts_with_the_running_costs(int first, string expected) => Assert.Equal(expected, Revenues(MillWith(
        $"{{kind: savings, amount: 100, year: {first}, through_year: 15}}, "
        + $"{{kind: labour, amount: 5, year: 1, through_year: 15}}")));

    [Theory]
    [InlineData(4, "met")]
    [InlineData(5, "reservation")]
    public void A_plant_opens_within_four_years(int first, string expected) =>
        Assert.Equal(expected, Revenues(MillWith($"{{kind: savings, amount: 100, year: {first}, through_year: 15}}")));

    [Fact]
    public void One_good_year_does_not_excuse_a_token_in_the_others() => Assert.Equal("reservation", Revenues(MillWith(
        "{kind: savings, amount: 100, year: 1}, {kind: savings, amount: 1, year: 2, through_year: 10}")));

    [Theory]
    [InlineData("{kind: other_cost, amount: 5, year: 1, through_year: 30}", "missing")]
    [InlineData("{kind: other_cost, amount: 5, year: 11, through_year: 15}", "met")]
    [InlineData("{kind: administration, amount: 250, year: 1, through_year: 10}", "met")]
    [InlineData("{kind: administration, amount: 251, year: 1, through_year: 10}", "reservation")]
    public void A_running_cost_is_one_under_any_heading(string cost, string expected) =>
        Assert.Equal(expected, Revenues(MillWith($"{Power}, {cost}")));

    [Theory]
    [InlineData(0, "reservation")]
    [InlineData(300, "met")]
    public void Seven_years_need_a_residual_value(int residual, string expected)
    {
        var mill = MillWith(
            $"{{kind: savings, amount: 100, year: 1, through_year: 7}}, {{kind: residual_value, amount: {residual}, year: 7}}");
        mill.CreditingPeriod = new CreditingPeriod { Years = 7, Renewable = true };

        Assert.Equal(expected, Revenues(mill));
    }

    [Theory]
    [InlineData("gate_fees", 0, "missing")]
    [InlineData("gate_fees", 40, "reservation")]
    [InlineData("gate_fees", 50, "met")]
    [InlineData("other_revenue", 0, "reservation")]
    public void The_baseline_earns_nothing_that_the_project_would_keep(string kind, int ofProject, string expected)
    {
        var mill = MillWith($"{Power}, {{kind: {kind}, amount: {ofProject}, year: 1, through_year: 10}}");
        mill.Alternative("W1").Paying([.. CashFlow($"{{kind: {kind}, amount: 50, year: 1, through_year: 10}}")]);

        Assert.Equal(expected, Revenues(mill));
    }

    [Fact]
    public void Fees_may_start_only_when_the_plant_is_built()
    {
        var mill = MillWith($"{Power}, {{kind: gate_fees, amount: 50, year: 3, through_year: 15}}");
        mill.Alternative("W1").Paying([.. CashFlow("{kind: gate_fees, amount: 50, year: 1, through_year: 15}")]);

        Assert.Equal("met", Revenues(mill));
    }

    // The mill returns 28% against 30%, and passes it with 10% more revenue.
    [Fact]
    public void The_baseline_cannot_win_a_tie_by_emitting_less_than_the_project()
    {
        var mill = Mill.Project();
        mill.Alternative("W5").CashFlow[1].Amount.Value = 128;
        mill.Alternative("W5").Emissions.Value = 5000;

        Assert.Equal("missing", Judge.Finding("SCENARIO_CHOSEN", mill).Result());
    }

    [Theory]
    [InlineData(105, "met")]
    [InlineData(150, "reservation")]
    public void Barriers_to_a_project_that_pays_are_a_reservation(int revenue, string expected)
    {
        var mill = Mill.Project();
        mill.Alternative("W5").CashFlow[1].Amount.Value = revenue;
        mill.Alternative("W5").Barriers.Add(
            Yaml.Read<AlternativeBarrier>("{kind: investment, reference: The bank's letter, overcome_by_credits: true}"));

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_BARRIERS", mill).Result());
    }

    [Fact]
    public void A_project_that_is_todays_practice_is_not_additional()
    {
        var mill = Mill.Project();
        mill.Alternative("W5").CurrentPractice = true;
        mill.Alternative("E3").CurrentPractice = true;

        Assert.Equal("missing", Judge.Finding("ADDITIONALITY_SHOWN", mill).Result());
    }

    [Fact]
    public void An_unlawful_baseline_needs_a_document_for_the_laws_neglect()
    {
        var mill = Mill.Project();
        mill.Alternative("W1").Lawful = false;
        mill.Alternative("W1").LawUnenforced = true;
        Assert.Equal("reservation", Judge.Finding("SCENARIO_LAW", mill).Result());

        mill.Evidence["baseline_scenario"] = new Evidence { Reference = "The ministry's survey of 2020" };
        Assert.Equal("met", Judge.Finding("SCENARIO_LAW", mill).Result());
    }

    // The project takes 1,000 m3/d, as its readings show.
    [Theory]
    [InlineData("400 m3/d", CapacityKind.Wastewater, "met")]
    [InlineData("400 m3/d", CapacityKind.Other, "reservation")]
    [InlineData("1000 m3/h", CapacityKind.Wastewater, "reservation")]
    public void Like_plants_are_not_left_out_by_a_size_that_nothing_confirms(string size, CapacityKind kind, string expected)
    {
        var mill = Mill.Project();
        var plant = Yaml.Read<SimilarPlant>($"{{capacity: {size}, carbon_project: false, different_technology: false}}");
        mill.Additionality.CommonPractice.Plants.Add(Enumerable.Repeat(plant, 4));
        mill.Additionality.CommonPractice.CapacityOf = kind;

        var finding = Judge.Finding("ADDITIONALITY_COMMON_PRACTICE", mill, Judge.Indicator("Q_peak", "1000 m3/d"));

        Assert.Equal(expected, finding.Result());
    }
}
