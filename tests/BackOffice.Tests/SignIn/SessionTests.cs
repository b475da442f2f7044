using System.Net;

namespace Cdm.BackOffice.Tests.SignIn;

public sealed class SessionTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    private Office Office => shared.Office;

    [Fact]
    public async Task A_pasted_token_signs_its_subject_in_and_stays_out_of_sight()
    {
        var (visitor, token) = (Office.Visitor(), Office.TokenOf(People.Verifier));

        var answer = await visitor.PostAsync("/sign-in", ("token", $" {token}\n"), ("back", "/ledger?project=a"));

        Assert.Equal("/ledger?project=a", answer.Location);
        Assert.Matches("^cdm-session=[^;]+; path=/; samesite=lax; httponly$", Assert.Single(answer.Headers["Set-Cookie"]));
        Assert.DoesNotContain(token.Split('.')[2], visitor.Cookies["cdm-session"]);
        Assert.Contains("verifier-1 fair-audits Verifier", (await visitor.GetAsync("/")).Text);

        await visitor.PostAsync("/sign-in", ("act", "leave"));
        Assert.StartsWith("/sign-in", (await visitor.GetAsync("/")).Location);
    }

    [Fact]
    public async Task A_token_that_assessments_would_refuse_signs_nobody_in()
    {
        var elsewhere = new Tokens(
            new Settings(new Dictionary<string, string?> { ["CDM_AUTH_KEY"] = "the key of some other deployment's tokens" }));
        string[] tokens = ["", "no token", "權杖", elsewhere.Mint(People.Admin, TimeSpan.FromHours(1)),
            Office.TokenOf(People.Admin with { Roles = Roles.None })];
        foreach (var token in tokens)
        {
            var visitor = Office.Visitor();
            Assert.Equal(
                HttpStatusCode.Forbidden, (await visitor.PostAsync("/sign-in", ("token", token), ("role", "admin"))).Status);
            Assert.DoesNotContain("cdm-session", visitor.Cookies.Keys);
        }
    }

    [Theory]
    [InlineData("https://elsewhere.example/")]
    [InlineData("//elsewhere.example")]
    [InlineData("/\\elsewhere.example")]
    [InlineData("/\t/elsewhere.example")]
    [InlineData("javascript:alert(1)")]
    public async Task Signing_in_never_leads_to_another_site(string back) =>
        Assert.Equal("/",
            (await Office.Visitor().PostAsync("/sign-in", ("token", Office.TokenOf(People.Verifier)), ("back", back))).Location);

    [Fact]
    public async Task Any_instance_that_has_the_deployments_secret_serves_a_session_and_its_forms()
    {
        var visitor = await Office.SignedInAsync(People.Verifier);
        using var form = new FormUrlEncodedContent(
            [new("act", "leave"),
                new("__RequestVerificationToken", (await visitor.GetAsync("/")).Field("__RequestVerificationToken"))]);
        await using var foreign = await Office.BesideAsync(("CDM_SERVICE_KEY", "the key of some other deployment's services"));
        await using var second = await Office.BesideAsync();

        visitor.Site = foreign.Server.HttpAddress;
        Assert.StartsWith("/sign-in", (await visitor.GetAsync("/")).Location);
        visitor.Site = second.Server.HttpAddress;
        Assert.Contains("verifier-1", (await visitor.GetAsync("/")).Text);
        Assert.Equal("/sign-in?done=left", (await visitor.SendAsync(HttpMethod.Post, "/sign-in", form)).Location);
    }

    [Fact]
    public async Task A_demonstration_role_outlasts_a_restart_but_not_the_coming_of_authentication()
    {
        using var data = new ScratchFolder();
        Visitor visitor;
        await using (var first = await Office.StartAsync([("CDM_DATA", data.Root)]))
        {
            visitor = await first.SignedInAsync(People.Admin);
        }

        await using (var restarted = await Office.StartAsync([("CDM_DATA", data.Root)]))
        {
            visitor.Site = restarted.Server.HttpAddress;
            Assert.Equal(HttpStatusCode.OK, (await visitor.GetAsync("/")).Status);
        }

        await using var guarded = await Office.StartAsync([("CDM_DATA", data.Root), Office.WithAKey[0]]);
        visitor.Site = guarded.Server.HttpAddress;
        Assert.StartsWith("/sign-in", (await visitor.GetAsync("/")).Location);
    }

    [Fact]
    public async Task A_token_that_is_no_longer_good_ends_the_session()
    {
        var visitor = await Office.SignedInAsync(People.Verifier);
        await using var rekeyed = await Office.StartAsync(
            [.. Office.WithAKey, ("CDM_AUTH_KEY", "the key that has taken the first one's place")]);
        visitor.Site = rekeyed.Server.HttpAddress;

        Assert.Equal("/sign-in?back=%2Fledger&done=expired", (await visitor.GetAsync("/ledger")).Location);
        Assert.DoesNotContain("cdm-session", visitor.Cookies.Keys);
    }

    [Fact]
    public async Task Behind_a_proxy_with_tls_the_cookies_are_secure_and_bound_to_the_host()
    {
        await using var proxied = await Office.BesideAsync(("CDM_PUBLIC_URL", "https://registry.example"));

        var answer = await proxied.Visitor().PostAsync("/sign-in", ("token", Office.TokenOf(People.Verifier)));

        Assert.Matches(
            "^__Host-cdm-session=[^;]+; path=/; secure; samesite=lax; httponly$", Assert.Single(answer.Headers["Set-Cookie"]));
    }
}
