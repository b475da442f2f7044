using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool09Tests
{
    [Fact]
    public void A_stated_value_comes_before_the_default() =>
        Assert.Equal(0.81, Of(new() { Stated = Q("81 %"), Technology = EnergyTechnology.OilBoiler }).Tonnes(), 9);

    [Theory]
    [InlineData(EnergyTechnology.GasBoiler, null, 0.92)]
    [InlineData(EnergyTechnology.OtherThermal, null, 1)]
    [InlineData(EnergyTechnology.CogenerationEngine, null, 0.89)]
    [InlineData(EnergyTechnology.GasEngine, 2000, 0.33)]
    [InlineData(EnergyTechnology.GasEngine, 2001, 0.40)]
    [InlineData(EnergyTechnology.GasEngine, 2012, 0.40)]
    [InlineData(EnergyTechnology.GasEngine, 2013, 0.48)]
    public void The_default_goes_by_technology_and_age(EnergyTechnology technology, int? year, double expected) => Assert.Equal(
        expected, Of(year is { } built ? new() { Technology = technology, CommissioningYear = built }
            : new() { Technology = technology }).Tonnes());

    [Theory]
    [InlineData("10 kW", 0.28)]
    [InlineData("10.1 kW", 0.33)]
    [InlineData("400 kW", 0.39)]
    [InlineData("1 MW", 0.42)]
    public void Off_the_grid_it_goes_by_capacity(string capacity, double expected) =>
        Assert.Equal(expected, Of(new() { Technology = EnergyTechnology.OffGridEngine, Capacity = Q(capacity) }).Tonnes());

    [Fact]
    public void A_plant_outside_the_tables_must_state_its_own()
    {
        Assert.Throws<BadInputException>(() =>
            Of(new() { Technology = EnergyTechnology.OffGridEngine, Capacity = Q("1001 kW") }));
        Assert.Throws<BadInputException>(() =>
            Of(new() { Technology = EnergyTechnology.CoalSupercritical, CommissioningYear = 1999 }));
    }

    [Fact]
    public void Every_technology_has_a_default() => Assert.All(Enum.GetValues<EnergyTechnology>().Skip(1), technology =>
    {
        var year = technology == EnergyTechnology.CoalFluidisedBed ? 1990 : 2010;
        Assert.InRange(Of(new() { Technology = technology, Capacity = Q("50 kW"), CommissioningYear = year }).Tonnes(), 0.07, 1);
    });

    [Fact]
    public void What_would_pick_the_default_is_named_if_absent()
    {
        Assert.Equal(["tool.stated"], Of(new()).Missing());
        Assert.Equal(["tool.commissioning_year"], Of(new() { Technology = EnergyTechnology.GasEngine }).Missing());
    }

    private static CalculationResult Of(EquipmentEfficiency equipment) =>
        new ToolBench(y => Tool09.Efficiency(y, Given(equipment)), "").Run();
}
