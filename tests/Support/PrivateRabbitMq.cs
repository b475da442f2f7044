using System.Diagnostics;
using System.Text;
using static System.FormattableString;

namespace Cdm.Support;

/// <summary>A RabbitMQ node of the tests' own, from Debian's package, on free loopback ports.</summary>
public sealed class PrivateRabbitMq : IDisposable
{
    public const string Password = "only-the-broker-may-read-this";

    private const string Script = "/usr/lib/rabbitmq/bin/rabbitmq-server";

    private readonly ScratchFolder _folder = new();
    private readonly int _nodePort = Ports.Free(), _mapperPort = Ports.Free();
    private readonly Dictionary<int, ServerCertificate> _tlsListeners = [];
    private readonly Process _mapper;
    private Process? _node;

    // Erlang would otherwise start a port mapper that outlives the node.
    public PrivateRabbitMq() => _mapper = Process.Start("epmd", ["-address", "127.0.0.1", "-port", Invariant($"{_mapperPort}")]);

    public static bool IsInstalled => File.Exists(Script);

    /// <summary>The port without TLS.</summary>
    public int Port { get; } = Ports.Free();

    public string Address => Invariant($"amqp://guest:{Password}@127.0.0.1:{Port}/");

    /// <summary>Gives a further port, on which the node will show this certificate once it is started.</summary>
    public int AddTlsListener(ServerCertificate certificate)
    {
        var port = Ports.Free();
        _tlsListeners.Add(port, certificate);
        return port;
    }

    /// <summary>Starts the node, with the queues that it had, and waits until it listens.</summary>
    public async Task StartAsync(CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(Script)
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var configuration = Invariant($"listeners.tcp.1 = 127.0.0.1:{Port}\ndefault_pass = {Password}\n");
        (string Name, string Value)[] variables =
        [
            ("HOME", _folder.Root),
            ("RABBITMQ_NODENAME", "cdm-test@localhost"),
            ("RABBITMQ_CONFIG_FILE", _folder.Write("rabbitmq.conf", configuration)),
            ("RABBITMQ_ENABLED_PLUGINS_FILE", _folder.Write("plugins", "[].\n")),
            ("RABBITMQ_MNESIA_BASE", _folder.PathOf("data")),
            ("RABBITMQ_LOG_BASE", _folder.PathOf("log")),
            ("RABBITMQ_PID_FILE", _folder.PathOf("pid")),
            ("RABBITMQ_DIST_PORT", Invariant($"{_nodePort}")),
            ("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", "-kernel inet_dist_use_interface {127,0,0,1}"),
            ("RABBITMQ_SERVER_START_ARGS", $"-run file eval {WriteTlsScript()}"),
            ("ERL_EPMD_ADDRESS", "127.0.0.1"),
            ("ERL_EPMD_PORT", Invariant($"{_mapperPort}")),
        ];
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        _node = Process.Start(start)!;
        var output = Task.WhenAll(
            _node.StandardOutput.ReadToEndAsync(cancellation), _node.StandardError.ReadToEndAsync(cancellation));
        foreach (var port in _tlsListeners.Keys.Prepend(Port))
        {
            while (!await Ports.ListensAsync(port, cancellation))
            {
                if (_node.HasExited)
                {
                    throw new InvalidOperationException($"RabbitMQ did not start: {string.Concat(await output)}");
                }

                await Task.Delay(200, cancellation);
            }
        }
    }

    public void Kill()
    {
        End(_node);
        _node = null;
    }

    public void Dispose()
    {
        Kill();
        End(_mapper);
        _folder.Dispose();
    }

    private static void End(Process? process)
    {
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
        process?.Dispose();
    }

    /// <summary>The configuration file has one certificate for all listeners, so Erlang opens these after the boot.</summary>
    private string WriteTlsScript()
    {
        var script = new StringBuilder("application:ensure_all_started(ssl).\n");
        foreach (var (port, certificate) in _tlsListeners)
        {
            var chain = _folder.Write(Invariant($"{port}.pem"), certificate.Chain);
            var key = _folder.Write(Invariant($"{port}.key"), certificate.Key);
            var files = $$"""[{certfile, "{{chain}}"}, {keyfile, "{{key}}"}]""";
            var call = Invariant($$"""rabbit_networking:start_ssl_listener({"127.0.0.1", {{port}}}, {{files}}, 1).""");
            script.AppendLine(call);
        }

        return _folder.Write("listeners.erl", script.ToString());
    }
}
