using Cdm.Calculation.Tests.Methodologies.Acm0022;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.LargeScale;

/// <summary>What must hold for any readings. Each seed gives one year of random months, of which some are zero.</summary>
public class PropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Cutting_a_year_on_any_days_leaves_it_alone(int seed)
    {
        var random = new Random(seed);
        string[] cuts = [.. Enumerable.Range(0, 3).Select(_ => random.Next(1, 365)).Distinct().Order().Select(DayOf2021)];

        Assert.All([Wastewater(random), Waste(random)], sketch =>
            Assert.Equal(sketch.Run().Tonnes(), sketch.InParts(cuts), 1e-7));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Splitting_a_meter_or_changing_its_unit_leaves_the_result_alone(int seed)
    {
        var random = new Random(seed);
        var (sketch, tonnes) = (Waste(random), Draw(random, 200));
        var split = sketch.Without("waste")
            .Monthly("waste:north [t]", [.. tonnes.Select(month => month * 0.25)])
            .Monthly("waste:south [kg]", [.. tonnes.Select(month => month * 750)]);

        Assert.Equal(sketch.Monthly("waste [t]", tonnes).Run().Tonnes(), split.Run().Tonnes(), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Flaring_more_never_raises_the_credits(int seed)
    {
        var random = new Random(seed);
        var (sketch, flared) = (Wastewater(random), Draw(random, 1500));
        var (before, after) = (sketch.Monthly("biogas_flared [Nm3]", flared),
            sketch.Monthly("biogas_flared [Nm3]", [.. flared.Select(month => month + 200)]));

        Assert.True(after.Run().Tonnes() < before.Run().Tonnes());
    }

    [Fact]
    public void A_year_in_which_nothing_ran_comes_to_zero()
    {
        var idle = BaselineTests.DigestingWastewater.Read("waste [t]", 0).Monthly("flow [m3]", Months(0)).Read("biogas [Nm3]", 0);

        Assert.Equal(0, idle.Run().Tonnes());
    }

    private static string DayOf2021(int day) =>
        FormattableString.Invariant($"{new DateTime(2021, 1, 1).AddDays(day):yyyy-MM-dd}");

    private static double[] Draw(Random random, double most) =>
        [.. Enumerable.Range(0, 12).Select(_ => random.Next(5) == 0 ? 0 : Math.Round(random.NextDouble() * most, 2))];

    private static Sketch Wastewater(Random random) => Sketches.Digester
        .With("biogas_uses=[electricity]", "baseline.power=e2", "baseline.electricity_use=9 MWh",
            "baseline.lagoon.emptied=[2021-08-10]", "baseline.solids=sm1")
        .Monthly("flow [m3]", Draw(random, 2000)).Monthly("cod_in [mg/L]", Draw(random, 20_000))
        .Monthly("temperature [degC]", Draw(random, 35))
        .Monthly("biogas [Nm3]", Draw(random, 4000)).Monthly("biogas_flared [Nm3]", Draw(random, 1500))
        .Monthly("biogas_from_solids [Nm3]", Draw(random, 1500)).Monthly("electricity_generated [MWh]", Draw(random, 12));

    private static Sketch Waste(Random random)
    {
        var plastic = Draw(random, 30);
        return BaselineTests.Generating.With("treatments[0].required_by_law=true")
            .Monthly("compliance_rate [%]", Draw(random, 55))
            .Monthly("waste [t]", Draw(random, 200)).Monthly("share:plastic [%]", plastic)
            .Monthly("share:food [%]", [.. plastic.Select(share => 100 - share)]);
    }
}
