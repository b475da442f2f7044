using Cdm.Calculation.Tests.Models.Wastewater;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Methodologies.AmsIiiI;

public sealed class AerobicPlantTests
{
    private const double PerBaselineCod = 0.21 * 0.94 * 21, PerProjectCod = 0.21 * 1.06 * 21;
    private const double PerSludge = 0.257 * 0.5 * 0.5 * 16 / 12 * 21;

    // Each day of 2012, 5 t of COD enter and 4.8 t are removed.
    private const double PerLapsedDay = 4.8 * 0.3 * PerProjectCod;

    private static readonly Variant Plant = new Variant("aerobic-plant", [], [])
        .With(("flow [m3/d]", 1_000), ("electricity [MWh]", 1_000), ("sludge_dry [t]", 600))
        .With(Variant.Monthly("cod_in [mg/L]", "2012-01", 5_000), Variant.Monthly("cod_out [mg/L]", "2012-01", 200))
        .With(Temperatures(), Variant.Monthly("dissolved_oxygen [mg/L]", "2012-01", 2));

    [Theory]
    [InlineData(15.01, 366)]
    [InlineData(15, 335)]
    [InlineData(-5, 335)]
    public void Only_months_above_15_degrees_count_but_all_discharge(double january, int days)
    {
        var plant = Plant.With(Temperatures((1, january)));

        Assert.Equal(days * 5 * 0.85 * 0.8 * PerBaselineCod, plant["BE_treatment"], 1e-9);
        Assert.Equal(366 * 5 * 0.15 * 0.1 * PerBaselineCod, plant["BE_discharge"], 1e-9);
    }

    [Fact]
    public void Part_of_a_month_goes_by_the_whole_months_temperature()
    {
        double[] january = [.. Enumerable.Repeat(18.0, 10), .. Enumerable.Repeat(10.0, 21)];

        Assert.Equal(0, Plant.Set("period.end=2012-01-10")
            .With(Column("temperature [degC]", "2012-01-01", january))["BE_treatment"]);
    }

    [Fact]
    public void A_campaign_discounts_the_removal_and_the_sludge_but_not_the_discharge()
    {
        var plant = Plant.Set("records={campaign: 10 d}");

        Assert.Equal(1_830 * 0.85 * 0.89 * 0.8 * PerBaselineCod, plant["BE_treatment"], 1e-9);
        Assert.Equal(366 * 4.8 * 0.05 * 0.89 * 0.8 * 0.94 * PerSludge, plant["BE_sludge"], 1e-9);
        Assert.Equal(Plant["BE_discharge"], plant["BE_discharge"]);
        Assert.True(plant.Finds("CAMPAIGN_DISCOUNT"));
    }

    [Fact]
    public void Bod_gives_more_methane_for_each_tonne()
    {
        var plant = Plant.Set("oxygen_demand=bod", "sludge.baseline_ratio=0.1 t/tBOD")
            .With(("bod_in [mg/L]", 2_000), ("bod_out [mg/L]", 50));

        Assert.Equal(732 * 0.85 * 0.8 * 0.6 * 0.94 * 21, plant["BE_treatment"], 1e-9);
        Assert.Equal(18.3 * 0.1 * 0.6 * 1.06 * 21, plant["PE_discharge"], 1e-9);
        Assert.Equal(713.7 * 0.1 * 0.8 * 0.94 * PerSludge, plant["BE_sludge"], 1e-9);
    }

    [Fact]
    public void The_table_has_no_factor_for_land() =>
        Assert.Equal("ams_iii_i.project.discharge", Plant.Set("project.discharge=land_application").Refusal);

    [Fact]
    public void A_discharge_that_is_sampled_takes_its_own_concentration() =>
        Assert.Equal(366 * 0.3 * 0.1 * PerProjectCod, Plant.With(("cod_discharged [mg/L]", 300))["PE_discharge"], 1e-9);

    [Fact]
    public void Cod_that_no_listed_system_removes_counts_as_discharged()
    {
        var plant = Plant.With(("cod_discharged [mg/L]", 50));

        Assert.Equal(366 * 0.2 * 0.1 * PerProjectCod, plant["PE_discharge"], 1e-9);
        Assert.True(plant.Finds("REMOVAL_WITHOUT_SYSTEM"));
    }

    [Fact]
    public void A_monitored_year_cannot_go_by_one_mean_temperature()
    {
        var plant = Plant.With(("temperature [degC]", 15.1));

        Assert.Equal(["temperature"], plant.Lacks.Distinct());
        Assert.Empty(plant.Set("basis=estimate").Lacks);
    }

    [Fact]
    public void Energy_that_is_read_cannot_be_declared_absent()
    {
        Assert.Equal("sources.PE_FC", Plant.With(("diesel [t]", 500)).Refusal);
        Assert.Equal("sources.PE_EC", Plant.Set("sources.PE_EC={absent: None is used.}").Refusal);
        Assert.Equal(0, Plant.With(("diesel [t]", 0))["PE_FC"]);
    }

    [Fact]
    public void Sludge_may_be_composted_in_the_baseline_and_digested_in_the_project()
    {
        var plant =
            Plant.Set("sludge.baseline.treatment=[{kind: composting}]", "sludge.project.treatment=[{kind: anaerobic_digester}]");

        Assert.Equal(366 * 4.8 * 0.05 * 0.01 * 21, plant["BE_sludge"], 1e-9);
        Assert.Equal(600 * 0.8 * 1.06 * PerSludge, plant["PE_sludge"], 1e-9);
    }

    [Fact]
    public void Final_sludge_in_a_landfill_counts_on_both_sides()
    {
        var plant = Plant.With(("sludge_final [t]", 300)).Set(
            "sludge.baseline.final_use=landfill", "sludge.baseline.landfill=unmanaged_deep",
            "sludge.project.final_use=landfill", "sludge.project.landfill=managed_semi_aerobic");

        Assert.Equal(300 * 0.05 / (600 / (366 * 4.8)) * 0.8 * 0.94 * PerSludge, plant["BE_final_sludge"], 1e-9);
        Assert.Equal(300 * 0.5 * 1.06 * PerSludge, plant["PE_final_sludge"], 1e-9);
    }

    [Fact]
    public void Sludge_may_be_read_as_slurry_and_as_cake_but_not_dry_as_well()
    {
        var plant = Plant.With(("sludge_volume [m3]", 10_000), ("sludge_solids [g/L]", 30), ("sludge_wet [t]", 500),
            ("sludge_dry_matter [%]", 20));

        Assert.Equal((300 + 100) * 0.01 * 21, plant.Without("sludge_dry")["PE_sludge"], 1e-9);
        Assert.Equal("sludge_dry", plant.Refusal);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0.99, 31)]
    public void Oxygen_of_exactly_one_is_enough(double march, int days)
    {
        var plant = Plant.With(Variant.Monthly("dissolved_oxygen [mg/L]", "2012-01", 2, (3, march)));

        Assert.Equal(days * PerLapsedDay, plant["PE_treatment"], 1e-9);
        Assert.Equal(days > 0, plant.Finds("LOW_OXYGEN"));
    }

    [Fact]
    public void A_low_reading_reaches_back_to_the_one_before_even_from_beyond_the_period()
    {
        var plant = Plant.With(Column("dissolved_oxygen [mg/L]", ("2012-01-20", 2), ("2012-02-10", 0.5), ("2012-03-01", 2)));

        Assert.Equal(21 * PerLapsedDay, plant.Set("period.end=2012-03-01")["PE_treatment"], 1e-9);
        Assert.Equal(11 * PerLapsedDay, plant.Set("period.end=2012-01-31")["PE_treatment"], 1e-9);
    }

    [Fact]
    public void Days_that_no_reading_speaks_for_count_as_a_lapse()
    {
        string[] days = ["01-31", "02-29", "03-31", "05-31", "06-30", "07-31", "08-31", "09-30", "10-31", "11-30"];
        var plant = Plant.With(Column("dissolved_oxygen [mg/L]", [.. days.Select(day => ($"2012-{day}", 2.0))]));

        // April's reading is missing, and December's.
        Assert.Equal((30 + 31) * PerLapsedDay, plant["PE_treatment"], 1e-9);
        Assert.True(plant.Finds("OXYGEN_NOT_ON_RECORD"));
    }

    [Fact]
    public void An_hourly_log_is_tested_hour_by_hour()
    {
        var hours = Enumerable.Range(0, 366 * 24).Select(hour => hour is >= 100 and < 106 ? 0.4 : 2);
        var log = Column("dissolved_oxygen [mg/L]",
            new Run { Period = "2012-01-01T00:00:00", StepSeconds = 3_600, Values = { hours } });

        Assert.Equal(0.25 * PerLapsedDay, Plant.With(log)["PE_treatment"], 1e-9);
    }

    [Fact]
    public void Time_outside_the_design_ranges_counts_as_a_lapse()
    {
        var plant = Plant.Set("aerobic_check=design_range").Without("dissolved_oxygen");
        var days = Enumerable.Range(0, 366).Select(day => day is 40 or 41 or 200 ? 0.0 : 1).ToArray();
        var logged = plant.With(Column("flow [m3]", "2012-01-01", [.. days.Select(_ => 1_000.0)]),
            Column("in_design_range", "2012-01-01", days));

        Assert.Equal(["in_design_range"], plant.Lacks);
        Assert.Equal(3 * PerLapsedDay, logged["PE_treatment"], 1e-9);
        Assert.True(logged.Finds("OUTSIDE_DESIGN_RANGE"));
    }

    [Fact]
    public void A_month_with_no_record_of_the_design_ranges_counts_as_a_lapse()
    {
        var plant = Plant.Set("aerobic_check=design_range")
            .With(Column("in_design_range [%]", "2012-01", [.. Enumerable.Repeat(100.0, 11)]));

        Assert.Equal(31 * PerLapsedDay, plant["PE_treatment"], 1e-9);
    }

    [Fact]
    public void An_overloaded_system_needs_no_watch_and_always_emits() => Assert.Equal(
        366 * PerLapsedDay,
        Plant.Set("project.systems[0].kind=aerobic_overloaded", "aerobic_check=").Without("dissolved_oxygen")["PE_treatment"],
        1e-9);

    [Fact]
    public void An_estimate_needs_no_readings_of_oxygen() =>
        Assert.Equal(0, Plant.Set("basis=estimate").Without("dissolved_oxygen")["PE_treatment"]);

    [Fact]
    public void More_cod_out_than_in_earns_no_sludge_and_costs_all_the_load()
    {
        var plant = Plant.Set("project.systems[0].kind=aerobic_overloaded").With(("cod_out [mg/L]", 5_001));

        Assert.Equal(0, plant["BE_sludge"]);
        Assert.Equal(1_830 * 0.3 * PerProjectCod, plant["PE_treatment"], 1e-9);
        Assert.True(plant.Finds("COD_OUT_ABOVE_IN"));
    }

    [Fact]
    public void Fuel_and_transferred_equipment_lower_the_reduction()
    {
        var plant = Plant.Set("sources.PE_FC=", "equipment={transferred: true, yearly_leakage: 40 tCO2e}")
            .With(("diesel [t]", 10));

        Assert.Equal(Plant.Result.Tonnes() - 10 * 43.3 * 0.0748 - 40, plant.Result.Tonnes(), 1e-9);
    }

    [Fact]
    public void Every_equation_is_defined() => Assert.Equal(Enumerable.Range(1, 14), Variant.EquationsIn(
        "AMS-III.I v8.0", Plant, Plant.Set("sludge.baseline.treatment=[{kind: composting}]")));

    private static Series Temperatures(params (int Month, double Value)[] others) =>
        Variant.Monthly("temperature [degC]", "2012-01", 20, others);
}
