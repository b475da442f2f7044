using Cdm.Intake;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>Three examples of release 1.0.0, against a separate model-written calculation and Soc Son's published years.</summary>
public class CaseTests
{
    [Theory]
    [InlineData("soc-son", 1, 615_924.9855, 420_334.491, 0, 195_590)]
    [InlineData("soc-son", 2, 804_888.0497, 420_334.491, 0, 384_553)]
    [InlineData("soc-son", 3, 934_074.9459, 420_334.491, 0, 513_740)]
    [InlineData("soc-son", 4, 1_023_022.232, 420_334.491, 0, 602_687)]
    [InlineData("soc-son", 5, 1_084_837.1775, 420_334.491, 0, 664_502)]
    [InlineData("soc-son", 6, 1_128_316.5924, 420_334.491, 0, 707_982)]
    [InlineData("soc-son", 7, 1_159_367.1722, 420_334.491, 0, 739_032)]
    [InlineData("starch-digester", 1, 34_164.2097, 4_539.1472, 10_409.3045, 19_215)]
    [InlineData("starch-digester", 2, 35_283.7385, 2_666.0398, 4_894.7599, 27_722)]
    [InlineData("city-compost", 1, 8_067.2042, 8_246.6758, 0, 0)]
    [InlineData("city-compost", 2, 16_416.8624, 8_233.1825, 0, 8_004)]
    [InlineData("city-compost", 3, 20_058.8348, 7_739.7501, 0, 12_319)]
    [InlineData("city-compost", 4, 21_609.6582, 7_486.0569, 0, 14_123)]
    [InlineData("city-compost", 5, 22_543.8904, 8_447.7358, 0, 14_096)]
    [InlineData("city-compost", 6, 20_364.8917, 8_098.4242, 0, 12_266)]
    [InlineData("city-compost", 7, 0.0, 8_348.0693, 0, 0)]
    public void A_year_comes_to_its_expected_figures(string example, int number, double baseline, double project,
        double leakage, int issuable)
    {
        var year = Assess(example).Years[number - 1];

        Assert.Equal(baseline, year.BaselineTco2E, 0.001);
        Assert.Equal(project, year.ProjectTco2E, 0.001);
        Assert.Equal(leakage, year.LeakageTco2E, 0.001);
        Assert.Equal(baseline - project - leakage, year.ReductionTco2E, 0.001);
        Assert.Equal(issuable, year.IssuableTco2E);
        Assert.Equal(baseline, year.Terms.Where(term => term.Side == Side.Baseline).Sum(term => term.Tco2E), 0.001);
        Assert.Equal(project, year.Terms.Where(term => term.Side == Side.Project).Sum(term => term.Tco2E), 0.001);
    }

    [Theory]
    [InlineData("soc-son", "BE_CH4", 277_865.914753)]
    [InlineData("soc-son", "BE_EC", 338_059.0707)]
    [InlineData("soc-son", "PE_COM,CO2", 272_843.34)]
    [InlineData("soc-son", "PE_COM,CH4,N2O", 23_417.34296)]
    [InlineData("soc-son", "PE_FC", 3_886.608)]
    [InlineData("soc-son", "PE_ww", 120_187.2)]
    [InlineData("starch-digester", "BE_CH4", 31_495.775684)]
    [InlineData("starch-digester", "BE_EL", 1_123.616)]
    [InlineData("starch-digester", "BE_HG", 1_544.818)]
    [InlineData("starch-digester", "PE_CH4", 3_469.768177)]
    [InlineData("starch-digester", "PE_flare", 337.696889)]
    [InlineData("starch-digester", "PE_sludge,LA", 414.273192)]
    [InlineData("city-compost", "PE_CH4,comp", 3_371.984)]
    [InlineData("city-compost", "PE_N2O,comp", 3_191.342)]
    [InlineData("city-compost", "PE_FC", 1_246.4298)]
    [InlineData("city-compost", "PE_EC", 436.92)]
    public void A_source_comes_to_its_expected_figure_in_the_first_year(string example, string source, double expected) =>
        Assert.Equal(expected, Assess(example).Of(source, year: 1), 0.001);

    [Fact]
    public void Soc_Son_is_within_two_tonnes_of_each_published_year()
    {
        double[] published = [195_589, 384_553, 513_739, 602_687, 664_502, 707_981, 739_032];

        Assert.Equal(published, Assess("soc-son").Years.Select(year => year.ReductionTco2E), (a, b) => Math.Abs(a - b) <= 2);
    }

    [Fact]
    public void Soc_Sons_vintages_add_up_to_its_years()
    {
        var result = Assess("soc-son");

        Assert.Equal(Enumerable.Range(2022, 8), result.Vintages.Select(vintage => vintage.Year));
        Assert.Equal(result.Years.Sum(year => year.IssuableTco2E), result.Vintages.Sum(vintage => vintage.IssuableTco2E));
    }

    [Theory]
    [InlineData("soc-son", "2022-07-24", "2023-01-09", "2025-03-17", "2029-07-23")]
    [InlineData("starch-digester", "2022-01-01", "2022-02-10", "2023-06-30", "2023-12-31")]
    [InlineData("city-compost", "2021-01-01", "2023-05-20", "2026-12-31", "2027-12-31")]
    public void Three_periods_approved_in_turn_add_up_to_one(string example, string first, string cut,
        string laterCut, string last)
    {
        var (start, total, carried) = (Dossiers.Day(first), 0.0, default(Carryover));
        foreach (var end in new[] { cut, laterCut, last }.Select(Dossiers.Day))
        {
            var dossier = Read(example);
            (dossier.Project.Period, dossier.Carryover) = (new Period { Start = start, End = end }, carried);
            var part = Calculator.Calculate(dossier);
            (start, total, carried) = (Interval.DateOf(Interval.DayOf(end).AddDays(1)), total + part.Tonnes(), part.Carryover);
        }

        Assert.Equal(Assess(example).Tonnes(), total, 1e-5);
    }

    private static Dossier Read(string example) => DossierReader.Read(
        Repository.PathOf("tests", "Deployment.Tests", "Releases", "1.0.0", "projects", example, "project.yaml"),
        Calculator.MethodologyOf);

    private static CalculationResult Assess(string example) => Calculator.Calculate(Read(example));
}
