using System.Security.Claims;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;

namespace Cdm.BackOffice.SignIn;

/// <summary>
/// Who has signed in, and the token to show for them. It lives in an encrypted cookie, so any instance can serve it.
/// </summary>
internal sealed record Session(Caller Caller, string? Token = null, string? RefreshToken = null)
{
    private const string ClaimType = "session";

    public static Session? Of(ClaimsPrincipal? user) =>
        user?.FindFirstValue(ClaimType) is { } json ? JsonSerializer.Deserialize<Session>(json) : null;

    /// <summary>A demonstration role, on a server that has no authentication.</summary>
    public static Session OfRole(string name) => Tokens.RoleOf(name) is var role and not Roles.None
        ? new(new Caller(name, "", role) { IsLocal = true })
        : throw Refusals.Invalid("role", "Expected submitter, verifier, reviewer or admin.");

    /// <summary>Assessments is the one judge of tokens. What it accepts is read here only to show who has signed in.</summary>
    public static async Task<Session> OfTokenAsync(HttpContext http, string token, string? refreshToken = null)
    {
        if (!token.All(letter => letter is > ' ' and <= '~') || !new JsonWebTokenHandler().CanReadToken(token))
        {
            throw BadToken();
        }

        try
        {
            await new Api(http, Bearing(token)).Reviews.ListProjectsAsync(new() { PageSize = 1 });
        }
        catch (RpcException refused) when (refused.StatusCode == StatusCode.Unauthenticated)
        {
            throw BadToken();
        }

        var claims = new ClaimsPrincipal(new ClaimsIdentity(new JsonWebToken(token).Claims));
        return new(http.RequestServices.GetRequiredService<Tokens>().CallerOf(claims) ?? throw BadToken(), token, refreshToken);
    }

    public Metadata Credentials() => Token is null ? [new(LocalCallers.RoleHeader, Caller.Subject)] : Bearing(Token);

    public bool ExpiresWithin(TimeSpan time) => Token is not null && new JsonWebToken(Token).ValidTo < DateTime.UtcNow + time;

    /// <summary>Anti-forgery tokens are bound to the <c>sub</c> claim, and so outlast a renewal.</summary>
    public ClaimsPrincipal ToPrincipal() => new(new ClaimsIdentity(
        [new Claim("sub", $"{Caller.Organisation}\n{Caller.Subject}"), new Claim(ClaimType, JsonSerializer.Serialize(this))],
        Sessions.Scheme));

    private static Metadata Bearing(string token) => [new("authorization", $"Bearer {token}")];

    private static RpcException BadToken() =>
        Refusals.Of(StatusCode.PermissionDenied, "BAD_TOKEN", "The token is not valid here.");
}
