using Cdm.BackOffice.Pages;
using Cdm.BackOffice.SignIn;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;

namespace Cdm.BackOffice.Web;

/// <summary>
/// What every page, form and download passes through: the safety headers, the anti-forgery check and the error page.
/// </summary>
internal static partial class Serving
{
    private const string Policy = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static void Get(this IEndpointRouteBuilder routes, string pattern, Func<Visit, Task<IResult>> answer) =>
        routes.MapGet(pattern, Serve(answer));

    /// <summary>A page, whose forms post to its own address. The action gives the address to go on to.</summary>
    public static void Page<TPage>(
        this IEndpointRouteBuilder routes, string pattern, Func<Visit, Task<string>>? act = null, long? mostBytes = null)
        where TPage : View
    {
        routes.MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], Serve(visit => visit.ShowAsync<TPage>()));
        if (act is not null)
        {
            routes.MapPost(pattern, Serve(visit => PostAsync<TPage>(visit, act, mostBytes)));
        }
    }

    /// <summary>A fallback route would also catch what REST and gRPC must refuse in their own ways.</summary>
    public static void UseNotFoundPage(this WebApplication app) => app.Use((http, next) =>
        http.GetEndpoint() is null && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal)
            ? ServeAsync(http, _ => throw Refusals.NotFound("The page"))
            : next(http));

    private static RequestDelegate Serve(Func<Visit, Task<IResult>> answer) => http => ServeAsync(http, answer);

    private static async Task ServeAsync(HttpContext http, Func<Visit, Task<IResult>> answer)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers.CacheControl = "no-cache, no-store";
        headers["Referrer-Policy"] = headers["Cross-Origin-Opener-Policy"] = "same-origin";
        var visit = new Visit(http, await Sessions.FindAsync(http));
        try
        {
            await (await answer(visit)).ExecuteAsync(http);
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            // The user has gone elsewhere.
        }
        catch (RpcException expired) when (expired.StatusCode == StatusCode.Unauthenticated && !http.Response.HasStarted)
        {
            await Sessions.EndAsync(http);
            http.Response.Redirect(Sessions.SignInAddress(visit.Here()) + "&done=expired");
        }
        catch (Exception fault) when (!http.Response.HasStarted)
        {
            visit.Refusal = RefusalOf(fault, http);
            headers.ContentDisposition = default;
            headers.ContentLength = null;
            await (await visit.ShowAsync<ErrorPage>()).ExecuteAsync(http);
        }
    }

    private static async Task<IResult> PostAsync<TPage>(Visit visit, Func<Visit, Task<string>> act, long? mostBytes)
        where TPage : View
    {
        var http = visit.Http;
        if (mostBytes is { } most)
        {
            http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = most;
            http.Features.Set<IFormFeature>(new FormFeature(http.Request, new FormOptions { MultipartBodyLengthLimit = most }));
        }

        visit.Form = http.Request.HasFormContentType
            ? await http.Request.ReadFormAsync(http.RequestAborted)
            : FormCollection.Empty;
        await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http);
        try
        {
            http.Response.Headers.Location = Visit.OnThisSite(await act(visit));
            return Results.StatusCode(StatusCodes.Status303SeeOther);
        }
        catch (RpcException refused) when (refused.StatusCode != StatusCode.Unauthenticated)
        {
            visit.Refusal = RefusalOf(refused, http);
            return await visit.ShowAsync<TPage>();
        }
    }

    private static Refusal RefusalOf(Exception fault, HttpContext http)
    {
        var refusal = fault switch
        {
            // A name in the address that is not even well formed names nothing.
            RpcException refused when Refusals.ProblemsOf(refused) is [{ Field: "name" }] =>
                Refusal.Of(StatusCodes.Status404NotFound, "NOT_FOUND"),
            RpcException refused => Refusal.Of(refused),
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } large =>
                Refusal.Of(large.StatusCode, Refusals.TooLarge),
            AntiforgeryValidationException or BadHttpRequestException or InvalidDataException =>
                Refusal.Of(StatusCodes.Status400BadRequest, "FORM_EXPIRED"),
            _ => Refusal.Of(StatusCodes.Status500InternalServerError, "INTERNAL"),
        };
        if (refusal.Status >= StatusCodes.Status500InternalServerError)
        {
            LogFailed(http.RequestServices.GetRequiredService<ILogger<Visit>>(), fault, http.GetEndpoint()?.DisplayName);
        }

        return refusal;
    }

    [LoggerMessage(LogLevel.Error, "{Endpoint} failed")]
    private static partial void LogFailed(ILogger log, Exception fault, string? endpoint);
}
