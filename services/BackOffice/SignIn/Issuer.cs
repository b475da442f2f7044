using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Cdm.BackOffice.SignIn;

/// <summary>Signing in at an OpenID Connect issuer, by authorization code with PKCE.</summary>
internal static partial class Issuer
{
    public const string Scheme = "issuer";

    private const string ClientId = "CDM_OIDC_CLIENT_ID";

    public static bool IsConfigured(Settings settings) => settings.Text(ClientId) is not null;

    public static void AddTo(AuthenticationBuilder schemes, Settings settings)
    {
        if (!IsConfigured(settings))
        {
            return;
        }

        var issuer = settings.Issuer ?? throw Settings.Bad("CDM_AUTH_ISSUER", $"Set this to the issuer that knows {ClientId}.");
        schemes.AddOpenIdConnect(Scheme, oidc =>
        {
            oidc.Authority = issuer.OriginalString;
            oidc.RequireHttpsMetadata = !issuer.IsLoopback;
            oidc.ClientId = settings.Text(ClientId);
            oidc.ClientSecret = settings.Text("CDM_OIDC_CLIENT_SECRET");
            oidc.ResponseType = OpenIdConnectResponseType.Code;
            oidc.UsePkce = true;
            oidc.SignInScheme = Sessions.Scheme;
            oidc.CallbackPath = "/sign-in/callback";
            oidc.RemoteSignOutPath = default;
            oidc.SignedOutCallbackPath = default;
            oidc.BackchannelTimeout = TimeSpan.FromSeconds(15);
            foreach (var scope in settings.Text("CDM_OIDC_SCOPE")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [])
            {
                oidc.Scope.Add(scope);
            }

            // The code comes back in a link and not in a form, so that no cookie need be sent with another site's posts.
            oidc.ResponseMode = OpenIdConnectResponseMode.Query;
            foreach (var cookie in new[] { oidc.CorrelationCookie, oidc.NonceCookie })
            {
                cookie.SameSite = SameSiteMode.Lax;
                cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            }

            oidc.Events.OnTokenValidated = async context =>
            {
                var tokens = context.TokenEndpointResponse;
                var session = await Session.OfTokenAsync(context.HttpContext, tokens?.AccessToken ?? "", tokens?.RefreshToken);
                context.Principal = session.ToPrincipal();
            };
            oidc.Events.OnRemoteFailure = context =>
            {
                LogRefused(LogOf(context.HttpContext), context.Failure?.Message);
                context.Response.Redirect($"{Sessions.SignInPath}?done=refused");
                context.HandleResponse();
                return Task.CompletedTask;
            };
        });
    }

    /// <summary>
    /// A session with a new access token, or null if the issuer gives none. The old one then runs out by itself.
    /// </summary>
    public static async Task<Session?> RenewAsync(HttpContext http, string refreshToken)
    {
        var oidc = http.RequestServices.GetRequiredService<IOptionsMonitor<OpenIdConnectOptions>>().Get(Scheme);
        var request = new OpenIdConnectMessage
        {
            GrantType = OpenIdConnectGrantTypes.RefreshToken,
            RefreshToken = refreshToken,
            ClientId = oidc.ClientId,
            ClientSecret = oidc.ClientSecret,
        };
        try
        {
            var issuer = await oidc.ConfigurationManager!.GetConfigurationAsync(http.RequestAborted);
            using var form = new FormUrlEncodedContent(request.Parameters);
            using var response = await oidc.Backchannel.PostAsync(issuer.TokenEndpoint, form, http.RequestAborted);
            var answer = new OpenIdConnectMessage(
                await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(http.RequestAborted));
            return await Session.OfTokenAsync(http, answer.AccessToken ?? "", answer.RefreshToken ?? refreshToken);
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException or InvalidOperationException
            or ArgumentException or JsonException or RpcException)
        {
            LogRefused(LogOf(http), fault.Message);
            return null;
        }
    }

    private static ILogger<Session> LogOf(HttpContext http) => http.RequestServices.GetRequiredService<ILogger<Session>>();

    [LoggerMessage(LogLevel.Warning, "The issuer gave no usable token: {Reason}")]
    private static partial void LogRefused(ILogger log, string? reason);
}
