using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Cdm.Hosting.Access;

/// <summary>JWT bearer tokens: from an OpenID Connect issuer, or signed with the configured key.</summary>
public sealed class Tokens(Settings settings)
{
    /// <summary>The <c>iss</c> of a token that is signed with the configured key.</summary>
    private const string OwnIssuer = "cdm";

    private readonly string _organisationClaim = settings.Text("CDM_AUTH_ORGANISATION_CLAIM") ?? "org";
    private readonly string _rolesClaim = settings.Text("CDM_AUTH_ROLES_CLAIM") ?? "roles";
    private readonly string _nameClaim = settings.Text("CDM_AUTH_NAME_CLAIM") ?? "name";

    /// <summary>The role that a token or a header names, or none.</summary>
    public static Roles RoleOf(string name) => name switch
    {
        "submitter" => Roles.Submitter,
        "verifier" => Roles.Verifier,
        "reviewer" => Roles.Reviewer,
        "admin" => Roles.Admin,
        _ => Roles.None,
    };

    public static string[] NamesOf(Roles roles) =>
    [
        .. Enum.GetValues<Roles>()
            .Where(role => int.IsPow2((int)role) && roles.HasFlag(role))
            .Select(role => role.ToString().ToLowerInvariant()),
    ];

    /// <summary>Signs a token with the configured key, which must be a shared secret.</summary>
    public string Mint(Caller caller, TimeSpan lifetime) => new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
    {
        Issuer = OwnIssuer,
        Audience = settings.Audience,
        Expires = DateTime.UtcNow + lifetime,
        Claims = ClaimsOf(caller),
        SigningCredentials = new(
            Key() as SymmetricSecurityKey ?? throw Settings.Bad("CDM_AUTH_KEY", "Set this to the server's shared secret."),
            SecurityAlgorithms.HmacSha256),
    });

    /// <summary>Who a valid token stands for, or null if it does not name one subject and one organisation.</summary>
    public Caller? CallerOf(ClaimsPrincipal token)
    {
        var roles = token.FindAll(_rolesClaim)
            .SelectMany(claim => claim.Value.Split(' '))
            .Aggregate(Roles.None, (all, name) => all | RoleOf(name));
        return Only("sub") is { } subject && Only(_organisationClaim) is { } organisation
            ? new Caller(subject, organisation, roles) { Name = Only(_nameClaim) ?? "" }
            : null;

        string? Only(string name) =>
            token.FindAll(name).ToList() is [var claim] && Caller.IsName(claim.Value) ? claim.Value : null;
    }

    internal Action<JwtBearerOptions> Validation()
    {
        var issuer = settings.Issuer;
        var key = Key();
        if (issuer is { Scheme: "http", IsLoopback: false })
        {
            throw Settings.Bad("CDM_AUTH_ISSUER", "Expected an https address. Only an issuer on this machine may use http.");
        }

        return jwt =>
        {
            jwt.Authority = issuer?.OriginalString;
            jwt.RequireHttpsMetadata = issuer?.IsLoopback != true;
            jwt.MapInboundClaims = false;
            jwt.TokenValidationParameters = new()
            {
                ValidAudience = settings.Audience,
                ValidIssuer = key is null ? null : OwnIssuer,
                IssuerSigningKey = key,
                ClockSkew = TimeSpan.FromSeconds(30),
            };
        };
    }

    private Dictionary<string, object> ClaimsOf(Caller caller)
    {
        var claims = new Dictionary<string, object>
        {
            ["sub"] = caller.Subject,
            [_organisationClaim] = caller.Organisation,
            [_rolesClaim] = NamesOf(caller.Roles),
        };
        if (caller.Name.Length > 0)
        {
            claims[_nameClaim] = caller.Name;
        }

        return claims;
    }

    private SecurityKey? Key() => settings.AuthKey switch
    {
        null => null,
        var pem when pem.Contains("-----BEGIN", StringComparison.Ordinal) =>
            Import(RSA.Create(), pem) is { } rsa ? new RsaSecurityKey(rsa)
            : Import(ECDsa.Create(), pem) is { } curve ? new ECDsaSecurityKey(curve)
            : throw Settings.Bad("CDM_AUTH_KEY", "Expected an RSA or elliptic-curve public key in PEM form."),
        var secret => new SymmetricSecurityKey(Encoding.UTF8.GetBytes(secret)),
    };

    private static T? Import<T>(T algorithm, string pem)
        where T : AsymmetricAlgorithm
    {
        try
        {
            algorithm.ImportFromPem(pem);
            return algorithm;
        }
        catch (Exception fault) when (fault is ArgumentException or CryptographicException)
        {
            algorithm.Dispose();
            return null;
        }
    }
}
