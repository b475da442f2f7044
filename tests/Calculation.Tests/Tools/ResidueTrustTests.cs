using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.V1.BalanceState;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>What is left of 1,000 t of waste, and the sites that take it. The digester makes 71.57 t of methane.</summary>
public class ResidueTrustTests
{
    private const string Site = "treatments[0].composting.landfill";

    private static readonly Sketch Landfilling = Compost.With(
            "treatments[0].composting.compost=landfill",
            $"{Site}={{kind: managed_anaerobic, climate: tropical_wet, municipal_waste: true, waste_type: garden}}")
        .Read("compost_landfilled [t]", 300, 300);

    // 1,000 t x 0.07 / 1.1 = 63.6 t.
    [Theory]
    [InlineData(63, Open)]
    [InlineData(64, Closed)]
    public void Landfilled_compost_is_more_than_a_trace(double compost, BalanceState state) =>
        Assert.Equal(state, Landfilling.Read("compost_landfilled [t]", compost).StateOf("COMPOST_BELOW_WASTE"));

    // 71.57 x 1.5 / 1.1 = 97.6 t.
    [Theory]
    [InlineData(97, Open)]
    [InlineData(98, Closed)]
    public void Solid_digestate_is_more_than_a_trace(double digestate, BalanceState state) => Assert.Equal(state,
        WasteDigester.With("treatments[0].digester.digestates=[{fate: composted, composting: {compost: soil}}]")
            .Read("digestate_composted [t]", digestate).StateOf("DIGESTATE_BELOW_GAS"));

    // 71.57 / 0.25 x 0.02 / 1.1 = 5.2 t of COD, in 520 m3.
    [Theory]
    [InlineData(515, Open)]
    [InlineData(525, Closed)]
    public void Liquid_digestate_is_more_than_a_trace(double stored, BalanceState state) => Assert.Equal(state,
        WasteDigester.With("treatments[0].digester.digestates=[{fate: lagoon, lagoon_depth: 3 m, monitored: true}]")
            .Read("digestate_stored [m3]", stored).Monthly("digestate_cod [mg/L]", Months(10_000))
            .StateOf("DIGESTATE_COD_BELOW_GAS"));

    [Theory]
    [InlineData("waste_type=garden", Weight.None)]
    [InlineData("waste_type=other_inert", Weight.Withheld)]
    [InlineData("waste_type=humus", Weight.Withheld)]
    public void Compost_is_not_inert_by_another_name(string setting, Weight weight) => Assert.Equal(weight,
        Landfilling.With($"{Site}.{setting}", $"{Site}.wastes.humus.degradable_carbon=0 %")
            .Run().WeightOf("ORGANIC_STREAM_INERT"));

    [Theory]
    [InlineData("tropical_wet", "tropical_wet", Weight.None)]
    [InlineData("tropical_wet", "temperate_dry", Weight.Reservation)]
    [InlineData("temperate_dry", "tropical_wet", Weight.None)]
    public void The_compost_decays_in_the_baselines_climate(string baseline, string own, Weight weight) => Assert.Equal(weight,
        Landfilling.With($"baseline.landfill.climate={baseline}", $"{Site}.climate={own}").Run().WeightOf("CLIMATES_DISAGREE"));

    // 300 t x 0.2 x 0.5 x e^-0.17 = 25.31 t of carbon is left, and each tonne gives 0.9 x 16/12 x 0.5 x 25 = 15 t CO2e.
    [Fact]
    public void Compost_of_an_approved_year_goes_on_decaying()
    {
        const string secondYear = "period={start: 2022-01-01, end: 2022-12-31}";
        var approved = Landfilling.Run().Carryover;

        var dropped = Assert.Single(
            Compost.With(secondYear).Run(approved).Findings, finding => finding.Code == "DISPOSAL_SITE_DROPPED");

        Assert.Equal(379.6, dropped.StakeTco2E, tolerance: 0.1);
        Assert.False(Landfilling.With(secondYear).Run(approved).Notes("DISPOSAL_SITE_DROPPED"));
        Assert.False(Incinerator.With(secondYear).Run(Compost.Run().Carryover).Notes("DISPOSAL_SITE_DROPPED"));
    }

    [Theory]
    [InlineData("2020-06-01", Weight.Reservation)]
    [InlineData("2014-06-01", Weight.Reservation)]
    [InlineData("2013-06-01", Weight.Withheld)]
    public void Earlier_waste_needs_a_document_and_an_earlier_crediting_period(string date, Weight withDocument)
    {
        var renewed = Compost.With(
            "crediting_period={start: 2021-01-01, years: 7, renewable: true, renewals: 1}",
            $"baseline.landfill.earlier_waste=[{{date: {date}, type: food, mass: 1000 t}}]");

        Assert.Equal(Weight.Withheld, renewed.Run().WeightOf("EARLIER_WASTE_NOT_SHOWN"));
        Assert.Equal(withDocument, renewed.RunWithEvidence().WeightOf("EARLIER_WASTE_NOT_SHOWN"));
    }

    [Theory]
    [InlineData("garden", Weight.None)]
    [InlineData("empty_fruit_bunches", Weight.Reservation)]
    public void A_mills_residue_is_not_municipal(string type, Weight weight) => Assert.Equal(weight,
        Compost.Without("share:food").Read($"share:{type} [%]", 100).Run().WeightOf("WASTE_NOT_MUNICIPAL"));

    [Theory]
    [InlineData("2021-04-30", Weight.Reservation)]
    [InlineData("2021-09-30", Weight.Withheld)]
    public void One_cycle_will_do_for_a_third_of_the_year(string end, Weight weight) => Assert.Equal(weight,
        Compost.With("treatments[0].composting.methane=measured", $"period.end={end}")
            .Monthly("cycle_waste [t]", 100).Monthly("cycle_methane [t]", 0.2)
            .Run().WeightOf("COMPOSTING_CYCLES_TOO_FEW"));

    // The baseline's site emits 85% of what the same site does for the project's own waste.
    [Theory]
    [InlineData("required_capture=14 %", Weight.None)]
    [InlineData("required_capture=16 %", Weight.Reservation)]
    [InlineData("historic_capture=100 %", Weight.Reservation)]
    [InlineData("kind=unmanaged_shallow", Weight.Reservation)]
    public void The_compost_finds_no_cleaner_site_than_the_waste_would_have(string setting, Weight weight) =>
        Assert.Equal(weight, Landfilling.With($"{Site}.{setting}").Run().WeightOf("OWN_SITE_CLEANER"));

    // DOCf is 0.7 x 12/16 x BMP / (0.5 x 0.15), which is 0.8 at 0.1143 t.
    [Theory]
    [InlineData("0.114", Weight.None)]
    [InlineData("0.115", Weight.Reservation)]
    [InlineData("0.01", Weight.None)]
    public void A_methane_potential_fits_the_wastes_carbon(string potential, Weight weight) => Assert.Equal(weight,
        Compost.With("baseline.landfill.municipal_waste=false", $"baseline.landfill.methane_potential={potential} tCH4/t")
            .RunWithEvidence().WeightOf("VALUE_OUT_OF_RANGE"));
}
