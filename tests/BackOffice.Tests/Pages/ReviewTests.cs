using System.Net;
using System.Text.Json;

namespace Cdm.BackOffice.Tests.Pages;

public sealed class ReviewTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    /// <summary>20,000 head at 0.346 t each, so 6,920 t.</summary>
    private const string Farm = "pig-yunlin-standardized";

    private Office Office => shared.Office;

    [Fact]
    public async Task A_form_from_before_somebody_elses_act_is_refused_and_keeps_its_words()
    {
        var (version, verifier) = await SubmitAsync(Farm, "id=stale");
        await verifier.AcceptReservationsAsync(version);
        var seen = (await verifier.GetAsync($"{version}/decision")).Field("etag");
        var colleague = await Office.SignedInAsync(People.Verifier with { Subject = "verifier-2" });
        await colleague.PostAsync(
            $"{version}/requests", ("act", "raise"), ("kind", "ForwardAction"), ("comment", "Calibrate the meter."));

        var refused = await verifier.PostAsync(
            $"{version}/decision", ("act", "recommend"), ("etag", seen), ("comment", "All is in order."));

        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("Somebody else has acted", refused.Text);
        Assert.Contains(">All is in order.</textarea>", refused.Html);
        Assert.Equal(HttpStatusCode.SeeOther,
            (await verifier.PostAsync($"{version}/decision", ("act", "recommend"), ("etag", refused.Field("etag")))).Status);
    }

    [Fact]
    public async Task A_request_on_a_number_links_to_it_and_bars_approval()
    {
        var (version, verifier) = await SubmitAsync(Farm, "id=asked");
        var number = (await verifier.GetAsync(version)).Link("/trace/");
        await verifier.PostAsync(
            (await verifier.GetAsync(number)).Link("node="), ("act", "raise"), ("kind", "Clarification"), ("comment", "Why?"));
        var reviewer = await Office.SignedInAsync(People.Reviewer);

        var refused = await reviewer.PostAsync($"{version}/decision", ("act", "approve"));

        Assert.Equal(number, (await verifier.GetAsync($"{version}/requests")).Link("/trace/"));
        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("has yet to close every request that is due. CL-1", refused.Text);
        Assert.Contains("value=\"approve\" disabled", refused.Html);
    }

    [Fact]
    public async Task A_rejection_needs_a_reason()
    {
        var (version, _) = await SubmitAsync(Farm, "id=rejected");
        var reviewer = await Office.SignedInAsync(People.Reviewer);

        Assert.Equal(HttpStatusCode.BadRequest, (await reviewer.PostAsync($"{version}/decision", ("act", "reject"))).Status);
        await reviewer.PostAsync($"{version}/decision", ("act", "reject"), ("comment", "The register is forged."));
        Assert.Matches("Rejected reviewer-1 .* The register is forged", (await reviewer.GetAsync($"{version}/decision")).Text);
    }

    [Fact]
    public async Task Corrections_and_exports_keep_the_balance()
    {
        var submitter = await Office.SignedInAsync(People.Submitter with { Organisation = "=1+1" });
        var version = await submitter.AssessAsync(Farm, "id=booked");
        await (await Office.SignedInAsync(People.Verifier)).RecommendAsync(version);
        var reviewer = await Office.SignedInAsync(People.Reviewer);
        await reviewer.PostAsync($"{version}/decision", ("act", "approve"));
        var entry = (await reviewer.GetAsync($"{version}/decision")).Link("/entries/");

        // The second is a double click.
        (string, string)[] cancel =
            [("act", "cancel"), ("vintage", "2021"), ("units", "20"), ("comment", "Miscounted."), ("once", "a")];
        Assert.Equal((await reviewer.PostAsync(entry, cancel)).Location, (await reviewer.PostAsync(entry, cancel)).Location);

        Assert.Contains(
            "Units issued 6,920 tCO₂e Units cancelled 20 tCO₂e Balance 6,900", (await reviewer.GetAsync("/ledger")).Text);
        var rows = (await reviewer.GetAsync("/ledger/blocks.csv")).Html.Trim().Split("\r\n").Skip(1).Select(row => row.Split(','))
            .ToList();
        Assert.Equal([["1", "6920", "6920"], ["6901", "6920", "-20"]], rows.Select(cells => cells[^3..]));
        Assert.Equal("\"'=1+1\"", rows[0][4]);
        using var cadTrust = JsonDocument.Parse((await reviewer.GetAsync("/ledger/cad-trust.json?project=booked")).Html);
        Assert.Equal("booked", cadTrust.RootElement.GetProperty("projects")[0].GetProperty("projectId").GetString());
        Assert.Equal(3, (await reviewer.GetAsync($"{entry}/statement")).Html.Split('.').Length);

        await reviewer.PostAsync(entry, ("act", "reverse"), ("comment", "The wrong year."));
        Assert.Contains("Balance 0 tCO₂e", (await reviewer.GetAsync("/ledger")).Text);
    }

    [Fact]
    public async Task Readings_that_were_credited_elsewhere_need_the_reviewers_word_that_the_site_is_another()
    {
        await using var office = await Office.StartAsync(Office.WithAKey);
        var submitter = await office.SignedInAsync(People.Submitter);
        var (verifier, reviewer) = (await office.SignedInAsync(People.Verifier), await office.SignedInAsync(People.Reviewer));
        List<Answer> decisions = [];
        var decision = "";
        foreach (var id in new[] { "first", "twin" })
        {
            decision = $"{await submitter.AssessAsync("palm-oil-recovery", $"id={id}")}/decision";
            await verifier.RecommendAsync(decision.Replace("/decision", ""));
            decisions.Add(await reviewer.PostAsync(decision, ("act", "approve")));
        }

        var vouched = await reviewer.PostAsync(decision, ("act", "approve"), ("distinct", "on"), ("comment", "I saw both."));

        Assert.Equal([HttpStatusCode.SeeOther, HttpStatusCode.Conflict], decisions.Select(answer => answer.Status));
        Assert.Contains("name=\"distinct\"", decisions[1].Html);
        Assert.Equal(HttpStatusCode.SeeOther, vouched.Status);
    }

    [Fact]
    public async Task A_version_that_an_approval_has_outdated_is_recalculated_from_its_page()
    {
        await using var office = await Office.StartAsync(Office.WithAKey);
        var (submitter, verifier) = (await office.SignedInAsync(People.Submitter), await office.SignedInAsync(People.Verifier));
        var first = await submitter.AssessAsync("starch-digester", "period.end=2022-12-31");
        var second = await submitter.AssessAsync("starch-digester", "period.start=2023-01-01");
        await verifier.RecommendAsync(first);
        await (await office.SignedInAsync(People.Reviewer)).PostAsync($"{first}/decision", ("act", "approve"));

        Assert.Contains("Recalculate as a new version", (await verifier.GetAsync($"{second}/decision")).Text);
        var third = await verifier.FinishedAsync(await verifier.PostAsync($"{second}/decision", ("act", "recalculate")));

        Assert.Contains("Compare version 3 with", (await verifier.GetAsync($"{third}/versions")).Text);
        Assert.Contains("A later version has taken this one's place", (await verifier.GetAsync(second)).Text);
    }

    [Fact]
    public async Task A_failed_assessment_says_why_and_can_be_retried()
    {
        var submitter = await Office.SignedInAsync(People.Submitter);
        var settings = ("settings", "id=failed\noverrides.Nope={value: 3, source: none}");
        var version = (await submitter.PostAsync("/upload", Visitor.FilesOf(Farm), settings)).Location!;

        Assert.EndsWith("data: Failed", (await submitter.GetAsync($"{version}/progress")).Html.Trim());
        Assert.Matches("could not be finished .*overrides.Nope", (await submitter.GetAsync($"{version}/trace")).Text);
        Assert.Equal(version, (await submitter.PostAsync(version)).Location);
    }

    [Fact]
    public async Task An_admin_gives_a_project_to_another_verifier()
    {
        var (version, verifier) = await SubmitAsync(Farm, "id=moved");
        var admin = await Office.SignedInAsync(People.Admin);

        await admin.PostAsync((await admin.GetAsync(version)).Link("/projects/"), ("verifier", "other-audits"));

        Assert.Equal(HttpStatusCode.NotFound, (await verifier.GetAsync(version)).Status);
    }

    [Theory]
    [InlineData("report.zh-Hant.html", "text/html; charset=utf-8", "lang=\"zh-Hant\"")]
    [InlineData("report.zh-Hans.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xl/workbook.xml")]
    public async Task A_report_comes_in_the_format_and_the_language_of_its_link(string file, string mediaType, string content)
    {
        var (version, verifier) = await SubmitAsync(Farm, "id=reported");

        var report = await verifier.GetAsync((await verifier.GetAsync($"{version}/downloads")).Link(file));

        Assert.Equal([mediaType], report.Headers["Content-Type"]);
        Assert.Contains(content, report.Html);
    }

    [Fact]
    public async Task Every_part_of_a_reduction_can_be_opened_down_to_a_row_of_the_file()
    {
        var (version, verifier) = await SubmitAsync("pig-changhua");
        var (ahead, seen, marked) = (new Queue<string>([version]), new HashSet<string>(), new HashSet<string>());
        while (ahead.TryDequeue(out var address))
        {
            var page = await verifier.GetAsync(address);
            Assert.Equal((address, HttpStatusCode.OK), (address, page.Status));
            marked.UnionWith(page.All("<mark>([^<]*)</mark>"));
            page.All("href=\"([^\"]*/trace/[0-9]+)[?\"]").Where(seen.Add).ToList().ForEach(ahead.Enqueue);
        }

        var cells = File.ReadLines(Repository.PathOf("examples", "pig-changhua", "readings.csv")).Skip(1)
            .SelectMany(row => row.Split(',').Skip(1));
        Assert.Empty(cells.Except(marked).Except(["", "14000"]));
    }

    private async Task<(string Version, Visitor Verifier)> SubmitAsync(string example, params string[] settings) =>
        (await (await Office.SignedInAsync(People.Submitter)).AssessAsync(example, settings),
            await Office.SignedInAsync(People.Verifier));
}
