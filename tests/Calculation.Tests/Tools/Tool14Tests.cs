using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool14Tests
{
    // 100,000 m3 by equation 2.
    private const double Methane = 100_000 * 0.6 * 0.00067;

    private static readonly GasMetering ByDefault = new() { Option = GasFlowOption.DryVolume, DefaultMethaneFraction = true };

    [Fact]
    public void Option_1_measures_the_methane_and_option_2_prints_its_own_density()
    {
        Series[] readings = [Yearly("biogas [Nm3]", 100_000), Yearly("methane_fraction [%]", 55)];
        Assert.Equal(55 * 0.715665, Produced(new() { Option = GasFlowOption.DryVolume }), 4);
        Assert.Equal(Methane, Produced(ByDefault), 9);

        double Produced(GasMetering metering) =>
            new ToolBench(y => new Tool14(y, Given(new Digester()), new Tool08(y, Given(metering))).MethaneProduced, "tCH4")
                .Run(readings).Tonnes();
    }

    [Theory]
    [InlineData(DigesterType.StirredTank, DigesterConstruction.Monolithic, 0.028)]
    [InlineData(DigesterType.Conventional, DigesterConstruction.UasbOrFloatingHolder, 0.05)]
    [InlineData(DigesterType.CoveredLagoon, DigesterConstruction.Unlined, 0.1)]
    [InlineData(DigesterType.Uasb, DigesterConstruction.Unspecified, 0.05)]
    [InlineData(DigesterType.StirredTank, DigesterConstruction.Unspecified, 0.1)]
    public void The_leak_goes_by_construction(DigesterType type, DigesterConstruction construction, double share) =>
        Assert.Equal(Methane * share * 25, Source("PE_CH4", new() { Type = type, Construction = construction }), 6);

    [Theory]
    [InlineData(DigesterElectricity.Default, DigesterType.CoveredLagoon, 0)]
    [InlineData(DigesterElectricity.Default, DigesterType.Uasb, Methane * 0.01 * 1.3)]
    [InlineData(DigesterElectricity.Default, DigesterType.StirredTank, Methane * 1.02 * 1.3)]
    [InlineData(DigesterElectricity.Default, DigesterType.SolidWaste, Methane * 1.54 * 1.3)]
    [InlineData(DigesterElectricity.Renewable, DigesterType.SolidWaste, 0)]
    [InlineData(DigesterElectricity.Metered, DigesterType.SolidWaste, 10 * 0.5 * 1.2)]
    public void Electricity_is_metered_or_a_default_or_renewable(DigesterElectricity option,
        DigesterType type, double expected) =>
        Assert.Equal(expected, Source("PE_EC", new() { Type = type, Electricity = option }), 6);

    [Fact]
    public void The_total_is_power_fuel_leak_flare_and_storage() => Assert.Equal(
        10 * 0.5 * 1.2 + 43.3 * 0.0748 + Methane * 0.05 * 25 + 0.6 * 0.715665 * 0.5 * 25 + Methane * 0.15 * 25,
        Run(Storing(DigesterType.Uasb, Lagoon("3 m"))).Tonnes(), 4);

    [Theory]
    [InlineData(DigesterType.CoveredLagoon, "3 m", 0.1)]
    [InlineData(DigesterType.FilterOrFluidisedBed, "3 m", 0.15)]
    [InlineData(DigesterType.TwoStage, "3 m", 0.05)]
    [InlineData(DigesterType.Conventional, "1 m", 0.2)]
    [InlineData(DigesterType.Conventional, "0.99 m", 0)]
    public void Liquid_digestate_emits_from_a_depth_of_one_metre(DigesterType type, string depth, double share) =>
        Assert.Equal(Methane * share * 25, Source("LE_storage", Storing(type, Lagoon(depth))), 6);

    [Theory]
    [InlineData("0.99 m", 0)]
    [InlineData("1 m", 0.2)]
    [InlineData("1.99 m", 0.2)]
    [InlineData("2 m", 0.8)]
    public void Monitored_liquid_digestate_goes_by_its_COD_and_its_depth(string depth, double factor) => Assert.Equal(
        5000 * 0.004 * 0.25 * factor * 25,
        Source("LE_storage", Storing(DigesterType.Uasb, new Digestate(Lagoon(depth)) { Monitored = true }),
            Yearly("digestate_stored [m3]", 5000), Yearly("digestate_cod [mg/L]", 4000)), 6);

    [Theory]
    [InlineData(DigesterType.Conventional, "19.9 %", 0.2)]
    [InlineData(DigesterType.Conventional, "20 %", 0.35)]
    [InlineData(DigesterType.TwoPhaseSolidWaste, "20 %", 0.15)]
    public void Digestate_is_solid_from_twenty_percent(DigesterType type, string solids, double share) => Assert.Equal(
        Methane * share * 25,
        Source("LE_storage", Storing(type, new Digestate { Fate = DigestateFate.DisposalSite, TotalSolids = Q(solids) })), 6);

    [Theory]
    [InlineData("1.49 m", 0)]
    [InlineData("1.5 m", 0.35)]
    public void A_stockpile_is_a_disposal_site_from_a_ratio_of_one_and_a_half(string ratio, double share) =>
        Assert.Equal(Methane * share * 25,
        Source("LE_storage", Storing(DigesterType.SolidWaste,
            new Digestate { Fate = DigestateFate.Stockpile, StockpileVolumeToSurface = Q(ratio) })), 6);

    [Fact]
    public void Monitored_solid_digestate_decays_by_TOOL04()
    {
        var site = new Landfill
        {
            Kind = LandfillKind.ManagedAnaerobic,
            Climate = LandfillClimate.TropicalWet,
            WasteType = "food",
            MunicipalWaste = true,
        };
        var digester = Storing(DigesterType.SolidWaste,
            new Digestate { Fate = DigestateFate.DisposalSite, Monitored = true, Landfill = site });
        Assert.Equal(25 * 0.9 * 16 / 12 * 0.5 * 0.5 * 1000 * 0.15 * (1 - Math.Exp(-0.4)),
            Source("LE_storage", digester, Yearly("digestate_landfilled [t]", 1000)), 6);
    }

    [Fact]
    public void Composted_digestate_takes_the_defaults_of_TOOL13()
    {
        var digester = Storing(DigesterType.SolidWaste,
            new Digestate { Fate = DigestateFate.Composted, Composting = new() { Compost = CompostFate.Soil } });
        Assert.Equal(1000 * (0.002 * 25 + 0.0002 * 298 + 0.0207 + 0.01 * 1.3 * 1.2),
            Source("LE_comp", digester, Yearly("digestate_composted [t]", 1000)), 6);
    }

    [Fact]
    public void Storage_inside_the_boundary_is_a_project_emission()
    {
        var digester =
            Storing(DigesterType.Uasb, new(Lagoon("3 m")) { InsideBoundary = true }, new() { Fate = DigestateFate.Aerobic });
        Assert.Equal(Methane * 0.15 * 25, Source("PE_storage", digester), 6);
        Assert.Equal(0, Source("LE_storage", digester));
    }

    // These tests' flare has no record either.
    [Fact]
    public void Digestate_that_is_not_accounted_for_is_missing_evidence() =>
        Assert.Equal(["tool.digestates", "tool.records"], Run(new() { Type = DigesterType.Uasb }).Missing());

    private static Digestate Lagoon(string depth) => new() { Fate = DigestateFate.Lagoon, LagoonDepth = Q(depth) };

    private static Digester Storing(DigesterType type, params Digestate[] digestates) =>
        new() { Type = type, Digestates = { digestates } };

    private static double Source(string symbol, Digester digester, params Series[] readings)
    {
        var source = Assert.Single(Run(digester, readings).Years[0].Terms, term => term.Symbol == symbol);
        Assert.True(source.HasTco2E);
        return source.Tco2E;
    }

    private static CalculationResult Run(Digester digester, params Series[] readings) => new ToolBench(y =>
    {
        var gas = new Tool08(y, Given(ByDefault));
        var supply = new PowerSupply { Source = PowerSource.Grid, Grid = new() { EmissionFactor = Q("0.5 tCO2/MWh") } };
        var flare = new Tool06(y, Given(new Flare { Type = FlareType.Open, Records = FlareRecords.AlwaysWorking }), gas);
        var tool = new Tool14(y, Given(digester), gas);
        return tool.ProjectEmissions(Given(supply), [], flare) + tool.Leakage();
    }).Run([Yearly("biogas [Nm3]", 100_000), Yearly("biogas_flared [Nm3]", 1000),
    Yearly("electricity [MWh]", 10), Yearly("diesel [t]", 1), .. readings]);
}
