using Cdm.Assessments.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

public sealed class ApprovalTests(Offices offices)
{
    [Theory, OnEachDatabase]
    public async Task A_recommended_version_is_approved_despite_its_warnings_and_a_repeat_books_nothing(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();
        Assert.Contains((await office.Server.FinishedAsync(name)).Findings, finding => finding.Severity == Severity.Warning);
        Assert.Equal(["NOT_RECOMMENDED"], await ObstaclesAsync(office.ApproveAsync(name)));

        var recommended = await office.RecommendAsync(name);
        Assert.Equal(recommended, await office.RecommendAsync(name));
        var approved = await office.ApproveAsync(name);

        Assert.Equal((ReviewState.Recommended, ReviewState.Approved), (recommended.State, approved.State));
        Assert.Equal(("verifier-1", "reviewer-1"), (approved.Recommendation.Subject, approved.Decision.Subject));
        Assert.Equal(approved, await office.ApproveAsync(name));
        Assert.Equal(12_629, Assert.Single((await office.EntriesAsync()).Entries).Tco2E);
        Assert.Equal(["ALREADY_DECIDED"], await ObstaclesAsync(office.RejectAsync(name)));
    }

    [Theory]
    [InlineData("basis=", "NOT_MONITORED NOT_ELIGIBLE")]
    [InlineData("tw_pig_standardized.discharge_compliant=false", "NOT_ELIGIBLE")]
    public async Task Only_an_eligible_version_that_states_its_basis_can_be_recommended_or_approved(string setting, string codes)
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync(settings: setting);

        Assert.Equal(codes, string.Join(' ', await ObstaclesAsync(office.RecommendAsync(name))));
        Assert.Equal($"{codes} NOT_RECOMMENDED", string.Join(' ', await ObstaclesAsync(office.ApproveAsync(name))));
        Assert.Empty((await office.EntriesAsync()).Entries);
    }

    [Fact]
    public async Task Days_that_were_yet_to_come_cannot_be_recommended_approved_or_recalculated()
    {
        var office = await offices.OpenAsync();
        var year = DateTime.UtcNow.Year + 1;
        var files = office.Files($"{year}-01-01", $"{year}-12-31", $"crediting_period.start={year}-01-01");
        var readings = files.Files[1].Content.ToStringUtf8().Replace("\n2021", $"\n{year}");
        files.Files[1] = Samples.FileOf("readings.csv", FileRole.Readings, readings);
        var name = await office.SubmitAsync(files);

        Assert.Equal(["PERIOD_NOT_OVER"], await ObstaclesAsync(office.RecommendAsync(name)));
        Assert.Contains("PERIOD_NOT_OVER", await ObstaclesAsync(office.ApproveAsync(name)));
        Assert.Equal(["PERIOD_NOT_OVER"], await ObstaclesAsync(office.RecalculateAsync(name)));
        Assert.Empty((await office.EntriesAsync()).Entries);
    }

    [Theory]
    [InlineData(9, 59, false)]
    [InlineData(10, 0, true)]
    public void A_day_is_over_once_it_has_ended_fourteen_hours_ahead_of_UTC(int hour, int minute, bool isOver) => Assert.Equal(
        isOver,
        Days.AreOver(
            new Period { Start = Dossiers.Day("2021-01-01"), End = Dossiers.Day("2021-12-31") },
            new DateTime(2021, 12, 31, hour, minute, 0, DateTimeKind.Utc)));

    [Fact]
    public async Task One_person_with_both_roles_cannot_both_recommend_and_decide()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();
        var both = office.Reviews(People.Verifier with { Roles = Roles.Verifier | Roles.Reviewer });
        await both.RecommendVersionAsync(new() { Name = name });

        await Samples.RefusedAsync(StatusCode.PermissionDenied, both.ApproveVersionAsync(new() { Name = name }));
        await Samples.RefusedAsync(StatusCode.PermissionDenied, both.RejectVersionAsync(new() { Name = name, Comment = "No." }));
    }

    [Fact]
    public async Task Only_the_verifying_organisation_acts_and_a_stranger_sees_nothing()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();
        await office.RecommendAsync(name);
        var owner = office.Reviews(People.Submitter with { Subject = "owner", Roles = Roles.Verifier | Roles.Reviewer });
        var admin = office.Reviews(People.Admin with { Roles = Roles.Admin | Roles.Reviewer });

        await Samples.RefusedAsync(StatusCode.PermissionDenied, owner.ApproveVersionAsync(new() { Name = name }));
        await Samples.RefusedAsync(StatusCode.PermissionDenied, admin.ApproveVersionAsync(new() { Name = name }));
        await Samples.RefusedAsync(StatusCode.PermissionDenied, office.Verifier.ApproveVersionAsync(new() { Name = name }));
        await Samples.RefusedAsync(
            StatusCode.NotFound, office.Reviews(People.Stranger).ApproveVersionAsync(new() { Name = name }));
        await Samples.RefusedAsync(StatusCode.NotFound, office.Reviews(People.Stranger).GetReviewAsync(new() { Name = name }));
    }

    [Fact]
    public async Task The_default_verifier_cannot_verify_its_own_project()
    {
        var office =
            await offices.OpenAsync() with { Owner = People.Submitter with { Organisation = People.Verifier.Organisation } };

        Assert.Equal(StatusCode.PermissionDenied, await StatusAsync(office.RecommendAsync(await office.SubmitAsync())));
    }

    [Theory, OnEachDatabase]
    public async Task Another_verifying_organisation_takes_over_the_project_but_not_the_recommendation(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();
        var project = (await office.RecommendAsync(name)).Project;
        var (admin, next) = (office.Reviews(People.Admin), People.Reviewer with { Organisation = "next-audits" });

        await Samples.RefusedAsync(
            StatusCode.InvalidArgument,
            admin.AssignVerifierAsync(new() { Name = project, VerifyingOrganisation = office.Owner.Organisation }));
        await admin.AssignVerifierAsync(new() { Name = project, VerifyingOrganisation = next.Organisation });

        Assert.Equal(StatusCode.NotFound, await StatusAsync(office.ApproveAsync(name)));
        await Samples.RefusedAsync(
            StatusCode.NotFound, office.Server.Assessments(People.Verifier).GetAssessmentAsync(new() { Name = name }));
        Assert.Equal(
            next.Organisation, (await office.Server.Assessments(next).GetAssessmentSummaryAsync(new() { Name = name })).Verifier);
        Assert.Equal(
            ["NOT_RECOMMENDED"],
            await ObstaclesAsync(office.Reviews(next).ApproveVersionAsync(new() { Name = name }).ResponseAsync));
    }

    [Fact]
    public async Task With_no_default_a_project_waits_for_an_admin_to_assign_its_verifier()
    {
        await using var server = await TestServer.StartAsync(Engine.Sqlite, ("CDM_DEFAULT_VERIFIER", null));
        var office = new Office(server);
        var waiting = await office.ShowAsync(await office.SubmitAsync());
        Assert.Contains(waiting.Obstacles, obstacle => obstacle.Code == "NO_VERIFIER");
        Assert.Equal(StatusCode.NotFound, await StatusAsync(office.RecommendAsync(waiting.Name)));

        await office.Reviews(People.Admin)
            .AssignVerifierAsync(new() { Name = waiting.Project, VerifyingOrganisation = People.Verifier.Organisation });

        Assert.Equal(12_629, (await office.IssueAsync(waiting.Name)).Tco2E);
    }

    [Fact]
    public async Task An_action_on_a_review_that_has_changed_since_it_was_read_is_aborted()
    {
        var office = await offices.OpenAsync();
        var seen = await office.RecommendAsync(await office.SubmitAsync());
        await office.RaiseAsync(seen.Name, RequestKind.ForwardAction);

        await Samples.RefusedAsync(
            StatusCode.Aborted, office.Reviewer.ApproveVersionAsync(new() { Name = seen.Name, Etag = seen.Etag }));
        var fresh = await office.ShowAsync(seen.Name);

        Assert.Equal(
            ReviewState.Approved,
            (await office.Reviewer.ApproveVersionAsync(new() { Name = seen.Name, Etag = fresh.Etag })).State);
    }

    [Fact]
    public async Task A_second_verifier_cannot_overwrite_the_first_ones_recommendation()
    {
        var office = await offices.OpenAsync();
        var name = (await office.RecommendAsync(await office.SubmitAsync())).Name;
        var second = office.Reviews(People.Verifier with { Subject = "verifier-2" });

        Assert.Equal(
            ["ALREADY_RECOMMENDED"], await ObstaclesAsync(second.RecommendVersionAsync(new() { Name = name }).ResponseAsync));
    }

    [Fact]
    public async Task A_rejection_needs_a_reason_and_leaves_the_days_free()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();

        await Samples.RefusedAsync(
            StatusCode.InvalidArgument, office.Reviewer.RejectVersionAsync(new() { Name = name, Comment = " " }));
        Assert.Equal(ReviewState.Rejected, (await office.RejectAsync(name)).State);

        Assert.Equal(["ALREADY_DECIDED"], await ObstaclesAsync(office.RecommendAsync(name)));
        Assert.Equal(12_629, (await office.CreditAsync()).Tco2E);
    }
}
