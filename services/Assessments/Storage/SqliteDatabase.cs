using System.Data.Common;
using Dapper;
using DbUp;
using Microsoft.Data.Sqlite;

namespace Cdm.Assessments.Storage;

/// <summary>One file, for one office. A transaction takes the only write lock as it begins.</summary>
internal sealed class SqliteDatabase(string path) : Database
{
    private const int Busy = 5;
    private const string Locked = "Another program has locked the SQLite file.";

    /// <summary>How long each attempt waits for another program's lock.</summary>
    private const int LockWaitSeconds = 2;

    // SQLite's own wait for the lock polls, and blocks a thread while it does.
    private readonly SemaphoreSlim _writer = new(1);

    private readonly string _connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    private volatile int _lockouts;

    public override string ForUpdate => "";

    public override string In(string parameter) => $"IN {parameter}";

    public override async Task MigrateAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        await ReadAsync(session => session.ExecuteAsync("PRAGMA journal_mode = WAL"), cancellation);
        Migrations.Apply(DeployChanges.To.SqliteDatabase(_connectionString), "sqlite", new()
        {
            ["key"] = "TEXT",
            ["blob"] = "BLOB",
        });
    }

    public override async Task<T> WriteAsync<T>(Func<Session, Task<T>> write, CancellationToken cancellation)
    {
        var lockoutsOnArrival = _lockouts;
        await _writer.WaitAsync(cancellation);
        try
        {
            // Writers that queued behind one that was locked out share its answer. Otherwise their waits would add up.
            return _lockouts == lockoutsOnArrival
                ? await base.WriteAsync(write, cancellation)
                : throw new DatabaseUnavailableException(Locked);
        }
        catch (DatabaseUnavailableException fault) when (fault.InnerException is SqliteException)
        {
            _lockouts++;
            throw;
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
        var connection = new SqliteConnection(_connectionString) { DefaultTimeout = LockWaitSeconds };
        try
        {
            await connection.OpenAsync(cancellation);
            await connection.ExecuteAsync("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    protected override async Task<T> AttemptAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (SqliteException fault) when (fault.SqliteErrorCode == Busy)
        {
            throw new DatabaseUnavailableException(Locked, fault);
        }
    }
}
