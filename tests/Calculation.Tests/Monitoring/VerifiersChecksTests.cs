using static Cdm.Calculation.Tests.Bench;
using static Cdm.Support.Dossiers;

namespace Cdm.Calculation.Tests.Monitoring;

public class VerifiersChecksTests
{
    private static readonly Bench Raises = new(y => AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Bench Lowers = new(y => 0 - AsTonnes(y.Readings.Total(Flow), "m3"));
    private static readonly Bench Strength = new(y => AsTonnes(y.Readings.Mean(Cod), "mgCOD/L"));
    private static readonly Project January = Monitored("2021-01-01", "2021-01-31");

    [Fact]
    public void A_meter_error_of_a_fifth_of_a_percent_takes_two_off_a_thousand()
    {
        var project = Metered(January, "0.2 %", new Calibration { Date = Day("2020-01-01") });

        Assert.Equal(998, Raises.Run(project, Column("flow [m3]", "2021-01", 1000)).Tonnes(), 1e-9);
        Assert.Equal(-1002, Lowers.Run(project, Column("flow [m3]", "2021-01", 1000)).Tonnes(), 1e-9);
    }

    [Theory]
    [InlineData("0.5 %", 0.01)]
    [InlineData("3 %", 0.03)]
    public void Only_the_late_days_are_adjusted_by_the_larger_error(string found, double error)
    {
        var project = Metered(Monitored("2014-01-01", "2014-01-31"), "1 %",
            new Calibration { Date = Day("2013-07-17") }, new Calibration { Date = Day("2014-01-24"), ErrorFound = Q(found) });

        var result = Raises.Run(project, Column("flow [m3/d]", "2014-01", 100));

        // Due on 17 January, and used until the 23rd: seven days of 100 m3.
        Assert.Equal(3100 - 700 * error, result.Tonnes(), 1e-9);
        Assert.Equal(-700 * error, result.TheFinding("CALIBRATION_LATE").EffectTco2E, 1e-9);
        Assert.Contains("2014-01-17 – 2014-01-23", result.TheFinding("CALIBRATION_LATE").Message);
    }

    [Fact]
    public void A_meter_in_calibration_is_left_alone()
    {
        var project = Metered(January, "1 %", new Calibration { Date = Day("2020-08-01") });

        Assert.Equal(1000, Raises.Run(project, Column("flow [m3]", "2021-01", 1000)).Tonnes());
    }

    [Fact]
    public void A_plan_that_misspells_its_parameter_is_refused()
    {
        var project = Metered(January, "1 %");
        project.MonitoringPlan.Meters[0].Parameter = "flwo";

        Assert.Contains("Did you mean flow?", Assert.Throws<BadInputException>(() => Raises.Run(project)).Message);
    }

    [Fact]
    public void A_missed_precision_is_corrected_to_the_conservative_bound()
    {
        var result = Strength.Run(Sampled(), Column("cod [mg/L]", "2021-01-01", 8000, 12000, 9000, 15000, 6000));

        Assert.Equal(6629, result.Tonnes(), 0.5);
        Assert.Contains("33.7% at 90%", result.TheFinding("SAMPLING_PRECISION_MISSED").Message);
        Assert.Equal(-3371, result.TheFinding("SAMPLING_CORRECTED").EffectTco2E, 0.5);
    }

    [Fact]
    public void Samples_that_pass_at_90_percent_can_fail_a_large_projects_95()
    {
        // The standard error is 4% of the mean; t is 2.132 at 90%, and 2.776 at 95%.
        double[] samples = [100 - 8.944, 100 - 8.944, 100, 100 + 8.944, 100 + 8.944];
        var large = new Bench(y => AsTonnes(y.Readings.Mean(Cod), "mgCOD/L"), isSmallScale: false);

        Assert.Equal(100, Strength.Run(Sampled(), Column("cod [mg/L]", "2021-01-01", samples)).Tonnes(), 1e-9);
        Assert.Equal(100 - 4 * 2.776, large.Run(Sampled(), Column("cod [mg/L]", "2021-01-01", samples)).Tonnes(), 0.01);
    }

    [Theory]
    [InlineData(5, 1, 10)]
    [InlineData(5, -1, -12.5)]
    [InlineData(0, -1, -20)]
    public void A_sample_below_detection_is_nothing_or_its_limit_whichever_gives_less(double limit, double sign, double expected)
    {
        var cod = Column(
            "cod [mg/L]",
            new Run { Period = "2021-01-01", Values = { 20 } },
            new Run { Period = "2021-01-02", Values = { limit }, BelowDetectionLimit = true });

        Assert.Equal(expected, new Bench(y => sign * AsTonnes(y.Readings.Mean(Cod), "mgCOD/L")).Run(January, cod).Tonnes(), 1e-9);
    }

    [Fact]
    public void A_repeated_reading_counts_once()
    {
        var result = Raises.Run(January, Column("flow [m3]", ("2021-01", 100), ("2021-01", 100)));

        Assert.Equal(100, result.Tonnes());
        Assert.Contains("row 3", result.TheFinding("READING_REPEATED").Message);
    }

    [Theory]
    [InlineData("2021-01", 101, "another value")]
    [InlineData("2021-01-15/2021-02-14", 100, "overlaps")]
    [InlineData("2021-01-15", 200, "add up to")]
    public void Readings_that_contradict_each_other_are_refused(string period, double value, string message)
    {
        var flow = Column("flow [m3]", ("2021-01", 100), (period, value));

        Assert.Contains(message, Assert.Throws<BadInputException>(() => Raises.Run(January, flow)).Message);
    }

    [Theory]
    [InlineData("cod [t/m3]", 35_000, "Is the unit mg/L?")]
    [InlineData("share", 97.6, "Is the unit %?")]
    [InlineData("share [%]", 101, "Expected 0 to 100 %")]
    [InlineData("flow [m3]", -1, "cannot be negative")]
    [InlineData("flow [m3]", double.NaN, "Expected a number")]
    [InlineData("flow [kg]", 1, "Expected a unit such as m3")]
    public void An_impossible_reading_is_refused(string header, double value, string message) => Assert.Contains(
        message, Assert.Throws<BadInputException>(() => Raises.Run(January, Column(header, "2021-01", value))).Message);

    [Fact]
    public void A_slipped_decimal_point_is_pointed_out()
    {
        var result = Raises.Run(Monitored("2021-01-01", "2021-06-30"), Column("flow [m3]", "2021-01", 31, 28, 31, 300, 31, 30));

        Assert.Contains("row 5", result.TheFinding("READING_IMPLAUSIBLE").Message);
    }

    [Fact]
    public void A_yearly_total_falls_short_of_monthly_monitoring()
    {
        var result = Raises.Run(Monitored("2021-01-01", "2021-12-31"), Column("flow [m3]", "2021", 1));

        Assert.Contains("0 of 12", result.TheFinding("READINGS_TOO_SPARSE").Message);
    }

    [Fact]
    public void A_column_that_no_equation_uses_is_pointed_out()
    {
        var result = Raises.Run(January, Column("flow [m3]", "2021-01", 1), Column("cod [mg/L]", "2021-01", 1));

        Assert.Equal("cod", result.TheFinding("READINGS_UNUSED").Subject);
    }

    private static Project Metered(Project project, string error, params Calibration[] calibrations) => new(project)
    {
        MonitoringPlan = new MonitoringPlan
        {
            Meters =
            {
                new Meter
                {
                    Parameter = "flow",
                    PermissibleError = Q(error),
                    CalibrationMonths = 6,
                    Calibrations = { calibrations },
                },
            },
        },
    };

    private static Project Sampled() => new(January) { MonitoringPlan = new MonitoringPlan { Sampled = { "cod" } } };
}
