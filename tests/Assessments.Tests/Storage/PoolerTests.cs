using Cdm.Assessments.Storage;
using Npgsql;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Storage;

public sealed class PoolerTests
{
    [Fact]
    public async Task A_server_migrates_and_works_through_PgBouncer_in_transaction_mode()
    {
        Assert.SkipUnless(PrivatePgBouncer.IsInstalled, "PgBouncer is not installed.");
        using var store = new TestStore(Engine.PostgreSql);
        using var pooler = new PrivatePgBouncer(SharedPostgreSql.Server.Value);
        await pooler.WaitUntilListeningAsync(Cancel);
        var pooled = new NpgsqlConnectionStringBuilder(store.Values["CDM_DATABASE"]) { Port = pooler.Port };
        await using var server = await StartAsync(store, AllModules(), ("CDM_DATABASE", pooled.ToString()));

        var assessments = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => server.AssessAsync(Files())));

        Assert.All(assessments, assessment => Assert.Equal(6920, assessment.IssuableTco2E));
        Assert.Equal(0, await PreparedAfterRepeatsAsync(server.Database));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("Max Auto Prepare=0", false)]
    public async Task A_direct_connection_prepares_statements_unless_it_is_told_not_to(string keyword, bool prepares)
    {
        using var store = new TestStore(Engine.PostgreSql);
        await using var database = new PostgreSqlDatabase($"{store.Values["CDM_DATABASE"]};{keyword}");
        await database.MigrateAsync(Cancel);

        Assert.Equal(prepares, await PreparedAfterRepeatsAsync(database) > 0);
    }

    /// <summary>Npgsql prepares a statement at its fifth use.</summary>
    private static Task<int> PreparedAfterRepeatsAsync(Database database) => database.ReadAsync(async session =>
    {
        for (var use = 0; use < 10; use++)
        {
            await Outbox.OldestAsync(session);
        }

        return await session.FindAsync<int>("SELECT count(*) FROM pg_prepared_statements");
    }, Cancel);
}
