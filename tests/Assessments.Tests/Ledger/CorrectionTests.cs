using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Ledger;

public sealed class CorrectionTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_cancellation_is_a_new_entry_that_leaves_the_issuance_and_its_days_as_they_were(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var issuance = await office.CreditAsync();
        var end = issuance.Blocks[0].Last;

        var first = await office.CancelAsync(issuance, 29, requestId: "once");
        Assert.Equal(first, await office.CancelAsync(issuance, 29, requestId: "once"));
        Assert.Equal(StatusCode.AlreadyExists, await StatusAsync(office.CancelAsync(issuance, 30, requestId: "once")));
        var second = await office.CancelAsync(issuance, 600);

        var ledger = await office.EntriesAsync();
        Assert.Equal([issuance, first, second], ledger.Entries);
        Assert.Equal(
            (-29, end - 28, end, issuance.Name), (first.Tco2E, first.Blocks[0].First, first.Blocks[0].Last, first.Corrects));
        Assert.Equal((end - 628, end - 29), (second.Blocks[0].First, second.Blocks[0].Last));
        Assert.Equal(
            new VintageBalance { Vintage = 2021, IssuedTco2E = 12_629, CancelledTco2E = 629 }, Assert.Single(ledger.Balances));
        Assert.Equal(["ALREADY_CREDITED"], await ObstaclesAsync(office.CreditAsync()));
    }

    [Theory]
    [InlineData(0, 2021)]
    [InlineData(-5, 2021)]
    [InlineData(12_630, 2021)]
    [InlineData(1, 2020)]
    [InlineData(1, 0)]
    public async Task Only_units_that_exist_can_be_cancelled(int tonnes, int vintage)
    {
        var office = await offices.OpenAsync();
        var issuance = await office.CreditAsync("2021-01-01", "2022-12-31");

        Assert.Equal(StatusCode.InvalidArgument, await StatusAsync(office.CancelAsync(issuance, tonnes, vintage)));
    }

    [Fact]
    public async Task An_admin_can_correct_an_issuance_and_its_owner_cannot()
    {
        var office = await offices.OpenAsync();
        var asked = new ReverseIssuanceRequest { Name = (await office.CreditAsync()).Name, Comment = "Wrong farm." };

        await Samples.RefusedAsync(
            StatusCode.PermissionDenied,
            office.Ledger(People.Submitter with { Roles = Roles.Reviewer }).ReverseIssuanceAsync(asked));
        await Samples.RefusedAsync(StatusCode.NotFound, office.Ledger(People.Stranger).ReverseIssuanceAsync(asked));

        Assert.Equal(-12_629, (await office.Ledger(People.Admin).ReverseIssuanceAsync(asked)).Tco2E);
    }

    [Theory, OnEachDatabase]
    public async Task A_reversal_cancels_what_is_left_and_frees_the_days_but_not_the_serial_numbers(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var wrong = await office.CreditAsync();
        await office.CancelAsync(wrong, 629);
        var corrected = await (office with { Head = 20_000 }).SubmitAsync();

        var reversal = await office.ReverseAsync(wrong);
        Assert.Equal(reversal, await office.ReverseAsync(wrong));
        Assert.Equal(["NOT_AN_ISSUANCE"], await ObstaclesAsync(office.ReverseAsync(reversal)));
        Assert.Equal(["NO_UNITS"], await ObstaclesAsync(office.CancelAsync(wrong, 1)));
        Assert.Equal(["ALREADY_DECIDED"], await ObstaclesAsync(office.ApproveAsync(wrong.Assessment)));
        Assert.Equal(["CARRYOVER_CHANGED"], await ObstaclesAsync(office.RecommendAsync(corrected)));
        var right = await office.IssueAsync(await office.RecalculateAsync(corrected));

        Assert.Equal((-12_000, 6_920), (reversal.Tco2E, right.Tco2E));
        Assert.True(right.Blocks[0].First > wrong.Blocks[0].Last);
        Assert.Equal(6_920, (await office.Verifier.GetProjectAsync(new() { Name = right.Project })).IssuedTco2E);
    }

    [Theory, OnEachDatabase]
    public async Task Periods_are_reversed_from_the_last_and_the_later_ones_then_rest_on_the_corrected_carryover(Engine engine)
    {
        // 219,000 head earn 207.6 t a day: 37,575.6 t in the first half, and what the limit of 60,000 t leaves in the second.
        var office = await offices.OpenAsync(engine) with { Head = 219_000 };
        var first = await office.CreditAsync("2021-01-01", "2021-06-30");
        var second = await office.CreditAsync("2021-07-01", "2021-12-31");
        Assert.Equal((37_575, 22_424), (first.Tco2E, second.Tco2E));
        Assert.Equal(["NOT_THE_LAST_ISSUANCE"], await ObstaclesAsync(office.ReverseAsync(first)));

        await office.ReverseAsync(second);
        Assert.Equal(first.Period.End, (await office.Verifier.GetProjectAsync(new() { Name = first.Project })).CreditedThrough);
        await office.ReverseAsync(first);
        var corrected = await (office with { Head = 146_000 }).CreditAsync("2021-01-01", "2021-06-30");
        var again = await office.IssueAsync(await office.RecalculateAsync(second.Assessment));

        // 138.4 t a day is 25,050.4 t, which leaves 34,949.6.
        Assert.Equal((25_050, 34_949), (corrected.Tco2E, again.Tco2E));
    }
}
