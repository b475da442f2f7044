using System.Security.Cryptography;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>Bytes on their way into storage: in memory while they are few, else in a temporary file.</summary>
internal sealed class Spool : IDisposable
{
    private const int MostInMemory = 1 << 20;

    private Stream _content = new MemoryStream();
    private string? _sha256;

    public long Length => _content.Length;

    /// <summary>The hash of all that has been added, in hexadecimal.</summary>
    public string Sha256 => _sha256 ??= Convert.ToHexStringLower(SHA256.HashData(Rewind()));

    public static Spool Of(ReadOnlySpan<byte> bytes)
    {
        var spool = new Spool();
        spool.Add(bytes);
        return spool;
    }

    public static Spool Of(IMessage message)
    {
        var spool = new Spool();
        message.WriteTo(spool.MakeRoom(message.CalculateSize()));
        return spool;
    }

    public void Add(ReadOnlySpan<byte> bytes) => MakeRoom(bytes.Length).Write(bytes);

    /// <summary>The bytes from their start. The stream stays the spool's own, and must not be closed.</summary>
    public Stream Rewind()
    {
        _content.Position = 0;
        return _content;
    }

    public void Dispose() => _content.Dispose();

    private Stream MakeRoom(int more)
    {
        if (_content is MemoryStream memory && memory.Length + more > MostInMemory)
        {
            var path = Path.GetTempFileName();
            _content = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);

            // Deleted while open, so that not even a kill leaves a submitter's data behind.
            File.Delete(path);
            memory.WriteTo(_content);
        }

        _sha256 = null;
        _content.Position = _content.Length;
        return _content;
    }
}
