using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MassTransit;
using Microsoft.Extensions.Logging;

namespace Cdm.Hosting.Bus;

/// <summary>
/// Holds back the broker's password until the broker has proved who it is. MassTransit alone would choose TLS by the port,
/// whatever the scheme, and would accept a certificate from anybody.
/// </summary>
internal sealed partial class BrokerTls(Settings settings, ILogger<BrokerTls> log)
{
    private const int TlsPort = 5671;
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    /// <summary>Null stands for the system's.</summary>
    private readonly X509Certificate2Collection? _authorities = Read(settings.Text("CDM_TLS_AUTHORITY"));

    /// <summary>MassTransit speaks TLS on its port even to an <c>amqp://</c> address, so that is verified too.</summary>
    public static bool IsUsedFor(Uri broker) => broker.Scheme == "amqps" || broker.Port == TlsPort;

    public void Configure(IRabbitMqSslConfigurator tls)
    {
        // The system chooses the version. MassTransit's own choice is TLS 1.2 only.
        tls.Protocol = SslProtocols.None;
        tls.EnforcePolicyErrors(SslPolicyErrors.RemoteCertificateChainErrors);
        tls.CertificateValidationCallback = (_, certificate, chain, errors) => Accepts(certificate, chain, errors);
    }

    private static X509Certificate2Collection? Read(string? pem)
    {
        if (pem is null)
        {
            return null;
        }

        X509Certificate2Collection authorities = [];
        try
        {
            authorities.ImportFromPem(pem);
        }
        catch (CryptographicException)
        {
            authorities.Clear();
        }

        return authorities.Count > 0
            ? authorities
            : throw Settings.Bad("CDM_TLS_AUTHORITY_FILE", "Expected one or more certificates in PEM form.");
    }

    private bool Accepts(X509Certificate? certificate, X509Chain? shown, SslPolicyErrors errors)
    {
        if (certificate is not X509Certificate2 leaf || shown is null || !IsTrusted(leaf, shown, errors))
        {
            LogUntrusted();
            return false;
        }

        if (errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch))
        {
            LogOtherName();
            return false;
        }

        return true;
    }

    private bool IsTrusted(X509Certificate2 leaf, X509Chain shown, SslPolicyErrors errors)
    {
        if (_authorities is null)
        {
            return !errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors);
        }

        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.CustomTrustStore.AddRange(_authorities);
        chain.ChainPolicy.ExtraStore.AddRange(shown.ChainPolicy.ExtraStore);
        chain.ChainPolicy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
        return chain.Build(leaf);
    }

    [LoggerMessage(LogLevel.Error,
        "The broker's certificate is out of date or not trusted. Renew it, or add its authority to CDM_TLS_AUTHORITY_FILE.")]
    private partial void LogUntrusted();

    [LoggerMessage(LogLevel.Error, "The broker's certificate does not name the host in CDM_BROKER.")]
    private partial void LogOtherName();
}
