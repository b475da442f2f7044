using Cdm.Calculation.Formulas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>Input that a tool refuses passes through its equations unharmed, and is then named once, at its own field.</summary>
public class ToolRefusalTests
{
    [Fact]
    public void A_fuel_needs_a_name() => Assert.Equal(["tool.name"], RefusedFields(Burning(new Fuel())));

    [Fact]
    public void A_column_of_fuel_needs_a_name_where_two_fuels_are_listed() => Assert.Equal(
        ["readings"], RefusedFields(Burning(new Fuel { Name = "lpg" }, new Fuel { Name = "peat" }), Yearly("fuel [t]", 1)));

    [Fact]
    public void A_fuel_that_nobody_lists_is_refused_in_the_readings_alone() =>
        Assert.Equal(["readings"], RefusedFields(Burning(), Yearly("fuel:tar [t]", 1)));

    [Fact]
    public void A_fuel_that_the_IPCC_lacks_needs_only_the_values_of_its_option()
    {
        var tenTonnes = Yearly("fuel:tar [t]", 10);
        var byCarbon = new Fuel { Name = "tar", CarbonContent = Q("60 %") };

        Assert.Equal(["tool.name"], RefusedFields(Burning(new Fuel { Name = "tar" }), tenTonnes));
        Assert.Equal(10 * 0.6 * 44 / 12, Burning(byCarbon).Run(tenTonnes).Tonnes(), 9);
    }

    [Fact]
    public void The_default_factor_of_a_grid_excludes_a_published_one()
    {
        var grid = new Grid { DefaultFactor = true, EmissionFactor = Q("0.5 tCO2/MWh") };
        var supply = Given(new PowerSupply { Source = PowerSource.Grid, Grid = grid });

        Assert.Equal(["tool.grid"], RefusedFields(new(y => Tool05.Emissions(y, Side.Project, supply, Term.Constant(1, "MWh")))));
    }

    [Fact]
    public void Every_problem_of_a_flare_is_named_at_once()
    {
        var flare = Given(new Flare
        {
            Type = FlareType.Enclosed,
            Efficiency = FlareEfficiency.Tested,
            Limits = new FlareLimits { MinTemperature = Q("900 degC"), MaxTemperature = Q("700 degC") },
            Tests = { new FlareTest { Duration = Q("1 h") } },
        });
        var metering = Given(new GasMetering { Option = GasFlowOption.DryVolume });

        Assert.Equal(
            ["tool.limits.max_temperature", "tool.tests[0].date"],
            RefusedFields(new(y => new Tool06(y, flare, new Tool08(y, metering)).Emissions)));
    }

    private static ToolBench Burning(params Fuel[] fuels) =>
        new(y => Tool03.Emissions(y, Side.Project, [.. fuels.Select(Given)]));

    private static string[] RefusedFields(ToolBench bench, params Series[] readings) =>
        [.. Assert.Throws<BadInputException>(() => bench.Run(readings)).Problems.Select(problem => problem.Field)];
}
