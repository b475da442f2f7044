using System.Data.Common;
using Dapper;
using DbUp;
using Npgsql;

namespace Cdm.Assessments.Storage;

/// <summary>A server that any number of instances share. Transactions are READ COMMITTED.</summary>
internal sealed class PostgreSqlDatabase : Database
{
    private const long MigrationLock = 0x63646D;

    private readonly string _connectionString;

    // A prepared statement saves planning, but belongs to one server process. A pooler such as PgBouncer may give each
    // transaction another, so statements are prepared only once the connection is known to be direct.
    private readonly NpgsqlDataSource _plain, _preparing;
    private volatile bool _isDirect;

    public PostgreSqlDatabase(string given)
    {
        _connectionString = PostgreSqlSetting.Read(given);
        _plain = NpgsqlDataSource.Create(_connectionString);
        _preparing = NpgsqlDataSource.Create($"Max Auto Prepare=64;{_connectionString}");
    }

    public override string ForUpdate => " FOR UPDATE";

    private NpgsqlDataSource Source => _isDirect ? _preparing : _plain;

    public override string In(string parameter) => $"= ANY({parameter})";

    public override async Task MigrateAsync(CancellationToken cancellation)
    {
        try
        {
            await using var connection = await _plain.OpenConnectionAsync(cancellation);
            _isDirect = await IsDirectAsync(connection);
            await MigrateInTurnAsync(connection, cancellation);
        }
        catch (Exception fault) when (PostgreSqlSetting.Blame(fault) is { } badSetting)
        {
            throw badSetting;
        }

        _plain.Clear();
    }

    public override async Task ProbeAsync(CancellationToken cancellation)
    {
        await base.ProbeAsync(cancellation);
        if (await ReadAsync(session => session.FindAsync<string>("SHOW transaction_read_only"), cancellation) == "on")
        {
            throw LeaveReadOnlyServer(cause: null);
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await _plain.DisposeAsync();
        await _preparing.DisposeAsync();
    }

    protected override async Task<DbConnection> OpenAsync(CancellationToken cancellation) =>
        await Source.OpenConnectionAsync(cancellation);

    protected override async Task<T> AttemptAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.ReadOnlySqlTransaction)
        {
            throw LeaveReadOnlyServer(fault);
        }
    }

    /// <summary>A pooler greets its client with a process id of its own making.</summary>
    private static async Task<bool> IsDirectAsync(NpgsqlConnection connection) =>
        connection.ProcessID == await connection.ExecuteScalarAsync<int>("SELECT pg_backend_pid()");

    private async Task MigrateInTurnAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        await using var turn = await connection.BeginTransactionAsync(cancellation);
        await connection.ExecuteAsync(new CommandDefinition(
            "SELECT pg_advisory_xact_lock(@MigrationLock)", new { MigrationLock }, commandTimeout: 0,
            cancellationToken: cancellation));
        Migrations.Apply(DeployChanges.To.PostgresqlDatabase($"{_connectionString};Pooling=false"), "postgresql", new()
        {
            ["key"] = "TEXT COLLATE \"C\"",
            ["blob"] = "BYTEA",
        });
    }

    /// <summary>After a failover the open connections still lead to the old primary, and only new ones find the new.</summary>
    private DatabaseUnavailableException LeaveReadOnlyServer(Exception? cause)
    {
        Source.Clear();
        return new DatabaseUnavailableException("The database is read-only.", cause);
    }
}
