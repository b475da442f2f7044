using System.Net;
using System.Text;

namespace Cdm.BackOffice.Tests.Pages;

public sealed class QueueTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    private const string Farm = "pig-yunlin-standardized", Titles = "class=\"name\"[^>]*>([^<]*)<";

    [Fact]
    public async Task The_queue_is_searched_filtered_and_paged()
    {
        var user = await SubmitterOfAsync("many-farms");
        await user.AssessAsync("pig-changhua", "title=彰化畜牧場");
        await Task.WhenAll(Enumerable.Range(1, 26).Select(async number =>
            await (await SubmitterOfAsync("many-farms")).AssessAsync(Farm, $"id=farm-{number}", $"title=Farm {number}")));

        var first = await user.GetAsync("/?basis=Monitored");
        var second = await user.GetAsync(first.Link("page="));

        Assert.Equal((25, 1), (first.All(Titles).Count(), second.All(Titles).Count()));
        Assert.Equal(26, first.All(Titles).Union(second.All(Titles)).Count());
        Assert.Equal(["彰化畜牧場"], (await user.GetAsync("/?q=彰化")).All(Titles));
        Assert.Equal(["彰化畜牧場"], (await user.GetAsync("/?methodology=ams-iii-h&verdict=Eligible")).All(Titles));
        Assert.Contains("Nothing matches", (await user.GetAsync("/?verdict=NotEligible")).Text);
        Assert.Empty((await user.GetAsync("/?show=Approved")).All(Titles));
    }

    [Fact]
    public async Task A_form_sent_twice_makes_one_version_unless_its_files_differ()
    {
        var user = await SubmitterOfAsync("hasty-farms");

        var once = await user.PostAsync("/upload", Visitor.FilesOf(Farm), ("once", "key"));
        var twice = await user.PostAsync("/upload", Visitor.FilesOf(Farm), ("once", "key"));
        var other = await user.PostAsync("/upload", Visitor.FilesOf("pig-changhua"), ("once", "key"));

        Assert.Equal(await user.FinishedAsync(once), twice.Location);
        Assert.NotEqual(once.Location, await user.FinishedAsync(other));
    }

    [Fact]
    public async Task A_fault_in_the_project_file_is_shown_in_its_line()
    {
        var user = await SubmitterOfAsync("careless-farms");
        var facts = File.ReadAllText(Repository.Example("pig-changhua")).Replace("basis: estimate", "basis: guess");

        var refused = await user.PostAsync(
            "/upload", [("Project", "project.yaml", Encoding.UTF8.GetBytes(facts)), Visitor.FilesOf("pig-changhua")[1]]);

        Assert.Equal(HttpStatusCode.BadRequest, refused.Status);
        Assert.Equal(["basis: guess"], refused.All("<mark>([^<]*)</mark>"));
        Assert.Contains("Choose a project file.", (await user.PostAsync("/upload")).Text);
    }

    [Fact]
    public async Task An_upload_may_be_longer_than_a_message_but_not_than_the_limit()
    {
        var user = await SubmitterOfAsync("wordy-farms");
        await using var strict = await shared.Office.BesideAsync(("CDM_MAX_MESSAGE_MB", "1"), ("CDM_MAX_UPLOAD_MB", "3"));
        (user.Site, user.Headers["Expect"]) = (strict.Server.HttpAddress, "100-continue");

        var version = await user.FinishedAsync(
            await user.PostAsync("/upload", [.. Visitor.FilesOf(Farm), ("Evidence", "log.pdf", new byte[2 << 20])]));
        var refused = await user.PostAsync("/upload", [.. Visitor.FilesOf(Farm), ("Evidence", "log.pdf", new byte[4 << 20])]);

        Assert.Contains("Evidence 2,098 kB", (await user.GetAsync($"{version}/readings")).Text);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, refused.Status);
    }

    [Theory]
    [InlineData("lagoon.depth=deep", "Expected a number.")]
    [InlineData("lagoon.depth=-3", "lagoon.depth")]
    [InlineData("stream=Lava", "Choose one of the options.")]
    public async Task The_finder_refuses_what_cannot_be(string answer, string complaint)
    {
        var refused = await (await SubmitterOfAsync("curious-farms")).GetAsync($"/finder?{answer}");

        Assert.Equal(HttpStatusCode.BadRequest, refused.Status);
        Assert.Contains(complaint, refused.Text);
    }

    [Theory]
    [InlineData("/assessments/nonsense", HttpStatusCode.NotFound)]
    [InlineData("/entries/99", HttpStatusCode.NotFound)]
    [InlineData("/methodologies/am0080", HttpStatusCode.NotFound)]
    [InlineData("/?page=nonsense", HttpStatusCode.BadRequest)]
    public async Task A_wrong_address_gives_a_page_that_leads_back(string address, HttpStatusCode status)
    {
        var answer = await (await SubmitterOfAsync("lost-farms")).GetAsync(address);

        Assert.Equal(status, answer.Status);
        Assert.Contains("Go to the work queue", answer.Text);
    }

    private Task<Visitor> SubmitterOfAsync(string organisation) =>
        shared.Office.SignedInAsync(People.Submitter with { Organisation = organisation });
}
