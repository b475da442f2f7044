using System.Net;
using System.Text;

namespace Cdm.BackOffice.Tests.Pages;

/// <summary>The server's own review is not strict in these tests. The back office's always is.</summary>
public sealed class GateTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    /// <summary>20,000 head at 0.346 t each, so 6,920 t.</summary>
    private const string Farm = "pig-yunlin-standardized";

    private Office Office => shared.Office;

    [Fact]
    public async Task A_recommendation_is_refused_until_each_reservation_is_accepted()
    {
        var version = await (await SubmitterAsync()).AssessAsync(Farm, "id=gate");
        var verifier = await Office.SignedInAsync(People.Verifier);

        var refused = await verifier.PostAsync($"{version}/decision", ("act", "recommend"));

        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("0 of 2 accepted Not accepted 6,920.0 tCO₂e at stake", refused.Text);
        Assert.Contains("value=\"recommend\" disabled", refused.Html);
        await verifier.RecommendAsync(version);
    }

    [Fact]
    public async Task A_reason_stays_text_and_carries_to_the_next_version_until_a_request_is_raised()
    {
        var submitter = await SubmitterAsync();
        var verifier = await Office.SignedInAsync(People.Verifier);
        var first = await submitter.AssessAsync(Farm, "id=carried");
        await verifier.PostAsync(
            $"{first}/decision", ("act", "accept"), ("reservation", "ASSUMED_FACTS"), ("comment", "<b>Seen</b>"));

        var decision = $"{await submitter.AssessAsync(Farm, "id=carried")}/decision";
        var carried = await verifier.GetAsync(decision);
        await verifier.PostAsync(carried.Link("reservation="), ("act", "raise"), ("kind", "Clarification"), ("comment", "Why?"));

        Assert.Contains("Accepted on an earlier version", carried.Text);
        Assert.Contains("&lt;b&gt;Seen&lt;/b&gt;", carried.Html);
        Assert.Matches("0 of 2 accepted .*ASSUMED_FACTS CL-1", (await verifier.GetAsync(decision)).Text);
    }

    [Fact]
    public async Task A_failed_first_try_is_withdrawn_from_its_page()
    {
        var submitter = await SubmitterAsync();
        var settings = ("settings", "id=failed-try\noverrides.Nope={value: 3, source: none}");
        var version = (await submitter.PostAsync("/upload", Visitor.FilesOf(Farm), settings)).Location!;
        await submitter.GetAsync($"{version}/progress");
        Assert.Contains("Withdraw this version", (await submitter.GetAsync(version)).Text);

        await submitter.PostAsync($"{version}/decision", ("act", "withdraw"));

        Assert.Contains("Nothing matches", (await submitter.GetAsync("/?q=failed-try")).Text);
        Assert.Contains("Withdrawn", (await submitter.GetAsync("/?q=failed-try&show=all")).Text);
    }

    [Fact]
    public async Task The_queue_is_sorted_and_shows_who_has_what_in_hand()
    {
        var submitter = await SubmitterAsync();
        var verifier = await Office.SignedInAsync(People.Verifier);
        var large = await submitter.AssessAsync("palm-oil-recovery", "id=sorted-large");
        var small = await submitter.AssessAsync(Farm, "id=sorted-small");

        await verifier.PostAsync($"{small}/decision", ("act", "take"));

        Assert.Equal([small, large], await ListedAsync(""));
        Assert.Equal([large, small], await ListedAsync("&order=Largest"));
        Assert.Equal([small], await ListedAsync("&assignee=me"));
        Assert.Equal([large], await ListedAsync("&assignee=nobody"));
        Assert.Contains("With verifier-1", (await verifier.GetAsync("/?q=sorted-")).Text);

        async Task<List<string>> ListedAsync(string query) =>
            [.. (await verifier.GetAsync($"/?q=sorted-{query}")).All("class=\"name\" href=\"([^\"]*)\"")];
    }

    [Fact]
    public async Task A_corrected_file_under_a_new_name_replaces_the_old_one_and_each_value_is_compared()
    {
        var submitter = await SubmitterAsync();
        var first = await submitter.AssessAsync("starch-digester", "id=renamed");
        var lines = File.ReadAllLines(Repository.PathOf("examples", "starch-digester", "readings.csv"));
        var corrected = lines.Select(
            line => line.Replace("2022-07,50643,", "2022-07,40000,").Replace("2022-08,59619,", "2022-08,41000,"));

        var second = await ResubmitAsync(submitter, first, "id=renamed", "readings-v2.csv", corrected);

        Assert.DoesNotContain("readings.csv", (await submitter.GetAsync($"{second}/readings")).Text);
        Assert.Matches(
            "2 values 2022-07 50,643 m³ → 40,000 m³ 2022-08 59,619 m³ → 41,000 m³",
            (await submitter.GetAsync($"{second}/versions")).Text);
    }

    [Fact]
    public async Task A_file_for_later_days_is_added_to_the_old_one()
    {
        var submitter = await SubmitterAsync();
        var first = await submitter.AssessAsync("starch-digester", "id=extended");
        var lines = File.ReadAllLines(Repository.PathOf("examples", "starch-digester", "readings.csv"));
        var later = lines.Select(
            line => line.StartsWith("202", StringComparison.Ordinal) ? $"202{line[3] - '0' + 2}{line[4..]}" : line);

        var second = await ResubmitAsync(submitter, first, "id=extended", "later.csv", later);

        Assert.Matches("readings.csv .*later.csv", (await submitter.GetAsync($"{second}/readings")).Text);
    }

    [Fact]
    public async Task The_way_to_a_shared_number_is_the_one_that_was_taken()
    {
        var submitter = await SubmitterAsync();
        var version = await submitter.AssessAsync("palm-oil-recovery", "id=breadcrumb");
        Dictionary<string, HashSet<string>> waysTo = [];
        var ahead = new Queue<string>([(await submitter.GetAsync(version)).Link("/trace/")]);
        for (var opened = 0; opened < 40 && ahead.TryDequeue(out var address); opened++)
        {
            var page = await submitter.GetAsync(address);
            var crumbs = page.All("(?s)<nav class=\"path\"(.*?)</nav>").Single();
            var shown = new Answer(page.Status, crumbs, page.Headers).All("/trace/([0-9]+)");
            Assert.DoesNotContain("Intermediate result", page.Text);
            if (address.Split("?via=") is [var number, var way])
            {
                Assert.Equal(way.Split('.'), shown);
                waysTo.TryAdd(number, []);
                waysTo[number].Add(way);
            }

            page.All("<td class=\"wide\">(?s:.*?)<a href=\"([^\"]*via=[^\"]*)\"").ToList().ForEach(ahead.Enqueue);
        }

        Assert.Contains(waysTo.Values, ways => ways.Count > 1);
        Assert.Equal(HttpStatusCode.OK, (await submitter.GetAsync($"{waysTo.Keys.First()}?via=9999999.-1.x")).Status);
    }

    private static async Task<string> ResubmitAsync(
        Visitor submitter, string version, string settings, string file, IEnumerable<string> lines)
    {
        var address = $"/upload?after={version[1..]}";
        var kept = (await submitter.GetAsync(address)).All("name=\"keep\" value=\"([^\"]*)\"").Select(hash => ("keep", hash));
        return await submitter.FinishedAsync(await submitter.PostAsync(
            address, [("Readings", file, Encoding.UTF8.GetBytes(string.Join('\n', lines)))], [.. kept, ("settings", settings)]));
    }

    private Task<Visitor> SubmitterAsync() => Office.SignedInAsync(People.Submitter);
}
