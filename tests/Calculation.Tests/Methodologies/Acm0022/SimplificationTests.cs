using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Methodologies.Acm0022;

public class SimplificationTests
{
    // The first year's baseline is 315.26 t, and a megawatt-hour emits 0.55 t. So 1% lies between 5.73 and 5.74 MWh.
    private static readonly Sketch Simplified =
        Sketches.Fuel.With("one_percent_simplification=true").Through(2022).Read("electricity [MWh]", 5.73);

    private static double SecondBaseline => FoodInFirstYear * (1 + Math.Exp(-0.4));

    [Fact]
    public void Below_one_percent_later_years_need_no_meters()
    {
        var result = Simplified.Run();

        Assert.Equal(5.73 * 0.55, result.Years[0].ProjectTco2E, 1e-9);
        Assert.Equal(0.01 * SecondBaseline, result.Of("PE_simplified"), 1e-9);
        Assert.Equal(0.99 * SecondBaseline, result.Years[1].ReductionTco2E, 1e-9);
    }

    [Fact]
    public void From_one_percent_they_are_worked_out_in_full()
    {
        var result = Simplified.Read("electricity [MWh]", 5.74, 100).Run();

        Assert.Equal(55, result.Years[1].ProjectTco2E, 1e-9);
        Assert.True(result.Notes("SIMPLIFICATION_NOT_ALLOWED"));
    }

    [Fact]
    public void The_first_years_test_is_carried_between_periods() =>
        Assert.Equal(Simplified.Run().Tonnes(), Simplified.InParts("2021-05-01", "2022-01-01", "2022-10-01"), 1e-9);

    [Fact]
    public void Part_of_the_first_year_proves_nothing() =>
        Assert.Equal(["electricity"], Simplified.With("period.start=2021-02-01").Run().Lacks());

    [Fact]
    public void A_year_that_compliance_bars_keeps_its_emissions() => Assert.Equal(
        -0.01 * SecondBaseline,
        Simplified.With("treatments[0].required_by_law=true").Read("compliance_rate [%]", 0, 60).Run()
            .Years[1].ReductionTco2E, 1e-9);
}
