using System.Diagnostics;
using static System.FormattableString;

namespace Cdm.Support;

/// <summary>A PostgreSQL server of the tests' own, from Debian's package, on a free loopback port.</summary>
public sealed class PrivatePostgreSql : IDisposable
{
    private static readonly string? Bin = Directory.Exists("/usr/lib/postgresql")
        ? Directory.GetDirectories("/usr/lib/postgresql").Select(version => Path.Combine(version, "bin"))
            .FirstOrDefault(bin => File.Exists(Path.Combine(bin, "initdb")))
        : null;

    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"cdm-test-{Guid.NewGuid():N}");
    private readonly int _port = Ports.Free();
    private readonly bool _fsync;

    /// <param name="fsync">Without it the data still outlives the server's death, though not the machine's.</param>
    public PrivatePostgreSql(bool fsync = false)
    {
        _fsync = fsync;
        Run("initdb", "-D", _folder, "-U", "cdm", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync");
        Start();
    }

    public static bool IsInstalled => Bin is not null;

    /// <summary>Makes an empty database, and gives its connection string.</summary>
    public string CreateDatabase()
    {
        var name = $"cdm_{Guid.NewGuid():N}";
        Run("createdb", "-h", "127.0.0.1", "-p", Invariant($"{_port}"), "-U", "cdm", name);
        return Invariant($"Host=127.0.0.1;Port={_port};Username=cdm;Database={name}");
    }

    public void Start() => Run("pg_ctl", "start", "-w", "-D", _folder, "-l", Path.Combine(_folder, "log"), "-o",
        Invariant($"-p {_port} -h 127.0.0.1 -k '' -c fsync={_fsync} -c max_connections=300"));

    /// <summary>Stops it as a crash would.</summary>
    public void Stop() => Run("pg_ctl", "stop", "-w", "-D", _folder, "-m", "immediate");

    public void Dispose()
    {
        if (File.Exists(Path.Combine(_folder, "postmaster.pid")))
        {
            Stop();
        }

        Directory.Delete(_folder, recursive: true);
    }

    private static void Run(string program, params string[] arguments)
    {
        // PostgreSQL refuses to run as root.
        var path = Path.Combine(Bin ?? throw new InvalidOperationException("PostgreSQL is not installed."), program);
        var start = Environment.IsPrivilegedProcess
            ? new ProcessStartInfo("setpriv", ["--reuid=postgres", "--regid=postgres", "--clear-groups", path, .. arguments])
            : new ProcessStartInfo(path, arguments);
        (start.WorkingDirectory, start.RedirectStandardOutput, start.RedirectStandardError) = ("/", true, true);
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed: {process.StandardError.ReadToEnd()}");
        }
    }
}
