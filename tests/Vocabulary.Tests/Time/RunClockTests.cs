namespace Cdm.Vocabulary.Tests.Time;

public class RunClockTests
{
    [Theory]
    [InlineData("1990-01", 0, 1990, 1)]
    [InlineData("2023-11", 3, 2024, 2)]
    [InlineData("2100-12", 0, 2100, 12)]
    public void A_monthly_run_follows_the_calendar(string period, int index, int year, int month)
    {
        var clock = RunClock.Of(new Run { Period = period, Values = { new double[index + 1] } });

        var start = new DateTime(year, month, 1);
        Assert.Equal(new Interval(start, start.AddMonths(1)), clock?[index]);
    }

    [Theory]
    [InlineData("2021-00")]
    [InlineData("2021-13")]
    [InlineData("0000-01")]
    [InlineData("1989-12")]
    [InlineData("2021/04")]
    [InlineData("2021- 4")]
    [InlineData("+021-04")]
    [InlineData("２０２１-04")]
    public void An_impossible_month_has_no_clock(string period) =>
        Assert.Null(RunClock.Of(new Run { Period = period, Values = { 1 } }));
}
