using System.Security.Cryptography;

namespace Cdm.BackOffice.Web;

/// <summary>The style sheet, the script and the icon. They are in the assembly, so an installed tool needs no files beside it.</summary>
internal static class Embedded
{
    private static readonly Dictionary<string, Asset> All = new[]
    {
        Read("office.css", "text/css; charset=utf-8"),
        Read("office.js", "text/javascript; charset=utf-8"),
        Read("icon.svg", "image/svg+xml"),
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
        http.Response.Headers.CacheControl = http.Request.Query["v"] == asset.Version ? "public, max-age=31536000, immutable" : "no-cache";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        return Results.Bytes(asset.Content, asset.MediaType).ExecuteAsync(http);
    }

    private static Asset Read(string name, string mediaType)
    {
        using var resource = typeof(Embedded).Assembly.GetManifestResourceStream($"Assets/{name}") ?? throw new FileNotFoundException(name);
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return new(name, mediaType, content, Convert.ToHexStringLower(SHA256.HashData(content))[..12]);
    }

    private sealed record Asset(string Name, string MediaType, byte[] Content, string Version);
}
