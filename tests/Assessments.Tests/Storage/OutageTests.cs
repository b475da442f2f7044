using System.Net;
using System.Text;
using Dapper;
using Google.Rpc;
using Microsoft.Data.Sqlite;
using Npgsql;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Storage;

public sealed class OutageTests
{
    [Fact]
    public async Task A_locked_SQLite_file_is_a_passing_fault()
    {
        using var store = new TestStore(Engine.Sqlite);
        await using var server = await StartAsync(store, AllModules());
        await using var other = new SqliteConnection($"Data Source={store.Folder.PathOf("cdm.sqlite")};Pooling=false");
        await other.OpenAsync(Cancel);

        await other.ExecuteAsync("BEGIN IMMEDIATE");
        await AssertOnlyReadsAsync(server);

        await other.ExecuteAsync("ROLLBACK");
        Assert.Equal(6920, (await server.AssessAsync(Files())).IssuableTco2E);
    }

    [Fact]
    public async Task A_read_only_PostgreSQL_is_a_passing_fault_and_the_server_is_not_ready_meanwhile()
    {
        using var store = new TestStore(Engine.PostgreSql);
        await using var server = await StartAsync(store, AllModules());
        var name = new NpgsqlConnectionStringBuilder(store.Values["CDM_DATABASE"]).Database;
        var postgres = SharedPostgreSql.Server.Value;
        Assert.Equal(HttpStatusCode.OK, await ReadinessAsync(server));

        postgres.Execute("postgres", $"ALTER DATABASE {name} SET default_transaction_read_only = on");
        postgres.Execute("postgres", $"SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '{name}'");
        await AssertOnlyReadsAsync(server);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await ReadinessAsync(server));

        // Open connections stay read-only, as do those to an old primary, so the server must drop them by itself.
        postgres.Execute("postgres", $"ALTER DATABASE {name} RESET default_transaction_read_only");
        await ReadinessAsync(server);
        Assert.Equal(HttpStatusCode.OK, await ReadinessAsync(server));
        Assert.Equal(6920, (await server.AssessAsync(Files())).IssuableTco2E);
    }

    private static async Task AssertOnlyReadsAsync(TestServer server)
    {
        using var body = new StringContent(Files().ToString(), Encoding.UTF8, "application/json");
        var byRest = server.SendAsync(People.Submitter, HttpMethod.Post, "/v1/assessments", body);
        var byGrpc = server.Assessments().SubmitAssessmentAsync(Files(), cancellationToken: Cancel);

        using var answer = await byRest;
        var refusal = await RefusedAsync(StatusCode.Unavailable, byGrpc);

        Assert.Equal(HttpStatusCode.ServiceUnavailable, answer.StatusCode);
        Assert.Contains("DATABASE_UNAVAILABLE", await answer.Content.ReadAsStringAsync(Cancel));
        Assert.Equal("DATABASE_UNAVAILABLE", refusal.GetRpcStatus()!.GetDetail<ErrorInfo>().Reason);
        Assert.Empty((await server.Assessments().ListAssessmentsAsync(new(), cancellationToken: Cancel)).Assessments);
    }

    private static async Task<HttpStatusCode> ReadinessAsync(TestServer server)
    {
        using var answer = await server.SendAsync(null, HttpMethod.Get, "/health/ready");
        return answer.StatusCode;
    }
}
