using System.Text;
using System.Text.Unicode;

namespace Cdm.Intake.Text;

/// <summary>Finds out how a text file is encoded.</summary>
internal static class Encodings
{
    private const int Block = 1 << 16;

    /// <param name="stated">The code page of the file, if it turns out not to be in Unicode.</param>
    /// <param name="remedy">What the user can do if the text does not show its code page.</param>
    /// <exception cref="BadInputException">The file is not text, or is in no encoding that can be told.</exception>
    public static Encoding Of(UserFile file, TextEncoding stated, FormattableString remedy)
    {
        var buffer = new byte[Math.Min(Block, file.Length + 1)];
        var head = buffer.AsSpan(0, file.Rewind().ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        if (Wide(head) is { } wide)
        {
            return wide;
        }

        if (head.TrimEnd((byte)0).Contains((byte)0))
        {
            throw file.Refuse($"Expected text, but the file holds binary data.");
        }

        var marked = head.StartsWith(Encoding.UTF8.Preamble);
        if ((marked || !IsChineseInDisguise(head)) && IsUtf8(file.Rewind(), buffer))
        {
            return Encoding.UTF8;
        }

        if (marked)
        {
            throw file.Refuse($"The file is marked as UTF-8, but part of it is in another encoding. Save it again as UTF-8.");
        }

        return CodePages.Of(file.Rewind(), stated) ?? throw file.Refuse(
            $"The text is not in Unicode, and does not show whether it is in Big5, GB18030, Windows-874 or Windows-1252.",
            remedy,
            FirstLineBeyondAscii(file));
    }

    public static TextReader Open(UserFile file, Encoding encoding) =>
        new StreamReader(file.Rewind(), encoding, detectEncodingFromByteOrderMarks: true,
            (int)Math.Min(Block, file.Length + 1), leaveOpen: true);

    // Without a mark, UTF-16 shows in the zero byte of each digit, comma and line end.
    private static Encoding? Wide(ReadOnlySpan<byte> head)
    {
        var even = 0;
        var odd = 0;
        for (var i = 0; i + 1 < Math.Min(head.Length, 1024); i += 2)
        {
            even += head[i] == 0 && head[i + 1] != 0 ? 1 : 0;
            odd += head[i] != 0 && head[i + 1] == 0 ? 1 : 0;
        }

        var many = Math.Max(2, Math.Min(head.Length, 1024) / 6);
        if (head.StartsWith(Encoding.Unicode.Preamble) || (odd >= many && odd > 8 * even))
        {
            return Encoding.Unicode;
        }

        var isBigEndian = head.StartsWith(Encoding.BigEndianUnicode.Preamble) || (even >= many && even > 8 * odd);
        return isBigEndian ? Encoding.BigEndianUnicode : null;
    }

    // A few Chinese words, such as 原水, are well-formed UTF-8 in GB18030. They would then be rare letters of other scripts.
    private static bool IsChineseInDisguise(ReadOnlySpan<byte> head) =>
        !head.ContainsAnyInRange((byte)0x80, (byte)0xA0) && !head.ContainsAnyInRange((byte)0xE0, (byte)0xFF)
        && (head.ContainsAnyInRange((byte)0xC8, (byte)0xCD) || head.ContainsAnyInRange((byte)0xD2, (byte)0xD7));

    private static int FirstLineBeyondAscii(UserFile file)
    {
        using var text = new StreamReader(file.Rewind(), Encoding.Latin1, leaveOpen: true);
        var line = 1;
        while (text.Read() is >= 0 and < 0x80 and var c)
        {
            line += c == '\n' ? 1 : 0;
        }

        return line;
    }

    private static bool IsUtf8(Stream stream, byte[] buffer)
    {
        var kept = 0;
        while (stream.Read(buffer, kept, buffer.Length - kept) is var count and > 0)
        {
            // The last character may go on in the next block, so it waits for it.
            var bytes = buffer.AsSpan(0, kept + count);
            var whole = Math.Max(0, bytes.LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF));
            if (!Utf8.IsValid(bytes[..whole]) || (kept = bytes.Length - whole) > 4)
            {
                return false;
            }

            bytes[whole..].CopyTo(buffer);
        }

        return Utf8.IsValid(buffer.AsSpan(0, kept));
    }
}
