using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Cdm.Hosting;

/// <summary>The two ports. Without TLS, one port cannot tell HTTP/2 from HTTP/1.1.</summary>
internal sealed class Listeners
{
    private readonly IPEndPoint _grpcAt, _httpAt;
    private readonly int _mostBodyBytes;
    private readonly X509Certificate2Collection _chain = [];
    private ListenOptions? _grpc, _http;

    public Listeners(Settings settings)
    {
        if (settings.IsLocal && !IPAddress.IsLoopback(settings.Bind))
        {
            throw Settings.Bad(
                "CDM_BIND", "Without authentication a server binds to loopback only. Set CDM_AUTH_ISSUER or CDM_AUTH_KEY.");
        }

        _grpcAt = new(settings.Bind, settings.GrpcPort);
        _httpAt = new(settings.Bind, settings.HttpPort);
        _mostBodyBytes = settings.MostMessageBytes;
        Certificate = (settings.Text("CDM_TLS_CERTIFICATE"), settings.Text("CDM_TLS_KEY")) switch
        {
            (null, null) => null,
            ({ } certificate, { } key) => Load(certificate, key),
            _ => throw Settings.Bad("CDM_TLS_CERTIFICATE", "TLS needs both CDM_TLS_CERTIFICATE_FILE and CDM_TLS_KEY_FILE."),
        };
    }

    public X509Certificate2? Certificate { get; }

    public Uri GrpcAddress => AddressOf(_grpc);

    public Uri HttpAddress => AddressOf(_http);

    public void Open(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = _mostBodyBytes;
        kestrel.Listen(_grpcAt, listener => _grpc = Secure(listener, HttpProtocols.Http2));
        kestrel.Listen(_httpAt,
            listener => _http = Secure(listener, Certificate is null ? HttpProtocols.Http1 : HttpProtocols.Http1AndHttp2));
    }

    private ListenOptions Secure(ListenOptions listener, HttpProtocols protocols)
    {
        listener.Protocols = protocols;
        return Certificate is null ? listener : listener.UseHttps(Certificate, https => https.ServerCertificateChain = _chain);
    }

    private X509Certificate2 Load(string certificate, string key)
    {
        try
        {
            _chain.ImportFromPem(certificate);
            using var loaded = X509Certificate2.CreateFromPem(certificate, key);

            // Windows cannot use a key that came straight from PEM for TLS.
            return X509CertificateLoader.LoadPkcs12(loaded.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception fault) when (fault is CryptographicException or ArgumentException)
        {
            throw Settings.Bad("CDM_TLS_CERTIFICATE", "Expected a certificate and its own private key, both in PEM form.");
        }
    }

    private Uri AddressOf(ListenOptions? listener)
    {
        if (listener?.IPEndPoint is not { Port: > 0 } at)
        {
            throw new InvalidOperationException("The server is not listening yet.");
        }

        var everywhere = at.Address.Equals(IPAddress.Any) || at.Address.Equals(IPAddress.IPv6Any);
        return new Uri(
            $"{(Certificate is null ? "http" : "https")}://{(everywhere ? new IPEndPoint(IPAddress.Loopback, at.Port) : at)}");
    }
}
