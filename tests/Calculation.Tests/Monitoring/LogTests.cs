using Cdm.Calculation.Monitoring;

namespace Cdm.Calculation.Tests.Monitoring;

public class LogTests
{
    private static readonly DateTime Start = new(2021, 1, 1);

    private static readonly Parameter Flow = Parameter.Amount("flow", "Q", "Flow", "m3", Frequency.Monthly, default);

    // A log remembers where it last looked. 20 readings make a short log, and 1,500 a long one.
    [Theory]
    [InlineData(20)]
    [InlineData(1_500)]
    public void The_readings_of_an_interval_do_not_depend_on_what_was_asked_before(int count)
    {
        var random = new Random(count);
        var days = Enumerable.Range(0, 2 * count).OrderBy(_ => random.Next()).Take(count).Order()
            .Select(day => Start.AddDays(day)).ToList();
        var log = LogOf(days);

        var from = Start;
        for (var i = 0; i < 2_000; i++)
        {
            // Mostly a small step from the last question, and now and then a jump, also to beyond either end.
            from = i % 5 == 0 ? Start.AddDays(random.Next(-3, (2 * count) + 3)) : from.AddHours(12 * random.Next(-2, 4));
            var to = from.AddHours(12 * random.Next(1, 12));
            var expected = days.FindAll(day => day < to && day.AddDays(1) > from);

            Assert.Equal(expected.Count > 0, log.Has(new Interval(from, to)));
            Assert.Equal(expected, log.In(new Interval(from, to)).Select(reading => reading.Time.Start));
        }
    }

    private static Log LogOf(List<DateTime> days)
    {
        var runs = days.Select(day => new Run { Period = FormattableString.Invariant($"{day:yyyy-MM-dd}"), Values = { 1 } });
        var series = new Series { Parameter = "flow", Unit = "m3", Runs = { runs } };
        return new Logbook([series], new Dictionary<string, Parameter> { ["flow"] = Flow }, null).Logs[0];
    }
}
