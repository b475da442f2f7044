using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Intake;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

public class Version3Tests
{
    private static readonly Sketch Required = Compost.With("edition=3.0", "treatments[0].required_by_law=true");

    [Theory]
    [InlineData("1.0")]
    [InlineData("3.0")]
    public void Soc_Son_is_within_two_tonnes_of_each_published_year(string edition)
    {
        double[] published = [195_589, 384_553, 513_739, 602_687, 664_502, 707_981, 739_032];
        var dossier = DossierReader.Read(Repository.Example("soc-son"), Calculator.MethodologyOf);
        dossier.Project.Edition = edition;

        var result = Calculator.Calculate(dossier);

        Assert.Equal($"ACM0022 v{edition}", result.Edition);
        Assert.Equal(published, result.Years.Select(year => year.ReductionTco2E), (a, b) => Math.Abs(a - b) <= 2);
    }

    [Fact]
    public void A_file_that_names_no_edition_is_of_the_first() => Assert.Equal("ACM0022 v1.0", Compost.Run().Edition);

    [Theory]
    [InlineData(20, 0.8)]
    [InlineData(60, 0.4)]
    public void The_fixed_rate_discounts_the_baseline_with_no_bar(double rate, double factor) =>
        Assert.Equal(factor * FoodInFirstYear, Required.With($"treatments[0].compliance_rate={rate} %")["BE_CH4"], 1e-9);

    [Fact]
    public void A_treatment_that_a_law_requires_needs_its_rate() =>
        Assert.Equal(["acm0022.treatments[0].compliance_rate"], Required.Run().Lacks());

    [Fact]
    public void A_rate_needs_its_law() => Assert.Equal(
        "acm0022.treatments[0].required_by_law", Compost.With("edition=3.0", "treatments[0].compliance_rate=20 %").Refusal());

    [Fact]
    public void A_rate_that_looks_like_a_fraction_is_a_reservation() => Assert.Contains(
        Required.With("treatments[0].compliance_rate=0.3 %").Run().Findings,
        finding => finding is { Code: "VALUE_OUT_OF_RANGE", Reservation: true });

    [Fact]
    public void The_wastewater_takes_the_rate_of_the_treatment_that_receives_it()
    {
        var plant = Compost.WithWastewater()
            .With("edition=3.0", "baseline.wastewater=w1",
                "baseline.lagoon={depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}",
                """
                treatments=[
                  {process: co_composting, feeds: [fresh_waste, wastewater], required_by_law: true, compliance_rate: 10 %,
                   composting: {compost: soil, run_off: recirculated}},
                  {process: mechanical, feeds: [fresh_waste], required_by_law: true, compliance_rate: 40 %,
                   rdf: {end_uses: [no_leakage], residues: [none]}}]
                """)
            .Without("waste").Read("waste:composting [t]", 1000).Read("waste:rdf [t]", 1000);

        // f_d 0.7, the conservativeness factor 0.89, Bo 0.21 and a potential of 25.
        Assert.Equal(Degraded * 0.7 * 0.89 * 0.21 * 25 * 0.9, plant["BE_ww"], 1e-6);
    }

    [Theory]
    [InlineData("BE", "equation 1")]
    [InlineData("PE_INC", "equation 20")]
    [InlineData("PE_COM,CO2", "equation 22")]
    [InlineData("PE_COM,CH4,N2O", "equation 27")]
    [InlineData("PE_ww", "equations 28 to 30")]
    [InlineData("LE", "equation 32")]
    [InlineData("ER", "equation 36")]
    [InlineData("FCC", "table 5")]
    [InlineData("EF_N2O", "table 7")]
    public void It_cites_its_own_numbers(string symbol, string place) => Assert.Equal(
        $"ACM0022 v3.0, {place}", Incinerator.With("edition=3.0").Run().Trace.Nodes.First(node => node.Symbol == symbol).Clause);
}
