using Cdm.Assessments.Tests.Ledger;
using static Cdm.Assessments.Tests.Reviews.Office;

namespace Cdm.Assessments.Tests.Reviews;

/// <summary>People acting at once: on two instances that share PostgreSQL, and on one that keeps a SQLite file.</summary>
public sealed class ReviewRaceTests(RaceTests.Instances instances, Offices offices) : IClassFixture<RaceTests.Instances>
{
    private const int Rounds = 4;

    private static readonly StatusCode[] OneIsRefused = [StatusCode.OK, StatusCode.FailedPrecondition];

    [Theory, OnEachDatabase]
    public Task Of_a_withdrawal_and_an_approval_exactly_one_holds(Engine engine) => RaceAsync(engine, async (here, there) =>
    {
        var name = (await here.RecommendAsync(await here.SubmitAsync())).Name;

        var outcomes = await Task.WhenAll(StatusAsync(here.ApproveAsync(name)), StatusAsync(there.WithdrawAsync(name)));

        Assert.Equal(OneIsRefused, outcomes.Order());
        Assert.Equal(outcomes[0] == StatusCode.OK ? 1 : 0, (await here.EntriesAsync()).Entries.Count);
    });

    [Theory, OnEachDatabase]
    public Task An_acceptance_is_either_in_the_approval_or_refused(Engine engine) => RaceAsync(engine, async (here, there) =>
    {
        var review = await here.RecommendAsync(await here.SubmitAsync());

        var acceptance = StatusAsync(there.AcceptAsync(review.Name, review.Reservations[0].Id));
        var approved = await here.ApproveAsync(review.Name);

        Assert.Equal(await acceptance == StatusCode.OK, approved.Reservations[0].Acceptance is not null);
    });

    [Theory, OnEachDatabase]
    public Task Acceptances_of_different_reservations_all_stand(Engine engine) => RaceAsync(engine, async (here, there) =>
    {
        var review = await here.ShowAsync(await here.SubmitAsync());

        await Task.WhenAll(
            here.AcceptAsync(review.Name, review.Reservations[0].Id), there.AcceptAsync(review.Name, review.Reservations[1].Id));

        Assert.All((await here.ShowAsync(review.Name)).Reservations, reservation => Assert.NotNull(reservation.Acceptance));
    });

    [Theory, OnEachDatabase]
    public Task Of_two_people_who_take_what_they_saw_free_one_is_told(Engine engine) => RaceAsync(engine, async (here, there) =>
    {
        var seen = await here.ShowAsync(await here.SubmitAsync());
        var take = new SetAssigneeRequest { Name = seen.Name, Self = true, Etag = seen.Etag };

        var outcomes = await Task.WhenAll(
            StatusAsync(here.Verifier.SetAssigneeAsync(take).ResponseAsync),
            StatusAsync(there.Reviewer.SetAssigneeAsync(take).ResponseAsync));

        Assert.Equal([StatusCode.OK, StatusCode.Aborted], outcomes.Order());
    });

    [Theory, OnEachDatabase]
    public Task Of_a_registration_and_a_first_approval_that_disagree_one_fixes_the_facts(Engine engine) =>
        RaceAsync(engine, async (here, there) =>
        {
            var estimate = await here.RecommendAsync(await here.SubmitAsync(settings: "basis=estimate"));
            var period = await here.RecommendAsync(await here.SubmitAsync(settings: "monitoring_plan.microscale=true"));

            var outcomes = await Task.WhenAll(
                StatusAsync(here.ApproveAsync(estimate.Name)), StatusAsync(there.ApproveAsync(period.Name)));

            Assert.Equal(OneIsRefused, outcomes.Order());
            Assert.Single(await here.RegistrationsAsync(period.Project));
        });

    private async Task RaceAsync(Engine engine, Func<Office, Office, Task> race)
    {
        for (var round = 0; round < Rounds; round++)
        {
            var office = await offices.OpenAsync();
            var (here, there) = engine == Engine.Sqlite ? (office, office) : instances.Open();
            await race(here, there);
        }
    }
}
