using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool08Tests
{
    // Tonnes in a normal cubic metre, for each kg/kmol of molar mass.
    private const double Normal = 101_325 / (8314 * 273.15) / 1000;
    private const double Methane = 16.04 * Normal;

    private static readonly Series Sixty = Yearly("methane_fraction [%]", 60), Million = Yearly("biogas [Nm3]", 1e6);

    [Theory]
    [InlineData(GasFlowOption.DryVolume)]
    [InlineData(GasFlowOption.WetVolume)]
    public void Options_A_and_C_multiply_volume_share_and_density(GasFlowOption option) =>
        Assert.Equal(600 * 0.715665, Metering(option).Run(Million, Sixty).Tonnes(), 3);

    [Fact]
    public void A_plain_volume_is_at_the_projects_reference_state()
    {
        var bench = Metering(GasFlowOption.DryVolume);
        bench.Project.GasReference = new() { Temperature = Q("20 degC"), Pressure = Q("1 atm") };
        Assert.Equal(600_000 * Methane * 273.15 / 293.15, bench.Run(Yearly("biogas [m3]", 1e6), Sixty).Tonnes(), 6);
        Assert.Equal(600_000 * Methane, bench.Run(Million, Sixty).Tonnes(), 6);
    }

    [Fact]
    public void Without_a_reference_each_month_is_at_its_own_temperature_and_pressure()
    {
        var bench = Metering(GasFlowOption.DryVolume);
        bench.Project.Period = Days("2021-01-01", "2021-02-28");
        var result = bench.Run(Column("biogas [m3]", "2021-01", 1000, 3000), Column("methane_fraction [%]", "2021-01", 50, 60),
            Column("gas_temperature [degC]", "2021-01", 10, 35), Column("gas_pressure [kPa]", "2021-01", 102, 110));
        Assert.Equal((500 * 102_000 / 283.15 + 1800 * 110_000 / 308.15) * 16.04 / 8314 / 1000, result.Tonnes(), 9);
    }

    [Fact]
    public void A_volume_with_no_state_and_no_option_is_missing_evidence() => Assert.Equal(
        ["gas_reference.pressure", "gas_reference.temperature", "methane_fraction", "tool.option"],
        Metering(GasFlowOption.Unspecified).Run(Yearly("biogas [m3]", 1e6)).Missing());

    [Fact]
    public void Option_B_takes_measured_water_out_of_the_volume() => Assert.Equal(
        600_000 * Methane / (1 + 40e-6 / (18.0152 * Normal)),
        Metering(GasFlowOption.WetVolumeDryFraction).Run(Million, Sixty, Yearly("gas_moisture [g/m3]", 40)).Tonnes(), 6);

    // The steam table gives 7,385 Pa at 40 degC.
    [Theory]
    [InlineData(Side.Baseline, 1 - 7385 / 101_325.0)]
    [InlineData(Side.Project, 1)]
    public void Unmeasured_water_is_saturation_for_credit_and_nothing_for_emissions(Side side, double dryShare) => Assert.Equal(
        600_000 * Methane * dryShare,
        Metering(GasFlowOption.WetVolumeDryFraction, side)
            .Run(Million, Sixty, Yearly("gas_temperature [degC]", 40), Yearly("gas_pressure [atm]", 1)).Tonnes(),
        tolerance: 0.02);

    [Theory]
    [InlineData(GasFlowOption.DryMass)]
    [InlineData(GasFlowOption.WetMass)]
    public void Options_D_and_F_divide_a_mass_by_its_molar_mass(GasFlowOption option) => Assert.Equal(
        1000 * 0.6 * 16.04 / (0.6 * 16.04 + 0.35 * 44.01 + 0.05 * 28.01),
        Metering(option).Run(Yearly("biogas_mass [t]", 1000), Sixty, Yearly("co2_fraction [%]", 35)).Tonnes(), 6);

    [Fact]
    public void Gas_that_is_not_analysed_is_nitrogen_with_a_warning()
    {
        var result = Metering(GasFlowOption.DryMass).Run(Yearly("biogas_mass [t]", 1000), Sixty);
        Assert.Equal(1000 * 0.6 * 16.04 / (0.6 * 16.04 + 0.4 * 28.01), result.Tonnes(), 6);
        Assert.Equal(Severity.Warning, result.TheFinding("GAS_REST_TAKEN_AS_NITROGEN").Severity);
    }

    [Fact]
    public void Option_E_takes_measured_water_out_of_the_mass()
    {
        const double molarMass = 0.6 * 16.04 + 0.4 * 44.01, humidity = 40e-6 / (molarMass * Normal);
        var result = Metering(GasFlowOption.WetMassDryFraction)
            .Run(Yearly("biogas_mass [t]", 1000), Sixty, Yearly("co2_fraction [%]", 40), Yearly("gas_moisture [g/m3]", 40));
        Assert.Equal(1000 / (1 + humidity) * 0.6 * 16.04 / molarMass, result.Tonnes(), 6);
    }

    [Fact]
    public void Shares_above_the_whole_are_refused() => Assert.Throws<BadInputException>(() =>
        Metering(GasFlowOption.DryMass).Run(Yearly("biogas_mass [t]", 1), Sixty, Yearly("co2_fraction [%]", 45)));

    [Theory]
    [InlineData("gas_temperature [degC]", 59.9, true)]
    [InlineData("gas_temperature [degC]", 60, false)]
    [InlineData("gas_moisture [kg/m3]", 0.05, true)]
    [InlineData("gas_moisture [kg/m3]", 0.051, false)]
    public void Gas_that_is_declared_dry_must_be_cool_or_hold_little_water(string header, double value, bool isDry)
    {
        var result =
            Metering(GasFlowOption.DryVolume).Run(Million, Sixty, Yearly(header, value), Yearly("gas_pressure [atm]", 1));
        Assert.Equal(isDry, result.Tonnes() > 600_000 * Methane - 1e-6);
        Assert.Equal(isDry, result.Findings.All(finding => finding.Code != "GAS_NOT_DRY"));
    }

    [Fact]
    public void The_analysers_error_is_taken_toward_fewer_credits() => Assert.Equal(600_000 * Methane * 0.98,
        Metering(new GasMetering { Option = GasFlowOption.DryVolume, AnalyserError = Q("2 %") }).Run(Million, Sixty).Tonnes(), 6);

    [Fact]
    public void Only_a_small_project_takes_the_default_share()
    {
        var metering = new GasMetering { Option = GasFlowOption.DryVolume, DefaultMethaneFraction = true };
        Assert.Equal(600_000 * Methane, Metering(metering).Run(Million).Tonnes(), 6);
        Assert.Throws<BadInputException>(() => Metering(metering, isSmallScale: false).Run(Million));
    }

    private static ToolBench Metering(GasFlowOption option, Side side = Side.Baseline) =>
        Metering(new GasMetering { Option = option }, side);

    private static ToolBench Metering(GasMetering metering, Side side = Side.Baseline, bool isSmallScale = true) =>
        new(y => new Tool08(y, Given(metering)).Methane(Tool14.Biogas, side), "tCH4", isSmallScale);
}
