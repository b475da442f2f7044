using Cdm.Assessments.Storage;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Storage;

public sealed class DatabaseTests
{
    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task Migrating_again_keeps_the_data(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var database = await MigratedAsync(store);
        await PublishAsync(database, "assessments/a");

        await database.MigrateAsync(Cancel);

        Assert.Equal(1, await CountAsync(database, "outbox"));
    }

    [Fact]
    public async Task Instances_that_start_together_migrate_once()
    {
        using var store = new TestStore(Engine.PostgreSql);
        await using Database first = store.Open(), second = store.Open(), third = store.Open();

        await Task.WhenAll(
            new[] { first, second, third }.Select(database => Task.Run(() => database.MigrateAsync(Cancel), Cancel)));

        var scripts = await first.ReadAsync(
            session => session.QueryAsync<string>("SELECT scriptname FROM schemaversions"), Cancel);
        Assert.Contains("0001_assessments.sql", scripts);
        Assert.Distinct(scripts);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_database_from_a_newer_version_is_refused(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var database = await MigratedAsync(store);
        await database.WriteAsync(
            session => session.ExecuteAsync(
                "INSERT INTO schemaversions (scriptname, applied) VALUES ('9999_later.sql', '2040-01-01')"), Cancel);

        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(() => database.MigrateAsync(Cancel));

        Assert.Contains("newer version", refusal.Message);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_transaction_that_fails_leaves_neither_state_nor_message(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var database = await MigratedAsync(store);
        var announced = 0;
        database.Committed += rows => announced += rows.Count;
        using var file = Spool.Of("evidence"u8);

        await Assert.ThrowsAsync<TimeoutException>(() => database.WriteAsync(async session =>
        {
            await Blobs.PutAsync(session, file);
            session.Publish(new CalculateAssessment { Name = "assessments/a" });
            throw new TimeoutException();
        }, Cancel));

        Assert.Equal((0, 0, 0), (await CountAsync(database, "blobs"), await CountAsync(database, "outbox"), announced));
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_file_of_any_length_comes_back_whole_and_is_kept_once(Engine engine)
    {
        using var store = new TestStore(engine);
        await using var database = await MigratedAsync(store);
        const int Piece = 1 << 20;

        foreach (var length in new[] { 0, 1, Piece - 1, Piece, Piece + 1, 2 * Piece })
        {
            var bytes = new byte[length];
            new Random(length).NextBytes(bytes);
            using Spool one = Spool.Of(bytes), same = Spool.Of(bytes);
            await Task.WhenAll(
                new[] { one, same }.Select(file => database.WriteAsync(session => Blobs.PutAsync(session, file), Cancel)));

            var pieces = await Blobs.PiecesAsync(database, one.Sha256, Cancel).ToListAsync(Cancel);
            Assert.True(bytes.SequenceEqual(pieces.SelectMany(piece => piece)), $"{length} bytes");
        }

        Assert.Equal(1 + 1 + 1 + 1 + 2 + 2, await CountAsync(database, "blobs"));
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task A_message_is_claimed_only_when_its_lease_has_run_out_and_then_by_one_instance(Engine engine)
    {
        using var store = new TestStore(engine);
        await using Database database = await MigratedAsync(store), other = store.Open();
        await PublishAsync(database, "assessments/stranded");
        await SetDueAsync(long.MaxValue);
        Assert.Empty(await ClaimAsync(database));

        await SetDueAsync(0);
        var claims = await Task.WhenAll(ClaimAsync(database), ClaimAsync(other));

        Assert.Equal(
            new CalculateAssessment { Name = "assessments/stranded" }, Assert.Single(claims.SelectMany(rows => rows)).Unpack());

        Task SetDueAsync(long due) =>
            database.WriteAsync(session => session.ExecuteAsync("UPDATE outbox SET due_time = @due", new { due }), Cancel);
        static Task<List<OutboxRow>> ClaimAsync(Database instance) =>
            instance.WriteAsync(session => Outbox.ClaimAsync(session, 10), Cancel);
    }

    [Theory]
    [MemberData(nameof(TestStore.Engines), MemberType = typeof(TestStore))]
    public async Task Two_instances_that_hold_a_row_lose_no_update(Engine engine)
    {
        using var store = new TestStore(engine);
        await using Database first = await MigratedAsync(store), second = store.Open();
        await first.WriteAsync(
            session => session.ExecuteAsync("CREATE TABLE tally (n INTEGER); INSERT INTO tally VALUES (0)"), Cancel);

        var turns = Enumerable.Range(0, 20).Select(i => i % 2 == 0 ? first : second);

        await Task.WhenAll(turns.Select(instance => Task.Run(() => instance.WriteAsync(async session =>
        {
            var n = await session.FindAsync<int>($"SELECT n FROM tally{session.ForUpdate}");
            await session.ExecuteAsync("UPDATE tally SET n = @next", new { next = n + 1 });
        }, Cancel), Cancel)));

        Assert.Equal(20, await first.ReadAsync(session => session.FindAsync<int>("SELECT n FROM tally"), Cancel));
    }

    private static async Task<Database> MigratedAsync(TestStore store)
    {
        var database = store.Open();
        await database.MigrateAsync(Cancel);
        return database;
    }

    private static Task PublishAsync(Database database, string name) => database.WriteAsync(session =>
    {
        session.Publish(new CalculateAssessment { Name = name });
        return Task.CompletedTask;
    }, Cancel);

    private static Task<int> CountAsync(Database database, string table) =>
        database.ReadAsync(session => session.FindAsync<int>($"SELECT count(*) FROM {table}"), Cancel);
}
