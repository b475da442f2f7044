using Cdm.Calculation;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class HandlingTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_withdrawn_version_leaves_the_queue_and_its_requests_stay_with_its_days(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();
        await office.RaiseAsync(name);

        var withdrawn = await office.WithdrawAsync(name);

        Assert.Equal((ReviewState.Withdrawn, "submitter-1"), (withdrawn.State, withdrawn.Withdrawal.Subject));
        Assert.Equal(withdrawn, await office.WithdrawAsync(name));
        Assert.Equal(["WITHDRAWN"], await ObstaclesAsync(office.RecommendAsync(name)));
        var next = await office.ShowAsync(await office.SubmitAsync());
        Assert.Equal((name, 1), (next.PreviousVersion, next.OpenRequests));
    }

    [Theory, OnEachDatabase]
    public async Task Only_the_projects_submitters_withdraw_and_only_what_is_undecided(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();

        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Verifier));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Verifier with { Roles = Roles.Submitter }));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Admin with { Roles = Roles.People }));
        Assert.Equal(StatusCode.NotFound, await AsAsync(People.Stranger));
        Assert.Equal(StatusCode.Aborted, await AsAsync(People.Submitter, etag: "1"));
        await office.IssueAsync(name);
        Assert.Equal(["ALREADY_DECIDED"], await ObstaclesAsync(office.WithdrawAsync(name)));

        Task<StatusCode> AsAsync(Caller caller, string etag = "") =>
            StatusAsync(office.Reviews(caller).WithdrawVersionAsync(new() { Name = name, Etag = etag }).ResponseAsync);
    }

    [Theory, OnEachDatabase]
    public async Task A_version_withdrawn_before_its_result_stays_withdrawn_and_displaces_nothing(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var server = await TestServer.StartAsync(store, TestServer.WithoutWorkers(Peers.Calculation));
        var office = new Office(server);
        var kept = await SendAsync();
        var succeeding = await SendAsync();
        var failing = await SendAsync();
        await office.WithdrawAsync(succeeding);
        await office.WithdrawAsync(failing);

        await FinishAsync(new() { Name = succeeding, Calculation = Calculator.Calculate(Samples.DossierOf()) });
        await FinishAsync(
            new() { Name = failing, Failure = new() { Step = AssessmentState.Calculating, Reason = "No answer." } });
        await FinishAsync(new() { Name = kept, Calculation = Calculator.Calculate(Samples.DossierOf()) });

        Assert.Equal(ReviewState.Withdrawn, (await office.ShowAsync(succeeding)).State);
        Assert.Equal(ReviewState.Withdrawn, (await office.ShowAsync(failing)).State);
        Assert.Equal(
            ["WITHDRAWN"],
            await ObstaclesAsync(server.Assessments().RetryAssessmentAsync(new() { Name = failing }).ResponseAsync));
        Assert.Equal(ReviewState.Recommended, (await office.RecommendAsync(kept)).State);

        async Task<string> SendAsync() =>
            (await server.Assessments().SubmitAssessmentAsync(office.Files("2021-01-01", "2021-12-31"))).Name;

        async Task FinishAsync(FinishStepRequest outcome)
        {
            await new WorkflowService.WorkflowServiceClient(server.AsService).FinishStepAsync(outcome);
            await server.FinishedAsync(outcome.Name);
        }
    }

    [Theory]
    [InlineData("basis=")]
    [InlineData("period=")]
    public async Task A_first_try_that_names_no_basis_or_no_days_gives_way_to_the_next_with_its_requests(string setting)
    {
        var office = await offices.OpenAsync();
        var files = Samples.Files(Samples.Farm, $"id={office.Id}", "readings=[]", setting);
        files.Files.RemoveAt(1);
        var firstTry = await office.SubmitAsync(files);
        await office.RaiseAsync(firstTry);

        var next = await office.SubmitAsync();

        Assert.Equal(next, (await office.ShowAsync(firstTry)).SupersededBy);
        Assert.Equal(["OPEN_REQUESTS"], await ObstaclesAsync(office.RecommendAsync(next)));
    }

    [Theory, OnEachDatabase]
    public async Task An_assignee_is_set_by_the_verifying_organisation_and_follows_the_days_until_it_changes(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();

        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Submitter));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Submitter with { Roles = Roles.Verifier }));
        Assert.Equal(StatusCode.NotFound, await AsAsync(People.Stranger));
        Assert.Equal(StatusCode.InvalidArgument, await AsAsync(People.Verifier, "two\nlines"));
        Assert.Equal(StatusCode.OK, await AsAsync(People.Reviewer));

        var next = await office.ShowAsync(await office.SubmitAsync());
        Assert.Equal("verifier-2", next.Assignee);
        Assert.Equal(StatusCode.FailedPrecondition, await AsAsync(People.Verifier));
        await office.Reviews(People.Admin)
            .AssignVerifierAsync(new() { Name = next.Project, VerifyingOrganisation = "next-audits" });
        Assert.Equal("", (await office.ShowAsync(next.Name)).Assignee);

        Task<StatusCode> AsAsync(Caller caller, string assignee = "verifier-2") =>
            StatusAsync(office.Reviews(caller).SetAssigneeAsync(new() { Name = name, Assignee = assignee }).ResponseAsync);
    }

    [Theory, OnEachDatabase]
    public async Task The_queue_is_sorted_and_filtered_by_assignee_from_page_to_page(Engine engine)
    {
        var office = await offices.OpenAsync(engine) with { Owner = SharedServer.NewSubmitter() };
        List<string> names = [];
        foreach (var (id, head) in new[] { ("c", 30_000), ("a", 2_000), ("b", 30_000), ("a", 40_000) })
        {
            names.Add(await (office with { Id = $"{id}-{office.Id}", Head = head }).SubmitAsync());
        }

        await office.Verifier.SetAssigneeAsync(new() { Name = names[2], Self = true });

        foreach (var caller in new[] { office.Owner, People.Verifier, People.Admin })
        {
            Assert.Equal([3, 2, 1, 0], await PlacesAsync(caller, new() { Order = ReviewOrder.Newest }));
            Assert.Equal([0, 1, 2, 3], await PlacesAsync(caller, new() { Order = ReviewOrder.Oldest }));
            Assert.Equal([3, 2, 0, 1], await PlacesAsync(caller, new() { Order = ReviewOrder.Largest }));
            Assert.Equal([3, 1, 2, 0], await PlacesAsync(caller, new() { Order = ReviewOrder.Project }));
            Assert.Equal([2], await PlacesAsync(caller, new() { Assignee = "verifier-1" }));
            Assert.Equal([3, 0, 1], await PlacesAsync(caller, new() { Unassigned = true, Order = ReviewOrder.Largest }));
        }

        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, office.Verifier.ListReviewsAsync(new() { Order = (ReviewOrder)99 }));

        async Task<List<int>> PlacesAsync(Caller caller, ListReviewsRequest request)
        {
            List<int> places = [];
            request.PageSize = 1;
            request.Query = office.Owner.Organisation;
            do
            {
                var page = await office.Reviews(caller).ListReviewsAsync(request);
                places.AddRange(page.Reviews.Select(review => names.IndexOf(review.Name)));
                request.PageToken = page.NextPageToken;
            }
            while (request.PageToken.Length > 0 && places.Count <= names.Count);
            return places;
        }
    }
}
