using System.Text;
using Cdm.Calculation;
using Cdm.Intake;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Submissions;

public sealed class SurveyTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly Caller _caller = SharedServer.NewSubmitter();

    private AssessmentService.AssessmentServiceClient Client => shared.Server.Assessments(_caller);

    [Fact]
    public async Task Each_role_gets_the_direct_answer_and_nothing_is_stored()
    {
        var direct = DossierReader.Survey(Repository.Example(Farm), Calculator.MethodologyOf);

        foreach (var caller in new[] { _caller, People.Verifier, People.Reviewer, People.Admin })
        {
            Assert.Equal(
                direct, await shared.Server.Assessments(caller).SurveyReadingsAsync(Request(), cancellationToken: Cancel));
        }

        Assert.Contains(direct.Tables[0].Columns, column => column is { Meaning: "head", FirstValues: [20_000] });
        Assert.Empty((await Client.ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
    }

    [Fact]
    public async Task Over_REST_the_problems_are_a_part_of_the_answer()
    {
        var request = Request();
        request.Files[1] = FileOf("log.csv", FileRole.Readings, "period,head\n2021,many");

        using var answer = await shared.Server.SendAsync(
            _caller, HttpMethod.Post, "/v1/readings:survey",
            new StringContent(request.ToString(), Encoding.UTF8, "application/json"));

        var survey = ReadingsSurvey.Parser.ParseJson(await answer.Content.ReadAsStringAsync(Cancel));
        Assert.Equal("B2", Assert.Single(survey.Problems).Cell);
        Assert.Contains("no_reading: [\"many\"]", survey.SuggestedOptions);
    }

    [Fact]
    public async Task It_needs_a_project_file() =>
        await RefusedAsync(StatusCode.InvalidArgument, Client.SurveyReadingsAsync(new(), cancellationToken: Cancel));

    [Fact]
    public async Task A_refused_submissions_problem_can_be_translated()
    {
        var request = Files();
        request.Files[1] = FileOf("log.csv", FileRole.Readings, "period,head\n2021,-500");

        var refusal =
            await RefusedAsync(StatusCode.InvalidArgument, Client.SubmitAssessmentAsync(request, cancellationToken: Cancel));

        Assert.Equal("This cannot be negative.", Assert.Single(Refusals.ProblemsOf(refusal)).MessagePhrase.Template);
    }

    private static SurveyReadingsRequest Request() => new() { Files = { Files().Files } };
}
