using System.Net;
using System.Text.RegularExpressions;
using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Ledger;

public sealed class VerificationReportTests(Offices offices)
{
    private const string Markup = "<img src=x onerror=alert(1)>";

    [Theory]
    [InlineData("verificationReport")]
    [InlineData("report")]
    public async Task It_tells_the_opinion_the_requests_who_signed_and_the_serial_numbers_as_they_stand_now(string report)
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();
        var request = await office.RaiseAsync(name);
        await office.Submitter.AnswerRequestAsync(new() { Name = request.Name, Comment = Markup });
        await office.CloseAsync(request);
        await office.RaiseAsync(name, RequestKind.ForwardAction);
        await office.Reviews(People.Verifier with { Name = "Lin Mei-ling" })
            .RecommendVersionAsync(new() { Name = name, Comment = "Fairly stated." });
        await office.Reviews(People.Reviewer with { Name = "Ana Souza" }).ApproveVersionAsync(new() { Name = name });
        var issuance = (await office.EntriesAsync()).Entries[0];
        var block = issuance.Blocks[0];

        var approved = await TextAsync(office, $"{name}/{report}");
        await office.CancelAsync(issuance, 29);
        var cancelled = await TextAsync(office, $"{name}/{report}");
        await office.ReverseAsync(issuance);
        var reversed = await TextAsync(office, $"{name}/{report}");

        string[] told =
        [
            "Recommended · Lin Mei-ling (verifier-1) · fair-audits", "Fairly stated.", "Approved · Ana Souza (reviewer-1)",
            "Settled CAR-1 Corrective action", "Show the records.", Markup, "Seen on site.", "Carried forward FAR-2",
            $"2021 {block.First} – {block.Last} 12,629", "Units that stand 12,629",
        ];
        Assert.All(told, words => Assert.Contains(words, approved));
        Assert.Contains($"2021 {block.Last - 28} – {block.Last} −29 Units that stand 12,600", cancelled);
        Assert.All(
            ["Issuance reversed", "The head count was wrong.", "Units that stand 0"], words => Assert.Contains(words, reversed));
        Assert.DoesNotMatch("Eligible|Verified", reversed);
        Assert.Contains("核發已撤銷", await TextAsync(office, $"{name}/{report}?language=LANGUAGE_ZH_HANT"));
    }

    [Fact]
    public async Task It_lists_every_reservation_accepted_or_not_and_the_change_from_the_registration()
    {
        var office = await offices.OpenAsync();
        var estimate = await office.RegisterAsync("overrides.EF_pig.value=0.3", "overrides.EF_pig.source=Report 14");
        var name = await office.SubmitAsync();
        var reservations = (await office.ShowAsync(name)).Reservations;
        await office.AcceptAsync(name, reservations[0].Id, "The permit was seen.");
        await office.RecommendChangeAsync(name);
        await office.ApproveChangeAsync(name);

        var text = await TextAsync(office, $"{name}/verificationReport");

        Assert.All(reservations, reservation => Assert.Contains(reservation.Finding.Message, text));
        Assert.Equal(reservations.Count - 1, Regex.Count(text, "Not accepted"));
        Assert.Matches("Accepted · verifier-1 [^.]* The permit was seen", text);
        Assert.Contains("overrides.EF_pig value: 0.3 Not stated +1,679.0", text);
        Assert.Contains("Validated and registered", await TextAsync(office, $"{estimate.Name}/verificationReport"));
    }

    [Fact]
    public async Task Before_a_decision_it_is_a_draft_and_a_rejection_takes_the_verdicts_place()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();

        Assert.Contains("Draft: not decided", await TextAsync(office, $"{name}/verificationReport"));
        await office.RejectAsync(name);

        Assert.Contains("Rejected in review", await TextAsync(office, $"{name}/verificationReport"));
        Assert.DoesNotContain("Eligible", await TextAsync(office, $"{name}/report"));
    }

    [Fact]
    public async Task It_is_printed_as_a_PDF_but_is_no_workbook_and_is_hidden_from_a_stranger()
    {
        var office = await offices.OpenAsync();
        var name = (await office.CreditAsync()).Assessment;

        Assert.Equal(StatusCode.InvalidArgument, await StatusAsync(GetAsync(office.Owner, ReportFormat.Xlsx)));
        Assert.Equal(StatusCode.NotFound, await StatusAsync(GetAsync(People.Stranger, ReportFormat.Html)));
        Assert.SkipWhen(Programs.Find("chromium") is null, "Chromium is not installed.");
        Assert.Equal("%PDF"u8.ToArray(), (await GetAsync(office.Owner, ReportFormat.Pdf)).Data.Take(4));

        Task<Google.Api.HttpBody> GetAsync(Caller caller, ReportFormat format) =>
            office.Ledger(caller).GetVerificationReportAsync(new() { Name = name, Format = format }).ResponseAsync;
    }

    // Tags go first, so a person's markup is found only if it was written as text.
    private static async Task<string> TextAsync(Office office, string path)
    {
        using var answer = await office.Server.SendAsync(office.Owner, HttpMethod.Get, $"/v1/{path}");
        var page = await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(page, "<[^>]*>", " ")), @"\s+", " ");
    }
}
