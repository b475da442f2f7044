using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>An OpenID Connect issuer on loopback, at which one user is always signed in. It insists on PKCE.</summary>
public sealed class MockIssuer : IAsyncDisposable
{
    public const string ClientId = "back-office";

    private readonly RSA _key = RSA.Create(2048);
    private readonly WebApplication _app;
    private (string Code, string Challenge, string Nonce) _granted;

    private MockIssuer()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        _app = builder.Build();
        _app.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = Address,
            authorization_endpoint = $"{Address}/authorize",
            token_endpoint = $"{Address}/token",
            jwks_uri = $"{Address}/keys",
        });
        var key = _key.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64Url.EncodeToString(key.Modulus), Base64Url.EncodeToString(key.Exponent));
        _app.MapGet("/keys", () => new { keys = new[] { new { kty = "RSA", kid = "1", n, e } } });
        _app.MapGet("/authorize", Authorize);
        _app.MapPost("/token", async (HttpRequest request) => Exchange(await request.ReadFormAsync()));
    }

    public string Address => _app.Urls.Single();

    public Caller User { get; set; } = People.Verifier;

    public TimeSpan Lifetime { get; set; } = TimeSpan.FromHours(1);

    public static async Task<MockIssuer> StartAsync()
    {
        var issuer = new MockIssuer();
        await issuer._app.StartAsync(Office.Cancel);
        return issuer;
    }

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        _key.Dispose();
    }

    private IResult Authorize(HttpRequest request)
    {
        var asked = request.Query;
        if (asked["client_id"] != ClientId || asked["response_type"] != "code" || asked["code_challenge_method"] != "S256")
        {
            return Results.BadRequest();
        }

        _granted = (RandomNumberGenerator.GetHexString(16), asked["code_challenge"].ToString(), asked["nonce"].ToString());
        return Results.Redirect($"{asked["redirect_uri"]}?code={_granted.Code}&state={asked["state"]}");
    }

    private IResult Exchange(IFormCollection form)
    {
        var proof = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())));
        var isGood = form["grant_type"] == "refresh_token"
            ? form["refresh_token"] == "again"
            : form["code"] == _granted.Code && proof == _granted.Challenge;
        return !isGood ? Results.BadRequest(new { error = "invalid_grant" }) : Results.Json(new
        {
            token_type = "Bearer",
            refresh_token = "again",
            id_token = Sign(ClientId, new() { ["nonce"] = _granted.Nonce }),
            access_token = Sign("cdm", new() { ["org"] = User.Organisation, ["roles"] = Tokens.NamesOf(User.Roles) }),
        });
    }

    private string Sign(string audience, Dictionary<string, object> claims)
    {
        claims["sub"] = User.Subject;
        return new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Address,
            Audience = audience,
            Expires = DateTime.UtcNow + Lifetime,
            Claims = claims,
            SigningCredentials = new(new RsaSecurityKey(_key) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
        });
    }
}
