using System.Security.Cryptography;
using System.Text;
using Grpc.Core;

namespace Cdm.Hosting.Access;

/// <summary>The secret by which our processes know one another.</summary>
internal sealed class ServiceKey(string secret)
{
    public const string Header = "cdm-service-key";

    // What travels is derived from the secret, so that any characters may be used in it.
    private readonly string _proof = Convert.ToHexStringLower(
        HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), "cdm service"u8));

    /// <param name="settings">The process's settings.</param>
    /// <param name="hostsAll">Every service is in this process, so nobody else need know the key.</param>
    public static ServiceKey Of(Settings settings, bool hostsAll) => new(
        settings.ServiceKey ?? (hostsAll ? RandomNumberGenerator.GetHexString(64)
        : settings.IsLocal ? "no secret: these processes serve only their own machine"
        : throw Settings.Bad("CDM_SERVICE_KEY", "Set this to the same secret for every service.")));

    public Metadata AddTo(Metadata headers)
    {
        headers.Add(Header, _proof);
        return headers;
    }

    public bool Matches(string shown) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(shown), Encoding.UTF8.GetBytes(_proof));
}
