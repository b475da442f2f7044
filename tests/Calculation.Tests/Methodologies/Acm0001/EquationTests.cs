using Cdm.Calculation.Tests.Methodologies.LargeScale;
using static Cdm.Calculation.Tests.Methodologies.Acm0001.Landfills;

namespace Cdm.Calculation.Tests.Methodologies.Acm0001;

public class EquationTests
{
    private const string Methane = "BE_CH4";

    // phi x (1 - OX) x 16/12 x F x DOCf x DOC x (1 - e^-k), in t CH4 for each tonne of food in its first year.
    private static readonly double MethaneOfFood = 0.75 * 0.9 * 16 / 12 * 0.5 * 0.5 * 0.15 * (1 - Math.Exp(-0.4));

    [Fact]
    public void Power_earns_its_methane_less_oxidation_and_the_grids_emissions()
    {
        var year = Power.Run().Years[0];

        Assert.Equal(0.9 * 1000 * 25 + 5000 * 0.5 * 1.1, year.BaselineTco2E, 1e-9);
        Assert.Equal(20 * 0.5 * 1.1, year.ProjectTco2E, 1e-9);
        Assert.Equal(0, year.LeakageTco2E);
        Assert.Equal(22_500 + 2750 - 11, year.ReductionTco2E, 1e-9);
    }

    // The Bergama filing prints 83,570 t for these 3,316.28 t.
    [Theory]
    [InlineData("none", 83_570.26)]
    [InlineData("no_records", 64_999.09)]
    public void A_filed_year_comes_to_its_figure(string existing, double expected) => Assert.Equal(
        expected,
        Power.With("gwp=ar5", $"baseline.existing_flaring={existing}").Read("landfill_methane_to_power [t]", 3316.28)[Methane],
        0.005);

    [Theory]
    [InlineData(300, "requirement=amount", "required_amount=300 t")]
    [InlineData(400, "requirement=share", "required_share=40 %")]
    [InlineData(0, "requirement=capture_only")]
    [InlineData(200, "requirement=capture_and_flare")]
    [InlineData(250, "existing_flaring=records", "methane_destroyed=500 t", "methane_generated=2000 t")]
    [InlineData(200, "existing_flaring=no_records")]
    [InlineData(300, "existing_flaring=no_records", "requirement=amount", "required_amount=300 t")]
    [InlineData(200, "existing_flaring=no_records", "requirement=amount", "required_amount=100 t")]
    public void The_baseline_destroys_what_its_case_says(double tonnes, params string[] facts) =>
        Assert.Equal((900 - tonnes) * 25, Power.With([.. facts.Select(fact => $"baseline.{fact}")])[Methane], 1e-9);

    [Fact]
    public void An_existing_system_with_a_meter_destroys_what_that_reads() => Assert.Equal(
        (900 - 350) * 25, Power.With("baseline.existing_flaring=metered").Read("landfill_methane_existing [t]", 350)[Methane],
            1e-9);

    [Fact]
    public void A_share_is_of_all_that_is_captured() => Assert.Equal(
        (900 - 0.2 * 1200) * 25, Power.With("baseline.requirement=capture_and_flare").Read("landfill_methane [t]", 1200)[Methane],
            1e-9);

    [Fact]
    public void The_higher_of_two_is_the_years_however_it_is_cut()
    {
        var site =
            Power.With("baseline.existing_flaring=no_records", "baseline.requirement=amount", "baseline.required_amount=150 t")
            .Monthly("landfill_methane_to_power [t]", [.. Sketches.Months(10, 6), .. Sketches.Months(150, 6)]);

        Assert.Equal((0.9 * 960 - 0.2 * 960) * 25 + 2750 - 11, site.InParts("2021-07-01"), 1e-6);
    }

    [Fact]
    public void A_flare_earns_what_it_destroys()
    {
        var flare = Site.With("uses=[flare]", "gas_metering.option=dry_volume", "flare={type: enclosed, records: sorted_totals}")
            .Read("landfill_gas_flared [Nm3]", 2e6).Read("landfill_gas_vented [Nm3]", 1e5).Read("methane_fraction [%]", 50);

        Assert.Equal(0.9 * (1e6 * Sketches.Density * 0.9) * 25, flare[Methane], 1e-6);
    }

    [Fact]
    public void Behind_a_shared_meter_the_generators_take_the_flares_efficiency() => Assert.Equal(
        0.9 * 1000 * 0.5 * 25,
        Power.With("uses=[flare, electricity]", "shared_meter=true", "flare={type: open, records: always_working}")
            .Without("landfill_methane_to_power").Read("landfill_methane_flared [t]", 1000)[Methane],
        1e-9);

    [Theory]
    [InlineData("", 0.6 / 0.8)]
    [InlineData("72 %", 0.72 / 0.8)]
    [InlineData("88 %", 1)]
    public void Heat_displaces_its_fuel_at_the_ratio_of_efficiencies(string efficiency, double ratio)
    {
        var boiler = Boiler.With($"heaters[0].efficiency={efficiency}");

        // Diesel's lower bound is 72.6 t CO2/TJ.
        Assert.Equal(0.0504 * ratio * 1000 * 72.6, boiler["BE_HG"], 1e-9);
        Assert.Equal(900 * 25, boiler[Methane], 1e-9);
    }

    [Fact]
    public void Each_heater_has_its_own_gas_and_fuel() => Assert.Equal(
        0.0504 * (0.75 * 600 * 72.6 + 400 * 54.3),
        Site.With("uses=[heat]", """
            heaters=[{name: dryer, kind: air_heater, baseline_efficiency: {stated: 80 %}, baseline_fuel: {name: diesel}},
              {name: melter, kind: glass_furnace, baseline_efficiency: {stated: 50 %}, baseline_fuel: {name: natural_gas}}]
            """).Read("landfill_methane_to_heat:dryer [t]", 600).Read("landfill_methane_to_heat:melter [t]", 400)["BE_HG"],
        1e-9);

    [Fact]
    public void Trucks_emit_their_transport_and_their_leaks()
    {
        Assert.Equal(0.0504 * 1000 * 54.3, Trucks["BE_NG"], 1e-9);
        Assert.Equal(200 * 1100 * 129e-6 + 10 * 25, Trucks["PE_DT"], 1e-9);
        Assert.Equal(200 * 1100 * 245e-6 + 10 * 25, Trucks.With("trucks.vehicles=light")["PE_DT"], 1e-9);
    }

    [Fact]
    public void Only_the_pipelines_gas_bears_its_factor()
    {
        var supply = Site.With("uses=[gas_network, pipeline]")
            .Read("landfill_methane_to_network [t]", 700).Read("landfill_methane_to_pipeline [t]", 300);

        Assert.Equal(0.0504 * 1000 * 54.3, supply["BE_NG"], 1e-9);
        Assert.Equal(0.0504 * 2.2 * 300, supply["PE_SP"], 1e-9);
    }

    [Theory]
    [InlineData("", 0.5)]
    [InlineData("70 %", 0.7)]
    public void An_estimate_captures_a_share_of_the_sites_decay_and_needs_no_gas_reading(string efficiency, double share)
    {
        var estimate = Forecast.With($"forecast.capture_efficiency={efficiency}");

        Assert.Equal(0.9 * share * 100_000 * MethaneOfFood * Math.Exp(-0.4) * 25, estimate[Methane], 1e-6);
        Assert.Equal(1000 * 0.5 * 1.1, estimate["BE_EC"], 1e-9);
    }

    [Fact]
    public void An_open_site_adds_its_new_waste_by_type_or_by_composition()
    {
        var open = Forecast.With("forecast.closed=false");
        var expected = 0.9 * 0.5 * (100_000 * Math.Exp(-0.4) + 60_000) * MethaneOfFood * 25;

        Assert.Equal(expected, open.Read("waste_landfilled:food [t]", 60_000)[Methane], 1e-6);
        Assert.Equal(
            expected, open.With("forecast.composition={food: 63 %, glass: 40 %}").Read("waste_landfilled [t]", 100_000)[Methane],
                1e-6);
    }

    [Fact]
    public void One_minute_without_work_takes_its_whole_hour()
    {
        var minutes = Enumerable.Range(0, 24 * 60).Select(minute => minute == 130 ? 0.0 : 1).ToArray();
        var day = Power.With("period.end=2021-01-01", "working_records=log")
            .Read(Dossiers.Column("landfill_methane_to_power [t]", "2021-01-01", 2.4))
            .Read(Log("working", seconds: 60, minutes));

        Assert.Equal(0.9 * 2.3 * 25, day[Methane], 1e-9);
        Assert.True(day.Run().Notes("EQUIPMENT_NOT_WORKING"));
    }

    [Fact]
    public void A_generators_hourly_output_shows_when_it_worked()
    {
        var hours = Enumerable.Range(0, 24).Select(hour => hour < 6 ? 0 : 0.5).ToArray();
        var day = Power.With("period.end=2021-01-01", "working_records=")
            .Read(Dossiers.Column("landfill_methane_to_power [t]", "2021-01-01", 2.4))
            .Read(Log("electricity_generated [MWh]", seconds: 3600, hours));

        Assert.Equal(0.9 * 1.8 * 25, day[Methane], 1e-9);
    }

    private static Series Log(string header, int seconds, double[] values) =>
        Dossiers.Column(header, new Run { Period = "2021-01-01T00:00:00", StepSeconds = seconds, Values = { values } });
}
