using System.Globalization;
using System.Xml.Linq;

namespace Cdm.Reporting.Tests.Charts;

public class ChartTests
{
    [Fact]
    public void The_waterfall_accounts_for_every_tonne_between_the_baseline_and_the_credits()
    {
        var trace = new MadeUpTrace();
        var assessment = trace.Assessment(trace.Default("a", 70_000));
        var year = assessment.Years[0];
        (year.BaselineTco2E, year.ProjectTco2E, year.LeakageTco2E, assessment.IssuableTco2E) = (100_000, 20_000, 1_000, 60_000);

        Assert.Equal(
            [
                "Baseline emissions: 100,000.0", "Project emissions: −20,000.0", "Leakage: −1,000.0",
                "The methodology's own limits: −9,000.0", "Emission reduction: 70,000.0",
                "Size limit, deficits and rounding: −10,000.0", "Issuable tonnes: 60,000",
            ],
            Marks(assessment, Chart.Waterfall).Keys);
        Assert.Equal((80, 20), Marks(assessment, Chart.Waterfall)["Project emissions: −20,000.0"]);
    }

    [Fact]
    public void A_gap_is_marked_over_its_month_and_its_stand_in_is_not_drawn_as_a_reading()
    {
        var trace = new MadeUpTrace();
        var months = Enumerable.Range(1, 12)
            .Select(month => trace.Reading("Q", month, 10, month == 7 ? OriginKind.Gap : OriginKind.Reading));
        var marks = Marks(trace.Assessment(trace.Apply(Operation.Sum, 120, [.. months])), Chart.Months);

        // July starts on day 181 of 365, and has 31.
        Assert.Equal((49.59, 8.49), marks["2021-07: Gap"]);
        Assert.Equal(12, marks.Count);
    }

    [Fact]
    public void Inputs_that_lower_the_reduction_point_the_other_way()
    {
        var assessment = MadeUpTrace.EveryOperation();
        assessment.Sensitivities.Add(new Sensitivity { Input = "a", Title = "Up", Tco2EPerPercent = 30 });
        assessment.Sensitivities.Add(new Sensitivity { Input = "b", Title = "Down", Tco2EPerPercent = -10 });

        Assert.Equal([(25, 75), (0, 25)], Marks(assessment, Chart.Sensitivities).Values);
    }

    [Fact]
    public void The_intervals_are_drawn_only_after_a_monte_carlo_run()
    {
        var assessment = MadeUpTrace.EveryOperation();
        Assert.Null(Reports.Draw(assessment, Chart.Uncertainty));

        var interval = new ConfidenceInterval { Confidence = 0.9, LowTco2E = 145, HighTco2E = 205 };
        assessment.Simulation = new() { MeanTco2E = 175, Intervals = { interval } };

        Assert.Equal((12.5, 75), Marks(assessment, Chart.Uncertainty)["90% of the trials: 145 – 205"]);
        Assert.Contains("90% of the trials", assessment.Html());
    }

    [Theory]
    [InlineData(Chart.Months)]
    [InlineData(Chart.Sensitivities)]
    public void A_users_text_stays_text(Chart chart)
    {
        var picture = XElement.Parse(Reports.Draw(Assessed.WithEverywhere("<script>\0</script>"), chart) ?? "");

        Assert.DoesNotContain(picture.Descendants(), element => element.Name.LocalName == "script");
        Assert.Contains("<script>\ufffd</script>", picture.Value);
    }

    // The bars that have a hint, by that hint: where each starts and how wide it is, in percent.
    private static Dictionary<string, (double Left, double Width)> Marks(Assessment assessment, Chart chart) =>
        XElement.Parse(Reports.Draw(assessment, chart) ?? "").Descendants()
            .Where(mark => mark is { Name.LocalName: "rect", HasElements: true })
            .ToDictionary(mark => mark.Value, mark => (Percent(mark.Attribute("x")), Percent(mark.Attribute("width"))));

    private static double Percent(XAttribute? share) =>
        double.Parse(share?.Value.TrimEnd('%') ?? "", CultureInfo.InvariantCulture);
}
