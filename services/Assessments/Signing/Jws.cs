using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Cdm.Assessments.Signing;

/// <summary>A text with a good ES256 signature (RFC 7515). Whether to trust its key is for the reader to decide.</summary>
internal sealed record Jws(string Payload, PublicKey Key)
{
    // The type is signed too, so that neither can be passed off as the other.
    public const string Statement = "cdm-statement+json", Seal = "cdm-seal+json";

    /// <summary>The compact form. Its length depends only on the lengths of the type and the payload.</summary>
    public static string Sign(string type, string payload, SigningKey key)
    {
        var header = $$"""{"alg":"ES256","typ":"{{type}}","kid":"{{key.Public.Id}}","jwk":{{key.Public.Jwk}}}""";
        var signed = $"{Encode(header)}.{Encode(payload)}";
        return $"{signed}.{Base64Url.EncodeToString(key.Sign(Encoding.UTF8.GetBytes(signed)))}";
    }

    /// <summary>Null unless it is of this type, and signed by the key in its own header.</summary>
    public static Jws? Read(string type, string compact)
    {
        try
        {
            if (compact.Split('.') is not [var header, var payload, var signature]
                || JsonNode.Parse(Decode(header)) is not JsonObject fields
                || fields["alg"]?.ToString() != "ES256" || fields["typ"]?.ToString() != type)
            {
                return null;
            }

            var key = PublicKey.Of(fields["jwk"]);
            return key.Signed(Encoding.UTF8.GetBytes($"{header}.{payload}"), Decode(signature))
                ? new Jws(Encoding.UTF8.GetString(Decode(payload)), key)
                : null;
        }
        catch (Exception fault) when (fault is FormatException or JsonException or CryptographicException or ArgumentException
            or InvalidOperationException)
        {
            return null;
        }
    }

    private static string Encode(string text) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(text));

    // A decoder forgives padding and spaces, so several texts could stand for one signature. Only one may.
    private static byte[] Decode(string text) =>
        Base64Url.DecodeFromChars(text) is var bytes && Base64Url.EncodeToString(bytes) == text
            ? bytes
            : throw new FormatException();
}
