using Cdm.Calculation.Tests.Methodologies.LargeScale;

namespace Cdm.Calculation.Tests.Methodologies.Acm0014;

public class FeedLeakageTests
{
    private const string Pulp = "solid_materials.types[0]";

    internal static readonly Sketch ByDefault = Sketches.Digester
        .With("baseline.solids=sm2", "solid_materials={digested: true, feed_leakage: default, types: [{name: pulp}]}")
        .Read("biogas_from_solids [Nm3]", 1000).Read("solids:pulp [t]", 40);

    internal static readonly Sketch Detailed =
        ByDefault.With("solid_materials.feed_leakage=detailed", $"{Pulp}.calorific_value=15 GJ/t",
        $"{Pulp}.replaced_by=[{{name: maize, share: 75 %, emission_factor: 0.02 tCO2/GJ}}, {{name: soy, share: 25 %, emission_factor: 0.06 tCO2/GJ}}]");

    [Fact]
    public void The_default_is_a_tonne_for_each_tonne_of_dry_matter() => Assert.Equal(40, ByDefault["LE_feed"]);

    [Fact]
    public void The_detailed_method_weighs_the_replacing_feeds() =>
        Assert.Equal((0.75 * 0.02 + 0.25 * 0.06) * 40 * 15, Detailed["LE_feed"], 1e-9);

    [Fact]
    public void Leakage_is_taken_from_the_reduction() =>
        Assert.Equal(ByDefault.With("baseline.solids=sm1").Run().Tonnes() - 40, ByDefault.Run().Tonnes(), 1e-9);

    [Fact]
    public void Feeds_whose_shares_do_not_add_up_are_refused() =>
        Assert.Equal($"acm0014.{Pulp}.replaced_by", Detailed.With($"{Pulp}.replaced_by[0].share=70 %").Refusal());

    [Theory]
    [InlineData("1250 t", "1000 t", "50 km", 0)]
    [InlineData("1249 t", "1000 t", "50 km", 40)]
    [InlineData("1250 t", "", "50 km", 40)]
    [InlineData("0 t", "0 t", "50 km", 40)]
    [InlineData("1250 t", "1000 t", "", 40)]
    [InlineData("1250 t", "1000 t", "19.9 km", 40)]
    [InlineData("1250 t", "1000 t", "20 km", 0)]
    [InlineData("1250 t", "1000 t", "200 km", 0)]
    [InlineData("1250 t", "1000 t", "201 km", 40)]
    public void L1_needs_a_quarter_to_spare_in_a_region_of_20_to_200_km(string available, string used, string radius,
        double leakage) =>
        Assert.Equal(leakage, ByDefault.With(
            $"{Pulp}.available_in_region={available}", $"{Pulp}.used_as_feed={used}",
            $"solid_materials.region_radius={radius}")["LE_feed"]);

    [Theory]
    [InlineData("true", "50 km", 0)]
    [InlineData("false", "50 km", 40)]
    [InlineData("true", "250 km", 40)]
    [InlineData("true", "", 40)]
    public void L2_needs_unsold_stock_in_such_a_region(string surplus, string radius, double leakage) =>
        Assert.Equal(leakage,
            ByDefault.With($"{Pulp}.suppliers_have_surplus={surplus}", $"solid_materials.region_radius={radius}")["LE_feed"]);

    [Fact]
    public void Each_material_is_tested_by_itself() => Assert.Equal(7, ByDefault.Read("solids:peel [t]", 7).With(
        $"{Pulp}.suppliers_have_surplus=true", "solid_materials.region_radius=50 km",
        "solid_materials.types[1].name=peel")["LE_feed"]);

    [Fact]
    public void A_material_that_is_weighed_but_not_described_cannot_escape() =>
        Assert.Equal(["acm0014.solid_materials.types"], ByDefault.Read("solids:peel [t]", 7).Run().Lacks());

    [Fact]
    public void Solids_whose_baseline_is_not_stated_cannot_escape() =>
        Assert.Equal(["acm0014.baseline.solids"], ByDefault.With("baseline.solids=").Run().Lacks());
}
