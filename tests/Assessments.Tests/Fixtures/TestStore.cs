using Cdm.Assessments.Storage;

[assembly: AssemblyFixture(typeof(SharedPostgreSql))]

namespace Cdm.Assessments.Tests.Fixtures;

public enum Engine
{
    Sqlite,
    PostgreSql,
}

/// <summary>One server for the whole run, started when a test first needs it.</summary>
public sealed class SharedPostgreSql : IDisposable
{
    internal static Lazy<PrivatePostgreSql> Server { get; } = new(() => new());

    public void Dispose()
    {
        if (Server.IsValueCreated)
        {
            Server.Value.Dispose();
        }
    }
}

/// <summary>
/// An empty database and a data folder, which several servers may share. It skips the test if its engine is absent.
/// </summary>
public sealed class TestStore : IDisposable
{
    private readonly string? _connection;

    public TestStore(Engine engine = Engine.Sqlite)
    {
        Assert.SkipWhen(engine == Engine.PostgreSql && !PrivatePostgreSql.IsInstalled, "PostgreSQL is not installed.");
        _connection = engine == Engine.PostgreSql ? SharedPostgreSql.Server.Value.CreateDatabase() : null;
        Folder = new ScratchFolder();
    }

    public static TheoryData<Engine> Engines => [Engine.Sqlite, Engine.PostgreSql];

    public ScratchFolder Folder { get; }

    public Dictionary<string, string?> Values => new() { ["CDM_DATA"] = Folder.Root, ["CDM_DATABASE"] = _connection };

    /// <summary>Backs this database up while it is in use, and restores it into an empty one of the same kind.</summary>
    public async Task CopyToAsync(TestStore empty)
    {
        if (_connection is not null)
        {
            SharedPostgreSql.Server.Value.Copy(NameIn(_connection), NameIn(empty._connection));
            return;
        }

        await using var database = Open();
        await database.ReadAsync(
            session => session.ExecuteAsync("VACUUM INTO @path", new { path = empty.Folder.PathOf("cdm.sqlite") }),
            TestServer.Cancel);

        static string NameIn(string? connection) => new Npgsql.NpgsqlConnectionStringBuilder(connection).Database ?? "";
    }

    public void Dispose() => Folder.Dispose();

    internal Database Open() => Database.Of(new Settings(Values));
}
