using Npgsql;
using static System.FormattableString;

namespace Cdm.Deployment.Tests.Stored;

/// <summary>A new database of either kind, which is restored and backed up by the commands in docs/operations.md.</summary>
internal sealed class Store : IDisposable
{
    public const string Sqlite = "sqlite", PostgreSql = "postgresql";

    private readonly ScratchFolder _data;
    private readonly PrivatePostgreSql? _server;
    private readonly string? _connection, _address;

    public Store(string engine)
    {
        Assert.SkipWhen(engine == PostgreSql && !PrivatePostgreSql.IsInstalled, "PostgreSQL is not installed.");
        _data = new ScratchFolder();
        _server = engine == PostgreSql ? new PrivatePostgreSql() : null;
        _connection = _server?.CreateDatabase();
        var at = new NpgsqlConnectionStringBuilder(_connection);
        _address = Invariant($"postgresql://{at.Username}@{at.Host}:{at.Port}/{at.Database}");
    }

    public Settings Settings => new(new Dictionary<string, string?>
    {
        ["CDM_DATA"] = _data.Root,
        ["CDM_DATABASE"] = _connection,
        ["CDM_GRPC_PORT"] = "0",
        ["CDM_HTTP_PORT"] = "0",
        ["CDM_LOG_LEVEL"] = "error",
    });

    public string SigningKey => _data.PathOf("signing-key.pem");

    public async Task RestoreAsync(string folder)
    {
        if (_server is null)
        {
            File.WriteAllBytes(_data.PathOf("cdm.sqlite"), File.ReadAllBytes(Path.Combine(folder, "cdm.sqlite")));
            return;
        }

        var dump = Path.Combine(folder, "cdm.dump");
        await Command("pg_restore", "--single-transaction", "--no-owner", $"--dbname={_address}", dump).OutputAsync();
    }

    public Task BackUpAsync(string folder) => _server is null
        ? Command("sqlite3", _data.PathOf("cdm.sqlite"), $"VACUUM INTO '{Path.Combine(folder, "cdm.sqlite")}'").OutputAsync()
        : Command("pg_dump", "--format=custom", $"--file={Path.Combine(folder, "cdm.dump")}", $"--dbname={_address}")
            .OutputAsync();

    public Task ExecuteAsync(string sql) => _server is null
        ? Command("sqlite3", "-cmd", ".timeout 10000", _data.PathOf("cdm.sqlite"), sql).OutputAsync()
        : Command("psql", "-X", $"--dbname={_address}", "-c", sql).OutputAsync();

    public void Dispose()
    {
        _server?.Dispose();
        _data.Dispose();
    }
}
