using static Cdm.Rules.Tests.Yaml;

namespace Cdm.Rules.Tests.BaselineScenario;

public sealed class InvestmentTests
{
    private readonly Project _mill = Mill.Project();

    private string Baseline => Judge.Finding("SCENARIO_CHOSEN", _mill).Message;

    // With the investment 10% lower, 116 / 90 is 28.9% and 118 / 90 is 31.1%, against a benchmark of 30%.
    [Theory]
    [InlineData(116, Severity.Info, "The baseline scenario is W1 + E2.")]
    [InlineData(
        118, Severity.Warning, "The baseline scenario is W5 + E3, which has the lowest emissions among: W1 + E2; W5 + E3.")]
    [InlineData(150, Severity.Info, "The baseline scenario is W5 + E3.")]
    public void The_lowest_emissions_decide_when_ten_percent_changes_the_result(
        double revenue, Severity sensitivity, string expected)
    {
        _mill.Alternative("W5").Paying(Invest(100, revenue));

        Assert.Equal(sensitivity, Judge.Finding("SCENARIO_SENSITIVITY", _mill).Severity);
        Assert.Equal(expected, Baseline);
    }

    [Fact]
    public void Emissions_are_asked_for_only_when_they_decide()
    {
        _mill.Alternative("W1").Emissions = null;
        Assert.Equal(Outcome.Met, Judge.Finding("SCENARIO_CHOSEN", _mill).Outcome);

        _mill.Alternative("W5").Paying(Invest(100, 118));
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_CHOSEN", _mill).Outcome);
    }

    [Fact]
    public void The_highest_irr_wins_a_comparison_even_beside_a_larger_present_value()
    {
        _mill.Alternative("W5").Paying(Invest(1000, 1500));
        _mill.WithAerobicPlant(Invest(10, 20));

        Assert.Equal("The baseline scenario is W3 + E2.", Baseline);
        Assert.Equal(Outcome.NotMet, Judge.Finding("SCENARIO_ALLOWED", _mill).Outcome);
    }

    [Fact]
    public void A_benchmark_is_asked_for_only_when_some_scenario_has_no_irr()
    {
        _mill.BaselineScenario.Benchmark = null;
        Assert.Equal("Not given: baseline_scenario.benchmark.", Judge.Finding("SCENARIO_RETURNS", _mill).Message);

        _mill.Alternative("W1").Paying(Invest(10, 20));
        Assert.Equal("The baseline scenario is W1 + E2.", Baseline);
    }

    [Fact]
    public void An_empty_cash_flow_is_unknown_and_not_free()
    {
        _mill.Alternative("W1").Costless = false;

        Assert.Equal("Not given: baseline_scenario.alternatives[0].cash_flow.", Judge.Finding("SCENARIO_RETURNS", _mill).Message);
    }

    // At 30%, the project is worth -100 + 105 / 1.3 = -19.2.
    [Theory]
    [InlineData(5, "The baseline scenario is W1 + E2.")]
    [InlineData(40, "The baseline scenario is W5 + E3.")]
    public void A_lagoon_with_only_costs_has_no_irr_and_is_ranked_by_present_value(double cost, string expected)
    {
        _mill.Alternative("W1").Paying(Item(CashFlowKind.Operation, cost, 0));

        var returns = Judge.Finding("SCENARIO_RETURNS", _mill);

        Assert.Equal(Severity.Warning, returns.Severity);
        Assert.Contains("W1 + E2 has no IRR.", returns.Message);
        Assert.Equal(expected, Baseline);
    }

    // At 12% this is worth -643, although both of its rates are above the benchmark.
    [Fact]
    public void Several_irrs_get_a_finding_and_none_of_them_ranks()
    {
        _mill.BaselineScenario.Benchmark = Dossiers.Q("12 %");
        _mill.Alternative("W5").Paying([.. Invest(1600, 10_000), Item(CashFlowKind.OtherCost, 10_000, 2)]);

        var returns = Judge.Finding("SCENARIO_RETURNS", _mill);

        Assert.Equal(Severity.Warning, returns.Severity);
        Assert.Contains("several IRRs: 25%, 400%.", returns.Message);
        Assert.EndsWith("The most attractive: W1 + E2.", returns.Message);
    }

    [Fact]
    public void A_loan_is_not_attractive_for_its_high_rate()
    {
        _mill.WithAerobicPlant(Item(CashFlowKind.Subsidy, 100, 0), Item(CashFlowKind.Operation, 300, 1));

        Assert.Contains("IRR of 200%, but is no ordinary investment", Judge.Finding("SCENARIO_RETURNS", _mill).Message);
        Assert.Equal("The baseline scenario is W1 + E2.", Baseline);
    }

    [Fact]
    public void A_project_that_makes_power_must_value_it()
    {
        Assert.Equal(Outcome.Met, Judge.Finding("SCENARIO_REVENUES", _mill).Outcome);

        _mill.Alternative("W5").Paying(Item(CashFlowKind.Construction, 100, 0));
        Assert.Equal(Outcome.EvidenceMissing, Judge.Finding("SCENARIO_REVENUES", _mill).Outcome);

        _mill.Alternative("W5").Barriers.Add(Barrier());
        Assert.Equal(Outcome.DoesNotApply, Judge.Finding("SCENARIO_REVENUES", _mill).Outcome);
    }

    [Fact]
    public void Credits_and_financing_are_not_counted()
    {
        _mill.Alternative("W5").CashFlow.Add([Item(CashFlowKind.Credits, 500, 1), Item(CashFlowKind.Financing, 20, 1)]);

        Assert.Contains("W5 + E3 has an IRR of 5%.", Judge.Finding("SCENARIO_RETURNS", _mill).Message);
    }

    // Fees are 21 of 105, exactly a fifth. The two lines of sales count as one heading.
    // The cost of operation falls before any revenue, so it is part of the whole investment too.
    [Fact]
    public void Only_the_investment_and_headings_above_a_fifth_are_varied()
    {
        _mill.Alternative("W5").Paying(
            Item(CashFlowKind.Land, 1, 0), Item(CashFlowKind.Operation, 99, 0), Item(CashFlowKind.GateFees, 21, 1),
            Item(CashFlowKind.EnergySales, 14, 1), Item(CashFlowKind.EnergySales, 14, 1), Item(CashFlowKind.Savings, 56, 1));

        Assert.EndsWith(
            ": investment of W5, operation of W5, energy sales of W5, savings of W5, whole investment of W5 + E3.",
            Judge.Finding("SCENARIO_SENSITIVITY", _mill).Message);
    }

    // 118 / 90 is 31.1%, above the benchmark. With only half of the 100 varied, 118 / 95 is 24.2%.
    // The revenue is in two halves as well, since 10% more of one gives 123.9 / 100, which decides nothing.
    [Theory]
    [InlineData("E3", CashFlowKind.Construction)]
    [InlineData("W5", CashFlowKind.OtherCost)]
    [InlineData("E3", CashFlowKind.Administration)]
    public void An_investment_is_varied_whole_however_it_is_booked(string code, CashFlowKind kind)
    {
        _mill.Alternative("W5").Paying([.. Invest(50, 59), Item(CashFlowKind.Savings, 59, 1)]);
        _mill.Alternative(code).CashFlow.Add(Item(kind, 50, 0));

        Assert.Contains("investment of W5 + E3 -10%", Judge.Finding("SCENARIO_SENSITIVITY", _mill).Message);
        Assert.Equal(Outcome.NotMet, Judge.Finding("ADDITIONALITY_SHOWN", _mill).Outcome);
    }

    [Fact]
    public void A_revenue_that_is_booked_on_two_alternatives_is_varied_whole()
    {
        _mill.Alternative("W5").Paying(Invest(100, 50));
        _mill.Alternative("E3").Paying(Item(CashFlowKind.EnergySales, 50, 1));

        // 110 / 100.
        Assert.Contains(
            Judge.Finding("ADDITIONALITY_INVESTMENT", _mill).Facts,
            fact => fact is { Path: "IRR[W5 + E3, energy sales of W5 + E3 +10%]", Value: "10%" });
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(1e9)]
    public void An_impossible_year_is_named(double year)
    {
        _mill.Alternative("W5").CashFlow[1].Year.Value = year;

        Assert.Contains("cash_flow[1] needs", Judge.Finding("SCENARIO_RETURNS", _mill).Message);
    }

    [Fact]
    public void When_only_the_project_has_costs_and_it_does_not_pay_todays_practice_goes_on()
    {
        _mill.Alternative("W2").Lawful = true;

        Assert.EndsWith("the baseline scenario is today's: W1 + E2.", Baseline);
    }
}
