using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.Acm0010.Farms;

namespace Cdm.Calculation.Tests.Methodologies.Acm0010;

public sealed class LaterVersionTests
{
    private const double Cent = 0.01;

    private static readonly Variant Third = Estimate.Set("edition=3.0");
    private static readonly Variant Eighth = Monitored.InVersion8().With(("electricity_generated [MWh]", 1_800));

    [Fact]
    public void Version_3_keeps_the_manures_equations_and_takes_the_tools_for_energy()
    {
        Assert.All(["BE_CH4", "BE_N2O", "PE_AD", "PE_N2O", "LE_CH4", "LE_N2O"], source =>
            Assert.Equal(Estimate[source], Third[source]));
        Assert.Equal(100 * 0.55 * 1.2, Third["PE_EC"], Cent);
        Assert.Equal(0.05 * 8_760 * 0.55 * 1.2, Third.Without("electricity").Set("rated_capacity=50 kW")["PE_EC"], Cent);
    }

    [Fact]
    public void Version_3_has_no_second_reading_of_the_leak()
    {
        var other = Third.With(("methane_fraction [%]", 60)).Set("leak_by_methane_fraction=true");

        Assert.Equal(Potential * 0.15, other["PE_AD"], Cent);
        Assert.Contains(other.Result.Findings, finding =>
            finding is { Code: "FACT_NOT_IN_EDITION", Subject: "acm0010.leak_by_methane_fraction" });
    }

    [Fact]
    public void Version_3_counts_animals_that_pass_through_and_cites_its_own_numbers()
    {
        // 45,000 x 146 / 365 = 18,000.
        var batches = Third.Without("head:market_swine")
            .With(("head_produced:market_swine [head]", 45_000), ("days_on_farm:market_swine [d]", 146));
        var nodes = batches.Result.Trace.Nodes;

        Assert.Equal(Third["BE_CH4"], batches["BE_CH4"], Cent);
        Assert.Contains(nodes, node => node is { Symbol: "N_LT", Clause: "ACM0010 v3.0, equation 5" });
        Assert.Contains(nodes, node => node is { Symbol: "PE_AD", Clause: "ACM0010 v3.0, equation 11" });
        Assert.Contains(nodes, node => node is { Symbol: "ER", Clause: "ACM0010 v3.0, equation 29" });
        Assert.DoesNotContain(nodes, node => node.Clause.Contains("v2.0", StringComparison.Ordinal));
    }

    [Fact]
    public void Version_8_takes_the_digesters_tool_and_credits_all_the_power()
    {
        // A covered lagoon leaks 10% of its methane. The baseline's grid loses 3%.
        Assert.Equal(1_000_000 * PerCubicMetre * 0.1, Eighth["PE_CH4"], Cent);
        Assert.Equal(1_800 * 0.55 * 1.03, Eighth["BE_EG"], Cent);
        Assert.Equal(
            1_000_000 * PerCubicMetre * 0.1,
            Eighth.Set("digester.digestates=[{fate: lagoon, lagoon_depth: 3 m}]")["LE_storage"],
            Cent);
    }

    [Fact]
    public void Power_still_counts_when_the_captured_methane_bounds_the_baseline()
    {
        // The leak cancels, and so does the nitrous oxide. Leakage is 7,783.77 + 790.04 t.
        const double expected = (1_000_000 * PerCubicMetre) + (1_800 * 0.55 * 1.03) - (100 * 0.55 * 1.2) - 8_573.81;

        Assert.Equal(expected, Eighth.Result.Tonnes(), 0.02);
    }

    [Fact]
    public void Heat_displaces_each_heaters_fuel()
    {
        var heated = Eighth.With(("heat_generated:barn [GJ]", 900), ("heat_generated:mill [GJ]", 400)).Set(
            "displaced_heaters=[{name: barn, fuel: {name: diesel, emission_factor: 0.074 tCO2/GJ}, efficiency: {stated: 90 %}},"
            + " {name: mill, fuel: {name: natural_gas, emission_factor: 0.056 tCO2/GJ}, efficiency: {stated: 80 %}}]");

        Assert.Equal((1_000 * 0.074) + (500 * 0.056), heated["BE_HG"], Cent);
        Assert.Equal("acm0010.displaced_heaters[1].name", heated.Set("displaced_heaters[1].name=barn").Refusal);
    }

    [Fact]
    public void Each_system_loses_its_own_share_of_nitrogen_to_the_air()
    {
        // A stack loses 45% to the air, where the baseline's lagoon loses 40%, and emits 0.5% directly.
        var stacked = Eighth.Set($"acm0010.project=[{HeatedDigester}, {{kind: solid_storage, after: anaerobic_digester}}]");

        Assert.Equal(Nitrogen * (0.004 + 0.0045 + 0.005), stacked["PE_N2O"], Cent);
        Assert.Equal(Nitrogen * (0.004 + 0.004 + 0.005), stacked.Set("edition=3.0")["PE_N2O"], Cent);
    }

    [Fact]
    public void The_nitrogen_that_enters_a_system_may_be_measured()
    {
        var measured = Eighth.With(Each("effluent:anaerobic_digester [m3]", 5_000), Each("effluent_nitrogen [kg/m3]", 2));

        Assert.Equal(120_000 * 0.004 * 44 / 28 * 0.31, measured["PE_N2O"], Cent);
        Assert.Equal("effluent:pond", Eighth.With(Each("effluent:pond [m3]", 5_000)).Refusal);
    }

    [Fact]
    public void An_estimate_without_gas_leaks_from_all_that_the_manure_could_give() =>
        Assert.Equal(Potential * 0.1, Estimate.InVersion8().With(("electricity_generated [MWh]", 1_800))["PE_CH4"], Cent);

    [Fact]
    public void Version_8_is_the_one_implied_and_says_what_is_recalled()
    {
        var result = Example.Result;

        Assert.Equal(("8.0", EditionStanding.SecondHand), (result.EditionSummary.Version, result.EditionSummary.Standing));
        Assert.Equal(4, result.Findings.Count(finding => finding.Code == "EQUATIONS_REBUILT"));
        Assert.False(Third.Finds("EQUATIONS_REBUILT"));
    }
}
