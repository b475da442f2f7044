using CsCheck;

namespace Cdm.Calculation.Tests.Models.Wastewater;

public sealed class SplitPlantTests
{
    [Theory]
    [InlineData("palm-oil-recovery", "flow", "2019-01")]
    [InlineData("aerobic-plant", "flow", "2012-01")]
    [InlineData("distillery-separator", "flow_in", "2012-01")]
    [InlineData("dairy-separator", "solids_wet", "2012-01")]
    public void Splitting_a_plant_in_two_leaves_the_result_alone(string example, string stream, string firstMonth)
    {
        var whole = Variant.Of(example);
        var column = whole.Readings.Single(series => series.Parameter == stream);
        double[] months = [.. column.Runs.SelectMany(run => run.Values)];
        var expected = whole.Result.Years.Single();

        Gen.Int.Sample(
            seed =>
            {
                var random = new Random(seed);
                var north = Array.ConvertAll(months, amount => amount * random.NextDouble());
                double[] south = [.. months.Zip(north, (all, part) => all - part)];
                var split = whole.Without(stream).With(
                    Dossiers.Column($"{stream}:north [{column.Unit}]", firstMonth, north),
                    Dossiers.Column($"{stream}:south [{column.Unit}]", firstMonth, south));

                var actual = split.Result.Years.Single();

                Assert.All(expected.Terms, term =>
                    Assert.Equal(term.Tco2E, actual.Terms.Single(own => own.Symbol == term.Symbol).Tco2E, 1e-6));
                Assert.Equal(expected.IssuableTco2E, actual.IssuableTco2E);
            },
            seed: "0000000000010", iter: 5, threads: 1);
    }
}
