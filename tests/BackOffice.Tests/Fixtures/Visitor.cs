using System.Net;
using System.Text.RegularExpressions;

namespace Cdm.BackOffice.Tests.Fixtures;

/// <summary>What a server answered.</summary>
public sealed record Answer(HttpStatusCode Status, string Html, ILookup<string, string> Headers)
{
    public string? Location => Headers["Location"].SingleOrDefault();

    /// <summary>The words that a reader would see, with single spaces between them.</summary>
    public string Text => Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(Html, "<[^>]*>", " ")), @"\s+", " ");

    /// <summary>The value of the first field with this name.</summary>
    public string Field(string name) => Find($"name=\"{name}\" value=\"([^\"]*)\"");

    /// <summary>The first link whose address has this pattern in it.</summary>
    public string Link(string pattern) => Find($"href=\"([^\"]*{pattern}[^\"]*)\"");

    /// <summary>The pattern's first group, wherever the page has it.</summary>
    public IEnumerable<string> All(string pattern) =>
        Regex.Matches(Html, pattern).Select(found => WebUtility.HtmlDecode(found.Groups[1].Value));

    private string Find(string pattern) =>
        All(pattern).FirstOrDefault() ?? throw new InvalidOperationException($"The page has no {pattern}: {Status} {Text}");
}

/// <summary>A browser without scripts. It keeps cookies, and follows no redirect by itself.</summary>
public sealed class Visitor(Uri site)
{
    // One request follows a whole assessment, which can outlast the default of 100 seconds.
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
    {
        Timeout = Office.LongestWait,
    };

    public Uri Site { get; set; } = site;

    public Dictionary<string, string> Cookies { get; } = [];

    public Dictionary<string, string> Headers { get; } = new() { ["Accept"] = "text/html" };

    public Task<Answer> GetAsync(string address) => SendAsync(HttpMethod.Get, address);

    /// <summary>Sends a form with an anti-forgery token, as one of the site's own pages would.</summary>
    public Task<Answer> PostAsync(string address, params (string Name, string Value)[] fields) => PostAsync(address, [], fields);

    public async Task<Answer> PostAsync(
        string address, (string Field, string Name, byte[] Content)[] files, params (string Name, string Value)[] fields)
    {
        const string Token = "__RequestVerificationToken";
        using var form = new MultipartFormDataContent();
        foreach (var (name, value) in fields.Append((Token, (await GetAsync("/sign-in")).Field(Token))))
        {
            form.Add(new StringContent(value), name);
        }

        foreach (var (field, name, content) in files)
        {
            form.Add(new ByteArrayContent(content), field, name);
        }

        return await SendAsync(HttpMethod.Post, address, form);
    }

    /// <summary>Uploads an example, waits for its assessment, and gives the address of its page.</summary>
    public async Task<string> AssessAsync(string example, params string[] settings) =>
        await FinishedAsync(await PostAsync("/upload", FilesOf(example), ("settings", string.Join('\n', settings))));

    public async Task<string> FinishedAsync(Answer upload)
    {
        Assert.True(upload.Location is not null, upload.Text);
        Assert.EndsWith("data: Succeeded", (await GetAsync($"{upload.Location}/progress")).Html.Trim());
        return upload.Location;
    }

    /// <summary>Accepts each reservation that a version's decision page offers.</summary>
    public async Task AcceptReservationsAsync(string version)
    {
        foreach (var id in (await GetAsync($"{version}/decision")).All("name=\"reservation\" value=\"([^\"]*)\""))
        {
            await PostAsync($"{version}/decision", ("act", "accept"), ("reservation", id), ("comment", "Seen on site."));
        }
    }

    public async Task RecommendAsync(string version)
    {
        await AcceptReservationsAsync(version);
        var answer = await PostAsync($"{version}/decision", ("act", "recommend"));
        Assert.True(answer.Location is not null, answer.Text);
    }

    public static (string, string, byte[])[] FilesOf(string example) =>
    [
        ("Project", "project.yaml", File.ReadAllBytes(Repository.Example(example))),
        ("Readings", "readings.csv", File.ReadAllBytes(Repository.PathOf("examples", example, "readings.csv"))),
    ];

    public async Task<Answer> SendAsync(HttpMethod method, string address, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(method, new Uri(Site, address)) { Content = body };
        Assert.True(request.RequestUri?.IsLoopback, "The tests stay on this machine.");
        var cookies = string.Join("; ", Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}"));
        foreach (var (name, value) in Headers.Append(new("Cookie", cookies)))
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await Http.SendAsync(request, Office.Cancel);
        var headers = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, Value: value)))
            .ToLookup(pair => pair.Key, pair => pair.Value, StringComparer.OrdinalIgnoreCase);
        foreach (var cookie in headers["Set-Cookie"].Select(line => line.Split(';')[0].Split('=', 2)))
        {
            Cookies.Remove(cookie[0]);
            if (cookie[1].Length > 0)
            {
                Cookies[cookie[0]] = cookie[1];
            }
        }

        return new Answer(response.StatusCode, await response.Content.ReadAsStringAsync(Office.Cancel), headers);
    }
}
