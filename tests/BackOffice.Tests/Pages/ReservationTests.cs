namespace Cdm.BackOffice.Tests.Pages;

public class ReservationTests(SharedOffice shared) : IClassFixture<SharedOffice>
{
    // The example's methane has a potential of 25, and the reduction is in proportion to it: 7,040.75 × (28 / 25 − 1) = 844.9.
    [Fact]
    public async Task A_reservation_reaches_the_pages_and_is_not_among_the_warnings()
    {
        await shared.Office.WarmUpAsync();
        var visitor = await shared.Office.SignedInAsync(People.Submitter);
        var version = await visitor.AssessAsync("pig-yunlin", "gwp=ar5");

        var summary = await visitor.GetAsync(version);
        var findings = await visitor.GetAsync(summary.Link("#reservations").Split('#')[0]);

        Assert.Contains("Eligible, with reservations", summary.Text);
        Assert.DoesNotContain("Every condition that applies is met", summary.Text);
        Assert.DoesNotContain("The project is additional", findings.Text);
        Assert.Contains("id=\"reservations\"", findings.Html);
        Assert.Equal(2, findings.Text.Split("844.9 tCO₂e at stake").Length);
    }

    [Fact]
    public async Task A_methodology_shows_the_ranges_of_a_default_and_that_it_is_fixed()
    {
        await shared.Office.WarmUpAsync();
        var visitor = await shared.Office.SignedInAsync(People.Verifier);

        var page = await visitor.GetAsync("/methodologies/ams-iii-h");

        // The IPCC's reports give methane a potential from 21 to 28.
        Assert.Contains("Fixed by its text Usual: 21 – 28", page.Text);
    }
}
