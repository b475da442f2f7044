using System.Buffers.Text;
using System.Text;
using Cdm.Assessments.Reviews;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

/// <summary>The farm has two reservations: its checklist is assumed, and its additionality is not assessed.</summary>
public sealed class AcceptanceTests(Offices offices)
{
    private const string Assumed = "ASSUMED_FACTS", Additionality = "ADDITIONALITY_SHOWN";

    [Theory, OnEachDatabase]
    public async Task A_strict_server_refuses_a_recommendation_until_each_reservation_is_accepted(Engine engine)
    {
        await using var server = await TestServer.StartAsync(engine, ("CDM_REVIEW", "strict"));
        var office = new Office(server);
        var name = await office.SubmitAsync();

        Assert.Equal(
            [(Assumed, 12_629), (Additionality, 12_629)],
            (await office.ShowAsync(name)).Reservations.Select(one => (one.Id, Math.Round(one.Finding.StakeTco2E))));
        Assert.Equal(["RESERVATIONS_NOT_ACCEPTED"], await ObstaclesAsync(office.RecommendAsync(name)));
        var halfway = await office.AcceptAsync(name, Assumed);
        Assert.StartsWith("A verifier has yet to accept ADDITIONALITY_SHOWN (12,629 t).", halfway.Obstacles[0].Message);
        Assert.Equal(["RESERVATIONS_NOT_ACCEPTED"], await ObstaclesAsync(office.RecommendAsync(name)));
        await office.AcceptAsync(name, Additionality);

        Assert.Equal(12_629, (await office.IssueAsync(name)).Tco2E);
    }

    [Fact]
    public void A_misspelt_setting_stops_the_server_and_does_not_leave_it_lenient() => Assert.Throws<BadInputException>(
        () => new ReviewPolicy(new Settings(new Dictionary<string, string?> { ["CDM_REVIEW"] = "stirct" })));

    [Fact]
    public async Task A_caller_may_ask_for_a_strict_review_of_a_server_that_does_not()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();

        Assert.Equal(
            ["RESERVATIONS_NOT_ACCEPTED"],
            await ObstaclesAsync(office.Verifier.RecommendVersionAsync(new() { Name = name, Strict = true }).ResponseAsync));
        await office.RecommendAsync(name);
        Assert.Equal(
            ["RESERVATIONS_NOT_ACCEPTED"],
            await ObstaclesAsync(office.Reviewer.ApproveVersionAsync(new() { Name = name, Strict = true }).ResponseAsync));

        await office.AcceptAsync(name, Assumed);
        await office.AcceptAsync(name, Additionality);
        Assert.Equal(
            ReviewState.Approved, (await office.Reviewer.ApproveVersionAsync(new() { Name = name, Strict = true })).State);
    }

    [Theory, OnEachDatabase]
    public async Task The_statement_lists_every_reservation_and_the_review_keeps_them_as_they_were(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var name = await office.SubmitAsync();
        await office.AcceptAsync(name, Assumed, "The meters were seen.");

        var entry = await office.IssueAsync(name);
        var next = await office.SubmitAsync("2022-01-01", "2022-12-31");
        await RaiseOnAsync(office, next, Assumed);

        var payload = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(entry.Statement.Split('.')[1]));
        (string, string?, string?)[] expected = [(Assumed, "verifier-1", "The meters were seen."), (Additionality, null, null)];
        Assert.Equal(expected, IssuanceStatement.Parser.ParseJson(payload).Reservations.Select(Outline));
        Assert.Equal(expected, (await office.ShowAsync(name)).Reservations.Select(Outline));

        static (string, string?, string?) Outline(Reservation one) => (one.Id, one.Acceptance?.Subject, one.Acceptance?.Comment);
    }

    [Theory, OnEachDatabase]
    public async Task An_acceptance_carries_to_a_corrected_version_and_to_the_next_period(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var first = await office.SubmitAsync();
        await office.AcceptAsync(first, Assumed);

        var corrected = await (office with { Head = 36_600 }).SubmitAsync();
        Assert.Equal(first, await AcceptedOnAsync(office, corrected, Assumed));
        Assert.Equal("", await AcceptedOnAsync(office, corrected, Additionality));

        await office.IssueAsync(corrected);
        Assert.Equal(first, await AcceptedOnAsync(office, await office.SubmitAsync("2022-01-01", "2022-03-31"), Assumed));
    }

    [Theory]
    [InlineData("tw_pig_standardized.discharge_meter_installed=false")]
    [InlineData("evidence.tw_pig_standardized.reference=Site visit notes")]
    [InlineData("basis=estimate")]
    public async Task An_acceptance_does_not_carry_to_another_value_other_evidence_or_a_forecast(string setting)
    {
        var office = await offices.OpenAsync();
        await office.AcceptAsync(await office.SubmitAsync(), Assumed);

        Assert.Equal("", await AcceptedOnAsync(office, await office.SubmitAsync(settings: setting), Assumed));
    }

    [Fact]
    public async Task An_acceptance_of_one_value_outlives_a_change_in_another()
    {
        const string losses = "DEFAULT_OVERRIDDEN:ams_iii_i.power.grid.losses";
        var office = await offices.OpenAsync();
        var first = await SubmitAsync();
        await office.AcceptAsync(first, losses);

        Assert.Equal(first, await AcceptedOnAsync(office, await SubmitAsync("ams_iii_i.warmest_month=22 degC"), losses));
        Assert.Equal("", await AcceptedOnAsync(office, await SubmitAsync("ams_iii_i.power.grid.losses=1 %"), losses));

        Task<string> SubmitAsync(params string[] settings) =>
            office.SubmitAsync(Samples.Files("aerobic-plant", [$"id={office.Id}", .. settings]));
    }

    [Fact]
    public async Task An_acceptance_does_not_carry_to_more_than_twice_the_stake()
    {
        var office = await offices.OpenAsync() with { Head = 10_000 };
        var first = await office.SubmitAsync();
        await office.AcceptAsync(first, Assumed);

        Assert.Equal(first, await AcceptedOnAsync(office, await (office with { Head = 19_900 }).SubmitAsync(), Assumed));
        Assert.Equal("", await AcceptedOnAsync(office, await (office with { Head = 20_100 }).SubmitAsync(), Assumed));
    }

    [Fact]
    public async Task A_document_may_be_added_but_not_changed_or_taken_away()
    {
        var office = await offices.OpenAsync();
        var first = await SubmitAsync("Checked in May.");
        await office.AcceptAsync(first, Assumed);

        Assert.Equal(first, await AcceptedOnAsync(office, await SubmitAsync("Checked in May.", "And in June."), Assumed));
        Assert.Equal("", await AcceptedOnAsync(office, await SubmitAsync("Never checked."), Assumed));
        Assert.Equal("", await AcceptedOnAsync(office, await SubmitAsync(), Assumed));

        Task<string> SubmitAsync(params string[] documents)
        {
            var request = office.Files("2021-01-01", "2021-12-31");
            request.Files.Add(documents.Select((text, i) => Samples.FileOf($"{i}.txt", FileRole.Evidence, text)));
            return office.SubmitAsync(request);
        }
    }

    [Theory, OnEachDatabase]
    public async Task A_request_on_a_reservation_ends_its_acceptance_unless_it_is_for_the_next_period(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        await office.AcceptAsync(await office.SubmitAsync(), Assumed);
        var name = await office.SubmitAsync();

        await RaiseOnAsync(office, name, Assumed, RequestKind.ForwardAction);
        Assert.NotEqual("", await AcceptedOnAsync(office, name, Assumed));
        var request = await RaiseOnAsync(office, name, Assumed);
        await office.CloseAsync(request);

        var reservation = (await office.ShowAsync(name)).Reservations[0];
        Assert.Null(reservation.Acceptance);
        Assert.Equal(["FAR-1", "CL-2"], reservation.Requests);
        Assert.Equal(Assumed, (await office.Server.FinishedAsync(name)).Findings[request.Target.Finding].Code);
    }

    [Fact]
    public async Task Another_verifying_organisation_weighs_each_reservation_anew()
    {
        var office = await offices.OpenAsync();
        var review = await office.AcceptAsync(await office.SubmitAsync(), Assumed);

        await office.Reviews(People.Admin)
            .AssignVerifierAsync(new() { Name = review.Project, VerifyingOrganisation = "next-audits" });

        Assert.Equal("", await AcceptedOnAsync(office, review.Name, Assumed));
    }

    [Theory, OnEachDatabase]
    public async Task Only_a_verifier_of_the_project_accepts_and_only_with_a_reason(Engine engine)
    {
        var office = await offices.OpenAsync(engine);
        var seen = await office.ShowAsync(await office.SubmitAsync());
        var asked = new AcceptReservationRequest { Name = seen.Name, Reservation = Assumed, Comment = "So.", Etag = seen.Etag };

        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Submitter, asked));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Reviewer, asked));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Submitter with { Roles = Roles.Verifier }, asked));
        Assert.Equal(StatusCode.PermissionDenied, await AsAsync(People.Admin with { Roles = Roles.People }, asked));
        Assert.Equal(StatusCode.NotFound, await AsAsync(People.Stranger, asked));
        Assert.Equal(StatusCode.InvalidArgument, await AsAsync(People.Verifier, new(asked) { Comment = " " }));
        Assert.Equal(StatusCode.InvalidArgument, await AsAsync(People.Verifier, new(asked) { Reservation = "NONE" }));
        Assert.Equal(StatusCode.OK, await AsAsync(People.Verifier, asked));
        Assert.Equal(StatusCode.OK, await AsAsync(People.Verifier, asked));
        Assert.Equal(StatusCode.Aborted, await AsAsync(People.Verifier, new(asked) { Reservation = Additionality }));

        var log = await office.Ledger().ListEventsAsync(new() { Project = seen.Project });
        Assert.Equal(Assumed, Assert.Single(log.Events, one => one.Kind == EventKind.ReservationAccepted).Reservation.Id);
        await office.RejectAsync(seen.Name);
        Assert.Equal(["ALREADY_DECIDED"], await ObstaclesAsync(office.AcceptAsync(seen.Name, Additionality)));

        Task<StatusCode> AsAsync(Caller caller, AcceptReservationRequest request) =>
            StatusAsync(office.Reviews(caller).AcceptReservationAsync(request).ResponseAsync);
    }

    [Fact]
    public async Task Nobody_approves_a_reservation_that_they_accepted()
    {
        var office = await offices.OpenAsync();
        var name = await office.SubmitAsync();
        var both = office.Reviews(People.Reviewer with { Roles = Roles.Verifier | Roles.Reviewer });
        await both.AcceptReservationAsync(new() { Name = name, Reservation = Assumed, Comment = "So." });
        await office.RecommendAsync(name);

        Assert.Equal(StatusCode.PermissionDenied, await StatusAsync(office.ApproveAsync(name)));
        await office.AcceptAsync(name, Assumed);
        Assert.Equal(ReviewState.Approved, (await office.ApproveAsync(name)).State);
    }

    private static async Task<string> AcceptedOnAsync(Office office, string name, string id) =>
        (await office.ShowAsync(name)).Reservations.Single(reservation => reservation.Id == id).AcceptedOn;

    private static Task<ReviewRequest> RaiseOnAsync(
        Office office, string name, string id, RequestKind kind = RequestKind.Clarification) =>
        office.Verifier.RaiseRequestAsync(
            new() { Name = name, Kind = kind, Comment = "Why?", Target = new() { Reservation = id } })
            .ResponseAsync;
}
