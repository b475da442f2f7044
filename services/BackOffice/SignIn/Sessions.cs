using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Extensions;

namespace Cdm.BackOffice.SignIn;

/// <summary>The session cookie. Only the pages honour it: the API on the same port takes bearer tokens alone.</summary>
internal static class Sessions
{
    public const string Scheme = "session", SignInPath = "/sign-in";

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12), RenewalMargin = TimeSpan.FromMinutes(1);

    public static AuthorizationPolicy Policy { get; } = new AuthorizationPolicyBuilder(Scheme).RequireAuthenticatedUser().Build();

    public static void AddSessions(this IServiceCollection services, Settings settings)
    {
        // Browsers take a cookie with this prefix only from this very host, over TLS.
        var prefix = PublicAddress(settings)?.Scheme == "https" || settings.Text("CDM_TLS_CERTIFICATE") is not null
            ? "__Host-"
            : "";
        var key = SessionKey.Of(settings);
        services.AddDataProtection().SetApplicationName("cdm").DisableAutomaticKeyGeneration()
            .AddKeyManagementOptions(keys => keys.XmlRepository = key);
        services.AddAuthorization().AddAntiforgery(forms =>
        {
            forms.Cookie.Name = $"{prefix}cdm-forms";
            forms.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie would be withheld on a link from elsewhere, and its replacement would void the forms in other tabs.
            forms.Cookie.SameSite = SameSiteMode.Lax;
            forms.SuppressXFrameOptionsHeader = true;
        });

        // A cookie from before the key changed is simply replaced, and needs no stack trace in the log.
        services.AddLogging(log => log.AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical));
        var schemes = services.AddAuthentication().AddCookie(Scheme, session =>
        {
            session.Cookie.Name = $"{prefix}cdm-session";
            session.ExpireTimeSpan = Lifetime;
            session.SlidingExpiration = false;
            session.Events.OnValidatePrincipal = context => RenewAsync(context, settings);
            session.Events.OnRedirectToLogin = context =>
            {
                context.Response.Redirect(SignInAddress(context.Request.GetEncodedPathAndQuery()));
                return Task.CompletedTask;
            };
        });
        Issuer.AddTo(schemes, settings);
    }

    public static void UseSessions(this WebApplication app)
    {
        // Behind a proxy, the issuer must be given the address that users see, and cookies must be marked for its TLS.
        if (PublicAddress(app.Services.GetRequiredService<Settings>()) is { } address)
        {
            app.Use((http, next) =>
            {
                http.Request.Scheme = address.Scheme;
                http.Request.Host = new HostString(address.Authority);
                return next(http);
            });
        }

        app.UseAuthentication();
        app.UseAuthorization();
    }

    public static string SignInAddress(string back) => SignInPath + QueryString.Create("back", back);

    public static async Task<Session?> FindAsync(HttpContext http)
    {
        http.User = (await http.AuthenticateAsync(Scheme)).Principal ?? new();
        return Session.Of(http.User);
    }

    public static Task BeginAsync(HttpContext http, Session session) => http.SignInAsync(Scheme, session.ToPrincipal());

    public static Task EndAsync(HttpContext http) => http.SignOutAsync(Scheme);

    private static async Task RenewAsync(CookieValidatePrincipalContext context, Settings settings)
    {
        // A role that was picked before authentication was turned on is worth nothing after.
        if (Session.Of(context.Principal) is not { } session || session.Caller.IsLocal != settings.IsLocal)
        {
            context.RejectPrincipal();
        }
        else if (session.RefreshToken is { } refreshToken && Issuer.IsConfigured(settings) && session.ExpiresWithin(RenewalMargin)
            && await Issuer.RenewAsync(context.HttpContext, refreshToken) is { } renewed)
        {
            context.ReplacePrincipal(renewed.ToPrincipal());
            context.ShouldRenew = true;
        }
    }

    private static Uri? PublicAddress(Settings settings) => settings.Text("CDM_PUBLIC_URL") switch
    {
        null => null,
        var text when Uri.TryCreate(text, UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", PathAndQuery: "/" } => address,
        _ => throw Settings.Bad("CDM_PUBLIC_URL", "Expected an address with no path, such as https://registry.example."),
    };
}
