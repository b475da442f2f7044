using System.Net;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Access;

public sealed class TlsTests
{
    [Fact]
    public async Task A_server_with_a_certificate_serves_a_client_that_trusts_it_and_no_other()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=cdm test", key, HashAlgorithmName.SHA256)
        {
            CertificateExtensions = { names.Build() },
        };
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddHours(-1), DateTimeOffset.UtcNow.AddHours(1));
        using var folder = new ScratchFolder();
        var path = folder.Write("certificate.pem", certificate.ExportCertificatePem());

        await using var server = await StartAsync(Engine.Sqlite,
            ("CDM_TLS_CERTIFICATE_FILE", path), ("CDM_TLS_KEY_FILE", folder.Write("key.pem", key.ExportPkcs8PrivateKeyPem())),
            ("CDM_TLS_AUTHORITY_FILE", path));

        Assert.Equal(("https", "https"), (server.Server.GrpcAddress.Scheme, server.Server.HttpAddress.Scheme));
        Assert.Equal(6920, (await server.AssessAsync(Files())).IssuableTco2E);
        using var distrustful = Channels.Open([server.Server.GrpcAddress], authority: null, secureDns: false);
        var refusal = await Assert.ThrowsAsync<RpcException>(() =>
            new AssessmentService.AssessmentServiceClient(distrustful)
                .ListAssessmentsAsync(new(), cancellationToken: Cancel).ResponseAsync);
        Assert.IsType<AuthenticationException>(refusal.Status.DebugException?.InnerException);
    }
}
