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
    private readonly bool _fsync;

    /// <param name="fsync">Without it the data still outlives the server's death, though not the machine's.</param>
    public PrivatePostgreSql(bool fsync = false)
    {
        _fsync = fsync;
        Run("initdb", "-D", _folder, "-U", "cdm", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync");

        // Other roles send their password as it is, so that a test can see whether TLS hides it.
        File.WriteAllLines(
            Path.Combine(_folder, "pg_hba.conf"), ["host all cdm 127.0.0.1/32 trust", "host all all 127.0.0.1/32 password"]);
        Start();
    }

    public static bool IsInstalled => Bin is not null;

    public int Port { get; } = Ports.Free();

    /// <summary>Makes an empty database, and gives its connection string.</summary>
    public string CreateDatabase()
    {
        var name = $"cdm_{Guid.NewGuid():N}";
        Run("createdb", "-h", "127.0.0.1", "-p", Invariant($"{Port}"), "-U", "cdm", name);
        return Invariant($"Host=127.0.0.1;Port={Port};Username=cdm;Database={name}");
    }

    /// <summary>Makes an empty database and an ordinary role that owns it, and gives the name that both have.</summary>
    public string CreateOwnedDatabase(string password)
    {
        var name = $"cdm_{Guid.NewGuid():N}";
        Execute("postgres", $"CREATE ROLE {name} LOGIN PASSWORD $text${password}$text$");
        Execute("postgres", $"CREATE DATABASE {name} OWNER {name}");
        return name;
    }

    /// <summary>Backs a database up, and restores it into an empty one.</summary>
    public void Copy(string from, string to)
    {
        var dump = Path.Combine(_folder, $"{to}.dump");
        string[] server = ["-h", "127.0.0.1", "-p", Invariant($"{Port}"), "-U", "cdm"];
        Run("pg_dump", [.. server, "--format=custom", $"--file={dump}", from]);
        Run("pg_restore", [.. server, "--single-transaction", "--no-owner", $"--dbname={to}", dump]);
    }

    /// <summary>Runs SQL as the superuser.</summary>
    public void Execute(string database, string sql) =>
        Run("psql", "-X", "-h", "127.0.0.1", "-p", Invariant($"{Port}"), "-U", "cdm", "-d", database, "-c", sql);

    /// <summary>From here on it offers TLS, with this certificate.</summary>
    public void RestartWith(ServerCertificate certificate)
    {
        Stop();
        WritePrivately("server.crt", certificate.Chain);
        WritePrivately("server.key", certificate.Key);
        File.AppendAllLines(Path.Combine(_folder, "postgresql.conf"), ["ssl = on"]);
        Start();
    }

    public void Start() => Run("pg_ctl", "start", "-w", "-D", _folder, "-l", Path.Combine(_folder, "log"), "-o",
        Invariant($"-p {Port} -h 127.0.0.1 -k '' -c fsync={_fsync} -c max_connections=300"));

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

    /// <summary>PostgreSQL refuses a key that others can read. A copy of its own file has the right owner and mode.</summary>
    private void WritePrivately(string name, string text)
    {
        var path = Path.Combine(_folder, name);
        using var copy = Process.Start("cp", ["--preserve=mode,ownership", Path.Combine(_folder, "PG_VERSION"), path]);
        copy.WaitForExit();
        File.WriteAllText(path, text);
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
