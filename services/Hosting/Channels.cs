using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Grpc.Net.Client;
using Grpc.Net.Client.Balancer;
using Grpc.Net.Client.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Cdm.Hosting;

/// <summary>Opens gRPC channels that take answers of any size, and that find a restarted server within a second or two.</summary>
public static class Channels
{
    /// <summary>
    /// Reads one address, several with commas between them, or <c>dns:///name:port</c> for all that a name resolves to.
    /// </summary>
    /// <param name="setting">The setting or option to blame.</param>
    /// <param name="text">Its value.</param>
    public static Uri[] Parse(string setting, string text) =>
    [
        .. text.Split(',', StringSplitOptions.TrimEntries).Select(part =>
            Uri.TryCreate(part, UriKind.Absolute, out var address)
            && address is { Scheme: "dns" } or { Scheme: "http" or "https", AbsolutePath: "/" }
                ? address
                : throw Settings.Bad(setting, "Expected a gRPC address, such as http://127.0.0.1:5001.")),
    ];

    /// <param name="addresses">The servers, which are called in turn.</param>
    /// <param name="authority">The certificates to trust in PEM form, or null for the system's.</param>
    /// <param name="secureDns">Whether a <c>dns:</c> address means TLS.</param>
    public static GrpcChannel Open(Uri[] addresses, string? authority, bool secureDns)
    {
        var options = OptionsWith(Trusting(authority));
        if (addresses is [{ Scheme: not "dns" } only])
        {
            return GrpcChannel.ForAddress(only, options);
        }

        options.Credentials = addresses[0].Scheme == "https" || (addresses[0].Scheme == "dns" && secureDns)
            ? ChannelCredentials.SecureSsl
            : ChannelCredentials.Insecure;
        options.ServiceConfig = new ServiceConfig { LoadBalancingConfigs = { new RoundRobinConfig() } };
        options.ServiceProvider = new ServiceCollection()
            .AddSingleton<ResolverFactory>(new DnsResolverFactory(refreshInterval: TimeSpan.FromSeconds(15)))
            .AddSingleton<ResolverFactory>(
                new StaticResolverFactory(_ => addresses.Select(at => new BalancerAddress(at.Host, at.Port))))
            .BuildServiceProvider();
        return GrpcChannel.ForAddress(addresses is [var name] ? name : new Uri($"static:///{addresses[0].Host}"), options);
    }

    /// <summary>Trusts the certificates in this PEM text, or the system's if it is null.</summary>
    internal static SslClientAuthenticationOptions Trusting(string? authority)
    {
        var tls = new SslClientAuthenticationOptions();
        if (authority is not null)
        {
            tls.CertificateChainPolicy = new()
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
            };
            tls.CertificateChainPolicy.CustomTrustStore.ImportFromPem(authority);
        }

        return tls;
    }

    /// <summary>A process's channel to itself. Its certificate need not name the loopback address.</summary>
    internal static GrpcChannel OpenPinned(Uri address, X509Certificate2? own) => GrpcChannel.ForAddress(
        address, OptionsWith(new() { RemoteCertificateValidationCallback = (_, shown, _, _) => IsSame(own, shown) }));

    private static bool IsSame(X509Certificate2? own, X509Certificate? shown) =>
        own is not null && shown is not null && own.RawData.SequenceEqual(shown.GetRawCertData());

    private static GrpcChannelOptions OptionsWith(SslClientAuthenticationOptions tls) => new()
    {
        MaxReceiveMessageSize = null,
        InitialReconnectBackoff = TimeSpan.FromMilliseconds(200),
        MaxReconnectBackoff = TimeSpan.FromSeconds(2),
        DisposeHttpClient = true,
        HttpHandler = new SocketsHttpHandler
        {
            SslOptions = tls,

            // A proxy in the environment is for the internet, and cannot carry HTTP/2 without TLS.
            UseProxy = false,
            EnableMultipleHttp2Connections = true,
            KeepAlivePingDelay = TimeSpan.FromSeconds(30),
            KeepAlivePingTimeout = TimeSpan.FromSeconds(30),
            KeepAlivePingPolicy = HttpKeepAlivePingPolicy.WithActiveRequests,
        },
    };
}
