using Google.Protobuf;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class RequestTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_request_holds_up_approval_until_a_verifier_closes_it(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = (await office.RecommendAsync(await office.SubmitAsync())).Name;

        var request = await office.RaiseAsync(name, RequestKind.Clarification);
        Assert.Equal(request, await office.RaiseAsync(name, RequestKind.Clarification));
        Assert.Equal(("CL-1", ReviewState.AwaitingAnswer), (request.Label, (await office.ShowAsync(name)).State));
        Assert.Equal(["OPEN_REQUESTS", "NOT_RECOMMENDED"], await ObstaclesAsync(office.ApproveAsync(name)));

        await office.Submitter.AnswerRequestAsync(new() { Name = request.Name, Comment = "We counted them." });
        Assert.Equal(ReviewState.InReview, (await office.ShowAsync(name)).State);
        Assert.Equal(["OPEN_REQUESTS"], await ObstaclesAsync(office.RecommendAsync(name)));

        await office.Verifier.ReopenRequestAsync(new() { Name = request.Name, Comment = "When?" });
        await office.Submitter.AnswerRequestAsync(new() { Name = request.Name, Comment = "In May." });
        var closed = await office.Verifier.CloseRequestAsync(new() { Name = request.Name });

        Assert.Equal([false, true, false], closed.Replies.Select(reply => reply.Reopens));
        Assert.Equal(
            ["REQUEST_CLOSED"], await ObstaclesAsync(
                office.Submitter.AnswerRequestAsync(new() { Name = request.Name, Comment = "More." }).ResponseAsync));
        Assert.Equal(12_629, (await office.IssueAsync(name)).Tco2E);
    }

    [Fact]
    public async Task A_request_can_be_about_a_finding_or_any_number_in_the_trace()
    {
        var office = await offices.OpenAsync();
        var assessment = await office.Server.FinishedAsync(await office.SubmitAsync());

        Assert.StartsWith(
            $"{assessment.Findings[1].Code}: ",
            (await RaiseAsync(new() { Finding = 1 })).Target.Summary,
            StringComparison.Ordinal);
        Assert.Equal(
            "ER (2021) = 12629 tCO2e",
            (await RaiseAsync(new() { Node = assessment.Years[0].Nodes.Reduction, Summary = "Mine." })).Target.Summary);
        await Samples.RefusedAsync(StatusCode.InvalidArgument, RaiseAsync(new() { Node = assessment.Trace.Nodes.Count }));
        await Samples.RefusedAsync(StatusCode.InvalidArgument, RaiseAsync(new() { Finding = -1 }));

        AsyncUnaryCall<ReviewRequest> RaiseAsync(RequestTarget target) =>
            office.Verifier.RaiseRequestAsync(
                new() { Name = assessment.Name, Kind = RequestKind.Clarification, Comment = "Why?", Target = target });
    }

    [Theory, OnEachDatabase]
    public async Task An_open_request_is_not_shed_by_resubmitting_by_moving_the_period_or_by_a_rejection(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        await office.RaiseAsync(await office.SubmitAsync("2021-01-01", "2021-03-31"));
        await office.SubmitAsync("2021-01-01", "2021-06-30");

        var moved = await office.ShowAsync(await office.SubmitAsync("2021-04-01", "2021-06-30"));
        await office.RejectAsync(moved.Name);
        var again = await office.ShowAsync(await office.SubmitAsync("2021-05-01", "2021-06-30"));
        var unrelated = await office.ShowAsync(await office.SubmitAsync("2021-07-01", "2021-12-31"));

        Assert.All(
            [moved, again], version => Assert.Equal(
                (ReviewState.AwaitingAnswer, 1, true), (version.State, version.OpenRequests, version.Requests[0].Due)));
        Assert.Empty(unrelated.Requests);
    }

    [Theory, OnEachDatabase]
    public async Task A_forward_action_lets_its_own_period_through_and_comes_back_in_the_next(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var first = await office.SubmitAsync();
        var request = await office.RaiseAsync(first, RequestKind.ForwardAction);
        await office.IssueAsync(first);

        var next = await office.SubmitAsync("2022-01-01", "2022-12-31");
        Assert.Equal(("FAR-1", true), (await office.ShowAsync(next)).Requests.Select(shown => (shown.Label, shown.Due)).Single());
        Assert.Equal(["OPEN_REQUESTS"], await ObstaclesAsync(office.RecommendAsync(next)));
        await office.CloseAsync(request);
        await office.IssueAsync(next);

        Assert.Single((await office.ShowAsync(next)).Requests);
        Assert.Empty((await office.ShowAsync(await office.SubmitAsync("2023-01-01", "2023-12-31"))).Requests);
    }

    [Fact]
    public async Task Only_an_estimates_forward_actions_reach_the_first_monitored_period()
    {
        var office = await offices.OpenAsync();
        var forecast = await office.SubmitAsync("2021-01-01", "2023-12-31", "basis=estimate");
        var monitored = (await office.RecommendAsync(await office.SubmitAsync())).Name;

        await office.RaiseAsync(forecast);
        Assert.Equal(ReviewState.Recommended, (await office.ShowAsync(monitored)).State);
        await office.RaiseAsync(forecast, RequestKind.ForwardAction);

        var review = await office.ShowAsync(monitored);
        Assert.Equal((ReviewState.AwaitingAnswer, "FAR-2"), (review.State, Assert.Single(review.Requests).Label));
        Assert.Null(review.Recommendation);
    }

    [Fact]
    public async Task A_verifier_cannot_close_a_request_without_having_seen_its_latest_answer()
    {
        var office = await offices.OpenAsync();
        var seen = await office.RaiseAsync(await office.SubmitAsync());
        await Samples.RefusedAsync(StatusCode.InvalidArgument, office.Verifier.CloseRequestAsync(new() { Name = seen.Name }));

        await office.Submitter.AnswerRequestAsync(new() { Name = seen.Name, Comment = "The meter was broken all year." });

        await Samples.RefusedAsync(
            StatusCode.Aborted,
            office.Verifier.CloseRequestAsync(new() { Name = seen.Name, Comment = "Fine.", Etag = seen.Etag }));
    }

    [Fact]
    public async Task An_answers_documents_are_kept_by_hash_for_those_who_may_see_the_project()
    {
        var office = await offices.OpenAsync();
        var request = await office.RaiseAsync(await office.SubmitAsync());
        var colleague = office.Reviews(People.Verifier with { Roles = Roles.Submitter });
        await Samples.RefusedAsync(StatusCode.PermissionDenied, colleague.AnswerRequestAsync(Answer("census.txt")));
        await Samples.RefusedAsync(StatusCode.InvalidArgument, office.Submitter.AnswerRequestAsync(Answer("../census.txt")));

        var kept = (await office.Submitter.AnswerRequestAsync(Answer("census.txt"))).Replies[0].Attachments[0];
        var wanted = new GetAttachmentRequest { Name = request.Name, Sha256 = kept.Sha256 };

        // The first test vector of FIPS 180.
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", kept.Sha256);
        Assert.Equal("abc", (await office.Verifier.GetAttachmentAsync(wanted)).Data.ToStringUtf8());
        await Samples.RefusedAsync(StatusCode.NotFound, office.Reviews(People.Stranger).GetAttachmentAsync(wanted));

        AnswerRequestRequest Answer(string path) => new()
        {
            Name = request.Name,
            Comment = "See the census.",
            Attachments = { new Attachment { Path = path, Content = ByteString.CopyFromUtf8("abc") } },
        };
    }
}
