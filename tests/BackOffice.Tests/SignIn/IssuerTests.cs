using System.Net;

namespace Cdm.BackOffice.Tests.SignIn;

public sealed class IssuerTests : IAsyncLifetime
{
    private MockIssuer _issuer = null!;
    private Office _office = null!;

    public async ValueTask InitializeAsync()
    {
        _issuer = await MockIssuer.StartAsync();
        _office = await Office.StartAsync([("CDM_AUTH_ISSUER", _issuer.Address), ("CDM_OIDC_CLIENT_ID", MockIssuer.ClientId)]);
    }

    public async ValueTask DisposeAsync()
    {
        await _office.DisposeAsync();
        await _issuer.DisposeAsync();
    }

    [Fact]
    public async Task A_user_signs_in_at_the_issuer_and_assessments_is_called_with_the_access_token()
    {
        _issuer.User = People.Submitter;
        var visitor = _office.Visitor();

        var back = await visitor.GetAsync(await VisitTheIssuerAsync(visitor, "/upload"));
        var version = await visitor.AssessAsync("pig-yunlin-standardized");

        Assert.Equal("/upload", back.Location);
        Assert.Contains("Submitted submitter-1 · green-farms", (await visitor.GetAsync($"{version}/decision")).Text);
    }

    [Fact]
    public async Task A_real_browser_gets_there_and_back_under_the_pages_policy()
    {
        await using var browser = await Chromium.OpenAsync(_office);

        await browser.Page.GotoAsync("/ledger");
        await browser.CheckAsync("issuer-sign-in");
        await browser.FollowAsync("Sign in with your organisation's account");

        await browser.SeeAsync(".empty", "No units have been issued yet");
        await browser.SeeAsync(".account", "verifier-1");
        await browser.CheckAsync("issuer-empty-ledger");
        browser.AssertNoFaults();
    }

    [Fact]
    public async Task An_access_token_that_is_about_to_expire_is_renewed()
    {
        _issuer.Lifetime = TimeSpan.FromSeconds(55);
        var visitor = _office.Visitor();
        await visitor.GetAsync(await VisitTheIssuerAsync(visitor));

        (_issuer.User, _issuer.Lifetime) = (People.Reviewer, TimeSpan.FromHours(1));
        Assert.Contains("reviewer-1", (await visitor.GetAsync("/")).Text);

        // The new token is in the cookie, and has an hour to run.
        _issuer.User = People.Admin;
        Assert.Contains("reviewer-1", (await visitor.GetAsync("/")).Text);
    }

    [Fact]
    public async Task A_code_is_worth_nothing_in_another_browser_or_to_a_user_without_a_role()
    {
        var (asker, other) = (_office.Visitor(), _office.Visitor());
        var callback = await VisitTheIssuerAsync(asker);
        Assert.Equal("/sign-in?done=refused", (await other.GetAsync(callback)).Location);

        _issuer.User = People.Verifier with { Roles = Roles.None };
        Assert.Equal("/sign-in?done=refused", (await asker.GetAsync(callback)).Location);
        Assert.DoesNotContain("cdm-session", asker.Cookies.Keys.Concat(other.Cookies.Keys));
    }

    private static async Task<string> VisitTheIssuerAsync(Visitor visitor, string page = "/")
    {
        var entrance = await visitor.GetAsync((await visitor.GetAsync(page)).Location!);
        var granted = await visitor.GetAsync((await visitor.GetAsync(entrance.Link("/sign-in/issuer"))).Location!);
        Assert.Equal(HttpStatusCode.Found, granted.Status);
        return granted.Location!;
    }
}
