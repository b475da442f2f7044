using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging.Abstractions;

namespace Cdm.Reporting.Pages;

/// <summary>Renders a report's components as one page that needs no other file and no script.</summary>
internal static class Page
{
    // The default encoder would write each Chinese character as a numeric reference.
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public static string StyleSheet { get; } = ReadStyleSheet();

    public static string Policy { get; } =
        $"default-src 'none'; style-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(StyleSheet)))}'; "
        + "base-uri 'none'; form-action 'none'";

    public static string Of(Report report) => Of<Document>(report);

    public static string Of<TDocument>(Report report)
        where TDocument : IComponent
    {
        using var services = new ServiceCollection().AddSingleton(report).AddSingleton(Encoder).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);

        // No component awaits anything, so the task has finished by the time it is returned.
        return renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<TDocument>()).ToHtmlString())
            .GetAwaiter().GetResult();
    }

    // A browser hashes the text after it has made the line endings alike.
    private static string ReadStyleSheet()
    {
        using var shared = new StreamReader(SharedStyles.Open());
        using var own = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css") ?? Stream.Null);
        return (shared.ReadToEnd() + own.ReadToEnd()).ReplaceLineEndings("\n");
    }
}
