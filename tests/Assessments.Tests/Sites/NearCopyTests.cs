using System.Globalization;
using Cdm.Assessments.Sites;
using static Cdm.Assessments.Tests.Sites.Mill;
using static Cdm.Support.Dossiers;

namespace Cdm.Assessments.Tests.Sites;

public sealed class NearCopyTests
{
    private static readonly Dictionary<string, Func<List<Series>, IEnumerable<Series>>> Disguises = new()
    {
        ["one cell changed"] = log => [log[0].With((value, row) => row == 3 ? value + 500 : value), .. log[1..]],
        ["a fifth of the cells changed"] = log =>
            log.Select((series, column) => series.With((value, row) => (row + column) % 5 == 0 ? value * 1.1 : value)),
        ["other units, rounded to three digits"] = log => log.Select(InOtherUnits),
        ["amounts as daily rates"] = log => log.Select(series => IsAmount(series) ? AsRates(series) : series),
        ["other names, in another order"] = log => log.Select(series => new Series(series) { Qualifier = "north" }).Reverse(),
        ["the first third of the rows"] = log =>
            log.Select(series => series.WithRows(series.Rows().Where(row => row.Period.Start.Month <= 4))),
        ["every other row"] = log => log.Select(series => series.WithRows(series.Rows().Where((_, row) => row % 2 == 0))),
        ["three of the columns"] = log => [log[0], log[1], log[7]],
        ["every amount a tenth larger"] = log => log.Select(series => IsAmount(series) ? series.With((v, _) => v * 1.1) : series),
    };

    public static MatrixTheoryData<string, bool> Cases => new([.. Disguises.Keys], [false, true]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_disguised_copy_is_found_whichever_came_first(string disguise, bool isDaily)
    {
        foreach (var seed in Enumerable.Range(0, isDaily ? 2 : 20))
        {
            var log = isDaily ? Daily(seed) : Monthly(seed);

            AssertFound(SummaryOf(log), SummaryOf(Disguises[disguise](log)));
        }
    }

    [Fact]
    public void A_daily_log_is_found_in_its_own_monthly_totals_and_means()
    {
        var log = Daily(1);
        var monthly = log.Select(series => series.WithRows(series.Rows().GroupBy(row => Interval.Month(row.Period.Start))
            .Select(month => (month.Key, IsAmount(series) ? month.Sum(row => row.Value) : month.Average(row => row.Value)))));

        AssertFound(SummaryOf(log), SummaryOf(monthly));
    }

    [Fact]
    public void A_copy_under_the_dates_of_another_year_is_found()
    {
        var later = Monthly(1);
        later.ForEach(series => series.Runs[0].Period = "2020-01");

        AssertFound(SummaryOf(Monthly(1)), SummaryOf(later, 2020));
    }

    [Fact]
    public void Readings_outside_the_credited_period_are_not_compared() =>
        Assert.Empty(SummaryOf(Monthly(1), 2020).Months);

    [Theory]
    [InlineData(false, 80)]
    [InlineData(true, 8)]
    public void No_two_honest_mills_of_one_size_collide(bool isDaily, int count)
    {
        var mills = Enumerable.Range(0, count).Select(seed => SummaryOf(isDaily ? Daily(seed) : Monthly(seed))).ToList();

        Assert.DoesNotContain(mills.Index(), one => mills.Skip(one.Index + 1).Any(other => NearCopies.Are(one.Item, other)));
    }

    [Fact]
    public void Neighbours_may_share_a_weather_station_design_figures_and_idle_meters()
    {
        Series[] shared =
        [
            Column("temperature [degC]", "2019-01", 21.2, 22.4, 24.9, 27.3, 29.1, 29.8, 28.6, 28.2, 27.7, 26.1, 23.8, 21.9),
            Column("methane_fraction [%]", "2019-01", [.. Enumerable.Repeat(60.0, 12)]),
            Column("biogas_vented [m3]", "2019-01", new double[12]),
        ];

        Assert.False(NearCopies.Are(SummaryOf([.. shared, .. Monthly(1)[..2]]), SummaryOf([.. shared, .. Monthly(2)[..2]])));
    }

    [Theory]
    [InlineData("jas/bht 31-152", "JASBHT31152")]
    [InlineData("ＪＡＳ－３１", "JAS31")]
    [InlineData("彰縣環水許字第 01234 號", "彰縣環水許字第01234號")]
    [InlineData("n/a", null)]
    [InlineData("000", null)]
    [InlineData(" - ", null)]
    public void A_permit_number_is_its_letters_and_digits(string written, string? compared) =>
        Assert.Equal(compared, SiteRow.PermitOf(written));

    // A degree of a great circle is 2π × 6,371 km / 360 = 111,195 m, and one of longitude at 60° is half of that.
    [Theory]
    [InlineData(3, 101, 3.001, 101, 111.2)]
    [InlineData(60, 10, 60, 10.001, 55.6)]
    [InlineData(0, 179.9995, 0, -179.9995, 111.2)]
    public void Distances_are_on_the_globe(
        double latitude, double longitude, double toLatitude, double toLongitude, double metres)
    {
        var site = new SiteRow
        {
            Version = "",
            Project = "",
            Fingerprint = "",
            Readings = [],
            Latitude = latitude,
            Longitude = longitude,
        };

        Assert.Equal(metres, site.MetresTo(toLatitude, toLongitude) ?? double.NaN, tolerance: 0.05);
    }

    // The index asks for three marks in common, and only then are the readings compared.
    private static void AssertFound(ReadingsSummary original, ReadingsSummary copy) =>
        Assert.All([(Stored: original, Asked: copy), (Stored: copy, Asked: original)], pair =>
        {
            Assert.True(NearCopies.Are(pair.Asked, pair.Stored));
            Assert.InRange(ReadingMarks.Near(pair.Asked).Intersect(ReadingMarks.Of(pair.Stored)).Count(), 3, int.MaxValue);
        });

    private static Series InOtherUnits(Series series)
    {
        var (unit, factor) = series.Unit switch
        {
            "m3" => ("L", 1000),
            "mg/L" => ("kg/m3", 0.001),
            "MWh" => ("GJ", 3.6),
            _ => (series.Unit, 1),
        };
        var converted = series.With((value, _) =>
            double.Parse((value * factor).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        return new Series(converted) { Unit = unit };
    }

    private static Series AsRates(Series series) =>
        new(series.WithRows(series.Rows().Select(row => (row.Period, row.Value / row.Period.Days))))
        {
            Unit = $"{series.Unit}/d",
        };
}
