using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Cdm.Support;

/// <summary>Stands on loopback in front of a test's own server, and keeps every byte that clients send to it.</summary>
public sealed class RecordingRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<ConcurrentQueue<string>> _connections = new();
    private readonly int _serverPort;
    private volatile bool _oneHasEnded;

    public RecordingRelay(int serverPort)
    {
        _serverPort = serverPort;
        _listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public bool OneConnectionHasEnded => _oneHasEnded;

    /// <summary>What the clients have sent so far, one character for each byte.</summary>
    public string Sent => string.Concat(_connections.SelectMany(pieces => pieces));

    public void Dispose() => _listener.Dispose();

    private static async Task CopyAsync(NetworkStream from, NetworkStream to, ConcurrentQueue<string> record)
    {
        var buffer = new byte[16_384];
        while (await from.ReadAsync(buffer) is > 0 and var length)
        {
            record.Enqueue(Encoding.Latin1.GetString(buffer, 0, length));
            await to.WriteAsync(buffer.AsMemory(0, length));
        }
    }

    private async Task AcceptAsync()
    {
        try
        {
            while (true)
            {
                _ = RelayAsync(await _listener.AcceptTcpClientAsync());
            }
        }
        catch (Exception fault) when (fault is SocketException or InvalidOperationException)
        {
            // The relay was disposed.
        }
    }

    private async Task RelayAsync(TcpClient accepted)
    {
        using var client = accepted;
        using var server = new TcpClient();
        await server.ConnectAsync(IPAddress.Loopback, _serverPort);
        var record = new ConcurrentQueue<string>();
        _connections.Enqueue(record);
        var near = client.GetStream();
        var far = server.GetStream();
        await Task.WhenAny(CopyAsync(near, far, record), far.CopyToAsync(near));
        _oneHasEnded = true;
    }
}
