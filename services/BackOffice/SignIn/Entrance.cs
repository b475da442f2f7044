using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;

namespace Cdm.BackOffice.SignIn;

/// <summary>The ways in, and the way out.</summary>
internal static class Entrance
{
    public static async Task<string> ActAsync(Visit visit)
    {
        if (visit.Field("act") == "leave")
        {
            await Sessions.EndAsync(visit.Http);
            return $"{Sessions.SignInPath}?done=left";
        }

        var session = visit.Settings.IsLocal
            ? Session.OfRole(visit.Field("role"))
            : await Session.OfTokenAsync(visit.Http, visit.Field("token"));
        await Sessions.BeginAsync(visit.Http, session);
        return visit.Field("back");
    }

    /// <summary>
    /// After signing out, the issuer is told to ask again: its own session would let the last user straight back in.
    /// </summary>
    public static async Task<IResult> ChallengeAsync(Visit visit)
    {
        if (!Issuer.IsConfigured(visit.Settings))
        {
            throw Refusals.NotFound("The issuer");
        }

        var journey = new OpenIdConnectChallengeProperties { RedirectUri = Visit.OnThisSite(visit.Query("back")) };
        journey.Prompt = visit.Query("again").Length > 0 ? "login" : journey.Prompt;
        try
        {
            await visit.Http.ChallengeAsync(Issuer.Scheme, journey);
            return Results.Empty;
        }
        catch (InvalidOperationException unreachable)
        {
            throw new RpcException(new Status(StatusCode.Unavailable, "The issuer cannot be reached.", unreachable));
        }
    }
}
