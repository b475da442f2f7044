using System.Data.Common;
using Dapper;
using DbUp;
using Microsoft.Data.Sqlite;

namespace Cdm.Assessments.Storage;

/// <summary>One file, for one office. A transaction takes the only write lock as it begins.</summary>
internal sealed class SqliteDatabase(string path) : Database
{
    // SQLite's own wait for the lock polls, and blocks a thread while it does.
    private readonly SemaphoreSlim _writer = new(1);

    private readonly string _connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    public override string ForUpdate => "";

    public override string In(string parameter) => $"IN {parameter}";

    public override async Task MigrateAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        await using var connection = await OpenAsync(cancellation);
        await connection.ExecuteAsync("PRAGMA journal_mode = WAL");
        Migrations.Apply(DeployChanges.To.SqliteDatabase(_connectionString), "sqlite", new()
        {
            ["key"] = "TEXT",
            ["blob"] = "BLOB",
        });
    }

    public override async Task<T> WriteAsync<T>(Func<Session, Task<T>> write, CancellationToken cancellation)
    {
        await _writer.WaitAsync(cancellation);
        try
        {
            return await base.WriteAsync(write, cancellation);
        }
        finally
        {
            _writer.Release();
        }
    }

    public override ValueTask DisposeAsync()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
        _writer.Dispose();
        return ValueTask.CompletedTask;
    }

    protected override async Task<DbConnection> OpenAsync(CancellationToken cancellation)
    {
        var connection = new SqliteConnection(_connectionString);
        await connection.OpenAsync(cancellation);
        await connection.ExecuteAsync("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
        return connection;
    }
}
