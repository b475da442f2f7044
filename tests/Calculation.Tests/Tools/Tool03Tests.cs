using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool03Tests
{
    [Theory]
    [InlineData(Side.Project, 10 * 43.3 * 0.0748)]
    [InlineData(Side.Leakage, 10 * 43.3 * 0.0748)]
    [InlineData(Side.Baseline, 10 * 41.4 * 0.0726)]
    public void The_IPCC_bound_is_the_one_that_gives_fewer_credits(Side side, double expected) =>
        Assert.Equal(expected, new ToolBench(y => Tool03.Emissions(y, side, [])).Run(Yearly("diesel [t]", 10)).Tonnes(), 6);

    [Fact]
    public void Option_A_takes_the_carbon_in_the_mass() =>
        Assert.Equal(12 * 0.75 * 44 / 12,
            Burning(new Fuel { Name = "coal-mix", CarbonContent = Q("75 %") }).Run(Yearly("fuel:coal-mix [t]", 12)).Tonnes(), 6);

    [Fact]
    public void Option_A_by_volume_takes_the_density_too()
    {
        var fuel = new Fuel { Name = "diesel", CarbonContent = Q("87 %"), Density = Q("840 kg/m3") };
        Assert.Equal(5 * 0.84 * 0.87 * 44 / 12, Burning(fuel).Run(Yearly("fuel_volume:diesel [L]", 5000)).Tonnes(), 6);
    }

    [Fact]
    public void Option_B_takes_the_suppliers_values_before_the_IPCCs()
    {
        var fuel =
            new Fuel { Name = "natural_gas", NetCalorificValueByVolume = Q("36 MJ/m3"), EmissionFactor = Q("56.1 tCO2/TJ") };
        Assert.Equal(10_000 * 0.036 * 0.0561, Burning(fuel).Run(Yearly("fuel_volume:natural_gas [m3]", 10_000)).Tonnes(), 6);
    }

    [Fact]
    public void A_volume_without_a_density_is_missing_evidence() =>
        Assert.Equal(["tool.density"], Burning(new Fuel { Name = "lpg" }).Run(Yearly("fuel_volume:lpg [L]", 100)).Missing());

    [Fact]
    public void Fuels_that_are_read_count_though_they_are_not_declared() =>
        Assert.Equal(2 * 52.2 * 0.0656 + 3 * 30.5 * 0.0997 + 43.3 * 0.0748,
            Burning().Run(Yearly("fuel:lpg [t]", 2), Yearly("fuel:kiln-other_bituminous_coal [t]", 3),
                Yearly("diesel:truck [t]", 1)).Tonnes(), 6);

    [Fact]
    public void A_treatment_counts_only_its_own_columns() =>
        Assert.Equal(2 * 52.2 * 0.0656 + 43.3 * 0.0748, new ToolBench(y => Tool03.Emissions(y, Side.Project, [], "kiln")).Run(
            Yearly("fuel:kiln-lpg [t]", 2), Yearly("fuel:yard-lpg [t]", 7), Yearly("diesel:kiln [t]", 1),
            Yearly("diesel:yard [t]", 9)).Tonnes(), 6);

    [Fact]
    public void Biomass_gives_no_carbon_dioxide_and_no_fossil_energy()
    {
        Series[] readings = [Yearly("fuel:wood [t]", 100), Yearly("diesel [t]", 2)];
        Assert.Equal(2 * 43.3 * 0.0748, Burning().Run(readings).Tonnes(), 6);
        Assert.Equal(2 * 43.3, new ToolBench(y => Tool03.Energy(y, Side.Project, []), "GJ").Run(readings).Tonnes(), 6);
    }

    [Fact]
    public void No_column_is_missing_evidence_and_a_stated_zero_is_not()
    {
        Assert.Equal(["diesel"], Burning().Run().Missing());
        Assert.Equal(["fuel:lpg"], Burning(new Fuel { Name = "lpg" }).Run(Yearly("diesel [t]", 1)).Missing());
        Assert.Equal(0, Burning().Run(Yearly("diesel [t]", 0)).Tonnes());
    }

    [Fact]
    public void A_misspelt_fuel_is_refused_with_a_suggestion() => Assert.Contains(
        "Did you mean natural_gas?",
        Assert.Throws<BadInputException>(() => Burning().Run(Yearly("fuel:natural_gass [t]", 1))).Message);

    [Fact]
    public void A_fuel_cannot_be_listed_twice() =>
        Assert.Throws<BadInputException>(() => Burning(new Fuel { Name = "lpg" }, new Fuel { Name = "lpg" }).Run());

    [Fact]
    public void All_53_fuels_of_the_IPCC_are_known_and_only_industrial_waste_lacks_a_value()
    {
        Assert.Equal(53, IpccFuel.All.DistinctBy(fuel => fuel.Name).Count());
        Assert.Equal(["fuels[industrial_waste].net_calorific_value"],
            Burning().Run([.. IpccFuel.All.Select(fuel => Yearly($"fuel:{fuel.Name} [t]", 1))]).Missing());
    }

    private static ToolBench Burning(params Fuel[] fuels) =>
        new(y => Tool03.Emissions(y, Side.Project, [.. fuels.Select(Given)]));
}
