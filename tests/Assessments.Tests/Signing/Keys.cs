using System.Security.Cryptography;
using Cdm.Assessments.Signing;

namespace Cdm.Assessments.Tests.Signing;

internal static class Keys
{
    public static string NewPem()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return key.ExportPkcs8PrivateKeyPem();
    }

    public static SigningKey Of(string pem) =>
        SigningKey.Parse(pem) ?? throw new ArgumentException("This is no key.", nameof(pem));

    public static SigningKey New() => Of(NewPem());
}
