using System.Text;
using Microsoft.Playwright;

namespace Cdm.BackOffice.Tests;

/// <summary>
/// The pages in a real browser, on a local server. Each that is reached is checked by axe, and at a phone's width.
/// </summary>
public sealed class JourneyTests
{
    private static readonly string Changhua = File.ReadAllText(Repository.PathOf("examples", "pig-changhua", "readings.csv"));

    [Fact]
    public async Task A_claim_goes_from_an_upload_through_a_request_to_the_ledger()
    {
        using var steps = new HeldSteps();
        await using var office = await Office.StartAsync([], steps);
        await using var browser = await Chromium.OpenAsync(office);

        await SignInByKeyboardAsync(browser);
        await UploadChanghuaAsync(browser, steps);
        await FollowTheClaimToItsRowAsync(browser);
        await RaiseARequestAsync(browser);
        await AnswerAndResubmitAsync(browser);
        await ApproveAMonitoredPeriodAsync(browser);
        await BrowseTheCatalogueAsync(browser);

        browser.AssertNoFaults();
    }

    [Fact]
    public async Task An_estimate_is_registered_and_a_period_that_differs_is_approved_with_its_change()
    {
        await using var office = await Office.StartAsync([]);
        await using var browser = await Chromium.OpenAsync(office);
        var submitter = await office.SignedInAsync(People.Submitter);
        var verifier = await office.SignedInAsync(People.Verifier);
        var estimate = await submitter.AssessAsync("starch-digester", "basis=estimate", "gwp=sar");
        await verifier.RecommendAsync(estimate);

        await browser.Page.GotoAsync($"{estimate}/decision");
        await browser.PressAsync("Reviewer");
        await browser.PressAsync("Register the project");
        await browser.SeeAsync(".subtitle .badge", "Registered");

        var period = await submitter.AssessAsync("starch-digester", "acm0014.baseline.lagoon.cod_out=900 t");
        await verifier.AcceptReservationsAsync(period);
        await browser.Page.GotoAsync($"{period}/decision");
        await browser.BecomeAsync("Verifier");
        await browser.SeeAsync("#change", "1,800 t");
        await browser.Page.GetByLabel("Your opinion").FillAsync("The lagoon's records were mistyped.");
        await browser.Page.GetByLabel("I recommend the change").CheckAsync();
        await browser.CheckAsync("30-change");
        await browser.PressAsync("Recommend for approval");
        await browser.SeeAsync(".subtitle .badge", "Recommended");

        await browser.BecomeAsync("Reviewer");
        await browser.Page.GetByLabel("Your comment").FillAsync("The records bear it out.");
        await browser.Page.GetByLabel("I approve the change").CheckAsync();
        await browser.Page.Locator("[value=approve]").ClickAsync();
        await browser.SeeAsync(".subtitle .badge", "Approved");
        await browser.FollowAsync("Audit log");
        await browser.SeeAsync("main", "An approved change");
        await browser.CheckAsync("31-registration");
        browser.AssertNoFaults();
    }

    [Fact]
    public async Task The_browser_is_not_handed_a_server_that_is_still_too_cold_for_an_upload()
    {
        var slowStart = new SlowStart();
        await using var office = await Office.StartAsync([], slowStart);
        await using var browser = await Chromium.OpenAsync(office);

        await browser.Page.GotoAsync("/upload");
        await browser.PressAsync("Submitter");
        await browser.Page.Locator("[name=Project]").SetInputFilesAsync(Repository.Example("pig-changhua"));
        await SendReadingsAsync(browser, Changhua);

        await browser.SeeAsync(".verdict h2", "Eligible");
        Assert.True(slowStart.Requests > 1);
    }

    [Theory]
    [InlineData("zh-TW", "待辦案件", "soc-son")]
    [InlineData("zh-CN", "待办事项", "starch-digester")]
    public async Task The_pages_speak_the_browsers_language(string locale, string queue, string example)
    {
        await using var office = await Office.StartAsync(Office.WithAKey);
        await using var browser = await Chromium.OpenAsync(office, locale);
        var version = await (await office.SignedInAsync(People.Submitter)).AssessAsync(example);

        await browser.Page.GotoAsync("/");
        await browser.CheckAsync($"{locale}-sign-in");
        await browser.Page.Locator("[name=token]").FillAsync(office.TokenOf(People.Verifier));
        await browser.Page.Keyboard.PressAsync("Enter");
        await browser.SeeAsync("h1", queue);
        await browser.CheckAsync($"{locale}-queue");
        await browser.Page.GotoAsync(version);
        await browser.CheckAsync($"{locale}-summary");

        await browser.Page.Locator(".menu summary").First.ClickAsync();
        await browser.FollowAsync("English");
        await browser.FollowAsync("Work queue");
        await browser.SeeAsync("h1", "Work queue");
        browser.AssertNoFaults();
    }

    private static async Task SignInByKeyboardAsync(Chromium browser)
    {
        await browser.Page.GotoAsync("/");
        await browser.CheckAsync("01-sign-in");

        // The first stop skips the menus, and the next is the first role.
        foreach (var key in new[] { "Tab", "Enter", "Tab", "Enter" })
        {
            await browser.Page.Keyboard.PressAsync(key);
        }

        await browser.SeeAsync(".account summary", "Submitter");
        await browser.SeeAsync(".empty", "Nothing is here");
        await browser.CheckAsync("02-empty-queue");
    }

    private static async Task UploadChanghuaAsync(Chromium browser, HeldSteps steps)
    {
        await browser.FollowAsync("Upload a project");
        await browser.CheckAsync("03-upload");
        await browser.Page.Locator("[name=Project]").SetInputFilesAsync(Repository.Example("pig-changhua"));
        await SendReadingsAsync(browser, Changhua.Replace("13940", "13x40").Replace("412", "-412"));
        await browser.SeeAsync(".problems", "E4");
        Assert.Equal(["13x40", "-412"], await browser.Page.Locator(".faulty mark").AllTextContentsAsync());
        await browser.CheckAsync("04-upload-refused");

        // The project file is still chosen.
        await SendReadingsAsync(browser, Changhua);
        await browser.SeeAsync("[aria-current=step]", "Calculating the tonnes");
        steps.Allow(1);
        await browser.SeeAsync("[aria-current=step]", "Judging the conditions");
        await browser.CheckAsync("05-progress");
        steps.Allow(100);
        await browser.SeeAsync(".verdict h2", "Eligible");
    }

    // The study's own table gives 12,919 t. Its 14,000 t follows if the second plant is given the first one's flow.
    private static async Task FollowTheClaimToItsRowAsync(Chromium browser)
    {
        await browser.BecomeAsync("Verifier");
        await browser.SeeAsync("#issuable", "12,919");
        await browser.SeeAsync("#claim .figures", "14,000");
        await browser.SeeAsync("#claim tbody tr", "flow:plant-2 was given the value of flow:plant-1");
        Assert.NotEqual(0, await browser.Page.Locator("figure svg").CountAsync());
        await browser.CheckAsync("06-summary");

        await browser.OpenTabAsync("Findings");
        await browser.SeeAsync(".card:not(#reservations) > .findings", "CLAIM_GAP_MATERIAL");
        await browser.CheckAsync("07-findings");
        await browser.OpenTabAsync("Trace");
        await browser.CheckAsync("08-trace");
        await browser.FollowAsync("Wastewater treatment");
        await browser.CheckAsync("09-equation");
        await browser.OpenTabAsync("Trace");
        await browser.Page.GetByRole(AriaRole.Searchbox).FillAsync("cod_in plant-1");
        await browser.PressAsync("Search");
        await browser.CheckAsync("10-search");
        await browser.Page.Locator(".nodes tr", new() { HasText = "13,940" }).GetByRole(AriaRole.Link).First.ClickAsync();
        await browser.SeeAsync(".source figcaption", "E4");
        await browser.SeeAsync(".source mark", "13940");
        await browser.CheckAsync("11-reading");
        await browser.FollowAsync("Open the file at this row");
        await browser.SeeAsync(".sheet", "503.4");
        await browser.CheckAsync("12-rows");
        await browser.OpenTabAsync("Readings");
        await browser.CheckAsync("13-readings");
    }

    private static async Task RaiseARequestAsync(Chromium browser)
    {
        await browser.OpenTabAsync("Summary");
        await browser.FollowAsync("Raise a request on the claim");
        await browser.Page.GetByLabel("Corrective action").CheckAsync();
        await browser.Page.GetByLabel("What do you ask")
            .FillAsync("The claim does not follow from the readings. Check the flow of plant-2.");
        await browser.CheckAsync("14-raise");
        await browser.PressAsync("Raise the request");
        await browser.SeeAsync("#CAR-1 .badge", "Awaiting an answer");
    }

    private static async Task AnswerAndResubmitAsync(Chromium browser)
    {
        await browser.BecomeAsync("Submitter");
        await browser.Page.GetByLabel("Your answer").FillAsync("The meter's log gives 380 m3/d. A new version follows.");
        await browser.Page.GetByLabel("Documents").SetInputFilesAsync(FileOf("流量紀錄.txt", "380"));
        await browser.CheckAsync("15-answer");
        await browser.PressAsync("Send the answer");
        await browser.SeeAsync("#CAR-1 .file", "流量紀錄.txt");

        await browser.FollowAsync("Submit a new version");
        await browser.CheckAsync("16-resubmit");
        await SendReadingsAsync(browser, Changhua.Replace(",400,14000,", ",380,12700,"));
        await browser.SeeAsync(".kind", "Version 2");
        await browser.SeeAsync(".verdict h2", "Eligible");

        await browser.BecomeAsync("Verifier");
        await browser.OpenTabAsync("Versions");
        await browser.SeeAsync(".changes tbody", "flow:plant-2");
        await browser.SeeAsync(".changes tbody", "400 m³/d → 380 m³/d");

        // 103.4 m3/d more at plant-2 gives 14,032.9 t for 12,919.1 t, so 20 m3/d less takes 215.4 t off.
        await browser.SeeAsync("#difference", "−215.4");
        await browser.CheckAsync("17-comparison");
        await browser.OpenTabAsync("Decision");
        await browser.SeeAsync("#obstacles", "has yet to accept each reservation");
        await browser.CheckAsync("18-obstacles");
        await browser.OpenTabAsync("Requests");
        await browser.CheckAsync("19-requests");
        await browser.PressAsync("Close the request");
        await browser.SeeAsync("#CAR-1 .badge", "Settled");
    }

    // 20,000 head at 0.346 t each.
    private static async Task ApproveAMonitoredPeriodAsync(Chromium browser)
    {
        await browser.BecomeAsync("Submitter");
        await browser.FollowAsync("Upload");
        await browser.Page.Locator("[name=Project]").SetInputFilesAsync(Repository.Example("pig-yunlin-standardized"));
        await SendReadingsAsync(
            browser, File.ReadAllText(Repository.PathOf("examples", "pig-yunlin-standardized", "readings.csv")));
        await browser.SeeAsync("#issuable", "6,920");

        await browser.BecomeAsync("Verifier");
        await browser.OpenTabAsync("Decision");
        await browser.PressAsync("Take it");
        await browser.SeeAsync(".subtitle", "With verifier");
        await browser.CheckAsync("19-reservations");
        foreach (var number in new[] { 1, 2 })
        {
            await browser.Page.Locator($"#reservation-{number}").GetByLabel("Why do you accept it?").FillAsync("Seen on site.");
            await browser.Page.Keyboard.PressAsync("Enter");
            await browser.SeeAsync("#reservations .heading", $"{number} of 2 accepted");
        }

        await browser.Page.GetByLabel("Your opinion").FillAsync("The head counts agree with the farm's register.");
        await browser.PressAsync("Recommend for approval");
        await browser.SeeAsync(".subtitle .badge", "Recommended");

        await browser.BecomeAsync("Reviewer");
        await browser.FollowAsync("Work queue");
        await browser.CheckAsync("20-queue");
        await browser.FollowAsync("Waiting for me");
        await Assertions.Expect(browser.Page.Locator(".versions .name")).ToHaveCountAsync(1);
        await browser.Page.Locator(".versions .name").ClickAsync();
        await browser.FollowAsync("waiting for your decision");
        await browser.CheckAsync("21-decision");
        await browser.PressAsync("Approve and issue 6,920 tCO₂e");
        await browser.SeeAsync(".subtitle .badge", "Approved");
        await browser.CheckAsync("22-approved");

        await browser.OpenTabAsync("Downloads");
        await browser.CheckAsync("23-downloads");
        var bundle = await browser.Page.RunAndWaitForDownloadAsync(() => browser.FollowAsync("Bundle for cdm verify"));
        Assert.Equal("pig-yunlin-standardized-v1.zip", bundle.SuggestedFilename);

        await browser.FollowAsync("Ledger");
        await browser.SeeAsync(".entries tbody", "1 – 6920");
        await browser.CheckAsync("24-ledger");
        await browser.FollowAsync("Entry 1");
        await browser.Page.GetByText("Correct a mistake").ClickAsync();
        await browser.CheckAsync("25-entry");
        await browser.FollowAsync("pig-yunlin-standardized");
        await browser.SeeAsync(".timeline", "The head counts agree");
        await browser.CheckAsync("26-project");
    }

    private static async Task BrowseTheCatalogueAsync(Chromium browser)
    {
        await browser.FollowAsync("Methodologies");
        await browser.CheckAsync("27-catalogue");
        await browser.FollowAsync("Find one for a site");
        await browser.Page.Locator("#stream").SelectOptionAsync("IndustrialWastewater");
        await browser.Page.Locator("#today").SelectOptionAsync("OpenLagoon");
        await browser.Page.Locator("#plan").SelectOptionAsync("RecoverBiogas");
        await browser.PressAsync("Find methodologies");
        await browser.SeeAsync("#fits", "Still to answer");
        await browser.SeeAsync("#fits", "\"Separate the solids\"");
        await browser.CheckAsync("28-finder");
        await browser.FollowAsync("Methane recovery in wastewater treatment");
        await browser.SeeAsync("#parameters", "cod_in");
        await browser.CheckAsync("29-methodology");
        await browser.Page.GotoAsync("/nowhere");
        await browser.SeeAsync("h1", "There is no such page");
        await browser.CheckAsync("30-not-found");
    }

    private static async Task SendReadingsAsync(Chromium browser, string table)
    {
        await browser.Page.Locator("[name=Readings]").SetInputFilesAsync(FileOf("readings.csv", table));
        await browser.PressAsync("Upload and assess");
    }

    private static FilePayload FileOf(string name, string text) =>
        new() { Name = name, MimeType = "text/plain", Buffer = Encoding.UTF8.GetBytes(text) };
}
