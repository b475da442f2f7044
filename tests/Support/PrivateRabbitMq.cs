using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using static System.FormattableString;

namespace Cdm.Support;

/// <summary>A RabbitMQ node of the tests' own, from Debian's package, on free loopback ports.</summary>
public sealed class PrivateRabbitMq : IDisposable
{
    private const string Script = "/usr/lib/rabbitmq/bin/rabbitmq-server";

    private readonly ScratchFolder _folder = new();
    private readonly int _port = Ports.Free(), _nodePort = Ports.Free(), _mapperPort = Ports.Free();
    private readonly Process _mapper;
    private Process? _node;

    // Erlang would otherwise start a port mapper that outlives the node.
    public PrivateRabbitMq() => _mapper = Process.Start("epmd", ["-address", "127.0.0.1", "-port", Invariant($"{_mapperPort}")]);

    public static bool IsInstalled => File.Exists(Script);

    public string Address => Invariant($"amqp://guest:guest@127.0.0.1:{_port}/");

    /// <summary>Starts the node, with the queues that it had, and waits until it listens.</summary>
    public async Task StartAsync(CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(Script)
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        (string Name, string Value)[] variables =
        [
            ("HOME", _folder.Root),
            ("RABBITMQ_NODENAME", "cdm-test@localhost"),
            ("RABBITMQ_CONFIG_FILE", _folder.Write("rabbitmq.conf", Invariant($"listeners.tcp.1 = 127.0.0.1:{_port}\n"))),
            ("RABBITMQ_ENABLED_PLUGINS_FILE", _folder.Write("plugins", "[].\n")),
            ("RABBITMQ_MNESIA_BASE", _folder.PathOf("data")),
            ("RABBITMQ_LOG_BASE", _folder.PathOf("log")),
            ("RABBITMQ_PID_FILE", _folder.PathOf("pid")),
            ("RABBITMQ_DIST_PORT", Invariant($"{_nodePort}")),
            ("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", "-kernel inet_dist_use_interface {127,0,0,1}"),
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
        while (!await ListensAsync(cancellation))
        {
            if (_node.HasExited)
            {
                throw new InvalidOperationException($"RabbitMQ did not start: {string.Concat(await output)}");
            }

            await Task.Delay(200, cancellation);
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

    private async Task<bool> ListensAsync(CancellationToken cancellation)
    {
        try
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, _port, cancellation);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
