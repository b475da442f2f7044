using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Cdm.Support;

/// <summary>A server's certificate, followed by its chain, and its private key, both as PEM.</summary>
public sealed record ServerCertificate(string Chain, string Key);

/// <summary>A certificate authority of the tests' own. Like a real one, it signs through an intermediate.</summary>
public sealed class MadeUpAuthority : IDisposable
{
    private static readonly DateTimeOffset From = DateTimeOffset.UtcNow.AddHours(-1), Until = From.AddDays(1);

    private readonly X509Certificate2 _root, _intermediate;

    public MadeUpAuthority()
    {
        using var rootKey = NewKey();
        _root = AuthorityRequest("CN=Made-up root", rootKey).CreateSelfSigned(From, Until);

        using var key = NewKey();
        using var signed = AuthorityRequest("CN=Made-up intermediate", key).Create(_root, From, Until, NewSerialNumber());
        _intermediate = signed.CopyWithPrivateKey(key);
    }

    /// <summary>What a client must trust, as PEM.</summary>
    public string Root => _root.ExportCertificatePem();

    /// <summary>A certificate that no authority has signed.</summary>
    public static ServerCertificate SelfSigned(string host)
    {
        using var key = NewKey();
        using var certificate = ServerRequest(host, key).CreateSelfSigned(From, Until);
        return new ServerCertificate(certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem());
    }

    public ServerCertificate Issue(string host)
    {
        using var key = NewKey();
        using var certificate = ServerRequest(host, key).Create(_intermediate, From, Until, NewSerialNumber());
        var chain = $"{certificate.ExportCertificatePem()}\n{_intermediate.ExportCertificatePem()}\n";
        return new ServerCertificate(chain, key.ExportPkcs8PrivateKeyPem());
    }

    public void Dispose()
    {
        _root.Dispose();
        _intermediate.Dispose();
    }

    private static ECDsa NewKey() => ECDsa.Create(ECCurve.NamedCurves.nistP256);

    private static byte[] NewSerialNumber() => RandomNumberGenerator.GetBytes(8);

    private static CertificateRequest AuthorityRequest(string subject, ECDsa key) => new(subject, key, HashAlgorithmName.SHA256)
    {
        CertificateExtensions = { X509BasicConstraintsExtension.CreateForCertificateAuthority() },
    };

    private static CertificateRequest ServerRequest(string host, ECDsa key)
    {
        var names = new SubjectAlternativeNameBuilder();
        if (IPAddress.TryParse(host, out var address))
        {
            names.AddIpAddress(address);
        }
        else
        {
            names.AddDnsName(host);
        }

        return new CertificateRequest($"CN={host}", key, HashAlgorithmName.SHA256) { CertificateExtensions = { names.Build() } };
    }
}
