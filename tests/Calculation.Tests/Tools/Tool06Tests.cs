using Cdm.Calculation.Formulas;
using Cdm.Calculation.Tools;
using static Cdm.Calculation.Tests.Tools.ToolBench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Tools;

public class Tool06Tests
{
    // The methane of one minute: 10 Nm3 at 50%.
    private const double Minute = 5 * 101_325 * 16.04 / (8314 * 273.15) / 1000;
    private const int Minutes = 1440;

    private static readonly Series Half = Column("methane_fraction [%]", "2021-01-01", 50);
    private static readonly Series Flow = Log("biogas_flared [Nm3]", 10);
    private static readonly Series Flame = Log("flame", 1), Heat = Log("flare_temperature [degC]", 900);

    [Theory]
    [InlineData(FlareType.Open, 0.5)]
    [InlineData(FlareType.LowHeight, 0.8)]
    [InlineData(FlareType.Enclosed, 0.9)]
    public void A_flare_that_always_works_has_its_default(FlareType type, double efficiency)
    {
        Assert.Equal(Minutes * efficiency, Burnt(Of(type), Flow, Flame, Heat), 6);
        Assert.Equal(25 * Minute * Minutes * (1 - efficiency),
            Run(Of(type), flare => flare.Emissions, "tCO2e", Flow, Flame, Heat).Tonnes(), 6);
    }

    [Theory]
    [InlineData(FlareType.Enclosed, "1.99 m", 0.5)]
    [InlineData(FlareType.Enclosed, "2 m", 0.8)]
    [InlineData(FlareType.Enclosed, "10 m", 0.8)]
    [InlineData(FlareType.Enclosed, "10.01 m", 0.9)]
    [InlineData(FlareType.Open, "12 m", 0.5)]
    public void The_enclosures_shape_can_only_lower_the_class(FlareType type, string height, double efficiency)
    {
        var flare = Of(type);
        (flare.EnclosureHeight, flare.EnclosureDiameter) = (Q(height), Q("1 m"));
        Assert.Equal(Minutes * efficiency, Burnt(flare, Flow, Flame, Heat), 6);
    }

    [Fact]
    public void Gas_that_comes_while_the_flame_is_out_is_not_burnt()
    {
        Series[] log = [Log("biogas_flared [Nm3]", 10, first: 30), Log("flame", 1, first: 0)];
        Assert.Equal(1439 * 0.5, Burnt(Of(FlareType.Open), log), 6);
        var result = Run(Of(FlareType.Open), flare => flare.Emissions, "tCO2e", log);
        Assert.Equal(25 * Minute * (3 + 1439 * 0.5), result.Tonnes(), 6);
        Assert.Equal("biogas_flared", result.TheFinding("FLARE_NOT_WORKING").Subject);
        Assert.Equal(Minute * 1442, Run(Of(FlareType.Open), flare => flare.MethaneSent, "tCH4", log).Tonnes(), 6);
    }

    [Theory]
    [InlineData(699.9, 1439)]
    [InlineData(700, 1440)]
    [InlineData(1200, 1440)]
    [InlineData(1200.1, 1439)]
    public void A_minute_outside_the_makers_temperatures_has_no_efficiency(double first, int working) =>
        Assert.Equal(working * 0.9, Burnt(Of(FlareType.Enclosed), Flow, Flame, Log("flare_temperature [degC]", 900, first)), 6);

    [Theory]
    [InlineData(299, 1439)]
    [InlineData(300, 1439.5)]
    [InlineData(900, 1440.5)]
    [InlineData(901, 1439)]
    public void A_minute_outside_the_makers_flows_has_no_efficiency(double first, double working) =>
        Assert.Equal(working * 0.9, Burnt(Of(FlareType.Enclosed), Log("biogas_flared [Nm3/h]", 600, first), Flame, Heat), 6);

    [Fact]
    public void Minutes_with_no_temperature_have_no_efficiency() =>
        Assert.Equal(1020 * 0.9,
            Burnt(Of(FlareType.Enclosed), Flow, Flame, Log("flare_temperature [degC]", 900, minutes: 1020)), 6);

    [Fact]
    public void A_total_that_spans_a_gap_in_the_log_is_cut_too() =>
        Assert.Equal(1020 * 0.5,
            Burnt(Of(FlareType.Open), Column("biogas_flared [Nm3]", "2021-01-01", 14_400), Log("flame", 1, minutes: 1020)), 6);

    [Fact]
    public void Each_flare_is_held_to_its_own_log() => Assert.Equal((1440 + 600) * 0.5, Burnt(Of(FlareType.Open),
        Log("biogas_flared:a [Nm3]", 10), Log("flame:a", 1), Log("biogas_flared:b [Nm3]", 10),
        Log("flame:b", 1, minutes: 600)), 6);

    [Fact]
    public void An_hourly_log_is_remarked_on() =>
        Assert.Equal("flame", Run(Of(FlareType.Open), flare => flare.Emissions, "tCO2e", Flow,
        Column("flame", new Run { Period = "2021-01-01T00:00:00", StepSeconds = 3600, Values = { Enumerable.Repeat(1.0, 24) } }))
        .TheFinding("FLARE_LOG_COARSE").Subject);

    [Fact]
    public void A_monitored_flare_needs_its_log_and_its_limits() => Assert.Equal(
        ["flame", "flare_temperature", "tool.limits.max_flow", "tool.limits.max_temperature",
            "tool.limits.min_flow", "tool.limits.min_temperature"],
        Run(new Flare { Type = FlareType.Enclosed }, flare => flare.Emissions, "tCO2e", Flow).Missing());

    [Fact]
    public void Sorted_totals_count_vented_gas_whole_and_need_its_column()
    {
        var sorted = new Flare { Type = FlareType.Enclosed, Records = FlareRecords.SortedTotals };
        var (flared, vented) =
            (Column("biogas_flared [Nm3]", "2021-01-01", 1000), Column("biogas_vented [Nm3]", "2021-01-01", 50));
        Assert.Equal(25 * Minute * (100 * 0.1 + 5), Run(sorted, flare => flare.Emissions, "tCO2e", flared, vented).Tonnes(), 9);
        Assert.Contains("biogas_vented", Run(sorted, flare => flare.Emissions, "tCO2e", flared).Missing());
    }

    [Fact]
    public void A_flame_log_overrules_the_word_that_the_flare_always_worked()
    {
        var flare = new Flare { Type = FlareType.Open, Records = FlareRecords.AlwaysWorking };
        Assert.Equal(1440 * 0.5, Burnt(flare, Flow), 6);
        Assert.Equal(1439 * 0.5, Burnt(flare, Flow, Log("flame", 1, first: 0)), 6);
    }

    [Theory]
    [InlineData(FlareType.Enclosed, "2021-08-01", "60 min", 1 - 0.02 - 0.05)]
    [InlineData(FlareType.LowHeight, "2021-08-01", "60 min", 1 - 0.02 - 0.05 - 0.1)]
    [InlineData(FlareType.Enclosed, "2021-07-31", "60 min", 0.9)]
    [InlineData(FlareType.Enclosed, "2021-08-01", "59 min", 0.9)]
    [InlineData(FlareType.Enclosed, "2022-01-01", "60 min", 0.9)]
    public void Option_B1_needs_two_tests_of_an_hour_six_months_apart(FlareType type, string second,
        string duration, double efficiency)
    {
        var flare = Of(type, FlareEfficiency.Tested);
        flare.Tests.Add([Test("2021-02-01", "2 h", "1 kg"), Test(second, duration, "3 kg")]);
        Assert.Equal(Minutes * efficiency, Burnt(flare, Flow, Flame, Heat), 6);
    }

    // The two long tests leave 4%. A short one at 1% would make the mean 3%, and one at 10% makes it 6%.
    [Theory]
    [InlineData("1 kg", 0.04)]
    [InlineData("10 kg", 0.06)]
    public void A_test_shorter_than_an_hour_can_only_lower_the_efficiency(string left, double unburnt)
    {
        var flare = Of(FlareType.Enclosed, FlareEfficiency.Tested);
        flare.Tests.Add([Test("2021-02-01", "1 h", "4 kg"), Test("2021-08-01", "1 h", "4 kg")]);
        flare.Tests.Add(Test("2021-09-01", "5 min", left));
        Assert.Equal(Minutes * (1 - unburnt - 0.05), Burnt(flare, Flow, Flame, Heat), 6);
    }

    [Fact]
    public void A_temperature_log_overrules_the_word_that_an_enclosed_flare_always_worked()
    {
        // The first of the 1,440 minutes is below 700 degC, which does not matter to an open flare.
        var (enclosed, open, cold) = (Of(FlareType.Enclosed), Of(FlareType.Open), Log("flare_temperature [degC]", 900, 20));
        enclosed.Records = open.Records = FlareRecords.AlwaysWorking;
        Assert.Equal(1439 * 0.9, Burnt(enclosed, Flow, cold), 6);
        Assert.Equal(1440 * 0.5, Burnt(open, Flow, cold), 6);
    }

    [Theory]
    [InlineData(GasFlowOption.DryMass, "biogas_flared_mass [kg]", "biogas_vented", "Nm3")]
    [InlineData(GasFlowOption.DryVolume, "biogas_flared [Nm3]", "biogas_vented_mass", "kg")]
    public void Vented_gas_that_the_metering_would_not_read_is_refused(
        GasFlowOption option, string flared, string vented, string unit)
    {
        var flare = Given(new Flare { Type = FlareType.Open, Records = FlareRecords.AlwaysWorking });
        var bench = new ToolBench(y => new Tool06(y, flare, new Tool08(y, Given(new GasMetering { Option = option }))).Emissions);
        Series[] readings = [Yearly("methane_fraction [%]", 50), Yearly(flared, 1000), Yearly($"{vented} [{unit}]", 50)];
        Assert.Equal(vented, Assert.Throws<BadInputException>(() => bench.Run(readings)).Problems[0].Field);
    }

    [Fact]
    public void One_bad_test_cannot_be_traded_for_the_default()
    {
        var flare = Of(FlareType.Enclosed, FlareEfficiency.Tested);
        flare.Tests.Add(Test("2021-02-01", "2 h", "25 kg"));
        Assert.Equal(Minutes * (1 - 0.25 - 0.05), Burnt(flare, Flow, Flame, Heat), 6);
    }

    [Theory]
    [InlineData(FlareType.Enclosed, 0, 0.9)]
    [InlineData(FlareType.LowHeight, 0.1, 0.8)]
    public void Option_B2_follows_the_tools_balance_of_atoms_and_the_default_fills_its_gaps(FlareType type,
        double deduction, double byDefault)
    {
        // The tool's own steps, for a kilogram of gas that is half methane and half nitrogen, with 8% oxygen in the exhaust.
        const double molarMass = 0.5 * 16.04 + 0.5 * 28.02, air = (1 - 0.21) / 0.21;
        const double carbon = 0.5 / molarMass, hydrogen = 2 / molarMass, nitrogen = 1 / molarMass, needed = carbon + hydrogen / 4;
        const double spare = 0.08 / (1 - 0.08 / 0.21) * (carbon + nitrogen / 2 + air * needed);
        const double exhaust = 22.4 * (carbon + spare + nitrogen / 2 + air * (needed + spare));
        var efficiency = 1 - exhaust * 500e-6 / (0.5 * 16.04 / molarMass) - deduction;

        var burnt = Burnt(Of(type, FlareEfficiency.Measured), Flow, Flame, Heat,
            Log("exhaust_methane [mg/m3]", 500, minutes: 1000), Log("exhaust_oxygen [%]", 8));
        Assert.Equal(1000 * efficiency + 440 * byDefault, burnt, tolerance: 0.01);
    }

    [Fact]
    public void Option_B2_needs_the_exhausts_readings() => Assert.Equal(["exhaust_methane", "exhaust_oxygen"],
        Run(Of(FlareType.Enclosed, FlareEfficiency.Measured), flare => flare.Emissions, "tCO2e", Flow, Flame, Heat).Missing());

    [Fact]
    public void An_open_flare_cannot_be_measured() =>
        Assert.Throws<BadInputException>(() => Burnt(Of(FlareType.Open, FlareEfficiency.Measured), Flow, Flame));

    private static Flare Of(FlareType type, FlareEfficiency efficiency = default) => new()
    {
        Type = type,
        Efficiency = efficiency,
        Limits = new()
        {
            MinTemperature = Q("700 degC"),
            MaxTemperature = Q("1200 degC"),
            MinFlow = Q("300 m3/h"),
            MaxFlow = Q("900 m3/h"),
        },
    };

    private static FlareTest Test(string day, string duration, string left) =>
        new() { Date = Day(day), Duration = Q(duration), MethaneIn = Q("100 kg"), MethaneOut = Q(left) };

    private static Series Log(string header, double value, double? first = null, int minutes = Minutes) => Column(header, new Run
    {
        Period = "2021-01-01T00:00:00",
        StepSeconds = 60,
        Values = { first ?? value, Enumerable.Repeat(value, minutes - 1) },
    });

    // The methane destroyed, in minutes of the usual flow.
    private static double Burnt(Flare flare, params Series[] log) =>
        Run(flare, tool => tool.MethaneDestroyed, "tCH4", log).Tonnes() / Minute;

    private static CalculationResult Run(Flare flare, Func<Tool06, Term> figure, string unit, params Series[] log)
    {
        var metering = Given(new GasMetering { Option = GasFlowOption.DryVolume });
        var bench = new ToolBench(y => figure(new Tool06(y, Given(flare), new Tool08(y, metering))), unit);
        bench.Project.Period = Days("2021-01-01", "2021-01-01");
        return bench.Run([Half, .. log]);
    }
}
