using Cdm.Assessments.Tests.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Registrations;

/// <summary>The farm's 36,500 head earn 12,629 t a year at 0.346 t each, and 1,679 t less at 0.3 t each.</summary>
public sealed class RegistrationTests(Offices offices)
{
    private static readonly string[] OwnFactor = ["overrides.EF_pig.value=0.3", "overrides.EF_pig.source=Report 14"];
    private static readonly string[] Renewable = ["crediting_period.years=1", "crediting_period.renewable=true"];
    private static readonly string[] Renewed = [.. Renewable, "crediting_period.start=2022-01-01", "crediting_period.renewals=1"];

    [Theory, OnEachDatabase]
    public async Task Two_people_register_an_estimate_which_issues_nothing_and_holds_the_periods_to_its_facts(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var estimate = await office.SubmitAsync(settings: ["basis=estimate", .. OwnFactor]);
        Assert.Equal(["NOT_RECOMMENDED"], await ObstaclesAsync(office.ApproveAsync(estimate)));
        await office.RecommendAsync(estimate);

        var registered = await office.ApproveAsync(estimate);

        Assert.Equal((ReviewState.Registered, ""), (registered.State, registered.Entry));
        Assert.Equal(registered, await office.ApproveAsync(estimate));
        Assert.Empty((await office.EntriesAsync()).Entries);
        Assert.Equal(estimate, (await office.Submitter.GetProjectAsync(new() { Name = registered.Project })).RegisteredEstimate);
        var registration = Assert.Single(await office.RegistrationsAsync(registered.Project));
        Assert.Equal((RegistrationKind.Validation, 10_950), (registration.Kind, Math.Round(registration.EstimateTco2E)));
        Assert.Contains(new FixedFact { Path = "overrides.EF_pig.value", Value = "0.3" }, registration.Facts);
        Assert.DoesNotContain(registration.Facts, fact => fact.Path is "title" or "basis");

        var refusal = await Assert.ThrowsAsync<RpcException>(async () => await office.RecommendAsync(await office.SubmitAsync()));
        Assert.Contains("overrides.EF_pig from value: 0.3 to not stated (+1,679 t)", refusal.Status.Detail);
        Assert.Equal(10_950, (await office.CreditAsync(settings: OwnFactor)).Tco2E);
    }

    [Theory, OnEachDatabase]
    public async Task A_change_needs_both_people_and_their_reasons_and_then_binds_later_periods(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var first = await office.CreditAsync(settings: OwnFactor);
        var name = await office.SubmitAsync("2022-01-01", "2022-12-31");

        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(name)));
        Assert.Equal(["FIXED_FACTS_CHANGED", "NOT_RECOMMENDED"], await ObstaclesAsync(office.ApproveChangeAsync(name)));
        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, office.Verifier.RecommendVersionAsync(new() { Name = name, WithChange = true }));
        Assert.Equal(await office.RecommendChangeAsync(name), await office.RecommendChangeAsync(name));
        Assert.Equal(["CHANGE_NOT_APPROVED"], await ObstaclesAsync(office.ApproveAsync(name)));
        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, office.Reviewer.ApproveVersionAsync(new() { Name = name, WithChange = true }));
        var approved = await office.ApproveChangeAsync(name);

        Assert.Equal((first.Assessment, 1_679), (approved.Change.Registered, Math.Round(approved.Change.EffectTco2E)));
        Assert.Equal(
            [RegistrationKind.FirstApproval, RegistrationKind.Change],
            (await office.RegistrationsAsync(approved.Project)).Select(registration => registration.Kind));
        Assert.Equal(
            ["FIXED_FACTS_CHANGED"],
            await ObstaclesAsync(office.RecommendAsync(await office.SubmitAsync("2023-01-01", "2023-12-31", OwnFactor))));
        Assert.Equal(12_629, (await office.CreditAsync("2023-01-01", "2023-12-31")).Tco2E);
    }

    [Fact]
    public async Task A_recommendation_from_before_the_facts_were_fixed_does_not_cover_the_change()
    {
        var office = await offices.OpenAsync();
        var second = (await office.RecommendChangeAsync(await office.SubmitAsync("2022-01-01", "2022-12-31"))).Name;
        await office.CreditAsync(settings: OwnFactor);

        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.ApproveChangeAsync(second)));
        await office.RecommendChangeAsync(second);
        Assert.Equal(ReviewState.Approved, (await office.ApproveChangeAsync(second)).State);
    }

    [Fact]
    public async Task A_reversal_frees_what_its_approval_fixed_but_not_what_was_registered()
    {
        var approvedOnly = await offices.OpenAsync();
        await approvedOnly.ReverseAsync(await approvedOnly.CreditAsync(settings: OwnFactor));
        Assert.Equal(12_629, (await approvedOnly.CreditAsync()).Tco2E);

        var registered = await offices.OpenAsync();
        await registered.RegisterAsync(OwnFactor);
        await registered.ReverseAsync(await registered.CreditAsync(settings: OwnFactor));
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(registered.RecommendAsync(await registered.SubmitAsync())));
    }

    [Theory]
    [InlineData("crediting_period.years=9", "crediting_period.years")]
    [InlineData("scheme=verra", "scheme")]
    [InlineData("monitoring_plan.registered_estimate=50000 tCO2e", "monitoring_plan.registered_estimate")]
    [InlineData("monitoring_plan.registered_estimate=12629 tCO2e", null)]
    [InlineData("edition=2023", null)]
    [InlineData("title=Another name", null)]
    public async Task A_period_is_held_to_the_registered_crediting_period_scheme_and_estimate(string setting, string? differing)
    {
        var office = await offices.OpenAsync();
        await office.RegisterAsync();

        var review = await office.ShowAsync(await office.SubmitAsync(settings: setting));

        Assert.Equal(differing, review.Change?.Facts.Single().Path);
    }

    [Fact]
    public async Task A_registered_project_cannot_turn_to_another_methodology_unseen()
    {
        var office = await offices.OpenAsync();
        var project = (await office.RegisterAsync()).Project;

        var name = await office.SubmitAsync(Samples.Files("aerobic-plant", $"id={office.Id}"));

        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(name)));
        Assert.Equal("methodology", Assert.Single((await office.ShowAsync(name)).Change.Facts).Path);
        Assert.Equal("tw-pig-standardized", (await office.Submitter.GetProjectAsync(new() { Name = project })).Methodology);
    }

    [Fact]
    public async Task A_period_above_the_registered_estimate_has_a_reservation_though_it_leaves_the_estimate_out()
    {
        var office = await offices.OpenAsync();
        await office.RegisterAsync();
        Assert.DoesNotContain((await office.ShowAsync(await office.SubmitAsync())).Reservations, IsAboveEstimate);

        // 1,000 more head for 73 days, a fifth of a year.
        var review = await office.ShowAsync(await (office with { Head = 37_500 }).SubmitAsync("2021-01-01", "2021-03-14"));

        var excess = Assert.Single(review.Reservations, IsAboveEstimate).Finding;
        Assert.Equal(69.2, excess.StakeTco2E, 6);
        SkippedDayTests.AssertTranslated(excess);

        static bool IsAboveEstimate(Reservation reservation) => reservation.Id == "ABOVE_ESTIMATE";
    }

    [Fact]
    public async Task A_new_estimate_is_a_change_and_one_above_the_small_scale_limit_is_never_registered()
    {
        var office = await offices.OpenAsync();
        var project = (await office.RegisterAsync()).Project;

        var tooLarge = await (office with { Head = 180_000 }).SubmitAsync(settings: "basis=estimate");
        Assert.Contains("NOT_ELIGIBLE", await ObstaclesAsync(office.RecommendChangeAsync(tooLarge)));
        var larger = await (office with { Head = 40_000 }).SubmitAsync(settings: "basis=estimate");
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(larger)));
        await office.RecommendChangeAsync(larger);
        await office.ApproveChangeAsync(larger);

        Assert.Equal([12_629, 13_840], (await office.RegistrationsAsync(project)).Select(one => Math.Round(one.EstimateTco2E)));
    }

    [Theory, OnEachDatabase]
    public async Task A_renewal_is_validated_with_new_facts_while_the_last_period_keeps_the_old(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        await office.CreditAsync("2021-01-01", "2021-06-30", Renewable);
        var estimate = await office.SubmitAsync("2022-01-01", "2022-12-31", ["basis=estimate", .. Renewed, .. OwnFactor]);
        await office.RecommendAsync(estimate);

        var renewal = await office.ApproveAsync(estimate);

        Assert.Equal((RegistrationKind.Renewal, true), (renewal.Registration.Kind, renewal.Change.Renewal));
        Assert.Equal(6_366, (await office.CreditAsync("2021-07-01", "2021-12-31", Renewable)).Tco2E);
        Assert.Equal(
            ["FIXED_FACTS_CHANGED"],
            await ObstaclesAsync(office.RecommendAsync(await office.SubmitAsync("2022-01-01", "2022-12-31", Renewed))));
        Assert.Equal(10_950, (await office.CreditAsync("2022-01-01", "2022-12-31", [.. Renewed, .. OwnFactor])).Tco2E);
    }

    [Fact]
    public async Task A_renewal_without_a_validation_has_a_reservation_and_its_first_approval_fixes_the_facts()
    {
        var office = await offices.OpenAsync();
        await office.CreditAsync(settings: [.. Renewable, .. OwnFactor]);

        var review = await office.ShowAsync((await office.CreditAsync("2022-01-01", "2022-06-30", Renewed)).Assessment);

        SkippedDayTests.AssertTranslated(Assert.Single(review.Reservations, one => one.Id == "RENEWAL_NOT_VALIDATED").Finding);
        var backAgain = await office.SubmitAsync("2022-07-01", "2022-12-31", [.. Renewed, .. OwnFactor]);
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(backAgain)));
    }

    [Fact]
    public async Task An_edition_is_kept_within_a_crediting_period_and_a_renewal_moves_only_to_a_later_one()
    {
        var office = await offices.OpenAsync();
        await office.ApproveAsync((await office.RecommendAsync(await EstimateAsync(2022, "3.0"))).Name);

        var within = await office.ShowAsync(await EstimateAsync(2022, "8.0"));
        Assert.Equal(["FIXED_FACTS_CHANGED"], await ObstaclesAsync(office.RecommendAsync(within.Name)));
        Assert.Contains(within.Change.Facts, fact => fact is { Registered: "ACM0010 v3.0", Stated: "ACM0010 v8.0" });
        Assert.Equal(["EARLIER_EDITION"], await ObstaclesAsync(office.RecommendChangeAsync(await EstimateAsync(2023, "2.0"))));

        var renewal = await office.ApproveAsync((await office.RecommendAsync(await EstimateAsync(2023, "8.0"))).Name);
        Assert.Equal((RegistrationKind.Renewal, "ACM0010 v8.0"), (renewal.Registration.Kind, renewal.Registration.Edition));

        // Each crediting period is one year, and the first is 2022. The example's readings are for 2023.
        Task<string> EstimateAsync(int year, string edition)
        {
            var files = Samples.Files(
                "swine-complex",
                [
                    $"id={office.Id}", "basis=estimate", $"edition={edition}", "acm0010.baseline_reviewed=true", .. Renewable,
                    $"crediting_period.start={year}-01-01", $"crediting_period.renewals={year - 2022}",
                    $"period.start={year}-01-01", $"period.end={year}-12-31",
                ]);
            var readings = files.Files[1].Content.ToStringUtf8().Replace("\n2023", $"\n{year}");
            files.Files[1] = Samples.FileOf("readings.csv", FileRole.Readings, readings);
            return office.SubmitAsync(files);
        }
    }

    [Fact]
    public async Task A_stranger_learns_nothing_of_a_registration()
    {
        var office = await offices.OpenAsync();
        var project = (await office.RegisterAsync()).Project;

        await Samples.RefusedAsync(
            StatusCode.NotFound, office.Reviews(People.Stranger).ListRegistrationsAsync(new() { Name = project }));
    }
}
