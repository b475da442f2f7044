using Cdm.Calculation.Tests.Methodologies.LargeScale;
using Cdm.Calculation.Tests.Tools;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;
using static Cdm.V1.BalanceState;

namespace Cdm.Calculation.Tests.Methodologies.Acm0014;

/// <summary>Slips that are too mild to be impossible. Each plant takes 120 t of COD a year.</summary>
public class UsualPlantTests
{
    // 120 t x 0.075 / 1.1 = 8.18 t of methane, in 22,865 Nm3.
    [Theory]
    [InlineData(22_500, Weight.Reservation)]
    [InlineData(23_000, Weight.None)]
    public void The_COD_gives_its_methane(double biogas, Weight weight) =>
        Assert.Equal(weight, Sketches.Digester.Read("biogas [Nm3]", biogas).Run().WeightOf("METHANE_BELOW_LOAD"));

    [Theory]
    [InlineData(45, Weight.Reservation)]
    [InlineData(180, Weight.None)]
    public void A_lagoon_with_no_outflow_is_a_large_one(int days, Weight weight) => Assert.Equal(weight,
        Dewatering.With($"baseline.lagoon={{depth: 3 m, records: year, cod_out: 0 t, residence_time: {days} d}}")
            .Run().WeightOf("LAGOON_OUTFLOW_DOUBTED"));

    [Theory]
    [InlineData(31, "2021-12-31", Weight.None)]
    [InlineData(35, "2021-12-31", Weight.Reservation)]
    [InlineData(35, "2021-03-31", Weight.None)]
    [InlineData(39, "2021-03-31", Weight.Reservation)]
    public void The_digesters_temperature_is_not_the_weather(double temperature, string end, Weight weight) => Assert.Equal(
        weight,
        Dewatering.With($"period.end={end}").Monthly("temperature [degC]", Months(temperature))
            .Run().WeightOf("TEMPERATURE_NOT_WEATHER"));

    [Fact]
    public void A_little_diesel_does_not_stand_in_for_a_supply_that_is_named()
    {
        var burning = Dewatering.With("sources={PE_EC: {absent: none}}").Read("diesel [t]", 1);

        Assert.Equal(Weight.None, burning.Run().WeightOf("PLANT_USES_NO_ENERGY"));
        Assert.Equal(Weight.Reservation, burning.With("power.source=grid").Run().WeightOf("PLANT_USES_NO_ENERGY"));
    }

    // 5,000 Nm3 of methane weigh 3.578 t. That takes at least 3.578 / 0.4 / 1.15 = 7.78 t of solids, and at most 56.2 t.
    [Theory]
    [InlineData(7.7, Open, Closed)]
    [InlineData(7.9, Closed, Closed)]
    [InlineData(56, Closed, Closed)]
    [InlineData(57, Closed, Open)]
    public void The_solids_and_their_gas_bound_each_other(double solids, BalanceState tooFew, BalanceState tooMany)
    {
        var balances = Sketches.Digester
            .With("baseline.solids=sm2", "solid_materials={digested: true, feed_leakage: default, types: [{name: pulp}]}")
            .Read("biogas_from_solids [Nm3]", 10_000).Read("solids:pulp [t]", solids)
            .Run().Balances.Where(balance => balance.Subject == "solids")
            .ToDictionary(balance => balance.Code, balance => balance.State);

        Assert.Equal(tooFew, balances["METHANE_ABOVE_FEED"]);
        Assert.Equal(tooMany, balances["METHANE_BELOW_SOLIDS"]);
    }

    [Theory]
    [InlineData("suppliers_have_surplus: true")]
    [InlineData("available_in_region: 2000 t, used_as_feed: 1000 t")]
    public void A_surplus_of_feed_needs_its_document(string surplus)
    {
        var sketch = Sketches.Digester
            .With(
                "baseline.solids=sm2",
                "solid_materials={digested: true, feed_leakage: default, region_radius: 50 km}",
                $"solid_materials.types=[{{name: pulp, {surplus}}}]")
            .Read("biogas_from_solids [Nm3]", 10_000).Read("solids:pulp [t]", 20);

        Assert.Equal(Weight.Reservation, sketch.Run().WeightOf("FEED_SURPLUS_NOT_SHOWN"));
        Assert.Equal(Weight.None, sketch.RunWithEvidence().WeightOf("FEED_SURPLUS_NOT_SHOWN"));
    }
}
