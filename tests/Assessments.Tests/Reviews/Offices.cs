using System.Collections.Concurrent;
using Cdm.Assessments.Tests.Reviews;

[assembly: AssemblyFixture(typeof(Offices))]

namespace Cdm.Assessments.Tests.Reviews;

/// <summary>A server on each database for all the tests that keep to a project of their own.</summary>
public sealed class Offices : IAsyncDisposable
{
    private readonly ConcurrentDictionary<Engine, Lazy<Task<TestServer>>> _servers = new();

    public async ValueTask DisposeAsync()
    {
        foreach (var server in _servers.Values.Select(started => started.Value).Where(server => server.IsCompletedSuccessfully))
        {
            await (await server).DisposeAsync();
        }
    }

    internal async Task<Office> OpenAsync(Engine engine = Engine.Sqlite) =>
        new(await _servers.GetOrAdd(engine, _ => new(() => TestServer.StartAsync(engine))).Value);
}

/// <summary>Runs a theory once on each database.</summary>
public sealed class OnEachDatabaseAttribute() : ClassDataAttribute(typeof(Databases));

public sealed class Databases() : TheoryData<Engine>(Engine.Sqlite, Engine.PostgreSql);
