using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Ledger;

/// <summary>
/// What approved periods carry into later ones: a deficit, the size limit, a landfill's waste and a lagoon's stock.
/// </summary>
public sealed class PartsTests(Offices offices)
{
    /// <param name="starts">The first day of each part but the first.</param>
    /// <param name="settings">What makes the example a whole that can be approved.</param>
    [Theory]
    [InlineData("palm-oil-recovery", "2019-07-01")]
    [InlineData("palm-oil-recovery", "2019-02-01 2019-03-01 2019-04-01 2019-05-01 2019-06-01 2019-07-01 2019-12-01")]
    [InlineData("palm-oil-recovery", "2019-03-17 2019-10-05")]
    [InlineData("starch-digester", "2023-01-01")]
    [InlineData("starch-digester", "2022-04-01 2022-07-01 2022-10-01 2023-01-01 2023-04-01 2023-07-01 2023-10-01")]
    [InlineData("starch-digester", "2022-05-20 2022-11-11 2023-08-09")]
    [InlineData("city-compost", "2022-01-01 2023-01-01 2024-01-01 2025-01-01", "period.end=2025-12-31")]
    [InlineData("city-compost", "2021-07-01 2022-03-15 2024-10-01", "period.end=2025-12-31")]
    [InlineData("aerobic-plant", "2012-04-01 2012-07-01 2012-10-01")]
    [InlineData("dairy-separator", "2012-07-01")]
    [InlineData("distillery-separator", "2012-07-01")]
    public async Task A_period_approved_in_parts_never_issues_more_than_the_whole_and_loses_at_most_its_rounding(
        string example, string starts, params string[] settings)
    {
        await using var server = await TestServer.StartAsync();
        var office = new Office(server);
        var whole = Samples.Direct(Samples.DossierOf(Monitored(example, settings)));
        var days = Interval.Of(whole.Period);
        DateTime[] edges = [days.Start, .. starts.Split(' ').Select(day => Interval.DayOf(Dossiers.Day(day))), days.End];

        List<int> parts = [];
        foreach (var (start, end) in edges.Zip(edges.Skip(1)))
        {
            var files = Monitored(example, $"period.start={start:yyyy-MM-dd}", $"period.end={end.AddDays(-1):yyyy-MM-dd}");
            parts.Add((await office.IssueAsync(await office.SubmitAsync(files))).Tco2E);
        }

        // Each cut rounds down once more, which loses less than a tonne.
        Assert.True(whole.IssuableTco2E > 0);
        Assert.InRange(parts.Sum(), whole.IssuableTco2E - (parts.Count - 1), whole.IssuableTco2E);
    }

    [Theory, OnEachDatabase]
    public async Task The_size_limit_holds_for_a_year_however_it_is_cut(Engine engine)
    {
        var office = await offices.OpenAsync(engine) with { Head = 365_000 };

        // 346 t a day: 90 days, then 91 of which the limit leaves 28,860 t, then nothing until the next crediting year's 31 days.
        int[] tonnes =
        [
            (await office.CreditAsync("2021-01-01", "2021-03-31")).Tco2E,
            (await office.CreditAsync("2021-04-01", "2021-06-30")).Tco2E,
            (await office.CreditAsync("2021-07-01", "2021-09-30")).Tco2E,
            (await office.CreditAsync("2021-10-01", "2022-01-31")).Tco2E,
        ];

        Assert.Equal([31_140, 28_860, 0, 10_726], tonnes);
    }

    [Theory, OnEachDatabase]
    public async Task A_version_whose_carryover_has_changed_is_not_booked_until_it_is_recalculated(Engine engine)
    {
        var office = await offices.OpenAsync(engine) with { Head = 219_000 };
        var first = await office.SubmitAsync("2021-01-01", "2021-06-30");
        var second = await office.RecommendAsync(await office.SubmitAsync("2021-07-01", "2021-12-31"));
        await office.IssueAsync(first);

        Assert.Equal(["CARRYOVER_CHANGED"], await ObstaclesAsync(office.ApproveAsync(second.Name)));
        var again = await office.RecalculateAsync(second.Name);

        Assert.Equal(["SUPERSEDED"], await ObstaclesAsync(office.RecalculateAsync(second.Name)));
        Assert.Equal((38_198, 22_424), (second.IssuableTco2E, (await office.IssueAsync(again)).Tco2E));
    }

    [Fact]
    public async Task An_approval_that_carries_nothing_into_a_waiting_version_does_not_hold_it_up()
    {
        var office = await offices.OpenAsync();
        var first = await office.SubmitAsync();
        var second = await office.RecommendAsync(await office.SubmitAsync("2022-01-01", "2022-12-31"));

        await office.IssueAsync(first);

        Assert.Equal(ReviewState.Approved, (await office.ApproveAsync(second.Name)).State);
    }

    [Fact]
    public async Task A_deficit_is_booked_as_no_tonnes_and_is_made_good_even_after_skipped_days()
    {
        var office = await offices.OpenAsync();
        var first = await office.SubmitAsync(YearOfCompost(2021));
        var deficit = -(await office.Server.FinishedAsync(first)).Years[0].ReductionTco2E;
        var nothing = await office.IssueAsync(first);

        var later = await office.Server.FinishedAsync(await office.SubmitAsync(YearOfCompost(2023)));

        Assert.Equal((0, 0), (nothing.Tco2E, nothing.Blocks.Count));
        Assert.InRange(deficit, 179, 180);
        Assert.Equal((int)(later.Years[0].ReductionTco2E - deficit), (await office.IssueAsync(later.Name)).Tco2E);

        SubmitAssessmentRequest YearOfCompost(int year) =>
            Monitored("city-compost", $"id={office.Id}", $"period.start={year}-01-01", $"period.end={year}-12-31");
    }

    private static SubmitAssessmentRequest Monitored(string example, params string[] settings)
    {
        var request = Samples.Files(example, ["basis=monitored", .. settings]);
        if (example == "city-compost")
        {
            var yearly = request.Files[1];
            request.Files[1] = Samples.FileOf(yearly.Name, FileRole.Readings, SampledEachQuarter(yearly.Content.ToStringUtf8()));
        }

        return request;
    }

    // The example is an estimate, with a row for each year. When monitored, the waste's shares need a row for each quarter.
    private static string SampledEachQuarter(string yearly)
    {
        var rows = yearly.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')).ToList();
        var isShare = Array.ConvertAll(rows[0], header => header.StartsWith("share:", StringComparison.Ordinal));
        List<string> lines = [string.Join(',', rows[0])];
        foreach (var row in rows.Skip(1))
        {
            lines.Add(Line(row[0], row, withShares: false));
            lines.AddRange(Enumerable.Range(1, 4).Select(quarter => Line($"{row[0]}-Q{quarter}", row, withShares: true)));
        }

        return string.Join('\n', lines);

        string Line(string period, string[] row, bool withShares) =>
            string.Join(',', row.Select((cell, i) => isShare[i] == withShares ? cell : "").Skip(1).Prepend(period));
    }
}
