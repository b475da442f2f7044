using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.BackOffice.Tests.Web;

/// <summary>Walks whatever the back office has mapped, so that a new page is tested without being listed.</summary>
public sealed class EveryRouteTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    private Office Office => shared.Office;

    [Fact]
    public async Task Nothing_but_signing_in_is_open()
    {
        await using var alone = await Office.BesideAsync();
        foreach (var (method, pattern) in RoutesOf(alone).Where(route => !Regex.IsMatch(route.Pattern, "^/(sign-in|assets)")))
        {
            Assert.StartsWith("/sign-in?back=", (await alone.Visitor().SendAsync(method, Fill(pattern, _ => "1"))).Location);
        }
    }

    [Fact]
    public async Task No_form_is_taken_without_its_users_own_token()
    {
        await using var alone = await Office.BesideAsync();
        var (user, other) = (await Office.SignedInAsync(People.Admin), await Office.SignedInAsync(People.Stranger));
        var borrowed = (await other.GetAsync("/")).Field("__RequestVerificationToken");
        var forms = RoutesOf(alone).Where(route => route.Method == HttpMethod.Post).ToList();

        Assert.True(forms.Count >= 7);
        foreach (var (address, token) in forms.SelectMany(
            form => new[] { "", borrowed }.Select(token => (Fill(form.Pattern, _ => "1"), token))))
        {
            using var form = new FormUrlEncodedContent([new("act", "leave"), new("__RequestVerificationToken", token)]);
            var answer = await user.SendAsync(HttpMethod.Post, address, form);
            Assert.Equal((address, HttpStatusCode.BadRequest), (address, answer.Status));
            Assert.Contains("The form is out of date", answer.Text);
        }
    }

    [Fact]
    public async Task Every_page_has_the_safety_headers_keeps_text_as_text_and_is_hidden_from_a_stranger()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        await using var alone = await Office.BesideAsync();
        var (owner, stranger) =
            (await Office.SignedInAsync(People.Submitter with { Subject = Markup }), await Office.SignedInAsync(People.Stranger));
        var version = await owner.AssessAsync("pig-changhua", "id=a-private-farm", $"title={Markup}");
        var verifier = await Office.SignedInAsync(People.Verifier);
        await verifier.PostAsync($"{version}/requests?node=0", ("act", "raise"), ("kind", "Clarification"), ("comment", Markup));
        var request = (await owner.GetAsync($"{version}/requests")).Field("request");
        await owner.PostAsync(
            $"{version}/requests", [("attachments", $"{Markup}.html", "<p>"u8.ToArray())],
            ("act", "answer"), ("request", request), ("comment", Markup));
        var values = new Dictionary<string, string>
        {
            ["/assessments/"] = version.Split('/')[^1],
            ["/projects/"] = request.Split('/')[1],
            ["/methodologies/"] = "ams-iii-h",
            ["attachments/"] = (await owner.GetAsync($"{version}/requests")).Link("/attachments/").Split('/')[^1],
            ["s/"] = (await owner.GetAsync($"{version}/readings")).Link("/files/").Split('/')[^1],
            ["/ledger/"] = "blocks.csv",
            ["/report."] = "en",
            ["/verification."] = "en",
            ["}."] = "html",
            [""] = "0",
        };

        foreach (var (_, pattern) in RoutesOf(alone).Where(route => route.Method == HttpMethod.Get))
        {
            var address = Fill(
                pattern, before => values.First(value => before.EndsWith(value.Key, StringComparison.Ordinal)).Value);
            var (own, other) =
                (await owner.GetAsync($"{address}?q={Uri.EscapeDataString(Markup)}"), await stranger.GetAsync(address));
            Assert.DoesNotContain("a-private-farm", other.Html);
            Assert.False(Regex.IsMatch(address, "^/(assessments|projects)") && other.Status != HttpStatusCode.NotFound, address);

            // The estimate has no entry and no bundle, this deployment has no issuer, and webhooks are for an admin.
            Assert.Equal((address, !Regex.IsMatch(address, "^/entries|^/assets|^/webhooks|bundle$|issuer$")),
                (address, own.Status == HttpStatusCode.OK));
            if (own.Headers["Content-Type"].Any(type => type.StartsWith("text/html", StringComparison.Ordinal)))
            {
                Assert.DoesNotContain("<img src=x", own.Html);
                Assert.StartsWith("default-src 'none'", Assert.Single(own.Headers["Content-Security-Policy"]));
                Assert.Equal(["nosniff"], own.Headers["X-Content-Type-Options"]);
                Assert.Contains("no-store", Assert.Single(own.Headers["Cache-Control"]));
            }
            else if (Regex.IsMatch(address, "/(files|attachments)/"))
            {
                Assert.Equal(["application/octet-stream"], own.Headers["Content-Type"]);
                Assert.StartsWith("attachment", Assert.Single(own.Headers["Content-Disposition"]));
            }
        }

        Assert.Contains(Markup, (await owner.GetAsync($"{version}/requests")).Text);
    }

    [Fact]
    public async Task The_cookie_does_not_open_the_api_on_the_same_port() =>
        Assert.Equal(
            HttpStatusCode.Unauthorized, (await (await Office.SignedInAsync(People.Admin)).GetAsync("/v1/assessments")).Status);

    [Fact]
    public async Task A_service_that_is_down_gives_a_page_that_says_so()
    {
        var user = await Office.SignedInAsync(People.Verifier);
        await using var cutOff = await Office.BesideAsync(
            ("CDM_ASSESSMENTS_URL", $"http://127.0.0.1:{Ports.Free()}"), ("CDM_LOG_LEVEL", "none"));
        user.Site = cutOff.Server.HttpAddress;

        var answer = await user.GetAsync("/");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, answer.Status);
        Assert.Contains("A service cannot be reached", answer.Text);
        Assert.DoesNotContain("127.0.0.1", answer.Html);
    }

    private static IEnumerable<(HttpMethod Method, string Pattern)> RoutesOf(Office office) =>
        from route in office.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let pattern = route.RoutePattern.RawText ?? ""
        where !Regex.IsMatch(pattern, "^/?(health|grpc)")
        from method in route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]
        select (HttpMethod.Parse(method), "/" + pattern.Trim('/'));

    private static string Fill(string pattern, Func<string, string> valueAfter) =>
        Regex.Replace(pattern, @"\{[^}]*\}", hole => valueAfter(pattern[..hole.Index]));
}
