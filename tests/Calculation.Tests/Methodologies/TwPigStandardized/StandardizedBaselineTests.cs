using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Methodologies.TwPigStandardized;

public sealed class StandardizedBaselineTests
{
    private static readonly Variant Yunlin = Variant.Of("pig-yunlin-standardized");

    // The published figures are those of table 2 of Lien and Lin (2023).
    [Theory]
    [InlineData("pig-yunlin-standardized", 241.829569, 242, 88.4781, 88.5)]
    [InlineData("pig-pingtung-standardized", 85.9, 85.9, 87.3406, 87.3)]
    public void The_checklist_figures_are_the_published_ones(
        string farm, double load, double publishedLoad, double removal, double publishedRemoval)
    {
        var variant = Variant.Of(farm);

        Assert.Equal(load, variant.Indicator("LV"), 1e-5);
        Assert.Equal(publishedLoad, variant.Indicator("LV"), 0.5);
        Assert.Equal(removal, variant.Indicator("removal"), 1e-4);
        Assert.Equal(publishedRemoval, variant.Indicator("removal"), 0.05);
    }

    [Fact]
    public void Credit_goes_by_the_mean_head_count_and_the_load_by_the_highest()
    {
        var farm = Yunlin.With(Variant.Monthly("head [head]", "2021-01", 10_000, (7, 22_000)));

        Assert.Equal(11_000 * 0.346, farm.Result.Tonnes(), 1e-6);
        Assert.Equal(351.05 * 13_777.5 / 22_000, farm.Indicator("LV"), 1e-6);
    }

    [Fact]
    public void The_load_takes_the_highest_flow() => Assert.Equal(
        400 * 13_777.5 / 20_000, Yunlin.With(Variant.Monthly("flow [m3/d]", "2021-01", 300, (2, 400))).Indicator("LV"), 1e-6);

    [Fact]
    public void The_factor_does_not_follow_the_warming_potential() =>
        Assert.Equal(6_920, Yunlin.Set("gwp=ar5").Result.Tonnes(), 1e-6);

    [Fact]
    public void Part_of_a_year_earns_its_share() =>
        Assert.Equal(6_920 * 181 / 365.0, Yunlin.Set("period.end=2021-06-30").Result.Tonnes(), 1e-6);

    [Fact]
    public void A_sample_with_more_out_than_in_lowers_the_removal()
    {
        var farm = Yunlin.With(Column("cod_in [mg/L]", "2021-04", 1_000, 1_000), Column("cod_out [mg/L]", "2021-04", 100, 1_100));

        Assert.Equal((90 - 10) / 2.0, farm.Indicator("removal"), 1e-9);
        Assert.True(farm.Finds("COD_OUT_ABOVE_IN"));
    }

    [Fact]
    public void Equations_8_and_9_are_defined() => Assert.Equal([8, 9], Variant.EquationsIn("Lien and Lin (2023)", Yunlin));
}
