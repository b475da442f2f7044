using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Tools;

public class SolidWasteTrustTests
{
    private const string Site = "baseline.landfill";
    private const string Options = "treatments[0].composting";

    // The tool gives food 15% of carbon, a rate of 0.4 and, in this climate, a model correction factor of 0.85.
    [Theory]
    [InlineData("wastes.food.degradable_carbon=16 %", Weight.Withheld, Weight.Reservation)]
    [InlineData("wastes.food.degradable_carbon=14 %", Weight.Warning, Weight.Warning)]
    [InlineData("wastes.food.degradable_carbon=15 %", Weight.None, Weight.None)]
    [InlineData("wastes.food.decay_rate=0.41", Weight.Withheld, Weight.Withheld)]
    [InlineData("wastes.food.decay_rate=0.39", Weight.Warning, Weight.Warning)]
    [InlineData("methane_potential=0.08 t/t", Weight.Withheld, Weight.Reservation)]
    [InlineData("methane_potential=0.07 t/t", Weight.Warning, Weight.Warning)]
    [InlineData(
        "uncertainty={mass: 2 %, degradable_carbon: 5 %, decomposing_share: 5 %, methane_fraction: 0 %, decay: 5 %}",
        Weight.Withheld, Weight.Reservation)]
    public void A_sites_own_value_goes_through_the_door(string setting, Weight withoutSource, Weight withSource)
    {
        var sketch = Compost.With($"{Site}.{setting}");

        Assert.Equal(withoutSource, sketch.Run().WeightOf("DEFAULT_OVERRIDDEN"));
        Assert.Equal(withSource, sketch.RunWithEvidence().WeightOf("DEFAULT_OVERRIDDEN"));
    }

    [Fact]
    public void A_type_of_waste_under_a_new_name_puts_its_whole_baseline_at_stake()
    {
        var result = Compost.Without("share:food").Read("share:kitchen [%]", 100)
            .With($"{Site}.wastes.kitchen={{degradable_carbon: 15 %, decay_rate: 0.4}}").Run();

        Assert.Equal(Weight.Reservation, result.WeightOf("WASTE_VALUES_OWN"));
        Assert.Equal(FoodInFirstYear, result.TheFinding("WASTE_VALUES_OWN").StakeTco2E, 1e-6);
    }

    [Theory]
    [InlineData("0 %", Weight.None)]
    [InlineData("0.2 %", Weight.Reservation)]
    [InlineData("1 %", Weight.None)]
    public void A_captured_share_below_one_percent_may_be_a_fraction(string share, Weight expected) => Assert.Equal(
        expected, Compost.With($"{Site}.historic_capture={share}").Run().WeightOf("VALUE_OUT_OF_RANGE", "historic_capture"));

    [Theory]
    [InlineData("0 %", Weight.Withheld)]
    [InlineData("1 %", Weight.None)]
    public void Landfilled_compost_cannot_be_declared_inert(string carbon, Weight expected) => Assert.Equal(
        expected,
        Landfilled.With($"{Options}.landfill.wastes.garden.degradable_carbon={carbon}").Read("compost_landfilled [t]", 100)
            .Run().WeightOf("VALUE_OUT_OF_RANGE", "degradable_carbon"));

    // 1,000 t are weighed, which may pass the capacity by 5%.
    [Theory]
    [InlineData(953, Weight.None)]
    [InlineData(952, Weight.Withheld)]
    [InlineData(0, Weight.Withheld)]
    public void The_trucks_must_be_able_to_carry_the_waste(double capacity, Weight expected) => Assert.Equal(
        expected,
        Compost.With($"{Options}.tonnage=truck_capacity").Read("truck_capacity [t]", capacity).Run()
            .WeightOf("WASTE_ABOVE_TRUCK_CAPACITY"));

    // A fifth of the default is 0.4 kg for each tonne.
    [Theory]
    [InlineData(40, Weight.None)]
    [InlineData(39, Weight.Reservation)]
    public void A_measured_factor_far_below_the_default_is_a_reservation(double kilograms, Weight expected) => Assert.Equal(
        expected,
        Compost.With($"{Options}.methane=measured").Monthly("cycle_waste [t]", Months(100, 3))
            .Monthly("cycle_methane [kg]", Months(kilograms, 3)).Run().WeightOf("VALUE_OUT_OF_RANGE", "cycle_methane"));

    [Theory]
    [InlineData(0, "2021-12-31", Weight.Withheld)]
    [InlineData(0, "2021-03-31", Weight.Reservation)]
    [InlineData(1, "2021-12-31", Weight.None)]
    public void Compost_that_is_landfilled_cannot_read_zero(double tonnes, string end, Weight expected) => Assert.Equal(
        expected,
        Landfilled.With($"period.end={end}").Read("compost_landfilled [t]", tonnes).Run().WeightOf("STREAM_READS_ZERO"));

    [Theory]
    [InlineData(0, Weight.None)]
    [InlineData(1, Weight.Withheld)]
    public void Composted_digestate_that_goes_on_soil_is_not_read_as_landfilled(double tonnes, Weight expected) => Assert.Equal(
        expected,
        Sketches.Digester.With("digester.digestates=[{fate: composted, composting: {compost: soil}}]")
            .Read("digestate_composted [t]", 10).Read("compost_landfilled [t]", tonnes).Run()
            .WeightOf("COMPOST_STREAM_UNCOUNTED"));

    private static Sketch Landfilled => Compost.With(
        $"{Options}.compost=landfill",
        $"{Options}.landfill={{kind: managed_anaerobic, climate: tropical_wet, municipal_waste: true, waste_type: garden}}");
}
