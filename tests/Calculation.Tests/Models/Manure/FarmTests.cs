using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Calculation.Tests.Methodologies.AmsIiiD.Farms;

namespace Cdm.Calculation.Tests.Models.Manure;

/// <summary>The animals and the systems, which AMS-III.D and ACM0010 share. They are tried here under the first.</summary>
public sealed class FarmTests
{
    private const double Cent = 0.01;

    // The baseline of a kilogram of volatile solids a day from each of 10,000 pigs.
    private const double PerKilogram = 10_000 * 365 * 0.29 * PerCubicMetre * 0.94 * 0.78;

    private const string Lagoon = "kind: uncovered_anaerobic_lagoon";
    private const string Pit = "name: pit, kind: pit_storage_over_one_month";

    [Theory]
    [InlineData("{}", 60.0 / 28 * 0.3)]
    [InlineData("{excreted_solids: 0.4 kg/head/d}", 0.4)]
    [InlineData("{solids_per_tonne: 6 kg/t/d}", 0.06 * 6)]
    [InlineData("{feed: {digestibility: 80 %, ash: 4 %}}", ((30 * 0.2) + (0.02 * 30)) * 0.96 / 18.45)]
    [InlineData("{feed: {digestibility: 80 %, ash: 4 %, grain: 50 %}}", ((30 * 0.2) + (0.02 * 30)) * 0.96 / 18.45)]
    public void Volatile_solids_come_from_the_first_source_that_is_given(string group, double kilograms) => Assert.Equal(
        kilograms * PerKilogram,
        Pigs.With(("gross_energy:market_swine [MJ/head/d]", 30)).Set($"farm.animals={{market_swine: {group}}}")["BE_manure"],
        Cent);

    [Fact]
    public void Without_a_weight_the_default_stands() =>
        Assert.Equal(0.3 * PerKilogram, Pigs.Without("weight:market_swine")["BE_manure"], Cent);

    // A cow's B0 in Asia is 0.13.
    [Theory]
    [InlineData("84 %", 0.04)]
    [InlineData("85 %", 0.02)]
    public void A_ruminant_on_little_grain_loses_more_in_urine(string grain, double urinary)
    {
        var cows = Pigs.Without("head:market_swine", "weight:market_swine")
            .With(("head:dairy_cow [head]", 10_000), ("gross_energy:dairy_cow [MJ/head/d]", 250))
            .Set($"farm.animals={{dairy_cow: {{feed: {{digestibility: 70 %, ash: 8 %, grain: {grain}}}}}}}");

        Assert.Equal(250 * (0.3 + urinary) * 0.92 / 18.45 * PerKilogram / 0.29 * 0.13, cows["BE_manure"], Cent);
    }

    [Fact]
    public void Animals_that_pass_through_count_for_their_days()
    {
        // 25,000 x 146 / 365 = 10,000.
        var batches = Pigs.Without("head:market_swine")
            .With(("head_produced:market_swine [head]", 25_000), ("days_on_farm:market_swine [d]", 146));

        Assert.Equal(Pigs["BE_manure"], batches["BE_manure"], Cent);
    }

    [Fact]
    public void Groups_may_have_their_own_names_and_their_own_idle_days()
    {
        var sheds = Pigs.Without("head:market_swine", "weight:market_swine")
            .With(("head:north [head]", 6_000), ("weight:north [kg]", 28), ("head:south [head]", 4_000))
            .With(("weight:south [kg]", 84), ("operating_days:south [d]", 292))
            .Set("farm.animals={north: {kind: market_swine}, south: {kind: market_swine}}");

        Assert.Equal(((0.6 * 0.3) + (0.4 * 0.9 * 0.8)) * PerKilogram, sheds["BE_manure"], Cent);
    }

    [Fact]
    public void A_developed_regions_values_replace_both_of_the_farms_own()
    {
        var western = Pigs.Set("farm.developed_values={region: western_europe}");

        Assert.Equal(60.0 / 50 * 0.3 * PerKilogram / 0.29 * 0.45, western["BE_manure"], Cent);
        Assert.Null(western.With(("weight:market_swine [kg]", 39)).Follows("WEIGHT_NEARER_OWN_REGION"));
        Assert.Equal(Consequence.Reservation, western.With(("weight:market_swine [kg]", 38)).Follows("WEIGHT_NEARER_OWN_REGION"));
    }

    // Slurry with a crust has an MCF of 0.31 at 22 degC, and a pit 0.5. A pit removes 20 to 30% of the volatile solids.
    [Theory]
    [InlineData($"{{{Lagoon}, share: 70 %}}, {{kind: liquid_slurry_with_crust, share: 30 %}}", (0.7 * 0.78) + (0.3 * 0.31))]
    [InlineData($"{{{Lagoon}, share: 70 %}}", 0.7 * 0.78)]
    [InlineData($"{{{Lagoon}, mcf: 60 %}}", 0.6)]
    [InlineData($"{{{Pit}, process: underfloor_pit}}, {{{Lagoon}, after: pit}}", 0.5 + (0.7 * 0.78))]
    [InlineData($"{{{Pit}}}, {{{Lagoon}, after: pit}}", 0.5)]
    public void The_baselines_systems_stand_side_by_side_or_in_series(string systems, double mcf) =>
        Assert.Equal(Potential * 0.94 * mcf, Pigs.Set($"baseline=[{systems}]")["BE_manure"], Cent);

    [Fact]
    public void Shares_that_miss_the_whole_by_a_little_are_settled_toward_fewer_credits()
    {
        // With this much gas the herd sets the credits. The 3% too much comes off the lagoon, and the 3% too little leaks.
        var farm = Pigs.With(("biogas_burnt [m3]", 1_000_000));
        var above = farm.Set($"baseline=[{{{Lagoon}, share: 73 %}}, {{kind: liquid_slurry_with_crust, share: 30 %}}]");
        var below = farm.Set("ams_iii_d.project=[{kind: anaerobic_digester, share: 97 %}]");

        Assert.Equal(Potential * 0.94 * ((0.7 * 0.78) + (0.3 * 0.31)), above["BE_manure"], Cent);
        Assert.Equal(Potential * 0.1, below["PE_PL"], Cent);
        Assert.True(above.Finds("SHARES_SETTLED"));
    }

    [Fact]
    public void Each_digester_in_a_series_leaks_from_what_reaches_it()
    {
        var two = Pigs.Set(
            "ams_iii_d.project=[{name: first, kind: anaerobic_digester, process: heated_digester},"
            + " {kind: anaerobic_digester, after: first}]");

        Assert.Equal(Potential * 0.1 * (1 + 0.6), two["PE_PL"], Cent);
    }

    [Fact]
    public void Manure_that_stays_in_the_lagoon_goes_on_emitting()
    {
        var part = Pigs.Set($"ams_iii_d.project=[{{kind: anaerobic_digester, share: 60 %}}, {{{Lagoon}, share: 40 %}}]");

        Assert.Equal(Potential * 0.1 * 0.6, part["PE_PL"], Cent);
        Assert.Equal(Potential * 0.78 * 0.4, part["PE_open"], Cent);
        Assert.True(part.Finds("OPEN_SYSTEMS_COUNTED"));
    }

    [Fact]
    public void Only_a_whole_years_temperatures_replace_the_stated_mean()
    {
        var cool = Pigs.With(Variant.Monthly("temperature [degC]", "2023-01", 14));
        var summer = Pigs.With(Dossiers.Column("temperature [degC]", "2023-06", 30, 30, 30));

        Assert.Equal(Potential * 0.94 * 0.73, cool["BE_manure"], Cent);
        Assert.Equal(Potential * 0.94 * 0.78, summer["BE_manure"], Cent);
    }

    [Theory]
    [InlineData($"baseline=[{{{Lagoon}, share: 80 %}}, {{kind: dry_lot, share: 30 %}}]", "ams_iii_d.baseline[1].share")]
    [InlineData("ams_iii_d.project=[{kind: anaerobic_digester, share: 60 %}]", "ams_iii_d.project[0].share")]
    [InlineData($"baseline=[{{{Lagoon}, after: pit}}]", "ams_iii_d.baseline[0].after")]
    [InlineData($"baseline=[{{{Lagoon}, share: 50 %}}, {{{Lagoon}, share: 50 %}}]", "ams_iii_d.baseline[1].name")]
    [InlineData("ams_iii_d.project=[{kind: anaerobic_digester, process: two_cell_lagoon}]", "ams_iii_d.project[0].process")]
    [InlineData("storage=[{kind: anaerobic_digester}]", "ams_iii_d.storage[0].kind")]
    [InlineData("farm.animals={market_swine: {kind: pig}}", "ams_iii_d.farm.animals.market_swine")]
    public void Systems_and_animals_that_make_no_sense_are_refused(string setting, string field) =>
        Assert.Equal(field, Pigs.Set(setting).Refusal);

    [Fact]
    public void A_farm_without_animals_is_asked_for_them() =>
        Assert.Equal(["head:ANIMAL"], Pigs.Without("head:market_swine", "weight:market_swine").Lacks);

    [Fact]
    public void One_weight_cannot_stand_for_several_kinds_of_animal() =>
        Assert.Equal("weight", Example.Without("weight:market_swine").With(("weight [kg]", 170)).Refusal);

    [Fact]
    public void The_separators_methodology_refuses_a_digester_among_its_systems() => Assert.Equal(
        "ams_iii_y.manure.baseline[0].kind", Variant.Of("dairy-separator").Set("manure.baseline[0].kind=anaerobic_digester")
            .Refusal);
}
