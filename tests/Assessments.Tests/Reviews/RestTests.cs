using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Cdm.Assessments.Bundles;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class RestTests(Offices offices)
{
    [Fact]
    public async Task A_version_goes_from_a_request_to_the_ledger_and_its_exports_over_REST()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();

        var request = (await CallAsync(
            People.Verifier,
            $"{name}/review:raise",
            """{"kind":"REQUEST_KIND_CLARIFICATION","comment":"Why?","target":{"node":0}}"""))["name"];
        var answered = await CallAsync(
            People.Submitter, $"{request}:answer", """{"comment":"So.","attachments":[{"path":"a.html","content":"YWJj"}]}""");
        var refusal = await CallAsync(People.Verifier, $"{name}/review:recommend", "{}", HttpStatusCode.BadRequest);
        await CallAsync(People.Verifier, $"{request}:close", """{"etag":"1"}""", HttpStatusCode.Conflict);
        await CallAsync(People.Verifier, $"{request}:close", $$"""{"etag":"{{answered["etag"]}}"}""");
        await CallAsync(People.Verifier, $"{name}/review:recommend", "{}");
        await CallAsync(People.Reviewer, $"{name}/review:approve", """{"coment":"Misspelt."}""", HttpStatusCode.BadRequest);
        var entry = (await CallAsync(People.Reviewer, $"{name}/review:approve", "{}"))["entry"];
        await CallAsync(People.Reviewer, $"{entry}:cancelUnits", """{"tco2e":29,"comment":"Too many."}""");

        Assert.Equal("OPEN_REQUESTS", (string?)refusal["details"]?[1]?["violations"]?[0]?["type"]);
        Assert.Equal(12_629, (int?)(await CallAsync(People.Submitter, $"{entry}"))["tco2e"]);
        Assert.Single(
            (await CallAsync(
                People.Verifier, $"reviews?query={name[^32..]}&states=REVIEW_STATE_APPROVED"))["reviews"]!.AsArray());

        var project = (await CallAsync(People.Admin, $"cadTrustProjects?projectId={office.Id}"))["projects"]![0]!;
        var issuance = project["issuances"]![0]!;
        Assert.Equal(
            ("Unknown", "2021-12-31", "fair-audits"),
            ((string?)project["coveredByNDC"], (string?)issuance["endDate"], (string?)issuance["verificationBody"]));
        Assert.Equal(
            [(12_600, "Held"), (29, "Cancelled")],
            issuance["units"]!.AsArray().Select(units => ((int)units!["unitCount"]!, (string?)units["unitStatus"])));

        using var bundle = await office.Server.SendAsync(People.Submitter, HttpMethod.Get, $"/v1/{name}/bundle");
        using var attached = await office.Server.SendAsync(
            People.Verifier, HttpMethod.Get,
            $"/v1/{request}/attachments/{answered["replies"]![0]!["attachments"]![0]!["sha256"]}");
        Assert.NotNull(SealedZip.SealerOf(await bundle.Content.ReadAsByteArrayAsync(TestServer.Cancel)));
        Assert.Equal("abc", await attached.Content.ReadAsStringAsync(TestServer.Cancel));
        Assert.Equal("application/octet-stream", attached.Content.Headers.ContentType?.MediaType);
        Assert.Equal("attachment", attached.Content.Headers.ContentDisposition?.DispositionType);
    }

    [Fact]
    public async Task A_version_is_taken_accepted_registered_and_withdrawn_over_REST()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync(settings: "basis=estimate");

        var taken = await CallAsync(People.Verifier, $"{name}/review:setAssignee", """{"self":true}""");
        var strict = await CallAsync(People.Verifier, $"{name}/review?strict=true");
        await CallAsync(People.Verifier, $"{name}/review:recommend", """{"strict":true}""", HttpStatusCode.BadRequest);
        foreach (var reservation in taken["reservations"]!.AsArray())
        {
            await CallAsync(
                People.Verifier, $"{name}/review:accept", $$"""{"reservation":"{{reservation!["id"]}}","comment":"Seen."}""");
        }

        await CallAsync(People.Verifier, $"{name}/review:recommend", """{"strict":true}""");
        await CallAsync(People.Reviewer, $"{name}/review:approve", """{"strict":true}""");
        var history = await CallAsync(People.Submitter, $"{taken["project"]}/registrations");
        var withdrawn = await CallAsync(People.Submitter, $"{await office.SubmitAsync()}/review:withdraw", "{}");
        var mine = await CallAsync(
            People.Verifier, $"reviews?project={taken["project"]}&assignee=verifier-1&order=REVIEW_ORDER_LARGEST");

        Assert.Equal("RESERVATIONS_NOT_ACCEPTED", (string?)strict["obstacles"]?[0]?["code"]);
        Assert.Equal("REGISTRATION_KIND_VALIDATION", (string?)history["registrations"]?[0]?["kind"]);
        Assert.Equal("REVIEW_STATE_WITHDRAWN", (string?)withdrawn["state"]);
        Assert.Equal(name, (string?)Assert.Single(mine["reviews"]!.AsArray())?["name"]);
    }

    private async Task<JsonNode> CallAsync(
        Caller caller, string path, string? body = null, HttpStatusCode expected = HttpStatusCode.OK)
    {
        using var response = await (await offices.OpenAsync()).Server.SendAsync(
            caller, body is null ? HttpMethod.Get : HttpMethod.Post, $"/v1/{path}",
            body is null ? null : new StringContent(body, Encoding.UTF8, "application/json"));
        var text = await response.Content.ReadAsStringAsync(TestServer.Cancel);
        Assert.True(response.StatusCode == expected, $"{path}: {response.StatusCode} {text}");
        return JsonNode.Parse(text)!;
    }
}
