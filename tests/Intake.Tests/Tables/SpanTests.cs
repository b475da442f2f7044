namespace Cdm.Intake.Tests.Tables;

public class SpanTests
{
    [Theory]
    [InlineData("2021-01-01", "2021-02-01")]
    [InlineData("2021-01-31", "2021-02-28")]
    [InlineData("2021-01-01 00:00:00", "2021-02-01 00:00:00")]
    [InlineData("44197", "44228")]
    public void A_column_of_firsts_or_lasts_of_months_is_read_as_months_with_a_warning(string january, string february)
    {
        var dossier = Reading.Of($"period,flow [m3]\n{january},10\n{february},20");

        Assert.Equal(["flow [m3] 2021-01 = 10", "flow [m3] 2021-02 = 20"], dossier.Lines());
        Assert.Contains("date_span", dossier.Note("DATES_READ_AS_MONTHS"));
    }

    [Theory]
    [InlineData("day", "2021-01-01")]
    [InlineData("month", "2021-01")]
    [InlineData("year", "2021")]
    public void Firsts_of_years_are_refused_until_the_project_says_what_they_are(string span, string expected)
    {
        const string Csv = "period,flow [m3]\n2021-01-01,10\n2022-01-01,20";

        Assert.Contains("reading_options.date_span", Reading.Problem(Csv));
        Assert.Equal($"flow [m3] {expected} = 10", Reading.Of(Csv, $"date_span: {span}").Lines()[0]);
    }

    [Fact]
    public void Samples_on_the_first_beside_a_daily_flow_stay_days() => Assert.Contains(
        "cod_in [mg/L] 2021-02-01 = 8",
        Reading.Of("period,flow [m3],cod_in [mg/L]\n2021-01-01,1,9\n2021-01-02,1,\n2021-02-01,1,8").Lines());

    [Fact]
    public void Monthly_totals_beside_dated_samples_become_months() => Assert.Equal(
        ["flow [m3] 2021-01 = 1", "flow [m3] 2021-02 = 2", "cod_in [mg/L] 2021-01-12 = 9"],
        Reading.Of("period,flow [m3],cod_in [mg/L]\n2021-01-01,1,\n2021-01-12,,9\n2021-02-01,2,").Lines());

    [Fact]
    public void A_lone_amount_on_a_first_is_a_day_with_a_warning()
    {
        var dossier = Reading.Of("period,flow [m3]\n2021-04-01,10");

        Assert.Equal(["flow [m3] 2021-04-01 = 10"], dossier.Lines());
        Assert.Contains("date_span", dossier.Note("DATE_READ_AS_DAY"));
    }
}
