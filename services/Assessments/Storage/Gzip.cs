using System.Buffers.Binary;
using System.IO.Compression;

namespace Cdm.Assessments.Storage;

/// <summary>Readings, traces and reports shrink several times over, even at the fastest setting.</summary>
internal static class Gzip
{
    public static byte[] Pack(ReadOnlySpan<byte> content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public static byte[] Unpack(byte[] packed)
    {
        // The last four bytes of a gzip file give its length. Empty content may pack to nothing at all.
        var content = new byte[packed.Length == 0 ? 0 : BinaryPrimitives.ReadInt32LittleEndian(packed.AsSpan(^4))];
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        gzip.ReadExactly(content);
        return content;
    }
}
