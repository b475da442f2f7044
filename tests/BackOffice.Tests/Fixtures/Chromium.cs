using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>The machine's own Chromium, with one page open. It skips the test where there is none.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private const int Desk = 1280, Phone = 390, Height = 800;

    private static readonly float LongestWaitMs = (float)Office.LongestWait.TotalMilliseconds;
    private static readonly string? Pictures = Environment.GetEnvironmentVariable("CDM_SCREENSHOTS");

    private readonly IPlaywright _driver;
    private readonly IBrowser _browser;
    private readonly List<string> _faults = [];

    private Chromium(IPlaywright driver, IBrowser browser, IPage page, Uri[] sites)
    {
        (_driver, _browser, Page) = (driver, browser, page);
        page.PageError += (_, error) => _faults.Add(error);
        page.Console += (_, line) => _faults.AddRange(line.Text.Contains("Content Security Policy") ? [line.Text] : []);
        page.Request += (_, request) =>
            _faults.AddRange(sites.Any(site => site.IsBaseOf(new Uri(request.Url))) ? [] : [$"Asked for {request.Url}"]);
    }

    public IPage Page { get; }

    public static async Task<Chromium> OpenAsync(Office office, string locale = "en-GB")
    {
        var program = Programs.Find("chromium", "chromium-browser");
        Assert.SkipWhen(program is null, "Chromium is not installed.");

        // Behind an issuer only the browser can sign in, and that test uploads nothing.
        if (office.Settings.Issuer is null)
        {
            await office.WarmUpAsync();
        }

        var driver = await Playwright.CreateAsync();
        var browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = program, Timeout = LongestWaitMs });
        var page = await browser.NewPageAsync(new()
        {
            BaseURL = office.Server.HttpAddress.ToString(),
            Locale = locale,
            ViewportSize = new() { Width = Desk, Height = Height },
        });
        page.SetDefaultTimeout(LongestWaitMs);
        Assertions.SetDefaultExpectTimeout(LongestWaitMs);
        var site = office.Server.HttpAddress;
        return new Chromium(driver, browser, page, [site, office.Settings.Issuer ?? site]);
    }

    public Task FollowAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    public Task OpenTabAsync(string tab) => Page.Locator(".tabs").GetByText(tab).ClickAsync();

    public Task SeeAsync(string selector, string text) =>
        Assertions.Expect(Page.Locator(selector).First).ToContainTextAsync(text);

    public async Task BecomeAsync(string role)
    {
        await Page.Locator(".account summary").ClickAsync();
        await Page.Locator(".account").GetByRole(AriaRole.Button, new() { Name = role }).ClickAsync();
        await SeeAsync(".account summary", role);
    }

    /// <summary>
    /// Holds the page to axe's rules and to the width of a phone. It leaves pictures in CDM_SCREENSHOTS, if set.
    /// </summary>
    public async Task CheckAsync(string name)
    {
        await Page.WaitForLoadStateAsync();
        _faults.AddRange(
            (await Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{name}: {rule.Id} at {node.Html}")));
        foreach (var width in new[] { Phone, Desk })
        {
            await Page.SetViewportSizeAsync(width, Height);
            if (Pictures is not null)
            {
                await Page.ScreenshotAsync(new() { Path = Path.Combine(Pictures, $"{name}.{width}.png"), FullPage = true });
            }

            if (await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
            {
                _faults.Add($"{name} is wider than {width} pixels.");
            }
        }
    }

    /// <summary>Fails on all that the checks have found, on a script's error, and on a request to any other site.</summary>
    public void AssertNoFaults() => Assert.True(_faults.Count == 0, string.Join('\n', _faults));

    public async ValueTask DisposeAsync()
    {
        await _browser.DisposeAsync();
        _driver.Dispose();
    }
}
