using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Cdm.Intake;
using Cdm.Rules;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Api;

public sealed class RestTests(SharedServer shared) : IClassFixture<SharedServer>
{
    private readonly Caller _caller = SharedServer.NewSubmitter();

    public static TheoryData<string> Examples => [.. Repository.Examples];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task A_dossier_sent_as_JSON_gives_the_direct_result_as_JSON(string example)
    {
        var dossier = DossierOf(example);
        var name = Assessment.Parser.ParseJson(
            await OkAsync("/v1/assessments", Json(new SubmitAssessmentRequest { Dossier = dossier }.ToString()))).Name;

        var progress = (await OkAsync($"/v1/{name}:watch")).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(AssessmentState.Succeeded, AssessmentSummary.Parser.ParseJson(progress[^1]).State);
        Assert.Equal(Direct(dossier), Unnamed(Assessment.Parser.ParseJson(await OkAsync($"/v1/{name}"))));
    }

    [Fact]
    public async Task A_form_submits_files_which_come_back_as_attachments()
    {
        var files = Files().Files;
        using var form = new MultipartFormDataContent
        {
            { new StringContent("title=By form"), "settings" },
            { new ByteArrayContent(files[0].Content.ToByteArray()), "project", "project.yaml" },
            { new ByteArrayContent(files[1].Content.ToByteArray()), "readings", "readings.csv" },
            { new StringContent("<script>alert(1)</script>"), "evidence", "許可.html" },
        };

        var assessment = await shared.Server.FinishedAsync(
            Assessment.Parser.ParseJson(await OkAsync("/v1/assessments:upload", form)).Name);

        Assert.Equal(("By form", 6920), (assessment.Project.Title, assessment.IssuableTco2E));
        var evidence = Submission.Parser.ParseJson(await OkAsync($"/v1/{assessment.Name}/submission")).Files[2];
        using var download = await shared.Server.SendAsync(
            _caller, HttpMethod.Get, $"/v1/{assessment.Name}/files/{evidence.Sha256}");
        Assert.Equal("<script>alert(1)</script>", await download.Content.ReadAsStringAsync(Cancel));
        var disposition = download.Content.Headers.ContentDisposition!;
        Assert.Equal(("attachment", "許可.html"), (disposition.DispositionType, disposition.FileNameStar));
    }

    [Fact]
    public async Task Reports_charts_and_comparisons_are_served()
    {
        var before = (await shared.Server.AssessAsync(Files("pig-yunlin"), _caller)).Name;
        var after = await shared.Server.AssessAsync(Files("pig-yunlin", "gwp=sar"), _caller);

        using var page = await shared.Server.SendAsync(_caller, HttpMethod.Get, $"/v1/{before}/report");

        Assert.Equal("text/html", page.Content.Headers.ContentType?.MediaType);
        Assert.StartsWith("default-src 'none'", Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
        Assert.Contains("7,040.8", await page.Content.ReadAsStringAsync(Cancel));
        Assert.Contains("lang=\"zh-Hant", await OkAsync($"/v1/{before}/report?language=LANGUAGE_ZH_HANT"));
        Assert.Contains("<svg", await OkAsync($"/v1/{before}/chart?chart=CHART_WATERFALL"));
        var comparison = Comparison.Parser.ParseJson(await OkAsync($"/v1/{after.Name}:compare?before={before}"));
        Assert.Equal(7040.8, comparison.BeforeTco2E, 0.05);
        Assert.Equal(after.Years[0].ReductionTco2E, comparison.AfterTco2E, 1e-6);
    }

    [Fact]
    public async Task The_catalogue_and_the_finder_are_passed_on()
    {
        var site = MessageReader.Read<SiteDescription>(Repository.PathOf("examples", "finder", "site.yaml"));

        Assert.Equal(MethodologyId.All,
            ListMethodologiesResponse.Parser.ParseJson(await OkAsync("/v1/methodologies")).Methodologies.Select(one => one.Id));
        Assert.Equal(RuleBook.ConditionsOf("acm0014"),
            ConditionCatalogue.Parser.ParseJson(await OkAsync("/v1/methodologies/acm0014/conditions")));
        Assert.Equal(RuleBook.Screen(site),
            ScreeningResult.Parser.ParseJson(
                await OkAsync("/v1/methodologies:screen", Json(new ScreenSiteRequest { Site = site }.ToString()))));
    }

    [Theory]
    [InlineData("""{"requestID": "1"}""", "requestID", "requestId")]
    [InlineData("""{"dossier": {"project": {"creditingPeriod": {"yeras": 7}}}}""",
        "dossier.project.creditingPeriod.yeras", "years")]
    [InlineData("""{"dossier": {"project": {"overrides": {"Bo": {"sorce": ""}}}}}""",
        "dossier.project.overrides[Bo].sorce", "source")]
    [InlineData("""{"dossier": {"readings": [{"runs": [{"values": [1, "n/a"]}]}]}}""",
        "dossier.readings[0].runs[0].values[1]", "number")]
    [InlineData("""{"dossier": {"readings": [{"runs": [{"values": [null]}]}]}}""",
        "dossier.readings[0].runs[0].values[0]", "number")]
    [InlineData("""{"dossier": {"project": {"basis": "MONITORED"}}}""", "dossier.project.basis", "BASIS_MONITORED")]
    [InlineData("""{"dossier": {"project": {"amsIiiH": {}, "acm0014": {}}}}""", "dossier.project.acm0014", "excludes")]
    [InlineData("""{"requestId": "1", "request_id": "2"}""", "request_id", "twice")]
    [InlineData("""{"files": [{"content": "not base 64"}]}""", "files[0].content", "base 64")]
    [InlineData("""{"settings": "gwp=ar5"}""", "settings", "list")]
    [InlineData("""{"requestId": "\ud800"}""", "body", "JSON")]
    [InlineData("{", "body", "JSON")]
    [InlineData("[]", "body", "object")]
    public async Task A_body_that_would_be_misread_is_refused_with_the_field(string body, string field, string hint) =>
        await AssertRefusedAsync(
            await shared.Server.SendAsync(_caller, HttpMethod.Post, "/v1/assessments", Json(body)), field, hint);

    [Theory]
    [InlineData("/v1/assessments?stat=ASSESSMENT_STATE_FAILED", "stat", "state")]
    [InlineData("/v1/assessments?state=failed", "state", "ASSESSMENT_STATE_FAILED")]
    [InlineData("/v1/assessments?pageSize=ten", "pageSize", "whole number")]
    [InlineData("/v1/assessments?pageSize=-1", "page_size", "zero or more")]
    [InlineData("/v1/assessments?search=%00", "search", "plain")]
    [InlineData("/v1/methodologies/nothing/conditions", "methodology", "ams-iii-h")]
    public async Task A_query_that_would_be_misread_is_refused_with_the_field(string path, string field, string hint) =>
        await AssertRefusedAsync(await shared.Server.SendAsync(_caller, HttpMethod.Get, path), field, hint);

    [Fact]
    public async Task A_form_that_is_cut_short_or_misnamed_is_refused()
    {
        using var cut = new StringContent("--b\r\nContent-Disposition: form-data; name=project; filename=p.yaml\r\n\r\nid: a");
        cut.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } };
        using var misnamed = new MultipartFormDataContent { { new StringContent("a"), "reading", "readings.csv" } };

        await AssertRefusedAsync(
            await shared.Server.SendAsync(_caller, HttpMethod.Post, "/v1/assessments:upload", cut), "body", "cut short");
        await AssertRefusedAsync(
            await shared.Server.SendAsync(_caller, HttpMethod.Post, "/v1/assessments:upload", misnamed), "reading", "readings");
    }

    [Fact]
    public async Task The_OpenAPI_document_gives_each_resource_its_own_path_with_the_protos_comments()
    {
        var document = JsonNode.Parse(await OkAsync("/v1/openapi.json"))!;

        var get = document["paths"]!["/v1/assessments/{assessment}"]!["get"]!;
        Assert.Equal("GetAssessment", (string?)get["operationId"]);
        Assert.Equal(["assessment", "skipTrace"],
            get["parameters"]!.AsArray().Select(parameter => (string)parameter!["name"]!).Order(StringComparer.Ordinal));
        Assert.NotNull(document["paths"]!["/v1/assessments:upload"]!["post"]);
        Assert.DoesNotContain(document["paths"]!.AsObject(), path => path.Key.Contains("{name"));
        Assert.Contains("whole tonnes",
            (string?)document["components"]!["schemas"]!["Assessment"]!["properties"]!["issuableTco2e"]!["description"]);
    }

    private static StringContent Json(string text) => new(text, Encoding.UTF8, "application/json");

    private static async Task AssertRefusedAsync(HttpResponseMessage answer, string field, string hint)
    {
        var text = await answer.Content.ReadAsStringAsync(Cancel);
        Assert.True(answer.StatusCode == HttpStatusCode.BadRequest, $"{answer.StatusCode}: {text}");
        var detail = JsonNode.Parse(text)!["details"]!.AsArray().Single(
            one => (string?)one!["@type"] == "type.googleapis.com/google.rpc.BadRequest");
        var violation = Assert.Single(detail!["fieldViolations"]!.AsArray())!;
        Assert.Equal(field, (string?)violation["field"]);
        Assert.Contains(hint, (string?)violation["description"]);
    }

    private async Task<string> OkAsync(string path, HttpContent? body = null)
    {
        using var answer = await shared.Server.SendAsync(_caller, body is null ? HttpMethod.Get : HttpMethod.Post, path, body);
        var text = await answer.Content.ReadAsStringAsync(Cancel);
        Assert.True(answer.IsSuccessStatusCode, $"{path}: {text}");
        return text;
    }
}
