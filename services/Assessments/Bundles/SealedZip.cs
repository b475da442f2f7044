using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Cdm.Assessments.Signing;

namespace Cdm.Assessments.Bundles;

/// <summary>
/// An ordinary zip file whose closing comment is a signature over every byte before it. Signing only the entries would leave
/// their headers and the directory free to change, and two programs could then be shown different files.
/// </summary>
internal static class SealedZip
{
    private const long MostBytes = int.MaxValue / 2;

    private static ReadOnlySpan<byte> Mark => "cdm-seal:"u8;

    public static byte[] Write(IEnumerable<(string Path, byte[] Content)> entries, SigningKey key)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, content) in entries)
            {
                using var entry = zip.CreateEntry(path).Open();
                entry.Write(content);
            }
        }

        // A zip with no comment ends in the comment's length, which is signed too. Every seal is as long as any other.
        var length = Mark.Length + SealOf([], key).Length;
        BinaryPrimitives.WriteUInt16LittleEndian(file.GetBuffer().AsSpan((int)file.Length - sizeof(ushort)), (ushort)length);
        file.Seek(0, SeekOrigin.End);
        file.Write(Mark);
        file.Write(SealOf(file.GetBuffer().AsSpan(0, (int)file.Length), key));
        return file.ToArray();
    }

    /// <exception cref="InvalidDataException">The file is not as it was sealed.</exception>
    public static PublicKey SealerOf(byte[] file)
    {
        var mark = file.AsSpan().LastIndexOf(Mark);
        if (mark < 0)
        {
            throw new InvalidDataException("It has no seal: it is no bundle, or it was cut short or packed again.");
        }

        var end = mark + Mark.Length;
        var seal = Jws.Read(Encoding.Latin1.GetString(file.AsSpan(end)), Jws.Seal);
        return seal?.Payload == PayloadOf(file.AsSpan(0, end))
            ? seal.Key
            : throw new InvalidDataException("Its seal is broken: it has been changed since it was exported.");
    }

    public static Dictionary<string, byte[]> EntriesOf(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file), ZipArchiveMode.Read);
        Dictionary<string, byte[]> entries = [];
        var room = MostBytes;
        foreach (var entry in zip.Entries)
        {
            if (entry.Length < 0 || entry.Length > room || !entries.TryAdd(entry.FullName, new byte[entry.Length]))
            {
                throw new InvalidDataException("It holds over a gigabyte, or two files of one name.");
            }

            room -= entry.Length;
            using var content = entry.Open();
            content.ReadExactly(entries[entry.FullName]);
        }

        return entries;
    }

    private static byte[] SealOf(ReadOnlySpan<byte> content, SigningKey key) =>
        Encoding.ASCII.GetBytes(Jws.Sign(Jws.Seal, PayloadOf(content), key));

    private static string PayloadOf(ReadOnlySpan<byte> content) =>
        $$"""{"sha256":"{{Convert.ToHexStringLower(SHA256.HashData(content))}}"}""";
}
