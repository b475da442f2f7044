using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

public class RdfTests
{
    private const string Rdf = "treatments[0].rdf";

    private static readonly Sketch OnSite =
        Sketches.Fuel.With($"{Rdf}.end_uses=[on_site]", "treatments[0].combustor.fossil_carbon=unsorted")
        .Read("rdf_produced [t]", 300).Read("rdf_burnt [t]", 300).Read("fossil_carbon [%]", 20);

    private static readonly Sketch Sold = Sketches.Fuel.With($"{Rdf}.end_uses=[burnt_off_site]")
        .Read("rdf_produced [t]", 200).Read("rdf_burnt_off_site [t]", 200).Read("rdf_calorific_value [GJ/t]", 15);

    internal static readonly Sketch Undocumented = Sketches.Fuel.With($"{Rdf}.end_uses=[no_leakage, undocumented]")
        .Read("rdf_produced [t]", 400).Read("rdf_no_leakage [t]", 300).Read("rdf_undocumented [t]", 100);

    [Fact]
    public void End_use_1_has_no_leakage() => Assert.Equal(FoodInFirstYear, Sketches.Fuel.Run().Tonnes(), 1e-9);

    [Fact]
    public void End_use_2_leaks_the_fuels_carbon_by_its_own_factor_or_the_IPCCs_upper_bound()
    {
        Assert.Equal(200 * 15 * 0.04, Sold.Read("rdf_co2_factor [tCO2/GJ]", 0.04)["LE_ENDUSE"], 1e-9);
        Assert.Equal(200 * 15 * 0.121, Sold["LE_ENDUSE"], 1e-9);
    }

    [Fact]
    public void Stabilized_biomass_has_no_fossil_carbon()
    {
        Assert.Equal(0, Sold.With($"{Rdf}.biomass_only=true")["LE_ENDUSE"]);
        Assert.Equal(0, OnSite.With($"{Rdf}.biomass_only=true")["PE_COM,CO2"]);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(100, 0.75)]
    [InlineData(400, 0)]
    [InlineData(500, 0)]
    public void End_use_3_keeps_the_share_that_is_not_exported(double exported, double kept)
    {
        var result = Undocumented.Read("rdf_undocumented [t]", exported).Read("rdf_no_leakage [t]", Math.Max(400 - exported, 0))
            .Run();

        Assert.Equal(FoodInFirstYear * kept, result.Of("BE_CH4"), 1e-9);
        Assert.Equal(exported > 400, result.Notes("MORE_RDF_SENT_THAN_MADE"));
    }

    [Fact]
    public void Fuel_that_is_weighed_to_no_end_use_is_taken_to_rot()
    {
        // Of 800 t, 200 t are sold, or 300 t are burnt on site, or 300 t go to end use 1. The rest rots.
        var sold = Sold.Read("rdf_produced [t]", 800).Run();

        Assert.Equal(FoodInFirstYear * 200 / 800, sold.Of("BE_CH4"), 1e-9);
        Assert.Equal(FoodInFirstYear * 300 / 800, OnSite.Read("rdf_produced [t]", 800)["BE_CH4"], 1e-9);
        Assert.Equal(FoodInFirstYear * 300 / 800, Undocumented.Read("rdf_produced [t]", 800)["BE_CH4"], 1e-9);
        Assert.True(sold.Notes("RDF_NOT_ACCOUNTED_FOR"));
        Assert.False(Sold.Run().Notes("RDF_NOT_ACCOUNTED_FOR"));
    }

    [Fact]
    public void The_balance_needs_what_is_made_and_the_weight_of_each_end_use()
    {
        Assert.Equal(["rdf_produced"], Sold.Without("rdf_produced").Run().Lacks());
        Assert.Equal(["rdf_no_leakage"], Undocumented.Without("rdf_no_leakage").Run().Lacks());
    }

    [Fact]
    public void Exports_late_in_the_year_count_against_the_waste_of_all_of_it()
    {
        var sketch = Undocumented.Monthly("rdf_produced [t]", [.. Months(60, 6), .. Months(0, 6)])
            .Monthly("rdf_undocumented [t]", [.. Months(0, 11), 180])
            .Monthly("rdf_no_leakage [t]", [.. Months(30, 6), .. Months(0, 6)]);

        Assert.Equal(FoodInFirstYear / 2, sketch.InParts("2021-07-01"), 1e-9);
    }

    [Fact]
    public void Burning_it_on_site_counts_only_its_carbon_dioxide() =>
        Assert.Equal(44.0 / 12 * 60, OnSite.Run().Years[0].ProjectTco2E, 1e-9);

    [Fact]
    public void It_cannot_be_sorted_into_types() => Assert.Equal(
        "acm0022.treatments[0].combustor.fossil_carbon",
        OnSite.With("treatments[0].combustor.fossil_carbon=by_waste_type").Refusal());

    [Fact]
    public void Landfilled_residue_leaks_in_later_years_too()
    {
        var sketch = Sketches.Fuel.Through(2022).Read("residue_landfilled:paper [t]", 100, 0)
            .With($"{Rdf}.residues=[landfill]",
                $"{Rdf}.landfill={{kind: managed_anaerobic, climate: tropical_wet, municipal_waste: true}}");

        Assert.Equal(25 * 0.9 * 16 / 12 * 0.5 * 0.5 * 100 * 0.4 * Math.Exp(-0.07) * (1 - Math.Exp(-0.07)),
            sketch["LE_SWDS"], 1e-9);
    }

    [Fact]
    public void Composted_residue_emits_as_fresh_waste_does() => Assert.Equal(
        100 * (0.002 * 25 + 0.0002 * 298 + 0.0207 + 0.01 * 1.3 * 1.2),
        Sketches.Fuel.With($"{Rdf}.residues=[composted]").Read("residue_composted [t]", 100)["PE_COMP,residue"], 1e-9);

    [Fact]
    public void The_fuels_fate_must_be_stated() => Assert.Equal(
        [$"acm0022.{Rdf}.end_uses", $"acm0022.{Rdf}.residues"], Sketches.Fuel.With($"{Rdf}={{}}").Run().Lacks());
}
