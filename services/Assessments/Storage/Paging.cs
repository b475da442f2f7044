using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;

namespace Cdm.Assessments.Storage;

/// <summary>
/// One page of a list. It starts from the last key of the page before, so its cost does not grow with the list.
/// </summary>
internal sealed class Paging
{
    private const int Usual = 50, Largest = 1_000, SealBytes = 8;

    private readonly int _size;

    // The seal ties a token to its filters. It need not be secret: a forged token only skips part of what the caller may see.
    private readonly byte[] _seal;

    /// <param name="filters">The request, without its page size and token.</param>
    public Paging(int size, string token, IMessage filters)
    {
        _size = SizeOf(size);
        _seal = SHA256.HashData(filters.ToByteArray())[..SealBytes];
        if (token.Length > 0)
        {
            var bytes = Base64Url.IsValid(token) ? Base64Url.DecodeFromChars(token) : [];
            After = bytes.AsSpan().StartsWith(_seal) && Encoding.ASCII.GetString(bytes.AsSpan(SealBytes)) is [_, ..] key
                && key.All(char.IsAsciiHexDigit)
                ? key
                : throw BadToken();
        }
    }

    /// <summary>The key of the last row of the page before, in digits. Null on the first page.</summary>
    public string? After { get; }

    /// <summary>One row more than the page holds, which tells whether there is another page.</summary>
    public int Limit => _size + 1;

    public static int SizeOf(int asked) =>
        asked < 0 ? throw new BadInputException("page_size", "Expected zero or more.")
        : asked == 0 ? Usual
        : Math.Min(asked, Largest);

    /// <summary>A filter's text, if it is one that a database can be asked about.</summary>
    public static string Plain(string text, string field) =>
        text.Length > 255 || text.Any(char.IsControl)
            ? throw new BadInputException(field, "Expected a short, plain text.")
            : text;

    public static BadInputException BadToken() =>
        new("page_token", "Expected the token of the page before, with the same filters.");

    /// <summary>The page's own rows, and the token of the next page.</summary>
    public (List<T> Rows, string Next) Of<T>(List<T> fetched, Func<T, string> keyOf) => fetched.Count <= _size
        ? (fetched, "")
        : (fetched[.._size], Base64Url.EncodeToString([.. _seal, .. Encoding.ASCII.GetBytes(keyOf(fetched[_size - 1]))]));
}
