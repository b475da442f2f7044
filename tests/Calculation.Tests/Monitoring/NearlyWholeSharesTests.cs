using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Monitoring;

public class NearlyWholeSharesTests
{
    private const string Settled = "SHARES_SETTLED", Carbon = "PE_COM,CO2";

    // A tonne of plastic holds 0.85 t of fossil carbon.
    private const double Co2OfPlastic = 0.85 * 44 / 12;

    [Fact]
    public void What_the_shares_of_burnt_waste_lack_is_plastic()
    {
        var result = Incinerator.Read("share:food [%]", 87).Run();

        Assert.Equal(130 * Co2OfPlastic, result.Of(Carbon), 1e-9);
        Assert.Equal(0.87 * FoodInFirstYear, result.Of("BE_CH4"), 1e-9);
        Assert.Equal(-30 * Co2OfPlastic, result.Findings.Single(finding => finding.Code == Settled).EffectTco2E, 1e-9);
        Assert.False(result.Notes("SHARES_DO_NOT_ADD_UP"));
    }

    [Fact]
    public void It_is_plastic_even_where_the_column_of_plastic_is_left_out() =>
        Assert.Equal(30 * Co2OfPlastic, Incinerator.Without("share:plastic").Read("share:food [%]", 97)[Carbon], 1e-9);

    [Fact]
    public void What_the_shares_of_composted_waste_lack_earns_nothing()
    {
        var result = Compost.Read("share:food [%]", 95).Run();

        Assert.Equal(0.95 * FoodInFirstYear, result.Of("BE_CH4"), 1e-9);
        Assert.True(result.Notes(Settled));
    }

    [Fact]
    public void An_excess_comes_off_the_type_that_earns_the_most()
    {
        var result = Incinerator.Read("share:food [%]", 95).Run();

        Assert.Equal(0.9 * FoodInFirstYear, result.Of("BE_CH4"), 1e-9);
        Assert.Equal(100 * Co2OfPlastic, result.Of(Carbon), 1e-9);
    }

    [Fact]
    public void An_excess_that_one_type_cannot_take_goes_on_to_the_next()
    {
        // In its first year a tonne of food gives 0.15 x (1 - e^-0.4) of carbon, and of wood 0.43 x (1 - e^-0.035).
        // So the 4 points take all 1% of the food, and 3 of the wood's 50.
        var sketch = Compost.Read("share:food [%]", 1).Read("share:wood [%]", 50).Read("share:glass [%]", 53);

        Assert.Equal(FoodPotential / 150 * 470 * 0.43 * (1 - Math.Exp(-0.035)), sketch["BE_CH4"], 1e-9);
    }

    [Theory]
    [InlineData(84.9, "SHARES_DO_NOT_ADD_UP")]
    [InlineData(85, Settled)]
    [InlineData(89.4, Settled)]
    [InlineData(89.5, null)]
    [InlineData(90.5, null)]
    [InlineData(95, Settled)]
    [InlineData(95.1, "SHARES_DO_NOT_ADD_UP")]
    public void Only_a_total_from_95_to_105_is_settled(double food, string? expected) => Assert.Equal(
        expected,
        Incinerator.Read("share:food [%]", food).Run().Findings
            .SingleOrDefault(finding => finding.Code.StartsWith("SHARES", StringComparison.Ordinal))?.Code);

    [Fact]
    public void Tonnes_by_type_need_no_shares()
    {
        var sketch = Incinerator.Without("waste", "share:food", "share:plastic")
            .Read("sorted_waste:food [t]", 900).Read("sorted_waste:plastic [t]", 100);

        Assert.Equal(0.9 * FoodInFirstYear, sketch["BE_CH4"], 1e-9);
        Assert.Equal(100 * Co2OfPlastic, sketch[Carbon], 1e-9);
    }
}
