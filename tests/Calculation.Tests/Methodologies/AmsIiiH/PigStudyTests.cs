using Cdm.Calculation.Tests.Models.Wastewater;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiH;

/// <summary>Against the figures that Lien and Lin (2023) publish.</summary>
public sealed class PigStudyTests
{
    private static readonly Variant Yunlin = Variant.Of("pig-yunlin"), Changhua = Variant.Of("pig-changhua");

    [Theory]
    [InlineData("pig-yunlin", 7_050, 3_380, 352, 169, 242, 88.5)]
    [InlineData("pig-pingtung", 512, 145, 122, 34.5, 85.9, 87.3)]
    public void A_farm_gives_its_published_figures(
        string example, double tonnes, double spread, double perHead, double spreadPerHead, double load, double removal)
    {
        var farm = Variant.Of(example);

        Assert.Equal(tonnes, farm.Result.Tonnes(), tonnes * 0.002);
        Assert.Equal(spread, farm.Indicator("spread"), spread * 0.025);
        Assert.Equal(perHead, farm.Indicator("ER_head"), 0.5);
        Assert.Equal(spreadPerHead, farm.Indicator("spread_head"), spreadPerHead * 0.025);
        Assert.Equal(load, farm.Indicator("LV"), 0.5);
        Assert.Equal(removal, farm.Indicator("removal"), 0.05);
    }

    [Theory]
    [InlineData("pig-yunlin", 3_385)]
    [InlineData("pig-pingtung", 148)]
    [InlineData("pig-changhua", 3_841)]
    public void The_spread_is_the_standard_deviation_of_the_four_samples(string example, double spread) =>
        Assert.Equal(spread, Variant.Of(example).Indicator("spread"), 0.5);

    [Fact]
    public void Each_of_the_two_plants_has_its_own_figures()
    {
        Assert.Equal(220, Changhua.Indicator("LV:plant-1"), 0.5);
        Assert.Equal(148, Changhua.Indicator("LV:plant-2"), 0.5);
        Assert.Equal(331, Changhua.Indicator("ER_head:plant-1"), 0.5);
        Assert.Equal(89.4, Changhua.Indicator("removal:plant-2"), 0.05);

        // Table 2 prints the last sample, 94.9%, in place of the mean.
        Assert.Equal(92.8, Changhua.Indicator("removal:plant-1"), 0.05);
    }

    [Fact]
    public void The_published_figures_of_changhua_follow_if_plant_2_takes_the_flow_of_plant_1()
    {
        var slipped = Changhua.With(("flow:plant-2 [m3/d]", 503.4));

        Assert.Equal(281, Changhua.Indicator("ER_head"), 0.5);
        Assert.Equal(14_033, slipped.Result.Tonnes(), 0.5);
        Assert.Equal(4_283, slipped.Indicator("spread"), 0.5);
        Assert.Equal(305, slipped.Indicator("ER_head"), 0.5);
        Assert.Equal(272, slipped.Indicator("ER_head:plant-2"), 1.0);
    }

    // Table 2: pigs, flow, COD, removal, then the published kg a head and LV.
    [Theory]
    [InlineData("28000", 737, 8_438, 0.950, 342, 222)]
    [InlineData("3200", 162.3, 5_388, 0.866, 383, 273)]
    [InlineData("2200", 149.3, 21_679, 0.969, 2_310, 1_470)]
    public void A_handbook_farm_gives_its_published_figures(
        string pigs, double flow, double cod, double removal, double perHead, double load)
    {
        var farm = Yunlin.Set($"plants[0].pigs={pigs} head").Without("claimed_reduction")
            .With(("flow [m3/d]", flow), ("cod_in [mg/L]", cod), ("cod_out [mg/L]", cod * (1 - removal)));

        Assert.Equal(perHead, farm.Indicator("ER_head"), perHead * 0.002);
        Assert.Equal(load, farm.Indicator("LV"), load * 0.002);
    }

    [Fact]
    public void Metered_biogas_gives_a_cross_check_by_the_ideal_gas_law()
    {
        var metered = Changhua.With(("biogas [m3]", 974_831.5), ("methane_fraction [%]", 81.2));

        Assert.Equal(974_831.5 * 0.812 / (0.0821 * 298) * 16.04 * 25 / 46_000, metered.Indicator("ER_gas"), 1e-6);
        Assert.Equal(284, metered.Indicator("ER_gas"), 284 * 0.01);
        Assert.Equal(Changhua.Result.Tonnes(), metered.Result.Tonnes());
    }

    [Fact]
    public void A_figure_whose_inputs_are_not_given_is_not_shown()
    {
        Assert.DoesNotContain(Yunlin.Result.Indicators, indicator => indicator.Symbol == "ER_gas");
        Assert.Empty(Yunlin.Set("plants=").Result.Indicators);
    }

    [Fact]
    public void The_corrected_factor_is_pointed_out() =>
        Assert.Equal(Severity.Info, Yunlin.Result.TheFinding("PROJECT_FACTOR_CORRECTED").Severity);

    [Fact]
    public void The_flow_of_each_plant_is_an_input_of_its_own() => Assert.Equal(
        [("plant-1", 503.4), ("plant-2", 400)],
        Changhua.Result.Trace.Nodes.Where(node => node.Symbol == "Q").Select(node => (node.Qualifier, node.Value)));

    [Fact]
    public void A_monitored_period_may_not_leave_out_what_the_study_does() =>
        Assert.Contains("PE_fugitive", Yunlin.Set("basis=monitored").Lacks);
}
