using Cdm.Rules.Tests.BaselineScenario;

namespace Cdm.Rules.Tests.Investment;

public sealed class RevenueTests
{
    private const string Power = "{kind: energy_sales, amount: 100, year: 1, through_year: 10}";

    // The mill invests 1,000, and is credited for ten years.
    private static Project MillWith(string lines)
    {
        var mill = Mill.Project();
        mill.CreditingPeriod = new CreditingPeriod { Years = 10 };
        var stated = Yaml.Read<Alternative>($"cash_flow: [{{kind: construction, amount: 1000, year: 0}}, {lines}]");
        mill.Alternative("W5").Paying([.. stated.CashFlow]);
        return mill;
    }

    private static string Revenues(Project project, params Indicator[] indicators) =>
        Judge.Finding("SCENARIO_REVENUES", project, indicators).Result();

    [Theory]
    [InlineData(Power, "missing")]
    [InlineData(Power + ", {kind: savings, amount: 50, year: 1, through_year: 10}", "met")]
    [InlineData(Power + ", {kind: savings, amount: 0, year: 1, through_year: 10}", "missing")]
    [InlineData(Power + ", {kind: savings, amount: 50, year: 1, through_year: 3}", "missing")]
    [InlineData(Power + ", {kind: energy_sales, amount: 100, year: 11, through_year: 20}", "missing")]
    [InlineData("{kind: savings, amount: 150, year: 1, through_year: 10, energy: [electricity, heat]}", "met")]
    [InlineData("{kind: savings, amount: 150, year: 1, through_year: 10, energy: [electricity, gas]}", "missing")]
    public void Heat_that_the_readings_show_needs_a_value_beside_the_power(string lines, string expected) =>
        Assert.Equal(expected, Revenues(MillWith(lines), Judge.Indicator("HG_peak", "40 GJ/d")));

    [Fact]
    public void Power_may_be_valued_as_a_cost_of_todays_practice()
    {
        var mill = MillWith("{kind: operation, amount: 10, year: 1, through_year: 10}");
        var bill = Yaml.Read<CashFlowItem>("{kind: fuel, amount: 100, year: 1, through_year: 10}");
        mill.Alternative("E2").Paying(bill);
        Assert.Equal("missing", Revenues(mill));

        bill.Energy.Add(EnergyKind.Electricity);
        Assert.Equal("met", Revenues(mill));
    }

    // After five of ten years, half of the 1,000 is unused.
    [Theory]
    [InlineData(10, 0, "met")]
    [InlineData(9, 0, "reservation")]
    [InlineData(8, 0, "missing")]
    [InlineData(5, 499, "missing")]
    [InlineData(5, 500, "reservation")]
    public void Energy_is_valued_for_as_long_as_it_is_credited(int lastYear, int residual, string expected) => Assert.Equal(
        expected,
        Revenues(MillWith(
            $"{{kind: savings, amount: 100, year: 1, through_year: {lastYear}}}, "
            + $"{{kind: residual_value, amount: {residual}, year: {lastYear}}}")));

    [Theory]
    [InlineData("{kind: operation, amount: 5, year: 1, through_year: 10}", "met")]
    [InlineData("{kind: operation, amount: 5, year: 1, through_year: 11}", "missing")]
    [InlineData("{kind: other_cost, amount: 5, year: 11}", "met")]
    [InlineData("{kind: gate_fees, amount: 5, year: 1, through_year: 4}", "missing")]
    public void Each_revenue_lasts_as_long_as_the_plant_runs(string line, string expected) =>
        Assert.Equal(expected, Revenues(MillWith($"{Power}, {line}")));

    [Theory]
    [InlineData(30, "met")]
    [InlineData(29, "reservation")]
    public void A_token_value_is_a_reservation(int amount, string expected) =>
        Assert.Equal(expected, Revenues(MillWith($"{{kind: savings, amount: {amount}, year: 1, through_year: 10}}")));

    [Theory]
    [InlineData("flared", Outcome.Met)]
    [InlineData("burnt", Outcome.EvidenceMissing)]
    [InlineData("injected", Outcome.EvidenceMissing)]
    public void A_small_project_that_uses_its_biogas_cannot_show_only_costs(string use, Outcome expected)
    {
        var project = Yaml.Read<Project>($$"""
            ams_iii_h: {biogas_uses: [{{use}}]}
            additionality:
              alternatives:
                - {code: cover, in_project: true, lawful: true, cash_flow: [{kind: construction, amount: 80, year: 0}]}
                - {code: lagoon, lawful: true, costless: true}
              common_practice: {region: Isan, capacity: 1000 m3/d, survey_complete: true}
            """);

        Assert.Equal(expected, Judge.Finding("ADDITIONALITY_SHOWN", project).Outcome);
    }
}
