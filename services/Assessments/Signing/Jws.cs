using System.Buffers.Text;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.Assessments.Signing;

/// <summary>A text with a good ES256 signature (RFC 7515). Whether to trust its key is for the reader to decide.</summary>
internal sealed record Jws(string Type, string Payload, PublicKey Key)
{
    // The type is signed too, so that none can be passed off as another.
    public const string Statement = "cdm-statement+json";
    public const string Correction = "cdm-correction+json";
    public const string Registration = "cdm-registration+json";
    public const string Seal = "cdm-seal+json";

    // A statement with many files and reservations is longer than a bearer token may be.
    private static readonly JsonWebTokenHandler Handler = new() { MaximumTokenSizeInBytes = int.MaxValue };

    /// <summary>The compact form. Its length depends only on the lengths of the type and the payload.</summary>
    public static string Sign(string type, string payload, SigningKey key) => Handler.CreateToken(
        payload,
        key.Credentials,
        new Dictionary<string, object>
        {
            [JwtHeaderParameterNames.Typ] = type,
            [JwtHeaderParameterNames.Jwk] = JsonElement.Parse(key.Public.Jwk),
        });

    /// <summary>Null unless it is of one of these types, and signed by the key in its own header.</summary>
    public static Jws? Read(string compact, params string[] types)
    {
        // With its key in hand the library has nothing to wait for, so the task has finished when it is returned.
        var result = Handler.ValidateTokenAsync(compact, new TokenValidationParameters
        {
            ValidAlgorithms = [SecurityAlgorithms.EcdsaSha256],
            ValidTypes = types,
            IssuerSigningKeyResolver = (_, token, _, _) => [KeyIn((JsonWebToken)token).ToJsonWebKey()],
            ValidateIssuer = false,
            ValidateAudience = false,
            ValidateLifetime = false,
        }).GetAwaiter().GetResult();
        return result is { IsValid: true, SecurityToken: JsonWebToken signed } && HasOneSpelling(signed.EncodedSignature)
            ? new Jws(signed.Typ, Base64UrlEncoder.Decode(signed.EncodedPayload), KeyIn(signed))
            : null;
    }

    private static PublicKey KeyIn(JsonWebToken token) =>
        PublicKey.Of(new JsonWebKey(token.GetHeaderValue<JsonElement>(JwtHeaderParameterNames.Jwk).GetRawText()));

    // A decoder forgives padding and spaces, so several texts could stand for one signature. Only one may.
    private static bool HasOneSpelling(string signature) =>
        Base64Url.IsValid(signature) && Base64Url.EncodeToString(Base64Url.DecodeFromChars(signature)) == signature;
}
