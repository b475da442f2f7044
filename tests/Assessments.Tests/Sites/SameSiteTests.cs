using Cdm.Assessments.Tests.Reviews;
using Google.Protobuf;
using static System.FormattableString;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Sites;

public sealed class SameSiteTests(Offices offices)
{
    private static readonly Caller OtherVerifier = new("verifier-9", "other-audits", Roles.Verifier);
    private static readonly Caller OtherReviewer = new("reviewer-9", "other-audits", Roles.Reviewer);

    [Theory, OnEachDatabase]
    public async Task A_mill_with_one_cell_changed_is_refused_until_the_first_is_reversed(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine);
        var (first, second) = (new Office(server), new Office(server) { Owner = SharedServer.NewSubmitter() });
        var original = await first.IssueAsync(await first.SubmitAsync(Samples.Files("palm-oil-recovery", $"id={first.Id}")));
        var copy = await second.SubmitAsync(Copy(second, "palm-oil-recovery", "15234", "15734"));
        await second.RecommendAsync(copy);

        Assert.Equal(["SAME_READINGS"], await ObstaclesAsync(second.ApproveAsync(copy)));
        await first.ReverseAsync(original);
        Assert.Equal(ReviewState.Approved, (await second.ApproveAsync(copy)).State);
    }

    [Fact]
    public async Task A_farm_of_eight_values_is_found_with_one_changed_even_for_two_months_and_other_farms_are_not()
    {
        await using var server = await TestServer.StartAsync();
        var office = new Office(server);
        await office.IssueAsync(await office.SubmitAsync(Samples.Files("pig-yunlin-standardized")));
        var honest = await new Office(server) { Head = 20_000 }.CreditAsync();

        var copy = await office.SubmitAsync(Copy(office, "pig-yunlin-standardized", "6890", "7890"));
        var twoMonths = Copy(new Office(server), "pig-yunlin-standardized", "6890", "7890");
        twoMonths.Settings.Add(["period.start=2021-04-01", "period.end=2021-05-31"]);

        Assert.Single((await office.Ledger().ListSimilarSitesAsync(new() { Name = await office.SubmitAsync(twoMonths) })).Sites);
        Assert.Empty(honest.SimilarSites);
        Assert.Equal(["SAME_READINGS"], await ObstaclesAsync(office.IssueAsync(copy)));
    }

    [Theory, OnEachDatabase]
    public async Task Coordinates_within_500_m_or_one_permit_need_the_reviewers_word_even_for_other_days(Engine engine)
    {
        var first = await offices.OpenAsync(engine);
        var original = await first.CreditAsync(settings: [.. At(first, 0), $"site.permit_number=JAS/{first.Farm}-a"]);
        var (near, far, holder) = (new Office(first.Server), new Office(first.Server), new Office(first.Server));

        // A thousandth of a degree of latitude is 111 m.
        var nearby = await near.SubmitAsync("2021-01-01", "2021-03-31", At(first, 0.004));
        var permitted = await holder.SubmitAsync(settings: $"site.permit_number=jas {first.Farm} A");
        Assert.Empty((await far.CreditAsync(settings: At(first, -0.005))).SimilarSites);
        Assert.Equal(["SAME_SITE"], await ObstaclesAsync(near.IssueAsync(nearby)));
        Assert.Equal(["SAME_SITE"], await ObstaclesAsync(holder.IssueAsync(permitted)));
        await near.Reviewer.ApproveVersionAsync(new() { Name = nearby, DistinctSite = true, Comment = "A river lies between." });

        var entry = Assert.Single((await near.EntriesAsync()).Entries);
        Assert.Equal([new SimilarSite { Entry = original.Name, Likenesses = { Likeness.Coordinates } }], entry.SimilarSites);
        Assert.Empty(entry.SameReadingsAs);
    }

    [Fact]
    public async Task A_projects_own_earlier_period_is_no_other_site()
    {
        var office = await offices.OpenAsync();
        string[] site = [.. At(office, 0), $"site.permit_number={office.Id}"];
        await office.CreditAsync(settings: site);

        Assert.Empty((await office.CreditAsync("2022-01-01", "2022-12-31", site)).SimilarSites);
    }

    [Fact]
    public async Task Only_those_who_may_see_the_other_project_learn_which_it_is()
    {
        var first = await offices.OpenAsync() with { Owner = SharedServer.NewSubmitter() };
        var original = await first.CreditAsync(settings: At(first, 0));
        var second = new Office(first.Server) { Owner = SharedServer.NewSubmitter() with { Roles = People.Stranger.Roles } };
        var name = await second.SubmitAsync(settings: At(first, 0));
        var ofBoth = await SimilarAsync(People.Verifier);
        await second.Reviews(People.Admin).AssignVerifierAsync(
            new() { Name = (await second.ShowAsync(name)).Project, VerifyingOrganisation = OtherVerifier.Organisation });
        await second.Reviews(OtherVerifier).RecommendVersionAsync(new() { Name = name });

        var refusal = await Samples.RefusedAsync(
            StatusCode.FailedPrecondition, second.Reviews(OtherReviewer).ApproveVersionAsync(new() { Name = name }));
        var shown = $"{refusal.Status.Detail} {await second.Submitter.GetReviewAsync(new() { Name = name })}";

        var named = new SimilarSite { Likenesses = { Likeness.Coordinates }, Entry = original.Name, ProjectId = first.Id };
        Assert.Equal([named, named], [ofBoth, await SimilarAsync(People.Admin)]);
        Assert.Equal(new SimilarSite { Likenesses = { Likeness.Coordinates } }, await SimilarAsync(OtherReviewer));
        Assert.All(
            [first.Owner.Organisation, $"{first.Id}\"", original.Assessment, "entries/"],
            secret => Assert.DoesNotContain(secret, shown));
        Assert.Equal(StatusCode.PermissionDenied, await StatusAsync(SimilarAsync(second.Owner)));
        Assert.Equal(StatusCode.NotFound, await StatusAsync(SimilarAsync(People.Stranger)));

        async Task<SimilarSite> SimilarAsync(Caller caller) =>
            Assert.Single((await second.Ledger(caller).ListSimilarSitesAsync(new() { Name = name })).Sites);
    }

    [Theory]
    [InlineData("Expected both a latitude and a longitude.", "site.latitude=3.1")]
    [InlineData("Are the two coordinates swapped?", "site.latitude=101.7", "site.longitude=3.1")]
    [InlineData("That point is at sea.", "site.latitude=0", "site.longitude=0")]
    public void Coordinates_that_name_no_site_are_refused(string message, params string[] settings) => Assert.Contains(
        message, Assert.Throws<BadInputException>(() => Samples.DossierOf(Samples.Farm, settings)).Problems[0].Message);

    /// <summary>Coordinates some degrees north of a farm's own place. Farms lie 1 km apart along one parallel.</summary>
    internal static string[] At(Office farm, double north) =>
        [Invariant($"site.latitude={23.7 + north}"), Invariant($"site.longitude={100 + (0.01 * farm.Farm)}")];

    private static SubmitAssessmentRequest Copy(Office office, string example, string cell, string changed)
    {
        var files = Samples.Files(example, $"id={office.Id}");
        var readings = files.Files[1].Content.ToStringUtf8();
        Assert.Contains(cell, readings);
        files.Files[1].Content = ByteString.CopyFromUtf8(readings.Replace(cell, changed, StringComparison.Ordinal));
        return files;
    }
}
