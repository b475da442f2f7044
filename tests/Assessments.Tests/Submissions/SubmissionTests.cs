using System.Security.Cryptography;
using Google.Protobuf;
using Google.Rpc;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Submissions;

public sealed class SubmissionTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly Caller _caller = SharedServer.NewSubmitter();

    public static TheoryData<string> Examples => [.. Repository.Examples];

    private TestServer Server => shared.Server;

    private AssessmentService.AssessmentServiceClient Client => Server.Assessments(_caller);

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_gives_the_same_result_as_a_direct_run(string example) =>
        Assert.Equal(Direct(DossierOf(example)), Unnamed(await Server.AssessAsync(Files(example), _caller)));

    [Fact]
    public async Task A_dossier_gives_the_same_result_as_its_files()
    {
        var served = await Server.AssessAsync(new() { Dossier = DossierOf() }, _caller);

        Assert.Equal(6920, served.IssuableTco2E);
        Assert.Equal(Direct(DossierOf()), Unnamed(served));
    }

    [Fact]
    public async Task Other_readings_and_settings_are_heeded()
    {
        var request = Files(Farm, "title=A smaller herd");
        request.Files[1].Content = ByteString.CopyFromUtf8(request.Files[1].Content.ToStringUtf8().Replace("20000", "19000"));

        var served = await Server.AssessAsync(request, _caller);

        Assert.Equal(("A smaller herd", 6574), (served.Project.Title, served.IssuableTco2E));
    }

    [Fact]
    public async Task Files_sent_in_pieces_are_kept_by_hash_and_come_back_whole()
    {
        var evidence = new byte[2_500_000];
        new Random(1).NextBytes(evidence);
        using var upload = Client.UploadAssessment(cancellationToken: Cancel);
        await upload.RequestStream.WriteAsync(Files(), Cancel);
        await upload.RequestStream.WriteAsync(new() { Files = { FileOf(@"C:\scans\許可.pdf", FileRole.Evidence, "") } }, Cancel);
        foreach (var piece in evidence.Chunk(300_000))
        {
            await upload.RequestStream.WriteAsync(
                new() { Files = { new InputFile { Content = ByteString.CopyFrom(piece) } } }, Cancel);
        }

        await upload.RequestStream.CompleteAsync();
        var name = (await upload).Name;

        var files = (await Client.GetSubmissionAsync(new() { Name = name }, cancellationToken: Cancel)).Files;
        Assert.Equal(["project.yaml", "readings.csv", "許可.pdf"], files.Select(file => file.Name));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(evidence)), files[2].Sha256);
        using var download = Client.DownloadFile(new() { Name = name, Sha256 = files[2].Sha256 }, cancellationToken: Cancel);
        var pieces = await download.ResponseStream.ReadAllAsync(Cancel).ToListAsync(Cancel);
        Assert.True(evidence.SequenceEqual(pieces.SelectMany(piece => piece.Content)));
    }

    [Fact]
    public async Task A_year_of_minutes_meets_no_message_limit()
    {
        await using var strict = await StartAsync(Engine.Sqlite, ("CDM_MAX_MESSAGE_MB", "1"));
        var dossier = DossierOf();
        dossier.Readings.Remove(dossier.Readings.Single(series => series.Parameter == "flow"));
        List<SubmitAssessmentRequest> parts = [new() { Dossier = dossier.Clone() }];
        for (var month = new DateTime(2021, 1, 1); month.Year == 2021; month = month.AddMonths(1))
        {
            var minutes = Enumerable.Repeat(351.05, (int)(month.AddMonths(1) - month).TotalMinutes);
            var run = new Run { Period = FormattableString.Invariant($"{month:s}"), StepSeconds = 60, Values = { minutes } };
            dossier.Readings.Add(Dossiers.Column("flow [m3/d]", run));
            parts.Add(new() { Dossier = new() { Readings = { dossier.Readings[^1] } } });
        }

        using var upload = strict.Assessments().UploadAssessment(cancellationToken: Cancel);
        foreach (var part in parts)
        {
            await upload.RequestStream.WriteAsync(part, Cancel);
        }

        await upload.RequestStream.CompleteAsync();

        Assert.True(dossier.CalculateSize() > 4_000_000);
        Assert.Equal(Direct(dossier), Unnamed(await strict.FinishedAsync((await upload).Name)));
    }

    [Fact]
    public async Task A_bad_cell_is_refused_at_once_with_its_place_and_nothing_is_stored()
    {
        var request = Files();
        request.Files[1] = FileOf("readings.csv", FileRole.Readings, "period,head [head]\n2021,many\n");

        var refusal = await RefusedAsync(
            StatusCode.InvalidArgument, Client.SubmitAssessmentAsync(request, cancellationToken: Cancel));

        var problem = Assert.Single(Refusals.ProblemsOf(refusal));
        Assert.Equal(("readings.csv", "B2", "many"), (problem.File, problem.Cell, problem.Value));
        Assert.Contains("head", Assert.Single(refusal.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations).Field);
        Assert.Empty((await Client.ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
    }

    [Fact]
    public async Task Many_problems_fit_a_usual_client_and_all_come_to_one_that_asks()
    {
        var request = Files();
        var rows = Enumerable.Range(1, 28).Select(
            day => FormattableString.Invariant($"2021-02-{day:00},{new string('豬', 500)}\n"));
        request.Files[1] = FileOf("readings.csv", FileRole.Readings, "period,head [head]\n" + string.Concat(rows));

        var usual = await RefusedAsync(
            StatusCode.InvalidArgument, Client.SubmitAssessmentAsync(request, cancellationToken: Cancel));
        var roomy = await RefusedAsync(StatusCode.InvalidArgument,
            Client.SubmitAssessmentAsync(request, [new(Refusals.AllProblemsHeader, "true")], cancellationToken: Cancel));

        Assert.InRange(
            usual.GetRpcStatus()!.CalculateSize() * 4 / 3 + Uri.EscapeDataString(usual.Status.Detail).Length, 1, 8_000);
        Assert.Contains("28 problems", usual.Status.Detail);
        Assert.Equal(28, Refusals.ProblemsOf(roomy).Count);
    }

    [Theory]
    [InlineData("nothing", "files")]
    [InlineData("two projects", "files")]
    [InlineData("no role", "files[1].role")]
    [InlineData("no name", "files[0].name")]
    [InlineData("no readings", "readings[0]")]
    [InlineData("no id", "dossier.project.id")]
    [InlineData("carryover", "dossier.carryover")]
    [InlineData("a finding of its own", "dossier.reading_notes")]
    [InlineData("dossier and settings", "settings")]
    [InlineData("long request id", "request_id")]
    public async Task A_malformed_submission_names_the_field(string fault, string field)
    {
        var (files, dossier) = (Files().Files, DossierOf());
        SubmitAssessmentRequest request = fault switch
        {
            "two projects" => new() { Files = { files, files[0] } },
            "no role" => new() { Files = { files[0], new InputFile(files[1]) { Role = default } } },
            "no name" => new() { Files = { new InputFile(files[0]) { Name = "" } } },
            "no readings" => new() { Files = { files[0] } },
            "no id" => new() { Dossier = new(dossier) { Project = new(dossier.Project) { Id = "" } } },
            "carryover" => new() { Dossier = new(dossier) { Carryover = new() } },
            "a finding of its own" =>
                new() { Dossier = new(dossier) { ReadingNotes = { new Finding { Outcome = Outcome.Met } } } },
            "dossier and settings" => new() { Dossier = dossier, Settings = { "gwp=ar5" } },
            "long request id" => new() { Dossier = dossier, RequestId = new string('x', 129) },
            _ => new(),
        };

        var refusal = await RefusedAsync(
            StatusCode.InvalidArgument, Client.SubmitAssessmentAsync(request, cancellationToken: Cancel));

        Assert.Equal(field, Assert.Single(refusal.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations).Field);
    }

    [Fact]
    public async Task What_only_calculation_can_tell_fails_the_assessment_with_its_line()
    {
        var request = Files();
        var project = request.Files[0].Content.ToStringUtf8();
        request.Files[0].Content = ByteString.CopyFromUtf8(
            project + "overrides: {no_such_default: {value: 1, source: a guess}}\n");

        var failed = await Server.AssessAsync(request, _caller);

        Assert.Equal((AssessmentState.Failed, AssessmentState.Calculating), (failed.State, failed.Failure.Step));
        var problem = Assert.Single(failed.Failure.Problems);
        Assert.Equal(("project.yaml", project.Count('\n') + 1), (problem.File, problem.Line));
        await RefusedAsync(
            StatusCode.FailedPrecondition, Client.GetReportAsync(new() { Name = failed.Name }, cancellationToken: Cancel));
    }
}
