using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Models.Lagoon;

public class LagoonTests
{
    // GWP x f_d x 0.89 x Bo, for each tonne of COD that degrades.
    private const double PerTonne = 21 * 0.7 * 0.89 * 0.21;

    private static readonly Sketch Cold = Dewatering.Monthly("temperature [degC]", Months(0, 24));

    private static readonly Sketch CoComposting = Compost.WithWastewater().With(
        "treatments[0].process=co_composting", "treatments[0].feeds=[fresh_waste, wastewater]",
        "treatments[0].composting.run_off=recirculated",
        "baseline.lagoon={depth: 3 m, records: year, cod_in: 100 t, cod_out: 20 t}");

    [Fact]
    public void Without_a_digester_the_conversion_factor_stands_alone()
    {
        var result = Dewatering.Run();

        Assert.Equal(PerTonne * Degraded, result.Of("BE_CH4"), 1e-9);
        Assert.True(result.Notes("CONVERSION_FACTOR_ALONE"));
    }

    [Theory]
    [InlineData("0.99 m", 0)]
    [InlineData("1 m", 0.5)]
    [InlineData("1.99 m", 0.5)]
    [InlineData("200 cm", 0.7)]
    public void Depth_counts_in_three_bands(string depth, double factor) =>
        Assert.Equal(PerTonne / 0.7 * factor * Degraded, Dewatering.With($"baseline.lagoon.depth={depth}")["BE_CH4"], 1e-9);

    // A single month from an empty lagoon degrades exactly its own factor.
    [Theory]
    [InlineData(277.99, 0.104)]
    [InlineData(278, 0.10226)]
    [InlineData(283.15, 0.16858)]
    [InlineData(293.15, 0.42324)]
    [InlineData(298.15, 0.65528)]
    [InlineData(302.5, 0.94728)]
    [InlineData(302.51, 0.95)]
    public void The_temperature_factor_of_ACM0022_meets_its_check_values(double kelvin, double factor) =>
        Assert.Equal(factor, CoComposting.With("period.end=2021-01-31").Monthly("temperature [K]", kelvin).Run()
            .Indicated("f_T,y"), 5e-6);

    [Fact]
    public void ACM0014_has_constants_of_its_own() => Assert.Equal(
        Math.Exp(15_175 * (293.15 - 303.16) / (1.987 * 303.16 * 293.15)),
        Dewatering.With("period.end=2021-01-31").Monthly("temperature [degC]", 20).Run().Indicated("f_T,y"), 1e-12);

    [Theory]
    [InlineData(false, 0.9496)]
    [InlineData(true, 1.0)]
    public void The_stock_starts_each_year_empty_unless_it_is_carried_over(bool isCarried, double secondYear)
    {
        double[] year = [297, 298, 300, 302, 302, 301, 300, 300, 300, 299, 298, 297];
        var sketch = CoComposting.Through(2022).With($"baseline.lagoon.carry_stock_over={isCarried}")
            .Monthly("temperature [K]", [.. year, .. year]);

        Assert.Equal(secondYear, sketch.Run().Indicated("f_T,y"), 5e-5);
    }

    [Fact]
    public void Emptying_starts_the_stock_again()
    {
        var halfYear = Enumerable.Range(1, 6).Sum(age => 8 * (1 - Math.Pow(0.896, age)));

        Assert.Equal(PerTonne * 2 * halfYear, Cold.With("baseline.lagoon.emptied=[2021-07-01]")["BE_CH4"], 1e-9);
    }

    [Fact]
    public void Emptying_within_a_month_keeps_only_the_days_after_it()
    {
        // Half of April's 8 t comes after the 16th. March's stock has half of April to degrade in.
        var (march, april) = (8 * 0.104, (8 + 8 * 0.896 / 2) * 0.104);
        var may = (8 + 4 * 0.896) * 0.104;
        var sketch = Cold.With("period={start: 2021-03-01, end: 2021-05-31}", "baseline.lagoon.emptied=[2021-04-16]");

        Assert.Equal(PerTonne * (march + april + may), sketch["BE_CH4"], 1e-9);
    }

    [Theory]
    [InlineData("campaign", 0.89)]
    [InlineData("design", 1)]
    public void Only_a_campaign_is_discounted(string records, double rho) =>
        Assert.Equal(rho * PerTonne * Degraded, Dewatering.With($"baseline.lagoon.records={records}")["BE_CH4"], 1e-9);

    [Fact]
    public void A_lagoon_with_no_outflow_needs_no_inflow_on_record() =>
        Assert.Equal(PerTonne * Degraded / 0.8,
            Dewatering.With("baseline.lagoon.cod_out=0 t", "baseline.lagoon.cod_in=")["BE_CH4"], 1e-9);

    [Theory]
    [InlineData("100 t")]
    [InlineData("120 t")]
    public void A_lagoon_that_removed_nothing_earns_nothing(string codOut)
    {
        var result = Dewatering.With($"baseline.lagoon.cod_out={codOut}").Run();

        Assert.Equal(0, result.Of("BE_CH4"));
        Assert.True(result.Notes("COD_OUT_NOT_BELOW_IN"));
    }

    [Fact]
    public void A_lagoon_that_took_in_nothing_is_a_named_division_by_zero() =>
        Assert.True(Dewatering.With("baseline.lagoon.cod_in=0 t").Run().Notes("DIVISION_BY_ZERO"));

    [Fact]
    public void A_thermometers_error_is_taken_off() => Assert.Equal(
        Dewatering.Monthly("temperature [degC]", Months(19.5))["BE_CH4"],
        Dewatering.Monthly("temperature [degC]", Months(20)).With("baseline.lagoon.thermometer_error=0.5 K")["BE_CH4"], 1e-9);

    [Fact]
    public void A_part_year_with_no_inflow_still_degrades_the_stock()
    {
        var seasonal = Cold.Monthly("flow [m3]", [.. Months(1000, 3), .. Months(0, 9)]);

        Assert.Equal(seasonal.Run().Tonnes(), seasonal.InParts("2021-02-11", "2021-02-20", "2021-07-01"), 1e-9);
    }

    [Fact]
    public void A_stock_that_is_carried_over_passes_between_periods()
    {
        var sketch = Cold.Through(2022).With("baseline.lagoon.carry_stock_over=true");

        Assert.Equal(PerTonne * Enumerable.Range(1, 24).Sum(age => 8 * (1 - Math.Pow(0.896, age))),
            sketch.InParts("2022-01-01", "2022-05-05"), 1e-9);
    }

    [Fact]
    public void Every_missing_input_is_named_at_once() => Assert.Equal(
        ["acm0014.baseline.lagoon.cod_in", "acm0014.baseline.lagoon.cod_out", "acm0014.baseline.lagoon.depth",
            "acm0014.baseline.lagoon.records", "temperature"],
        Dewatering.With("baseline.lagoon={}").Without("temperature").Run().Lacks());
}
