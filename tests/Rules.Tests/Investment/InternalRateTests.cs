using Cdm.Rules.Investment;
using CsCheck;

namespace Cdm.Rules.Tests.Investment;

/// <summary>The expected figures are those of IRR() and NPV() in LibreOffice Calc 7.4.7.</summary>
public sealed class InternalRateTests
{
    [Theory]
    [InlineData(0.088963394693, -57.375182, new double[] { -1000, 300, 400, 500 })]
    [InlineData(-0.217627217307, -519.633746, new double[] { -1000, 200, 200, 200 })]
    [InlineData(0.168176438837, 217.288899, new double[] { -500, -700, 100, 400, 400, 400, 400, 650 })]
    public void One_rate_and_the_present_value_at_12_percent_agree_with_a_spreadsheet(double rate, double value, double[] flows)
    {
        Assert.Equal(rate, Assert.Single(InternalRate.AllOf(flows)), 1e-10);
        Assert.Equal(value, InternalRate.PresentValue(flows, 0.12), 1e-6);
    }

    // The spreadsheet gives 25% from a guess of 10%, and 400% from a guess of 300%.
    [Fact]
    public void Both_rates_are_found_where_a_spreadsheet_shows_one() =>
        Assert.Equal([0.25, 4], InternalRate.AllOf([-1600, 10_000, -10_000]).Select(rate => Math.Round(rate, 10)));

    [Theory]
    [InlineData(new double[] { -100, 250, -200 })]
    [InlineData(new double[] { -100, -10, -10 })]
    [InlineData(new double[] { 5, 0, 5 })]
    [InlineData(new double[] { 0, 0 })]
    public void Some_cash_flows_have_no_rate(double[] flows) => Assert.Empty(InternalRate.AllOf(flows));

    // -100 (1 - 1.1 x)^2 touches zero at 10%, and never crosses it.
    [Fact]
    public void A_rate_where_the_value_only_touches_zero_is_found_once() =>
        Assert.Equal(0.1, Assert.Single(InternalRate.AllOf([-100, 220, -121])), 1e-7);

    [Fact]
    public void Empty_years_before_and_after_change_nothing() =>
        Assert.Equal(0.1, Assert.Single(InternalRate.AllOf([0, 0, -100, 110, 0])), 1e-12);

    // -100 in each even year and 110 in the next is (-100 + 110 x)(1 + x^2 + x^4 ...), whose only positive root is 10%.
    [Fact]
    public void A_hundred_changes_of_sign_stay_within_range() =>
        Assert.Equal(
            0.1, Assert.Single(InternalRate.AllOf([.. Enumerable.Range(0, 100).Select(y => y % 2 == 0 ? -100.0 : 110)])), 1e-9);

    [Fact]
    public void A_cash_flow_built_from_chosen_rates_gives_them_back() =>
        Gen.Int[-10, 30].HashSet[1, 5].Sample(
            steps =>
            {
                double[] rates = [.. steps.Order().Select(step => step * 0.05)], flows = [-1];
                foreach (var rate in rates)
                {
                    flows = [.. flows.Append(0).Zip(flows.Prepend(0), (now, before) => now - (1 + rate) * before)];
                }

                Assert.Equal(rates, InternalRate.AllOf(flows), (a, b) => Math.Abs(a - b) < 1e-6);
            },
            seed: "0000000000a1",
            iter: 300,
            threads: 1);
}
