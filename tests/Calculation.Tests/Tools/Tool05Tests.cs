using Cdm.Calculation.Formulas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool05Tests
{
    private static readonly Series[] PlantRecords =
        [Yearly("captive_fuel:diesel [t]", 250), Yearly("captive_generation [MWh]", 1000), Yearly("captive_heat [GJ]", 1800)];

    [Theory]
    [InlineData(Side.Project, null, 100 * 0.5 * 1.2)]
    [InlineData(Side.Leakage, null, 100 * 0.5 * 1.2)]
    [InlineData(Side.Baseline, null, 100 * 0.5 * 1.03)]
    [InlineData(Side.Project, "4.5 %", 100 * 0.5 * 1.045)]
    [InlineData(Side.Project, "0 %", 100 * 0.5)]
    public void Losses_are_stated_or_conservative(Side side, string? losses, double expected) => Assert.Equal(
        expected,
        Of100MWh(side, OnGrid(new Grid { EmissionFactor = Q("0.5 tCO2/MWh"), Losses = losses is null ? null : Q(losses) }))
        .Run().Tonnes(), 6);

    [Theory]
    [InlineData(0, 0.5 * 0.9 + 0.5 * 0.5)]
    [InlineData(1, 0.25 * 0.9 + 0.75 * 0.5)]
    [InlineData(2, 0.25 * 0.9 + 0.75 * 0.5)]
    public void The_build_margin_weighs_more_after_a_renewal(int renewals, double expected)
    {
        var grid = new Grid { OperatingMargin = Q("0.9 tCO2/MWh"), BuildMargin = Q("0.5 kgCO2/kWh") };
        var bench = new ToolBench(y => Tool07.CombinedMargin(y, Given(grid)), "tCO2/MWh");
        bench.Project.CreditingPeriod.Renewals = renewals;
        Assert.Equal(expected, bench.Run().Tonnes(), 9);
    }

    [Fact]
    public void A_published_factor_excludes_the_margins() => Assert.Throws<BadInputException>(() =>
        Of100MWh(Side.Project, OnGrid(new Grid { EmissionFactor = Q("0.5 tCO2/MWh"), BuildMargin = Q("0.5 tCO2/MWh") })).Run());

    [Theory]
    [InlineData(Side.Project, null, 1.3)]
    [InlineData(Side.Baseline, "49.9 %", 0.4)]
    [InlineData(Side.Baseline, "50 %", 0.25)]
    [InlineData(Side.Baseline, null, 0.25)]
    public void Option_A2_is_conservative_for_each_side(Side side, string? hydro, double factor) => Assert.Equal(100 * factor,
        Of100MWh(side, OnGrid(new Grid { DefaultFactor = true, Losses = Q("0 %"), HydroShare = hydro is null ? null : Q(hydro) }))
            .Run().Tonnes(), 6);

    [Theory]
    [InlineData(Side.Project, 100, 1.3 * 1.2)]
    [InlineData(Side.Project, 101, 0.4 * 1.03)]
    [InlineData(Side.Baseline, 100, 0.4 * 1.03)]
    [InlineData(Side.Baseline, 101, 1.3 * 1.2)]
    public void The_side_that_uses_more_sets_the_defaults(Side side, double other, double factor) => Assert.Equal(100 * factor,
        Of100MWh(side, OnGrid(new Grid { DefaultFactor = true, HydroShare = Q("10 %") }), Term.Constant(other, "MWh"))
            .Run().Tonnes(), 6);

    [Theory]
    [InlineData(Side.Project, false, 250 * 43.3 * 0.0748 / 1000)]
    [InlineData(Side.Baseline, false, 250 * 41.4 * 0.0726 / 1000)]
    [InlineData(Side.Project, true, (250 * 43.3 - 1800 / 1.0) * 0.0748 / 1000)]
    [InlineData(Side.Baseline, true, (250 * 41.4 - 1800 / 0.6) * 0.0726 / 1000)]
    public void Option_B1_divides_the_plants_fuel_by_its_output(Side side, bool cogeneration, double factor) =>
        Assert.Equal(100 * factor,
        Of100MWh(side, OffGrid(new() { Option = CaptivePlantOption.MeasuredFactor, Cogeneration = cogeneration }))
            .Run(PlantRecords).Tonnes(), 6);

    [Theory]
    [InlineData(Side.Project, CaptivePlantOption.DefaultFactor, 100 * 1.3)]
    [InlineData(Side.Baseline, CaptivePlantOption.DefaultFactor, 100 * 0.4)]
    [InlineData(Side.Project, CaptivePlantOption.AllFuel, 250 * 43.3 * 0.0748)]
    [InlineData(Side.Project, CaptivePlantOption.RatedCapacity, 0.5 * 11_400)]
    public void Options_B2_to_B4_have_no_losses(Side side, CaptivePlantOption option, double expected) =>
        Assert.Equal(expected,
            Of100MWh(side, OffGrid(new() { Option = option, RatedCapacity = Q("500 kW") })).Run(PlantRecords).Tonnes(), 6);

    [Theory]
    [InlineData(CaptivePlantOption.AllFuel)]
    [InlineData(CaptivePlantOption.RatedCapacity)]
    public void A_baseline_cannot_take_B3_or_B4(CaptivePlantOption option) =>
        Assert.Throws<BadInputException>(() => Of100MWh(Side.Baseline, OffGrid(new() { Option = option })).Run(PlantRecords));

    [Theory]
    [InlineData(PowerSource.BothGridAffected, Side.Project, 0.7 * 1.1)]
    [InlineData(PowerSource.BothPlantAffected, Side.Project, 1.3)]
    [InlineData(PowerSource.Both, Side.Project, 1.3 * 1.1)]
    [InlineData(PowerSource.Both, Side.Baseline, 0.4 * 1.1)]
    public void Scenario_C_follows_what_the_project_affects(PowerSource source, Side side, double factor)
    {
        var supply = new PowerSupply
        {
            Source = source,
            Grid = new() { EmissionFactor = Q("0.7 tCO2/MWh"), Losses = Q("10 %") },
            CaptivePlant = new() { Option = CaptivePlantOption.DefaultFactor },
        };
        Assert.Equal(100 * factor, Of100MWh(side, supply).Run().Tonnes(), 6);
    }

    [Fact]
    public void A_fall_in_leakage_consumption_counts_as_nothing() => Assert.Equal(0, new ToolBench(y =>
        Tool05.Emissions(y, Side.Leakage, Given(OnGrid(new() { DefaultFactor = true })), Term.Constant(-5, "MWh")))
            .Run().Tonnes());

    [Fact]
    public void A_missing_column_and_a_missing_factor_are_named_together() => Assert.Equal(
        ["electricity", "tool.grid.emission_factor"],
        new ToolBench(y => Tool05.Source(y, Side.Project, Given(OnGrid(null)))).Run().Missing());

    private static PowerSupply OnGrid(Grid? grid) => new() { Source = PowerSource.Grid, Grid = grid };

    private static PowerSupply OffGrid(CaptivePlant plant) => new() { Source = PowerSource.CaptivePlant, CaptivePlant = plant };

    private static ToolBench Of100MWh(Side side, PowerSupply supply, Term? otherSide = null) =>
        new(y => Tool05.Emissions(y, side, Given(supply), Term.Constant(100, "MWh"), otherSide: otherSide));
}
