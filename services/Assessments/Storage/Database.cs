using System.Data.Common;

namespace Cdm.Assessments.Storage;

/// <summary>SQLite or PostgreSQL. The same SQL runs on both.</summary>
internal abstract class Database : IAsyncDisposable
{
    private const int Attempts = 4;

    static Database() => Dapper.DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <summary>Raised after a commit, with the messages that it left in the outbox.</summary>
    public event Action<IReadOnlyList<OutboxRow>>? Committed;

    /// <summary>What to put after a SELECT to hold its rows until the transaction ends.</summary>
    public abstract string ForUpdate { get; }

    public static Database Of(Settings settings) =>
        settings.Text("CDM_DATABASE") is { } connection ? new PostgreSqlDatabase(connection)
        : settings.DataFolder is { } folder ? new SqliteDatabase(Path.Combine(folder, "cdm.sqlite"))
        : throw Settings.Bad("CDM_DATABASE", "Set this to a PostgreSQL connection string, or CDM_DATA to a folder for SQLite.");

    /// <summary>What to put after a column to test it against a parameter that is an array.</summary>
    public abstract string In(string parameter);

    /// <summary>Whether a fault is the database being away or busy, so that the same work may succeed later.</summary>
    public static bool MayPass(Exception fault) => fault is DbException { IsTransient: true };

    /// <summary>Brings the tables up to this version. Several instances may do so at once.</summary>
    public abstract Task MigrateAsync(CancellationToken cancellation);

    /// <summary>Throws if the database is away, or takes no writes.</summary>
    public virtual Task ProbeAsync(CancellationToken cancellation) => ReadAsync(Outbox.OldestAsync, cancellation);

    /// <summary>Runs queries outside a transaction.</summary>
    public Task<T> ReadAsync<T>(Func<Session, Task<T>> read, CancellationToken cancellation) => RetryAsync(async () =>
    {
        await using var connection = await OpenAsync(cancellation);
        return await read(new Session(this, connection, null, cancellation));
    }, cancellation);

    /// <summary>
    /// Runs one transaction, which is on disk when this returns. After a deadlock or a lost connection
    /// <paramref name="write"/> is run again, so it must have no effect outside its session.
    /// </summary>
    public virtual async Task<T> WriteAsync<T>(Func<Session, Task<T>> write, CancellationToken cancellation)
    {
        var committing = false;
        return await RetryAsync(async () =>
        {
            await using var connection = await OpenAsync(cancellation);
            await using var transaction = await connection.BeginTransactionAsync(cancellation);
            var session = new Session(this, connection, transaction, cancellation);
            var result = await write(session);
            await Outbox.StoreAsync(session);
            committing = true;
            await transaction.CommitAsync(CancellationToken.None);
            Committed?.Invoke(session.Outgoing);
            return result;
        }, cancellation, mayRetry: () => !committing); // A commit whose answer was lost may have happened.
    }

    public Task WriteAsync(Func<Session, Task> write, CancellationToken cancellation) => WriteAsync(async session =>
    {
        await write(session);
        return true;
    }, cancellation);

    public abstract ValueTask DisposeAsync();

    protected abstract Task<DbConnection> OpenAsync(CancellationToken cancellation);

    /// <summary>Runs the work once, and turns a passing fault into one that <see cref="MayPass"/> knows.</summary>
    protected abstract Task<T> AttemptAsync<T>(Func<Task<T>> work);

    private async Task<T> RetryAsync<T>(Func<Task<T>> work, CancellationToken cancellation, Func<bool>? mayRetry = null)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await AttemptAsync(work);
            }
            catch (DbException fault) when (MayPass(fault) && attempt < Attempts && mayRetry?.Invoke() != false)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(Random.Shared.Next(10, 40) * attempt * attempt), cancellation);
            }
        }
    }
}
