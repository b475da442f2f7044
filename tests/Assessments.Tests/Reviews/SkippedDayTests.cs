using Cdm.Languages;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

/// <summary>From May to November the aerobic plant is too cold to earn a baseline, and still uses power.</summary>
public sealed class SkippedDayTests(Offices offices)
{
    private const string Loss = "SKIPPED_LOSS:period";

    private static readonly double ColdMonths = -Samples.Direct(
        Samples.DossierOf("aerobic-plant", "period.start=2012-05-01", "period.end=2012-11-30")).Years[0].ReductionTco2E;

    [Theory]
    [InlineData(Engine.Sqlite, "withdrawn")]
    [InlineData(Engine.PostgreSql, "rejected")]
    [InlineData(Engine.Sqlite, "superseded")]
    public async Task A_loss_that_a_version_has_shown_stands_in_the_way_though_its_readings_are_left_out(
        Engine engine, string fate)
    {
        var office = await offices.OpenAsync(engine);
        await CreditAsync(office, await SubmitAsync(office, "2012-01-01", "2012-04-30"));
        var shown = await SubmitAsync(office, "2012-05-01", fate == "superseded" ? "2012-12-31" : "2012-11-30");
        await (fate switch
        {
            "withdrawn" => office.WithdrawAsync(shown),
            "rejected" => office.RejectAsync(shown),
            _ => Task.CompletedTask,
        });

        var december = await office.ShowAsync(await SubmitAsync(office, "2012-12-01", "2012-12-31", onlyMonth: "2012-12"));

        var loss = Assert.Single(december.Reservations, reservation => reservation.Id == Loss);
        Assert.Equal((Verdict.Eligible, true), (december.Verdict, loss.Required));
        Assert.Equal(ColdMonths, loss.Finding.StakeTco2E, 3);
        Assert.Equal(["RESERVATIONS_NOT_ACCEPTED"], await ObstaclesAsync(office.RecommendAsync(december.Name)));
        AssertTranslated(loss.Finding);
    }

    [Fact]
    public async Task Once_the_losing_days_are_approved_the_loss_is_made_good_and_nothing_is_in_the_way()
    {
        var office = await offices.OpenAsync();
        await CreditAsync(office, await SubmitAsync(office, "2012-01-01", "2012-04-30"));
        await office.WithdrawAsync(await SubmitAsync(office, "2012-05-01", "2012-11-30"));
        await CreditAsync(office, await SubmitAsync(office, "2012-05-01", "2012-11-30"));

        var december = await SubmitAsync(office, "2012-12-01", "2012-12-31", onlyMonth: "2012-12");

        var reduction = (await office.Server.FinishedAsync(december)).Years[0].ReductionTco2E;
        Assert.Equal((int)(reduction - ColdMonths), (await CreditAsync(office, december)).IssuableTco2E);
    }

    [Fact]
    public async Task Days_that_a_reversal_has_freed_are_a_reservation_of_the_version_that_now_skips_them()
    {
        var office = await offices.OpenAsync();
        var first = await office.CreditAsync();
        var second = await office.SubmitAsync("2022-01-01", "2022-12-31");
        Assert.DoesNotContain((await office.ShowAsync(second)).Reservations, one => one.Finding.Code == "DAYS_SKIPPED");

        await office.ReverseAsync(first);

        AssertTranslated(
            Assert.Single((await office.ShowAsync(second)).Reservations, one => one.Id == "DAYS_SKIPPED:period").Finding);
    }

    internal static void AssertTranslated(Finding finding) => Assert.All(
        [Catalogue.Of(Language.ZhHans), Catalogue.Of(Language.ZhHant)],
        catalogue => Assert.Empty(
            new[] { finding.MessagePhrase.Template, finding.RemedyPhrase.Template }.Except(catalogue.Entries.Keys)));

    private static Task<string> SubmitAsync(Office office, string first, string last, string onlyMonth = "2012")
    {
        var request = Samples.Files("aerobic-plant", $"id={office.Id}", $"period.start={first}", $"period.end={last}");
        var lines = request.Files[1].Content.ToStringUtf8().Split('\n')
            .Where((line, place) => place == 0 || line.StartsWith(onlyMonth, StringComparison.Ordinal));
        request.Files[1] = Samples.FileOf("readings.csv", FileRole.Readings, string.Join('\n', lines));
        return office.SubmitAsync(request);
    }

    // Each test's plant has the example's readings.
    private static async Task<Review> CreditAsync(Office office, string name)
    {
        await office.RecommendAsync(name);
        return await office.Reviewer.ApproveVersionAsync(new() { Name = name, DistinctSite = true, Comment = "Another test's." });
    }
}
