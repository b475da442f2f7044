using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.LargeScale.Sketches;

namespace Cdm.Calculation.Tests.Tools;

/// <summary>Gas and fuel in the forms that filings print them in.</summary>
public class AsFiledTests
{
    private static readonly Sketch ByMass = WasteDigester
        .With("treatments[0].gas_metering=", "treatments[0].flare={type: open, records: always_working}")
        .Without("biogas", "methane_fraction", "biogas_flared")
        .Read("methane [t]", 70).Read("methane_flared [kg]", 70_000);

    private static readonly Sketch WithoutGas = ByMass.Without("methane", "methane_flared")
        .With("treatments[0].products=[electricity]", "baseline.power=p6",
            "baseline.power_supply={source: grid, grid: {emission_factor: 0.5 tCO2/MWh, losses: 0 %}}",
            "sources.PE_CH4={excluded: not forecast}", "sources.PE_flare={excluded: not forecast}")
        .Read("electricity_generated [MWh]", 300);

    [Fact]
    public void Methane_as_a_mass_needs_no_share_and_no_metering_option()
    {
        Assert.Equal(70 * 0.028 * 25, ByMass["PE_CH4"], 1e-9);
        Assert.Equal(70 * 0.5 * 25, ByMass["PE_flare"], 1e-9);
    }

    [Theory]
    [InlineData("monitored", 2)]
    [InlineData("estimate", 0)]
    public void It_is_a_reservation_when_monitored(string basis, int columns) => Assert.Equal(
        columns,
        ByMass.With($"basis={basis}").Run()
            .Findings.Count(finding => finding is { Code: "METHANE_STATED_AS_MASS", Reservation: true }));

    [Fact]
    public void A_stream_is_not_given_both_ways() => Assert.Equal("readings", ByMass.Read("biogas [Nm3]", 200_000).Refusal());

    [Fact]
    public void Vented_methane_counts_in_full() =>
        Assert.Equal(
            (60 * 0.5 + 10) * 25, ByMass.Read("methane_flared [t]", 60).Read("methane_vented [t]", 10)["PE_flare"], 1e-9);

    [Fact]
    public void An_enclosed_flares_log_needs_the_flow_of_gas() =>
        Assert.Equal("methane_flared", ByMass.With("treatments[0].flare={type: enclosed, records: log}").Refusal());

    [Fact]
    public void An_estimates_energy_stands_without_gas_as_a_reservation()
    {
        var result = WithoutGas.With("basis=estimate").Run();

        Assert.Equal(300 * 0.5, result.Of("BE_EC"), 1e-9);
        Assert.Equal(150,
            result.Findings.Single(finding => finding is { Code: "ENERGY_WITHOUT_GAS", Reservation: true }).StakeTco2E, 1e-9);
    }

    [Fact]
    public void Monitored_energy_needs_its_gas() => Assert.Contains("biogas", WithoutGas.Run().Lacks());

    [Fact]
    public void Fuel_is_read_in_litres()
    {
        var sketch = Incinerator.With("fuels=[{name: diesel, density: 0.85 kg/L}]")
            .Without("diesel").Read("fuel_volume:diesel [L]", 2000);

        Assert.Equal(1.7 * 43.3 * 0.0748, sketch["PE_FC"], 1e-9);
    }
}
