using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.Assessments.Signing;

/// <summary>A point on the curve P-256, with its coordinates in base64url as a JWK has them (RFC 7518, section 6.2).</summary>
internal sealed record PublicKey(string X, string Y)
{
    /// <summary>The key's thumbprint by RFC 7638.</summary>
    public string Id => Base64Url.EncodeToString(ToJsonWebKey().ComputeJwkThumbprint());

    public string Jwk => $$"""{"crv":"P-256","kty":"EC","x":"{{X}}","y":"{{Y}}"}""";

    public static PublicKey Of(ECDsa key)
    {
        var point = key.ExportParameters(includePrivateParameters: false).Q;
        return new(Base64Url.EncodeToString(point.X), Base64Url.EncodeToString(point.Y));
    }

    /// <exception cref="FormatException">It is no JWK of an elliptic curve.</exception>
    public static PublicKey Of(JsonWebKey jwk) => jwk is { X: [_, ..], Y: [_, ..] }
        ? new(jwk.X, jwk.Y)
        : throw new FormatException("Expected a public key on the curve P-256.");

    /// <summary>The keys in a PEM file, a JWK or a JWK Set.</summary>
    public static List<PublicKey> AllIn(string text)
    {
        if (!PemEncoding.TryFind(text, out _))
        {
            return new JsonWebKeySet(text).Keys is [_, ..] set ? [.. set.Select(Of)] : [Of(new JsonWebKey(text))];
        }

        using var key = ECDsa.Create();
        key.ImportFromPem(text);
        return [Of(key)];
    }

    public JsonWebKey ToJsonWebKey() => new()
    {
        Kty = JsonWebAlgorithmsKeyTypes.EllipticCurve,
        Crv = JsonWebKeyECTypes.P256,
        X = X,
        Y = Y,

        // The library's shared cache would keep every key that a file has ever shown it.
        CryptoProviderFactory = new() { CacheSignatureProviders = false },
    };

    public RegistryKey ToMessage() => new() { Kty = "EC", Crv = "P-256", X = X, Y = Y, Kid = Id };
}
