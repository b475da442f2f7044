using System.Diagnostics;
using static System.FormattableString;

namespace Cdm.Support;

/// <summary>Debian's PgBouncer in transaction mode, on a free loopback port, in front of the tests' own PostgreSQL.</summary>
public sealed class PrivatePgBouncer : IDisposable
{
    private const string Program = "/usr/sbin/pgbouncer";

    private readonly ScratchFolder _folder = new();
    private readonly Process _process;

    public PrivatePgBouncer(PrivatePostgreSql server)
    {
        // With few server connections, taken in turn, a client seldom gets the same one twice.
        var configuration = _folder.Write("pgbouncer.ini", Invariant($"""
            [databases]
            * = host=127.0.0.1 port={server.Port} user=cdm
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {Port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = 3
            server_round_robin = 1

            """));

        // PgBouncer refuses to run as root.
        string[] user = Environment.IsPrivilegedProcess ? ["--user", "postgres"] : [];
        _process = Process.Start(Program, ["--quiet", .. user, configuration]);
    }

    public static bool IsInstalled => File.Exists(Program);

    public int Port { get; } = Ports.Free();

    public async Task WaitUntilListeningAsync(CancellationToken cancellation)
    {
        while (!await Ports.ListensAsync(Port, cancellation))
        {
            if (_process.HasExited)
            {
                throw new InvalidOperationException("PgBouncer did not start.");
            }

            await Task.Delay(50, cancellation);
        }
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        _folder.Dispose();
    }
}
