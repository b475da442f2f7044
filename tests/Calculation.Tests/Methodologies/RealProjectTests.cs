using Cdm.Calculation.Tests.Models.Wastewater;

namespace Cdm.Calculation.Tests.Methodologies;

/// <summary>
/// Three real filings. Each is held to a separate model-written calculation by the rules, term by term, and then to its published
/// figures once its own choices are made. docs/real-projects.md has the pages.
/// </summary>
public class RealProjectTests
{
    private static readonly Variant Bergama = Variant.Of("examples/bergama");
    private static readonly Variant Odemis = Variant.Of("examples/odemis");
    private static readonly Variant Laiyang = Variant.Of("examples/laiyang");

    // January 2023's waste takes a whole year's decay here, and 31 days' in the separate calculation, which gives 593.1 t.
    [Theory]
    [InlineData("acm0001/BE_CH4", 5935.4, 39_834.9, 83_570.3, 5795.9)]
    [InlineData("acm0001/BE_EC", 1035.1, 12_574.5, 23_979.0, 2447.9)]
    [InlineData("acm0022/BE_CH4", 0.0, 1243.6, 6616.7, 1271.8)]
    [InlineData("acm0022/BE_EC", 0.0, 0.0, 0.0, 0.0)]
    [InlineData("acm0022/PE_CH4", 0.0, 541.4, 3068.1, 396.6)]
    [InlineData("acm0001/PE_EC", 1.7, 3.4, 1.4, 0.0)]
    [InlineData("acm0001/PE_FC", 2.7, 15.8, 15.8, 1.3)]
    [InlineData("acm0022/PE_flare", 0.5, 3.1, 3.1, 0.3)]
    [InlineData("acm0022/LE_storage", 0.0, 3867.0, 21_915.0, 2833.0)]
    public void Bergama_has_each_term_by_the_rules(string source, params double[] years) =>
        AssertNear(years, Yearly(Bergama.Result, source), within: 0.06);

    [Fact]
    public void Bergamas_part_year_has_a_finding_with_the_tonnes_that_it_earns() =>
        Assert.Equal(150_955.8, Bergama.Result.Tonnes() - PartYearOf(Bergama.Result), 0.1);

    [Fact]
    public void A_running_total_and_the_filings_rounding_give_Bergamas_published_years()
    {
        var result = Bergama.Result;
        var waste = Yearly(result, "acm0022/BE_CH4");
        var january = (waste[1] + waste[2]) * 31 / 365 + waste[3] - PartYearOf(result);
        double[] runningTotal = [0, waste[1], waste[1] + waste[2], january];

        // The filing rounds each term of the baseline down, and each other term up.
        var reductions = result.Years.Select((year, i) => year.Terms.Sum(term => term switch
        {
            { Symbol: "acm0022/BE_CH4" } => Math.Floor(runningTotal[i]),
            { Side: Side.Baseline } => Math.Floor(term.Tco2E),
            _ => -Math.Ceiling(term.Tco2E),
        }));

        AssertNear([6964, 49_218, 90_402, 6268], reductions, within: 1);
    }

    [Fact]
    public void Odemis_has_its_landfill_methane_by_the_rules() => AssertNear(
        [35_314.1, 65_999.8, 92_772.3, 116_254.3, 136_917.3, 155_217.9, 171_477.1], Yearly(Odemis.Result, "acm0022/BE_CH4"),
            0.06);

    // The energy is cut to what the unflared methane holds: 4,528.08 t x 50.4 GJ, of the 230,180.4 GJ that are forecast.
    [Theory]
    [InlineData("acm0022/BE_EN,cogen", 15_937.67 * 4528.08 * 50.4 / 230_180.4)]
    [InlineData("acm0010/BE_CH4", 18_257.7)]
    [InlineData("acm0010/BE_N2O", 306.4)]
    [InlineData("acm0010/BE_EG", 0)]
    [InlineData("acm0022/PE_CH4", 3570.9)]
    [InlineData("acm0010/PE_CH4", 0)]
    [InlineData("acm0022/PE_EC", 2168.5)]
    [InlineData("acm0022/PE_flare", 746.9)]
    [InlineData("acm0010/PE_N2O", 306.4)]
    [InlineData("acm0022/LE_ENDUSE", 5227.2)]
    public void Odemis_has_each_other_term_by_the_rules(string source, double eachYear) =>
        AssertNear(Enumerable.Repeat(eachYear, 7), Yearly(Odemis.Result, source), within: 0.1);

    [Fact]
    public void The_filings_choices_give_Odemis_its_published_years()
    {
        var asFiled = Odemis
            .Set("combined_with[0].overrides.UF_b={value: 1}", "combined_with[0].overrides.EF4={value: 0.021}")
            .Set("combined_with[0].sources.PE_N2O={excluded: As filed.}", "combined_with[0].sources.BE_EG={excluded: As filed.}")
            .Set("sources.BE_EN,cogen={worked_elsewhere: {each_year: 15937.67 t, source: Equation 15 on all the energy}}")
            .With(Dossiers.Column("operating_days [d]", "2021", [.. Enumerable.Repeat(365.0, 7)]));

        // What is left is the rounding of the printed shares of waste, which is 0.014% of the landfill's methane.
        Assert.Equal(
            [63_804, 94_486, 121_254, 144_733, 165_393, 183_691, 199_948],
            asFiled.Result.Years.Select(year => year.ReductionTco2E),
            (published, ours) => Math.Abs(ours / published - 1) < 0.0002);
    }

    [Theory]
    [InlineData("BE_CH4", 7511.9)]
    [InlineData("BE_N2O", 277.2)]
    [InlineData("BE_EG", 1708.7)]
    [InlineData("PE_AD", 2594.6)]
    [InlineData("PE_N2O", 277.2)]
    [InlineData("PE_flare", 551.4)]
    public void Laiyang_has_each_term_by_the_rules(string source, double eachYear) =>
        AssertNear(Enumerable.Repeat(eachYear, 10), Yearly(Laiyang.Result, source), within: 0.06);

    [Fact]
    public void The_filings_choices_give_Laiyang_its_published_years()
    {
        // Its nitrous oxide has no working. We infer an EF3 of 0.1, and 6.1 and 15.9 kg a head that are scaled by weight again.
        var asFiled = Laiyang
            .Set("acm0010.baseline[0].mcf=66.5 %", "overrides.UF_b={value: 1}")
            .Set("overrides.EF3={value: 0.1}", "overrides.EF4={value: 0}", "sources.PE_N2O={excluded: As filed.}")
            .Set("acm0010.farm.animals.market_swine.excreted_nitrogen=8.714286 kgN/head/yr")
            .Set("acm0010.farm.animals.breeding_swine.excreted_nitrogen=103.35 kgN/head/yr");

        // The filing rounds its volatile solids and its terms.
        AssertNear(Enumerable.Repeat(27_774.0, 10), asFiled.Result.Years.Select(year => year.ReductionTco2E), within: 2);
    }

    [Fact]
    public void With_the_default_leakage_Laiyang_reduces_nothing() => Assert.Equal(
        -2499.2,
        Laiyang.Set("acm0010.baseline[0].process=one_cell_lagoon", "acm0010.project[0].process=heated_digester")
            .Set("sources.LE_CH4=", "sources.LE_N2O=").Result.Years[0].ReductionTco2E,
        0.06);

    [Theory]
    [InlineData("bergama", 152_852)]
    [InlineData("odemis", 973_309)] // The published years add up to a tonne less than the published total.
    [InlineData("laiyang", 277_740)]
    public void Each_carries_its_published_years_as_its_claim(string example, double published) => Assert.Equal(
        published,
        Variant.Of($"examples/{example}").Readings.Where(column => column.Parameter == "claimed_reduction")
            .SelectMany(column => column.Runs).Sum(run => run.Values.Sum()));

    private static double PartYearOf(CalculationResult result) =>
        result.Findings.Single(finding => finding.Code == "DECAY_IN_PART_YEAR").StakeTco2E;

    // A source of several treatments is added up.
    private static List<double> Yearly(CalculationResult result, string source)
    {
        Assert.Contains(result.Years[0].Terms, term => term.Symbol.Split(':')[0] == source);
        return [.. result.Years.Select(year => year.Terms.Sum(term => term.Symbol.Split(':')[0] == source ? term.Tco2E : 0))];
    }

    private static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual, double within) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= within);
}
