using System.Net;
using Grpc.Core.Interceptors;

namespace Cdm.BackOffice.Tests.Pages;

public sealed class RecordTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    private Office Office => shared.Office;

    [Fact]
    public async Task A_reviewer_vouches_for_a_similar_site_and_its_units_and_reports_follow_a_reversal()
    {
        var owner = await Office.SignedInAsync(People.Submitter);
        var reviewer = await Office.SignedInAsync(People.Reviewer with { Name = "Ana Souza" });
        var first = await RecommendAsync(
            await owner.AssessAsync("pig-yunlin-standardized", "id=the-first", "site.permit_number=A-1"));
        await reviewer.PostAsync($"{first}/decision", ("act", "approve"));
        var second = await RecommendAsync(await owner.AssessAsync("palm-oil-recovery", "id=the-second", "site.permit_number=a 1"));

        var decision = await reviewer.GetAsync($"{second}/decision");
        Assert.Contains("Credited projects that may be this site the-first Permit number", decision.Text);
        Assert.Contains("name=\"distinct\"", decision.Html);
        Assert.DoesNotContain("the-first", (await owner.GetAsync($"{second}/decision")).Text);
        Assert.Equal(HttpStatusCode.Conflict, (await reviewer.PostAsync($"{second}/decision", ("act", "approve"))).Status);
        await reviewer.PostAsync($"{second}/decision", ("act", "approve"), ("distinct", "on"), ("comment", "Two countries."));
        await reviewer.PostAsync("/entries/1", ("act", "reverse"), ("comment", "Wrong farm."));

        // The farm's 6,920 units came first.
        Assert.Contains("This unit has been taken back. Project the-first", (await owner.GetAsync("/units?serial=6920")).Text);
        Assert.Contains("This unit stands. Project the-second", (await owner.GetAsync("/units?serial=6921")).Text);
        var stranger = await Office.SignedInAsync(People.Stranger);
        Assert.Contains("Nothing matches", (await stranger.GetAsync("/units?serial=6921")).Text);
        Assert.DoesNotContain("Eligible", (await owner.GetAsync(first)).Text);
        var report = await owner.GetAsync((await owner.GetAsync($"{second}/downloads")).Link("verification.en.html"));
        Assert.Matches(@"Approved · Ana Souza \(reviewer-1\).* Two countries\. .* vouched", report.Text);
    }

    [Fact]
    public async Task An_admin_adds_a_webhook_sees_its_secret_and_removes_it()
    {
        var admin = await Office.SignedInAsync(People.Admin);

        // This server's own address will do: no event of that kind happens here, so nothing is posted.
        var url = $"{Office.Server.HttpAddress}events";
        var page = (await admin.PostAsync("/webhooks", ("url", url), ("kind", "Retried"))).Location!;

        Assert.Contains("whsec_", (await admin.GetAsync(page)).Text);
        Assert.Equal(HttpStatusCode.Forbidden, (await (await Office.SignedInAsync(People.Stranger)).GetAsync(page)).Status);
        Assert.Contains("already has a webhook", (await admin.PostAsync("/webhooks", ("url", url))).Text);
        Assert.Equal("/webhooks", (await admin.PostAsync(page, ("act", "remove"))).Location);
        Assert.DoesNotContain(url, (await admin.GetAsync("/webhooks")).Text);
    }

    private async Task<string> RecommendAsync(string version)
    {
        using var channel = Channels.Open([Office.Server.GrpcAddress], null, secureDns: false);
        var verifier = new ReviewService.ReviewServiceClient(
            channel.Intercept(_ => [new("authorization", $"Bearer {Office.TokenOf(People.Verifier)}")]));
        var review = await verifier.GetReviewAsync(new() { Name = version[1..] }, cancellationToken: Office.Cancel);
        foreach (var reservation in review.Reservations)
        {
            await verifier.AcceptReservationAsync(
                new() { Name = review.Name, Reservation = reservation.Id, Comment = "Seen." }, cancellationToken: Office.Cancel);
        }

        await verifier.RecommendVersionAsync(new() { Name = review.Name }, cancellationToken: Office.Cancel);
        return version;
    }
}
