using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.V1.Consequence;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiY;

/// <summary>How far a separator's readings are believed.</summary>
public sealed class TrustTests
{
    private const string Sourced = "evidence={ams_iii_y: {reference: Laboratory report 12}}";

    // 4,000 t of COD enter and 2,400 t leave. The 4,000 t of solids hold 1,000 t of dry matter.
    private static readonly Variant Distillery = Variant.Of("sound/base-distillery")
        .With(("flow_in [m3]", 100_000), ("flow_out [m3]", 96_000), ("solids_wet [t]", 4_000))
        .With(Each("cod_in [mg/L]", 40_000), Each("cod_out [mg/L]", 25_000), Each("dry_matter [%]", 25));

    // 1,000 cows at 2.8 kg and 1,000 pigs at 0.3 kg excrete 1,134.6 t in 366 days. A fifth of the solids' weight is volatile.
    private static readonly Variant Farm = Variant.Of("dairy-separator")
        .With(("head:dairy_cow [head]", 1_000), ("head:market_swine [head]", 1_000), ("solids_wet [t]", 3_000))
        .With(Each("dry_matter [%]", 25), Each("volatile_solids [%]", 80));

    // 100,000 m3 over 1.05, less the 4,000 t of solids: 91,238 m3.
    [Theory]
    [InlineData(91_300, "mechanical", null)]
    [InlineData(91_200, "mechanical", Withheld)]
    [InlineData(91_200, "thermal", null)]
    public void The_water_that_enters_leaves(double outflow, string technique, Consequence? expected) => Assert.Equal(
        expected,
        Distillery.With(("flow_out [m3]", outflow)).Set($"separation.techniques=[{technique}]").Follows("WATER_NOT_ACCOUNTED_FOR"));

    // 1,600 t of COD need 1,600 / 1.05 / 2.9 = 525.5 t of dry fat, and 802 t of usual solids, which weigh four times that.
    [Theory]
    [InlineData(2_110, "REMOVAL_ABOVE_SOLIDS", null)]
    [InlineData(2_100, "REMOVAL_ABOVE_SOLIDS", Withheld)]
    [InlineData(3_210, "REMOVAL_HIGH_FOR_SOLIDS", null)]
    [InlineData(3_200, "REMOVAL_HIGH_FOR_SOLIDS", Consequence.Reservation)]
    public void The_COD_that_is_removed_is_in_the_solids(double solids, string code, Consequence? expected) =>
        Assert.Equal(expected, Distillery.With(("solids_wet [t]", solids)).Follows(code));

    [Theory]
    [InlineData(801, null)]
    [InlineData(799, Consequence.Reservation)]
    public void Solids_that_nothing_treats_reach_their_landfill(double final, Consequence? expected) =>
        Assert.Equal(expected, Distillery.With(("solids_final [t]", final)).Follows("SOLIDS_NOT_ACCOUNTED_FOR"));

    // Six months each of 40,000 +/- d. With t = 1.796, the margin is 0.5415 d, which is 10% at 7,387.
    [Theory]
    [InlineData(7_300, null)]
    [InlineData(7_500, Consequence.Reservation)]
    public void Samples_reach_their_precision(double spread, Consequence? expected)
    {
        double[] samples = [.. Enumerable.Range(0, 12).Select(month => 40_000 + (month % 2 == 0 ? spread : -spread))];
        var distillery = Distillery.With(Dossiers.Column("cod_in [mg/L]", "2012-01", samples));

        Assert.Equal(expected, distillery.Follows("SAMPLES_NOT_PRECISE"));
    }

    // 1,134.6 t x 1.1 x 5 = 6,240 t as weighed, and three quarters of the herd's are 4,255 t.
    // A fifth of the herd's is 1,134.6 t as weighed.
    [Theory]
    [InlineData(4_250, "SOLIDS_ABOVE_HERD", null)]
    [InlineData(4_400, "SOLIDS_ABOVE_HERD", Consequence.Reservation)]
    [InlineData(6_230, "SOLIDS_ABOVE_HERD", Consequence.Reservation)]
    [InlineData(6_250, "SOLIDS_ABOVE_HERD", Withheld)]
    [InlineData(1_140, "SOLIDS_FEW_FOR_HERD", null)]
    [InlineData(1_130, "SOLIDS_FEW_FOR_HERD", Consequence.Reservation)]
    public void The_solids_are_in_step_with_the_herd(double solids, string code, Consequence? expected) =>
        Assert.Equal(expected, Farm.With(("solids_wet [t]", solids)).Follows(code));

    // The IPCC's pigs excrete at most 0.3 kg: 0.51 kg is usual, and 0.9 kg possible.
    [Theory]
    [InlineData(0.5, null)]
    [InlineData(0.52, Consequence.Reservation)]
    [InlineData(0.91, Withheld)]
    public void A_pig_excretes_what_a_pig_can(double solids, Consequence? expected) => Assert.Equal(
        expected, Farm.With(("excreted_solids:market_swine [kg/head/d]", solids)).Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(55, "mechanical", null)]
    [InlineData(56, "mechanical", Consequence.Reservation)]
    [InlineData(90, "thermal", null)]
    public void Only_heat_dries_solids_far(double dryMatter, string technique, Consequence? expected) => Assert.Equal(
        expected,
        Farm.With(Each("dry_matter [%]", dryMatter)).Set($"separation.techniques=[{technique}]").Follows("VALUE_OUT_OF_RANGE"));

    [Theory]
    [InlineData(2_900, null)]
    [InlineData(2_800, Withheld)]
    public void The_solids_weigh_no_more_than_the_manure(double manure, Consequence? expected)
    {
        var farm = Farm.With(("manure [t]", manure))
            .Set("manure.baseline=[{kind: uncovered_anaerobic_lagoon, capacity: 80 t/d}]");

        Assert.Equal(expected, farm.Follows("SOLIDS_ABOVE_MANURE"));
    }

    [Fact]
    public void One_days_count_does_not_weigh_a_mixed_herd() => Assert.Equal(
        Consequence.Reservation,
        Farm.With(Dossiers.Column("head:market_swine [head]", ("2012-01-05", 1_000))).Follows("HEAD_COUNTS_TOO_FEW"));

    [Theory]
    [InlineData("0.14 m3/kg", Withheld)]
    [InlineData("0.12 m3/kg", Warning)]
    [InlineData("0.13 m3/kg", null)]
    public void B0_is_the_IPCCs(string stated, Consequence? expected) => Assert.Equal(
        expected, Farm.Set(Sourced, $"manure.methane_capacities={{dairy_cow: {stated}}}").Follows("DEFAULT_OVERRIDDEN"));

    [Fact]
    public void An_animal_that_the_IPCC_lacks_takes_its_own_B0_with_a_source()
    {
        var farm = Farm.Without("head:dairy_cow", "head:market_swine")
            .With(("head:yak [head]", 1_000), ("excreted_solids:yak [kg/head/d]", 3))
            .Set("manure.animals=[yak]", "manure.methane_capacities={yak: 0.15 m3/kg}");

        Assert.Equal(Withheld, farm.Follows("DEFAULT_OVERRIDDEN"));
        Assert.Equal(Consequence.Reservation, farm.Set(Sourced).Follows("DEFAULT_OVERRIDDEN"));
    }

    [Theory]
    [InlineData(20, null)]
    [InlineData(19, Consequence.Reservation)]
    public void A_yearly_weight_will_do_only_if_every_sample_is_dry_enough(double august, Consequence? expected) => Assert.Equal(
        expected, Farm.With(Variant.Monthly("dry_matter [%]", "2012-01", 25, (8, august))).Follows("TOTAL_NOT_BY_MONTH"));

    [Fact]
    public void The_zeros_of_idle_months_are_no_samples()
    {
        var farm = Farm.With(
            Variant.Monthly("solids_wet [t]", "2012-01", 250, (6, 0), (7, 0)),
            Variant.Monthly("dry_matter [%]", "2012-01", 25, (6, 0), (7, 0)));

        Assert.False(farm.Finds("SAMPLES_NOT_PRECISE"));
        Assert.False(farm.Finds("SOLIDS_TOO_WET"));
    }

    private static Series Each(string header, double value) => Variant.Monthly(header, "2012-01", value);
}
