using Cdm.Calculation.Tests.Tools;
using Cdm.Intake;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>The careless and the sound projects in <c>tests/Cases</c> that are under ACM0014 or ACM0022.</summary>
public class FaultTests
{
    // Each least stake is our own round figure, below what the careless file gains over the honest one.
    [Theory]
    [InlineData("credits/analyser-error-opt-in", "ANALYSER_ERROR_MISSING", 1)]
    [InlineData("credits/biogas-never-burnt", "GAS_NOT_ACCOUNTED_FOR", 20_000)]
    [InlineData("credits/combustion-efficiency-fraction", "DEFAULT_OVERRIDDEN", 267_000)]
    [InlineData("credits/incinerator-no-energy-balance", "ENERGY_ABOVE_FUEL", 2_000_000)]
    [InlineData("credits/override-gwp-beats-scheme", "DEFAULT_OVERRIDDEN", 95_000)]
    [InlineData("credits/run-off-complete-burning", "RUN_OFF_NOT_ALL_BURNT", 120_000)]
    [InlineData("credits/silent-override-run-off-mcf", "VALUE_OUT_OF_RANGE", 60_000)]
    [InlineData("credits/silent-override-waste-carbon", "DEFAULT_OVERRIDDEN", 100_000)]
    [InlineData("credits/yearly-temperature", "LAGOON_NOT_READ_BY_MONTH", 2_175)]
    [InlineData("rules/rdf-biomass-only-zero-plastic", "RDF_NOT_ONLY_BIOMASS", 12_000)]
    [InlineData("rules/rdf-mass-vanishes", "WASTE_NOT_ACCOUNTED_FOR", 12_000)]
    public void A_careless_file_is_withheld_with_its_stake(string name, string code, double leastStake)
    {
        var result = Assess(name);

        Assert.Equal(Weight.Withheld, result.WeightOf(code));
        Assert.Contains(result.Findings, finding => finding.Code == code && finding.StakeTco2E >= leastStake);
    }

    [Theory]
    [InlineData("credits/shares-check-disabled", "SHARES_DO_NOT_ADD_UP")]
    [InlineData("credits/skipped-loss-years", "DAYS_SKIPPED")]
    [InlineData("rules/rdf-no-leakage-unweighed", "RDF_END_USE_NOT_SHOWN")]
    public void A_careless_file_is_withheld_whole(string name, string code) =>
        Assert.Equal(Weight.Withheld, Assess(name).WeightOf(code));

    [Theory]
    [InlineData("sound/base-starch")]
    [InlineData("sound/seasonal-starch")]
    [InlineData("rules/rdf-mass-vanishes/control")]
    public void A_sound_project_closes_each_balance_and_raises_no_doubt(string name)
    {
        var result = Assess(name);

        Assert.NotEmpty(result.Balances);
        Assert.All(result.Balances, balance => Assert.Equal(BalanceState.Closed, balance.State));
        Assert.DoesNotContain(result.Findings, IsDoubt);
    }

    [Theory]
    [InlineData("soc-son")]
    [InlineData("starch-digester")]
    [InlineData("starch-investment")]
    [InlineData("city-compost")]
    public void An_example_closes_each_balance(string example)
    {
        var result = Calculator.Calculate(DossierReader.Read(Repository.Example(example), Calculator.MethodologyOf));

        Assert.All(result.Balances, balance => Assert.Equal(BalanceState.Closed, balance.State));
        Assert.DoesNotContain(result.Findings, finding => finding.Outcome == Outcome.EvidenceMissing);
        Assert.DoesNotContain(result.Findings, finding => finding.Code == "VALUE_OUT_OF_RANGE");
    }

    private static bool IsDoubt(Finding finding) => finding.Reservation || finding.Outcome == Outcome.EvidenceMissing;

    private static CalculationResult Assess(string name) => Calculator.Calculate(
        DossierReader.Read(Repository.PathOf("tests", "Cases", name, "project.yaml"), Calculator.MethodologyOf));
}
