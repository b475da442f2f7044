using Cdm.Assessments.Tests.Reviews;
using Cdm.Assessments.Tests.Signing;
using Google.Protobuf;

namespace Cdm.Assessments.Tests.Recovery;

/// <summary>A server whose database is backed up, goes on, and is then replaced by the backup. It keeps its key.</summary>
internal sealed class Outage(Engine engine) : IAsyncDisposable
{
    private readonly TestStore _original = new(engine);
    private readonly TestStore _backup = new(engine);
    private readonly string _key = Keys.NewPem();
    private readonly List<TestServer> _servers = [];

    public TestServer Server => _servers[^1];

    public RecoveryService.RecoveryServiceClient Recovery => new(Server.As(People.Admin));

    public static async Task<Outage> StartAsync(Engine engine = Engine.Sqlite)
    {
        var outage = new Outage(engine);
        await outage.ServeAsync(outage._original);
        return outage;
    }

    public Task BackUpAsync() => _original.CopyToAsync(_backup);

    /// <summary>Starts an instance on the backup.</summary>
    public Task RestoreAsync(params (string, string?)[] settings) => ServeAsync(_backup, settings);

    /// <summary>The same farm, on the instance that was started last.</summary>
    public Office Now(Office office) => office with { Server = Server };

    public async Task<ReplayRecordResponse> ReplayAsync(byte[] record, TestServer? instance = null)
    {
        using var call = new RecoveryService.RecoveryServiceClient((instance ?? Server).As(People.Admin)).ReplayRecord();
        foreach (var piece in record.Chunk(4_096))
        {
            await call.RequestStream.WriteAsync(new() { Content = ByteString.CopyFrom(piece) });
        }

        await call.RequestStream.CompleteAsync();
        return await call;
    }

    public Task<ReplayRecordResponse> ReplayAsync(LedgerEntry entry) =>
        ReplayAsync([.. ByteString.CopyFromUtf8(entry.Statement)]);

    public async Task<IEnumerable<string>> MissingAsync() =>
        (await Recovery.ListMissingEntriesAsync(new())).Entries.Select(missing => missing.Entry);

    public async ValueTask DisposeAsync()
    {
        foreach (var server in _servers)
        {
            await server.DisposeAsync();
        }

        _original.Dispose();
        _backup.Dispose();
    }

    private async Task ServeAsync(TestStore store, params (string, string?)[] settings) =>
        _servers.Add(await TestServer.StartAsync(store, TestServer.AllModules(), [("CDM_SIGNING_KEY", _key), .. settings]));
}
