using Google.Rpc;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Submissions;

public sealed class RequestIdTests
{
    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task One_request_sent_to_two_instances_and_then_again_makes_one_assessment(Engine engine)
    {
        using var store = new TestStore(engine);
        await using TestServer first = await StartAsync(store, AllModules()), second = await StartAsync(store, AllModules());
        var request = new SubmitAssessmentRequest(Files()) { RequestId = "period-2021" };

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(i =>
            (i % 2 == 0 ? first : second).Assessments().SubmitAssessmentAsync(request, cancellationToken: Cancel).ResponseAsync));
        await second.FinishedAsync(answers[0].Name);
        var late = await first.Assessments().SubmitAssessmentAsync(request, cancellationToken: Cancel);

        Assert.All(answers, answer => Assert.Equal(late, answer));
        Assert.Single((await first.Assessments().ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task The_same_id_with_another_body_is_refused_but_is_free_to_another_organisation(Engine engine)
    {
        await using var server = await StartAsync(engine);
        var first = await server.Assessments().SubmitAssessmentAsync(new(Files()) { RequestId = "1" }, cancellationToken: Cancel);
        var other = new SubmitAssessmentRequest(Files(Farm, "gwp=ar5")) { RequestId = "1" };

        var refusal = await RefusedAsync(
            StatusCode.AlreadyExists, server.Assessments().SubmitAssessmentAsync(other, cancellationToken: Cancel));
        var strangers = await server.Assessments(People.Stranger).SubmitAssessmentAsync(other, cancellationToken: Cancel);

        Assert.Equal("request_id", Assert.Single(refusal.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations).Field);
        Assert.NotEqual(first.Name, strangers.Name);
    }

    [Fact]
    public async Task A_body_is_the_same_in_whatever_order_its_maps_are_written()
    {
        await using var server = await StartAsync();
        Dossier dossier = DossierOf(), reversed = DossierOf();
        reversed.Project.Evidence.Clear();
        reversed.Project.Evidence.Add(dossier.Project.Evidence.Reverse().ToDictionary());

        var first = await server.Assessments().SubmitAssessmentAsync(
            new() { RequestId = "1", Dossier = dossier }, cancellationToken: Cancel);
        var again = await server.Assessments().SubmitAssessmentAsync(
            new() { RequestId = "1", Dossier = reversed }, cancellationToken: Cancel);

        Assert.Equal(first, again);
    }
}
