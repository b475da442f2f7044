using System.Security.Cryptography;
using System.Text;
using Google.Rpc;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using static Cdm.Assessments.Tests.Fixtures.Samples;
using static Cdm.Assessments.Tests.Fixtures.TestServer;

namespace Cdm.Assessments.Tests.Access;

public sealed class TokenTests(SharedServer shared) : IClassFixture<SharedServer>
{
    [Theory]
    [InlineData("sound", StatusCode.OK)]
    [InlineData("expired", StatusCode.Unauthenticated)]
    [InlineData("another audience", StatusCode.Unauthenticated)]
    [InlineData("another issuer", StatusCode.Unauthenticated)]
    [InlineData("another key", StatusCode.Unauthenticated)]
    [InlineData("unsigned", StatusCode.Unauthenticated)]
    [InlineData("no organisation", StatusCode.Unauthenticated)]
    [InlineData("empty organisation", StatusCode.Unauthenticated)]
    [InlineData("two organisations", StatusCode.Unauthenticated)]
    [InlineData("unknown role", StatusCode.PermissionDenied)]
    public async Task A_token_must_be_sound_in_every_way(string kind, StatusCode expected)
    {
        var token = TokenWith(Hmac(shared.Server.Settings.AuthKey!));
        _ = kind switch
        {
            "expired" => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-1), DateTime.UtcNow.AddMinutes(-1)),
            "another audience" => token.Audience = "payroll",
            "another issuer" => token.Issuer = "somebody",
            "another key" => token.SigningCredentials = Hmac(new string('k', 40)),
            "unsigned" => token.SigningCredentials = null,
            "no organisation" => token.Claims.Remove("org"),
            "empty organisation" => token.Claims["org"] = "",
            "two organisations" => token.Claims["org"] = new[] { "one", "another" },
            "unknown role" => token.Claims["roles"] = "owner",
            _ => (object?)null,
        };

        Assert.Equal(expected, await StatusOfListAsync(shared.Server, token));
    }

    [Fact]
    public async Task A_verifier_sees_what_is_assigned_to_it_but_cannot_submit()
    {
        var name = (await shared.Server.AssessAsync(Files())).Name;
        var verifier = shared.Server.Assessments(People.Verifier);

        var refusal = await RefusedAsync(
            StatusCode.PermissionDenied, verifier.SubmitAssessmentAsync(Files(), cancellationToken: Cancel));

        Assert.Equal(("This needs the role submitter.", "ROLE_NEEDED"),
            (refusal.Status.Detail, refusal.GetRpcStatus()!.GetDetail<ErrorInfo>().Reason));
        Assert.Equal(6920, (await verifier.GetAssessmentAsync(new() { Name = name }, cancellationToken: Cancel)).IssuableTco2E);
    }

    [Fact]
    public async Task A_service_of_another_deployment_is_refused()
    {
        var proof = new ServiceKey("the key of another deployment's services").AddTo([])[0];
        var workflow = new WorkflowService.WorkflowServiceClient(shared.Server.With((proof.Key, proof.Value)));

        await RefusedAsync(StatusCode.Unauthenticated, workflow.FinishStepAsync(new(), cancellationToken: Cancel));
    }

    [Fact]
    public async Task A_public_key_checks_tokens_and_is_not_taken_for_a_shared_secret()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var pem = key.ExportSubjectPublicKeyInfoPem();
        await using var server = await StartAsync(Engine.Sqlite, ("CDM_AUTH_KEY", pem));

        Assert.Equal(StatusCode.OK,
            await StatusOfListAsync(server, TokenWith(new(new ECDsaSecurityKey(key), SecurityAlgorithms.EcdsaSha256))));
        Assert.Equal(StatusCode.Unauthenticated, await StatusOfListAsync(server, TokenWith(Hmac(pem))));
    }

    [Fact]
    public async Task An_issuers_keys_are_discovered_and_its_own_claim_names_are_read()
    {
        using RSA key = RSA.Create(2048), otherKey = RSA.Create(2048);
        using var store = new TestStore();
        await using var issuer = await StartAsync(store, [new MockIssuer(key)], Local);
        var address = issuer.Server.HttpAddress.GetLeftPart(UriPartial.Authority);
        await using var server = await StartAsync(Engine.Sqlite, ("CDM_AUTH_KEY", null), ("CDM_AUTH_ISSUER", address),
            ("CDM_AUTH_AUDIENCE", "registry"), ("CDM_AUTH_ORGANISATION_CLAIM", "tenant"), ("CDM_AUTH_ROLES_CLAIM", "scope"));

        Assert.Equal(StatusCode.OK, await StatusOfListAsync(server, Issued(key, address)));
        Assert.Equal(StatusCode.Unauthenticated, await StatusOfListAsync(server, Issued(otherKey, address)));
        Assert.Equal(StatusCode.Unauthenticated, await StatusOfListAsync(server, Issued(key, "cdm")));

        static SecurityTokenDescriptor Issued(RSA signer, string by) => new()
        {
            Issuer = by,
            Audience = "registry",
            Claims = new Dictionary<string, object>
            {
                ["sub"] = "someone",
                ["tenant"] = "green-farms",
                ["scope"] = "openid submitter",
            },
            SigningCredentials = new(new RsaSecurityKey(signer) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
        };
    }

    private static SigningCredentials Hmac(string secret) =>
        new(new SymmetricSecurityKey(Encoding.UTF8.GetBytes(secret)), SecurityAlgorithms.HmacSha256);

    private static SecurityTokenDescriptor TokenWith(SigningCredentials signature) => new()
    {
        Issuer = "cdm",
        Audience = "cdm",
        Claims =
            new Dictionary<string, object> { ["sub"] = "someone", ["org"] = "green-farms", ["roles"] = new[] { "submitter" } },
        SigningCredentials = signature,
    };

    private static async Task<StatusCode> StatusOfListAsync(TestServer server, SecurityTokenDescriptor token)
    {
        var client = new AssessmentService.AssessmentServiceClient(
            server.With(("authorization", $"Bearer {new JsonWebTokenHandler().CreateToken(token)}")));
        var refusal = await Record.ExceptionAsync(
            () => client.ListAssessmentsAsync(new(), cancellationToken: Cancel).ResponseAsync);
        return refusal is null ? StatusCode.OK : Assert.IsType<RpcException>(refusal).StatusCode;
    }

    private sealed class MockIssuer(RSA key) : ServiceModule
    {
        public override string Name => "issuer";

        public override bool UsesBus => false;

        public override void Map(WebApplication app)
        {
            var open = key.ExportParameters(includePrivateParameters: false);
            var jwk = new
            {
                kty = "RSA",
                kid = "1",
                use = "sig",
                n = Base64UrlEncoder.Encode(open.Modulus),
                e = Base64UrlEncoder.Encode(open.Exponent),
            };
            app.MapGet("/keys", () => new { keys = new[] { jwk } }).AllowAnonymous();
            app.MapGet("/.well-known/openid-configuration", (HttpContext call) =>
                new { issuer = $"http://{call.Request.Host}", jwks_uri = $"http://{call.Request.Host}/keys" }).AllowAnonymous();
        }
    }
}
