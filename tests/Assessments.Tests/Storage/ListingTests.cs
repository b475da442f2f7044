using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Storage;

public sealed class ListingTests
{
    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task Pages_give_each_assessment_once_newest_first_while_more_arrive(Engine engine)
    {
        await using var server = await StartAsync(engine);
        List<string> submitted = [], listed = [];
        for (var i = 0; i < 7; i++)
        {
            submitted.Insert(0, (await server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel)).Name);
        }

        var request = new ListAssessmentsRequest { PageSize = 3 };
        do
        {
            var page = await server.Assessments().ListAssessmentsAsync(request, cancellationToken: Cancel);
            listed.AddRange(page.Assessments.Select(summary => summary.Name));
            request.PageToken = page.NextPageToken;
            await server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel);
        }
        while (request.PageToken.Length > 0);

        Assert.Equal(submitted, listed);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task Filters_narrow_what_the_caller_may_see(Engine engine)
    {
        await using var server = await StartAsync(engine);
        await server.AssessAsync(Files(Farm, "id=north", "title=雲林 ÉLEVAGE 100%"));
        await server.AssessAsync(Files(Farm, "id=south", "tw_pig_standardized.discharge_compliant=false"));
        await server.AssessAsync(Files("pig-changhua", "id=west"), People.Stranger);

        Assert.Equal(["south", "north"], await ListAsync(People.Submitter, new()));
        Assert.Equal(["west"], await ListAsync(People.Stranger, new()));
        Assert.Equal(["west", "south", "north"], await ListAsync(People.Verifier, new()));
        Assert.Equal(["west", "south", "north"], await ListAsync(People.Admin, new() { State = AssessmentState.Succeeded }));
        Assert.Equal(["south"], await ListAsync(People.Submitter, new() { Verdict = Verdict.NotEligible }));
        Assert.Equal(["north"], await ListAsync(People.Submitter, new() { ProjectId = "north" }));
        Assert.Equal(["west"], await ListAsync(People.Verifier, new() { Methodology = "ams-iii-h" }));
        Assert.Equal(["north"], await ListAsync(People.Submitter, new() { Search = "雲林 élevage" }));
        Assert.Equal(["north"], await ListAsync(People.Submitter, new() { Search = "%" }));
        Assert.Empty(await ListAsync(People.Submitter, new() { Search = "' OR 1=1 --" }));
        Assert.Empty(await ListAsync(People.Submitter, new() { State = AssessmentState.Failed }));
        Assert.Empty(await ListAsync(People.Submitter, new() { Organisation = People.Stranger.Organisation }));

        async Task<IEnumerable<string>> ListAsync(Caller caller, ListAssessmentsRequest request) =>
            (await server.Assessments(caller).ListAssessmentsAsync(request, cancellationToken: Cancel)).Assessments.Select(
                one => one.ProjectId);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_summary_gives_the_outcome_and_leaves_an_unknown_reduction_absent(Engine engine)
    {
        await using var server = await StartAsync(engine);
        var headless = Files(Farm, "id=headless");
        headless.Files[1] = FileOf("readings.csv", FileRole.Readings, "period,flow [m3/d]\n2021,351.05\n");

        var (whole, lacking) = (await SummaryAsync(Files()), await SummaryAsync(headless));

        Assert.Equal((6920, Dossiers.Days("2021-01-01", "2021-12-31")), (whole.IssuableTco2E, whole.Period));
        Assert.Equal(6920, whole.ReductionTco2E, 6);
        Assert.Equal(("green-farms", "submitter-1", "fair-audits"), (whole.Organisation, whole.Submitter, whole.Verifier));
        Assert.Equal((Verdict.EvidenceMissing, false), (lacking.Verdict, lacking.HasReductionTco2E));

        async Task<AssessmentSummary> SummaryAsync(SubmitAssessmentRequest request) => await server.Assessments()
            .GetAssessmentSummaryAsync(new() { Name = (await server.AssessAsync(request)).Name }, cancellationToken: Cancel);
    }

    [Fact]
    public async Task A_page_token_is_refused_with_other_filters()
    {
        await using var server = await StartAsync();
        var client = server.Assessments();
        await client.SubmitAssessmentAsync(Files(), cancellationToken: Cancel);
        await client.SubmitAssessmentAsync(Files(), cancellationToken: Cancel);
        var token = (await client.ListAssessmentsAsync(new() { PageSize = 1 }, cancellationToken: Cancel)).NextPageToken;

        ListAssessmentsRequest[] requests = [new() { PageToken = token, Search = "pig" }, new() { PageToken = "?!" }];
        foreach (var request in requests)
        {
            var refusal = await RefusedAsync(
                StatusCode.InvalidArgument, client.ListAssessmentsAsync(request, cancellationToken: Cancel));
            Assert.Equal("page_token", Assert.Single(Refusals.ProblemsOf(refusal)).Field);
        }
    }
}
