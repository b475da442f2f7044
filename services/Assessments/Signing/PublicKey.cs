using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Cdm.Assessments.Signing;

/// <summary>A point on the curve P-256, with its coordinates in base64url as a JWK has them (RFC 7518, section 6.2).</summary>
internal sealed record PublicKey(string X, string Y)
{
    /// <summary>The key's thumbprint by RFC 7638, which is the hash of exactly this text.</summary>
    public string Id => Base64Url.EncodeToString(SHA256.HashData(Encoding.UTF8.GetBytes(Jwk)));

    public string Jwk => $$"""{"crv":"P-256","kty":"EC","x":"{{X}}","y":"{{Y}}"}""";

    public static PublicKey Of(ECDsa key)
    {
        var point = key.ExportParameters(includePrivateParameters: false).Q;
        return new(Base64Url.EncodeToString(point.X), Base64Url.EncodeToString(point.Y));
    }

    /// <exception cref="FormatException">It is no JWK of an elliptic curve.</exception>
    public static PublicKey Of(JsonNode? jwk) =>
        jwk is JsonObject members && members["x"] is JsonValue x && members["y"] is JsonValue y
            ? new(x.ToString(), y.ToString())
            : throw new FormatException("Expected a public key on the curve P-256.");

    /// <summary>The keys in a PEM file, a JWK or a JWK Set.</summary>
    public static List<PublicKey> AllIn(string text)
    {
        if (!PemEncoding.TryFind(text, out _))
        {
            var json = JsonNode.Parse(text) as JsonObject;
            return json?["keys"] is JsonArray set ? [.. set.Select(Of)] : [Of(json)];
        }

        using var key = ECDsa.Create();
        key.ImportFromPem(text);
        return [Of(key)];
    }

    public bool Signed(ReadOnlySpan<byte> data, ReadOnlySpan<byte> signature)
    {
        using var key = ECDsa.Create(new ECParameters
        {
            Curve = ECCurve.NamedCurves.nistP256,
            Q = new ECPoint { X = Base64Url.DecodeFromChars(X), Y = Base64Url.DecodeFromChars(Y) },
        });
        return key.VerifyData(data, signature, HashAlgorithmName.SHA256);
    }

    public RegistryKey ToMessage() => new() { Kty = "EC", Crv = "P-256", X = X, Y = Y, Kid = Id };
}
