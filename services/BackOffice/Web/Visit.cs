using System.Globalization;
using Cdm.BackOffice.SignIn;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Primitives;

namespace Cdm.BackOffice.Web;

/// <summary>One request for a page: who asks, in which language, and what they typed.</summary>
internal sealed class Visit(HttpContext http, Session? session)
{
    private const string LanguageCookie = "cdm-language";

    public HttpContext Http => http;

    /// <summary>Null until somebody has signed in.</summary>
    public Caller? Caller => session?.Caller;

    public Settings Settings => http.RequestServices.GetRequiredService<Settings>();

    public Catalogue Catalogue { get; } = Catalogue.Of(ChooseLanguage(http));

    public Api Api => field ??= new Api(http, session?.Credentials() ?? []);

    /// <summary>What was posted. A page that refuses it shows it again, so that nothing typed is lost.</summary>
    public IFormCollection Form { get; set; } = FormCollection.Empty;

    /// <summary>Why the form or the page was refused, if it was.</summary>
    public Refusal? Refusal { get; set; }

    /// <summary>The resource that the address names, such as <c>assessments/1a2b</c>. Pages have the API's own names.</summary>
    public string Resource => $"{http.Request.Path.Value?.Split('/')[1].ToLowerInvariant()}/{Route("id")}";

    /// <summary>An address on this site, or else the first page: no link or redirect may lead elsewhere.</summary>
    public static string OnThisSite(string address) =>
        address is ['/'] or ['/', not '/', ..] && address.All(letter => letter is > ' ' and <= '~' and not '\\') ? address : "/";

    public string Route(string name) => http.GetRouteValue(name) as string ?? "";

    public string Query(string name) => http.Request.Query[name].FirstOrDefault()?.Trim() ?? "";

    public string Field(string name) => Form[name].FirstOrDefault()?.ReplaceLineEndings("\n").Trim() ?? "";

    public int? QueryNumber(string name) =>
        int.TryParse(Query(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Null if the field is empty.</summary>
    public int? FieldNumber(string name) => Field(name) is not { Length: > 0 } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
        : throw Refusals.Invalid(name, Catalogue.Words("Expected a whole number."));

    /// <summary>The option with this name, or else the unspecified one.</summary>
    public static T OptionOf<T>(string name)
        where T : struct, Enum => Enum.GetValues<T>().FirstOrDefault(option => option.ToString() == name);

    /// <summary>This page's address, with some of its query replaced. A null takes a name out.</summary>
    public string Here(params (string Name, object? Value)[] changes)
    {
        var query = http.Request.Query
            .Where(pair => pair.Key is not ("done" or "lang") && !StringValues.IsNullOrEmpty(pair.Value)).ToDictionary();
        foreach (var (name, value) in changes)
        {
            query[name] = Convert.ToString(value, CultureInfo.InvariantCulture);
        }

        return OnThisSite(http.Request.Path + QueryString.Create(query.Where(pair => !StringValues.IsNullOrEmpty(pair.Value))));
    }

    /// <summary>Whether the user has one of these roles in that organisation. It decides only what is offered.</summary>
    public bool Acts(Roles roles, string organisation) =>
        Caller is { } caller && caller.Is(roles) && (caller.IsLocal || caller.Organisation == organisation);

    /// <summary>Renders a page whole before any of it is sent, so that a fault can still change the answer.</summary>
    public async Task<IResult> ShowAsync<TPage>()
        where TPage : View
    {
        RenderFragment page = builder =>
        {
            builder.OpenComponent<TPage>(0);
            builder.CloseComponent();
        };
        var root = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = this,
            [nameof(CascadingValue<>.IsFixed)] = true,
            [nameof(CascadingValue<>.ChildContent)] = page,
        });
        await using var renderer = new HtmlRenderer(
            http.RequestServices, http.RequestServices.GetRequiredService<ILoggerFactory>());
        var html = await renderer.Dispatcher.InvokeAsync(
            async () => (await renderer.RenderComponentAsync<CascadingValue<Visit>>(root)).ToHtmlString());
        return Results.Content(html, "text/html; charset=utf-8", statusCode: Refusal?.Status);
    }

    // A choice made with ?lang= is remembered. Until then the browser's own list decides.
    private static Language ChooseLanguage(HttpContext http)
    {
        var request = http.Request;
        if (Catalogue.LanguageOf(request.Query["lang"].ToString()) is { } chosen)
        {
            http.Response.Cookies.Append(LanguageCookie, Catalogue.Of(chosen).Tag, new()
            {
                HttpOnly = true,
                Secure = request.IsHttps,
                SameSite = SameSiteMode.Lax,
                MaxAge = TimeSpan.FromDays(365),
            });
            return chosen;
        }

        return request.GetTypedHeaders().AcceptLanguage.OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => wish.Value.ToString()).Prepend(request.Cookies[LanguageCookie] ?? "")
            .Select(Catalogue.LanguageOf).OfType<Language>().FirstOrDefault(Language.En);
    }
}
