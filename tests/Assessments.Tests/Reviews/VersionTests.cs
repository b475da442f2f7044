using Cdm.Calculation;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class VersionTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_later_submission_supersedes_those_that_share_a_day_with_it_and_no_others(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var spring = await office.SubmitAsync("2021-01-01", "2021-03-31");
        var summer = await office.SubmitAsync("2021-04-01", "2021-06-30");
        await office.RecommendAsync(summer);
        var forecast = await office.SubmitAsync("2021-01-01", "2021-12-31", "basis=estimate");

        var rest = await office.ShowAsync(await office.SubmitAsync("2021-06-30", "2021-12-31"));

        Assert.Equal((4, summer), (rest.Version, rest.PreviousVersion));
        Assert.Equal(rest.Name, (await office.ShowAsync(summer)).SupersededBy);
        Assert.Equal(["SUPERSEDED"], await ObstaclesAsync(office.ApproveAsync(summer)));
        Assert.Equal(ReviewState.InReview, (await office.ShowAsync(spring)).State);
        Assert.Equal(ReviewState.InReview, (await office.ShowAsync(forecast)).State);
    }

    [Fact]
    public async Task A_verifier_sees_what_a_resubmission_changed_and_by_how_many_tonnes()
    {
        var office = await offices.OpenAsync();
        await office.SubmitAsync();
        var second = await office.ShowAsync(await (office with { Head = 35_500 }).SubmitAsync());

        var comparison = await office.Server.Assessments(People.Verifier)
            .CompareAssessmentsAsync(new() { Name = second.Name, Before = second.PreviousVersion });

        Assert.Equal("head", comparison.Changes[0].Input);
        Assert.Equal(-346, comparison.Changes[0].EffectTco2E, 6);
    }

    [Theory, OnEachDatabase]
    public async Task The_latest_submission_wins_whichever_is_assessed_first_and_holds_up_approval_meanwhile(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var server = await TestServer.StartAsync(store, TestServer.WithoutWorkers(Peers.Calculation));
        var office = new Office(server);
        var names = new List<string>();
        for (var i = 0; i < 3; i++)
        {
            names.Add((await server.Assessments().SubmitAssessmentAsync(office.Files("2021-01-01", "2021-12-31"))).Name);
        }

        Assert.Equal(["NOT_ASSESSED"], await ObstaclesAsync(office.RecommendAsync(names[0])));
        await FinishAsync(new() { Name = names[1], Calculation = Calculator.Calculate(Samples.DossierOf()) });
        Assert.Equal(["LATER_VERSION_PENDING"], await ObstaclesAsync(office.RecommendAsync(names[1])));

        await FinishAsync(new() { Name = names[0], Calculation = Calculator.Calculate(Samples.DossierOf()) });
        await FinishAsync(
            new() { Name = names[2], Failure = new() { Step = AssessmentState.Calculating, Reason = "No answer." } });

        Assert.Equal(names[1], (await office.ShowAsync(names[0])).SupersededBy);
        Assert.Equal(ReviewState.Failed, (await office.ShowAsync(names[2])).State);
        Assert.Equal(ReviewState.Recommended, (await office.RecommendAsync(names[1])).State);

        await server.Assessments().RetryAssessmentAsync(new() { Name = names[2] });
        Assert.Equal(["LATER_VERSION_PENDING"], await ObstaclesAsync(office.ApproveAsync(names[1])));

        async Task FinishAsync(FinishStepRequest outcome)
        {
            await new WorkflowService.WorkflowServiceClient(server.AsService).FinishStepAsync(outcome);
            await server.FinishedAsync(outcome.Name);
        }
    }

    [Theory, OnEachDatabase]
    public async Task The_work_queue_searches_filters_and_pages(Engine engine)
    {
        var owner = SharedServer.NewSubmitter();
        var first = await offices.OpenAsync(engine) with { Owner = owner };
        var second = await offices.OpenAsync(engine) with { Owner = owner };
        var recommended = await first.RecommendAsync(await first.SubmitAsync(settings: "title=彰化 100% Pig Farm"));
        var failing = await second.SubmitAsync(settings: "tw_pig_standardized.discharge_compliant=false");
        var forecast = await second.SubmitAsync(settings: "basis=estimate");

        Assert.Equal([forecast, failing, recommended.Name], await NamesAsync(new()));
        Assert.Equal([recommended.Name], await NamesAsync(new() { Query = "FARM 彰化" }));
        Assert.Equal([recommended.Name], await NamesAsync(new() { Query = "%" }));
        Assert.Equal([failing], await NamesAsync(new() { Query = failing }));
        Assert.Equal([recommended.Name], await NamesAsync(new() { States = { ReviewState.Recommended, ReviewState.Approved } }));
        Assert.Equal([recommended.Name], await NamesAsync(new() { Project = recommended.Project }));
        Assert.Equal([failing], await NamesAsync(new() { Verdict = Verdict.NotEligible }));
        Assert.Equal([forecast], await NamesAsync(new() { Basis = Basis.Estimate }));
        Assert.Empty(await NamesAsync(new() { Methodology = "acm0014" }));
        Assert.Equal(3, (await first.Verifier.ListReviewsAsync(new() { Query = owner.Organisation })).Reviews.Count);
        Assert.Empty((await first.Reviews(People.Stranger).ListReviewsAsync(new() { Project = recommended.Project })).Reviews);

        var projects = await first.Submitter.ListProjectsAsync(new() { PageSize = 1 });
        var older = await first.Submitter.ListProjectsAsync(new() { PageToken = projects.NextPageToken });
        Assert.Equal([second.Id, first.Id], projects.Projects.Concat(older.Projects).Select(project => project.ProjectId));
        await Samples.RefusedAsync(
            StatusCode.InvalidArgument,
            first.Submitter.ListProjectsAsync(new() { PageToken = projects.NextPageToken, ProjectId = "other" }));

        async Task<List<string>> NamesAsync(ListReviewsRequest request)
        {
            List<string> names = [];
            request.PageSize = 2;
            do
            {
                var page = await first.Submitter.ListReviewsAsync(request);
                names.AddRange(page.Reviews.Select(review => review.Name));
                request.PageToken = page.NextPageToken;
            }
            while (request.PageToken.Length > 0);
            return names;
        }
    }
}
