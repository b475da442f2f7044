using System.Data.Common;
using Dapper;
using DbUp;
using Npgsql;

namespace Cdm.Assessments.Storage;

/// <summary>A server that any number of instances share. Transactions are READ COMMITTED.</summary>
internal sealed class PostgreSqlDatabase : Database
{
    // The operator's string overrides these. Several instances must fit within a stock server's 100 connections,
    // and no session leaves state behind that would need a reset.
    private const string Defaults = "Maximum Pool Size=20;Max Auto Prepare=64;No Reset On Close=true;GSS Encryption Mode=Disable";

    private const long MigrationLock = 0x63646D;

    private readonly string _connectionString;
    private readonly NpgsqlDataSource _source;

    public PostgreSqlDatabase(string given)
    {
        try
        {
            _connectionString = new NpgsqlConnectionStringBuilder($"{Defaults};{given}").ToString();
            _source = NpgsqlDataSource.Create(_connectionString);
        }
        catch (ArgumentException)
        {
            throw Settings.Bad(
                "CDM_DATABASE", "Expected a connection string, such as Host=db;Database=cdm;Username=cdm;Password=secret.");
        }
    }

    public override string ForUpdate => " FOR UPDATE";

    public override string In(string parameter) => $"= ANY({parameter})";

    public override async Task MigrateAsync(CancellationToken cancellation)
    {
        await using var connection = await OpenAsync(cancellation);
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

    public override ValueTask DisposeAsync() => _source.DisposeAsync();

    protected override async Task<DbConnection> OpenAsync(CancellationToken cancellation) =>
        await _source.OpenConnectionAsync(cancellation);
}
