using System.Security.Cryptography;
using Cdm.Presentation.Parts;

namespace Cdm.BackOffice.Web;

/// <summary>
/// The style sheet, the script and the icon. They are in the assembly, so an installed tool needs no files beside it.
/// </summary>
internal static class Embedded
{
    private static readonly string[] StyleSheets =
        ["frame.css", "boxes.css", "forms.css", "tables.css", "pages.css", "media.css"];

    private static readonly Dictionary<string, Asset> All = new[]
    {
        Join("office.css", "text/css", StyleSheets.Select(Open).Prepend(SharedStyles.Open())),
        Join("office.js", "text/javascript", [Open("office.js")]),
        Join("icon.svg", "image/svg+xml", [Open("icon.svg")]),
    }.ToDictionary(asset => asset.Name);

    /// <summary>The address changes with the content, so a browser may keep what it finds there for good.</summary>
    public static string AddressOf(string name) => $"/assets/{name}?v={All[name].Version}";

    public static Task SendAsync(HttpContext http)
    {
        if (!All.TryGetValue(http.GetRouteValue("name") as string ?? "", out var asset))
        {
            return Results.NotFound().ExecuteAsync(http);
        }

        // During an upgrade, an old instance may be asked for the new version.
        http.Response.Headers.CacheControl = http.Request.Query["v"] == asset.Version
            ? "public, max-age=31536000, immutable"
            : "no-cache";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        return Results.Bytes(asset.Content, asset.MediaType).ExecuteAsync(http);
    }

    private static Stream Open(string file) =>
        typeof(Embedded).Assembly.GetManifestResourceStream($"Assets/{file}") ?? throw new FileNotFoundException(file);

    private static Asset Join(string name, string mediaType, IEnumerable<Stream> files)
    {
        using var joined = new MemoryStream();
        foreach (var file in files)
        {
            using (file)
            {
                file.CopyTo(joined);
            }
        }

        var content = joined.ToArray();
        return new(name, $"{mediaType}; charset=utf-8", content, Convert.ToHexStringLower(SHA256.HashData(content))[..12]);
    }

    private sealed record Asset(string Name, string MediaType, byte[] Content, string Version);
}
